"""The drops chart: the drops that one generation really drew, along one variable.

A run's cloud narrows a millionfold as the search closes in. So distances are measured in usual
widths: the En that the cloud would have with the Spread dial at 1. The gray bell of that cloud
then stays the same, and shows at once whether this cloud is wider or narrower.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from dnaviz.arrays import Flags, Floats
from dnaviz.figures.chart import NOWHERE, Chart, Frame, channel, coarse, spots, spots_frame
from dnaviz.figures.theme import DIALS, NEUTRAL, RunStyle, axis, translucent, variable_name
from dnaviz.i18n import _, short
from dnaviz.problems import Problem
from dnaviz.search.dials import Dials
from dnaviz.search.records import VALUE, Generation, Kind

_WIDTHS = np.linspace(-4, 4, 41)
BELL = np.column_stack([_WIDTHS, np.exp(-(_WIDTHS**2) / 2)])
NARROWEST = 4.0
"""The axis reaches at least this many usual widths to each side."""


@dataclass(frozen=True, eq=False)
class GenerationDrops:
    """The drops come from many clouds, so each is measured from its own cloud's Ex."""

    places: Floats
    """A row for each drop: x − Ex in usual widths, and the certainty."""
    accepted: Flags
    crossed: Flags
    """Whether the drop came from a crossover."""
    spread: float
    """En in usual widths, which is the Spread dial."""
    en: float
    """The median En, in the variable's own units. A crossover counts only if nothing else drew."""
    he: float

    @classmethod
    def of(cls, record: Generation, variable: int, spread: float) -> Self:
        rows = [np.empty((0, 6))]
        for step in record.steps.values():
            if step.draws:
                drops, _rows, accepted = step.draws.along(variable)
                crossed = np.full(len(accepted), step.kind is Kind.BREEDING)
                columns = [
                    drops.x - drops.ex,
                    drops.certainty,
                    accepted,
                    crossed,
                    drops.en,
                    drops.he,
                ]
                rows.append(np.column_stack(columns))
        table = np.concatenate(rows)
        crossed = table[:, 3] > 0
        with np.errstate(over="ignore"):
            table[:, 0] = spread * (table[:, 0] / np.where(table[:, 4] > 0, table[:, 4], np.inf))
        main = table if crossed.all() else table[~crossed]
        en, he = main[main[:, 4].argsort()[len(main) // 2], 4:] if len(main) else (np.nan, np.nan)
        return cls(table[:, :2], table[:, 2] > 0, crossed, spread, float(en), float(he))

    @property
    def fuzziness(self) -> float:
        """He in usual widths."""
        return self.spread * (self.he / self.en) if self.en > 0 else 0


def half_width_for(drops: GenerationDrops, current: float) -> float:
    """How many usual widths the axis reaches to each side. It changes as seldom as it can."""
    needed = float(np.clip(3 * np.hypot(drops.spread, drops.fuzziness), NARROWEST, 1e300))
    if current / 4 < needed <= 1.2 * current:
        return current
    power = 10 ** np.floor(np.log10(needed))
    return float(next(power * k for k in (1, 2, 3, 4, 5, 10) if 1.2 * power * k >= needed))


def drops_chart(style: RunStyle, variable: int, problem: Problem, dials: Dials) -> Chart:
    name = variable_name(variable, problem.dim, problem.letters)
    accepted, rejected = _("Accepted"), _("Rejected")
    hint = _("□\u00a0crossover, ×\u00a0rejected.") if dials.rejects_drops else ""
    if variable == VALUE:
        name, accepted, rejected, hint = (
            _("Value"),
            _("Fitter"),
            _("Less fit"),
            _("× less fit."),
        )
    title = f"({name} − Ex) / En"
    if dials.en != 1:
        title = _("({variable} − Ex) / En at Spread 1×").format(variable=name)
    this_one = _("Spread {times}×").format(times=short(dials.en))

    def bell(key: str, color: str, line: dict[str, object], **more: object) -> dict[str, object]:
        fill = {"fill": "toself", "fillcolor": translucent(color, 0.2)}
        return spots(f"drops.{key}", mode="lines", line={"color": color} | line, **fill, **more)

    cross = {"symbol": "x-thin", "size": 5, "line": {"color": NEUTRAL, "width": 1.4}}
    square = {"symbol": "square-open", "size": 5, "color": style.color, "line": {"width": 1}}
    traces = [
        bell("fuzz", DIALS["he"], {"width": 1}, name="± He", legendrank=2000),
        bell("bell", DIALS["en"], {"width": 2}, name=this_one),
        bell("usual", NEUTRAL, {"width": 2, "dash": "4px,3px"}, name="1×", visible=dials.en != 1),
        spots("drops.rejected", name=rejected, showlegend=False, marker=cross),
        spots(
            "drops.accepted",
            name=accepted,
            showlegend=False,
            marker={"color": style.color, "size": 5},
        ),
        spots("drops.crossed", name=_("Crossover"), showlegend=False, marker=square),
    ]
    hover = {"hovertemplate": "μ = %{y:.2f}"}
    layout = {
        "xaxis": axis(
            title, range=[-1.2, 1.2], tickvals=[-1, 0, 1], ticktext=channel("drops.labels")
        ),
        "yaxis": axis(_("Certainty (μ)"), range=[-0.03, 1.05], dtick=0.5),
        "showlegend": True,
        "legend": {"x": 1, "xanchor": "right"},
        "margin": {"l": 44},
        "meta": {"grows": True},
    }
    return Chart(
        "drops",
        _("Cloud drops"),
        _(
            "The drops that {name} drew in this generation: certainty against distance from the "
            "cloud's center. A gray bell is the cloud with Spread at 1."
        ).format(name=style.name),
        {
            "data": [trace | hover if trace["mode"] == "markers" else trace for trace in traces],
            "layout": layout,
        },
        note=channel("drops.note"),
        hint=hint,
    )


def drops_frame(drops: GenerationDrops, half_width: float) -> Frame:
    """Distances are divided by `half_width`, so that a change of scale only relabels the axis."""

    def points(which: Flags) -> Floats:
        return places[which] if which.any() else NOWHERE

    def bell(width: float) -> Floats:
        return BELL * [width / half_width, 1]

    places, he = coarse(drops.places / [half_width, 1]), drops.fuzziness
    en = 0 if drops.en == 0 else drops.spread
    parts = {
        "usual": bell(1),
        "bell": bell(en),
        "fuzz": np.concatenate([bell(en + he), bell(max(en - he, 0))[::-1]]),
        "rejected": points(~drops.accepted & ~drops.crossed),
        "accepted": points(drops.accepted & ~drops.crossed),
        "crossed": points(drops.crossed),
    }
    frame: Frame = {"drops.labels": [short(side * half_width) for side in (-1, 0, 1)]}
    for name, xy in parts.items():
        frame |= spots_frame(f"drops.{name}", xy)
    return frame | {"drops.note": _note(drops)}


def _note(drops: GenerationDrops) -> str:
    if np.isnan(drops.en):
        return _("No drops in this generation.")
    if drops.en == 0:
        return _("En = 0: the cloud has shrunk to a point.")
    return _("En = {en}, He = {he}.").format(en=short(drops.en, 2), he=short(drops.he, 2))
