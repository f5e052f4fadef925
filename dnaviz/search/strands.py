"""Strand operators as steps of a search."""

from collections.abc import Callable
from typing import Any

from dnaviz.arrays import Flags, Strands
from dnaviz.dna.encoding import Encoding
from dnaviz.language import N_
from dnaviz.search.parameters import parameter
from dnaviz.search.population import Individuals
from dnaviz.search.records import Step, moved

Edit = Callable[[Strands], Strands]


def bases_a_variable(default: int) -> Any:
    return parameter(
        default,
        N_("Bases for each variable"),
        N_("Each extra base writes a number four times as finely."),
        symbol="l",
        low=2,
        high=26,  # 4²⁶ is as finely as a float can count
    )


def edit_strands(
    individuals: Individuals, which: Flags, edit: Edit, encoding: Encoding
) -> Step[Individuals]:
    """Edit the strands of some individuals; the others stay as they are."""
    points, strands = individuals.points.copy(), individuals.strands
    if which.any():
        edited = edit(individuals.take(which).spelled(encoding))
        points[which] = encoding.decode(edited)
        if strands is not None:
            strands = strands.copy()
            strands[which] = edited
    return moved(individuals, Individuals(points, strands))
