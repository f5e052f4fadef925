"""Which charts a study of parameters has, and those with a row for each parameter or setting."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from textwrap import shorten

import numpy as np

from dnaviz.figures.chart import Chart
from dnaviz.figures.studies.endings import endings_chart
from dnaviz.figures.studies.outcome_axis import (
    StudyChart,
    axis_for,
    hover_points,
    rows_axis,
    whiskers,
)
from dnaviz.figures.studies.overview import overview_charts
from dnaviz.figures.studies.sweeps import heat_map, summed_up, sweep_chart
from dnaviz.figures.theme import BETTER, DROPS, NEUTRAL, WORSE, axis, translucent
from dnaviz.i18n import _, short
from dnaviz.problems.case import Case
from dnaviz.studies.ablation import Ablation
from dnaviz.studies.influence import INDICES, METHODS, Factor, Influence
from dnaviz.studies.overview import Overview
from dnaviz.studies.sensitivity import Sensitivity
from dnaviz.studies.study import Results
from dnaviz.studies.sweep import Sweep
from dnaviz.studies.trial import Trial
from dnaviz.studies.tuning import SIDES, Tuning


def sensitivity_charts(study: Sensitivity, results: Results) -> list[StudyChart]:
    """The charts of a study, the main one first. None marks a verdict before there is one."""
    source = "; ".join(f"{name}: {shorten(str(value), 60)}" for name, value in study.about()[1:])
    charts = _charts_for(study, results)
    return [replace(one, chart=replace(one.chart, source=source)) for one in charts]


def _charts_for(study: Sensitivity, results: Results) -> list[StudyChart]:
    match study:
        case Overview():
            return overview_charts(study, results)
        case Influence():
            return [influence_chart(study, study.factors(results))]
        case Ablation():
            return [ablation_chart(study, results)]
        case Tuning():
            return [tuning_chart(study, results, case) for case in study.cases]
    assert isinstance(study, Sweep)
    if len(study.ranges) > 1:
        return [heat_map(study, results)]
    has_endings = study.trial({}, 0).diagnosed
    return [sweep_chart(study, results), *([endings_chart(study, results)] if has_endings else [])]


def influence_chart(study: Influence, factors: Sequence[Factor]) -> StudyChart:
    """Bars begin at the noise, so that only what exceeds it has a length."""
    noise = factors[-1].index.value if factors else 0
    color, traces = study.variant.algorithm.color, []
    is_tested = any(factor.p is not None for factor in factors)
    kinds = {
        True: (_("Clearly matters"), color, "circle"),
        False: (
            _("No more than luck") if is_tested else _("Not tested yet"),
            NEUTRAL,
            "circle-open",
        ),
    }
    for clear, (name, ink, symbol) in kinds.items():
        rows = [row for row, factor in enumerate(factors) if factor.clear == clear]
        value, low, high = np.reshape(
            [list(vars(factors[row].index).values()) for row in rows], (-1, 3)
        ).T
        if clear:
            bars = {
                "type": "bar",
                "uid": "excess",
                "orientation": "h",
                "base": noise,
                "width": 0.55,
            }
            look = {
                "marker": {"color": translucent(ink, 0.35)},
                "hoverinfo": "skip",
                "showlegend": False,
            }
            traces.append(bars | look | {"x": value - noise, "y": rows})
        hover = [f"{factors[row].title}: {short(factors[row].index.value, 2)}" for row in rows]
        marker = {"color": ink, "size": 12, "symbol": symbol, "line": {"width": 2 * (not clear)}}
        traces.append(
            hover_points(
                f"factors{clear:d}",
                value,
                rows,
                hover,
                name=name,
                marker=marker,
                error_x=whiskers(value, low, high, ink),
            )
        )
    zone = {
        "type": "rect",
        "yref": "paper",
        "y0": 0,
        "y1": 1,
        "x0": 0,
        "x1": noise,
        "layer": "below",
    }
    look = {"fillcolor": translucent(NEUTRAL, 0.2), "line": {"width": 0}, "showlegend": True}
    layout = {
        "xaxis": axis(_(INDICES[study.method]), rangemode="tozero"),
        "yaxis": rows_axis([factor.title for factor in factors]),
        "shapes": [zone | look | {"name": _("The effect of luck alone")}],
    }
    title = _("Influence of each parameter of {name} ({method})").format(
        name=_(study.variant.algorithm.name), method=_(METHODS[study.method])
    )
    note = _(
        "All parameters vary at once. Whiskers are 95% intervals; "
        "“clearly matters” is stricter, because many are tested."
    )
    return StudyChart(Chart("influence", title, title, {"data": traces, "layout": layout}, note))


def ablation_chart(study: Ablation, results: Results) -> StudyChart:
    duels = {} if study.why_no_verdict(results) else study.duels(results)
    rows = {
        study.row_title(name): (trials, -duels[name].winner if name in duels else None)
        for name, trials in study.variants.items()
    }
    title = _("{name} with each operator switched off").format(name=_(study.variant.algorithm.name))
    return _settings_chart("settings", study, results, rows, title)


def tuning_chart(study: Tuning, results: Results, case: Case) -> StudyChart:
    """The check on one problem."""
    sides, is_tested = study.sides(results), not study.why_no_verdict(results)
    rows = {
        _(name): (
            study.check(sides[side], case) if sides else [],
            study.duels(results, sides[side])[case].winner if is_tested else None,
        )
        for side, name in SIDES.items()
        if side != "single" or sides.get(side) != sides.get("suggested")
    }
    title = _("{problem}, not used for tuning")
    if case in study.tuned_on:
        title = _("{problem}, used for tuning")
    on_this_case = replace(study, outcome=study.outcome_on(case))
    id = f"check-{study.cases.index(case) + 1}"
    return _settings_chart(id, on_this_case, results, rows, title.format(problem=case.title))


def _settings_chart(
    id: str,
    study: Sensitivity,
    results: Results,
    rows: Mapping[str, tuple[Sequence[Trial], int | None]],
    title: str,
) -> StudyChart:
    """Each row has its runs and its test against the first row.

    The test is 1 if the row is clearly better, −1 if clearly worse, 0 if neither, or None.
    """
    outcome, names = study.outcome, list(rows)
    baseline = names[0]
    points = {name: point for name in rows if (point := study.point(results, rows[name][0]))}
    outcome_axis = axis_for(
        outcome, [x for point in points.values() for x in vars(point.estimate).values()]
    )
    kinds = {
        "baseline": (baseline, DROPS, "square"),
        "untested": (_("Not tested yet"), NEUTRAL, "diamond"),
        "level": (_("No clear difference"), NEUTRAL, "circle"),
        "better": (_("Clearly better"), BETTER, "triangle-up"),
        "worse": (_("Clearly worse"), WORSE, "triangle-down"),
    }
    by_test = {None: "untested", 0: "level", 1: "better", -1: "worse"}
    kind_of = {name: by_test[test] for name, (_runs, test) in rows.items()} | {baseline: "baseline"}
    traces, runs = [], {}
    for uid, (legend, color, symbol) in kinds.items():
        members = [name for name in points if kind_of[name] == uid]
        if members:
            value, low, high = outcome_axis.place(
                [list(vars(points[name].estimate).values()) for name in members]
            ).T
            hover = [summed_up(outcome, name, points[name]) for name in members]
            marker = {"color": color, "size": 14, "symbol": symbol}
            traces.append(
                hover_points(
                    uid,
                    value,
                    list(map(names.index, members)),
                    hover,
                    name=legend,
                    showlegend=uid != "baseline",  # its row names it
                    marker=marker,
                    error_x=whiskers(value, low, high, color),
                )
            )
            runs[uid] = [points[name].typical for name in members]
    layout = {
        "xaxis": outcome_axis.axis(_(outcome.summary)),
        "yaxis": rows_axis(names),
        "showlegend": True,
    }
    note = _("Whiskers are 95% intervals.")
    hint = _("Click a point to play its typical run.")
    figure = {"data": traces, "layout": layout}
    return StudyChart(Chart(id, title, title, figure, note, tuple(runs), True, hint), runs)
