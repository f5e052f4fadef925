"""The part of Your data that grades measured values against thresholds."""

from dataclasses import replace
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from dnaviz.animation.base import Grid, Stage
from dnaviz.classroom import TASK_QUEUE
from dnaviz.figures.grading import certainties_chart, grade_colors, indicator_chart
from dnaviz.grading import measured
from dnaviz.grading.measured import MeasuredGrading
from dnaviz.grading.measured_sheets import object_rows, thresholds_sheet, values_sheet
from dnaviz.grading.reading.project import Project
from dnaviz.grading.reading.weights import read_weights
from dnaviz.grading.result import (
    Grading,
    firmness_sentence,
    parts_of,
    parts_sheet,
    results_sheet,
    rounded,
)
from dnaviz.grading.standard import EN_RULES, END_RULES, CloudRules, read_he
from dnaviz.grading.weight_sheets import weights_table
from dnaviz.grading.weighting import weigh
from dnaviz.i18n import N_, _, current_language
from dnaviz.search.parameters import Parameter
from dnaviz.tables.doubts import quoted
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.controls import control, sections, show_error
from dnaviz.ui.widgets.player import still
from dnaviz.ui.widgets.tables import show_sheet
from dnaviz.ui.your_data import weights
from dnaviz.ui.your_data.measured_source import sample
from dnaviz.ui.your_data.results import (
    firm_or_not,
    groups_stage,
    show_downloads,
    show_notes,
    show_reasons,
)
from dnaviz.validation import InputError

DATA = Parameter(
    "scores",
    N_("What do you have?"),
    N_("Scores share one scale. Measured values have each indicator's own unit and thresholds."),
    choices={"scores": N_("Experts' scores"), "measured": N_("Measured values")},
)
SECTIONS = {
    "grades": N_("Grades"),
    "object": N_("One object"),
    "groups": N_("Groups"),
    "tables": N_("Weights and tables"),
}
EN = Parameter(
    "six",
    N_("Rule for En"),
    N_("On a threshold, μ is about 0.01 in both grades with length/6, and 0.5 with length/2.355."),
    choices=EN_RULES,
)
ENDS = Parameter("bound", N_("Outer grades"), "", choices=END_RULES)
HE = Parameter(
    "10%", "He", N_("He of the grades: a number, or a share of En such as 10%."), reader=read_he
)
PER_PAGE, ROWS_SHOWN, LONGEST_LIST = 6, 200, 20_000
QUICK = 20_000
"""So many values are graded without a progress bar."""


def grade_project(
    settings: PageSettings, project: Project, progress: DeltaGenerator | None = None
) -> MeasuredGrading:
    """Show the methods' options, and grade again only if the tables or an option has changed.

    `progress` is the place for a progress bar.
    """
    place, indicators = st.container(), project.measurements.standard.indicators
    with st.container() if settings.focus else st.expander(_("How thresholds become clouds")):
        declared = {"en": EN, "ends": ENDS, "he": HE}
        rules = CloudRules.of(*(control(settings, name, one) for name, one in declared.items()))
    measurements, judgments = project.measurements, None
    methods = (
        settings.get("weighting", weights.METHOD),
        settings.get("combine_with", weights.SECOND),
    )
    with place:
        if project.judgments and "ahp" in methods:
            try:
                given = read_weights(project.judgments, indicators)
                judgments = given.judgments
                measurements = replace(measurements, notes=[*measurements.notes, *given.notes])
            except InputError as error:
                show_error("judgments", f"{error} " + _("The form below is used instead."))
        chosen = weights.choose_weights(
            settings, indicators, project.typed, judgments or (), "own_"
        )
    request = project, rules, repr(chosen), current_language()
    if st.session_state.get("graded", (None,))[0] != request:
        weighting, report = weigh(indicators, measurements.values, *chosen), None
        if progress and measurements.values.size > QUICK:
            text = _("Grading {count:,} objects").format(count=len(measurements.names))
            report = partial(progress.progress, text=text)
        with TASK_QUEUE.take():
            grading = measured.grade_values(measurements, weighting, rules, report)
        st.session_state["graded"] = request, grading
        if progress:
            progress.empty()
    return st.session_state["graded"][1]


def show_grades(settings: PageSettings, grading: MeasuredGrading) -> None:
    titles = {id: one for id, one in SECTIONS.items() if id != "groups" or grading.group_totals}
    show = {"grades": _all_objects, "object": _one_object, "groups": _groups, "tables": _tables}
    show[sections(settings, titles)](settings, grading)
    if not settings.focus:
        show_notes(grading.notes)


def show_sample(settings: PageSettings) -> None:
    """For a lesson: the picture of the made-up river."""
    settings.get("data", DATA)
    show_grades(settings, grade_project(settings, sample()))


def _page(settings: PageSettings, grading: Grading, count: int, caption: str) -> slice:
    """Show the downloads and the choice of a page. Return the part of `count` things to show."""
    page, pages = 1, -(-count // PER_PAGE)
    if not settings.focus:
        with st.container(horizontal=True, vertical_alignment="center"):
            show_downloads(grading, partial(results_sheet, grading))
            if pages > 1:
                page = st.pagination(pages, key=f"grading-page-{count}", on_change=settings.touch)
            st.caption(caption)
    return slice((page - 1) * PER_PAGE, page * PER_PAGE)


def _colors(grading: MeasuredGrading) -> list[str]:
    return grade_colors(len(grading.grade_names), grading.measurements.standard.best_first)


def _all_objects(settings: PageSettings, grading: MeasuredGrading) -> None:
    picture, table = st.container(key="grading-objects"), st.container()
    caption = _("A grade is firm if small changes keep it. See One object for the trials.")
    shown = _page(settings, grading, len(grading.names), caption)
    text, names = measured.summary(grading), grading.names[shown]
    chart = certainties_chart(
        names, grading.grade_names, grading.totals[shown], _colors(grading), text
    )
    with picture:
        still("grades", Stage([chart], Grid([chart.id], "1fr", "1fr"), str(names), [text]))
    if not settings.focus:
        width = 2 + len(grading.grade_names)  # the trials and the groups have their own sections
        firm = [_("Firm"), *(_("yes") if one else _("no") for one in grading.is_firm[shown])]
        rows = zip(results_sheet(grading, shown), firm, strict=True)
        with table:
            show_sheet(rounded([[*row[:2], is_firm, *row[2:width]] for row, is_firm in rows]))


def _chosen_object(settings: PageSettings, grading: MeasuredGrading) -> int:
    count = len(grading.names)
    declared = Parameter(1, N_("Object"), "", low=1, high=count)
    if count <= LONGEST_LIST:
        choices = {str(number): name for number, name in enumerate(grading.names, start=1)}
        declared = Parameter("1", N_("Object"), "", choices=choices)
    return int(control(settings, "object", declared)) - 1


def _show_object(settings: PageSettings, key: str, stage: Stage, grading: Grading, at: int) -> None:
    """Show the charts of one object, and under them its grade and how firm that is."""
    name, grade = grading.names[at], grading.grade_names[grading.chosen[at]]
    text = _("{name} has the grade {grade}.").format(name=quoted(name), grade=quoted(grade))
    stage = replace(stage, title=name, summary=[f"{text} {firm_or_not(grading, at)}"])
    still(key, stage.only(settings.focus.charts) if settings.focus else stage)
    show_reasons(firmness_sentence(grading, at))


def _one_object(settings: PageSettings, grading: MeasuredGrading) -> None:
    at = _chosen_object(settings, grading)
    picture, indicators = st.container(key="grading-indicators"), grading.weighting.indicators
    caption = _("The gray line is the measured value. The table gives its μ in each grade.")
    shown = _page(settings, grading, len(indicators), caption)
    values = grading.measurements.values[at]
    mu, colors = grading.clouds.certainties(values[None])[:, 0].T, _colors(grading)
    charts = [
        indicator_chart(
            f"indicator{j + 1}",
            indicators[j].title,
            grading.clouds.grades[j],
            colors,
            values[j],
            mu[j],
        )
        for j in range(len(indicators))[shown]
    ]
    subject = str([(chart.title, chart.note) for chart in charts])
    stage = Stage(charts, Grid.of_rows([one.id for one in charts]), subject)
    with picture:
        if settings.focus and len(settings.focus.charts) == 1:  # one value does not make a grade
            still("indicators", replace(stage.only(settings.focus.charts), title=grading.names[at]))
        else:
            _show_object(settings, "indicators", stage, grading, at)
    if not settings.focus:
        rows = object_rows(grading, at)[:ROWS_SHOWN]
        rows[:] = [[one[0], one[1], *rounded([one[2:]])[0]] for one in rows]
        sums = {**grading.group_totals, _("Σ weight · μ"): grading.totals}
        totals = rounded([[title, None, None, *one[at].tolist()] for title, one in sums.items()])
        show_sheet(
            [
                [_("Indicator"), _("Measured value"), _("Weight"), *grading.grade_names],
                *rows,
                *totals,
            ]
        )


def _groups(settings: PageSettings, grading: MeasuredGrading) -> None:
    at = _chosen_object(settings, grading)
    parts = [part for part in parts_of(grading, at) if part.grade is not None]
    picture = st.container(key=f"grading-groups-{1 if len(parts) <= 3 else 2}")
    table = st.container()
    caption = _("The largest certainty names the grade. A wide cloud means the indicators differ.")
    shown = _page(settings, grading, len(parts), caption)
    stage = groups_stage(parts[shown], grading.scale, _colors(grading), _("Number of the grade"))
    with picture:
        _show_object(settings, "groups", stage, grading, at)
    if not settings.focus:
        with table:
            show_sheet(rounded(parts_sheet(grading, at)[: ROWS_SHOWN + 1]))


def _tables(_settings: PageSettings, grading: MeasuredGrading) -> None:
    measurements = grading.measurements
    for title, sheet in (
        (_("Weights"), weights_table(grading.weighting)),
        (_("Thresholds"), thresholds_sheet(measurements.standard)),
        (_("Values"), values_sheet(measurements, 20)),
    ):
        st.markdown(f"**{title}**")
        show_sheet([row[:20] for row in sheet[: ROWS_SHOWN + 1]])
    st.caption(_("These are the tables as they were read. Of large ones, only the start is shown."))
