"""How the runs ended, at each value of one parameter."""

import numpy as np

from dnaviz.figures.chart import Chart
from dnaviz.figures.studies.outcome_axis import StudyChart
from dnaviz.figures.studies.sweeps import along, steps_axis
from dnaviz.figures.theme import BETTER, NEUTRAL, WORSE, axis, translucent
from dnaviz.i18n import _
from dnaviz.studies.endings import NAMES, ending_shares
from dnaviz.studies.study import Results
from dnaviz.studies.sweep import Sweep

LOOKS = {
    "converged": (BETTER, ""),
    "improving": (translucent(NEUTRAL, 0.4), ""),
    "trapped": ("#A35CF0", "x"),
    "froze": ("#2B8CF0", "-"),
    "scattered": (WORSE, "."),
    "other": (NEUTRAL, "/"),
}
"""A color, and a pattern so that color is not the only cue."""


def endings_chart(study: Sweep, results: Results) -> StudyChart:
    """A stacked bar for each value, under that value's place on the sweep's curve."""
    (varied,), (steps,) = study.ranges, study.axes
    shares = [ending_shares(study.runs_of(results, [cell])) for cell in study.cells]
    x = along(varied, steps, steps)
    traces = [
        {
            "type": "bar",
            "uid": ending,
            "name": _(NAMES[ending]),
            "x": x,
            "y": heights,
            "marker": {
                "color": color,
                "pattern": {"shape": shape, "size": 6, "fillmode": "overlay", "fgcolor": "white"},
            },
            "hovertemplate": "%{y:.0%}",
        }
        for ending, (color, shape) in LOOKS.items()
        if (heights := np.array([one.get(ending, 0) for one in shares], float)).any()
    ]
    up = axis(_("Share of runs"), range=[0, 1], tickvals=[0, 0.5, 1], tickformat=".0%")
    layout = {
        "xaxis": steps_axis(varied, steps, x) | {"fixedrange": True, "title": None},
        "yaxis": up | {"fixedrange": True},
        "barmode": "stack",
        "showlegend": True,
        "legend": {"traceorder": "normal"},
        "margin": {"l": 70},
    }
    title = _("How the runs ended at each {name}").format(name=varied.declared.title)
    note = _(
        "Trapped: gathered in a wrong valley. Frozen: gathered on a slope, with steps too short "
        "to go on. Scattered: never gathered."
    )
    return StudyChart(Chart("endings", title, title, {"data": traces, "layout": layout}, note))
