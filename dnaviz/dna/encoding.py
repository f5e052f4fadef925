"""How a point is written as a strand: each variable is a run of digits, the first the largest."""

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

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
    """The letters, in the order of the numbers that a strand holds."""

    letters_a_digit: ClassVar[int] = 1

    @property
    def radix(self) -> int:
        return len(self.alphabet)

    @property
    def largest(self) -> int:
        """The integer that stands for the upper bound. A float holds it exactly up to 2⁵³."""
        return self.radix ** len(self._places) - 1

    @cached_property
    def precision(self) -> Floats:
        """The gap between neighboring values of each variable."""
        return (self.upper - self.lower) / self.largest

    def encode(self, points: Floats) -> Strands:
        """The strands of the nearest points that can be written."""
        digits = self._integers(points).astype(np.int64)[..., None] // self._places % self.radix
        count = len(self.lower) * len(self._places)
        return self.strands(digits.astype(np.uint8).reshape(len(points), count))

    def decode(self, strands: Strands) -> Floats:
        """The points that strands stand for."""
        digits = self.digits(strands).reshape(len(strands), len(self.lower), len(self._places))
        return self._points(digits @ self._places.astype(float))

    def snap(self, points: Floats) -> Floats:
        """`decode(encode(points))`, without spelling out the bases."""
        return self._points(self._integers(points))

    def digits(self, strands: Strands) -> Strands:
        """The digits that strands spell. Here each letter is one."""
        return strands

    def strands(self, digits: Strands) -> Strands:
        """Strands that spell these digits."""
        return digits

    def words(self, strand: Strands) -> list[str]:
        """One strand as text, a word for each variable."""
        words = strand.reshape(-1, self.length)
        return ["".join(self.alphabet[letter] for letter in word) for word in words]

    @cached_property
    def _places(self) -> np.ndarray:
        return self.radix ** np.arange(self.length // self.letters_a_digit, dtype=np.int64)[::-1]

    def _integers(self, points: Floats) -> Floats:
        gap = np.where(self.precision > 0, self.precision, np.inf)  # a fixed variable is always 0
        return np.rint((points - self.lower) / gap).clip(0, self.largest)

    def _points(self, integers: Floats) -> Floats:
        return np.minimum(self.lower + integers * self.precision, self.upper)
