"""Showing tables on a page, and offering them as downloads."""

from collections.abc import Callable, Mapping
from contextvars import copy_context
from functools import partial

import streamlit as st

from dnaviz.arrays import Sheet
from dnaviz.classroom import MAX_MEGABYTES, TASK_QUEUE, is_on
from dnaviz.export.spreadsheets import WRITERS
from dnaviz.figures.html import sheet_html
from dnaviz.i18n import _
from dnaviz.tables.options import MAX_BYTES, check_size


def show_sheet(sheet: Sheet) -> None:
    st.html(sheet_html(sheet))


def downloads(name: str, sheets: Callable[[], Mapping[str, Sheet]], latex: bool = False) -> None:
    """Show a download button for each format. `sheets` is called only after a click."""
    formats = {".xlsx": _("Table: Excel"), ".csv": _("Table: CSV")}
    formats |= {".tex": _("Table: LaTeX")} if latex else {}

    def make(ending: str) -> bytes:
        return WRITERS[ending](sheets())

    for ending, label in formats.items():
        download(label, name + ending, partial(make, ending))


def download(label: str, name: str, make: Callable[[], bytes]) -> None:
    """Show a download button. Streamlit calls `make` in another thread, after a click."""
    context = copy_context()  # holds the visitor's language

    def make_in_queue() -> bytes:
        with TASK_QUEUE.take():
            return context.copy().run(make)

    st.download_button(label, make_in_queue, name, icon=":material/download:", on_click="ignore")


def most_megabytes() -> int:
    return MAX_MEGABYTES if is_on() else MAX_BYTES // 1_000_000


def check_bytes(data: bytes) -> None:
    """Refuse a visitor's file that is too large. The limit is lower in a classroom."""
    check_size(data, most_megabytes())
