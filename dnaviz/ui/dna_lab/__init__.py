"""The two benches of the DNA lab."""

from dnaviz.language import N_
from dnaviz.ui.controls import sections
from dnaviz.ui.dna_lab.numbers import show_numbers
from dnaviz.ui.dna_lab.operators import show_operators
from dnaviz.ui.settings import Settings

TITLES = {"numbers": N_("A number as a strand"), "operators": N_("Operators")}


def show_bench(settings: Settings) -> None:
    (show_numbers if sections(settings, TITLES) == "numbers" else show_operators)(settings)
