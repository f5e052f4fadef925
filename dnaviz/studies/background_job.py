"""A study that goes on in the background, while its page is drawn again and again."""

import math
import threading
import time
import weakref
from collections.abc import Callable, Iterator, MutableMapping
from contextvars import copy_context
from dataclasses import dataclass, field
from functools import partial

from dnaviz.i18n import _
from dnaviz.studies.run_cache import remember
from dnaviz.studies.shared_workers import SharedWorkers
from dnaviz.studies.stored_runs import fill_in
from dnaviz.studies.study import Study
from dnaviz.studies.trial import Result, Trial
from dnaviz.studies.workers import run_trials
from dnaviz.validation import InputError

SAVE_SECONDS = 1.0


@dataclass
class _State:
    """What the job shares with its thread. The thread must not keep the job itself alive."""

    stopped: threading.Event = field(default_factory=threading.Event)
    arrived: int = 0
    first_at: float = 0
    trouble: str = ""
    queued: bool = False

    def is_wanted(self, until: float = math.inf) -> bool:
        return not self.stopped.is_set() and time.monotonic() < until


class BackgroundJob:
    """Runs a study in a thread. It stops when nothing refers to it, as when its visitor leaves."""

    def __init__(
        self,
        study: Study,
        results: MutableMapping[Trial, Result],
        scheduler: str | None = None,
        shared_workers: SharedWorkers | None = None,
    ) -> None:
        self.study = study
        self._missing = study.size - len(study.done(results))
        self._state = state = _State()
        trials = (
            _in_turns(study, results, scheduler, state, shared_workers)
            if shared_workers
            else _cached_runs(study, results, None, scheduler, state.is_wanted)
        )
        work = partial(copy_context().run, _work, trials, state)  # in the visitor's language
        self._thread = threading.Thread(target=work, name="study", daemon=True)
        self._thread.start()
        weakref.finalize(self, state.stopped.set)

    @property
    def running(self) -> bool:
        return self._thread.is_alive() and not self._state.stopped.is_set()

    @property
    def trouble(self) -> str:
        """Why the study as a whole could not go on, if it could not."""
        return self._state.trouble

    @property
    def queued(self) -> bool:
        """Whether other visitors' studies have the workers just now."""
        return self._state.queued

    @property
    def seconds_left(self) -> float | None:
        """An estimate from the pace so far. None until five runs have finished."""
        state = self._state
        if state.arrived < 5:
            return None
        pace = (time.monotonic() - state.first_at) / (state.arrived - 1)
        return pace * max(self._missing - state.arrived, 0)

    def stop(self) -> None:
        """Runs that are under way still finish, and are kept."""
        self._state.stopped.set()

    def wait(self, seconds: float | None = None) -> None:
        self._thread.join(seconds)


def _in_turns(
    study: Study,
    results: MutableMapping[Trial, Result],
    scheduler: str | None,
    state: _State,
    shared_workers: SharedWorkers,
) -> Iterator[Trial]:
    """Run a classroom's study a few seconds at a time, and queue again after each turn."""
    while state.is_wanted() and not study.is_complete(results):
        state.queued = True
        with shared_workers.queue.take():
            state.queued = False
            if shared_workers.last_user is not state:
                fill_in(study, results)  # other visitors may have made some of the runs
            shared_workers.last_user = state
            wanted = partial(state.is_wanted, time.monotonic() + shared_workers.turn_seconds)
            yield from _cached_runs(study, results, shared_workers.workers, scheduler, wanted)


def _cached_runs(
    study: Study,
    results: MutableMapping[Trial, Result],
    jobs: int | None,
    scheduler: str | None,
    wanted: Callable[[], bool],
) -> Iterator[Trial]:
    """As `run_trials`, but the runs also go to the cache, about once a second."""
    unsaved: dict[Trial, Result] = {}
    saved_at = time.monotonic()
    try:
        for trial in run_trials(study, results, jobs, scheduler, wanted):
            if not scheduler:  # a cluster's workers may have other code
                unsaved[trial] = results[trial]
            if time.monotonic() - saved_at > SAVE_SECONDS:
                remember(unsaved)
                unsaved, saved_at = {}, time.monotonic()
            yield trial
    finally:
        remember(unsaved)


def _work(trials: Iterator[Trial], state: _State) -> None:
    try:
        for _trial in trials:
            state.first_at = state.first_at or time.monotonic()
            state.arrived += 1
    except InputError as error:
        state.trouble = str(error)
    except Exception as error:  # a worker was killed, or the cluster went away
        state.trouble = _("The workers failed ({error}). The finished runs are kept.").format(
            error=type(error).__name__
        )
