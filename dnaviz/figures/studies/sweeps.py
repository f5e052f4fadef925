"""An outcome across one parameter, as a curve, or across two, as a heat map."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.figures.chart import Chart, joined, plain
from dnaviz.figures.studies.outcome_axis import StudyChart, axis_for, band, hover_points
from dnaviz.figures.theme import (
    BETTER,
    GOLD,
    LANDSCAPE_COLORS,
    NEUTRAL,
    OUTLINE,
    axis,
    colorscale,
    translucent,
)
from dnaviz.i18n import _
from dnaviz.search.parameters import Value
from dnaviz.studies.endings import NAMES, ending_shares
from dnaviz.studies.outcomes import EFFORT, SUCCESS, Outcome
from dnaviz.studies.parameter_ranges import ParameterRange
from dnaviz.studies.sensitivity import Point
from dnaviz.studies.study import Results, found
from dnaviz.studies.sweep import Cell, Sweep

BEST_OUTLINE = "#14C9A1"
ADVICE = "#D6459B"
TALL = {"yref": "paper", "y0": 0, "y1": 1, "layer": "below", "showlegend": True}


def summed_up(outcome: Outcome, setting: str, point: Point) -> str:
    value, low, high = map(outcome.shown, vars(point.estimate).values())
    return _("{setting}<br>{summary}: {value} ({low} to {high}), of {runs} runs").format(
        setting=setting,
        summary=_(outcome.summary),
        value=value,
        low=low,
        high=high,
        runs=len(point.trials),
    )


def described(study: Sweep, results: Results, cell: Cell, point: Point) -> str:
    """The hover text of a setting: its outcome, and how its runs ended."""
    shares = ending_shares(study.runs_of(results, [cell]))
    endings = [f"{_(NAMES[ending])} {share:.0%}" for ending, share in shares.items() if share]
    lines = summed_up(study.outcome, plain(study.stated(cell), 80), point), " · ".join(endings)
    return "<br>".join(filter(None, lines))


def estimates_of(points: Mapping[Cell, Point]) -> Floats:
    """A row for each point: its value, and the ends of its interval."""
    return np.reshape([list(vars(point.estimate).values()) for point in points.values()], (-1, 3))


def sweep_chart(study: Sweep, results: Results) -> StudyChart:
    (varied,), (steps,), outcome = study.ranges, study.axes, study.outcome
    points, color = study.points(results), study.variant.algorithm.color
    x = along(varied, steps, [value for (value,) in points])
    estimates = estimates_of(points)
    each = [] if outcome in (SUCCESS, EFFORT) else [p.trials for p in points.values()]
    runs = [trial for trials in each for trial in trials]
    values = outcome.values(found(results, runs))
    outcome_axis = axis_for(outcome, [*estimates.ravel(), *values])
    middle, low, high = outcome_axis.place(estimates).T

    seeds = [
        _("Seed {seed}: {value}").format(seed=trial.seed, value=outcome.shown(value))
        for trial, value in zip(runs, values, strict=True)
    ]
    dots = {"color": color, "size": 5, "opacity": 0.35}
    hover = [described(study, results, cell, point) for cell, point in points.items()]
    line = {"mode": "lines+markers", "line": {"color": color, "width": 3}, "marker": {"size": 11}}
    traces = [
        band(x, low, high, translucent(color, 0.2), "band"),
        hover_points(
            "runs",
            np.repeat(x[: len(each)], [len(one) for one in each]),
            outcome_axis.place(values),
            seeds,
            marker=dots,
        ),
        hover_points("typical", x, middle, hover, name=_(outcome.summary), **line),
    ]
    layout = {
        "xaxis": steps_axis(varied, steps, along(varied, steps, steps)),
        "yaxis": outcome_axis.axis(_(outcome.name)),
        "shapes": [
            *best_range_shapes(study, study.best_cells(results)),
            default_line(varied, steps),
            *_advice_bar(varied, steps),
        ],
        "margin": {"l": 70},
        "legend": {"font": {"size": 11}, "tracegroupgap": 0},
    }
    title = _("{outcome} across {name}").format(outcome=_(outcome.name), name=varied.declared.title)
    note = _("Lower is better.") if outcome.sign > 0 else _("Higher is better.")
    note += " " + _("The band is the 95% interval.")
    if runs:
        note += " " + _("Each small dot is one run.")
    hint = _("Click a point to play that run.")
    figure = {"data": traces, "layout": layout}
    chart = Chart("sweep", title, title, figure, note, ("typical", "runs"), True, hint)
    return StudyChart(
        chart, {"typical": [point.typical for point in points.values()], "runs": runs}
    )


def along(varied: ParameterRange, steps: list[Value], values: Any) -> Floats:
    if varied.declared.choices:
        return np.array([steps.index(value) for value in values], float)
    return np.log10(np.array(values, float)) if varied.log else np.array(values, float)


def steps_axis(varied: ParameterRange, steps: list[Value], places: Floats) -> dict[str, Any]:
    margin = np.ptp(places) / (len(places) - 1) / 2
    return axis(
        varied.declared.title,
        tickvals=places.tolist(),
        ticktext=list(map(varied.declared.shown, steps)),
        range=[float(places[0] - margin), float(places[-1] + margin)],
    )


def default_line(varied: ParameterRange, steps: list[Value]) -> dict[str, Any]:
    (at,) = along(varied, steps, [varied.declared.default]).tolist()
    dashed = {"color": NEUTRAL, "width": 2, "dash": "dash"}
    return {"type": "line", "x0": at, "x1": at, "line": dashed, "name": _("Default"), **TALL}


def best_range_shapes(study: Sweep, best: list[Cell]) -> list[dict[str, Any]]:
    """A shaded band behind each stretch of the best values, reaching halfway to its neighbors."""
    (varied,), (steps,) = study.ranges, study.axes
    x = along(varied, steps, steps)
    left, right = steps_axis(varied, steps, x)["range"]
    edges = [left, *((x[1:] + x[:-1]) / 2).tolist(), right]
    look = {"fillcolor": translucent(BETTER, 0.2), "line": {"width": 0}, **TALL}
    shapes: list[dict[str, Any]] = []
    for is_best, group in groupby(range(len(steps)), lambda at: (steps[at],) in best):
        if is_best:
            places = list(group)
            ends = {"x0": edges[places[0]], "x1": edges[places[-1] + 1], "showlegend": not shapes}
            shapes.append({"type": "rect", "name": _("As good as the best")} | look | ends)
    return shapes


def _advice_bar(varied: ParameterRange, steps: list[Value]) -> list[dict[str, Any]]:
    if not varied.advised:
        return []
    low, high = along(varied, steps, varied.advised).tolist()
    at_the_top = TALL | {"x0": low, "x1": high, "y0": 0.99, "y1": 0.99}
    line = {"color": ADVICE, "width": 5}
    return [{"type": "line", "line": line, "name": _("The paper's advice")} | at_the_top]


def heat_map(study: Sweep, results: Results) -> StudyChart:
    (across, up), outcome, points = study.axes, study.outcome, study.points(results)
    values = [point.estimate.value for point in points.values()]
    outcome_axis = axis_for(outcome, values)
    x, y = ([steps.index(cell[at]) for cell in points] for at, steps in enumerate(study.axes))
    z = np.full((len(up), len(across)), np.nan)
    z[y, x] = outcome_axis.place(values)

    low, high = outcome_axis.extent
    bar = {
        "title": {"text": outcome_axis.title(_(outcome.summary)), "side": "right"},
        "thickness": 14,
        "outlinewidth": 0,
    }
    colors = {
        "colorscale": colorscale(LANDSCAPE_COLORS[:: outcome.sign]),
        "zmin": low,
        "zmax": high,
    }
    tiles = {"type": "heatmap", "uid": "tiles", "z": z, "xgap": 2, "ygap": 2, "hoverinfo": "skip"}
    on_dark = outcome.sign * (outcome_axis.place(values) - (low + high) / 2) < 0
    ink = {"color": np.where(on_dark, "white", OUTLINE).tolist()}
    best = study.best_cells(results)
    texts = [
        f"<b>✓ {text}</b>" if cell in best else text
        for cell, text in zip(points, map(outcome_axis.shown, values), strict=True)
    ]
    words = {"mode": "markers+text", "text": texts, "textfont": ink}
    hover = [described(study, results, cell, point) for cell, point in points.items()]
    traces = [
        tiles | colors | {"colorbar": bar | outcome_axis.ticks()},
        hover_points("cells", x, y, hover, marker={"opacity": 0}, **words),
        *_best_region(study, best),
    ]
    layout: dict[str, Any] = {"hoverdistance": -1, "shapes": _outlines(study)}
    for name, varied, steps in zip(("xaxis", "yaxis"), study.ranges, study.axes, strict=True):
        layout[name] = steps_axis(varied, steps, np.arange(len(steps), dtype=float)) | {
            "range": [-0.54, len(steps) - 0.46],  # with room for the outline
            "showgrid": False,
            "fixedrange": True,
        }
    title = _("{summary} by {first} and {second}").format(
        summary=outcome_axis.title(_(outcome.summary)),
        first=study.ranges[0].declared.title,
        second=study.ranges[1].declared.title,
    )
    note, hint = _("Darker is better."), _("Click a cell to play its typical run.")
    figure = {"data": traces, "layout": layout}
    chart = Chart("heat", title, title, figure, note, ("cells",), True, hint)
    return StudyChart(chart, {"cells": [point.typical for point in points.values()]})


def _best_region(study: Sweep, best: list[Cell]) -> list[dict[str, Any]]:
    """One line along every edge that has a best cell on only one of its sides."""
    across, up = study.axes
    inside = {(across.index(first), up.index(second)) for first, second in best}
    edges = [
        # The edge toward the neighbor at (dx, dy) lies half a cell away, and runs across that way.
        [(x + (dx - dy) / 2, y + (dy - dx) / 2), (x + (dx + dy) / 2, y + (dy + dx) / 2)]
        for x, y in sorted(inside)
        for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1))
        if (x + dx, y + dy) not in inside
    ]
    if not edges:
        return []
    x, y = joined(np.array(edges)).T
    line = {"mode": "lines", "line": {"color": BEST_OUTLINE, "width": 5}, "hoverinfo": "skip"}
    name = f"✓ {_('As good as the best')}"
    return [
        {"type": "scatter", "uid": "best", "x": x, "y": y, "name": name, "showlegend": True} | line
    ]


def _outlines(study: Sweep) -> list[dict[str, Any]]:
    """Outlines of the default cell, and of the cells within the paper's advice."""

    def outline(spans: list[list[int]], name: str, reach: float, **line: Any) -> dict[str, Any]:
        (x0, x1), (y0, y1) = ((span[0] - reach, span[-1] + reach) for span in spans)
        corners = {"x0": x0, "x1": x1, "y0": y0, "y1": y1}
        return {"type": "rect", "line": line, "name": name, "showlegend": True, **corners}

    advised = [
        [
            at
            for at, value in enumerate(steps)
            if not varied.advised or varied.advised[0] <= float(value) <= varied.advised[1]
        ]
        for varied, steps in zip(study.ranges, study.axes, strict=True)
    ]
    shapes = []
    if any(varied.advised for varied in study.ranges) and all(advised):
        shapes.append(
            outline(advised, _("The paper's advice"), 0.43, color=ADVICE, width=2, dash="dash")
        )
    if study.held in study.cells:
        spans = [[steps.index(value)] for steps, value in zip(study.axes, study.held, strict=True)]
        shapes.append(outline(spans, _("Default"), 0.34, color=GOLD, width=3))
    return shapes
