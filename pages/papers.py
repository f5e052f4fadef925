"""Do the published results hold?"""

import streamlit as st

from dnaviz.experiments.papers import PAPER, read_rerun
from dnaviz.files.stored import stored
from dnaviz.language import _
from dnaviz.ui.controls import control, controls, radios
from dnaviz.ui.desk import Shelf, conduct
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.layout import Layout
from dnaviz.ui.papers import choose_view

ensure_frame()
page = Layout("papers")
settings = page.settings
study = read_rerun(settings)

with page.choices:
    control(settings, "paper", PAPER)
    with st.container(key="idea"):
        st.markdown(_(study.paper.algorithm.idea))
        st.caption(study.paper.algorithm.source)
with page.tuning:
    radios(settings, "protocol")
    st.markdown(study.described)
    with st.expander(_("More settings")):
        controls(settings, "runs", "generations", "seed")
    page.defaults_button(_("Restores the quick protocol."), keep=("paper", "section"))
with page.show:
    with st.container(horizontal=True, key="views", vertical_alignment="center"):
        show = choose_view(settings, study)
    shelf, kept = None, stored(study.id)
    if study == kept.study:
        label = _("Stored results of “dnaviz reproduce {paper}”, version {version}.")
        shelf = Shelf(kept.results, label.format(paper=study.id, version=kept.version))
    conduct(settings, study, show, shelf)
page.publish()
