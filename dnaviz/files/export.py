"""Tables to take away. Text in them stays text: a spreadsheet must never run it as a formula."""

import csv
import io
from collections.abc import Mapping, Sequence

Sheet = Sequence[Sequence[str | float | None]]
"""Rows, of which the first is the header."""


def as_csv(sheet: Sheet) -> bytes:
    """With the mark by which Excel knows UTF-8."""
    file = io.StringIO()
    csv.writer(file).writerows([_defused(cell) for cell in row] for row in sheet)
    return file.getvalue().encode("utf-8-sig")


def as_xlsx(sheets: Mapping[str, Sheet]) -> bytes:
    from xlsxwriter import Workbook  # slow to import, and needed only for a download

    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        heading = book.add_format({"bold": True, "bottom": 1})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for down, row in enumerate(rows):
                for across, cell in enumerate(row):
                    write = sheet.write_string if isinstance(cell, str) else sheet.write
                    write(down, across, cell, None if down else heading)
            sheet.autofit(400)
    return file.getvalue()


def _defused(cell: str | float | None) -> str | float | None:
    is_formula = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if is_formula else cell
