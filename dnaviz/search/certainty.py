"""How the fitness of two parents sets the certainty of their children in a cloud crossover."""

from typing import Any

from numpy.random import Generator

from dnaviz.arrays import Floats
from dnaviz.cloud import x_condition
from dnaviz.language import N_
from dnaviz.search.parameters import parameter

MOST_CERTAIN, LEAST_CERTAIN = 0.95, 0.2
# Below this, √(−2 ln μ) would throw a child arbitrarily far.
FAINTEST = 1e-12


def certainty_rule() -> Any:
    """Declare the choice of how a pair's fitness becomes the certainty of its children."""
    return parameter(
        "linear",
        N_("Certainty from"),
        N_("How the parents' fitness sets the certainty, and so the reach, of their children."),
        symbol="μ",
        choices={"linear": N_("a straight line"), "x-condition": N_("an X-condition cloud")},
    )


def certainty_of(
    lag: Floats, rule: str, rng: Generator, sharpness: float = 2.8, steadiness: float = 10
) -> Floats:
    """The certainty for pairs that lag behind the best by 0 to 1: fit pairs stay close to home."""
    if rule == "linear":
        return MOST_CERTAIN - (MOST_CERTAIN - LEAST_CERTAIN) * lag
    drops = x_condition(0, 1 / sharpness, 1 / sharpness / steadiness, lag, lag.shape, rng)
    return drops.certainty.clip(FAINTEST, MOST_CERTAIN)
