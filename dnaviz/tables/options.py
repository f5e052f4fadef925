"""The options that say how to read a table, and the limits on its size."""

from dataclasses import dataclass

from dnaviz.i18n import _
from dnaviz.validation import InputError

MAX_BYTES = 50_000_000
MAX_CELLS = 2_000_000
MAX_INDICATORS = 10_000

Cell = str | float
"""A cell is a float only where a workbook stores a number."""
Rows = list[list[Cell]]
WordScores = tuple[tuple[str, float | None], ...]
"""Pairs such as ("Agree", 4). A score of None means that the answer is left out."""


@dataclass(frozen=True)
class ReadOptions:
    """How to read a table. Each field is an option of `dnaviz fit`.

    A field that is None is worked out from the file. Rows and columns count from 1.
    """

    encoding: str | None = None
    sheet: str | None = None
    """The sheet of a workbook, or the variable in pasted code."""
    delimiter: str | None = None
    decimal: str | None = None
    skip_rows: int | None = None
    header: str | None = None
    id_columns: tuple[int, ...] | None = None
    """The columns that hold no scores."""
    drop_rows: tuple[int, ...] | None = None
    """The rows below the header that hold no scores, such as a row of means."""
    indicators: str | None = None
    """What gets a cloud: "columns", "rows", or "all" for one cloud of every score."""
    group_by: int | None = None
    """In long form, the column that names each score's indicator. 0 means not long form."""
    words: WordScores = ()
    missing: tuple[float, ...] | None = None
    """The numbers that stand for a skipped question, such as -99."""
    intervals: str | None = None
    bad_cells: str | None = None


@dataclass(frozen=True)
class Grid:
    """A file's cells, and what its format says about them."""

    rows: Rows
    description: str
    """A sentence that tells the user which format was recognized."""
    header: int | None = None
    """The index of the header row, in a format that marks it, as Markdown does."""
    headerless: bool = False
    """Whether the format rules out a header, as a matrix of numbers in code does."""
    delimiter: str | None = None
    sheet: str | None = None
    sheets: tuple[str, ...] = ()


def check_size(data: bytes, megabytes: int = MAX_BYTES // 1_000_000) -> None:
    """Refuse a file that is larger than this."""
    if len(data) > megabytes * 1_000_000:
        raise InputError(_("The file is over the limit of {limit} MB.").format(limit=megabytes))


def check_cells(count: int) -> None:
    """Refuse a table of more than `MAX_CELLS` cells."""
    if count > MAX_CELLS:
        raise InputError(
            _(
                "The table spans more than {limit:,} cells, which is the limit. Keep only the rows "
                "and columns that you need."
            ).format(limit=MAX_CELLS)
        )
