"""What all charts of a front share: the goals' labels, and the groups of points."""

from typing import Any

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.figures.theme import NEUTRAL, WORSE, RunStyle, subscript
from dnaviz.i18n import _
from dnaviz.problems import Problem
from dnaviz.problems.outline import outline_of
from dnaviz.run.history import defined
from dnaviz.search.evaluator import is_infeasible
from dnaviz.search.population import Population
from dnaviz.search.records import Generation


def known_front(problem: Problem) -> Floats:
    """The costs that the view is fitted to: the true front, or else its outline."""
    if problem.front is not None:
        return problem.front
    outline = outline_of(problem)
    assert outline is not None
    return outline.corners


def goal_name(problem: Problem, goal: int) -> str:
    """Such as "Steel used (m³)", or "f₁" if the goals have no names."""
    return problem.goals[goal].label if problem.goals else f"f{subscript(goal + 1)}"


def goal_title(problem: Problem, goal: int, gap: str = ", ") -> str:
    """The name and the direction, for an axis."""
    is_maximized = problem.signs[goal] < 0
    direction = _("higher is better") if is_maximized else _("lower is better")
    return f"{goal_name(problem, goal)}{gap}{direction}"


def groups_of(record: Generation, problem: Problem) -> dict[str, Population]:
    """The points that a chart tells apart. `discarded` are the children that did not survive."""
    assert record.archive is not None
    population, discarded = record.population, record.population.take(slice(0))
    if (step := record.steps.get("survival")) and isinstance(step.before, Population):
        children = np.arange(step.camps[0][1] if step.camps else 0)
        discarded = step.before.take(np.setdiff1d(children, step.parents))
    forbidden = [
        is_infeasible(group.costs) & bool(problem.constraints) for group in (population, discarded)
    ]
    return {
        "discarded": discarded.take(~forbidden[1]),
        "infeasible": population.take(forbidden[0]).join(discarded.take(forbidden[1])),
        "population": population.take(~forbidden[0]),
        "archive": defined(record.archive),
    }


def group_styles(style: RunStyle, problem: Problem) -> dict[str, dict[str, Any]]:
    """The name and the marker of each group. The two kinds of gray dot share one name."""
    gray = {"color": NEUTRAL, "line": {"color": NEUTRAL, "width": 0.5}}
    cross = {"symbol": "x-thin", "size": 6, "color": WORSE, "line": {"color": WORSE, "width": 1.5}}
    return {
        "discarded": {"marker": gray | {"size": 4, "opacity": 0.7}},
        "infeasible": {"marker": cross}
        | ({"name": _("Breaks a limit")} if problem.constraints else {}),
        "population": {"name": _("Tried"), "marker": gray | {"size": 6, "opacity": 0.7}},
        "archive": {"name": _("Best so far"), "marker": style.marker() | {"symbol": "diamond"}},
    }
