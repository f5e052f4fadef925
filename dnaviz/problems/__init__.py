"""What there is to optimize: any function in a box, and the papers' benchmarks."""

from dnaviz.problems.box import Box
from dnaviz.problems.catalog import BENCHMARKS, benchmark
from dnaviz.problems.problem import Problem

__all__ = ["BENCHMARKS", "Box", "Problem", "benchmark"]
