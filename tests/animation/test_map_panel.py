"""The population stays in sight, and the cloud on the map is the one that drew the drops."""

import numpy as np
import pytest

from dnaviz import ALGORITHMS, BENCHMARKS, benchmark, solve
from dnaviz.figures.optimize.marks import find_crowds
from tests.animation.test_runs import animation_of, play

SINGLE = [id for id, entry in BENCHMARKS.items() if entry.objectives == 1]


def xy(frame, key):
    return np.column_stack([frame[f"{key}.x"], frame[f"{key}.y"]])


def check_in_sight(frames, problem, key="first"):
    for frame in frames:
        kinds = ["map", "infeasible"] if problem.constraints else ["map"]
        points = np.concatenate([xy(frame, f"{key}.{kind}") for kind in kinds])[:, : problem.dim]
        points = points[~np.isnan(points[:, 0])]
        low, high = np.transpose([frame[f"map.{name}.range"] for name in "xy"[: problem.dim]])
        inside = ((low <= points) & (points <= high)).all(axis=1)
        assert inside.mean() >= 0.7, frame["generation"]
        assert inside.sum() + len(frame[f"{key}.outside.x"]) == len(points)
        # Dots that can be told apart on a map of 300 pixels, or that a ring counts.
        apart = len(np.unique((100 * (points[inside] - low) / (high - low)).round(), axis=0))
        counted = sum(int(label.split()[0]) for label in frame[f"{key}.counts"])
        assert apart + counted >= 0.15 * len(points), frame["generation"]
        if problem.dim > 1:
            in_3d = [*frame[f"{key}.surface.x"], *frame.get(f"{key}.surface.infeasible.x", [])]
            assert np.isfinite(in_3d).sum() == inside.sum()


@pytest.mark.slow
@pytest.mark.parametrize("id", SINGLE)
def test_the_population_is_in_sight_on_every_benchmark(id):
    problem = benchmark(id)
    check_in_sight(play(animation_of(problem, "cm-dnaga", generations=40, follow=True)), problem)


@pytest.mark.parametrize("id", [id for id, entry in ALGORITHMS.items() if entry.handles(1)])
def test_both_populations_of_a_race_are_in_sight(id):
    problem = benchmark("bird")
    frames = play(animation_of(problem, id, "de", generations=40, follow=True))
    for key in ("first", "second"):
        check_in_sight(frames, problem, key)


def test_a_trapped_population_is_counted_and_shown_with_the_optimum():
    problem, dials = benchmark("rastrigin"), {"ex": 1}
    last = play(animation_of(problem, "cm-dnaga", generations=40, parameters=dials, follow=True))[
        -1
    ]
    run = solve(problem, "cm-dnaga", seed=1, generations=40, detail=True, **dials)
    on_the_spot = (abs(run.records[-1].population.points - run.best_x) < 0.05).all(axis=1).sum()
    assert run.best_f > 0.9
    assert last["first.counts"] == [f"{on_the_spot} here"]
    assert last["map.x.range"][0] < 0 < last["map.x.range"][1] < 3
    assert xy(last, "map.optimum").tolist() == [[0, 0]]


def test_of_several_optima_the_one_in_view_is_marked():
    problem = benchmark("himmelblau")
    marked = set()
    for population in range(20, 28):
        parameters = {"population": population}
        last = play(
            animation_of(problem, "pso", generations=60, parameters=parameters, follow=True)
        )[-1]
        assert problem(xy(last, "map.optimum")) == pytest.approx([0], abs=1e-5)
        marked.add(tuple(xy(last, "map.optimum")[0].round()))
    assert len(marked) > 1


def test_crowds_count_each_point_once():
    rng = np.random.default_rng(0)
    points = np.concatenate(
        [np.full((50, 2), 0.2), np.full((30, 2), 0.7), rng.uniform(0.85, 1, (20, 2))]
    )
    spots, counts = find_crowds(points, 15)
    assert counts == [50, 30]
    assert spots == pytest.approx(np.array([[0.2, 0.2], [0.7, 0.7]]))
    assert find_crowds(rng.random((100, 2)), 15)[1] == []


@pytest.mark.parametrize(("ex", "en", "he"), [(0, 1, 0), (0, 0.3, 0.5), (1, 1, 2)])
def test_the_cloud_on_the_map_is_one_that_drew(ex, en, he):
    problem, dials = benchmark("bird"), {"ex": ex, "en": en, "he": he}
    frame = play(animation_of(problem, "cm-dnaga", generations=2, parameters=dials))[2]
    record = solve(problem, "cm-dnaga", seed=1, generations=2, detail=True, **dials).records[2]
    drops = record.steps["mutation"].draws.drops
    (center,) = xy(frame, "map.center")
    assert center.tolist() in drops.ex.tolist()
    reach, pixel = xy(frame, "map.width")[0] - center, problem.box.width[0] / 2048
    assert reach == pytest.approx([3 * drops.en[0], 0], abs=pixel / 2)
    widths = (xy(frame, "map.fuzz").reshape(8, -1, 2)[:, 0, 0] - center[0]) / 3
    # En′ has the mean En and the standard deviation He, so this is its root mean square.
    assert np.sqrt(np.mean(widths**2)) == pytest.approx(np.hypot(drops.en, drops.he)[0], rel=0.08)
    assert (len(xy(frame, "map.pull")) > 0) == (ex > 0)


def test_playback_lingers_only_while_the_population_moves():
    dials = {"ex": 1}
    frames = play(
        animation_of(
            benchmark("rastrigin"), "cm-dnaga", generations=30, parameters=dials, follow=True
        )
    )
    assert frames[0]["hold"] > 2 * frames[-1]["hold"]
