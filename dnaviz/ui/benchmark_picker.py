"""Choosing a benchmark by its picture, and the slice of it that is drawn."""

from functools import cache

from dnaviz.figures.relief import thumbnail
from dnaviz.figures.theme import variable_name
from dnaviz.language import N_, _
from dnaviz.problems import BENCHMARKS, Problem, benchmark
from dnaviz.search.parameters import Parameter
from dnaviz.ui.controls import control, pills_in_popover
from dnaviz.ui.settings import Settings

KINDS = {1: N_("One goal"), 2: N_("Two goals")}


def benchmark_picker(settings: Settings) -> None:
    chosen, ids = settings.values["problem"], settings.declared["problem"].choices

    def groups() -> dict[str, dict[str, str]]:
        pictured: dict[str, dict[str, str]] = {}
        for id in ids:
            pictured.setdefault(_(KINDS[BENCHMARKS[id].objectives]), {})[id] = _pictured(id)
        return pictured

    pills_in_popover(settings, "problem", chosen, _pictured(chosen), groups)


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


def _pictured(name: str) -> str:
    return f"![]({_thumbnail(name)}) {_(BENCHMARKS[name].name)}"


@cache
def _thumbnail(name: str) -> str:
    return thumbnail(benchmark(name))
