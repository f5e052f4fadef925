"""A classroom's workers give each visitor what the server's own process would."""

import os
from unittest.mock import Mock

import numpy as np
import psutil
import pytest

from dnaviz.animation.base import Pick
from dnaviz.animation.stream import Request
from dnaviz.i18n import use_language
from dnaviz.settings.reader import Settings
from dnaviz.views import build_view, run_workers, shared_runs
from dnaviz.views.feed import Feed
from dnaviz.views.run_workers import RUN_WORKERS
from dnaviz.views.shared_runs import Recipe
from tests.animation.wire import frames_in

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module", autouse=True)
def workers():
    RUN_WORKERS.start(2)
    yield
    RUN_WORKERS.stop()


def watch(feed, given, page="optimize", shared=True, pick=None):
    """The last message and all the frames, asked for as the player does."""
    settings = Settings({"generations": 30} | given)
    view = build_view(page, settings)
    recipe, want, frames = Recipe.of(page, settings) if shared else None, ("", 0), []
    while True:
        message = feed.answer(view.animation, Request(*want, view.display, pick), recipe)
        frames += frames_in(message)
        want = message["stream"], message["chunk"] + len(message["chunks"])
        if message["done"]:
            assert bool(view.animation.runs) != shared
            return message, frames


@pytest.mark.parametrize(
    ("page", "given", "pick"),
    [
        ("optimize", {"problem": "formula", "f": "x^2 + sin(5y)", "rival": "pso"}, None),
        ("optimize", {"side": "en", "generations": 4}, None),
        ("pareto", {"problem": "kur", "generations": 6}, Pick(3, "first", "first-population", 5)),
        ("filter_design", {"generations": 3, "starts": 2}, None),
    ],
)
def test_a_worker_sends_the_same_frames_and_stage(page, given, pick):
    here, there = (watch(Feed(), given, page, shared, pick) for shared in (False, True))
    np.testing.assert_equal(there[1], here[1])
    assert there[0]["stage"] == here[0]["stage"]


def test_visitors_share_a_run_but_not_their_previous_curve_or_their_language():
    one, other, alone = Feed(), Feed(), Feed()
    watch(one, {"cm-dnaga.en": 3})
    watch(alone, {"cm-dnaga.en": 3}, shared=False)
    after_a_change, first = watch(one, {})[0], watch(other, {})[0]
    assert after_a_change["stream"] == first["stream"]
    assert after_a_change["stage"] == watch(alone, {}, shared=False)[0]["stage"]
    assert first["stage"] == watch(Feed(), {}, shared=False)[0]["stage"] != after_a_change["stage"]
    use_language("zh")
    try:
        assert watch(Feed(), {})[1][3]["readout"] == "第 3 代"
    finally:
        use_language("en")


def test_new_runs_go_to_both_workers():
    for seed in (11, 12):
        watch(Feed(), {"seed": seed})
    assert len({place.worker for place in list(RUN_WORKERS._places.values())[-2:]}) == 2


def test_a_crowded_server_computes_only_what_will_soon_be_played(monkeypatch):
    def first_message(seed):
        view = build_view("optimize", settings := Settings({"seed": seed}))
        return Feed().answer(view.animation, Request(), Recipe.of("optimize", settings))

    RUN_WORKERS._places.clear()
    monkeypatch.setattr(run_workers, "CROWD_SECONDS", 600)
    messages = [first_message(seed) for seed in [20] * 9 + [*range(21, 29)]]
    assert [message["ahead"] for message in messages] == [None] * 16 + [6]
    assert messages[-1]["playing_time"] < 4
    monkeypatch.setattr(run_workers, "CROWD_SECONDS", 0)
    assert first_message(29)["ahead"] is None


def test_more_frames_are_due_before_the_player_runs_out_and_a_change_is_due_now(monkeypatch):
    def answer(_animation, _recipe, _request, due, _is_wanted):
        dues.append(due)
        return {"playing_time": 10}

    dues, feed = [], Feed()
    monkeypatch.setattr(RUN_WORKERS, "answer", answer)
    for now, seed, chunk in [(100, 1, 0), (104, 1, 1), (109, 1, 2), (110, 2, 0), (111, 2, 1)]:
        monkeypatch.setattr("dnaviz.views.feed.time", Mock(**{"monotonic.return_value": now}))
        view = build_view("optimize", settings := Settings({"seed": seed}))
        feed.answer(view.animation, Request("", chunk), Recipe.of("optimize", settings))
    assert dues == [100, 108.5, 109, 110, 118.5]


def test_a_run_is_computed_again_after_its_worker_died():
    message, frames = watch(Feed(), {"seed": 13})
    worker = next(reversed(RUN_WORKERS._places.values())).worker
    psutil.Process(worker.call(os.getpid)).kill()
    again, same = watch(Feed(), {"seed": 13})
    assert again["stream"] != message["stream"]
    np.testing.assert_equal(same, frames)


def test_a_worker_forgets_the_run_that_was_asked_for_least_lately(monkeypatch):
    monkeypatch.setattr(shared_runs, "KEPT_RUNS", 2)
    monkeypatch.setattr(shared_runs, "_streams", type(shared_runs._streams)())
    recipe = Recipe("optimize", {"generations": 1}, "en")
    asked = [1, 2, 1, 3, 1, 2]
    tokens = [shared_runs.answer(one, recipe, Request(), None)[0]["stream"] for one in asked]
    assert [tokens.index(token) for token in tokens] == [0, 1, 0, 3, 0, 5]
