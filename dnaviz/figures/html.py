"""Pieces of HTML for cards. All text that goes in is escaped."""

from collections.abc import Iterable
from html import escape

from dnaviz.arrays import Sheet, numeric_columns
from dnaviz.figures.theme import BASES
from dnaviz.i18n import sheet_texts


def paragraphs(*texts: str) -> str:
    return "".join(f"<p>{escape(text)}</p>" for text in texts)


def folded(title: str, html: str, is_open: bool) -> str:
    """`html` under a title that shows or hides it."""
    return f"<details{' open' * is_open}><summary>{escape(title)}</summary>{html}</details>"


def table(rows: Iterable[tuple[str, str, str]]) -> str:
    """Each row is a heading, a value, and a strand from `strand_html`."""
    cells = (
        (f"<tr><th>{escape(head)}</th>" if head else "<tr><td></td>")
        + f"<td>{escape(value)}</td><td>{strand}</td></tr>"
        for head, value, strand in rows
    )
    return f'<table class="strands">{"".join(cells)}</table>'


def sheet_html(sheet: Sheet) -> str:
    kinds = [' class="number"' * numeric for numeric in numeric_columns(sheet)]
    head, *body = (
        "".join(
            f"<{tag}{kind}>{escape(cell)}</{tag}>" for kind, cell in zip(kinds, row, strict=True)
        )
        for tag, row in zip(["th"] + ["td"] * len(sheet), sheet_texts(sheet), strict=False)
    )
    rows = "".join(f"<tr>{row}</tr>" for row in body)
    return f'<div class="sheet"><table><thead><tr>{head}</tr></thead>{rows}</table></div>'


def strand_html(letters: str, differing_from: str | None = None) -> str:
    """One tile a base. A space is a gap and `|` a cut. What differs from the other is marked."""
    tiles = []
    for letter, other in zip(letters, differing_from or letters, strict=True):
        tag = "b" if letter == other else "mark"
        if letter in BASES:
            tiles.append(f'<{tag} style="background:{BASES[letter]}">{letter}</{tag}>')
        else:
            tiles.append('<i class="cut">✂</i>' if letter == "|" else "<i></i>")
    return f'<span class="strand">{"".join(tiles)}</span>'
