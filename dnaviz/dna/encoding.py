"""How a point is written as a strand: each variable is a run of digits, the first the largest."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from dnaviz.arrays import Floats, Strands

DNA = "AGCT"
RNA = "AUGC"
BITS = "01"


@dataclass(frozen=True, eq=False)
class Encoding:
    """x = lower + (upper − lower) · integer / largest integer, in the base of the alphabet."""

    lower: Floats
    upper: Floats
    length: int
    """Letters for each variable."""
    alphabet: str = DNA
    """The letter of each digit, from 0."""

    @property
    def largest(self) -> int:
        """The integer that stands for the upper bound."""
        return len(self.alphabet) ** self.length - 1

    @cached_property
    def precision(self) -> Floats:
        """The gap between neighboring values of each variable."""
        return (self.upper - self.lower) / self.largest

    def encode(self, points: Floats) -> Strands:
        """The strands of the nearest points that can be written."""
        return self._spell(self._integers(points))

    def decode(self, strands: Strands) -> Floats:
        """The points that strands stand for."""
        return self._points(self._read(strands))

    def snap(self, points: Floats) -> Floats:
        """`decode(encode(points))`, without spelling out the bases."""
        return self._points(self._integers(points))

    def words(self, strand: Strands) -> list[str]:
        """One strand as text, a word for each variable."""
        return [
            "".join(self.alphabet[digit] for digit in word)
            for word in strand.reshape(-1, self.length)
        ]

    def _spell(self, integers: Floats) -> Strands:
        digits = digits_of(integers, len(self.alphabet), self.length)
        return digits.reshape(len(integers), len(self.lower) * self.length)

    def _read(self, strands: Strands) -> Floats:
        digits = strands.reshape(len(strands), len(self.lower), self.length)
        return integers_of(digits, len(self.alphabet))

    def _integers(self, points: Floats) -> Floats:
        gap = np.where(self.precision > 0, self.precision, np.inf)  # a fixed variable is always 0
        return np.rint((points - self.lower) / gap).clip(0, self.largest)

    def _points(self, integers: Floats) -> Floats:
        return np.minimum(self.lower + integers * self.precision, self.upper)


def digits_of(integers: Floats, radix: int, count: int) -> Strands:
    """Each integer's digits along a new last axis, the largest first."""
    places = radix ** np.arange(count - 1, -1, -1, dtype=np.int64)
    return (integers.astype(np.int64)[..., None] // places % radix).astype(np.uint8)


def integers_of(digits: Strands, radix: int) -> Floats:
    """The reverse of `digits_of`. A float holds them exactly up to 2⁵³."""
    return digits @ float(radix) ** np.arange(digits.shape[-1] - 1, -1, -1)
