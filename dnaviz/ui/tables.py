"""Tables on a page, and as files to take away."""

from collections.abc import Mapping
from functools import partial

import streamlit as st

from dnaviz.arrays import Sheet
from dnaviz.figures.markup import sheet_html
from dnaviz.files.export import as_csv, as_latex, as_xlsx
from dnaviz.language import _


def show_sheet(sheet: Sheet) -> None:
    st.html(sheet_html(sheet))


def downloads(name: str, sheets: Mapping[str, Sheet], latex: bool = False) -> None:
    """A workbook of all the sheets, and the first as CSV."""
    first = next(iter(sheets.values()))
    formats = [
        (_("Table: Excel"), "xlsx", partial(as_xlsx, sheets)),
        (_("Table: CSV"), "csv", partial(as_csv, first)),
        *[(_("Table: LaTeX"), "tex", partial(as_latex, sheets))] * latex,
    ]
    for label, ending, make in formats:
        st.download_button(
            label, make, f"{name}.{ending}", icon=":material/download:", on_click="ignore"
        )
