"""Carries out a study, on this computer's cores or on a Dask cluster."""

import ctypes
import os
import signal
import sys
import threading
import time
from collections.abc import (
    Callable,
    Generator,
    Hashable,
    Iterable,
    Iterator,
    Mapping,
    MutableMapping,
)
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager, suppress
from itertools import takewhile
from typing import Any

from dnaviz import classroom, site_mode
from dnaviz.i18n import _, current_language, use_language
from dnaviz.studies.study import Study
from dnaviz.studies.trial import Result, Trial, run_trial
from dnaviz.user_code import worker
from dnaviz.validation import InputError

BATCH_SECONDS = 0.08
"""Longer batches would save little, and would delay a stop and the last result."""
CONNECT_SECONDS = 10
BELOW_NORMAL_PRIORITY_CLASS = 0x4000


def run_trials(
    study: Study,
    results: MutableMapping[Trial, Result],
    jobs: int | None = None,
    scheduler: str | None = None,
    wanted: Callable[[], bool] = lambda: True,
) -> Generator[Trial, None, None]:
    """Run what `results` lacks, and yield each trial as its result is put there.

    Once `wanted()` is false, no further run starts. Stop a study that way: closing the generator
    kills the workers, and with them the runs of every other study in this process.
    """
    from joblib import delayed  # slow to import

    language = current_language()
    seconds: dict[Hashable, float] = {}
    with _workers(jobs, scheduler) as run_tasks:
        for trials in study.rounds(results):
            missing = [trial for trial in dict.fromkeys(trials) if trial not in results]
            batches = (
                _batches(missing, seconds) if jobs != 1 else ([at] for at in range(len(missing)))
            )
            tasks = (
                delayed(_run_batch)({number: missing[number] for number in batch}, language)
                for batch in takewhile(lambda _batch: wanted(), batches)
            )
            for finished in run_tasks(tasks):
                for number, result, spent in finished:
                    results[missing[number]], seconds[_kind(missing[number])] = result, spent
                yield from (missing[number] for number, _result, _spent in finished)


def _batches(trials: list[Trial], seconds: Mapping[Hashable, float]) -> Iterator[list[int]]:
    """The trials' numbers, in batches of about `BATCH_SECONDS`.

    `seconds` holds the time of each kind of run, and grows as runs finish. joblib's own batches
    are sized on whatever ran last, so after short runs they would hold back long runs' results.
    """
    batch: list[int] = []
    total = 0.0
    for number, trial in enumerate(trials):
        batch.append(number)
        total += seconds.get(_kind(trial), BATCH_SECONDS)
        if total >= BATCH_SECONDS or number == len(trials) - 1:
            yield batch
            batch, total = [], 0.0


def _kind(trial: Trial) -> Hashable:
    """What decides the time of a run."""
    limits = trial.evaluations, trial.generations
    return trial.variant.id, trial.variant.population, trial.case.id, trial.case.dim, limits


def start_workers(jobs: int | None = None) -> None:
    """Start this computer's workers in the background, so that a study need not wait for them."""

    def start() -> None:
        from joblib import delayed

        with suppress(Exception), _workers(jobs, None) as run_tasks:  # a study reports any error
            list(run_tasks(delayed(cores)() for _worker in range(jobs or cores())))

    threading.Thread(target=start, name="start workers", daemon=True).start()


def cores() -> int:
    if site_mode.is_on():
        return 1
    from joblib import cpu_count

    return cpu_count()


def _run_batch(trials: Mapping[int, Trial], language: str) -> list[tuple[int, Result, float]]:
    """Each trial's number, its result, and the seconds that it took."""
    use_language(language)  # for the message of a run that fails
    finished = []
    for number, trial in trials.items():
        start = time.perf_counter()
        finished.append((number, run_trial(trial), time.perf_counter() - start))
    return finished


def _prepare_worker(parent: int) -> None:
    worker.follow(parent, signal.SIG_DFL)  # or a long run would keep the dashboard from closing
    _lower_priority()


def _lower_priority() -> None:
    """So that the dashboard and other programs get the processor first."""
    if sys.platform == "win32":
        kernel = ctypes.windll.kernel32
        this_process = ctypes.c_void_p(-1)  # what GetCurrentProcess always returns
        kernel.SetPriorityClass(this_process, BELOW_NORMAL_PRIORITY_CLASS)
    else:
        os.nice(15)
    if sys.platform == "linux" and classroom.is_on():
        # Linux gives a process that is merely nice a whole core while others queue for the rest.
        with suppress(OSError):
            os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))


@contextmanager
def _workers(
    jobs: int | None, scheduler: str | None
) -> Iterator[Callable[[Iterable[Any]], Iterator[Any]]]:
    """A function that runs joblib's tasks, and yields what each returns as soon as it has ended."""
    from joblib import Parallel, parallel_config

    with ExitStack() as stack:
        if scheduler:
            client = stack.enter_context(_client(scheduler))
            config = parallel_config("dask", n_jobs=-1, client=client)
        else:
            prepare = {"initializer": _prepare_worker, "initargs": (os.getpid(),)}
            config = parallel_config("loky", n_jobs=jobs or -1, **prepare)
        stack.enter_context(config)
        parallel = stack.enter_context(Parallel(return_as="generator_unordered", batch_size=1))

        def run_tasks(tasks: Iterable[Any]) -> Iterator[Any]:
            with worker.starting_workers():
                outputs = parallel(tasks)
            stack.callback(_cancel, outputs)
            return outputs

        yield run_tasks


def _cancel(outputs: Generator[Any, None, None]) -> None:
    """Stop any tasks that are left. Closing the generator would too, but with a warning."""
    with suppress(CancelledError):
        outputs.throw(CancelledError())


def _client(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            _("A scheduler needs Dask. Install it with: pip install 'dask[distributed]'")
        ) from None
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            _("No Dask scheduler answers at {address}. Start one with: dask scheduler").format(
                address=address
            )
        ) from error
    try:
        client.wait_for_workers(1, timeout=CONNECT_SECONDS)
    except TimeoutError:
        client.close()
        raise InputError(
            _("The scheduler has no workers. Start one with: dask worker {address}").format(
                address=address
            )
        ) from None
    return client
