"""An axis for a study's outcome, which may span many decades or be infinite."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from dnaviz.arrays import Floats
from dnaviz.figures.chart import Chart
from dnaviz.figures.optimize.landscape import round_numbers
from dnaviz.figures.theme import axis
from dnaviz.i18n import _, short
from dnaviz.studies.outcomes import ERROR, SUCCESS, BestValue, Outcome
from dnaviz.studies.trial import Trial

BEYOND = 0.14
"""How far past the finite values infinity is drawn, as a share of their extent."""
SQUEEZED = 0.01
"""Values within this share of an axis look alike."""


@dataclass(frozen=True)
class StudyChart:
    """A chart, with the run behind each point of each trace, so that a click can play it."""

    chart: Chart
    runs: Mapping[str, Sequence[Trial]] = field(default_factory=dict)


class OutcomeAxis:
    """Places outcomes on an axis. Logs are taken here, or Plotly would misplace a box's notch."""

    def __init__(self, outcome: Outcome, values: Iterable[float]) -> None:
        self.outcome = outcome
        scaled = self._scaled([*values, *((0, 1) if outcome is SUCCESS else ())])
        finite = scaled[np.isfinite(scaled)]
        low, high = (finite.min(), finite.max()) if len(finite) else (0, 1)
        pad = 0 if high > low else 0.5 * (1 if outcome.log else abs(low) or 1)
        self.low, self.high = float(low - pad), float(high + pad)
        self._infinite = np.unique(scaled[np.isinf(scaled)])
        self._has_finite = bool(len(finite))

    def _scaled(self, values: ArrayLike) -> Floats:
        values = np.asarray(values, float)
        return np.log10(values) if self.outcome.log else values

    def place(self, values: ArrayLike) -> Floats:
        room = BEYOND * (self.high - self.low)
        return self._scaled(values).clip(self.low - room, self.high + room)

    @property
    def extent(self) -> list[float]:
        ends = [self.low, self.high, *self.place(self._infinite)]
        return [float(min(ends)), float(max(ends))]

    def ticks(self) -> dict[str, Any]:
        if not self.outcome.log:
            marks = round_numbers(self.low, self.high)
        elif self.high - self.low > 2:
            marks = 10 ** round_numbers(self.low, self.high, least_step=1)
        elif self.high - self.low > 0.7:
            marks = np.outer(10.0 ** np.arange(self.low // 1, self.high), [1, 2, 5]).ravel()
            marks = marks[(10**self.low <= marks) & (marks <= 10**self.high)]
        else:
            marks = round_numbers(10**self.low, 10**self.high)
        marks = np.append(marks if self._has_finite else [], self._infinite)
        return {
            "tickvals": self.place(marks).tolist(),
            "ticktext": list(map(self.outcome.shown, marks)),
        }

    def shown(self, value: float) -> str:
        """A value as this axis counts it."""
        return self.outcome.shown(value)

    def title(self, name: str) -> str:
        """The axis's title, given the `name` of the values."""
        return name

    def axis(self, name: str) -> dict[str, Any]:
        low, high = self.extent
        margin = 0.05 * (high - low)
        return axis(self.title(name), range=[low - margin, high + margin], **self.ticks())


class GapAxis(OutcomeAxis):
    """Places best values by their distance from the best of them, on a log scale.

    It stands in for the error where the optimum is not known. Lower values are still drawn lower.
    """

    def __init__(self, outcome: Outcome, values: Floats, best: float) -> None:
        self._best, self._sign = best, outcome.sign
        gaps = self._gaps(values)
        floor = float(10 ** np.floor(np.log10(gaps[gaps > 0].min())))
        self._gap = replace(ERROR, floor=max(floor, np.finfo(float).tiny))
        super().__init__(outcome, values)
        self._ticks = OutcomeAxis(self._gap, self._gap.cleaned(gaps)).ticks()

    def _gaps(self, values: ArrayLike) -> Floats:
        return abs(np.asarray(values, float) - self._best)

    def _scaled(self, values: ArrayLike) -> Floats:
        return self._sign * np.log10(self._gap.cleaned(self._gaps(values)))

    def ticks(self) -> dict[str, Any]:
        return self._ticks | {"tickvals": [self._sign * at for at in self._ticks["tickvals"]]}

    def shown(self, value: float) -> str:
        return self._gap.shown(float(self._gaps(value)))

    def title(self, name: str) -> str:
        return _("Gap to {value}").format(value=short(self._best, 4))


def axis_for(outcome: Outcome, values: Iterable[float]) -> OutcomeAxis:
    """A `GapAxis` where a plain axis would squeeze most best values onto one line."""
    every = np.array([*values], float)
    finite = np.unique(every[np.isfinite(every)])
    if isinstance(outcome, BestValue) and len(finite) > 2:
        best = float(finite[0] if outcome.sign > 0 else finite[-1])
        gaps = abs(finite[finite != best] - best)
        if np.quantile(gaps, 1 / 3) < SQUEEZED * gaps.max():
            return GapAxis(outcome, every, best)
    return OutcomeAxis(outcome, every)


def band(x: ArrayLike, low: Floats, high: Floats, color: str, uid: str) -> dict[str, Any]:
    x = np.asarray(x, float)
    return {
        "type": "scatter",
        "uid": uid,
        "mode": "lines",
        "x": np.concatenate([x, x[::-1]]),
        "y": np.concatenate([low, high[::-1]]),
        "fill": "toself",
        "fillcolor": color,
        "line": {"width": 0},
        "hoverinfo": "skip",
        "showlegend": False,
    }


def hover_points(
    uid: str, x: ArrayLike, y: ArrayLike, hover: Sequence[str], **style: Any
) -> dict[str, Any]:
    """A scatter trace in which each point has its own hover text."""
    return {
        "type": "scatter",
        "uid": uid,
        "mode": "markers",
        "x": np.asarray(x, float),
        "y": np.asarray(y, float),
        "hovertext": list(hover),
        "hoverinfo": "text",
        "showlegend": "name" in style,
    } | style


def whiskers(values: Floats, low: Floats, high: Floats, color: str) -> dict[str, Any]:
    """A trace's `error_x` or `error_y`."""
    return {"array": high - values, "arrayminus": values - low, "color": color, "width": 4}


def rows_axis(names: Sequence[str], extra: float = 0) -> dict[str, Any]:
    """Named rows, from the top."""
    return {
        "tickvals": list(range(len(names))),
        "ticktext": list(names),
        "range": [len(names) - 0.4 + extra, -0.6],
        "fixedrange": True,
    }
