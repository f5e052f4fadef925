"""What each page works out from its settings."""

from collections.abc import Callable, Mapping
from functools import partial

from dnaviz.experiments.compare import read_comparison
from dnaviz.experiments.filters import read_design, read_wish
from dnaviz.experiments.form import Form
from dnaviz.experiments.papers import read_rerun
from dnaviz.experiments.runs import read_race
from dnaviz.experiments.sensitivity import read_sensitivity
from dnaviz.filters.wish import Wish
from dnaviz.run.plan import Plan
from dnaviz.studies.study import Study

Work = list[Plan] | Study | None


def _race(page: str, form: Form) -> list[Plan]:
    return read_race(form, page)[1]


READERS: Mapping[str, Callable[[Form], Work] | None] = {
    "optimize": partial(_race, "optimize"),
    "pareto": partial(_race, "pareto"),
    "filter_design": lambda form: read_design(form, Wish(*read_wish(form)))[1],
    "compare": read_comparison,
    "sensitivity": read_sensitivity,
    "papers": read_rerun,
    "cloud_lab": None,
    "dna_lab": None,
    "your_data": None,
}
"""By page. One without a reader runs no search, and checks its settings as it draws them."""
