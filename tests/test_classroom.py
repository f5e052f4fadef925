import threading
import time

import pytest
from streamlit.testing.v1 import AppTest

from dnaviz import classroom
from dnaviz.experiments.compare import read_comparison
from dnaviz.experiments.form import Form
from dnaviz.studies.commons import Commons
from dnaviz.studies.job import Job
from dnaviz.turns import Turns


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.002)


def test_turns_go_first_to_those_who_cannot_wait_and_then_by_arrival():
    turns, order, threads = Turns(), [], []

    def work(name, can_wait):
        with turns.take(can_wait):
            order.append(name)

    with turns.take():
        assert not turns.wanted
        for count, name in enumerate(["more", "first", "second", "still more"], start=1):
            threads.append(threading.Thread(target=work, args=(name, "more" in name)))
            threads[-1].start()
            until(lambda count=count: len(turns._waiting) == count)
        assert turns.wanted
        assert order == []
    for thread in threads:
        thread.join()
    assert order == ["first", "second", "more", "still more"]


def test_a_turn_that_fails_is_given_up():
    turns = Turns()
    with pytest.raises(ZeroDivisionError), turns.take():
        print(1 / 0)
    after = threading.Thread(target=turns.take().__enter__, daemon=True)
    after.start()
    after.join(10)
    assert not after.is_alive()


def study(**settings):
    return read_comparison(Form({"algorithms": "de,pso", "evaluations": 500} | settings))


def finished(study, commons):
    results = {}
    job = Job(study, results, commons=commons)
    job.wait(60)
    assert study.is_complete(results)
    return results


def test_a_long_study_does_not_hold_up_a_short_one():
    commons, results = Commons(1), {}
    commons.turn_seconds = 0.05
    long = Job(study(runs=1000, evaluations=5000), results, commons=commons)
    until(lambda: results)
    finished(study(runs=2), commons)
    assert long.running
    long.stop()


def test_runs_on_benchmarks_are_shared_and_those_on_a_typed_problem_are_not():
    commons = Commons(1)
    for problem, is_shared in (("bird", True), ("formula", False)):
        mine, yours = (finished(study(problems=problem, runs=2), commons) for _visitor in "ab")
        assert {mine[trial] is yours[trial] for trial in mine} == {is_shared}


def page():
    from dnaviz.experiments.runs import read_race
    from dnaviz.ui.controls import controls
    from dnaviz.ui.settings import Settings

    settings = Settings("optimize")
    read_race(settings, "optimize")
    controls(settings, "generations")
    settings.publish()


@pytest.mark.parametrize(("switch", "most"), [("", 20_000), ("1", 2000)])
def test_a_link_and_a_control_have_the_same_limit(monkeypatch, switch, most):
    monkeypatch.setenv(classroom.SWITCH, switch)
    refusal = f"from 1 to {most:,}, not {most + 1}"
    app = AppTest.from_function(page, default_timeout=60)
    app.query_params = {"generations": str(most + 1)}
    assert app.run().number_input[0].value == 100
    assert refusal in app.text[0].value
    assert refusal in app.number_input[0].set_value(most + 1).run().text[0].value
    assert app.number_input[0].set_value(most).run().query_params["generations"] in (
        str(most),
        [str(most)],
    )
