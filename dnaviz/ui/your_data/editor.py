"""An editable table of weights or grades. Edits are stored as a setting, so links keep them."""

from __future__ import annotations

import json
import secrets
from typing import TYPE_CHECKING, Any

import streamlit as st

from dnaviz.i18n import _
from dnaviz.search.parameters import Parameter
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.validation import InputError

if TYPE_CHECKING:
    import pandas as pd

MAX_TEXT = 300_000


def editor(
    settings: PageSettings, name: str, start: pd.DataFrame, named: bool = False
) -> pd.DataFrame:
    """Show `start` with the user's edits, and return the edited table.

    The first column is text and the others are numbers. If the rows are `named`, the user cannot
    change that column or add rows, and only the numbers are stored.
    """

    def table_in(text: str) -> pd.DataFrame:
        return _table(text, start, named) if text else start

    declared = Parameter("", name, "", longest=MAX_TEXT, reader=table_in)
    # Streamlit stores edits as changes to a base table, and drops them if the base changes. So the
    # base stays the same for as long as the widget's key does.
    origin, key, base = st.session_state.get(f"editor:{name}", (start, "none", start))
    if not origin.equals(start) and not settings.renewed:
        settings.set(name, "")
    if settings.renewed or key not in st.session_state or not origin.equals(start):
        key, base = f"editor-{secrets.token_hex(4)}", table_in(settings.get(name, declared))
    st.session_state[f"editor:{name}"] = start, key, base

    edited = st.data_editor(
        base,
        key=key,
        on_change=settings.touch,
        num_rows="fixed" if named else "dynamic",
        disabled=start.columns[:1].tolist() if named else False,
        hide_index=True,
        row_height=28,
        height="content" if named and len(start) < 7 else 236,
        column_config=dict.fromkeys(
            start.columns[1:], st.column_config.NumberColumn(format="%.4g")
        ),
    ).reset_index(drop=True)
    rows = edited.astype(object).where(edited.notna(), None).to_numpy()[:, int(named) :].tolist()
    text = (
        "" if edited.equals(start) else json.dumps(rows, ensure_ascii=False, separators=(",", ":"))
    )
    if text != settings.get(name, declared):
        settings.set(name, text)
        settings.get(name, declared)
    return edited


def _table(text: str, start: pd.DataFrame, named: bool) -> pd.DataFrame:
    import pandas as pd  # the static site lacks it

    try:
        rows: Any = json.loads(text)
        if named:
            rows = [[name, *row] for name, row in zip(start.iloc[:, 0], rows, strict=True)]
        for name, *numbers in rows:
            if not isinstance(name, str | None) or len(numbers) != start.shape[1] - 1:
                raise ValueError
        return pd.DataFrame(rows, columns=start.columns).astype(
            dict.fromkeys(start.columns[1:], float)
        )
    except (ValueError, TypeError, OverflowError, RecursionError):
        raise InputError(_("The weights or grades do not fit this table.")) from None
