"""The three dials that every algorithm with a cloud shares."""

from dataclasses import dataclass

from dnaviz.arrays import Floats
from dnaviz.language import N_, _, short
from dnaviz.search.parameters import Parameters, Role, parameter


@dataclass(frozen=True)
class Dials(Parameters):
    """With the dials at their defaults, the cloud is the paper's."""

    ex: float = parameter(
        0.0,
        N_("Center"),
        N_("Pulls each cloud toward the best point known: faster, but more easily trapped."),
        symbol="Ex",
        role=Role.DIAL,
    )
    en: float = parameter(
        1.0,
        N_("Spread"),
        N_("Widens each cloud, as a multiple of the paper's width: longer steps, slower settling."),
        symbol="En",
        low=0.01,
        high=100,
        log=True,
        role=Role.DIAL,
    )
    he: float = parameter(
        0.1,
        N_("Fuzziness"),
        N_("Makes the width itself vary, as a share of En: more tiny steps and more long leaps."),
        symbol="He",
        high=10,
        slider_high=1,
        role=Role.DIAL,
    )

    def cloud(self, center: Floats, width: Floats, best: Floats) -> tuple[Floats, Floats, Floats]:
        """Ex, En and He, from the paper's center and width and the best point known."""
        en = self.en * width
        return center + self.ex * (best - center), en, self.he * en

    def coefficients(self) -> str:
        """Where Spread stands, in the paper's own terms."""
        return _("{factor} × the paper's width").format(factor=short(self.en))
