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
    "cga": (
        Case("F1", "sphere"),
        Case("F2", "rosenbrock"),
        Case("F3", "goldstein-price"),
        Case("F4", "schaffer-f6"),
        Case("F5", "six-hump-camel"),
        Case("F6", "foxholes"),
        Case("F7", "hyper-ellipsoid", dim=100),
        Case("F8", "goldstein-sextic"),
        Case("F9", "shubert-penalized"),
        Case("F10", "yan-ma"),
        Case("F11", "levy-montalvo", dim=5),
        Case("F12", "schwefel-2.21", (-10, 10), 5),
        Case("F13", "schwefel-2.22", dim=5),
        Case("F14", "schwefel-2.23", dim=5),
        Case("F15", "griewank", (-512, 512), 10),
        Case("F16", "rastrigin", (-10, 10), 15),
    ),
    "ga-tne": (
        Case("f1", "ackley", (-5, 5)),
        Case("f2", "beale"),
        Case("f3", "cross-in-tray"),
        Case("f4", "giunta"),
        Case("f5", "himmelblau"),
        Case("f6", "pen-holder"),
        Case("f7", "test-tube-holder"),
        Case("f8", "levi-13"),
    ),
    "dna-moga": tuple(Case(id, id) for id in ("fon", "kur", "deb", "zdt3", "zdt4", "zdt6")),
}
