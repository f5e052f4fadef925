"""The results of a study of one algorithm's parameters."""

import streamlit as st

from dnaviz.experiments.runs import address_of
from dnaviz.figures.effects import sensitivity_chart
from dnaviz.home import HOME
from dnaviz.language import _
from dnaviz.studies.sensitivity import Sensitivity
from dnaviz.studies.study import Results
from dnaviz.studies.tuning import Tuning
from dnaviz.ui.desk import exhibit
from dnaviz.ui.tables import downloads, show_sheet


def show_sensitivity(study: Sensitivity, results: Results, ended: bool) -> None:
    if isinstance(study, Tuning):
        _suggestion(study, results)
    exhibit("sensitivity-chart", [sensitivity_chart(study, results, ended)], study)
    if ended and study.done(results):
        with st.container(horizontal=True, key="takeaway"):
            about = {_("What was studied"): study.about()}
            downloads("sensitivity", lambda: study.sheets(results) | about, latex=True)


def _suggestion(study: Tuning, results: Results) -> None:
    with st.container(key="suggestion"):
        show_sheet(list(zip(*study.suggestion_sheet(results), strict=True)))
        if (suggested := study.suggestion(results)) is not None:
            page, settings = address_of(study.trial(suggested, 0))
            label = _("Open a run with the suggested settings")
            st.page_link(
                HOME / "pages" / f"{page}.py",
                label=label,
                icon=":material/play_circle:",
                query_params=settings,
            )
