"""Names for the kinds of array that the project passes around."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]
Strands = NDArray[np.uint8]
"""One strand a row, one digit a base."""
Sheet = Sequence[Sequence[str | float | None]]
"""Rows, of which the first is the header."""


def freeze(*arrays: NDArray[Any] | None) -> None:
    """Make arrays read-only, so that a record stays what it was when it was written."""
    for array in arrays:
        if array is not None:
            array.setflags(write=False)


@lru_cache(maxsize=64)
def first_rows(count: int) -> Indices:
    """0, 1, 2 and so on. Every step needs them, so they are made once, and are read-only."""
    freeze(rows := np.arange(count))
    return rows


def compact(row: Floats) -> Floats | float:
    """One number for a row of equal ones: arithmetic with it takes half the time."""
    return float(row[0]) if (row == row[0]).all() else row


def numeric_columns(sheet: Sheet) -> list[bool]:
    """For each column, whether no cell below the header is text."""
    columns = zip(*sheet, strict=True)
    return [not any(isinstance(cell, str) for cell in column[1:]) for column in columns]
