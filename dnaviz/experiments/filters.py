"""The settings of a filter's design."""

from dataclasses import replace
from functools import lru_cache

from dnaviz.experiments.form import Form
from dnaviz.experiments.runs import Defaults, read_plans
from dnaviz.filters.design import Design
from dnaviz.filters.wish import KINDS, PAPERS_WISH, Wish, edge_names
from dnaviz.language import N_
from dnaviz.run.plan import Plan
from dnaviz.search.parameters import Parameter

DEFAULTS = Defaults(1, "cga", "", generations=600, rival=None)
MAX_STARTS = 20
EDGES = {2: (0.4, 0.5), 4: PAPERS_WISH.edges}

KIND = Parameter(PAPERS_WISH.kind, N_("Filter"), "", choices=KINDS)
ORDER = Parameter(
    str(PAPERS_WISH.order),
    N_("Order"),
    N_("A higher order can be steeper, and is harder to find."),
    choices={str(order): str(order) for order in range(2, 13, 2)},
)
PINNED = Parameter(
    True,
    N_("Zeros on the circle"),
    N_("Keeps them where they silence most, which leaves fewer numbers to find."),
)
STARTS = Parameter(
    6,
    N_("Starts"),
    N_("More searches run side by side, so one is likelier to find the deepest valley."),
    low=1,
    high=MAX_STARTS,
)

_design = lru_cache(maxsize=32)(Design)  # one object for one design, so that plans compare equal


def read_wish(form: Form) -> tuple[str, tuple[float, ...], int]:
    """Unchecked, so that a page can show edges that overlap beside its message."""
    kind = form.get("kind", KIND)
    names = edge_names(kind)
    help = N_("As a share of π, which is half the sampling rate.")
    edges = tuple(
        form.get(f"edge{number}", Parameter(default, name, help))
        for number, (name, default) in enumerate(
            zip(names, EDGES[len(names)], strict=True), start=1
        )
    )
    return kind, edges, int(form.get("order", ORDER))


def read_design(form: Form, wish: Wish) -> tuple[Design, list[Plan]]:
    """A plan for each start. No two seeds of the page share a start."""
    design = _design(wish, form.get("pinned", PINNED))
    (plan,) = read_plans(form, design.problem, DEFAULTS)
    starts = range(form.get("starts", STARTS))
    return design, [replace(plan, seed=plan.seed * MAX_STARTS + start) for start in starts]
