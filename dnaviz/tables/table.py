"""Reading a file of scores as named samples, with an account of how it was read."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.i18n import _
from dnaviz.tables.account import describe, second_looks
from dnaviz.tables.answers import read_answers
from dnaviz.tables.bad_cells import leave_out_bad_cells
from dnaviz.tables.cells import Cells
from dnaviz.tables.delimited import read_delimited
from dnaviz.tables.doubts import Notice, Question
from dnaviz.tables.excel import is_workbook, read_workbook
from dnaviz.tables.markup import read_markup
from dnaviz.tables.options import Grid, ReadOptions, check_size
from dnaviz.tables.pasted_code import read_code
from dnaviz.tables.preview import Preview, make_preview
from dnaviz.tables.scores import Scores
from dnaviz.tables.skip_codes import leave_out_skip_codes
from dnaviz.tables.structure import find_structure
from dnaviz.tables.text_encoding import decode
from dnaviz.tables.units import read_intervals, read_percentages, read_units
from dnaviz.validation import InputError


@dataclass(frozen=True, eq=False)
class Table:
    columns: list[tuple[str, Floats]]
    """Each indicator's name, which is unique, and its scores."""
    options: ReadOptions = field(default_factory=ReadOptions)
    """The options that were given, with the encoding, sheet, signs and words that were found."""
    account: Sequence[str] = ()
    """Sentences on the format, the header, and the rows and columns that are not fitted."""
    notices: Sequence[Notice] = ()
    sheets: Sequence[str] = ()
    aligned: bool = True
    """Whether columns of equal length list the same raters in the same order."""


@dataclass(frozen=True, eq=False)
class Attempt:
    """The table, or else the error that stopped the reader, and the cells as far as understood."""

    outcome: Table | InputError
    preview: Preview | None = None


def read_table(data: bytes, options: ReadOptions) -> Table:
    """Read a table of scores from a file's bytes.

    Raises a `Question` if the table can be read in two ways, and an `InputError` if in none.

    >>> read_table(b"Cost,Care\\n80,72\\n85,78", ReadOptions()).columns
    [('Cost', array([80., 85.])), ('Care', array([72., 78.]))]
    """
    outcome = attempt_reading(data, options).outcome
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def attempt_reading(data: bytes, options: ReadOptions) -> Attempt:
    """Like `read_table`, but return any error, together with a preview of the table."""
    cells = structure = None
    try:
        grid, encoding = read_grid(data, options)
        cells = Cells(grid.rows, options.words)
        structure = find_structure(cells, options, grid)
        scores = Scores(cells, structure, options, grid.delimiter)
        read_units(scores)
        read_percentages(scores)
        read_intervals(scores)
        read_answers(scores)
        leave_out_bad_cells(scores)
        leave_out_skip_codes(scores)
    except InputError as error:
        doubts = error.places if isinstance(error, Question) else ()
        preview = make_preview(cells, structure, None, doubts) if cells and cells.raw.size else None
        return Attempt(error.with_traceback(None), preview)

    account = [grid.description, *describe(cells, structure)]
    if scores.decimal == "comma":
        account.append(_("A comma in a number is its decimal sign."))
    found = replace(
        options,
        encoding=encoding,
        sheet=grid.sheet,
        delimiter=grid.delimiter,
        decimal=scores.decimal,
        words=scores.words,
    )
    notices = [*scores.notices, *second_looks(cells, structure, options)]
    aligned = structure.group is None and not np.isnan(scores.values).any()
    table = Table(scores.by_indicator(), found, account, notices, grid.sheets, aligned)
    return Attempt(table, make_preview(cells, structure, scores.values))


def read_grid(data: bytes, options: ReadOptions) -> tuple[Grid, str | None]:
    """The file's cells, and its encoding if it is text."""
    check_size(data)
    if is_workbook(data):
        return read_workbook(data, options.sheet), None
    text, encoding = decode(data, options.encoding)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    grid = None if options.delimiter else read_markup(text) or read_code(text, options)
    return grid or read_delimited(text, options.delimiter, encoding), encoding
