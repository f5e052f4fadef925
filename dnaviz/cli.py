"""The `dnaviz` command."""

import json
import math
import socket
import sys
from collections.abc import Callable
from typing import Any

import click
import numpy as np
from tqdm import tqdm

from dnaviz import ALGORITHMS, BENCHMARKS, InputError, Run, __version__, benchmark
from dnaviz.home import HOME
from dnaviz.inputs import one_of
from dnaviz.language import _, short
from dnaviz.run.plan import Plan
from dnaviz.run.solve import carry_out

HOST = "127.0.0.1"
PORTS_TO_TRY = 100
LAST_PORT = 65535


class Commands(click.Group):
    """Reports bad input as one message, with exit code 2."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (InputError, click.UsageError) as error:
            message = error.format_message() if isinstance(error, click.UsageError) else error
            click.echo(_("Error: {message}").format(message=message), err=True)
            ctx.exit(2)


@click.group(
    cls=Commands,
    invoke_without_command=True,
    help=_("Open the dashboard, on this computer only; or run one of the commands."),
)
@click.option(
    "--port",
    type=click.IntRange(1, LAST_PORT),
    default=8501,
    show_default=True,
    help=_("If it is busy, the next free one is used."),
)
@click.option("--no-browser", is_flag=True, help=_("Do not open a browser."))
@click.version_option(__version__)
@click.pass_context
def main(ctx: click.Context, port: int, no_browser: bool) -> None:
    if ctx.invoked_subcommand is None:
        from streamlit.web import cli  # slow to import, and only the dashboard needs it

        options = [f"--server.port={free_port(port)}", f"--server.headless={no_browser}"]
        cli.main(["run", str(HOME / "app.py"), *options], prog_name="streamlit")


def free_port(first: int) -> int:
    for port in range(first, min(first + PORTS_TO_TRY, LAST_PORT + 1)):
        try:
            socket.create_server((HOST, port)).close()
        except OSError:
            continue
        # On Windows and macOS that succeeds even where a server listens on every address.
        with socket.socket() as probe:
            probe.settimeout(0.2)
            if probe.connect_ex((HOST, port)) != 0:
                return port
    raise InputError(_("No port from {port} on is free. Try another --port.").format(port=first))


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def parameter_flags(command: Callable[..., None]) -> Callable[..., None]:
    """A flag for every algorithm's every parameter. `dnaviz list ALGORITHM` explains them."""
    names = {name for entry in ALGORITHMS.values() for name in entry.parameters.declared()}
    for name in sorted(names):
        command = click.option(flag(name), name, hidden=True)(command)
    return command


@main.command(
    help=_("Run ALGORITHM once on the benchmark PROBLEM."),
    epilog=_("Every parameter is a flag too, such as --en 2. See: dnaviz list ALGORITHM"),
)
@click.argument("algorithm")
@click.argument("problem")
@click.option("--seed", type=int, help=_("Without one, a seed is drawn and shown."))
@click.option("--dim", type=int, help=_("The number of variables, where it can be chosen."))
@click.option("--shift", type=int, help=_("A seed that moves the optimum off center."))
@click.option("--generations", type=float, help=_("Stop after this many; 300 without a budget."))
@click.option("--evaluations", type=float, help=_("Stop after exactly this many."))
@click.option("--target", type=float, help=_("Stop at this value."))
@click.option("--json", "as_json", is_flag=True, help=_("Print the result as JSON."))
@parameter_flags
def run(algorithm: str, problem: str, as_json: bool, **flags: Any) -> None:
    task = benchmark(problem, flags.pop("dim"), shift=flags.pop("shift"))
    limits = {name: flags.pop(name) for name in ("seed", "generations", "evaluations", "target")}
    declared = ALGORITHMS[one_of(_("algorithm"), algorithm, ALGORITHMS)].parameters.declared()
    parameters = {
        name: declared[one_of(_("parameter"), name, declared)].parsed(name, text)
        for name, text in flags.items()
        if text is not None
    }
    plan = Plan.of(task, algorithm, parameters, **limits)
    # disable=None shows the bar on a terminal only.
    with tqdm(
        total=1, delay=1, leave=False, disable=None, bar_format="{l_bar}{bar}| {remaining}"
    ) as bar:
        result = carry_out(plan, watch=lambda moment: bar.update(plan.progress(moment) - bar.n))
    click.echo(json.dumps(_facts(result)) if as_json else _report(result))


def _facts(result: Run) -> dict[str, Any]:
    facts = {
        "algorithm": result.algorithm,
        "problem": result.problem.name,
        "seed": result.seed,
        "parameters": result.parameters,
        "generations": result.generations,
        "evaluations": result.evaluations,
        "best_x": result.best_x.tolist(),
    }
    if result.front is None:
        return facts | {"best_f": _json_number(result.best_f)}
    metrics = {name: _json_number(value) for name, value in result.metrics.items()}
    return facts | {"best_f": result.front.tolist(), "metrics": metrics}


def _json_number(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _report(result: Run) -> str:
    rows: dict[str, object] = {"seed": result.seed, "evaluations": result.evaluations}
    if result.front is None:
        rows |= {"best_f": result.best_f, "best_x": np.array2string(result.best_x, threshold=30)}
    rows |= {name: short(value) for name, value in result.metrics.items()}
    return "\n".join([result.summary(), *(f"{name:12} {value}" for name, value in rows.items())])


@main.command("list", help=_("List the algorithms and benchmarks, or ALGORITHM's parameters."))
@click.argument("algorithm", required=False)
def list_choices(algorithm: str | None) -> None:
    if algorithm is None:
        sections = {
            _("Algorithms"): [(entry.id, _(entry.name)) for entry in ALGORITHMS.values()],
            _("Benchmarks"): [(entry.id, _(entry.difficulty)) for entry in BENCHMARKS.values()],
        }
    else:
        declared = ALGORITHMS[one_of(_("algorithm"), algorithm, ALGORITHMS)].parameters.declared()
        sections = {
            _("Parameters"): [
                (f"{flag(name)} {str(entry.default).lower()}", f"{_(entry.help)} [{entry.range}]")
                for name, entry in declared.items()
            ]
        }
    page = click.HelpFormatter()
    for title, rows in sections.items():
        with page.section(title):
            page.write_dl(rows)
    # A Windows console that is piped somewhere has no letter for μ.
    encoding = sys.stdout.encoding or "utf-8"
    click.echo(page.getvalue().encode(encoding, "replace").decode(encoding), nl=False)
