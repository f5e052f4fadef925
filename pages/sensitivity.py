"""Which parameters matter, and how should I set them?"""

import streamlit as st

from dnaviz.experiments.cases import SHAPE, TYPED_SETTINGS
from dnaviz.experiments.sensitivity import SECTION, read_sensitivity
from dnaviz.language import _
from dnaviz.ui.algorithm_picker import algorithm_picker
from dnaviz.ui.benchmark_picker import benchmark_picker
from dnaviz.ui.controls import controls, sections
from dnaviz.ui.desk import conduct
from dnaviz.ui.formula_editor import edit_formulas
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.layout import Layout
from dnaviz.ui.sensitivity import show_sensitivity

ensure_frame()
page = Layout("sensitivity")
settings = page.settings
study = read_sensitivity(settings)

with page.choices:
    benchmark_picker(settings, study.case)
    algorithm_picker(settings, "algorithm")
with page.tuning:
    controls(
        settings, "across", "up", "method", "outcome", "runs", "blocks", "fresh", "evaluations"
    )
    with st.expander(_("More settings")):
        controls(settings, *settings.named("range."), "steps", "tolerance", "seed", *SHAPE)
        if held := settings.named(f"{study.contender.id}."):
            st.markdown(_("**Held at**"))
            controls(settings, *held)
    page.defaults_button(
        _("Restores every setting but the algorithm and the benchmark."),
        keep=("algorithm", "problem", "section", *TYPED_SETTINGS),
    )
with page.show:
    searchable = edit_formulas(settings, [study.case])
    sections(settings, SECTION.choices, SECTION.default)
    if searchable:
        conduct(settings, study, show_sensitivity)
page.publish()
