import json

import numpy as np
import plotly.graph_objects as go
import pytest

from dnaviz import ALGORITHMS, BENCHMARKS, benchmark, solve
from dnaviz.animation.base import Pick
from dnaviz.animation.optimize import OptimizeAnimation
from dnaviz.animation.pareto import ParetoAnimation
from dnaviz.animation.runs import is_shown
from dnaviz.animation.stream import packed
from dnaviz.animation.viewport import Viewport
from dnaviz.figures.chart import fill
from dnaviz.figures.optimize.drops import GenerationDrops
from dnaviz.figures.pareto.goals import groups_of
from dnaviz.figures.theme import TEMPLATES
from dnaviz.run.plan import Plan
from dnaviz.search.records import VALUE
from dnaviz.settings.reader import Settings
from dnaviz.views import build_view

ROUNDING = 1 / 4000
"""The share of an axis by which `coarse` may move a point."""


def animation_of(problem, *algorithms, generations=12, before=None, parameters=(), **view):
    plans = [Plan.of(problem, id, dict(parameters), 1, generations) for id in algorithms]
    viewport = Viewport((0, 1)[: problem.dim], **view)
    animation = (
        ParetoAnimation(plans) if problem.objectives > 1 else OptimizeAnimation(plans, viewport)
    )
    if before:
        animation.inherit(before)
    return animation


def play(animation):
    """Whole frames, as the player builds them."""
    frames = [{}]
    for changes in animation.frames():
        if changes is not None:
            frames.append(frames[-1] | changes)
    return frames[1:]


def traces(stage, frame, chart_id):
    chart = next(chart for chart in stage.charts if chart.id == chart_id)
    return {trace["uid"]: trace for trace in fill(chart.figure, frame)["data"]}


def xy(trace):
    return np.column_stack([trace["x"], trace["y"]])


@pytest.mark.parametrize("id", ALGORITHMS)
@pytest.mark.slow
def test_plotly_accepts_every_figure_and_the_grid_has_a_place_for_it(id):
    names = ["goldstein-sextic", "bird"] if ALGORITHMS[id].handles(1) else ["zdt4"]
    for name in names:
        animation = animation_of(benchmark(name), id, "random", generations=3)
        frames, stage = play(animation), animation.stage()
        for chart in stage.charts:
            for frame in (frames[0], frames[-1]):
                go.Figure(fill(chart.figure, frame)).update_layout(template=TEMPLATES["dark"])
        places = {area for row in stage.grid.areas for area in row.split()}
        assert places == {panel.id for panel in [*stage.charts, *stage.cards]}


@pytest.mark.slow
@pytest.mark.parametrize("id", BENCHMARKS)
def test_every_benchmark_can_be_sent_to_the_player(id):
    problem = benchmark(id)
    algorithm = "cm-dnaga" if problem.objectives == 1 else "dna-moga"
    animation = animation_of(problem, algorithm, generations=60, log=True, follow=True)
    sent = json.loads(json.dumps(packed([play(animation), animation.stage()]), allow_nan=False))
    assert len(sent[0]) == animation.expected_frames == 61


def test_the_charts_show_the_runs_own_records():
    problem = benchmark("haupt-f7")
    run = solve(problem, "cm-dnaga", seed=1, generations=12, detail=True)
    animation = animation_of(problem, "cm-dnaga")
    frame, stage, record = play(animation)[7], animation.stage(), run.records[7]

    on_map = traces(stage, frame, "map")
    assert np.array_equal(xy(on_map["first-map"]), record.population.points)
    assert problem(xy(on_map["first-best"])) == [run.history["best"][7]]
    assert 10 * xy(traces(stage, frame, "surface")["first-surface"]) == pytest.approx(
        record.population.points, abs=10 * ROUNDING
    )

    draws, drops = record.steps["mutation"].draws, traces(stage, frame, "drops")
    real = np.column_stack([(draws.drops.x - draws.drops.ex)[:, 0], draws.drops.certainty[:, 0]])
    unit = [float(frame["drops.labels"][-1]) * draws.drops.en[0], 1]
    for name, rows in (("accepted", draws.accepted[:, 0]), ("rejected", ~draws.accepted[:, 0])):
        assert xy(drops[f"drops-{name}"]) == pytest.approx(real[rows] / unit, abs=ROUNDING)
    assert len(drops["drops-crossed"]["x"]) == len(record.steps["crossover"].draws.rows)

    best, mean = traces(stage, frame, "convergence").values()
    assert best["y"] == pytest.approx(run.history["best"] - problem.optimum)
    assert mean["y"] == pytest.approx(run.history["mean"] - problem.optimum)


@pytest.mark.parametrize("en", [0.01, 1, 100])
@pytest.mark.parametrize("id", ["cm-dnaga", "cga", "cmboa", "cloud-pso", "adaptive-cloud", "caga"])
def test_the_gray_bell_is_the_cloud_that_spread_1_would_have_drawn(id, en):
    problem, variable = benchmark("rastrigin"), VALUE if id == "caga" else 0
    usual, turned = (
        GenerationDrops.of(
            solve(problem, id, seed=1, generations=1, detail=True, en=x).records[1], variable, x
        )
        for x in (1, en)
    )
    frame = play(animation_of(problem, id, generations=1, parameters={"en": en}))[1]
    drawn = frame["drops.bell.x"].max() / frame["drops.usual.x"].max()
    assert drawn == pytest.approx(en) and drawn == pytest.approx(turned.en / usual.en, rel=0.3)


def test_following_zooms_in_on_the_best_point():
    last = play(animation_of(benchmark("beale"), "pso", generations=150, follow=True))[-1]
    low, high = last["map.x.range"]
    assert low < last["first.best.x"][0] < high < low + 1e-2


def test_the_last_slice_goes_through_the_best_point_and_says_so():
    problem = benchmark("sphere", dim=5)
    animation = animation_of(problem, "pso", generations=30)
    last = play(animation)[-1]
    assert np.array_equal(
        animation.panel.landscape.through, solve(problem, "pso", seed=1, generations=30).best_x
    )
    assert "through the best point of generation 30" in last["surface.note"]


def test_rivals_start_from_the_same_points():
    start = play(animation_of(benchmark("bird"), "cm-dnaga", "pso", parameters={"population": 30}))[
        0
    ]
    assert start["first.map.x"] == pytest.approx(start["second.map.x"], abs=1e-9)


def test_the_run_before_stays_only_on_the_same_problem():
    problem = benchmark("sphere")
    first = animation_of(problem, "cm-dnaga")
    play(first)
    second = animation_of(problem, "cm-dnaga", parameters={"en": 3}, before=first)
    assert np.array_equal(second.before["best"], first.runs[0].history.columns()["best"])
    another_view = animation_of(problem, "cm-dnaga", parameters={"en": 3}, before=second, log=True)
    assert another_view.before is second.before
    assert animation_of(benchmark("bird"), "cm-dnaga", before=first).before is None


def test_frames_are_thinned_but_not_the_curve_or_the_result():
    assert sum(map(is_shown, range(20_001))) < 900
    animation = animation_of(
        benchmark("sphere"), "random", generations=2001, parameters={"population": 2}
    )
    frames = play(animation)
    assert (len(frames) < 700, frames[-1]["generation"]) == (True, 2001)
    assert len(traces(animation.stage(), frames[-1], "convergence")["curve0"]["y"]) == 2002


def test_a_picked_point_with_an_infinite_goal_gets_its_card_and_no_mark():
    animation = animation_of(benchmark("two-bar-truss"), "cloud-moea")
    play(animation)
    problem, run = animation.problem, animation.leader
    for generation in range(13):
        group = groups_of(run.at(generation).record, problem)["infeasible"]
        if len(endless := np.flatnonzero(np.isinf(problem(group.points)).any(axis=1))):
            break
    stage = animation.stage(pick=Pick(generation, "first", "first-infeasible", int(endless[0])))
    assert stage.cards[0].title == "The picked point"
    assert "Infinity" not in json.dumps(packed(stage))


def test_a_pick_shades_from_the_point_and_spells_its_strand():
    problem = benchmark("kur")
    animation = animation_of(problem, "dna-moga", "nsga2")
    frames = play(animation)
    for generation in (8, 3, 0, 12):  # back and forth, since each is worked out again
        record = solve(problem, "dna-moga", seed=1, generations=generation, detail=True).records[-1]
        stage = animation.stage(pick=Pick(generation, "first", "first-population", 5))
        point, everyone = record.population.costs[5], record.population.join(record.archive).costs
        worse, better, _ring = stage.charts[0].figure["layout"]["shapes"]
        assert [worse["x0"], worse["y0"]] == [better["x0"], better["y0"]] == point.tolist()
        assert worse["x1"] > point[0] > better["x1"] and worse["y1"] > point[1] > better["y1"]
        shown = xy(traces(stage, frames[generation], "first")["first-population"])[5]
        assert shown == pytest.approx(point)

        html = stage.cards[0].html
        beaten = {tuple(row) for row in everyone if all(row >= point) and any(row > point)}
        assert f"it dominates: {len(beaten)}." in html
        letters = "".join(part[-1] for part in html.split("</b>")[:-1])
        assert letters == "".join("AUGC"[base] for base in record.population.strands[5])


def test_the_bell_is_the_mutations_where_the_crossover_has_another():
    record = solve(benchmark("sphere", 1), "cga", seed=1, generations=1, detail=True).records[1]
    assert (
        GenerationDrops.of(record, 0, 1).en
        == record.steps["mutation"].draws.drops.en[0]
        == pytest.approx(10 / 6)
    )


@pytest.mark.parametrize("id", ["cm-dnaga", "cga", "cmboa", "cloud-pso", "adaptive-cloud"])
def test_the_drops_chart_explains_gray_where_some_are_rejected(id):
    problem = benchmark("rastrigin")
    records = solve(problem, id, seed=1, generations=12, detail=True).records
    rejected = any(not GenerationDrops.of(record, 0, 1).accepted.all() for record in records)
    play(animation := animation_of(problem, id))
    chart = next(chart for chart in animation.stage().charts if chart.id == "drops")
    assert ("rejected" in chart.hint) == rejected


@pytest.mark.parametrize("id", ["tnk", "dtlz7", "dtlz2-5"])
@pytest.mark.parametrize("mode", [{"slow": "2"}, {"side": "en"}])
def test_cloud_moea_has_slow_motion_and_side_by_side_with_any_goals(id, mode):
    settings = {"problem": id, "algorithm": "cloud-moea", "generations": "2", "population": "6"}
    animation = build_view("pareto", Settings(settings | mode)).animation
    frame = {}
    for changes in filter(None, animation.frames()):
        frame |= changes
    assert all(fill(chart.figure, frame)["data"] for chart in animation.stage().charts)


@pytest.mark.parametrize(("id", "kind"), [("dtlz2", "scatter3d"), ("dtlz2-5", "scatter")])
def test_a_run_plots_all_its_goals(id, kind):
    run = solve(benchmark(id), "cloud-moea", seed=1, generations=3)
    (found,) = (trace for trace in run.plot().data if trace.uid == "first-archive")
    assert found.type == kind
    assert len(found.x) == (len(run.front) if kind == "scatter3d" else run.front.size)


def test_a_race_that_both_finish_is_won_by_the_one_with_fewer_evaluations():
    settings = {"problem": "sphere", "algorithm": "de", "rival": "pso", "population": 20}
    animation = build_view("optimize", Settings(settings)).animation
    list(animation.frames())
    needed = {
        plan.algorithm.name: next(
            state.evaluations for state in plan.states() if state.best_f <= 1e-5
        )
        for plan in animation.plans
    }
    first, second = sorted(needed, key=needed.get)
    (line,) = animation.summary()
    assert line.startswith(f"{first} wins")
    assert f"in {needed[first]:,} evaluations, and {second} in {needed[second]:,}." in line
