"""In a classroom, studies take turns on the workers."""

from dnaviz.work_queue import WorkQueue


class SharedWorkers:
    """A study may use this many workers while it holds a turn of `queue`."""

    turn_seconds = 2.0

    def __init__(self, workers: int) -> None:
        self.workers = workers
        self.queue = WorkQueue()
        self.last_user: object = None
        """Stands for the study that had the latest turn."""
