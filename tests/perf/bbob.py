"""The share of BBOB's targets that an optimizer reaches, beside restarting pycma and SciPy."""

import sys
import warnings
from contextlib import suppress
from functools import partial
from itertools import product

import ioh
import numpy as np
from joblib import Parallel, delayed
from scipy.optimize import differential_evolution

import dnaviz

TARGETS = np.logspace(2, -8, 51)
FUNCTIONS = range(1, 25)
REPORTED = range(6, 16)
"""Instances. The settings of `adaptive-cloud` were chosen on 1 to 5."""
EVALUATIONS_A_VARIABLE = 2000
BOUND = 5


class Over(Exception):
    """The budget is spent, or the last target is reached."""


class Task:
    """One instance of one function. It is the only judge of what a run has reached."""

    def __init__(self, function, instance, dim):
        self._function = ioh.get_problem(function, instance, dim)
        self.bounds = [(-BOUND, BOUND)] * dim
        self.budget = self._left = EVALUATIONS_A_VARIABLE * dim
        self.seed = 100 * instance + function
        self.error = np.inf

    def __call__(self, points):
        if not self._left or self.error <= TARGETS[-1]:
            raise Over
        paid = np.asarray(points)[: self._left]
        values = np.array(self._function(paid.tolist()))
        self._left -= len(paid)
        self.error = min(self.error, values.min() - self._function.optimum.y)
        return np.resize(values, len(points))  # past the budget, nothing counts any more


def ours(algorithm, task):
    problem = dnaviz.Problem(task, task.bounds, vectorized=True)
    try:
        dnaviz.solve(problem, algorithm, seed=task.seed, evaluations=task.budget)
    except dnaviz.InputError as error:
        raise error.__cause__ or error from None


def pycma(task):
    """From a random point in ±4 with σ = 2, and again with twice the population."""
    with warnings.catch_warnings(action="ignore"):
        import cma

    rng, dim = np.random.default_rng(task.seed), len(task.bounds)
    size = 4 + int(3 * np.log(dim))
    while True:
        options = {"popsize": size, "bounds": [-BOUND, BOUND], "verbose": -9}
        options["seed"] = int(rng.integers(1, 2**31))
        search = cma.CMAEvolutionStrategy(rng.uniform(-4, 4, dim), 2, options)
        while not search.stop():
            points = search.ask()
            search.tell(points, task(points).tolist())
        size *= 2


def scipy_de(task):
    """With SciPy's defaults, but a tolerance that does not stop it short of the last target."""
    rng = np.random.default_rng(task.seed)
    while True:
        differential_evolution(
            lambda x: task([x])[0], task.bounds, maxiter=10**6, tol=0, atol=1e-10, rng=rng
        )


PEERS = {"pycma": pycma, "scipy-de": scipy_de}


def share(name, function, instance, dim):
    task = Task(function, instance, dim)
    with suppress(Over):
        PEERS.get(name, partial(ours, name))(task)
    return np.mean(task.error <= TARGETS)


def shares(name, dim, instances=REPORTED, jobs=-1):
    """A row for each function, and a column for each instance."""
    runs = (delayed(share)(name, *task, dim) for task in product(FUNCTIONS, instances))
    return np.reshape(Parallel(jobs)(runs), (len(FUNCTIONS), -1))


def report(name, dim, jobs=-1):
    table = shares(name, dim, jobs=jobs)
    error = np.sqrt(table.var(axis=1, ddof=1).mean() / table.size)
    by_function = " ".join(f"{one:.2f}" for one in table.mean(axis=1))
    print(
        f"{name}, {dim}-D: {table.mean():.3f} ± {error:.3f}; f1 to f24: {by_function}", flush=True
    )


if __name__ == "__main__":
    single = [id for id, entry in dnaviz.ALGORITHMS.items() if entry.single_objective]
    for name, dim in product(sys.argv[1:] or [*single, *PEERS], (2, 5, 10, 20)):
        report(name, dim)
