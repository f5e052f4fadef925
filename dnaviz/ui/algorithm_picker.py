"""Choosing an algorithm and its rival, from a list that is grouped by family."""

from collections.abc import Mapping

from dnaviz.algorithms import ALGORITHMS
from dnaviz.language import N_, _
from dnaviz.search.algorithm import Algorithm, Family
from dnaviz.search.parameters import Parameter
from dnaviz.ui.controls import pills_in_popover
from dnaviz.ui.settings import Settings

NOBODY = "none"


def pick_algorithms(settings: Settings, objectives: int, first: str, rival: str) -> list[Algorithm]:
    """The chosen algorithm, and its rival if it has one. The arguments are the defaults."""
    names = {id: entry.name for id, entry in ALGORITHMS.items() if entry.handles(objectives)}
    chosen = _pick(settings, "algorithm", Parameter(first, N_("Algorithm"), "", choices=names))
    others = {NOBODY: N_("No one")} | {id: name for id, name in names.items() if id != chosen}
    declared = Parameter(
        first if rival == chosen else rival,
        N_("Race against"),
        N_("A second algorithm runs from the same start, with the same population."),
        choices=others,
    )
    return [ALGORITHMS[id] for id in (chosen, _pick(settings, "rival", declared)) if id != NOBODY]


def _pick(settings: Settings, name: str, declared: Parameter) -> str:
    chosen = settings.get(name, declared, always_in_address=name == "algorithm")
    labels = {id: _(label) for id, label in declared.choices.items()}
    groups: dict[str, Mapping[str, str]] = {}
    if NOBODY in labels:
        groups[_(declared.help)] = {NOBODY: labels[NOBODY]}
    for family in Family:
        members = [id for id in labels if id != NOBODY and ALGORITHMS[id].family is family]
        if members:
            groups[_(family.value)] = {id: labels[id] for id in members}
    button = f":small[{declared.title}] **{labels[chosen]}**"
    pills_in_popover(settings, name, chosen, button, lambda: groups)
    return chosen
