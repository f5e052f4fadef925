"""Operators against their textbook formulas, on populations large enough to read the odds from."""

import itertools

import numpy as np
import pytest
from scipy import stats

from dnaviz import benchmark, solve


def records(algorithm, generations=1, dim=3, **parameters):
    options = {"seed": 1, "generations": generations, "detail": True}
    return solve(benchmark("sphere", dim=dim), algorithm, **options, **parameters).records


def test_roulette_draws_in_proportion_to_the_lead_over_the_worst():
    step = records("rna-ga", population=5000)[1].steps["selection"]
    lead = step.before.costs.max() - step.before.costs
    expected = np.average(step.before.costs, weights=lead)
    assert step.after.costs.mean() == pytest.approx(expected, abs=3 * stats.sem(step.after.costs))


def test_cga_takes_a_drop_as_often_as_it_is_certain():
    draws = records("cga", population=5000)[1].steps["mutation"].draws
    assert draws.accepted.mean() == pytest.approx(1 / np.sqrt(2), abs=0.02)  # E exp(−z²/2)


def test_a_de_mutant_is_one_point_plus_the_weighted_difference_of_two_more():
    step = records("de", population=6, weight=0.01)[1].steps["mutation"]
    for row, mutant in enumerate(step.after.points):
        others = np.delete(step.before.points, row, axis=0)
        possible = [a + 0.01 * (b - c) for a, b, c in itertools.permutations(others, 3)]
        assert np.isclose(possible, mutant, rtol=1e-12).all(axis=1).sum() == 1


def test_a_de_trial_takes_one_variable_for_sure_and_the_rest_at_the_rate():
    start, first = records("de", dim=10, population=2000, crossover_rate=0.2)
    taken = (first.steps["crossover"].after.points != start.population.points).sum(axis=1)
    assert (taken.min(), taken.mean()) == (1, pytest.approx(1 + 9 * 0.2, abs=0.1))


def test_a_particles_two_pulls_have_their_own_uniform_luck():
    *_, before, now = records("pso", 3, population=2000, own_pull=1.0, swarm_pull=2.0)
    x, bests = before.population.points, before.steps["memory"].after
    away = (bests.points != x).all(axis=1) & (bests.best_point != x).all(axis=1)

    def luck(name, aim):
        step = now.steps[name]
        return ((step.after.points - step.before.points)[away] / (aim - x)[away]).ravel()

    own, swarm = luck("homing", bests.points), luck("flocking", bests.best_point) / 2
    assert min(stats.kstest(one, "uniform").pvalue for one in (own, swarm)) > 0.001
    assert abs(np.corrcoef(own, swarm)[0, 1]) < 0.15


def test_no_particle_outruns_the_top_speed():
    start, first = records("pso", population=500, top_speed=0.1)
    assert abs(first.population.points - start.population.points).max() == pytest.approx(0.1 * 10)


def test_cmboa_takes_its_fuzziness_from_the_shares_of_fitness():
    step = records("cmboa")[1].steps["sampling"]
    x, lead = step.before.points, step.before.costs.max() - step.before.costs
    certainty = np.maximum(lead / lead.sum(), 1e-12)[:, None]
    entropies = abs(x - x.mean(axis=0)) / np.sqrt(-2 * np.log(certainty))
    assert step.draws.drops.he == pytest.approx(stats.tstd(entropies))
