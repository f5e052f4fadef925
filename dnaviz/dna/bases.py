"""Operators that change single bases."""

import numpy as np
from numpy.random import Generator

from dnaviz.arrays import Floats, Strands


def mutate_bases(strands: Strands, rate: float | Floats, rng: Generator) -> Strands:
    """Change each base with probability `rate`, by reversal, transition or exchange.

    On a base's two bits those are XOR with 1, 2 and 3, so each other base is equally likely.
    """
    hit = rng.random(strands.shape) < rate
    mutated = strands.copy()
    mutated[hit] ^= rng.integers(1, 4, hit.sum(), dtype=np.uint8)
    return mutated
