"""What a formula is made of, once it has been read."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Number:
    value: float


@dataclass(frozen=True)
class Constant:
    name: str
    """pi or e; n, the number of variables; or i, which counts through a sum."""


@dataclass(frozen=True)
class Variable:
    index: int
    """From 0, or from the end if it is negative."""
    letter: str = ""
    """If it was written as a letter of its own."""


@dataclass(frozen=True)
class Each:
    """In a sum: variable number i + offset."""

    offset: int = 0
    fewer: int | None = None
    """For a slice: how many variables it leaves out."""


@dataclass(frozen=True)
class Terms:
    parts: tuple[tuple[str, "Node"], ...]
    """Each with its sign, + or -."""


@dataclass(frozen=True)
class Factors:
    parts: tuple[tuple[str, "Node"], ...]
    """Each with its sign, * or /. The first has *."""


@dataclass(frozen=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True)
class Call:
    name: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True)
class Over:
    """A sum, a product or the like, for i from 1 + skip to n − spare."""

    name: str
    body: "Node"
    skip: int
    spare: int


Node = Number | Constant | Variable | Each | Terms | Factors | Power | Call | Over
