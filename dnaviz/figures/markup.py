"""Strands as colored letters."""

from collections.abc import Collection
from html import escape

from dnaviz.figures.theme import BASES


def strand_html(letters: str, marked: Collection[int] = ()) -> str:
    """One tile a base. Those at the `marked` places stand out."""
    tiles = (
        f'<{"mark" if place in marked else "b"} style="background:{BASES[letter]}">'
        f"{escape(letter)}</{'mark' if place in marked else 'b'}>"
        for place, letter in enumerate(letters)
    )
    return f'<span class="strand">{"".join(tiles)}</span>'
