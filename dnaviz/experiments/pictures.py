"""The settings of how a run is shown. A page, a lesson and the gallery all show it this way."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from dnaviz.experiments.filters import read_design, read_wish
from dnaviz.experiments.form import Form
from dnaviz.experiments.runs import MAX_GENERATIONS, read_race
from dnaviz.figures.curves import CLOCKS
from dnaviz.figures.theme import variable_name
from dnaviz.filters.design import Design
from dnaviz.filters.wish import Wish
from dnaviz.language import N_
from dnaviz.problems import Problem
from dnaviz.reels.filters import FilterReel
from dnaviz.reels.framing import View
from dnaviz.reels.optimize import OptimizeReel, whole_terrain
from dnaviz.reels.pareto import ParetoReel
from dnaviz.reels.reel import Pick, Stage
from dnaviz.reels.slow_motion import SlowMotion
from dnaviz.run.plan import Plan
from dnaviz.search.dials import Dials
from dnaviz.search.parameters import Parameter

CLOCK = Parameter("generation", N_("Curves by"), "", choices=CLOCKS)
LOG = Parameter(False, N_("Log height"), N_("Flattens steep walls, so that the floor shows."))
FOLLOW = Parameter(False, N_("Follow"), N_("Zooms in on the population as it shrinks."))
DIVERSITY = Parameter(
    False, N_("Diversity"), N_("Adds a curve of how scattered the population is.")
)
STRANDS = Parameter(False, N_("Strands"), N_("Adds a map of every individual's strand."))
RANK = Parameter(
    True,
    N_("Color by rank"),
    N_("Rank 1 is the points that nothing dominates; rank 2, those that only rank 1 does."),
)
GRID = Parameter(
    False,
    N_("Archive grid"),
    N_("Shows the cells of which DNA-MOGA's archive keeps one point each."),
)
OPENED = Parameter(0, N_("Generation"), "", high=MAX_GENERATIONS)
"""The generation that is open in slow motion; 0 while the whole run is on show."""
STEP = Parameter("", N_("Step"), "")
"""For links: the step to open at."""
ZOOM = Parameter(True, N_("Zoom in"), N_("Shows only the part of the box where the population is."))


@dataclass(frozen=True)
class Picture:
    plans: Sequence[Plan]
    view: Hashable
    """All else that the frames depend on."""
    make_reel: Callable[[Any], Any]
    """From the reel before, if there was one."""
    make_stage: Callable[[Any, Pick | None], Stage]
    generation: int | None = None
    """In slow motion, the one that is open."""

    def only(self, charts: Sequence[str]) -> "Picture":
        whole = self.make_stage
        return replace(self, make_stage=lambda reel, pick: whole(reel, pick).only(charts))


def read_landscape(form: Form, plans: Sequence[Plan]) -> Picture:
    axes = _read_axes(form, problem := plans[0].problem)
    log = form.get("log", replace(LOG, default=whole_terrain(problem, axes, False).is_steep))
    if form.get("slow", OPENED):
        return _read_slow_motion(form, plans, View(axes, log, form.get("zoom", ZOOM)))
    view = View(axes, log, form.get("follow", FOLLOW))
    has_strands = any(next(plan.moments()).record.encoding for plan in plans)
    strands = has_strands and form.get("strands", STRANDS)
    # With neither drops nor strands to show, the diversity curve is there in any case.
    has_cloud = any(isinstance(plan.params, Dials) for plan in plans)
    diversity = (has_cloud or strands) and form.get("diversity", DIVERSITY)
    clock = form.get("clock", CLOCK)
    return Picture(
        plans,
        (view, strands),
        lambda before: OptimizeReel(plans, view, before, strands),
        lambda reel, _pick: reel.stage(clock, diversity),
    )


def read_front(form: Form, plans: Sequence[Plan]) -> Picture:
    if form.get("slow", OPENED):
        return _read_slow_motion(form, plans, None)
    by_rank, grid, clock = form.get("rank", RANK), form.get("grid", GRID), form.get("clock", CLOCK)
    return Picture(
        plans,
        None,
        partial(ParetoReel, plans),
        lambda reel, pick: reel.stage(pick, clock, grid, by_rank),
    )


def filter_picture(design: Design, plans: Sequence[Plan]) -> Picture:
    return Picture(
        plans, None, partial(FilterReel, design, plans), lambda reel, _pick: reel.stage()
    )


PICTURES: Mapping[str, Callable[[Form], Picture]] = {
    "optimize": lambda form: read_landscape(form, read_race(form, "optimize")[1]),
    "pareto": lambda form: read_front(form, read_race(form, "pareto")[1]),
    "filter_design": lambda form: filter_picture(*read_design(form, Wish(*read_wish(form)))),
}
"""By page."""


def _read_slow_motion(form: Form, plans: Sequence[Plan], view: View | None) -> Picture:
    """Without a `view` of the landscape, the picture is of the two objectives."""
    plan = plans[0]
    if len(plans) > 1:
        names = {one.algorithm.id: one.algorithm.name for one in plans}
        whose = form.get("slow_of", Parameter(plan.algorithm.id, N_("Steps of"), "", choices=names))
        plan = plans[list(names).index(whose)]
    generation = min(form.values["slow"], plan.generations or 1)
    make_reel = partial(SlowMotion, plan, generation, view, step=form.get("step", STEP))
    return Picture([plan], view, make_reel, SlowMotion.stage, generation)


def _read_axes(form: Form, problem: Problem) -> tuple[int, ...]:
    """The variables along which the landscape is drawn: all, or a choice of two."""
    if problem.dim <= 2:
        return tuple(range(problem.dim))
    axes: list[int] = []
    for name, label in (("across", N_("Slice: across")), ("up", N_("Slice: up"))):
        free = {
            str(at + 1): variable_name(at, problem.dim, problem.letters)
            for at in range(problem.dim)
            if at not in axes
        }
        axes.append(int(form.get(name, Parameter(next(iter(free)), label, "", choices=free))) - 1)
    return tuple(axes)
