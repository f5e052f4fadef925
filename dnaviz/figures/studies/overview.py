"""A small curve for each parameter, all on one scale."""

from html import escape

from dnaviz.figures.chart import Chart
from dnaviz.figures.studies.outcome_axis import (
    OutcomeAxis,
    StudyChart,
    axis_for,
    band,
    hover_points,
)
from dnaviz.figures.studies.sweeps import (
    along,
    best_range_shapes,
    default_line,
    described,
    estimates_of,
    steps_axis,
)
from dnaviz.figures.theme import BETTER, NEUTRAL, translucent
from dnaviz.i18n import _
from dnaviz.studies.overview import Overview
from dnaviz.studies.study import Results
from dnaviz.studies.sweep import Sweep

PREFIX = "overview-"
"""A chart's id is this, followed by the name of its parameter."""


def overview_charts(study: Overview, results: Results) -> list[StudyChart]:
    sweeps = study.ordered(results)
    values = [x for sweep in sweeps for x in estimates_of(sweep.points(results)).ravel()]
    scale = axis_for(study.outcome, values)
    is_ranked = not study.why_no_verdict(results)
    return [
        _small_curve(sweep, results, scale, place if is_ranked else None)
        for place, sweep in enumerate(sweeps, start=1)
    ]


def _small_curve(
    sweep: Sweep, results: Results, scale: OutcomeAxis, place: int | None
) -> StudyChart:
    (varied,), (steps,), color = sweep.ranges, sweep.axes, sweep.variant.algorithm.color
    points = sweep.points(results)
    x = along(varied, steps, [value for (value,) in points])
    middle, low, high = scale.place(estimates_of(points)).T
    hover = [described(sweep, results, cell, point) for cell, point in points.items()]
    line = {"mode": "lines+markers", "line": {"color": color, "width": 3}, "marker": {"size": 7}}
    traces = [
        band(x, low, high, translucent(color, 0.2), "band"),
        hover_points("typical", x, middle, hover, **line),
    ]
    marked = steps[::2] if len(steps) > 6 else steps
    across = steps_axis(varied, steps, along(varied, steps, steps)) | {
        "title": None,
        "tickvals": along(varied, steps, marked).tolist(),
        "ticktext": list(map(varied.declared.shown, marked)),
        "tickangle": 0,
    }
    best = sweep.best_cells(results) if place else []
    layout = {
        "xaxis": across | {"fixedrange": True, "showgrid": False},
        "yaxis": scale.axis(_(sweep.outcome.summary)) | {"fixedrange": True},
        "shapes": [*best_range_shapes(sweep, best), default_line(varied, steps)],
        "margin": {"l": 40, "r": 10, "t": 4, "b": 24},
        "showlegend": False,
        "hoverdistance": -1,  # so that a click anywhere on the chart counts
    }
    title = f"{place}. {varied.declared.title}" if place else varied.declared.title
    advice = " ".join(sweep.advice(results)) if place else ""
    figure = {"data": traces, "layout": layout}
    chart = Chart(
        PREFIX + varied.name, title, f"{title}. {advice}", figure, advice, ("typical",), True
    )
    return StudyChart(chart, {"typical": [point.typical for point in points.values()]})


def overview_key(study: Overview) -> str:
    """The legend that the small curves share, as HTML."""
    color = study.variant.algorithm.color
    direction = _("Lower is better.") if study.outcome.sign > 0 else _("Higher is better.")
    curve = _("{summary} over {runs} runs, with its 95% interval.")
    curve = curve.format(summary=_(study.outcome.summary), runs=study.runs)
    entries = {
        f"border-top:3px solid {color};height:0": f"{curve} {direction}",
        f"background:{translucent(BETTER, 0.3)}": _("Values that cannot be told from the best."),
        f"border-left:2px dashed {NEUTRAL};width:0;margin:0 .6rem": _("The default."),
    }
    return "".join(
        f'<p class="overview-key"><i style="{look}"></i>{escape(words)}</p>'
        for look, words in entries.items()
    )
