"""Running an algorithm on a problem, and measuring what it found."""

from dnaviz.run.result import Run
from dnaviz.run.solve import solve

__all__ = ["Run", "solve"]
