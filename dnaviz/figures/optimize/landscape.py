"""A problem's landscape, sampled through a window: what the surface and the map are drawn from."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.figures.theme import variable_name
from dnaviz.i18n import _
from dnaviz.problems import Box, Problem
from dnaviz.run.summary import TOLERANCE
from dnaviz.run.valley import valley_bottom

SAMPLES = 400_000
"""The most that a grid's number of points, times the number of variables, may be."""
GRID = 61
"""The lines along each axis of the 3D surface. Plotly doubles them, to its least of 120."""
COSTLY_GRID = 19
"""The lines along each axis where every value takes a simulation."""
TALLEST = 1e300
POLE = 30
"""A function with spikes both up and down, such as 1/x, is cut off where they are this many
times as tall as the rest."""


@dataclass(frozen=True, eq=False)
class Landscape:
    """The landscape along one or two `axes`, with every other variable held as in `through`."""

    problem: Problem
    axes: tuple[int, ...]
    window: Box
    """The part of those axes that is in view."""
    through: Floats
    log: bool = False

    @classmethod
    def whole(cls, problem: Problem, axes: tuple[int, ...], log: bool = False) -> "Landscape":
        window = Box(problem.lower[list(axes)], problem.upper[list(axes)])
        return cls(problem, axes, window, problem.lower + problem.box.width / 2, log)

    def sliced_through(self, point: Floats) -> "Landscape":
        return replace(self, through=point)

    @property
    def is_slice(self) -> bool:
        return self.problem.dim > len(self.axes)

    @property
    def zoom(self) -> float:
        return float(self.problem.box.width[self.axes[0]] / (self.window.width[0] or 1))

    @property
    def is_zoomed(self) -> bool:
        return self.zoom > 1.01

    @cached_property
    def optimum(self) -> Floats | None:
        """The optimum's place as one row, if it is known. A slice does not pass through it.

        Of several equally good places, it is the one in the window, if the grid shows one there.
        """
        problem = self.problem
        if problem.minimizer is None or problem.optimum is None or self.is_slice:
            return None
        if self.window.holds(known := self.places(problem.minimizer[None])) or problem.constraints:
            return known
        lines, values = self.grid
        lowest = np.unravel_index(
            np.nan_to_num(problem.sign * values, nan=np.inf).argmin(), values.shape
        )
        start = np.array([line[at] for line, at in zip(lines, lowest[::-1], strict=True)])
        bottom, cost = valley_bottom(problem, start)
        return bottom[None] if cost - problem.sign * problem.optimum <= TOLERANCE else known

    def places(self, points: Floats) -> Floats:
        """The coordinates of points along the axes."""
        return points.take(self.axes, axis=1)

    def values(self, places: Floats) -> Floats:
        """The landscape at those places, with NaN for a hole."""
        if len(places) == 0:
            return np.empty(0)
        values = self.problem(self._points(places))
        return np.where(np.isfinite(values), values.clip(-TALLEST, TALLEST), np.nan)

    def _points(self, places: Floats) -> Floats:
        points = np.full((len(places), len(self.through)), self.through)
        points[:, list(self.axes)] = places
        return points

    @cached_property
    def breach(self) -> Floats:
        """For each point of the grid, the largest value of a constraint. Above 0 is forbidden.

        An equality allows only a line, which is widened here to the width of the grid's cells.
        """
        lines, values = self.grid
        if not self.problem.constraints:
            return np.full(values.shape, -1.0)
        places = np.column_stack([coordinate.ravel() for coordinate in np.meshgrid(*lines)])
        each = self.problem.constraint_values(self._points(places)).clip(-1e30, 1e30)
        each = each.T.reshape(-1, *values.shape)
        for row in np.flatnonzero(self.problem.constraints.equalities):
            steps = [
                np.diff(each[row], axis=axis, **{side: each[row].take([edge], axis)})
                for axis in range(values.ndim)
                for side, edge in (("prepend", 0), ("append", -1))
            ]
            each[row] -= np.abs(steps).max(axis=0)  # the largest step to a neighbor
        return each.max(axis=0)

    def sample(self, count: int) -> tuple[list[Floats], Floats]:
        """Grid lines along each axis, and the values where they cross, a row for each y."""
        lines = list(np.linspace(self.window.lower, self.window.upper, count, axis=1))
        cells = self.window.width / (count - 1)
        minimizer = self.problem.minimizer
        deepest = None if minimizer is None else minimizer[list(self.axes)]
        if deepest is not None:
            # A basin can be narrower than the grid, so the nearest line goes right through it.
            for line, place in zip(lines, deepest, strict=True):
                if line[1] < place < line[-2]:
                    line[abs(line - place).argmin()] = place
        mesh = np.meshgrid(*lines)
        places = np.column_stack([coordinate.ravel() for coordinate in mesh])
        values = self.values(places)
        if (
            len(self.axes) == 2
            and not self.problem.is_costly
            and self._too_fine(places, values, cells)
        ):
            # Even samples of finer ripples would show large pits that are not there. Uneven ones
            # show rough ground, which is true.
            nudges = np.random.default_rng(0).uniform(-0.5, 0.5, places.shape) * cells
            nudges[(places == deepest).all(axis=1)] = 0
            values = self.values(self.window.clip(places + nudges))
        return lines, values.reshape(mesh[0].shape)

    def _too_fine(self, places: Floats, values: Floats, cells: Floats) -> bool:
        """Whether the ground halfway between neighbors is often far from what they suggest."""
        rows = np.arange(0, len(places) - 1, 23)
        halfway = self.values(self.window.clip(places[rows] + [cells[0] / 2, 0]))
        misfit = np.nan_to_num(abs(halfway - (values[rows] + values[rows + 1]) / 2))
        return bool(np.quantile(misfit, 0.8) > 0.035 * np.ptp(np.nan_to_num(values)))

    @property
    def is_steep(self) -> bool:
        """Whether walls take so much of the height that most of the ground would look level."""
        costs = self.problem.sign * self._finite
        return bool(np.median(costs) - costs.min() < 0.04 * np.ptp(costs))

    @cached_property
    def grid(self) -> tuple[list[Floats], Floats]:
        if self.problem.is_costly:
            return self.sample(COSTLY_GRID)
        affordable = int(np.sqrt(SAMPLES / self.problem.dim))
        return self.sample(801 if len(self.axes) == 1 else min(GRID, affordable))

    @property
    def axis_titles(self) -> list[str]:
        if self.problem.variables:
            return [self.problem.variables[at].label for at in self.axes]
        return [variable_name(at, self.problem.dim, self.problem.letters) for at in self.axes]

    @property
    def height_title(self) -> str:
        if not self.log:
            return self.problem.goals[0].label if self.problem.goals else _("Value")
        if self._lowest is not None:
            return _("Error")
        return _("Below the highest") if self.problem.maximize else _("Above the lowest")

    def heights(self, values: Floats) -> Floats:
        """Values on the height scale: 0 at the bottom of the view and 1 at its top."""
        bottom, top = self._extent
        return ((self._scaled(values) - bottom) / (top - bottom)).clip(0, 1)

    def height_ticks(self) -> tuple[Floats, Floats]:
        """Heights for the ticks, and the numbers that they stand for."""
        bottom, top = self._extent
        ticks = round_numbers(bottom, top, least_step=1 if self.log and top - bottom > 2 else 0)
        numbers = 10 ** np.minimum(self.problem.sign * ticks, 308) if self.log else ticks
        return (ticks - bottom) / (top - bottom), numbers

    def _scaled(self, values: Floats) -> Floats:
        if not self.log:
            return values
        base, floor = self._log_base
        return self.problem.sign * np.log10(np.maximum(self.problem.sign * values - base, floor))

    @property
    def _lowest(self) -> float | None:
        """The lowest ground, if it is known. A forbidden region goes below the optimum."""
        return None if self.problem.constraints else self.problem.optimum

    @cached_property
    def _finite(self) -> Floats:
        values = self.grid[1]
        values = np.zeros(1) if np.isnan(values).all() else values[~np.isnan(values)]
        if self.problem.optimum is None:
            low, high = np.quantile(values, [0.03, 0.97])
            far = POLE * (high - low)
            if far and values.min() < low - far and values.max() > high + far:
                return values.clip(low, high)
        return values

    @cached_property
    def _log_base(self) -> tuple[float, float]:
        """What the log is measured from, and its floor, which keeps one pit from taking it all."""
        costs = self.problem.sign * self._finite
        base = costs.min() if self._lowest is None else self._lowest
        gaps = costs - base
        floor = min(np.quantile(gaps, 0.002), gaps.max() / 1000)
        return base, max(floor, 1e-15 * abs(base), 1e-15 * gaps.max(), 1e-300)

    @cached_property
    def _extent(self) -> tuple[float, float]:
        scaled = self._scaled(self._finite)
        bottom, top = scaled.min(), scaled.max()
        return bottom, top if top - bottom > 1e-300 else bottom + max(1, abs(bottom))


def round_numbers(low: float, high: float, least_step: float = 0) -> Floats:
    """Two to five round numbers from `low` to `high`, for an axis whose ticks are set by hand."""
    rough = (high - low) / 4.5 if high - low > 1e-300 else 1.0
    power = 10 ** np.floor(np.log10(rough))
    step = max(least_step, next(power * k for k in (1, 2, 5, 10) if power * k >= rough))
    return np.arange(np.ceil(low / step), np.floor(high / step) + 1) * step
