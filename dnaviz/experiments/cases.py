"""The settings that describe a problem."""

from collections.abc import Sequence

from dnaviz.experiments.form import Form
from dnaviz.inputs import InputError
from dnaviz.language import N_, _
from dnaviz.problems import BENCHMARKS, Box
from dnaviz.problems.benchmarks import Bounds
from dnaviz.problems.case import Case
from dnaviz.search.parameters import Parameter, Value

MAX_DIM = 100

SHAPE = ("dim", "bounds", "shifted", "shift")
"""What `read_case` may read besides `problem`."""
SHIFTED = Parameter(
    False,
    N_("Move the optimum off center"),
    N_("Shows whether an algorithm only likes the middle of the box."),
)
SHIFT = Parameter(1, N_("Shift seed"), N_("Another number moves it elsewhere."), high=2**32 - 1)


def read_case(form: Form, default: str, objectives: Sequence[int]) -> Case:
    names = {id: entry.name for id, entry in BENCHMARKS.items() if entry.objectives in objectives}
    entry = BENCHMARKS[form.get("problem", Parameter(default, N_("Benchmark"), "", choices=names))]
    dim = bounds = shift = None
    if entry.dim is None:
        dim = read_dim(form, entry.min_dim)
    if entry.objectives == 1:
        declared = Parameter(
            "",
            N_("Bounds"),
            N_("Two numbers, such as -2, 2, for every variable. Empty is the usual box."),
            reader=_bounds,
        )
        bounds = _bounds(form.get("bounds", declared))
        shift = form.get("shift", SHIFT) if form.get("shifted", SHIFTED) else None
    return Case(entry.id, bounds, dim, shift)


def read_dim(form: Form, least: int) -> int | None:
    """None for the usual two."""
    help = N_("More variables make the search harder, and the landscape a slice.")
    dim = form.get("dim", Parameter(2, N_("Variables"), help, low=least, high=MAX_DIM))
    return None if dim == 2 else dim


def case_settings(case: Case) -> dict[str, Value]:
    """What `read_case` reads back as this case."""
    settings: dict[str, Value] = {"problem": case.id}
    if case.dim and BENCHMARKS[case.id].dim is None:
        settings["dim"] = case.dim
    if case.bounds:
        settings["bounds"] = "{}, {}".format(*case.bounds)
    if case.shift is not None:
        settings |= {"shifted": True, "shift": case.shift}
    return settings


def _bounds(text: str) -> Bounds | None:
    if not text.strip():
        return None
    try:
        low, high = map(float, text.split(","))
    except ValueError:
        raise InputError(_("Give the bounds as two numbers, such as -2, 2.")) from None
    Box.of([(low, high)])
    return low, high
