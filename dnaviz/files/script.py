"""The Python lines that give a result again. What people typed is quoted by `repr`."""

from collections.abc import Sequence
from dataclasses import asdict

from dnaviz.cloud import Cloud
from dnaviz.filters.design import Design
from dnaviz.problems.case import Case
from dnaviz.problems.typed import TypedCase
from dnaviz.run.plan import Plan


def recipe_of(case: Case) -> str:
    if isinstance(case, TypedCase):
        formula = case.formulas[0] if len(case.formulas) == 1 else list(case.formulas)
        arguments = f"{formula!r}, {list(case.box)}, maximize={case.maximize}"
        return f"\nproblem = dnaviz.Problem.from_formula({arguments})"
    shape = {"dim": case.problem().dim, "bounds": case.bounds, "shift": case.shift}
    given = "".join(f", {name}={value}" for name, value in shape.items() if value is not None)
    return f"\nproblem = dnaviz.benchmark({case.id!r}{given})"


def filter_recipe(design: Design) -> str:
    return (
        "from dnaviz.filters.design import Design\n"
        "from dnaviz.filters.wish import Wish\n\n"
        f"design = {design!r}\n"
        "problem = design.problem  # design.cascade(run.best_x).sos is for scipy.signal.sosfilt"
    )


def run_script(recipe: str, plans: Sequence[Plan]) -> str:
    """Every parameter is written out, so that a later change of defaults does not change it."""
    lines = ["import dnaviz", recipe]
    for number, plan in enumerate(plans, start=1):
        name = "run" if number == 1 else f"run{number}"
        limits = {
            "seed": plan.seed,
            "generations": plan.generations,
            "evaluations": plan.evaluations,
        }
        keywords = {key: value for key, value in limits.items() if value is not None}
        lines += ["", f"{name} = dnaviz.solve(", "    problem,", f"    {plan.algorithm.id!r},"]
        lines += [
            f"    {key}={value!r}," for key, value in (keywords | asdict(plan.params)).items()
        ]
        lines += [")", f"print({name}.algorithm, {name}.summary(), sep=': ')"]
    return "\n".join([*lines, ""])


def drops_script(cloud: Cloud, shown: int, drawn: int, seed: int) -> str:
    return (
        f"import dnaviz\n\ndrops = dnaviz.{cloud!r}.drops({drawn}, seed={seed})\n"
        f"x, certainty = drops.x[:{shown}], drops.certainty[:{shown}]\n"
    )
