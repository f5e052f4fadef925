"""The benchmarks that each paper tests on, in its order and its boxes."""

from dnaviz.problems.case import Case

SUITES: dict[str, tuple[Case, ...]] = {
    "cm-dnaga": (
        Case("sphere", (-2, 2), label="f1"),
        Case("goldstein-price", label="f2"),
        Case("schaffer-f6", label="f3"),
        Case("haupt-f5", label="f4"),
        Case("haupt-f7", label="f5"),
        Case("easom", label="f6"),
        Case("haupt-f11", label="f7"),
        Case("haupt-f12", label="f8"),
        Case("haupt-f13", label="f9"),
        Case("bird", label="f10"),
        Case("matyas", label="f11"),
        Case("six-hump-camel", (-5, 5), label="f12"),
    ),
    "cga": (
        Case("sphere", label="F1"),
        Case("rosenbrock", label="F2"),
        Case("goldstein-price", label="F3"),
        Case("schaffer-f6", label="F4"),
        Case("six-hump-camel", label="F5"),
        Case("foxholes", label="F6"),
        Case("hyper-ellipsoid", dim=100, label="F7"),
        Case("goldstein-sextic", label="F8"),
        Case("shubert-penalized", label="F9"),
        Case("yan-ma", label="F10"),
        Case("levy-montalvo", dim=5, label="F11"),
        Case("schwefel-2.21", (-10, 10), 5, label="F12"),
        Case("schwefel-2.22", dim=5, label="F13"),
        Case("schwefel-2.23", dim=5, label="F14"),
        Case("griewank", (-512, 512), 10, label="F15"),
        Case("rastrigin", (-10, 10), 15, label="F16"),
    ),
    "ga-tne": (
        Case("ackley", (-5, 5), label="f1"),
        Case("beale", label="f2"),
        Case("cross-in-tray", label="f3"),
        Case("giunta", label="f4"),
        Case("himmelblau", label="f5"),
        Case("pen-holder", label="f6"),
        Case("test-tube-holder", label="f7"),
        Case("levi-13", label="f8"),
    ),
    "cloud-pso": tuple(
        Case(id, bounds, dim, label=f"f{number}")
        for number, (id, bounds) in enumerate(
            [
                ("sphere", (-100, 100)),
                ("rastrigin", None),
                ("griewank", None),
                ("schwefel-1.2", None),
                ("schwefel-2.22", None),
                ("schaffer-f6", None),
                ("schwefel-2.21", None),
                ("ackley", None),
                ("rosenbrock", (-30, 30)),
            ],
            start=1,
        )
        for dim in ((None,) if id == "schaffer-f6" else (None, 30))
    ),
    "dna-moga": tuple(Case(id) for id in ("fon", "kur", "deb", "zdt3", "zdt4", "zdt6")),
}
