"""What `solve` returns."""

from dataclasses import asdict
from functools import cached_property
from typing import TYPE_CHECKING, Any

from dnaviz.arrays import Floats
from dnaviz.inputs import InputError
from dnaviz.language import _
from dnaviz.run.history import History, defined
from dnaviz.run.plan import Moment, Plan
from dnaviz.run.verdict import verdict
from dnaviz.search.evaluator import finite_values
from dnaviz.search.records import Generation

if TYPE_CHECKING:
    import pandas as pd


class Run:
    """A finished run.

    With several objectives there is no one best point: `best_x` then holds the non-dominated
    points that the algorithm kept, a row each, and `best_f` their values, as `front` does.
    """

    def __init__(
        self, plan: Plan, last: Moment, history: History, records: tuple[Generation, ...]
    ) -> None:
        self.problem = plan.problem
        self.algorithm = plan.algorithm.id
        self.parameters = asdict(plan.params)
        self.seed = plan.seed
        self.generations = last.generation
        self.evaluations = last.evaluations
        self.records = records
        """With `detail=True`, one `Generation` for each row of the history."""
        self._history = history

        best_x, self.front = last.best_x, None
        self.best_f: Any = float(last.best_f)
        if last.record.archive is not None and len(archive := defined(last.record.archive)):
            best_x = archive.points
            self.best_f = self.front = finite_values(archive.costs, plan.problem)
        if best_x is None:
            raise InputError(
                _(
                    "The function was undefined (NaN) at all {count:,} points that were tried. "
                    "Check it, and its bounds."
                ).format(count=last.evaluations)
            )
        self.best_x: Floats = best_x.copy()

    @cached_property
    def history(self) -> "pd.DataFrame":
        """A row for each generation, from 0."""
        import pandas as pd  # slow to import, and many callers only want the best point

        return pd.DataFrame(self._history.columns())

    @cached_property
    def metrics(self) -> dict[str, float]:
        """GD, IGD, ES, MS and hypervolume of `front`. Empty unless the true front is known."""
        yardstick = self._history.yardstick
        return {} if yardstick is None or self.front is None else yardstick.measure(self.front)

    def summary(self) -> str:
        """One sentence on what the run achieved."""
        return verdict(self.problem, self._history.columns())

    def __repr__(self) -> str:
        return (
            f"<Run of {self.algorithm} on {self.problem.name}, seed={self.seed}, "
            f"evaluations={self.evaluations}>"
        )
