"""Groups of individuals, before and after they are evaluated."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from dnaviz.arrays import Flags, Floats, Indices, Strands, freeze
from dnaviz.dna.encoding import Encoding


@dataclass(frozen=True, eq=False)
class Individuals:
    """Points, one a row, with their strands where an algorithm carries those along."""

    points: Floats
    strands: Strands | None = None

    def __post_init__(self) -> None:
        freeze(*vars(self).values())

    def __len__(self) -> int:
        return len(self.points)

    def take(self, rows: Indices | Flags | slice) -> Self:
        """Those in `rows`, in that order."""
        if isinstance(rows, slice) or rows.dtype == bool:
            return self._of(lambda _name, column: column[rows])
        return self._of(lambda _name, column: column.take(rows, 0))  # thrice as fast as [rows]

    def join(self, *others: Self) -> Self:
        """These, followed by the others."""
        return self._of(
            lambda name, column: np.concatenate([column, *[vars(other)[name] for other in others]])
        )

    def _of(self, change: Callable[[str, Any], Any]) -> Self:
        """A group of this kind, with every column changed. Its constructor takes longer."""
        group = object.__new__(type(self))
        columns = vars(group)
        for name, column in vars(self).items():
            if column is not None:
                column = change(name, column)
                column.setflags(write=False)
            columns[name] = column
        return group

    def spelled(self, encoding: Encoding) -> Strands:
        """Their strands: those that they carry, or else those that their points stand for."""
        return encoding.encode(self.points) if self.strands is None else self.strands


@dataclass(frozen=True, eq=False, kw_only=True)
class Population(Individuals):
    """Individuals that have been evaluated."""

    costs: Floats
    """Lower is better, and all are finite: (n,), or (n, objectives). See `Evaluator`."""

    @property
    def best(self) -> int:
        return int(self.costs.argmin())

    @property
    def worst(self) -> int:
        return int(self.costs.argmax())

    @property
    def best_point(self) -> Floats:
        return self.points[self.best]


def decoded(strands: Strands, encoding: Encoding) -> Individuals:
    """The individuals that have these strands."""
    return Individuals(encoding.decode(strands), strands)


def together(*groups: Individuals) -> Individuals:
    """Several groups as one that is yet to be evaluated."""
    return Individuals(groups[0].points, groups[0].strands).join(*groups[1:])
