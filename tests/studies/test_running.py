import gc
import os
import sys
import threading
import time
from unittest.mock import Mock

import numpy as np
import pytest

from dnaviz import InputError, benchmark, solve
from dnaviz.problems.case import Case
from dnaviz.settings.compare import read_comparison
from dnaviz.settings.reader import Settings
from dnaviz.studies import workers
from dnaviz.studies.background_job import BackgroundJob
from dnaviz.studies.comparison import Comparison
from dnaviz.studies.run_cache import recall
from dnaviz.studies.trial import Trial, run_trial
from dnaviz.studies.variant import Variant
from dnaviz.studies.workers import run_trials
from tests.studies.running import numbers, results_of


def comparison(**settings):
    usual = {"algorithms": "cm-dnaga,de", "problems": "ackley", "runs": 4, "evaluations": 500}
    return read_comparison(Settings(usual | settings))


@pytest.mark.parametrize("text", ["cm-dnaga:en=2:inversion=false", "ga-tne", "cloud-pso"])
def test_a_trial_is_the_run_that_solve_makes(text):
    variant = Variant.parsed(text)
    trial = Trial(variant, Case("sphere", dim=3, shift=2), 5, 1500, tolerance=1.0)
    result, problem = run_trial(trial), benchmark("sphere", 3, shift=2)
    run = solve(problem, variant.id, seed=5, evaluations=1500, **dict(variant.settings))
    assert (result.measures["best_f"], result.evaluations) == (run.best_f, 1500)
    history = run.history
    first = history[history.best <= 1].iloc[0]
    assert result.reached == (first.generation, first.evaluations)
    paid = [
        history[history.evaluations <= mark].best.iloc[-1] for mark in trial.marks("evaluations")
    ]
    assert result.curves["error/evaluations"].tolist() == paid


def test_a_trial_on_two_objectives_has_the_runs_measures():
    result = run_trial(Trial(Variant("nsga2"), Case("fon"), 1, generations=20, tolerance=0.01))
    run = solve(benchmark("fon"), "nsga2", seed=1, generations=20)
    assert result.measures == run.metrics
    assert result.reached[0] == (run.history.gd <= 0.01).idxmax()
    assert result.curves["hypervolume/generation"][-1] == run.metrics["hypervolume"]


def test_a_runs_time_leaves_out_waiting(monkeypatch):
    case = Case("sphere", dim=4)
    sphere = case.problem().function
    monkeypatch.setattr(case.problem(), "function", lambda x: (time.sleep(0.1), sphere(x))[1])
    assert 0 <= run_trial(Trial(Variant("de"), case, 1, generations=3)).seconds < 0.2


def test_workers_get_a_low_priority_on_windows_too(monkeypatch):
    windows, nice = Mock(), Mock()
    monkeypatch.setattr(workers.ctypes, "windll", windows, raising=False)
    monkeypatch.setattr(os, "nice", nice, raising=False)
    for platform in ("win32", "linux"):
        monkeypatch.setattr(sys, "platform", platform)
        workers._lower_priority()
    assert windows.kernel32.SetPriorityClass.call_args.args[1] == 0x4000
    nice.assert_called_once_with(15)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has an idle class")
@pytest.mark.parametrize(("switch", "calls"), [("1", 1), ("0", 0)])
def test_a_classrooms_study_gets_only_idle_time(monkeypatch, switch, calls):
    monkeypatch.setenv("DNAVIZ_CLASSROOM", switch)
    monkeypatch.setattr(os, "nice", Mock())
    monkeypatch.setattr(os, "sched_setscheduler", scheduler := Mock())
    workers._lower_priority()
    assert [call.args[1] for call in scheduler.call_args_list] == [os.SCHED_IDLE] * calls


def test_results_do_not_depend_on_the_workers():
    study = comparison()
    assert numbers(results_of(study, jobs=2)) == numbers(results_of(study))


@pytest.mark.slow
def test_a_dask_cluster_gives_the_same_numbers():
    from distributed import LocalCluster

    study, local = comparison(), {"host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster:
        remote = results_of(study, scheduler=cluster.scheduler_address)
        assert (
            sum(
                prefix.state_counts["memory"] for prefix in cluster.scheduler.task_prefixes.values()
            )
            >= study.size
        )
    assert numbers(remote) == numbers(results_of(study))


def test_a_scheduler_without_workers_is_a_message(monkeypatch):
    from distributed import LocalCluster

    monkeypatch.setattr(workers, "CONNECT_SECONDS", 1)
    with LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address=None) as cluster:
        address = cluster.scheduler_address
        with pytest.raises(InputError, match="no workers"):
            results_of(comparison(), scheduler=address)
    with pytest.raises(InputError, match="No Dask scheduler answers"):
        results_of(comparison(), scheduler=address)


def test_a_failed_run_is_reported_and_loses_nothing():
    variants = Variant("de"), Variant("nsga2")  # the second cannot run on one objective
    study = Comparison(variants, (Case("sphere"),), "error", 8, 200, 1e-5)
    results = results_of(study)
    assert [bool(results[trial].failure) for trial in study.trials] == [False, True] * 8
    assert (
        "worst: 8. The first was NSGA-II on Sphere with seed 1: nsga2 needs"
        in study.failures(results)[0]
    )
    assert study.verdict(results).startswith("Differential evolution is clearly the best")


def test_an_infeasible_run_is_no_error_and_is_kept():
    typed = {"problems": "formula", "f": "x^2", "constraints": "x^2 <= -1"}
    study, results = comparison(**typed, runs=2), {}
    BackgroundJob(study, results).wait(60)
    (message,) = study.failures(results)
    assert message.startswith("4 of the 4 runs found no point that meets the constraints of")
    assert len(recall(study.trials)) == 4


def test_a_stop_keeps_what_has_arrived_and_only_the_rest_is_run_later():
    study, results = comparison(), {}
    first = list(run_trials(study, results, jobs=1, wanted=lambda: len(results) < 3))
    assert 3 <= len(first) < study.size and not study.is_complete(results)
    assert first + list(run_trials(study, results, jobs=1)) == study.trials


def test_one_job_stops_when_it_is_let_go_and_does_not_disturb_another():
    long, short, kept, whole = comparison(runs=5000), comparison(seed=77), {}, {}
    before = set(threading.enumerate())
    abandoned = BackgroundJob(long, kept)
    (thread,) = (one for one in set(threading.enumerate()) - before if one.name == "study")
    job = BackgroundJob(short, whole)
    del abandoned
    gc.collect()
    job.wait(60)
    thread.join(60)
    assert not thread.is_alive() and len(kept) < long.size
    assert (job.trouble, numbers(whole)) == ("", numbers(results_of(short)))


def test_starts_are_shared_and_budgets_equal():
    study = comparison(algorithms="cga,pso,random", problems="sphere,bird", evaluations=50)
    results = results_of(study)
    assert {result.evaluations for result in results.values()} == {50}
    assert (np.ptp(study.blocks(results), axis=1) == 0).all()
    assert len({trial.seed for trial in study.trials}) == 8


def test_a_batch_holds_many_short_runs_but_ends_at_a_long_or_an_unknown_one():
    short, long, unknown = (Trial(Variant("de"), Case("sphere"), 1, n) for n in (10, 20, 30))
    seconds = {workers._kind(short): workers.BATCH_SECONDS / 2.5, workers._kind(long): 60}
    batches = workers._batches([*[short] * 4, long, long, unknown, short], seconds)
    assert list(batches) == [[0, 1, 2], [3, 4], [5], [6], [7]]
