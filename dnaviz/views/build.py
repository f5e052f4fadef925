"""Reads the settings of Optimize, Pareto or Filter design, and chooses the animation."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from dnaviz.animation.base import Display
from dnaviz.animation.filter_design import FilterAnimation
from dnaviz.animation.map_panel import whole_landscape
from dnaviz.animation.optimize import OptimizeAnimation
from dnaviz.animation.pareto import ParetoAnimation
from dnaviz.animation.runs import RunAnimation
from dnaviz.animation.side_by_side import SideBySide
from dnaviz.animation.slow_motion import SlowMotion
from dnaviz.animation.viewport import Viewport
from dnaviz.figures.designs import has_drawing
from dnaviz.filters.problem import FilterDesign
from dnaviz.filters.specification import PAPERS_SPEC, FilterSpec
from dnaviz.i18n import _, listed
from dnaviz.problems.case import Case
from dnaviz.problems.typed_formulas import TypedCase
from dnaviz.run.plan import Plan
from dnaviz.search.dials import Dials
from dnaviz.settings import display as declared
from dnaviz.settings.filter_design import read_design, read_spec
from dnaviz.settings.reader import Settings
from dnaviz.settings.runs import read_race
from dnaviz.validation import InputError
from dnaviz.views.controls import Control, Place, controls_of

PAGES = ("optimize", "pareto", "filter_design")


@dataclass(frozen=True)
class PageView:
    """All that a page with a run shows."""

    problem: Case | FilterDesign
    plans: Sequence[Plan]
    controls: Sequence[Control]
    animation: RunAnimation | SlowMotion
    display: Display
    trouble: str = ""
    """Why the animation must not be played, such as a formula that is undefined everywhere."""

    @property
    def featured(self) -> Sequence[Plan]:
        """The plans that the page describes and exports. Side by side leaves out the rival."""
        return self.plans[:1] if isinstance(self.animation, SideBySide) else self.plans

    def controls_at(self, place: Place) -> list[Control]:
        return [control for control in self.controls if control.place is place]


def build_view(page: str, settings: Settings) -> PageView:
    """The controls and the animation of a page. No search starts until the animation is played.

    Parameters
    ----------
    page : {"optimize", "pareto", "filter_design"}
        The page whose settings these are.
    settings : Settings
        The values that the user has set, under the names that they have in the page's address.

    Returns
    -------
    PageView

    Examples
    --------
    Optimize on Ackley's function, with the Spread dial (En) moved to 3:

    >>> view = build_view("optimize", Settings({"problem": "ackley", "cm-dnaga.en": "3"}))
    >>> view.display.title
    'CM-DNAGA on Ackley'
    >>> {dial.declared.symbol: dial.value for dial in view.controls_at(Place.DIAL)[:3]}
    {'Ex': 0.0, 'En': 3.0, 'He': 0.1}
    """
    problem: Case | FilterDesign
    animation: RunAnimation | SlowMotion
    if page == "filter_design":
        spec, trouble = _filter_spec(settings)
        problem, plans = read_design(settings, spec)
        animation, display, name = FilterAnimation(problem, plans), Display(), _("a filter")
    else:
        problem, plans = read_race(settings, page)
        animation, display = (_optimize if page == "optimize" else _pareto)(settings, plans)
        name = "; ".join(problem.formulas) if isinstance(problem, TypedCase) else problem.title
        trouble = problem.trouble
    algorithms = listed(list(dict.fromkeys(_(plan.algorithm.name) for plan in animation.plans)))
    title = _("{name} on {problem}").format(name=algorithms, problem=name)
    controls = controls_of(settings, plans)
    if isinstance(animation, SideBySide):  # a rival does not play, so its controls would do nothing
        own = ("", plans[0].algorithm.id)
        controls = [one for one in controls if one.name != "rival" and one.algorithm in own]
    return PageView(problem, plans, controls, animation, replace(display, title=title), trouble)


def _optimize(settings: Settings, plans: list[Plan]) -> tuple[RunAnimation | SlowMotion, Display]:
    axes = declared.read_axes(settings, problem := plans[0].problem)
    is_steep = False
    with suppress(InputError):  # a user's function may raise, which playing it will report
        is_steep = whole_landscape(problem, axes, False).is_steep
    log = settings.get("log", replace(declared.LOG, default=is_steep))
    if settings.get("slow", declared.OPENED):
        viewport = Viewport(axes, log, settings.get("zoom", declared.ZOOM))
        return _slow_motion(settings, plans, viewport), Display()

    viewport = Viewport(axes, log, settings.get("follow", declared.FOLLOW))
    if side := declared.read_side(settings, plans[0]):
        return SideBySide(plans[0], side, viewport), Display(settings.get("clock", declared.CLOCK))

    has_strands = any(plan.algorithm.has_strands for plan in plans)
    strands = has_strands and settings.get("strands", declared.STRANDS)
    # With neither drops nor strands to show, the diversity curve is there in any case.
    has_cloud = any(isinstance(plan.params, Dials) for plan in plans)
    diversity = (has_cloud or strands) and settings.get("diversity", declared.DIVERSITY)
    display = Display(settings.get("clock", declared.CLOCK), diversity=diversity)
    drawing = has_drawing(problem) and settings.get("drawing", declared.DRAWING)
    return OptimizeAnimation(plans, viewport, strands, drawing), display


def _pareto(settings: Settings, plans: list[Plan]) -> tuple[RunAnimation | SlowMotion, Display]:
    if settings.get("slow", declared.OPENED):
        return _slow_motion(settings, plans, None), Display()
    side = declared.read_side(settings, plans[0])
    measures = not side and settings.get("measures", declared.MEASURES)
    has_room = not (side or measures) and any(isinstance(plan.params, Dials) for plan in plans)
    has_line = plans[0].problem.objectives == 2 and plans[0].problem.front is not None
    display = Display(
        drops=has_room and settings.get("drops", declared.DROPS),
        true_front=not has_line or settings.get("truth", declared.TRUTH),
        by_rank=settings.get("rank", declared.RANK),
        archive_grid=settings.get("grid", declared.GRID),
        clock=settings.get("clock", declared.CLOCK),
        measures=measures,
    )
    return SideBySide(plans[0], side, None) if side else ParetoAnimation(plans), display


def _slow_motion(settings: Settings, plans: list[Plan], viewport: Viewport | None) -> SlowMotion:
    plan = declared.read_slow_plan(settings, plans)
    generation = min(settings.values["slow"], plan.generations or 1)
    return SlowMotion(plan, generation, viewport, settings.get("step", declared.STEP))


def _filter_spec(settings: Settings) -> tuple[FilterSpec, str]:
    """The filter and no message, or a stand-in that keeps the other controls and the message."""
    typed = read_spec(settings)
    try:
        return FilterSpec(*typed), ""
    except InputError as error:
        return PAPERS_SPEC, str(error)
