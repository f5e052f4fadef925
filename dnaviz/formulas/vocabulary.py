"""The names that a formula may use."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Function:
    compute: Callable[..., Any]
    latex: str
    """With # where the arguments go."""
    arguments: int = 1


def _named(compute: Callable[..., Any], name: str, arguments: int = 1) -> Function:
    return Function(compute, rf"\operatorname{{{name}}}\left(#\right)", arguments)


_AS_IN_NUMPY = "sin cos tan arcsin arccos arctan sinh cosh tanh arcsinh arccosh arctanh sign round"

FUNCTIONS = {name: _named(getattr(np, name), name) for name in _AS_IN_NUMPY.split()} | {
    "cot": _named(lambda x: 1 / np.tan(x), "cot"),
    "sec": _named(lambda x: 1 / np.cos(x), "sec"),
    "csc": _named(lambda x: 1 / np.sin(x), "csc"),
    "exp": _named(np.exp, "exp"),
    "ln": _named(np.log, "ln"),
    "log2": Function(np.log2, r"\log_2\left(#\right)"),
    "log10": Function(np.log10, r"\log_{10}\left(#\right)"),
    "sqrt": Function(np.sqrt, r"\sqrt{#}"),
    "cbrt": Function(np.cbrt, r"\sqrt[3]{#}"),
    "square": Function(np.square, r"\left(#\right)^2"),
    "abs": Function(np.abs, r"\left|#\right|"),
    "floor": Function(np.floor, r"\left\lfloor #\right\rfloor"),
    "ceil": Function(np.ceil, r"\left\lceil #\right\rceil"),
    "pow": _named(np.power, "pow", 2),
    "mod": _named(np.mod, "mod", 2),
    "hypot": _named(np.hypot, "hypot", 2),
    "arctan2": _named(np.arctan2, "arctan2", 2),
    "min": _named(np.minimum, "min", 2),
    "max": _named(np.maximum, "max", 2),
}

REDUCTIONS = {
    "sum": Function(np.sum, r"\sum"),
    "prod": Function(np.prod, r"\prod"),
    "mean": Function(np.mean, r"\operatorname*{mean}"),
    "norm": Function(np.linalg.norm, r"\sum"),
    "min": Function(np.min, r"\min"),
    "max": Function(np.max, r"\max"),
}
"""These run over all variables; min and max do so when they have one argument."""

CONSTANTS = {"pi": np.pi, "e": np.e}
COUNTS = ("len", "length", "numel")
"""Of x, each gives n."""

SYNONYMS = {f"a{name[3:]}": name for name in FUNCTIONS if name.startswith("arc")} | {
    "log": "ln",
    "lg": "log10",
    "fabs": "abs",
    "absolute": "abs",
    "sgn": "sign",
    "power": "pow",
    "minimum": "min",
    "maximum": "max",
    "product": "prod",
    "d": "n",
    "dim": "n",
    "end": "n",
}
