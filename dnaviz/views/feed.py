"""Answers one visitor's player, from this process or from a classroom's workers."""

import threading
import time
from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Any

from dnaviz.animation.base import Animation
from dnaviz.animation.runs import RunAnimation
from dnaviz.animation.stream import Request, Stream
from dnaviz.classroom import RUN_QUEUE, TASK_QUEUE
from dnaviz.i18n import current_language
from dnaviz.validation import InputError
from dnaviz.views.run_workers import RUN_WORKERS
from dnaviz.views.shared_runs import Recipe

RESERVE_SECONDS = 1.5
"""More frames are due this long before the player has shown those that it has."""


class Feed:
    """The animation that a visitor's player is being sent. It lasts from run to run of a page."""

    def __init__(self) -> None:
        self._stream: Stream | None = None
        self._keys: Hashable = None
        """What identifies the frames of `_stream`."""
        self._latest_call = object()
        self._request = Request()
        self._message: dict[str, Any] = {}
        """The answer to `_request`."""
        self._began = 0.0
        # When a control changes, Streamlit starts the page again before its last run has ended.
        self._lock = threading.Lock()

    def answer(
        self, animation: Animation, request: Request, recipe: Recipe | None = None
    ) -> dict[str, Any]:
        """The player's message. If the last animation had the same keys, its frames are kept.

        Raises `NoLongerWantedError` if it is called again while it waits for its turn.
        """
        scene = request.display.scene
        keys = animation.run_key, animation.view_key, scene, current_language()
        call = self._latest_call = object()
        due = self._due(keys, request)
        with self._lock:
            if self._stream is None or self._keys != keys:
                if self._stream and self._request.display.scene == scene:
                    animation.inherit(self._stream.animation)
                self._stream, self._keys, self._message = Stream(animation), keys, {}
                request = replace(request, stream="")  # a shared run may have been here before
            if not self._message or request != self._request:
                try:
                    self._ask(self._stream, request, recipe, due, lambda: self._latest_call is call)
                except InputError:
                    self._stream = None
                    raise
            return self._message

    def _ask(
        self,
        stream: Stream,
        request: Request,
        recipe: Recipe | None,
        due: float,
        is_wanted: Callable[[], bool],
    ) -> None:
        animation = stream.animation
        if recipe and RUN_WORKERS.workers and isinstance(animation, RunAnimation):
            message = RUN_WORKERS.answer(animation, recipe, request, due, is_wanted)
        else:
            # A pick may compute the run again, and that cannot pause.
            with (TASK_QUEUE if request.pick else RUN_QUEUE).take(due, is_wanted):
                message = stream.answer(request, lambda: RUN_QUEUE.wanted or not is_wanted())
        if not self._message:
            self._began = time.monotonic()
        self._request, self._message = request, message

    def _due(self, keys: Hashable, request: Request) -> float:
        """When the visitor needs the answer: now, unless it only brings more frames."""
        last, message = self._request, self._message
        is_same = (keys, request.display, request.pick) == (self._keys, last.display, last.pick)
        # A run of the page that interrupts another has more to show than frames.
        if message and is_same and not self._lock.locked():
            runs_out = self._began + message["playing_time"]
            return max(time.monotonic(), runs_out - RESERVE_SECONDS)
        return time.monotonic()
