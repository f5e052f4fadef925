"""Which algorithm is better, and is that more than luck?"""

from functools import partial

import streamlit as st

from dnaviz.i18n import N_, _
from dnaviz.settings.compare import read_comparison
from dnaviz.ui.shell.columns import PageColumns
from dnaviz.ui.shell.navigation import ensure_navigation
from dnaviz.ui.studies.comparison import show_comparison
from dnaviz.ui.studies.comparison_controls import comparison_controls
from dnaviz.ui.studies.study_panel import pick_case, show_cache, show_study
from dnaviz.ui.widgets.controls import controls, sections
from dnaviz.ui.widgets.formula_editor import edit_formulas

SECTIONS = {"charts": N_("Charts"), "table": N_("Table"), "tests": N_("Pairwise tests")}

ensure_navigation()
page = PageColumns("compare")
settings = page.settings
study = read_comparison(settings)

with page.choices:
    comparison_controls(settings, study.cases[0])
with page.tuning:
    controls(settings, "outcome", "runs", "evaluations")
    with st.expander(_("More settings")):
        if "suite" not in settings.placed:
            controls(settings, "suite")
        controls(settings, "shifted", "dim", "population", "tolerance", "seed")
        show_cache()
    page.defaults_button(_("Restores every setting."), keep=("section",))
with page.show:
    searchable = edit_formulas(settings, study.cases)
    with st.container(horizontal=True, key="views", vertical_alignment="center"):
        titles = SECTIONS | ({"center": N_("Off center")} if study.shifted else {})
        section = sections(settings, titles, "center" if study.shifted else "charts")
        case = pick_case(settings, study.cases[: None if section in ("charts", "center") else 1])
    if searchable:
        show_study(settings, study, partial(show_comparison, section, case))
page.publish()
