"""`dnaviz run`."""

import json
import math
from typing import Any

import click
import numpy as np

from dnaviz import ALGORITHMS, Run
from dnaviz.cli.console import flag, json_option, say
from dnaviz.cli.load import load_option
from dnaviz.cli.problems import FormulaFlags, formula_options, problem_of, say_notices
from dnaviz.cli.studies import INTERRUPTED
from dnaviz.i18n import _, short
from dnaviz.run.plan import Plan
from dnaviz.run.solve import run_plan
from dnaviz.run.summary import tight_names
from dnaviz.run.watching import progress_bar
from dnaviz.validation import one_of


class WithParameterFlags(click.Command):
    """A flag for every algorithm's every parameter. `dnaviz list ALGORITHM` explains them."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        # Only now, because --load adds algorithms.
        names = {name for entry in ALGORITHMS.values() for name in entry.parameters.declared()}
        for name in sorted(names - {param.name for param in self.params}):
            self.params.append(click.Option([flag(name), name], hidden=True))
        return super().parse_args(ctx, args)


@click.command(
    cls=WithParameterFlags,
    help=_("Run ALGORITHM once on PROBLEM: a benchmark, or a formula such as x^2+y^2."),
    epilog=_(
        "Every parameter is a flag too, such as --en 2. See: dnaviz list ALGORITHM. An experiment "
        "from the dashboard runs with: dnaviz run FILE.json"
    ),
)
@click.argument("algorithm")
@click.argument("problem")
@click.option(
    "--seed", type=int, help=_("The same seed gives the same run. By default one is drawn.")
)
@click.option("--dim", type=int, help=_("The number of variables, where it can be chosen."))
@click.option("--shift", type=int, help=_("A seed that moves the optimum off center."))
@click.option(
    "--generations", type=float, help=_("Stop after this many generations. The default is 300.")
)
@click.option("--evaluations", type=float, help=_("Stop after exactly this many evaluations."))
@click.option("--target", type=float, help=_("Stop when a value at least this good is found."))
@json_option
@formula_options
@load_option
def run(algorithm: str, problem: str, as_json: bool, **flags: Any) -> None:
    task = problem_of(problem, flags.pop("dim"), flags.pop("shift"), FormulaFlags.taken_from(flags))
    limits = {name: flags.pop(name) for name in ("seed", "generations", "evaluations", "target")}
    declared = ALGORITHMS[one_of(_("algorithm"), algorithm, ALGORITHMS)].parameters.declared()
    parameters = {
        name: declared[one_of(_("parameter"), name, declared)].parsed(name, text)
        for name, text in flags.items()
        if text is not None
    }
    run_and_report(Plan.of(task, algorithm, parameters, **limits), as_json)


def run_and_report(plan: Plan, as_json: bool) -> None:
    say_notices(plan.problem.notices)
    try:
        with progress_bar(plan, None) as move_bar:
            result = run_plan(plan, watch=move_bar)
    except KeyboardInterrupt as interrupt:
        so_far = getattr(interrupt, "run", None)
        say(_("Stopped. This is the best so far.") if so_far else _("Stopped."), err=True)
        if so_far:
            say(json.dumps(_facts(so_far)) if as_json else _report(so_far))
        raise click.exceptions.Exit(INTERRUPTED) from None
    say(json.dumps(_facts(result)) if as_json else _report(result))


def _facts(result: Run) -> dict[str, Any]:
    facts = {
        "algorithm": result.algorithm,
        "problem": result.problem.name,
        "seed": result.seed,
        "parameters": result.parameters,
        "generations": result.generations,
        "evaluations": result.evaluations,
        "best_x": result.best_x.tolist(),
        "feasible": result.feasible,
        "violation": _json_number(result.violation),
    }
    if result.front is None and result.problem.constraints:
        facts["tight"] = tight_names(result.problem, result.best_x) if result.feasible else []
    if result.front is None:
        return facts | {"best_f": _json_number(result.best_f)}
    metrics = {name: _json_number(value) for name, value in result.metrics.items()}
    reference = None if result.reference is None else result.reference.tolist()
    return facts | {"best_f": result.front.tolist(), "metrics": metrics, "reference": reference}


def _json_number(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _report(result: Run) -> str:
    rows: dict[str, object] = {"seed": result.seed, "evaluations": result.evaluations}
    problem, place = result.problem, np.array2string(result.best_x.ravel(), threshold=30)
    if not result.feasible:
        rows |= {
            "violation": result.violation,
            "closest_f": np.squeeze(result.best_f),
            "closest_x": place,
        }
    elif result.front is None:
        rows |= {"best_f": result.best_f, "best_x": np.array2string(result.best_x, threshold=30)}
        amounts = [*zip(problem.variables, result.best_x, strict=False)]
        amounts += [(goal, result.best_f) for goal in problem.goals]
        if amounts:
            rows["design"] = "; ".join(f"{_(one.name)} {one.amount(x, 6)}" for one, x in amounts)
    rows |= {name: short(value) for name, value in result.metrics.items()}
    if result.reference is not None:
        rows["reference"] = ", ".join(map(short, result.reference))
    return "\n".join([result.summary(), *(f"{name:12} {value}" for name, value in rows.items())])
