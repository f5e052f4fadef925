"""Whether the studies find what is there, and only that."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from dnaviz import ALGORITHMS
from dnaviz.export.study_file import StudyFile
from dnaviz.figures.studies.sensitivity import sensitivity_charts
from dnaviz.problems.case import Case
from dnaviz.settings.compare import read_comparison
from dnaviz.settings.reader import Settings
from dnaviz.settings.sensitivity import SECTION, read_sensitivity
from dnaviz.studies.best_set import best_set
from dnaviz.studies.endings import ending_shares
from dnaviz.studies.outcomes import ERROR
from dnaviz.studies.parameter_ranges import ParameterRange, tunable
from dnaviz.studies.stored_runs import fill_in
from dnaviz.studies.trial import Result, Trial, run_trial
from dnaviz.studies.variant import Variant
from tests.studies.running import results_of


def sensitivity(**settings):
    return read_sensitivity(Settings(settings))


def made_up(study, error, rng):
    """Results in which the log of the error is `error(variant)`, plus standard normal noise."""
    results = {}
    for trials in study.rounds(results):
        for trial in trials:
            results[trial] = Result({"error": float(np.exp(error(trial.variant) + rng.normal()))})
    return results


def at_most_the_level(alarms, tries):
    return stats.binomtest(alarms, tries, 0.05, alternative="greater").pvalue > 0.01


def test_an_algorithm_beats_itself_no_more_often_than_the_level():
    tiny = Variant.parsed("de:population=8")
    runs = [run_trial(Trial(tiny, Case("rastrigin"), seed, 24)) for seed in range(600)]
    study = read_comparison(Settings({"algorithms": "de,pso", "problems": "rastrigin", "runs": 20}))
    rng, pairs, verdicts = np.random.default_rng(0), 0, 0
    for _try in range(300):
        results = dict(zip(study.trials, rng.choice(runs, 40, replace=False), strict=True))
        pairs += any(test.winner for test in study.duels(results).values())
        verdicts += not study.verdict(results).startswith("No clear difference")
    assert pairs > 0 and at_most_the_level(pairs, 300) and at_most_the_level(verdicts, 300)


def test_a_comparison_finds_a_real_difference_and_a_liking_for_the_center():
    settings = {"algorithms": "cmboa,random", "problems": "sphere", "dim": 20, "shifted": True}
    study = read_comparison(Settings(settings | {"runs": 10, "evaluations": 1000}))
    results = results_of(study)
    verdict, center, *_random = study.findings(results)
    assert verdict == "CMBOA is clearly the best here, over 10 starts."
    assert center == "CMBOA did clearly worse with the optimum moved, on Sphere, 20-D."
    errors = [
        results[trial].measures["error"]
        for trial in study.series(study.variants[0], study.cases[0])
    ]
    expected = [min(errors), np.median(errors), np.mean(errors), np.std(errors, ddof=1), 0, np.inf]
    assert study.results_sheet(results)[1][4:] == pytest.approx(expected)


def test_a_stopped_comparison_sets_the_same_starts_side_by_side():
    settings = {"algorithms": "de,random", "problems": "sphere", "shifted": True, "runs": 9}
    study = read_comparison(Settings(settings | {"evaluations": 200}))
    assert [trial.case.shift is None for trial in study.trials[:8]].count(True) == 4
    results = results_of(study)
    usual, moved = (study.series(study.variants[0], study.cases[0], flag) for flag in (0, 1))
    part = {trial: result for trial, result in results.items() if trial not in moved[3:]}
    medians = [np.median([part[t].measures["error"] for t in side[:3]]) for side in (usual, moved)]
    sheets = study.sheets(part)
    assert sheets["Off center"][1][2:4] == pytest.approx(medians)
    assert sheets["Results, off center"][1][5] == pytest.approx(medians[1])
    assert "Pairs, off center" not in sheets and sheets["Off center"][1][4:] == [None] * 6
    (verdict,) = study.findings({trial: results[trial] for trial in study.trials[:28]})
    assert verdict.startswith("After 7 of 9 starts, ") and "may still be luck" in verdict


@pytest.mark.parametrize(
    ("leads", "verdict"),
    [
        ((9, -9, 0), "Which is better depends on the problem. {de} on Sphere. {pso} on Bird."),
        (
            (9, 9, -9),
            "Differential evolution is clearly the best here, over 60 starts. "
            "But it depends on the problem. {pso} on Ackley.",
        ),
        ((0, 0, 0), "No clear difference: over 60 starts, luck could explain the order."),
    ],
)
def test_a_verdict_tells_when_the_winner_depends_on_the_problem(leads, verdict):
    settings = {"algorithms": "de,pso", "problems": "sphere,bird,ackley", "runs": 20}
    study, results = read_comparison(Settings(settings)), {}
    for trial in study.trials:
        lead = leads[study.cases.index(trial.case)] + (-1) ** trial.seed
        results[trial] = Result({"error": np.exp(lead * (trial.variant.id == "pso"))})
    assert study.verdict(results) == verdict.format(
        de="Differential evolution clearly beats Particle swarm",
        pso="Particle swarm clearly beats Differential evolution",
    )


@pytest.mark.parametrize("outcome", ["hypervolume", "gd"])
def test_two_objectives_are_judged_the_right_way_up(outcome):
    settings = {"algorithms": "random,nsga2", "problems": "zdt3", "outcome": outcome}
    study = read_comparison(Settings(settings | {"runs": 6, "evaluations": 2500}))
    assert study.verdict(results_of(study)).startswith("NSGA-II is clearly the best")


@pytest.mark.parametrize("method", ["morris", "sobol"])
def test_influence_is_found_where_it_is_and_noise_is_not_called_so(method):
    study = sensitivity(section="all", algorithm="de", method=method, blocks=32)
    rng, alarms = np.random.default_rng(0), 0
    for _try in range(25):
        cause, *others = study.factors(made_up(study, lambda one: 6 * one.value("weight"), rng))
        assert (cause.title, cause.clear) == ("Step size (F)", True)
        assert others[-1].index.value > 0
        alarms += any(factor.clear for factor in others)
    assert at_most_the_level(alarms, 25)


def test_sobols_index_of_a_lone_cause_is_one():
    study = sensitivity(section="all", algorithm="de", method="sobol", blocks=256)
    results = {
        trial: Result({"error": 1 + trial.variant.value("weight")}) for trial in study.trials
    }
    assert [factor.index.value for factor in study.factors(results)] == pytest.approx(
        [1, 0, 0, 0], abs=0.03
    )


def test_the_best_set_is_what_repeated_tests_by_scipy_leave():
    rng, same = np.random.default_rng(0), []
    for _try in range(20):
        costs = (rng.normal(size=(12, 8)) + np.maximum(np.arange(8) - 3, 0)).round()  # with ties
        kept = list(range(8))
        while stats.friedmanchisquare(*costs[:, kept].T).pvalue < 0.025:
            del kept[stats.rankdata(costs[:, kept], axis=1).sum(axis=0).argmax()]
        same.append(best_set(costs).nonzero()[0].tolist() == kept)
        assert set(best_set(costs).nonzero()[0]) <= set(kept)
    assert sum(same) >= 18  # now and then a sign test drops one more


def test_a_steady_loser_is_dropped_even_among_gambles():
    gambles = np.random.default_rng(0).permuted(np.tile([0, 3], (8, 10)), axis=1).T
    costs = np.column_stack([np.full(20, 1), np.full(20, 2), gambles])
    assert stats.friedmanchisquare(*costs.T).pvalue > 0.05
    assert best_set(costs).tolist() == [True, False, *[True] * 8]


@pytest.mark.parametrize(("seeds", "settings"), [(21, 11), (7, 49), (6, 3), (30, 2)])
def test_a_flat_response_gives_no_winner(seeds, settings):
    rng = np.random.default_rng(0)
    sets = [best_set(rng.normal(size=(seeds, settings)), default=0) for _try in range(300)]
    assert at_most_the_level(sum(not kept.all() for kept in sets), 300)


def test_a_small_steady_gain_over_the_default_is_found():
    costs = np.random.default_rng(0).permuted(np.tile([0, 3], (11, 11)), axis=1).T
    costs[:, 0], costs[:, 1] = 2, [1] * 19 + [3] * 3
    assert best_set(costs).all()
    assert best_set(costs, default=0).tolist() == [False, *[True] * 10]


def test_the_default_overview_and_the_default_tuning_agree():
    overview, tuning, results = sensitivity(section="overview"), sensitivity(section="tune"), {}
    fill_in(overview, results)
    fill_in(tuning, results)
    ((name, value),) = tuning.suggestion(results).items()
    (sweep,) = (one for one in overview.sweeps if one.topic == name)
    assert tuning.findings(results)[0].startswith("The gain is real")
    assert (value,) in sweep.best_cells(results) and sweep.held not in sweep.best_cells(results)


@pytest.mark.parametrize("depth", [0.3, 3, 30])
@pytest.mark.parametrize("noise", ["equal", "largest at the optimum"])
def test_a_real_optimum_is_in_the_range_at_the_stated_rate(depth, noise):
    rng, x = np.random.default_rng(0), np.linspace(-1, 1, 11)
    spread = 1 if noise == "equal" else 1.5 - abs(x)
    sets = [best_set(depth * x**2 + spread * rng.normal(size=(21, 11)), 5) for _try in range(200)]
    assert at_most_the_level(sum(not kept[5] for kept in sets), 200)
    assert np.mean(sets) < {0.3: 1, 3: 0.55, 30: 3 / 11}[depth]


def test_a_whole_plateau_is_in_the_range_at_the_stated_rate():
    rng, truth = np.random.default_rng(0), np.array([0] * 7 + [1, 2, 4, 8])
    sets = np.array([best_set(truth + rng.normal(size=(21, 11))) for _try in range(200)])
    assert at_most_the_level((~sets[:, :7].all(axis=1)).sum(), 200)
    assert not sets[:, 9:].any()


def test_a_sweep_gives_the_range_and_says_why_the_rest_fails():
    def result(en):
        ending = "froze" if en < 0.1 else "scattered" if en > 2 else "converged"
        return Result({"error": 1.0 + (ending != "converged")}, ending=ending)

    study, rng = sensitivity(section="one"), np.random.default_rng(0)
    assert study.findings({one: result(one.variant.value("en")) for one in study.trials}) == [
        "Best: anything from 0.12 to 2.",
        "From 0.06 down it gets worse: 100% of the runs freeze on a slope.",
        "From 3.8 up it gets worse: 100% of the runs stay scattered.",
    ]
    valley = made_up(study, lambda one: 5 * abs(np.log(one.value("en"))), rng)
    assert study.findings(valley)[0] == "1 is clearly the best of those tried."
    flat = study.findings(made_up(study, lambda one: 0, rng))
    assert flat == ["No clear effect from 0.03 to 30."]


def test_real_runs_fail_in_the_ways_that_the_dials_are_known_for():
    for name, value, ending in [("ex", 1, "trapped"), ("en", 30, "scattered")]:
        study = sensitivity(section="one", across=name, runs=10)
        assert ending_shares(list(map(run_trial, study.cells[value,])))[ending] >= 0.5


def test_the_overview_orders_the_parameters_and_agrees_with_each_sweep():
    held = {"cm-dnaga.he": 1.0, "range.ex": "0, 0.5"}
    study = sensitivity(section="overview", **held)
    truth = {"inversion_rate": 20, "ex": -12}

    def error(variant):
        return sum(slope * variant.value(name) for name, slope in truth.items())

    results = made_up(study, error, np.random.default_rng(0))
    assert len(results) == study.size
    first, second, *_flat = study.ordered(results)
    assert (first.topic, second.topic) == ("inversion_rate", "ex")
    assert study.findings(results)[0] == "Inversion (Pt) matters most."
    alone = sensitivity(section="one", across="ex", **held)
    assert alone.findings(results) == second.advice(results) != []


@pytest.mark.parametrize("section", SECTION.choices)
def test_no_verdict_comes_before_the_runs_support_it(section):
    study = sensitivity(section=section, algorithm="de")
    results = made_up(study, lambda one: 9 * one.value("weight"), np.random.default_rng(0))
    results.popitem()
    assert study.findings(results) == ["The verdict comes when all runs have ended."]
    for figure in (one.chart.figure for one in sensitivity_charts(study, results)):
        drawn = [trace for trace in figure["data"] if len(trace.get("x", ()))]
        names = {one.get("name", "") for one in drawn + figure["layout"].get("shapes", [])}
        assert not any("lear" in name or "best" in name for name in names - {"Found the best"})
    few = replace(study, runs=5)
    assert few.findings(made_up(few, lambda one: 0, np.random.default_rng(0)))[0].startswith(
        "Too few"
    )


def test_a_papers_symbol_is_swept_over_all_that_the_paper_advises():
    for name in ("crossover_divisor", "mutation_divisor"):
        (values,) = sensitivity(section="one", algorithm="cga", across=name).axes
        assert (values[0], values[-1]) == (6, 1500) and sum(c <= 60 for c in values) >= 4


def test_a_study_file_with_the_released_range_is_resumed(tmp_path):
    usual = {"section": "one", "algorithm": "cga", "across": "crossover_divisor", "runs": 1}
    usual |= {"steps": 4, "evaluations": 200}
    old, new = sensitivity(**usual, **{"range.crossover_divisor": "60, 1500"}), sensitivity(**usual)
    StudyFile(tmp_path / "runs.csv", old).rewrite(results_of(old))
    file = StudyFile(tmp_path / "runs.csv", new)
    results = file.read()
    assert set(results) == set(old.trials) & set(new.trials) != set(old.trials)
    file.rewrite(results)
    assert len((tmp_path / "runs.csv").read_text().splitlines()) == 1 + old.size


def test_the_map_opens_on_en_against_he_with_the_default_in_it():
    study = sensitivity()
    assert (study.variant.id, study.held) == ("cm-dnaga", (1, 0.1))
    assert study.axes == [[0.03, 0.1, 0.3, 1, 3, 10, 30], [0.01, 0.03, 0.1, 0.3, 1, 3, 10]]
    assert study.ranges[0].advised == pytest.approx((10 / 300, 10 / 6))


def test_a_step_that_does_the_work_is_missed():
    study = sensitivity(
        section="operators", algorithm="de", problem="sphere", runs=8, evaluations=1000
    )
    assert study.duels(results_of(study))["mutation"].winner == 1


def test_tuning_finds_a_real_gain_and_checks_it_on_fresh_seeds():
    study, rng = sensitivity(section="tune", algorithm="de"), np.random.default_rng(0)
    results = made_up(study, lambda one: 5 * abs(one.value("weight") - 1.5), rng)
    assert study.suggestion(results)["weight"] == pytest.approx(1.5, abs=0.15)
    assert study.findings(results)[0].startswith("The gain is real.")
    *heats, check = ({trial.seed for trial in trials} for trials in study.rounds(results))
    assert check.isdisjoint(set().union(*heats)) and len(study.done(results)) == study.size

    flat = (study.findings(made_up(study, lambda one: 0, rng))[0] for _try in range(8))
    assert at_most_the_level(sum(line.startswith("The gain is real") for line in flat), 8)


def test_tuning_changes_several_parameters_only_where_that_pays():
    study, rng = sensitivity(section="tune", algorithm="de"), np.random.default_rng(0)

    def only_one_matters(variant):
        return 5 * abs(variant.value("weight") - 1.4) + 9 * abs(
            variant.value("crossover_rate") - 0.9
        )

    def both_matter(variant):
        return 5 * abs(variant.value("weight") - 1.4) + 9 * variant.value("crossover_rate")

    assert study.suggestion(made_up(study, only_one_matters, rng)) == {"weight": 1.4}
    several = study.variant.changed(study.suggestion(made_up(study, both_matter, rng)))
    assert both_matter(several) < min(
        both_matter(study.variant.changed(one)) for one in study.singles
    )


def test_tuning_never_sees_the_problems_of_the_check_and_names_overfitting():
    study = sensitivity(section="tune", algorithm="de", also="ackley", check="bird,sphere")
    slopes, results = {"rastrigin": -5, "ackley": -5, "bird": 5, "sphere": -5}, {}
    for trials in study.rounds(results):
        for one in trials:
            results[one] = Result(
                {"error": np.exp(slopes[one.case.id] * one.variant.value("weight"))}
            )
    *search, check = ({trial.case.id for trial in trials} for trials in study.rounds(results))
    assert set().union(*search) == {"rastrigin", "ackley"} and check == set(slopes)
    assert len(study.done(results)) == study.size
    helps, harms = study.findings(results)[-2:]
    assert helps == "It helps on Sphere." and "worse than the defaults on Bird" in harms


@pytest.mark.parametrize("id", ALGORITHMS)
def test_every_parameter_can_be_swept(id):
    plain = Variant(id)
    for name in tunable(plain):
        steps = ParameterRange.of(plain, name).steps(7)
        assert len(set(steps)) == len(steps) >= 2
        for value in steps:
            variant = plain.changed({name: value})
            assert Variant.parsed(str(variant)) == variant
            assert variant.value(name) == value


@pytest.mark.slow
@pytest.mark.parametrize("id", ["cm-dnaga", "cga", "ga-tne", "cloud-pso", "dna-moga"])
def test_sweeping_a_papers_symbol_changes_the_run_or_says_why_not(id):
    problem = "fon" if id == "dna-moga" else "rastrigin"
    usual = {"section": "one", "algorithm": id, "problem": problem, f"{id}.population": 12}
    for name in tunable(Variant(id)).keys() - {"cells_3"}:  # that needs a third objective
        study = sensitivity(**usual, across=name, steps=3)
        if "has no effect with these settings" not in study.findings({})[0]:
            runs = set()
            for trial, *_others in study.cells.values():
                *_earlier, last = replace(trial, evaluations=None, generations=25).plan().states()
                runs.add((last.evaluations, last.record.population.points.tobytes()))
            assert len(runs) > 1, name


def test_a_sweep_names_the_choice_that_brings_an_idle_symbol_into_use():
    idle = sensitivity(section="one", algorithm="cga", across="certainty_divisor")
    assert "X-condition" in idle.findings({})[0]
    used = replace(idle, variant=idle.variant.changed({"certainty": "x-condition"}))
    assert used.findings({})[0].startswith("The verdict comes")


def test_errors_below_the_floor_are_equal_and_a_failure_is_the_worst():
    results = [Result({"error": 0.0}), Result({"error": 1e-12}), Result({"error": 1.0}), Result()]
    assert ERROR.costs(results).tolist() == [-8, -8, 0, np.inf]
