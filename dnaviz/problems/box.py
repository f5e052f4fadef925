"""The bounds of a problem's variables."""

import reprlib
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.random import Generator

from dnaviz.arrays import Floats, freeze
from dnaviz.inputs import InputError
from dnaviz.language import _, short

MAX_DIM = 10_000
MAX_BOUND = 1e100  # far below overflow, so that distances can be squared


@dataclass(frozen=True, eq=False)
class Box:
    """A lower and an upper bound for each variable. They may be equal."""

    lower: Floats
    upper: Floats

    def __post_init__(self) -> None:
        freeze(self.lower, self.upper)

    @classmethod
    def of(cls, bounds: Any) -> Self:
        """The box for a (low, high) pair a variable, or for a `scipy.optimize.Bounds`."""
        try:
            is_scipy = hasattr(bounds, "lb")
            pairs = np.column_stack([bounds.lb, bounds.ub]) if is_scipy else np.array(bounds, float)
        except (TypeError, ValueError, OverflowError):
            pairs = np.empty(0)
        if pairs.ndim != 2 or pairs.shape[1] != 2 or len(pairs) == 0:
            raise InputError(
                _(
                    "bounds must hold one (low, high) pair for each variable, such as "
                    "[(-5, 5), (0, 1)], not {value}."
                ).format(value=reprlib.repr(bounds))
            )
        if len(pairs) > MAX_DIM:
            raise InputError(
                _("A problem may have {limit:,} variables at most, not {dim:,}.").format(
                    limit=MAX_DIM, dim=len(pairs)
                )
            )
        for number, (low, high) in enumerate(pairs, start=1):
            if not -MAX_BOUND <= low <= high <= MAX_BOUND:
                raise InputError(
                    _(
                        "The bounds of variable {number} are ({low}, {high}). Give two finite "
                        "numbers within ±1e100, the lower one first."
                    ).format(number=number, low=short(low, 12), high=short(high, 12))
                )
        return cls(pairs[:, 0].astype(float), pairs[:, 1].astype(float))

    @property
    def dim(self) -> int:
        return len(self.lower)

    @cached_property
    def width(self) -> Floats:
        return self.upper - self.lower

    def holds(self, points: Floats) -> bool:
        return bool(np.all((self.lower <= points) & (points <= self.upper)))

    def clip(self, points: Floats) -> Floats:
        return np.minimum(np.maximum(points, self.lower), self.upper)

    def reflect(self, points: Floats) -> Floats:
        """Bring points back inside as mirrors at the walls would."""
        period = np.where(self.width > 0, 2 * self.width, 1.0)
        folded = self.upper - np.abs((points - self.lower) % period - self.width)
        inside = (self.lower <= points) & (points <= self.upper)
        return np.where(inside, points, self.clip(folded))

    def shares(self, points: Floats) -> Floats:
        """Where points lie, from 0 at the lower bound to 1 at the upper."""
        return (points - self.lower) / np.where(self.width > 0, self.width, 1.0)

    def sample(self, count: int, rng: Generator) -> Floats:
        """Uniform points. Every algorithm draws these first, so one seed gives all one start."""
        return self.clip(self.lower + self.width * rng.random((count, self.dim)))
