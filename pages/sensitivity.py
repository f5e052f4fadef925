"""Which parameters matter, and how should I set them?"""

from functools import partial

import streamlit as st

from dnaviz.i18n import _
from dnaviz.settings.problems import SHAPE, TYPED_SETTINGS
from dnaviz.settings.sensitivity import SECTION, read_sensitivity
from dnaviz.ui.shell.columns import PageColumns
from dnaviz.ui.shell.navigation import ensure_navigation
from dnaviz.ui.studies.sensitivity import other_problem_controls, show_question, show_sensitivity
from dnaviz.ui.studies.study_panel import show_cache, show_study
from dnaviz.ui.widgets.algorithm_picker import algorithm_picker
from dnaviz.ui.widgets.benchmark_picker import benchmark_picker
from dnaviz.ui.widgets.controls import controls, sections
from dnaviz.ui.widgets.formula_editor import edit_formulas

ensure_navigation()
page = PageColumns("sensitivity")
settings = page.settings
study = read_sensitivity(settings)

with page.choices:
    benchmark_picker(settings, study.case)
    algorithm_picker(settings, "algorithm")
    controls(settings, "across", "up", "method")
with page.tuning:
    other_problem_controls(settings, study)
    controls(settings, "outcome", "runs", "blocks", "fresh", "evaluations")
    with st.expander(_("More settings")):
        controls(settings, *settings.named("range."), "steps", "tolerance", "seed", *SHAPE)
        if held := settings.named(f"{study.variant.id}."):
            st.markdown(_("**The other parameters**"))
            controls(settings, *held)
        show_cache()
    page.defaults_button(
        _("Restores every setting but the algorithm and the benchmark."),
        keep=("algorithm", "problem", "section", *TYPED_SETTINGS),
    )
with page.show:
    searchable = edit_formulas(settings, [study.case])
    sections(settings, SECTION.choices, SECTION.default)
    if searchable:
        show_question(study)
        show_study(settings, study, partial(show_sensitivity, settings))
page.publish()
