"""The results of a comparison, a section at a time."""

import streamlit as st

from dnaviz.figures.contest import comparison_charts
from dnaviz.figures.off_center import off_center_chart
from dnaviz.language import _
from dnaviz.problems.case import Case
from dnaviz.studies.comparison import Comparison
from dnaviz.studies.study import Results
from dnaviz.ui.desk import exhibit
from dnaviz.ui.tables import downloads, show_sheet


def show_comparison(
    section: str, case: Case, study: Comparison, results: Results, ended: bool
) -> None:
    if section == "charts":
        exhibit(
            "compare-charts",
            comparison_charts(study, results, case, ended),
            (study, case),
            across=2,
        )
    elif section == "center":
        tests = study.shifts(results) if ended else {}
        exhibit("compare-center", [off_center_chart(study, results, case, tests)], (study, case))
    else:
        with st.container(key="sheet"):
            _tables(section, study, results, ended)
    if ended and study.done(results):
        with st.container(horizontal=True, key="takeaway"):
            downloads("comparison", lambda: study.sheets(results), latex=True)


def _tables(section: str, study: Comparison, results: Results, ended: bool) -> None:
    if section == "table":
        st.caption(
            _(
                "Expected evaluations are all that were spent up to the target, by failed runs "
                "too, for each success."
            )
        )
        show_sheet(study.results_sheet(results))
    elif not ended:
        st.caption(_("The tests are made when the runs have ended."))
    else:
        method = _(
            "Wilcoxon's signed-rank test pairs the runs that shared a start, with Holm's "
            "correction over all rows. The effect is 1 if the first always won, and −1 if it "
            "always lost. Errors are compared by their logarithms."
        )
        st.caption(f"{study.on_the_tests(results)} {method}")
        show_sheet(study.pairs_sheet(results))
