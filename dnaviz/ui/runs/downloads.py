"""The files that a page with a run offers in its Share menu."""

import re
from functools import partial

from dnaviz import site_mode
from dnaviz.export.html_replay import as_replay
from dnaviz.export.python_script import filter_code, problem_code, run_script
from dnaviz.export.result_tables import fronts_sheet, history_sheet
from dnaviz.export.spreadsheets import as_csv
from dnaviz.i18n import _
from dnaviz.problems.case import Case
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.tables import download
from dnaviz.views import PageView


def run_downloads(settings: PageSettings, view: PageView) -> None:
    """Each file is named for the run and for what it holds: cm_dnaga_on_ackley_curves.csv."""
    plans, problem = view.featured, view.problem
    name = re.sub(r"\W+", "_", view.display.title.lower())[:60].strip("_")
    download(_("The curves, as CSV"), f"{name}_curves.csv", lambda: as_csv(history_sheet(plans)))
    if plans[0].problem.objectives > 1:
        download(_("The fronts, as CSV"), f"{name}_fronts.csv", lambda: as_csv(fronts_sheet(plans)))
    lines = problem_code(problem) if isinstance(problem, Case) else filter_code(problem)
    download(_("A Python script"), f"run_{name}.py", run_script(lines, plans).encode)
    replay = partial(as_replay, settings.page, dict(settings.values))
    if not site_mode.is_on():  # its Python lacks Plotly's script
        download(_("A page that replays it, as HTML"), f"{name}_replay.html", replay)
