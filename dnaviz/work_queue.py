"""A queue for work that several visitors want done at once."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field


class NoLongerWantedError(Exception):
    """The visitor asked for something else while this work was waiting."""


@dataclass(eq=False)
class _Ticket:
    due: float
    is_wanted: Callable[[], bool]
    has_turn: bool = False
    called: threading.Event = field(default_factory=threading.Event)


class WorkQueue:
    """Lets one thread work at a time, and the work that is due soonest first.

    A process runs one thread at a time anyway. Without a queue, ten requests of one second would
    all finish after ten seconds. With it, the first finishes after one.

    With more `places`, that many threads may hold a turn at once.
    """

    def __init__(self, places: int = 1) -> None:
        self._places = places
        self._lock = threading.Lock()
        self._waiting: list[_Ticket] = []
        self._taken = 0

    @property
    def wanted(self) -> bool:
        """Whether another thread is waiting. Work that can pause should then end its turn."""
        return bool(self._waiting)

    @property
    def load(self) -> tuple[int, int]:
        """How many turns come before work that is due now, and how many there are in all."""
        with self._lock:
            overdue = sum(ticket.due <= time.monotonic() for ticket in self._waiting)
            return self._taken + overdue, self._taken + len(self._waiting)

    @contextmanager
    def take(
        self, due: float | None = None, is_wanted: Callable[[], bool] = lambda: True
    ) -> Iterator[None]:
        """Wait for a turn, and hold it during the `with` block.

        `due` is the `time.monotonic()` by which the work is needed; without it, that is now.
        Raises `NoLongerWantedError` if `is_wanted` turns false during the wait.
        """
        ticket = _Ticket(time.monotonic() if due is None else due, is_wanted)
        try:
            with self._lock:
                self._waiting.append(ticket)
                self._call_next()
            ticket.called.wait()
            if not ticket.has_turn:
                raise NoLongerWantedError
            yield
        finally:
            with self._lock:
                self._taken -= ticket.has_turn
                self._waiting = [other for other in self._waiting if other is not ticket]
                self._call_next()

    def _call_next(self) -> None:
        """Wake only the threads whose wait is over. Waking all would slow a crowded server."""
        for ticket in sorted(self._waiting, key=lambda one: one.due):
            is_wanted = ticket.is_wanted()
            ticket.has_turn = is_wanted and self._taken < self._places
            if ticket.has_turn or not is_wanted:
                self._taken += ticket.has_turn
                self._waiting.remove(ticket)
                ticket.called.set()
