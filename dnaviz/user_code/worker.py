"""What runs in a worker process. It imports little, so that a worker starts soon."""

import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from dnaviz.i18n import use_language
from dnaviz.user_code.snapshot import Snapshot

_received: list[Snapshot[Callable[[Any], Any]]] = []
"""The function to evaluate, which is sent only once."""


def follow(parent: int, on_ctrl_c: signal.Handlers) -> None:
    """Make this worker ignore Ctrl+C or end at it, with no traceback, and end with its parent."""

    def watch() -> None:
        if sys.platform == "win32":  # there, a process keeps the number of a parent that has ended
            import psutil

            psutil.Process(parent).wait()
        else:
            while os.getppid() == parent:
                time.sleep(1)
        os._exit(1)

    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
        signal.signal(signal.SIGINT, on_ctrl_c)
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])
    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def starting_workers() -> Iterator[None]:
    """In a worker that starts within `with`, Ctrl+C waits until it has called `follow`."""
    if sys.platform == "win32":
        yield
        return
    from multiprocessing import resource_tracker

    # The first worker would start this process, and starting it lifts the block.
    resource_tracker.ensure_running()
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])  # a new process inherits it
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def receive(function: Snapshot[Any], language: str, parent: int) -> None:
    follow(parent, signal.SIG_IGN)  # `solve` collects the finished values, and then kills it
    use_language(language)
    _received.append(function)


def evaluate(points: Any) -> tuple[Any, float]:
    """The function's values, and the seconds that they took."""
    function, start = _received[0].value, time.perf_counter()
    return function(points), time.perf_counter() - start
