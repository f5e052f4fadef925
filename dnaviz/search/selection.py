"""Operators that choose among individuals."""

import numpy as np
from numpy.random import Generator

from dnaviz.arrays import Floats, Indices
from dnaviz.search.population import Population
from dnaviz.search.records import Step, chosen


def winners(scores: Floats, count: int, rng: Generator, size: int = 2) -> Indices:
    """The rows that win `count` tournaments of `size` random entrants. The lowest score wins."""
    entrants = rng.integers(len(scores), size=(count, size))
    return entrants[np.arange(count), scores[entrants].argmin(axis=1)]


def duels(population: Population, scores: Floats, rng: Generator) -> Step[Population]:
    """Each individual meets one random other, and the one with the lower score is copied."""
    count = len(population)
    own = np.arange(count)
    other = (own + rng.integers(1, count, count)) % count
    return chosen(population, np.where(scores[other] < scores, other, own))


def random_pairs(count: int, rate: float, rng: Generator) -> tuple[Indices, Indices]:
    """Disjoint random pairs of rows, of which each takes part with probability `rate`."""
    pairs = rng.permutation(count)[: count - count % 2].reshape(-1, 2)
    pairs = pairs[rng.random(len(pairs)) < rate]
    return pairs[:, 0], pairs[:, 1]


def mates_of(count: int, first: Indices, second: Indices) -> Indices:
    """For every row, the other row of its pair, or itself if it has none."""
    mates = np.arange(count)
    mates[first], mates[second] = second, first
    return mates


def keep_elite(children: Population, elders: Population) -> Step[Population]:
    """The best of the elders replaces the worst child."""
    rows = np.arange(len(children))
    rows[children.worst] = len(children) + elders.best
    return chosen(children.join(elders), rows)


def keep_better(challengers: Population, holders: Population) -> Step[Population]:
    """Row by row, the challenger takes the place only if it is strictly better."""
    rows = np.arange(len(holders))
    wins = challengers.costs < holders.costs
    return chosen(challengers.join(holders), np.where(wins, rows, len(rows) + rows))
