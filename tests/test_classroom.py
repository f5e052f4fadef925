import threading
import time
from contextlib import suppress

import pytest
from streamlit.testing.v1 import AppTest

from dnaviz import classroom
from dnaviz.settings.compare import read_comparison
from dnaviz.settings.reader import Settings
from dnaviz.studies.background_job import BackgroundJob
from dnaviz.studies.shared_workers import SharedWorkers
from dnaviz.work_queue import NoLongerWantedError, WorkQueue


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.002)


def test_turns_go_first_to_what_is_due_first_and_then_by_arrival():
    queue, order, threads = WorkQueue(), [], []
    later = time.monotonic() + 1000

    def work(name, can_wait):
        with queue.take(later if can_wait else None):
            order.append(name)

    with queue.take():
        assert not queue.wanted
        for count, name in enumerate(["more", "first", "second", "still more"], start=1):
            threads.append(threading.Thread(target=work, args=(name, "more" in name)))
            threads[-1].start()
            until(lambda count=count: len(queue._waiting) == count)
        assert (queue.wanted, queue.load) == (True, (3, 5))
        assert order == []
    for thread in threads:
        thread.join()
    assert order == ["first", "second", "more", "still more"]


def test_work_that_is_no_longer_wanted_leaves_the_queue_to_the_others():
    queue, wanted, order = WorkQueue(), {"dropped": True, "kept": True}, []

    def work(name):
        with suppress(NoLongerWantedError), queue.take(is_wanted=lambda: wanted[name]):
            order.append(name)

    threads = [threading.Thread(target=work, args=(name,)) for name in wanted]
    with queue.take():
        for count, thread in enumerate(threads, start=1):
            thread.start()
            until(lambda count=count: len(queue._waiting) == count)
        wanted["dropped"] = False
    for thread in threads:
        thread.join()
    assert (order, queue.load) == (["kept"], (0, 0))


def test_two_places_let_two_work_at_once_and_a_third_wait():
    queue, worked = WorkQueue(places=2), []

    def work():
        with queue.take():
            worked.append(queue.load)

    with queue.take():
        with queue.take():
            (third := threading.Thread(target=work)).start()
            until(lambda: queue.wanted)
            assert not worked
        third.join()
    assert (worked, queue.load) == ([(2, 2)], (0, 0))


def test_a_turn_that_fails_is_given_up():
    queue = WorkQueue()
    with pytest.raises(ZeroDivisionError), queue.take():
        print(1 / 0)
    after = threading.Thread(target=queue.take().__enter__, daemon=True)
    after.start()
    after.join(10)
    assert not after.is_alive()


def study(**settings):
    return read_comparison(Settings({"algorithms": "de,pso", "evaluations": 500} | settings))


def finished(study, shared_workers):
    results = {}
    job = BackgroundJob(study, results, shared_workers=shared_workers)
    job.wait(60)
    assert study.is_complete(results)
    return results


def test_a_long_study_does_not_hold_up_a_short_one():
    shared_workers, results = SharedWorkers(1), {}
    shared_workers.turn_seconds = 0.05
    long = BackgroundJob(study(runs=1000, evaluations=5000), results, shared_workers=shared_workers)
    until(lambda: results)
    finished(study(runs=2), shared_workers)
    assert long.running
    long.stop()


def test_a_visitor_gets_the_runs_that_another_has_made():
    shared_workers = SharedWorkers(1)
    mine, yours = (finished(study(problems="bird", runs=2), shared_workers) for _visitor in "ab")
    assert {mine[trial].seconds == yours[trial].seconds for trial in mine} == {True}


def page():
    from dnaviz.settings.runs import read_race
    from dnaviz.ui.shell.page_settings import PageSettings
    from dnaviz.ui.widgets.controls import controls

    settings = PageSettings("optimize")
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
