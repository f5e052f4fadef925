"""How well the algorithms search. The tests hold the same measures, on fewer runs.

Seeds are always 0, 1, 2 and so on. Name the parts to run, or none for all.
"""

import sys

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core.problem import Problem as PymooProblem
from pymoo.optimize import minimize

from dnaviz import benchmark, solve
from dnaviz.problems.suites import SUITES
from dnaviz.run.metrics import Yardstick

# The paper's own figures, but on fon and kur, where its best runs are beyond a median's reach.
MOGA_GD = {"fon": 0.002, "kur": 0.01, "deb": 0.0056, "zdt3": 0.0058, "zdt4": 0.0021, "zdt6": 0.0049}


def success_rates(algorithm, tolerance, generations, runs, labels=None):
    """By function of the algorithm's own paper, the share of runs that come within tolerance."""
    rates = {}
    for case in SUITES[algorithm]:
        if labels is None or case.label in labels:
            problem = case.problem()
            limits = {"generations": generations, "target": problem.optimum + tolerance}
            best = [solve(problem, algorithm, seed=seed, **limits).best_f for seed in range(runs)]
            rates[case.label] = float(np.mean(np.array(best) <= limits["target"]))
    return rates


def medians(rows):
    return {name: float(np.median([row[name] for row in rows])) for name in rows[0]}


def median_metrics(algorithm, id, runs, **limits):
    problem = benchmark(id)
    return medians([solve(problem, algorithm, seed=seed, **limits).metrics for seed in range(runs)])


class ForPymoo(PymooProblem):
    def __init__(self, problem):
        bounds = {"xl": problem.lower.copy(), "xu": problem.upper.copy()}
        super().__init__(n_var=problem.dim, n_obj=problem.objectives, **bounds)
        self.problem = problem

    def _evaluate(self, x, out, *args, **kwargs):
        out["F"] = self.problem(x)


def nsga2_beside_pymoo(id, runs, evaluations=25_000):
    """Both with a population of 100 and their default operators."""
    problem = benchmark(id)
    budget = ("n_eval", evaluations)
    fronts = [minimize(ForPymoo(problem), NSGA2(100), budget, seed=seed).F for seed in range(runs)]
    theirs = medians([Yardstick(problem.front).measure(front) for front in fronts])
    return median_metrics("nsga2", id, runs, evaluations=evaluations), theirs


def show(label, figures):
    print(label, *(f"{name}={value:.3g}" for name, value in figures.items()), flush=True)


def show_rates(label, rates):
    show(label, rates | {"all": np.mean(list(rates.values()))})


def cm_dnaga():
    show_rates("cm-dnaga", success_rates("cm-dnaga", 1e-5, 300, runs=100))


def dna_moga():
    for id in MOGA_GD:
        show(f"dna-moga on {id}:", median_metrics("dna-moga", id, runs=21, generations=2000))


def nsga2():
    for id in MOGA_GD:
        ours, theirs = nsga2_beside_pymoo(id, runs=11)
        show(f"nsga2 over pymoo's on {id}:", {name: ours[name] / theirs[name] for name in ours})


PARTS = {"cm-dnaga": cm_dnaga, "dna-moga": dna_moga, "nsga2": nsga2}

if __name__ == "__main__":
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
