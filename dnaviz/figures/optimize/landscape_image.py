"""A landscape as an image. A contour trace would be redrawn with every frame; an image is not."""

from functools import cache, lru_cache

import numpy as np

from dnaviz.arrays import Flags, Floats, Indices
from dnaviz.figures.optimize.landscape import TALLEST, Landscape
from dnaviz.figures.png import png_address
from dnaviz.figures.theme import FORBIDDEN_COLORS, GOLD, LANDSCAPE_COLORS
from dnaviz.problems import Problem
from dnaviz.problems.fronts import from_a_corner

BANDS = 14
MAP_PIXELS = 420
THUMBNAIL_PIXELS = 88
FORBIDDEN_BANDS = 2 * BANDS
WHITE, MARK, HOLE = range(4 * BANDS, 4 * BANDS + 3)

Corner = tuple[int, int]
"""(0, 0) is the lower left corner, and (1, 1) the upper right."""


def contour_picture(landscape: Landscape, overview_at: Corner | None = None) -> str:
    """Bands of equal height with lines between them, as a data URI.

    `overview_at` is the corner for a small picture of the whole box, with the window marked.
    """
    if landscape.is_slice or landscape.zoom > 1:  # these change during a run, so they must be cheap
        lines, coarse = landscape.grid
        heights = _resampled(landscape.heights(coarse).astype(np.float32), lines)
    else:
        heights = landscape.heights(landscape.sample(MAP_PIXELS)[1])
    band = _bands(heights)
    indices = band + np.uint8(BANDS) * _edges(band)
    indices[np.isnan(heights)] = HOLE
    if landscape.problem.constraints:
        forbidden = _resampled(landscape.breach, landscape.grid[0]) > 0
        stripes = np.add(*np.indices(band.shape)) % 12 < 2
        indices = np.where(forbidden, FORBIDDEN_BANDS + band + BANDS * stripes, indices)
        indices[_edges(forbidden)] = WHITE
    if overview_at:
        left, bottom = (MAP_PIXELS - THUMBNAIL_PIXELS) * np.array(overview_at)
        corner = np.s_[bottom : bottom + THUMBNAIL_PIXELS, left : left + THUMBNAIL_PIXELS]
        indices[corner] = _overview(landscape)
    return _picture(indices)


def thumbnail(problem: Problem) -> str:
    """A small picture of a problem: its landscape, its curve, or the values of its two goals."""
    if problem.front is not None:
        return _sketch(problem.front if problem.objectives == 2 else from_a_corner(problem.front))
    if problem.objectives > 1:
        return _sketch(problem(problem.box.sample(600, np.random.default_rng(0))), dot=2)
    if problem.dim == 1:
        lines, shade = _shades(problem, 2000)
        return _sketch(np.column_stack([lines[0], shade]))
    return _picture(_small_map(problem))


def _overview(landscape: Landscape) -> Indices:
    """The whole box in a white frame, with a gold one around the window."""
    window, indices = landscape.window, _small_map(landscape.problem).copy()
    low, high = landscape.problem.box.shares(np.array([window.lower, window.upper]))
    middle, half = (low + high) / 2, np.maximum((high - low) / 2, 0.05)  # or it would vanish
    for shares, color in (([[0, 0], [1, 1]], WHITE), ([middle - half, middle + half], MARK)):
        (left, bottom), (right, top) = (np.clip(shares, 0, 1) * THUMBNAIL_PIXELS).astype(int)
        framed = indices[bottom:top, left:right]
        framed[:2] = framed[-2:] = framed[:, :2] = framed[:, -2:] = color
    return indices


@lru_cache(maxsize=8)
def _small_map(problem: Problem) -> Indices:
    shade = _shades(problem, THUMBNAIL_PIXELS)[1]
    indices = np.where(np.isnan(shade), HOLE, _bands(shade))
    if problem.constraints and problem.dim == 2:
        whole = Landscape.whole(problem, (0, 1))
        forbidden = _resampled(whole.breach, whole.grid[0], THUMBNAIL_PIXELS) > 0
        indices = np.where(forbidden, FORBIDDEN_BANDS + _bands(shade), indices)
    return indices


def _shades(problem: Problem, count: int) -> tuple[list[Floats], Floats]:
    """Half height and half rank, so that steep walls do not wash out the floor."""
    landscape = Landscape.whole(problem, (0, 1)[: problem.dim])
    lines, values = landscape.grid if problem.is_costly else landscape.sample(count)
    if problem.is_costly:
        values = _resampled(values, lines, count)
    ranks = np.searchsorted(np.sort(values, axis=None), values) / values.size
    return lines, (landscape.heights(values) + ranks) / 2


def _resampled(heights: Floats, lines: list[Floats], count: int = MAP_PIXELS) -> Floats:
    """A grid made finer, by straight lines between its values, first along x and then along y."""
    for line in lines:
        place = np.interp(np.linspace(line[0], line[-1], count), line, np.arange(len(line)))
        left = np.minimum(place.astype(int), len(line) - 2)
        rows = np.ascontiguousarray(heights.T)  # whole rows are the quickest to pick
        heights = np.diff(rows, axis=0)[left]
        heights *= (place - left).astype(rows.dtype)[:, None]
        heights += rows[left]
    return heights


def _bands(heights: Floats) -> Indices:
    """As single bytes, which are quicker than whole numbers. NaN is in the lowest band."""
    return np.fmax(np.minimum(heights * BANDS, BANDS - 1), 0).astype(np.uint8)


def _edges(levels: Indices | Flags) -> Flags:
    """The pixels whose neighbor above or to the right has another level."""
    edges = np.zeros(levels.shape, bool)
    edges[:-1] = levels[:-1] != levels[1:]
    edges[:, :-1] |= levels[:, :-1] != levels[:, 1:]
    return edges


@cache
def _palette() -> bytes:
    """The bands and their darker lines, the same for forbidden ground, `WHITE`, `MARK`, `HOLE`."""
    parts = []
    for colors in (LANDSCAPE_COLORS, FORBIDDEN_COLORS):
        stops = np.array([_rgb(color) for color in colors])
        at = np.linspace(0, len(stops) - 1, BANDS)
        ramp = np.column_stack([np.interp(at, np.arange(len(stops)), part) for part in stops.T])
        parts += [ramp, 0.86 * ramp]
    plain = np.array([_rgb(color) for color in ("#FFFFFF", GOLD, "#000000")])
    return np.concatenate([*parts, plain]).astype(np.uint8).tobytes()


def _rgb(color: str) -> list[int]:
    """From a color such as "#FFD43B"."""
    return list(bytes.fromhex(color[1:]))


def _picture(indices: Indices) -> str:
    return png_address(indices, _palette(), transparent=HOLE)


def _sketch(points: Floats, dot: int = 4) -> str:
    """Gold dots on a dark ground. They are drawn at twice the size, for smooth edges."""
    size = 2 * THUMBNAIL_PIXELS
    points = points[(abs(points) < TALLEST).all(axis=1)]
    low, high = points.min(axis=0, initial=TALLEST), points.max(axis=0, initial=-TALLEST)
    shares = (points - low) / np.where(high > low, high - low, 1)
    centers = ((0.14 + 0.72 * shares) * size).round().astype(int)
    square = np.indices((2 * dot + 1, 2 * dot + 1)).reshape(2, -1).T - dot
    x, y = (centers[:, None] + square[np.hypot(*square.T) < dot + 0.5]).T
    inked = np.zeros((size, size), bool)
    inked[y, x] = True
    quarters = inked.reshape(THUMBNAIL_PIXELS, 2, THUMBNAIL_PIXELS, 2).sum(axis=(1, 3))
    shades = np.linspace(_rgb(LANDSCAPE_COLORS[0]), _rgb(GOLD), 5)
    return png_address(quarters, shades.astype(np.uint8).tobytes())
