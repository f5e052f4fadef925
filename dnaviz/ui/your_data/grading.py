"""The section of Your data that combines the clouds into one, and finds its nearest grade."""

from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from dnaviz.animation.base import Grid, Stage
from dnaviz.classroom import TASK_QUEUE
from dnaviz.cloud import Cloud, grading
from dnaviz.cloud.assessment import Assessment
from dnaviz.cloud.fitting import MAX_VALUE
from dnaviz.cloud.grading import Grade
from dnaviz.figures.theme import GRADES
from dnaviz.figures.your_data import grading_chart, similarity_chart
from dnaviz.grading.reading.layout import MOST_GRADES
from dnaviz.grading.result import firmness_sentence, parts_of, parts_sheet, rounded
from dnaviz.grading.scored import (
    ScoredGrading,
    ScoreRules,
    grade_scores,
    score_matrix,
    verdict_sheet,
)
from dnaviz.grading.weight_sheets import weights_table
from dnaviz.grading.weighting import weigh
from dnaviz.i18n import N_, _, current_language
from dnaviz.search.parameters import Parameter
from dnaviz.tables.table import Table
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.controls import control, typed_box
from dnaviz.ui.widgets.player import still
from dnaviz.ui.widgets.tables import show_sheet
from dnaviz.ui.your_data.editor import editor
from dnaviz.ui.your_data.results import (
    firm_or_not,
    groups_stage,
    show_downloads,
    show_notes,
    show_reasons,
)
from dnaviz.ui.your_data.weights import choose_groups, choose_weights
from dnaviz.validation import InputError

MOST_CHARTS = 6
SCALE_HELP = N_(
    "The scale is guessed from the scores until you set it. Changing it resets the grades."
)

PRESET = Parameter(
    "golden",
    N_("Grades"),
    N_(
        "How the five grades become clouds. By the golden section, the outer grades are wider than "
        "the middle one. With intervals, you give each grade's lowest and highest score."
    ),
    choices={
        "golden": N_("Golden section"),
        "six": N_("Intervals, En = length/6"),
        "half": N_("Intervals that cross at μ = ½"),
    },
)
OPEN_ENDS = Parameter(
    True,
    N_("Half clouds at the ends"),
    N_("A score beyond the best or the worst grade counts fully as that grade."),
)
RULE = Parameter(
    "mean",
    N_("Combine by"),
    N_("Papers differ in how they combine En and He."),
    choices=grading.COMBINATIONS,
)
SIMILARITY = Parameter(
    "certainty",
    N_("Compare by"),
    N_("How similarity to a grade is measured."),
    choices=grading.SIMILARITIES,
)


def show_grading(settings: PageSettings, table: Table, assessments: list[Assessment]) -> None:
    fitted = [one for one in assessments if one.fit]
    if not fitted:
        st.info(_("Grading needs an indicator with at least two values."))
        return
    picture, foot = st.container(key="grading-picture"), st.container()
    weights_box, grades_box = (
        st.expander(_("Weights and groups")),
        st.expander(_("Grades and methods")),
    )
    with grades_box:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            low, high = _scale(settings, np.concatenate([one.values for one in assessments]), foot)
        grades_column, rules_column = st.columns([1.7, 1.1])
    with rules_column:
        preset, open_ends = (
            control(settings, "grades", PRESET),
            control(settings, "open_ends", OPEN_ENDS),
        )
        rule, measure = control(settings, "combine", RULE), control(settings, "compare", SIMILARITY)
    with grades_column:
        rows = _grade_rows(settings, preset, low, high)
        st.caption(_("Edit any cell. Add a grade in the last row."))
    names = [one.name for one in fitted]
    try:
        with weights_box:
            indicators = choose_groups(settings, names)
            chosen = choose_weights(settings, indicators, dict.fromkeys(names, 1.0))
        weighting = weigh(indicators, score_matrix(table, names), *chosen)
        fit = settings.values["method"], settings.values["negative"]
        rules = ScoreRules(_grades(rows, preset, open_ends), "", (), rule, measure, fit)
        if preset != "golden":
            others = _grades(rows, "half" if preset == "six" else "six", open_ends)
            rules = replace(rules, en=preset, other_grades=others)
    except InputError as error:
        with picture, st.container(key="trouble-grading"):
            st.text(str(error))
        return

    request = table, rules, indicators, repr(chosen), current_language()
    if st.session_state.get("scored", (None,))[0] != request:
        with TASK_QUEUE.take():
            st.session_state["scored"] = request, grade_scores(fitted, weighting, rules)
    result: ScoredGrading = st.session_state["scored"][1]
    verdict = grading.finding(rules.grades, result.totals[0].tolist())
    if result.totals.max() >= grading.LEAST_SIMILARITY:
        verdict += " " + firm_or_not(result, 0)
    if few := len(assessments) - len(fitted):
        verdict += " " + _("Indicators left out for too few values: {count}.").format(count=few)
    charts = [
        grading_chart(result.cloud, rules.grades, verdict),
        similarity_chart(rules.grades, result.totals[0].tolist()),
    ]
    with picture:
        grid = Grid(["grading similarity"], "2.5fr 1fr", "1fr")
        still("grading", Stage(charts, grid, str(rules.grades), [verdict]))
    with foot:
        show_reasons(f"{grading.method_sentence(rule, measure)} {firmness_sentence(result, 0)}")
        if weighting.groups:
            groups = parts_of(result, 0)[:-1]
            if len(groups) <= MOST_CHARTS:
                with st.container(key=f"grading-groups-{1 if len(groups) <= 3 else 2}"):
                    still("groups", groups_stage(groups, rules.grades, GRADES, _("Score")))
            show_sheet(rounded(parts_sheet(result, 0)))
        show_notes(result.notes)
        with st.container(horizontal=True):
            show_downloads(result, partial(verdict_sheet, result))
    if [one.method for one in chosen[0]] != ["typed"]:
        with weights_box:
            show_sheet(weights_table(weighting)[:200])


def _scale(
    settings: PageSettings, scores: np.ndarray, notices: DeltaGenerator
) -> tuple[float, float]:
    usual, ends = grading.usual_scale(scores), []
    labels = {"lowest": N_("Scale: lowest score"), "highest": N_("Highest score")}
    for (name, label), default in zip(labels.items(), usual, strict=True):
        declared = Parameter(default, label, SCALE_HELP, low=-2 * MAX_VALUE, high=2 * MAX_VALUE)
        ends.append(settings.get(name, declared))
        options = {"step": 1.0, "format": "%g", "width": 160}
        typed_box(settings, name, declared, ends[-1], partial(settings.set, name), **options)
    if not ends[0] < ends[1]:
        notices.error(
            _("The lowest score must be below the highest. The guessed scale is used for now.")
        )
        return usual
    if scores.min() < ends[0] or scores.max() > ends[1]:
        notices.warning(_("Some scores lie outside this scale."))
    return ends[0], ends[1]


def _grade_rows(settings: PageSettings, preset: str, low: float, high: float) -> pd.DataFrame:
    if preset == "golden":
        rows = [
            [g.name, g.cloud.ex, g.cloud.en, g.cloud.he] for g in grading.golden_grades(low, high)
        ]
        columns = [_("Grade"), "Ex", "En", "He"]
    else:
        edges = np.linspace(low, high, len(grading.NAMES) + 1)
        rows = [
            [_(name), *edges[at : at + 2], 0.005 * (high - low)]
            for at, name in enumerate(grading.NAMES)
        ]
        columns = [_("Grade"), _("From"), _("To"), "He"]
    return editor(settings, "own_grades", pd.DataFrame(rows, columns=columns))


def _grades(rows: pd.DataFrame, preset: str, open_ends: bool) -> list[Grade]:
    if not 2 <= len(rows) <= MOST_GRADES:
        raise InputError(_("Give 2 to {most} grades.").format(most=MOST_GRADES))
    if rows.isna().any(axis=None):
        raise InputError(_("Fill in every cell of the grades."))
    if rows.iloc[:, 0].duplicated().any():
        raise InputError(_("Two grades have the same name."))
    grades = []
    for at, (name, first, second, he) in enumerate(
        rows.sort_values(rows.columns[1]).to_numpy().tolist()
    ):
        side = open_ends * ((at == len(rows) - 1) - (at == 0))
        if preset != "golden":
            grades.append(grading.interval_grade(name, first, second, he, preset, side))
        elif min(second, he) < 0:
            raise InputError(_("{name} needs an En and a He of 0 or more.").format(name=name))
        else:
            grades.append(Grade(name, Cloud(first, second, he), side))
    return grades
