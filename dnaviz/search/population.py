"""Groups of individuals, before and after they are evaluated."""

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
        columns: dict[str, Any] = {
            name: column[rows] for name, column in vars(self).items() if column is not None
        }
        return type(self)(**columns)

    def join(self, *others: Self) -> Self:
        """These, followed by the others."""
        columns: dict[str, Any] = {
            name: np.concatenate([column, *(getattr(other, name) for other in others)])
            for name, column in vars(self).items()
            if column is not None
        }
        return type(self)(**columns)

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
    first, *others = (Individuals(group.points, group.strands) for group in groups)
    return first.join(*others)
