"""Which part of the world is in view. A view holds still until it no longer fits."""

from dataclasses import replace

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.figures.terrain import Terrain
from dnaviz.problems import Box

CLOSEST = 5e-7
"""The smallest half-width of a window, as a share of the box: below it, rounding shows."""


def following(terrain: Terrain, points: Floats, best: Floats) -> Terrain:
    """A window on the best point and the bulk of the population; stragglers are left out."""
    whole = Terrain.whole(terrain.problem, terrain.axes).window
    center = whole.shares(terrain.places(best[None]))[0]
    distances = abs(whole.shares(terrain.places(points)) - center).max(axis=1)
    wanted = float(np.clip(3 * np.quantile(distances, 0.7), CLOSEST, 0.5))
    half = 0.5 / terrain.zoom
    if half / 3 < wanted < 3 * half and terrain.window.holds(terrain.places(best[None])):
        return terrain
    low = np.clip(center - wanted, 0, 1 - 2 * wanted)
    corners = whole.clip(whole.lower + whole.width * np.array([low, low + 2 * wanted]))
    return replace(terrain, window=Box(*corners))


def half_width_for(reach: float, current: float) -> float:
    """Half an axis for drops that reach this far.

    It zooms in only once the cloud has become a needle, so that the narrowing is seen.
    """
    if reach == 0 or current / 7 < reach <= 1.2 * current:
        return current
    power = 10 ** np.floor(np.log10(max(reach, 1e-300)))
    return float(next(power * k for k in (1, 2, 5, 10) if 1.2 * power * k >= reach))


def front_view(truth: Floats, archives: Floats) -> Floats:
    """The corners of a view of the true front, doubled until it holds most of the archives."""
    low, extent = truth.min(axis=0), np.ptp(truth, axis=0)
    needed = (np.quantile(archives, 0.8, axis=0) - low) / extent if len(archives) else np.ones(2)
    size = 1.3 * extent * 2 ** np.ceil(np.log2(np.maximum(needed / 1.3, 1)))
    return np.array([low - 0.06 * size, low + size])
