"""Each algorithm with the optimum where it usually is, and with it moved."""

from dnaviz.figures.chart import Chart
from dnaviz.figures.studies.comparison import variant_styles
from dnaviz.figures.studies.outcome_axis import StudyChart, axis_for, hover_points, rows_axis
from dnaviz.figures.theme import NEUTRAL
from dnaviz.i18n import _
from dnaviz.problems.case import Case
from dnaviz.studies.comparison import Comparison
from dnaviz.studies.study import Results


def off_center_chart(study: Comparison, results: Results, case: Case) -> StudyChart:
    outcome = study.outcome(case)
    tests = study.shifts(results) if study.is_complete(results) else {}
    pairs = {one: study.usual_and_moved(results, one, case) for one in study.variants}
    outcome_axis = axis_for(outcome, [value for pair in pairs.values() for value in pair])
    symbols = {_("As usual"): "circle-open", _("Moved"): "diamond"}
    traces = [
        hover_points(
            f"key{at}",
            [float("nan")],
            [0],
            [""],
            name=name,
            marker={"color": NEUTRAL, "size": 11, "symbol": symbol},
        )
        for at, (name, symbol) in enumerate(symbols.items())
    ]
    names = []
    for row, (one, look) in enumerate(variant_styles(study.variants).items()):
        hover = [
            f"{name}: {outcome.shown(value)}"
            for name, value in zip(symbols, pairs[one], strict=False)
        ]
        marker = {"size": 14, "symbol": list(symbols.values()), "line": {"width": [3, 0]}}
        style = {
            "mode": "lines+markers",
            "marker": marker,
            "line": {"color": look.color, "width": 2},
        }
        traces.append(
            hover_points(
                f"pair{row}", outcome_axis.place(pairs[one]), [row] * len(hover), hover, **style
            )
        )
        worse = (one, case) in tests and tests[one, case].winner > 0
        names.append(f"{one.title}<br><b>{_('clearly worse')}</b>" if worse else one.title)
    layout = {"xaxis": outcome_axis.axis(_(outcome.summary)), "yaxis": rows_axis(names)}
    title = _("{problem}, with the optimum moved").format(problem=case.title)
    note = _("Each run has it in another place, 20 to 80% of the way from the center to a wall.")
    return StudyChart(Chart("off-center", title, title, {"data": traces, "layout": layout}, note))
