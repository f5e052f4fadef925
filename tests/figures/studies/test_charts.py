"""Every chart of a study, before its runs, part way and at the end."""

import json
import re
from html import escape

import numpy as np
import plotly.graph_objects as go
import pytest
from scipy import stats

from dnaviz import Problem
from dnaviz.animation.stream import packed
from dnaviz.export.study_report import as_report, file_stem
from dnaviz.figures.studies.comparison import comparison_charts
from dnaviz.figures.studies.off_center import off_center_chart
from dnaviz.figures.studies.outcome_axis import axis_for
from dnaviz.figures.studies.sensitivity import sensitivity_charts
from dnaviz.run.solve import run_plan
from dnaviz.settings.compare import read_comparison
from dnaviz.settings.reader import Settings
from dnaviz.settings.runs import address_of, read_race
from dnaviz.settings.sensitivity import read_sensitivity
from dnaviz.studies.outcomes import outcomes_of
from dnaviz.studies.trial import Result
from tests.studies.running import results_of

SMALL = {"evaluations": 200}


def stages_of(study):
    results = results_of(study)
    return [{}, dict(list(results.items())[:5]), results]


def check(study_chart):
    go.Figure(study_chart.chart.figure)
    json.dumps(packed(study_chart.chart), allow_nan=False)
    traces = {trace["uid"]: trace for trace in study_chart.chart.figure["data"]}
    assert {uid: len(traces[uid]["x"]) for uid in study_chart.chart.pickable} == {
        uid: len(runs) for uid, runs in study_chart.runs.items()
    }


@pytest.mark.parametrize(
    "settings",
    [
        {"section": "overview", "runs": 6, "steps": 3, "algorithm": "de", "outcome": "evaluations"},
        {"section": "overview", "runs": 1, "steps": 3, "algorithm": "random", "problem": "fon"},
        {"section": "one", "runs": 6, "steps": 3},
        {"section": "one", "runs": 2, "across": "certainty", "outcome": "evaluations"},
        {"section": "two", "runs": 1, "steps": 3, "up": "certainty", "outcome": "success"},
        {"section": "two", "runs": 1, "steps": 3, "algorithm": "random"},
        {"section": "two", "runs": 1, "steps": 3, "problem": "fon"},
        {"section": "all", "blocks": 4, "algorithm": "de", "outcome": "success"},
        {"section": "operators", "runs": 2, "problem": "deb", "outcome": "gd"},
        {"section": "tune", "fresh": 6, "algorithm": "random", "check": "bird"},
    ],
    ids=str,
)
def test_sensitivity(settings):
    study = read_sensitivity(Settings(SMALL | settings))
    for results in stages_of(study):
        for study_chart in sensitivity_charts(study, results):
            check(study_chart)
        assert all(study.findings(results))
        assert all(len(set(map(len, sheet))) == 1 for sheet in study.sheets(results).values())


@pytest.mark.parametrize(
    "settings",
    [{"shifted": True}, {"outcome": "evaluations", "algorithms": "de"}, {"problems": "fon"}],
    ids=str,
)
def test_comparison(settings):
    study = read_comparison(Settings(SMALL | {"runs": 2} | settings))
    for results in stages_of(study):
        charts = comparison_charts(study, results, study.cases[0])
        for study_chart in [*charts, off_center_chart(study, results, study.cases[0])]:
            check(study_chart)
        assert len(charts) == 4 and all(study.findings(results)) and study.sheets(results)


def test_the_share_of_targets_is_counted_over_runs_and_problems():
    study = read_comparison(Settings({"runs": 3, "evaluations": 600, "algorithms": "de"}))
    results = results_of(study)
    errors = np.array([result.measures["error"] for result in results.values()])
    (curve,) = comparison_charts(study, results, study.cases[0])[2].chart.figure["data"]
    assert curve["y"][-1] == pytest.approx((errors[:, None] <= np.logspace(2, -8, 51)).mean())


@pytest.mark.parametrize(
    "settings",
    [
        {"algorithm": "rna-ga", "across": "population", "dim": 3, "shifted": True, "shift": 4},
        {"algorithm": "cga", "cga.profile": "printed", "bounds": "-1, 2.5", "seed": 9},
        {"problem": "kur"},
    ],
    ids=str,
)
def test_a_points_address_plays_that_very_run(settings):
    study = read_sensitivity(
        Settings({"section": "one", "runs": 2, "steps": 3, "evaluations": 700} | settings)
    )
    results = results_of(study)
    for trial in sensitivity_charts(study, results)[0].runs["typical"]:
        page, address = address_of(trial)
        _case, (plan,) = read_race(Settings(address), page)
        run = run_plan(plan)
        assert (run.metrics or {"best_f": run.best_f}).items() <= results[trial].measures.items()


def test_a_formulas_map_shows_the_gaps_to_its_best_cell_and_says_what_it_is_of():
    typed = {"problem": "formula", "f": "x^2 + sin(5y)", "box": "-3, 3"}
    study = read_sensitivity(Settings(SMALL | typed | {"steps": 3, "runs": 1, "evaluations": 2500}))
    results = results_of(study)
    chart = sensitivity_charts(study, results)[0].chart
    tiles, cells = chart.figure["data"]
    colors = tiles["z"][cells["y"].astype(int), cells["x"].astype(int)]
    values = [point.estimate.value for point in study.points(results).values()]
    assert stats.rankdata(colors).tolist() == stats.rankdata(values).tolist()
    worst = int(np.argmax(values))
    assert float(cells["text"][worst]) == pytest.approx(np.ptp(values), rel=0.05)
    assert "CM-DNAGA; Problem: min x^2 + sin(5y), [-3, 3], 2-D; Runs: 9;" in chart.source


@pytest.mark.parametrize("maximize", [False, True])
def test_best_values_that_nearly_agree_are_told_apart_by_their_gaps(maximize):
    (outcome,) = outcomes_of(Problem(sum, [(0, 1)], maximize=maximize)).values()
    values = -11 + outcome.sign * np.array([0, 2e-7, 1e-5, 1e-3, 10, np.inf])
    scale = axis_for(outcome, values)
    places = outcome.sign * scale.place(values)
    assert places[:-1] == pytest.approx([-7, np.log10(2e-7), -5, -3, 1], abs=1e-6)
    drawn = scale.axis("Best value")
    assert drawn["title"]["text"] == "Gap to -11"
    ticks = dict(zip(drawn["ticktext"], outcome.sign * np.array(drawn["tickvals"]), strict=True))
    assert (ticks["0.01"], ticks["∞"]) == pytest.approx((-2, places[-1]))
    assert axis_for(outcome, [1, 2, 3, 4]).place([2]) == [2]


def test_the_heat_map_outlines_the_best_region_and_no_edge_inside_it():
    study = read_sensitivity(Settings({"steps": 3, "runs": 20}))
    best = {(study.axes[0][x], study.axes[1][y]) for x, y in [(0, 0), (1, 0), (1, 1)]}
    results = {
        trial: Result({"error": 1.0 if cell in best else 2.0})
        for cell, trials in study.cells.items()
        for trial in trials
    }
    *_others, outline = sensitivity_charts(study, results)[0].chart.figure["data"]
    ends = np.column_stack([outline["x"], outline["y"]]).reshape(-1, 3, 2)[:, :2]
    assert (abs(ends[:, 0] - ends[:, 1]).sum(axis=1) == 1).all()
    middles = [(-0.5, 0), (0, -0.5), (0, 0.5), (0.5, 1), (1, -0.5), (1, 1.5), (1.5, 0), (1.5, 1)]
    assert sorted(map(tuple, ends.mean(axis=1).tolist())) == middles


def test_a_report_holds_the_whole_study_and_keeps_typed_text_as_text():
    typed = {"problem": "formula", "f": "x^2 + (y<1)*(x>0)", "box": "-3, 3", "section": "one"}
    study = read_sensitivity(Settings(SMALL | typed | {"steps": 3, "runs": 6, "cm-dnaga.he": 2}))
    results = results_of(study)
    page = as_report(study, results).decode()
    body, figures = re.search(r'<main>(.*?)</main>.*?"figures">(.*?)</script>', page, re.S).groups()
    for text in (study.question, study.procedure, study.case.in_full, *study.findings(results)):
        assert escape(text) in body
    assert "y<1" not in body + figures
    assert "<td>Fuzziness (He)</td><td>2</td>" in body and "<td>Spread (En)</td>" not in body
    assert list(json.loads(figures)) == ["sweep", "endings"]
    assert file_stem(study) == "cm-dnaga-formula-en"


def test_a_comparisons_report_has_the_charts_of_every_problem():
    chosen = {"algorithms": "de,random", "problems": "sphere,bird", "shifted": True, "runs": 2}
    study = read_comparison(Settings(chosen | {"evaluations": 100}))
    page = as_report(study, results := results_of(study)).decode()
    body, figures = re.search(r'<main>(.*?)</main>.*?"figures">(.*?)</script>', page, re.S).groups()
    for text in (study.question, study.procedure, *study.findings(results), *study.sheets(results)):
        assert escape(text) in body
    each = [
        f"{one}-{n}" for n in (0, 1) for one in ("curves-evaluations", "boxes-error", "off-center")
    ]
    assert list(json.loads(figures)) == ["ranks", "targets", *each]
    assert file_stem(study) == "compare-de-random-sphere-bird"
