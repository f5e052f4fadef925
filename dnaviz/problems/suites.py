"""The benchmarks that each paper tests on, in its order and its boxes."""

from dataclasses import dataclass

from dnaviz.problems.benchmarks import Bounds
from dnaviz.problems.catalog import benchmark
from dnaviz.problems.problem import Problem


@dataclass(frozen=True)
class Case:
    """One benchmark as a paper sets it. What is None is as usual."""

    label: str
    id: str
    bounds: Bounds | None = None
    dim: int | None = None

    def problem(self) -> Problem:
        return benchmark(self.id, self.dim, bounds=self.bounds)


SUITES: dict[str, tuple[Case, ...]] = {
    "cm-dnaga": (
        Case("f1", "sphere", (-2, 2)),
        Case("f2", "goldstein-price"),
        Case("f3", "schaffer-f6"),
        Case("f4", "haupt-f5"),
        Case("f5", "haupt-f7"),
        Case("f6", "easom"),
        Case("f7", "haupt-f11"),
        Case("f8", "haupt-f12"),
        Case("f9", "haupt-f13"),
        Case("f10", "bird"),
        Case("f11", "matyas"),
        Case("f12", "six-hump-camel", (-5, 5)),
    ),
    "dna-moga": tuple(Case(id, id) for id in ("fon", "kur", "deb", "zdt3", "zdt4", "zdt6")),
}
