"""Translating messages into the reader's language, and formatting numbers for reading."""

import math
import os
from collections.abc import Sequence
from contextvars import ContextVar
from gettext import NullTranslations

from dnaviz.i18n.catalogs import SOURCE, catalog_for, nearest_language

DEFAULT_CATALOG = catalog_for(nearest_language(os.environ.get("DNAVIZ_LANG")))

# A context variable, because one server process serves visitors in different languages at once.
catalog: ContextVar[NullTranslations] = ContextVar("catalog", default=DEFAULT_CATALOG)


def use_language(code: str) -> None:
    """Choose the language of this thread."""
    catalog.set(catalog_for(code))


def current_language() -> str:
    """The code of this thread's language, such as "zh"."""
    return getattr(catalog.get(), "code", SOURCE)


def _(message: str) -> str:
    """Translate a message into the current language."""
    return catalog.get().gettext(message)


def N_(message: str) -> str:
    """Mark a message for translation and return it unchanged. Call `_` on it when it is shown."""
    return message


def listed(names: Sequence[str]) -> str:
    """Join names for use in a sentence, as in "a, b and c"."""
    if len(names) < 2:
        return "".join(names)
    return _("{some} and {last}").format(some=_(", ").join(names[:-1]), last=names[-1])


def short(value: float, digits: int = 3) -> str:
    """Format a number with `digits` significant digits: "0.25", "1,200" or "1e-5"."""
    text = f"{value + 0.0:.{digits}g}"  # adding zero turns -0 into 0
    mantissa, _e, exponent = text.partition("e")
    if not exponent:
        return text
    if 0 < int(exponent) < 7:
        return f"{float(text):,.0f}"
    return f"{mantissa}e{int(exponent)}"


def cell_text(cell: str | float | None, digits: int = 4) -> str:
    """Format a table's cell. An empty cell and NaN become a dash."""
    if cell is None or cell != cell:
        return "–"
    if isinstance(cell, str):
        return cell
    if math.isinf(cell):
        return "∞" if cell > 0 else "−∞"
    return f"{cell:,.0f}" if 10 ** (digits - 1) <= abs(cell) < 1e7 else short(cell, digits)


def sheet_texts(sheet: Sequence[Sequence[str | float | None]]) -> list[tuple[str, ...]]:
    """Format a table. A column gets more digits if four would make most of its numbers alike.

    Examples
    --------
    >>> sheet_texts([[1 / 3, 11.40781], [2 / 3, 11.40783], [1, 11.40784]])
    [('0.3333', '11.40781'), ('0.6667', '11.40783'), ('1', '11.40784')]
    """
    columns = []
    for column in zip(*sheet, strict=True):
        numbers = [cell for cell in column if not isinstance(cell, str)]
        different, digits = len({cell_text(cell, 10) for cell in numbers}), 4
        while 2 * len({cell_text(cell, digits) for cell in numbers}) < different:
            digits += 1
        columns.append([cell_text(cell, digits) for cell in column])
    return list(zip(*columns, strict=True))
