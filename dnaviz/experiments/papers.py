"""The settings of a paper's rerun."""

from dataclasses import replace

from dnaviz.experiments.form import Form
from dnaviz.experiments.studies import FIRST_SEED, read_runs
from dnaviz.language import N_
from dnaviz.papers.protocols import PAPERS
from dnaviz.papers.rerun import Rerun
from dnaviz.search.parameters import Parameter

PAPER = Parameter(
    "cm-dnaga", N_("Paper"), "", choices={id: paper.algorithm.name for id, paper in PAPERS.items()}
)
PROTOCOL = Parameter(
    "quick", N_("Protocol"), "", choices={"quick": N_("Quick"), "full": N_("Full")}
)


def read_rerun(form: Form) -> Rerun:
    paper = PAPERS[form.get("paper", PAPER)]
    usual = paper.full if form.get("protocol", PROTOCOL) == "full" else paper.quick
    help = N_("The most that a run may have.")
    length = Parameter(usual.generations, N_("Generations"), help, low=1, high=1_000_000, step=100)
    extent = replace(
        usual, runs=read_runs(form, usual.runs), generations=form.get("generations", length)
    )
    return Rerun(paper.id, extent, form.get("seed", FIRST_SEED))
