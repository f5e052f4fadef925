"""Choosing a benchmark by its picture, and shaping it."""

from functools import cache, lru_cache

from dnaviz.figures.relief import thumbnail
from dnaviz.figures.theme import variable_name
from dnaviz.language import N_, _
from dnaviz.problems import BENCHMARKS, Problem, benchmark
from dnaviz.problems.benchmarks import Benchmark
from dnaviz.search.parameters import Parameter
from dnaviz.ui.controls import control, pills_in_popover
from dnaviz.ui.settings import Settings

MAX_DIM = 100

SHIFTED = Parameter(
    False,
    N_("Move the optimum off center"),
    N_("Shows whether an algorithm only likes the middle of the box."),
)
SHIFT = Parameter(1, N_("Shift seed"), N_("Another number moves it elsewhere."), high=2**32 - 1)


def pick_benchmark(settings: Settings, objectives: int, default: str) -> Benchmark:
    names = {id: entry.name for id, entry in BENCHMARKS.items() if entry.objectives == objectives}
    declared = Parameter(default, N_("Benchmark"), "", choices=names)
    chosen = settings.get("problem", declared, always_in_address=True)
    pills_in_popover(
        settings,
        "problem",
        chosen,
        _pictured(chosen),
        lambda: {declared.title: {id: _pictured(id) for id in names}},
    )
    return BENCHMARKS[chosen]


def shape_problem(settings: Settings, entry: Benchmark) -> Problem:
    """The controls for the number of variables and the shift, where the benchmark has them."""
    dim = shift = None
    if entry.dim is None:
        variables = Parameter(
            entry.usual_dim,
            N_("Variables"),
            N_("More variables make the search harder, and the landscape a slice."),
            low=entry.min_dim,
            high=MAX_DIM,
        )
        dim = control(settings, "dim", variables)
    if entry.objectives == 1 and control(settings, "shifted", SHIFTED):
        shift = control(settings, "shift", SHIFT)
    return _problem(entry.id, dim, shift)


def pick_axes(settings: Settings, problem: Problem) -> tuple[int, ...]:
    """The variables along which the landscape is drawn: all, or a choice of two."""
    if problem.dim <= 2:
        return tuple(range(problem.dim))
    axes: list[int] = []
    for name, label in (("across", N_("Slice: across")), ("up", N_("Slice: up"))):
        free = {
            str(at + 1): variable_name(at, problem.dim)
            for at in range(problem.dim)
            if at not in axes
        }
        axes.append(
            int(control(settings, name, Parameter(next(iter(free)), label, "", choices=free))) - 1
        )
    return tuple(axes)


@lru_cache(maxsize=256)
def _problem(name: str, dim: int | None, shift: int | None) -> Problem:
    """One object for one choice, so that equal settings make equal plans."""
    return benchmark(name, dim, shift=shift)


def _pictured(name: str) -> str:
    return f"![]({_thumbnail(name)}) {_(BENCHMARKS[name].name)}"


@cache
def _thumbnail(name: str) -> str:
    return thumbnail(benchmark(name))
