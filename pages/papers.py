"""Do the published results hold?"""

import streamlit as st

from dnaviz.export.stored_reruns import stored
from dnaviz.i18n import _
from dnaviz.settings.papers import EXTENT_SETTINGS, PAPER, read_rerun
from dnaviz.ui.papers import choose_view, keep_quick_protocol
from dnaviz.ui.shell.columns import PageColumns
from dnaviz.ui.shell.navigation import ensure_navigation
from dnaviz.ui.studies.study_panel import show_study
from dnaviz.ui.widgets.controls import control, controls, radios

ensure_navigation()
page = PageColumns("papers")
settings = page.settings
keep_quick_protocol(settings)
study = read_rerun(settings, "stored")
is_stored = settings.values["protocol"] == "stored"

with page.choices:
    with st.container(key="purpose"):
        st.title(_("Do the papers' claims hold?"), anchor=False)
        st.markdown(
            _(
                "We repeat each paper's experiment twice: with its algorithm as printed, and with "
                "our version, which the other pages use. Where a paper leaves a value out, we "
                "assume one."
            )
        )
    control(settings, "paper", PAPER)
    st.caption(study.paper.algorithm.source)
with page.tuning:
    radios(settings, "protocol")
    st.caption(study.described)
    if not is_stored:
        with st.expander(_("More settings")):
            controls(settings, *EXTENT_SETTINGS)
        page.defaults_button(_("Goes back to the stored results."), keep=("paper", "section"))
with page.show:
    with st.container(horizontal=True, key="views", vertical_alignment="center"):
        show = choose_view(settings, study)
    if is_stored:
        kept = stored(study.id)
        if settings.focus or settings.values["section"] == "claims":
            with st.container(key="status", horizontal=True, vertical_alignment="center"):
                st.text("\n".join(kept.study.findings(kept.results)), width="stretch")
        show(kept.study, kept.results, True)
    else:
        show_study(settings, study, show)
page.publish()
