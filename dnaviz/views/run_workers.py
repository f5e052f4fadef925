"""A classroom's worker processes, which compute visitors' runs on all cores."""

import os
import threading
import time
from collections.abc import Callable, Hashable
from concurrent.futures import BrokenExecutor
from dataclasses import dataclass
from itertools import count
from typing import Any

from dnaviz.animation.runs import RunAnimation
from dnaviz.animation.stream import Request
from dnaviz.user_code.worker import starting_workers
from dnaviz.views import shared_runs
from dnaviz.views.shared_runs import Recipe
from dnaviz.work_queue import WorkQueue

MOST_WORKERS = 8
CROWD_RUNS, CROWD_SECONDS = 4, 5.0
"""The server is crowded if each worker was asked for more runs than this, within this time."""
AHEAD_SECONDS = 6.0
"""On a crowded server, frames are asked for only this long before they are played, because most
visitors change a dial long before a run's end. The time also lets new runs go first in a rush."""


class Worker:
    """One process. A run stays with the worker that began it."""

    def __init__(self) -> None:
        self.queue = WorkQueue(places=2)
        """The next call already waits in the process, which would otherwise be idle in between."""
        self._restarting = threading.Lock()
        self._start()

    def call(self, function: Callable[..., Any], *arguments: Any) -> Any:
        """Call a function in the process. If the process has died, call it in a new one."""
        process = self._process
        try:
            return process.submit(function, *arguments).result()
        except BrokenExecutor:
            with self._restarting:
                if self._process is process:
                    self._start()
            return self._process.submit(function, *arguments).result()

    def stop(self) -> None:
        self._process.shutdown(kill_workers=True)

    def _start(self) -> None:
        # Python's own executor would run the page's script again in the new process.
        from joblib.externals.loky import ProcessPoolExecutor

        self._process = ProcessPoolExecutor(
            1,
            initializer=shared_runs.prepare,
            initargs=(os.getpid(),),
            env={"OPENBLAS_NUM_THREADS": "1"},
        )
        with starting_workers():
            self._process.submit(os.getpid)  # the first call starts it


@dataclass
class _Place:
    """A run's worker, and its number there."""

    worker: Worker
    number: int
    asked_at: float = 0


class RunWorkers:
    """Gives each run to a worker, and all requests for that run to the same one."""

    def __init__(self) -> None:
        self.workers: list[Worker] = []
        self._places: dict[Hashable, _Place] = {}
        """The latest is the last. An `OrderedDict` would hash every key to list its values."""
        self._numbers = count()
        self._lock = threading.Lock()

    def start(self, cores: int) -> None:
        self.workers = [Worker() for _core in range(min(cores, MOST_WORKERS))]

    def stop(self) -> None:
        self._places.clear()
        while self.workers:
            self.workers.pop().stop()

    def answer(
        self,
        animation: RunAnimation,
        recipe: Recipe,
        request: Request,
        due: float,
        is_wanted: Callable[[], bool],
    ) -> dict[str, Any]:
        """As `Stream.answer`, for an animation that this process does not play.

        `due` and `is_wanted` are as for `WorkQueue.take`.
        """
        place = self._place((animation.run_key, animation.view_key, recipe.language))
        with place.worker.queue.take(due, is_wanted):
            ahead = AHEAD_SECONDS if self.is_crowded else None
            message, animation.curve = place.worker.call(
                shared_runs.answer, place.number, recipe, request, animation.before, ahead
            )
        return message

    @property
    def is_crowded(self) -> bool:
        with self._lock:
            since = time.monotonic() - CROWD_SECONDS
            runs = sum(place.asked_at > since for place in self._places.values())
        return runs > CROWD_RUNS * len(self.workers)

    def _place(self, run: Hashable) -> _Place:
        """A new run goes where it will start soonest."""
        with self._lock:
            if not (place := self._places.pop(run, None)):
                number = next(self._numbers)
                turn = number % len(self.workers)  # idle workers take turns
                in_turn = self.workers[turn:] + self.workers[:turn]
                place = _Place(min(in_turn, key=lambda one: one.queue.load), number)
            self._places[run], place.asked_at = place, time.monotonic()
            if len(self._places) > shared_runs.KEPT_RUNS * len(self.workers):
                del self._places[next(iter(self._places))]
            return place


RUN_WORKERS = RunWorkers()
"""It has no workers unless the server of a classroom starts them."""
