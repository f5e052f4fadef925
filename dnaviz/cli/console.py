"""Printing text and tables on any console, whatever its encoding, or as JSON."""

import codecs
import io
import sys
import unicodedata

import click

from dnaviz.arrays import Sheet, numeric_columns
from dnaviz.i18n import _, sheet_texts

SPELL_OUT = "dnaviz-spell-out"
"""The name of the codec error handler that replaces a character which the console lacks."""
ASCII_SPELLINGS = {
    **{"−": "-", "–": "-", "—": "-", "×": "x", "·": "*", "±": "+/-", "≈": "~", "…": "..."},
    **{"²": "^2", "³": "^3", "√": "sqrt", "∞": "inf", "≤": "<=", "≥": ">=", "≠": "!=", "→": "->"},
    **{"′": "'", "’": "'", "“": '"', "”": '"', "½": "1/2", "\N{NO-BREAK SPACE}": " "},
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """Write "≤" as "<=", "μ" as "mu", and any other missing character as its escape code."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    greek, _letter, name = unicodedata.name(character, "").partition(" LETTER ")
    if greek.startswith("GREEK") and name.isalpha():
        return name.title() if character.isupper() else name.lower(), error.start + 1
    return ASCII_SPELLINGS.get(character, ascii(character)[1:-1]), error.start + 1


codecs.register_error(SPELL_OUT, _spell_out)

json_option = click.option("--json", "as_json", is_flag=True, help=_("Print the result as JSON."))


def tolerate_missing_characters() -> None:
    """Keep all output, click's help too, from failing on a character that the console lacks.

    On Windows, piped output has the system's code page: GBK lacks "²", and cp1252 lacks "μ".
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELL_OUT)


def flag(name: str) -> str:
    """The command-line option for a setting: "skip_rows" gives "--skip-rows"."""
    return "--" + name.replace("_", "-")


def say(text: str, err: bool = False) -> None:
    """Print a line to standard output or, with `err`, to standard error."""
    click.echo(text, err=err)


def say_sheet(title: str, sheet: Sheet) -> None:
    """Print a table under its title, with text aligned left and numbers aligned right."""
    rows = [list(map(_as_printed, row)) for row in sheet_texts(sheet)]
    widths = [max(map(display_width, column)) for column in zip(*rows, strict=True)]
    numeric = numeric_columns(sheet)
    lines = ("  ".join(map(_padded, row, widths, numeric)).rstrip() for row in rows)
    say("\n".join([title, *lines, ""]))


def display_width(text: str) -> int:
    """The columns that `text` fills: two for a Chinese character, none for a combining accent."""
    return sum(
        2 if unicodedata.east_asian_width(character) in ("W", "F") else 1
        for character in text
        if unicodedata.category(character) not in ("Mn", "Me", "Cf")
    )


def _as_printed(text: str) -> str:
    """`text` with the characters that standard output lacks spelled out, which makes it wider."""
    encoding = sys.stdout.encoding or "utf-8"
    return text.encode(encoding, SPELL_OUT).decode(encoding)


def _padded(text: str, width: int, align_right: bool) -> str:
    padding = " " * (width - display_width(text))
    return padding + text if align_right else text + padding
