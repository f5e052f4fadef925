"""The solver's CPU time beside pymoo, pygmo and the floor; and how it grows with the job."""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before NumPy loads: idle threads would count as CPU time

import sys
import time
import tracemalloc
from collections import deque
from functools import partial
from statistics import median

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.soo.nonconvex.ga import GA
from pymoo.optimize import minimize
from pymoo.problems import get_problem

from dnaviz import ALGORITHMS, Problem, benchmark, solve
from dnaviz.search.evaluator import Evaluator
from tests.perf.bare_loop import bare_cm_dnaga

EVALUATIONS, POPULATION = 20_000, 100
ROUNDS = 7


def cpu_seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def ours(problem, id, seed=1):
    solve(problem, id, seed=seed, population=POPULATION, evaluations=EVALUATIONS)


def pymoo(problem, algorithm, seed):
    minimize(problem, algorithm(pop_size=POPULATION), ("n_eval", EVALUATIONS), seed=seed)


def pygmo(name, dim, seed):
    import pygmo as pg

    problem = pg.zdt(3, dim) if name == "nsga2" else pg.rastrigin(dim)
    never_early = {"ftol": 0, "xtol": 0} if name == "de" else {}
    algorithm = getattr(pg, name)(gen=EVALUATIONS // POPULATION - 1, seed=seed, **never_early)
    pg.algorithm(algorithm).evolve(pg.population(problem, POPULATION, seed=seed))


class Eavesdropper:
    """Passes calls on to a generator or a function, and keeps them."""

    def __init__(self, calls, target):
        self._calls, self._target = calls, target

    def __getattr__(self, name):
        return Eavesdropper(self._calls, getattr(self._target, name))

    def __call__(self, *args, **kwargs):
        self._calls.append(partial(self._target, *args, **kwargs))
        return self._calls[-1]()


def floor_of(problem, id):
    """What one run asks of the objective and of the random generator, and nothing else."""
    calls, algorithm = [], ALGORITHMS[id]
    heard = Problem(
        Eavesdropper(calls, problem.function),
        np.c_[problem.lower, problem.upper],
        False,
        True,
        problem.objectives,
    )
    evaluate = Evaluator(heard, EVALUATIONS, EVALUATIONS // POPULATION - 1)
    params = algorithm.parameters(population=POPULATION)
    records = algorithm.search(evaluate, params, Eavesdropper(calls, np.random.default_rng(1)))
    while not evaluate.exhausted:
        next(records)
    return lambda _seed: deque((call() for call in calls), maxlen=0)


def race(title, peer, problem, pygmos):
    """Each round times the peer, and then all the others."""
    able = [id for id, entry in ALGORITHMS.items() if entry.handles(problem.objectives)]
    entrants = {"pymoo": peer} | {id: partial(ours, problem, id) for id in able}
    entrants |= {f"{id}'s floor": floor_of(problem, id) for id in able}
    if problem.objectives == 1:
        size = POPULATION, EVALUATIONS // POPULATION - 1
        entrants["cm-dnaga as a bare loop"] = partial(bare_cm_dnaga, problem, *size)
    if sys.platform == "linux":
        entrants |= {f"pygmo {name}": partial(pygmo, name, problem.dim) for name in pygmos}
    rounds = [
        {name: cpu_seconds(partial(work, seed)) for name, work in entrants.items()}
        for seed in range(ROUNDS + 1)
    ][1:]  # the first one imports
    print(title)
    for name in entrants:
        ratio = median(one["pymoo"] / one[name] for one in rounds)
        print(f"  {name:24} {1000 * median(one[name] for one in rounds):6.0f} ms {ratio:6.1f} x")


def speed():
    for dim in (30, 2):
        peer = partial(pymoo, get_problem("rastrigin", n_var=dim), GA)
        race(f"Rastrigin, {dim}-D", peer, benchmark("rastrigin", dim), ("sga", "de", "pso"))
    zdt3 = benchmark("zdt3")
    race("zdt3", partial(pymoo, get_problem("zdt3", n_var=zdt3.dim), NSGA2), zdt3, ("nsga2",))


def cost(id, population=200, dim=30, generations=20):
    """CPU seconds, and the peak of allocated bytes."""
    problem = benchmark("rastrigin", dim) if ALGORITHMS[id].handles(1) else two_bowls(dim)
    work = partial(solve, problem, id, seed=1, population=population, generations=generations)
    seconds = min(cpu_seconds(work) for _round in range(3))
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return np.array([seconds, peak])


def two_bowls(dim):
    return Problem.from_formula(["sum(xi^2)", "sum((xi - 1)^2)"], [(-2, 2)] * dim)


def scaling():
    print("ten times the population, the dimension, the generations: time (memory)")
    for id in ALGORITHMS:
        base = cost(id)
        larger = (cost(id, population=2000), cost(id, dim=300), cost(id, generations=200))
        print(f"  {id:16}", *("{:5.1f} ({:4.1f})".format(*one / base) for one in larger))


if __name__ == "__main__":
    for part in sys.argv[1:] or ("speed", "scaling"):
        globals()[part]()
