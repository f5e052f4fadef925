"""The page Your data: fits clouds to experts' scores, and grades scores or measured values."""

from functools import partial

import streamlit as st

from dnaviz.i18n import N_, _
from dnaviz.ui.shell.navigation import ensure_navigation
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.shell.share import publish
from dnaviz.ui.widgets.controls import sections, segments, show_error
from dnaviz.ui.your_data.clouds import fit_table, show_clouds
from dnaviz.ui.your_data.grading import show_grading
from dnaviz.ui.your_data.measured import DATA, grade_project, show_grades
from dnaviz.ui.your_data.measured_source import as_texts, choose_project
from dnaviz.ui.your_data.source import choose_table
from dnaviz.validation import InputError

ensure_navigation()
settings = PageSettings("your_data")
notices = st.container()
with st.container(key="data-page"):  # a phone shows the three in this order
    source, results = st.container(key="data-source"), st.container(key="data-results")
    options = st.container(key="data-options")

with source:
    if not settings.focus:
        with st.container(key="purpose"):
            st.title(_("Turn your table into clouds and grades"), anchor=False)
    data = settings.get("data", DATA)
    segments(settings, "data")
if data == "measured":
    with source:
        project, is_own = choose_project(settings)
    if project is None:
        results.info(_("The grades appear here as soon as the values and the thresholds are read."))
    else:
        try:
            with options:
                grading = grade_project(settings, project, results.empty())
            with results:
                show_grades(settings, grading)
        except InputError as error:
            with results:
                show_error("grading", str(error))
    publish(settings, notices, texts=partial(as_texts, project) if project and is_own else None)
else:
    with source:
        table = choose_table(settings)
    with options:
        assessments = fit_table(settings, table)
    with results:
        section = sections(
            settings, {"clouds": N_("A cloud for each indicator"), "grading": N_("Grading")}
        )
        if not assessments or not table:
            st.info(_("The clouds appear here as soon as a table has been read."))
        elif section == "clouds":
            show_clouds(assessments)
        else:
            show_grading(settings, table, assessments)
    publish(settings, notices, table=table)
