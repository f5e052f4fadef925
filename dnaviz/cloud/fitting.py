"""The backward generator: from drops to the cloud that they came from."""

import numpy as np

from dnaviz.arrays import Floats

# A drop with μ above 0.9999 lies so near Ex that it says nothing about its own entropy.
LEAST_SURPRISE = -2 * np.log(0.9999)


def fit_with_certainties(x: Floats, surprise: Floats) -> tuple[Floats, Floats, Floats]:
    """Ex, En and He for each column of `x`, where each row's certainty is known.

    `surprise` is −2 ln μ. It stands in for μ, which underflows in many dimensions.
    """
    ex = x.mean(axis=0)
    telling = surprise >= LEAST_SURPRISE
    own_entropies = abs(x[telling] - ex) / np.sqrt(surprise[telling, None])
    return ex, _deviation(x), _deviation(own_entropies)


def _deviation(rows: Floats) -> Floats:
    return rows.std(axis=0, ddof=1) if len(rows) > 1 else np.zeros(rows.shape[1])
