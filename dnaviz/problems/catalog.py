"""Every benchmark, by id."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from dnaviz.inputs import one_of
from dnaviz.language import _
from dnaviz.problems import planar, scalable, tradeoffs
from dnaviz.problems.benchmarks import Benchmark
from dnaviz.problems.problem import Problem

BENCHMARKS: Mapping[str, Benchmark] = MappingProxyType(
    {
        entry.id: entry
        for module in (scalable, planar, tradeoffs)
        for entry in vars(module).values()
        if isinstance(entry, Benchmark)
    }
)


def benchmark(
    name: str, dim: int | None = None, *, bounds: Any = None, shift: int | None = None
) -> Problem:
    """A benchmark as a problem to solve.

    `bounds` is one (low, high) pair, or a pair for each variable. `shift` is a seed: it moves the
    optimum to a place inside the box and away from its center.
    """
    return BENCHMARKS[one_of(_("benchmark"), name, BENCHMARKS)].problem(dim, bounds, shift)
