"""A run's curves: a few numbers for every generation."""

from array import array
from collections import defaultdict
from functools import cached_property

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.problems import Problem
from dnaviz.run.metrics import RoughYardstick, yardstick_of
from dnaviz.run.plan import Moment
from dnaviz.search.evaluator import INFINITE
from dnaviz.search.population import Population

COUNTS = ("generation", "evaluations", "front_size")


class History:
    """Columns that grow as a run goes on."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._columns: dict[str, array[float]] = defaultdict(lambda: array("d"))
        self._unmeasured: list[Floats] = []

    @cached_property
    def yardstick(self) -> RoughYardstick | None:
        return yardstick_of(self._problem)

    def add(self, moment: Moment) -> None:
        population, archive = moment.record.population, moment.record.archive
        self._append(generation=moment.generation, evaluations=moment.evaluations)
        if archive is None:
            self._append(best=moment.best_f, mean=self._mean(population))
        else:
            front = defined(archive).costs
            self._append(front_size=len(front))
            if self._problem.front is not None or self._problem.outline is not None:
                self._unmeasured.append(front)
        self._append(diversity=self._diversity(population))

    def columns(self) -> dict[str, np.ndarray]:
        """Fronts are measured only now, because that costs more than a generation does."""
        if self.yardstick:
            for front in self._unmeasured:
                self._append(**self.yardstick.measure(front))
            self._unmeasured.clear()
        return {
            name: np.array(column, dtype=np.int64 if name in COUNTS else float)
            for name, column in self._columns.items()
        }

    def _append(self, **values: float) -> None:
        for name, value in values.items():
            self._columns[name].append(value)

    def _mean(self, population: Population) -> float:
        """Of the finite values."""
        costs = population.costs[abs(population.costs) < INFINITE]
        mean = costs.sum() / len(costs) if len(costs) else np.nan
        return -mean if self._problem.maximize else mean

    def _diversity(self, population: Population) -> float:
        """The root mean square of the variables' SDs, each as a share of its range."""
        shares = self._problem.box.shares(population.points)
        offsets = (shares - shares.sum(axis=0) / len(shares)).ravel()
        return float(np.sqrt(np.einsum("i,i", offsets, offsets) / len(offsets)))


def defined(archive: Population) -> Population:
    """The points of an archive that have values, in order of their first objective."""
    order = archive.costs[:, 0].argsort()
    return archive.take(order[archive.costs[order, 0] < INFINITE])
