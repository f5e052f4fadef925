"""En and He by maximum likelihood, with the unseen En′ of each drop integrated out."""

import numpy as np

from dnaviz.arrays import Floats

# Cells of |En′|, in units of the sample's SD. They are finer than any He that a sample can show.
EDGES = np.append(0, np.geomspace(0.003, 40, 600))
FINEST_HE = 0.01
MOST_VALUES = 600


def most_likely(offsets: Floats) -> tuple[float, float]:
    """En and He, for drops at these distances from Ex. They must not all be 0."""
    from scipy.optimize import minimize  # slow to import, and needed only here
    from scipy.special import ndtr

    unit = float(abs(offsets).max() * np.std(offsets / abs(offsets).max()))
    distances, counts = _grouped(abs(offsets) / unit)
    widths = (EDGES[:-1] + EDGES[1:]) / 2
    densities = np.exp(-0.5 * (distances[:, None] / widths) ** 2) / widths

    def cost(numbers: Floats) -> float:
        en, he = numbers
        cells = np.diff(ndtr((EDGES - en) / he) - ndtr((-EDGES - en) / he))  # En′ has either sign
        return -counts @ np.log(densities @ cells + 1e-300) / counts.sum()

    search = {"method": "Nelder-Mead", "bounds": [(0, 5), (FINEST_HE, 5)]}
    tries = [
        minimize(cost, start, options={"xatol": 1e-3, "fatol": 1e-8}, **search)
        for start in ([0.95, 0.25], [0.6, 0.7])
    ]
    en, he = min(tries, key=lambda result: result.fun).x
    return unit * en, unit * he if he > 2 * FINEST_HE else 0.0


def _grouped(distances: Floats) -> tuple[Floats, Floats]:
    """A large sample as the means and sizes of narrow groups."""
    if len(distances) <= MOST_VALUES:
        return distances, np.ones(len(distances))
    group = np.digitize(distances, EDGES)
    counts = np.bincount(group)
    sums: Floats = np.bincount(group, distances).astype(float)
    return sums[counts > 0] / counts[counts > 0], counts[counts > 0].astype(float)
