"""Many runs of several algorithms: median curves, box plots, targets reached, and ranks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import Any

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.figures.chart import Chart
from dnaviz.figures.curves import CLOCKS
from dnaviz.figures.studies.outcome_axis import (
    StudyChart,
    axis_for,
    band,
    hover_points,
    rows_axis,
    whiskers,
)
from dnaviz.figures.theme import DASHES, NEUTRAL, SERIES, apart, axis, translucent
from dnaviz.i18n import _, short
from dnaviz.problems.case import Case
from dnaviz.studies.comparison import Comparison
from dnaviz.studies.outcomes import SUCCESS, Outcome, outcomes_of
from dnaviz.studies.statistics import Ranking, mean_ranks, ranking
from dnaviz.studies.study import Results, found
from dnaviz.studies.trial import Trial
from dnaviz.studies.variant import Variant

TARGETS = {"error": np.logspace(2, -8, 51), "gd": np.logspace(1, -4, 26)}

Series = Mapping[Variant, Sequence[Trial]]
Names = Mapping[Variant, str]


@dataclass(frozen=True)
class VariantStyle:
    color: str
    dash: str

    @property
    def line(self) -> dict[str, Any]:
        return {"color": self.color, "dash": self.dash, "width": 2.5}


FEWEST_FOR_A_NOTCH = 10
"""With fewer runs, a box plot's notch would be wider than its box."""


def variant_styles(variants: Sequence[Variant]) -> dict[Variant, VariantStyle]:
    """An algorithm has its own color; its other settings take colors that are not in use."""
    own = [one.algorithm.color for one in variants]
    spare = cycle([color for color in SERIES if all(apart(color, one) for one in own)] or SERIES)
    return {
        one: VariantStyle(next(spare) if own[at] in own[:at] else own[at], DASHES[at % len(DASHES)])
        for at, one in enumerate(variants)
    }


def comparison_charts(study: Comparison, results: Results, case: Case) -> list[StudyChart]:
    here = {one: study.series(one, case) for one in study.variants}
    measure, outcome = study.measure(case), study.outcome(case)
    charts = [
        median_curves(here, results, measure, "evaluations", case.title),
        box_plots(here, results, measure if outcome is SUCCESS else outcome, case.title),
    ]
    usable = [outcomes_of(one.problem()) for one in study.cases]
    for distance in TARGETS:
        if all(distance in outcomes for outcomes in usable):
            everywhere = {
                one: [trial for each in study.cases for trial in study.series(one, each)]
                for one in study.variants
            }
            charts.append(target_shares(everywhere, results, usable[0][distance]))
    blocks = study.blocks(results)
    ranks = mean_ranks(blocks) if len(blocks) else np.empty(0)
    test = ranking(blocks) if len(study.variants) > 1 and study.is_complete(results) else None
    return [*charts, rank_diagram(study.variants, ranks, test)]


def _curves(results: Results, trials: Sequence[Trial], measure: Outcome, clock: str) -> Floats:
    key = f"{measure.id}/{clock}"
    return measure.cleaned(
        np.array([run.curves[key] for run in found(results, trials) if run.curves])
    )


def median_curves(
    series: Series,
    results: Results,
    measure: Outcome,
    clock: str,
    subject: str,
    names: Names | None = None,
) -> StudyChart:
    names = names or {one: one.title for one in series}
    quartiles = {
        one: np.quantile(curves, [0.25, 0.5, 0.75], axis=0, method="nearest")
        for one, trials in series.items()
        if len(curves := _curves(results, trials, measure, clock))
    }
    outcome_axis = axis_for(
        measure, [value for lines in quartiles.values() for value in lines.ravel()]
    )
    bands, lines, look = [], [], variant_styles(list(series))
    for at, (one, values) in enumerate(quartiles.items()):
        x, (low, middle, high) = series[one][0].marks(clock), outcome_axis.place(values)
        hover = [
            f"{names[one]}, {mark:,.0f}: {measure.shown(y)}"
            for mark, y in zip(x, values[1], strict=True)
        ]
        bands.append(band(x, low, high, translucent(look[one].color, 0.14), f"band{at}"))
        lines.append(
            hover_points(
                f"median{at}", x, middle, hover, mode="lines", line=look[one].line, name=names[one]
            )
        )
    end = max(float(trials[0].marks(clock)[-1]) for trials in series.values())
    layout = {
        "xaxis": axis(_(CLOCKS[clock]), range=[0, max(end, 1)], exponentformat="none"),
        "yaxis": outcome_axis.axis(_(measure.summary)),
        "legend": {"font": {"size": 11}, "tracegroupgap": 0, "maxheight": 0.4},
    }
    titles = {
        "generation": _("Convergence by generations: {problem}"),
        "evaluations": _("Convergence by evaluations: {problem}"),
    }
    title = titles[clock].format(problem=subject)
    note = _("The median run; half of the runs lie in the band.")
    return StudyChart(
        Chart(f"curves-{clock}", title, note, {"data": bands + lines, "layout": layout}, note)
    )


def box_plots(
    series: Series, results: Results, outcome: Outcome, subject: str, names: Names | None = None
) -> StudyChart:
    names = names or {one: one.title for one in series}
    arrived = {
        one: [trial for trial in trials if trial in results] for one, trials in series.items()
    }
    values = {one: outcome.values(found(results, trials)) for one, trials in arrived.items()}
    outcome_axis = axis_for(outcome, np.concatenate(list(values.values())))
    boxes, dots, runs = [], [], {}
    few = max(map(len, series.values())) < FEWEST_FOR_A_NOTCH
    for row, (one, look) in enumerate(variant_styles(list(series)).items()):
        x, uid = outcome_axis.place(values[one]), f"runs{row}"
        box = {
            "type": "box",
            "uid": f"box{row}",
            "orientation": "h",
            "x": x,
            "y0": row,
            "width": 0.7,
        }
        style = {"notched": not few, "boxpoints": False, "hoverinfo": "skip", "showlegend": False}
        boxes.append(
            box
            | style
            | {
                "line": {"color": look.color, "width": 1.5},
                "fillcolor": translucent(look.color, 0.2),
            }
        )
        hover = [
            _("Seed {seed}: {value}").format(seed=trial.seed, value=outcome.shown(value))
            for trial, value in zip(arrived[one], values[one], strict=True)
        ]
        scatter = 0.4 * (np.arange(len(x)) * 0.618 % 1 - 0.5)  # even, and the same on every redraw
        marker = {"color": look.color, "size": 10 if few else 5}
        dots.append(hover_points(uid, x, row + scatter, hover, marker=marker))
        runs[uid] = arrived[one]
    layout = {
        "xaxis": outcome_axis.axis(_(outcome.name)),
        "yaxis": rows_axis([names[one] for one in series]),
    }
    title = _("{outcome} in every run: {problem}").format(outcome=_(outcome.name), problem=subject)
    note = _("Half of the runs lie in the box.")
    note = note if few else _("A notch is about the median's 95% interval.")
    hint = _("Click a dot to play it.")
    figure = {"data": boxes + dots, "layout": layout}
    return StudyChart(
        Chart(f"boxes-{outcome.id}", title, note, figure, note, tuple(runs), True, hint), runs
    )


def target_shares(series: Series, results: Results, distance: Outcome) -> StudyChart:
    targets, traces = TARGETS[distance.id], []
    for at, (one, look) in enumerate(variant_styles(list(series)).items()):
        if runs := found(results, series[one]):
            curves = _curves(results, series[one], distance, "evaluations").reshape(
                -1, len(x := series[one][0].marks("evaluations"))
            )
            share = (curves[..., None] <= targets * (1 + 1e-12)).mean(axis=2).sum(axis=0) / len(
                runs
            )
            hover = [f"{one.title}, {mark:,.0f}: {y:.0%}" for mark, y in zip(x, share, strict=True)]
            traces.append(hover_points(f"share{at}", x, share, hover, mode="lines", line=look.line))
    marks = np.concatenate([trials[0].marks("evaluations") for trials in series.values()])
    low, high = np.log10([max(marks.min(), 1), marks.max()]).tolist()
    layout = {
        "xaxis": axis(
            _(CLOCKS["evaluations"]),
            type="log",
            range=[min(low, high - 0.3), high],
            exponentformat="none",
            dtick="D2" if high - low < 2.5 else 1,
            minorloglabels="complete",
        ),
        "yaxis": axis(_("Targets reached"), range=[0, 1.03], tickformat=".0%"),
    }
    note = _("{count} targets on each problem, from {easy} down to {hard}.").format(
        count=len(targets), easy=short(targets[0]), hard=short(targets[-1])
    )
    figure = {"data": traces, "layout": layout}
    return StudyChart(Chart("targets", _("Targets reached, on all problems"), note, figure, note))


def rank_diagram(variants: Sequence[Variant], ranks: Floats, test: Ranking | None) -> StudyChart:
    """A critical-difference diagram. Until there is a `test` it has the ranks alone."""
    order, look = ranks.argsort(kind="stable").tolist(), variant_styles(variants)
    traces = []
    for row, at in enumerate(order):
        one, rank = variants[at], ranks[at : at + 1]
        style: dict[str, Any] = {"marker": {"color": look[one].color, "size": 12}}
        if test:
            half = test.critical / 2
            style["error_x"] = whiskers(rank, rank - half, rank + half, look[one].color)
        traces.append(
            hover_points(f"rank{row}", rank, [row], [f"{one.title}: {rank[0]:.2f}"], **style)
        )
    shapes = [
        {
            "type": "rect",
            "layer": "below",
            "x0": float(ranks[order[first]]) - 0.03,
            "x1": float(ranks[order[last]]) + 0.03,
            "y0": first - 0.35,
            "y1": last + 0.35,
            "fillcolor": translucent(NEUTRAL, 0.3),
            "line": {"width": 0},
        }
        for first, last in (cliques(order, test) if test else ())
    ]
    layout = {
        "xaxis": axis(_("Mean rank; 1 is best"), range=[0.5, len(variants) + 0.5], dtick=1),
        "yaxis": rows_axis([variants[at].title for at in order]),
        "shapes": shapes,
    }
    note = _("The algorithms are ranked on each start, and the ranks are averaged.")
    if test:
        note = _("Gray joins those with no clear difference (ranks within {critical:.2f}).").format(
            critical=test.critical
        )
    figure = {"data": traces, "layout": layout}
    return StudyChart(Chart("ranks", _("Mean ranks, on all problems"), note, figure, note))


def cliques(order: Sequence[int], test: Ranking) -> list[tuple[int, int]]:
    """The longest stretches of `order` whose ends do not clearly differ."""
    stretches: list[tuple[int, int]] = []
    for first, one in enumerate(order):
        last = max(at for at in range(first, len(order)) if not test.differ(one, order[at]))
        if last > max(first, stretches[-1][1] if stretches else 0):
            stretches.append((first, last))
    return stretches
