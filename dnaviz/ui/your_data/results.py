"""What the gradings of scores and of measured values both show: groups, notes and downloads."""

from collections.abc import Callable, Sequence

import streamlit as st

from dnaviz.animation.base import Grid, Stage
from dnaviz.arrays import Sheet
from dnaviz.cloud import Cloud
from dnaviz.cloud.grading import Grade
from dnaviz.export.spreadsheets import as_csv
from dnaviz.figures.grading import group_chart
from dnaviz.grading.result import Grading, Part
from dnaviz.grading.workbook import workbook
from dnaviz.i18n import _
from dnaviz.ui.widgets.tables import download


def groups_stage(
    parts: Sequence[Part], grades: Sequence[Grade], colors: Sequence[str], scale: str
) -> Stage:
    """A chart for each of the parts that has a grade, with its cloud among the grades'."""
    charts = [
        group_chart(
            f"group{number}",
            _("{group}: {grade}").format(group=part.name, grade=part.grade),
            Cloud(*part.numbers),
            grades,
            colors,
            scale,
        )
        for number, part in enumerate(parts, start=1)
        if part.grade is not None
    ]
    return Stage(charts, Grid.of_rows([one.id for one in charts]), f"{parts} {grades}")


def firm_or_not(grading: Grading, at: int) -> str:
    return _("This result is firm.") if grading.is_firm[at] else _("This result is not firm.")


def show_reasons(text: str) -> None:
    """The small print under a grade. It may name a user's grade, so it must not be Markdown."""
    with st.container(key="grading-reasons"):
        st.text(text)


def show_notes(notes: Sequence[str]) -> None:
    if notes:
        with st.container(key="trouble-notes"):
            st.text("\n".join(notes))  # they quote the file, so they must not be Markdown


def show_downloads(grading: Grading, table: Callable[[], Sheet]) -> None:
    """Offer the workbook, and `table` as CSV."""
    download(_("Workbook of every step"), "grading.xlsx", lambda: workbook(grading))
    download(_("Table: CSV"), "grading.csv", lambda: as_csv(table()))
