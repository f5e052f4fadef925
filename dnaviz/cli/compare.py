"""`dnaviz compare`."""

from typing import Any

import click

from dnaviz.cli import studies
from dnaviz.experiments.compare import read_comparison
from dnaviz.experiments.form import Form
from dnaviz.language import _


@click.command(help=_("Compare algorithms over many runs, with equal budgets and shared starts."))
@click.option("--algorithms", metavar="A,B", help=_("Ids, with any settings: de,cm-dnaga:en=3"))
@click.option("--problems", metavar="P,Q", help=_("Benchmarks' ids."))
@click.option("--suite", metavar="PAPER", help=_("A paper's problems, in place of --problems."))
@click.option("--population", metavar="N", help=_("One size for all; without it each has its own."))
@click.option("--shifted", is_flag=True, help=_("Repeat every run with the optimum moved."))
@studies.setting_options
@studies.file_options
@studies.worker_options
def compare(**flags: Any) -> None:
    how = studies.how_to_run(flags)
    form = Form(studies.given(flags))
    study = read_comparison(form)
    form.refuse_the_rest()
    studies.run_and_report(study, **how)
