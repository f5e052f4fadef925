import numpy as np
import pytest
from scipy import stats

from dnaviz import benchmark, solve


def steps(**parameters):
    problem = benchmark("sphere", dim=3)
    options = {"seed": 1, "generations": 1, "population": 4000, "detail": True}
    start, first = solve(problem, "cm-dnaga", **options, **parameters).records
    parents = first.steps["selection"].after
    span = abs(parents.points[parents.costs.argmin()] - parents.points[parents.costs.argmax()])
    return start.population, first.steps, span


def test_crossover_is_equation_5():
    _start, step, span = steps(he=0.0)
    parents, crossed = step["selection"].after, step["crossover"]
    own, mate = crossed.parents[crossed.parents[:, 0] != crossed.parents[:, 1]].T
    assert len(own) / 4000 == pytest.approx(0.2, abs=0.03)
    costs = parents.costs
    q = (np.minimum(costs[own], costs[mate]) - costs.min()) / (costs.max() - costs.min())
    reach = span / 10 * np.sqrt(-2 * np.log(0.95 - 0.75 * q))[:, None]
    middle = (parents.points[own] + parents.points[mate]) / 2
    children = crossed.after.points
    inside = (abs(middle) + reach < 5).all(axis=1)
    assert abs(children[own] - middle)[inside] == pytest.approx(reach[inside], abs=1e-9)
    assert (children[own] + children[mate])[inside] == pytest.approx(2 * middle[inside], abs=1e-9)


def test_mutation_is_equation_6_and_its_record_is_what_happened():
    _start, step, span = steps(he=0.0, en=0.5)
    mutation = step["mutation"]
    drops, accepted = mutation.draws.drops, mutation.draws.accepted
    widths = (drops.x - mutation.before.points) / (span / 20)
    assert stats.kstest(widths.ravel(), "norm").pvalue > 0.001
    assert accepted.mean() == pytest.approx(2**-0.5, abs=0.015)
    assert drops.certainty[accepted].mean() == pytest.approx((2 / 3) ** 0.5, abs=0.01)
    expected = np.where(accepted, drops.x, mutation.before.points).clip(-5, 5)
    assert mutation.after.points == pytest.approx(expected, abs=1e-9)


def test_the_dials_set_the_cloud():
    start, step, span = steps(ex=0.25, en=2.0, he=0.4)
    drops, x = step["mutation"].draws.drops, step["mutation"].before.points
    assert drops.ex == pytest.approx(0.75 * x + 0.25 * start.points[start.costs.argmin()])
    assert drops.en == pytest.approx(span / 5)
    assert drops.he == pytest.approx(0.4 * span / 5)


def test_inversion_reaches_its_share_of_strands():
    inversion = steps(inversion_rate=0.3)[1]["inversion"]
    changed = (inversion.before.points != inversion.after.points).any(axis=1)
    assert changed.mean() == pytest.approx(0.3, abs=0.03)
