"""Two strands that exchange their tails."""

import numpy as np
from numpy.random import Generator

from dnaviz.arrays import Indices, Strands


def swap_tails(first: Strands, second: Strands, cuts: Indices) -> tuple[Strands, Strands]:
    """Row by row, exchange all from the cut on."""
    tail = np.arange(first.shape[1]) >= cuts[:, None]
    return np.where(tail, second, first), np.where(tail, first, second)


def matching_cuts(first: Strands, second: Strands, rng: Generator) -> Indices:
    """For each pair, a random place after which both have the same two bases; 0 if there is none.

    Those two bases are the sticky ends by which the halves rejoin, so neither may be at an end.
    """
    same = first == second
    sites = same[:, :-1] & same[:, 1:]
    sites[:, [0, -1]] = False
    return (sites * (1 + rng.random(sites.shape))).argmax(axis=1)
