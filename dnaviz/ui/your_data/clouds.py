"""The section of Your data that fits a cloud to each indicator and shows it."""

from html import escape

import streamlit as st

from dnaviz.animation.base import Grid, Stage
from dnaviz.classroom import TASK_QUEUE
from dnaviz.cloud.assessment import Assessment, assess
from dnaviz.cloud.fitting import METHODS, MOMENTS, NEGATIVE
from dnaviz.export.result_tables import clouds_sheet
from dnaviz.figures.your_data import fit_charts, short_name
from dnaviz.i18n import N_, _, current_language, short
from dnaviz.search.parameters import Parameter
from dnaviz.tables.table import Table
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.controls import control
from dnaviz.ui.widgets.player import still
from dnaviz.ui.widgets.tables import downloads

CHARTS_PER_PAGE = 6
METHOD = Parameter(
    MOMENTS[0],
    N_("Fitting method"),
    N_(
        "Most papers estimate En from the mean distance to Ex (the first moment). The fourth "
        "moment suits large samples."
    ),
    choices={method: METHODS[method] for method in MOMENTS},
)
IF_NEGATIVE = Parameter(
    "zero",
    N_("If He² is negative"),
    N_("In a small sample, the estimate of He² often comes out below zero."),
    choices=NEGATIVE,
)


def fit_table(settings: PageSettings, table: Table | None) -> list[Assessment]:
    """Show the fitting options, and fit again only if the table or an option has changed."""
    with st.expander(_("How clouds are fitted")):
        how = control(settings, "method", METHOD), control(settings, "negative", IF_NEGATIVE)
    if table is None:
        return []
    request = table, how, current_language()
    if st.session_state.get("fitted", (None,))[0] != request:
        with st.spinner(_("Fitting")), TASK_QUEUE.take():
            st.session_state["fitted"] = request, assess(table.columns, *how)
    return st.session_state["fitted"][1]


def show_clouds(assessments: list[Assessment]) -> None:
    pictures, table = st.container(key="fit-pictures"), st.container()
    with st.container(horizontal=True, vertical_alignment="center"):
        downloads("clouds", lambda: {_("Clouds"): clouds_sheet(assessments)})
        pages = -(-len(assessments) // CHARTS_PER_PAGE)
        page = st.pagination(pages, key=f"fit-page-{pages}") if pages > 1 else 1
        st.caption(
            _(
                "Gray bars count the scores. Dots are drops of the fitted cloud. "
                "Brackets hold 95% intervals."
            )
        )
    shown = assessments[(page - 1) * CHARTS_PER_PAGE :][:CHARTS_PER_PAGE]
    table.html(_summary(shown))

    charts = fit_charts(shown)
    subject = str([(one.name, one.fit) for one in shown])
    with pictures:
        still("fits", Stage(charts, Grid.of_rows([one.id for one in charts]), subject))


def _summary(assessments: list[Assessment]) -> str:
    rows = [
        "".join(
            f"<th>{escape(text)}</th>"
            for text in (_("Indicator"), "n", "Ex", "En", "He", _("Notes"))
        )
    ]
    for one in assessments:
        cells = [escape(short_name(one.name)), f"{len(one.values):,}"]
        for at, value in enumerate(
            (one.fit.ex, one.fit.en, one.fit.he) if one.fit else (None,) * 3
        ):
            digits = 3 if at else 4
            text = "–" if value is None else f"<b>{short(value, digits)}</b>"
            if one.intervals is not None:
                text += " <small>[{}, {}]</small>".format(
                    *(short(x, digits) for x in one.intervals[at])
                )
            cells.append(text)
        rows.append("".join(f"<td>{cell}</td>" for cell in [*cells, escape(" ".join(one.notes))]))
    return '<div class="results"><table><tr>{}</tr></table></div>'.format("</tr><tr>".join(rows))
