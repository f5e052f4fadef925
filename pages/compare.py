"""Which algorithm is better, and is that more than luck?"""

from functools import partial

import streamlit as st

from dnaviz.experiments.compare import read_comparison
from dnaviz.language import N_, _
from dnaviz.ui.comparison import show_comparison
from dnaviz.ui.controls import controls, sections
from dnaviz.ui.desk import conduct, pick_case
from dnaviz.ui.entrants import pick_entrants
from dnaviz.ui.formula_editor import edit_formulas
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.layout import Layout

SECTIONS = {"charts": N_("Charts"), "table": N_("Table"), "tests": N_("Pairwise tests")}

ensure_frame()
page = Layout("compare")
settings = page.settings
study = read_comparison(settings)

with page.choices:
    pick_entrants(settings, study.cases[0])
with page.tuning:
    controls(settings, "shifted", "outcome", "runs", "evaluations")
    with st.expander(_("More settings")):
        controls(settings, "dim", "population", "tolerance", "seed")
    page.defaults_button(_("Restores every setting."), keep=("section",))
with page.show:
    searchable = edit_formulas(settings, study.cases)
    with st.container(horizontal=True, key="views", vertical_alignment="center"):
        titles = SECTIONS | ({"center": N_("Off center")} if study.shifted else {})
        section = sections(settings, titles, "center" if study.shifted else "charts")
        case = pick_case(settings, study.cases[: None if section in ("charts", "center") else 1])
    if searchable:
        conduct(settings, study, partial(show_comparison, section, case))
page.publish()
