"""Tables on a page, and as files to take away."""

from collections.abc import Callable, Mapping
from contextvars import copy_context
from functools import partial

import streamlit as st

from dnaviz.arrays import Sheet
from dnaviz.figures.markup import sheet_html
from dnaviz.files.export import WRITERS
from dnaviz.language import _


def show_sheet(sheet: Sheet) -> None:
    st.html(sheet_html(sheet))


def downloads(name: str, sheets: Callable[[], Mapping[str, Sheet]], latex: bool = False) -> None:
    """`sheets` is called only when a file is asked for. A CSV file holds the first."""
    formats = {".xlsx": _("Table: Excel"), ".csv": _("Table: CSV")}
    formats |= {".tex": _("Table: LaTeX")} if latex else {}

    def make(ending: str) -> bytes:
        return WRITERS[ending](sheets())

    for ending, label in formats.items():
        download(label, name + ending, partial(make, ending))


def download(label: str, name: str, make: Callable[[], bytes]) -> None:
    """`make` runs in another thread, so it takes the visitor's language along."""
    context = copy_context()
    st.download_button(
        label, lambda: context.copy().run(make), name, icon=":material/download:", on_click="ignore"
    )
