"""How a point is written as a strand: each variable is a run of digits, the first the largest."""

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np

from dnaviz.arrays import Floats, Strands, compact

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

    @cached_property
    def largest(self) -> int:
        """The integer that stands for the upper bound. A float holds it exactly up to 2⁵³."""
        return self.radix ** len(self._places) - 1

    @cached_property
    def precision(self) -> Floats:
        """The gap between neighboring values of each variable."""
        return (self.upper - self.lower) / self.largest

    def encode(self, points: Floats) -> Strands:
        """The strands of the nearest points that can be written."""
        return self.strands(self._digits_of(points))

    def decode(self, strands: Strands) -> Floats:
        """The points that strands stand for."""
        digits = self.digits(strands).reshape(-1, len(self._places)).astype(float)
        integers = digits @ self._weights
        return self._points(integers.reshape(len(strands), len(self.lower)))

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

    @cached_property
    def _weights(self) -> Floats:
        return self._places.astype(float)

    @cached_property
    def _scale(self) -> tuple[Floats | float, ...]:
        gap = np.where(self.precision > 0, self.precision, np.inf)  # a fixed variable is always 0
        return tuple(map(compact, (self.lower, self.upper, self.precision, gap)))

    def _digits_of(self, points: Floats) -> Strands:
        integers = self._integers(points).astype(np.int64).ravel()
        if self.radix.bit_count() == 1:  # a shift is quicker than a division
            shifts = np.bitwise_count(self._places - 1).astype(np.int64)
            digits = (integers >> shifts[:, None]).astype(np.uint8) & self.radix - 1
        else:
            leading = np.array([integers // place for place in self._places])
            digits = (leading - leading // self.radix * self.radix).astype(np.uint8)
        return digits.T.reshape(len(points), len(self.lower) * len(self._places))

    def _integers(self, points: Floats) -> Floats:
        lower, _upper, _precision, gap = self._scale
        return np.minimum(np.maximum(np.rint((points - lower) / gap), 0.0), float(self.largest))

    def _points(self, integers: Floats) -> Floats:
        lower, upper, precision, _gap = self._scale
        return np.minimum(lower + integers * precision, upper)
