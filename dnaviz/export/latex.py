"""Writing tables as LaTeX."""

import math
import re
import unicodedata
from collections.abc import Mapping

from dnaviz.arrays import Sheet, numeric_columns
from dnaviz.i18n import sheet_texts

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
_MATH = {
    **{
        letter: f"\\{name}"
        for letter, name in zip("αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", _GREEK.split(), strict=True)
    },
    **{sign: f"_{plain}" for sign, plain in zip("₀₁₂₃₄₅₆₇₈₉ᵢⱼₙ", "0123456789ijn", strict=True)},
    **{sign: f"^{plain}" for sign, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ", "0123456789-+n", strict=True)},
    **{sign: sign for sign in "<>|"},
    "−": "-",
    "′": "'",
    "·": r"\cdot",
    "×": r"\times",
    "÷": r"\div",
    "±": r"\pm",
    "√": r"\surd",
    "∞": r"\infty",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "≈": r"\approx",
    "∈": r"\in",
    "∑": r"\sum",
    "∏": r"\prod",
    "→": r"\to",
    "↑": r"\uparrow",
    "↓": r"\downarrow",
}
_ESCAPES = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    **{sign: f"${command}$" for sign, command in _MATH.items()},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "[": "{[}",
    "*": "{*}",
    "–": "--",
    "—": "---",
    "…": r"\dots{}",
    "“": "``",
    "”": "''",
    "’": "'",
}
_CHINESE = "% This file has Chinese text. Compile it with XeLaTeX and \\usepackage{ctex}."
_OTHER = "% Compile this file with XeLaTeX, \\usepackage{fontspec} and a font that has: "


def as_latex(sheets: Mapping[str, Sheet]) -> bytes:
    """A table for each sheet. If its text needs a package, a comment at the top names it."""
    lines = []
    for title, sheet in sheets.items():
        columns = "".join("r" if numeric else "l" for numeric in numeric_columns(sheet))
        rows = zip(sheet, sheet_texts(sheet), strict=True)
        head, *body = (" & ".join(map(_typeset, row, texts)) + r" \\" for row, texts in rows)
        lines += [r"\begin{table}", r"\centering\small", rf"\caption{{{_escaped(title)}}}"]
        lines += [rf"\begin{{tabular}}{{{columns}}}", r"\hline", head, r"\hline", *body, r"\hline"]
        lines += [r"\end{tabular}", r"\end{table}", ""]
    return "\n".join([*_requirements("".join(lines)), *lines]).encode()


def _requirements(text: str) -> list[str]:
    """Comments on what is needed for the characters that plain LaTeX cannot set."""
    foreign = {
        sign for sign in text if not sign.isascii() and not re.match("[À-ÏÑ-Ýß-ïñ-ýÿ°]", sign)
    }
    chinese = {sign for sign in foreign if unicodedata.east_asian_width(sign) in "WF"}
    others = " ".join(sorted(foreign - chinese))
    return [_CHINESE] * bool(chinese) + [_OTHER + others] * bool(others)


def _escaped(text: str) -> str:
    return "".join(_ESCAPES.get(letter, letter) for letter in " ".join(text.split()))


def _typeset(cell: str | float | None, text: str) -> str:
    if isinstance(cell, str) or cell is None or not math.isfinite(cell):
        return _escaped(text)
    return "${}$".format(re.sub("e(.*)", r" \\times 10^{\1}", text.replace(",", "{,}")))
