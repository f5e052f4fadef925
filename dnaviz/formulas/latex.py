"""A tree, typeset. Nothing of the typed text gets here but numbers and single letters."""

from dnaviz.formulas import tree
from dnaviz.formulas.tree import Node
from dnaviz.formulas.vocabulary import FUNCTIONS, REDUCTIONS


def latex(node: Node) -> str:
    match node:
        case tree.Number(number):
            mantissa, _e, exponent = f"{number:.15g}".partition("e")
            return rf"{mantissa} \times 10^{{{int(exponent)}}}" if exponent else mantissa
        case tree.Constant(name):
            return r"\pi" if name == "pi" else name
        case tree.Variable(index, letter):
            return letter or f"x_{{{index + 1 if index >= 0 else _moved('n', index + 1)}}}"
        case tree.Each(offset):
            return f"x_{{{_moved('i', offset)}}}"
        case tree.Terms(parts):
            signed = (f"{sign} {_within(part, tree.Terms)}" for sign, part in parts)
            return " ".join(signed).removeprefix("+ ")
        case tree.Factors(parts):
            return _factors(parts)
        case tree.Power(base, exponent):
            is_whole = isinstance(base, tree.Variable | tree.Each | tree.Constant | tree.Number)
            is_whole |= isinstance(base, tree.Call) and base.name == "abs"
            text = latex(base)
            text = text if is_whole and "^" not in text else _bracketed(text)
            return f"{text}^{{{latex(exponent)}}}"
        case tree.Call(name, arguments):
            return FUNCTIONS[name].latex.replace("#", ", ".join(map(latex, arguments)))
        case tree.Over("norm", body, skip, spare):
            squares = tree.Over("sum", tree.Power(body, tree.Number(2)), skip, spare)
            return latex(tree.Call("sqrt", (squares,)))
        case tree.Over(name, body, skip, spare):
            limits = f"_{{i={skip + 1}}}^{{{_moved('n', -spare)}}}"
            return f"{REDUCTIONS[name].latex}{limits} {_within(body, tree.Terms)}"


def _factors(parts: tuple[tuple[str, Node], ...]) -> str:
    """A fraction's top is all that stands before the stroke, so 1/2x shows as ½ times x."""
    text, alone = "", None
    for number, (sign, part) in enumerate(parts, start=1):
        if sign == "/":
            text, alone = rf"\frac{{{latex(alone) if alone else text}}}{{{latex(part)}}}", None
            continue
        # A sum in the midst of a product would seem to take in what follows it.
        enclosed = (tree.Terms, tree.Factors, *[tree.Over] * (number < len(parts)))
        piece = _within(part, *enclosed)
        gap = r" \cdot " if piece[0].isdigit() else r" \, "
        text, alone = (text + gap + piece, None) if text else (piece, part)
    return text


def _within(node: Node, *kinds: type) -> str:
    return _bracketed(latex(node)) if isinstance(node, kinds) else latex(node)


def _bracketed(text: str) -> str:
    return rf"\left({text}\right)"


def _moved(name: str, by: int) -> str:
    return f"{name}{by:+}" if by else name
