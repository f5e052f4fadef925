"""Side by side: three runs from one start, with a low, the present and a high value."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from dnaviz.animation.base import Animation, Card, Display, Grid, Pick, Stage
from dnaviz.animation.map_panel import MapPanel
from dnaviz.animation.pareto import fronts_frame, layers_of, main_measure
from dnaviz.animation.runs import RunAnimation
from dnaviz.animation.viewport import Viewport
from dnaviz.figures.chart import Chart, Frame
from dnaviz.figures.optimize.convergence import convergence_chart
from dnaviz.figures.pareto.front import front_chart
from dnaviz.figures.pareto.quality import quality_chart
from dnaviz.figures.side_by_side import success_html
from dnaviz.figures.theme import HIGH_LOW, RunStyle
from dnaviz.i18n import _, short
from dnaviz.run.advice import NAMES
from dnaviz.run.plan import Plan
from dnaviz.run.side_by_side import GOOD_FRONT, SEEDS, SuccessRates, comparable, three_plans
from dnaviz.run.summary import TOLERANCE, errors

KEYS = ("low", "middle", "high")


class SideBySide(RunAnimation):
    def __init__(self, plan: Plan, name: str, viewport: Viewport | None) -> None:
        """Varies the parameter `name`. Without a `viewport`, it plots the two objectives."""
        plans, declared = three_plans(plan, name), comparable(plan)[name]
        labels = [declared.stated(getattr(one.params, name)) for one in plans]
        styles = [
            RunStyle(key, label, color, "circle", dash)
            for key, label, (color, dash) in zip(KEYS, labels, HIGH_LOW, strict=True)
        ]
        super().__init__(plans, styles)
        self._viewport = self.view_key = viewport
        self._present = plans.index(plan)
        self.run_key = (*plans, plan)

    @property
    def workload(self) -> list[Plan]:
        return list(self.plans) * (1 + len(SEEDS))

    @property
    def is_complete(self) -> bool:
        return self.rates.runs == len(SEEDS)

    def inherit(self, previous: Animation) -> None:
        """Three curves are enough, so the run before is not kept."""

    def begin(self) -> None:
        self.rates = SuccessRates(self.plans)
        viewport = self._viewport
        self._maps = [MapPanel(run.style.key, [run], viewport) for run in self.runs if viewport]

    def frames(self) -> Iterator[Frame | None]:
        yield from super().frames()
        yield from self.rates.compute()

    def frame(self) -> Frame:
        if not self._maps:
            return fronts_frame(self.runs)
        frame = {name: value for panel in self._maps for name, value in panel.frame().items()}
        return frame | {"hold": max(panel.hold for panel in self._maps)}

    def full_stage(self, display: Display, pick: Pick | None) -> Stage:
        timeline = self.timeline(display.clock)
        if self._maps:
            pictures = [panel.map() for panel in self._maps]
            curves = convergence_chart(self.problem, timeline, with_mean=False)
        else:
            pictures = [
                front_chart(style, self.problem, layers_of(display)) for style in self.run_styles
            ]
            metrics = self.leader.history.front_metrics
            assert metrics is not None
            reference = self.problem.sign * metrics.reference
            curves = quality_chart(
                main_measure(metrics, self.problem), timeline, reference, legend=True
            )
        curves.figure["layout"]["legend"] = {"orientation": "v", "x": 1.01, "yanchor": "top"}
        charts = [*map(self._captioned, range(3), pictures), replace(curves, id="curves")]
        html = success_html(self._rates(), len(SEEDS), self._what_success_is())
        card = Card("success", _("Successes from {count} starts").format(count=len(SEEDS)), html)
        grid = Grid([" ".join(KEYS), "curves curves success"], "1fr 1fr 1fr", "1.75fr 1fr")
        subject = f"{self.problem} {self._viewport} side by side"
        return Stage(charts, grid, subject, self.summary(), [card], filmed=KEYS)

    def verdicts(self) -> list[str]:
        if not self.is_complete:
            message = _("Trying each value from {count} starts: {done} done.")
            return [message.format(count=len(SEEDS), done=self.rates.runs)]
        return [" ".join(map(self._rate_in_words, range(3)))]

    def _captioned(self, at: int, chart: Chart) -> Chart:
        """The picture of one run, titled by its value and by how the run ended."""
        run = self.runs[at]
        role = (
            _("Now") if at == self._present else _("Lower") if at < self._present else _("Higher")
        )
        title = _("{role}: {value}.").format(role=role, value=run.style.name)
        if self._maps and run.now.last and run.diagnosis:
            title += " " + _(NAMES[run.diagnosis.ending])
        figure = chart.figure | {"layout": chart.figure["layout"] | {"showlegend": False}}
        return replace(chart, title=title, figure=figure, pickable=(), description=title, hint="")

    def _rates(self) -> list[tuple[RunStyle, int, int]]:
        counts = self.rates.successes()
        return [
            (style, count, self.rates.runs)
            for style, count in zip(self.run_styles, counts, strict=True)
        ]

    def _rate_in_words(self, at: int) -> str:
        """The typical result, which tells the values apart even if all succeed or none does."""
        typical = self.rates.typical_values()[at]
        message = _("{value}: typical best value {typical}.")
        if not self._maps:
            message = _("{value}: typical hypervolume {typical}.")
        elif self.problem.optimum is not None:
            message = _("{value}: typical error {typical}.")
            typical = errors(np.array(typical), self.problem).item()
        digits = 2 if self._maps and self.problem.optimum is not None else 5
        return message.format(value=self.run_styles[at].name, typical=short(typical, digits))

    def _what_success_is(self) -> str:
        if self._maps:
            known = _("A run succeeds if it comes within {limit} of the best possible value.")
            unknown = _("A run succeeds if it comes within {limit} of the best of all these runs.")
            return (unknown if self.problem.optimum is None else known).format(
                limit=f"{TOLERANCE:.5f}"
            )
        known = _("A run succeeds with {share:.0%} of the true front's hypervolume.")
        unknown = _("A run succeeds with {share:.0%} of the best hypervolume of all these runs.")
        return (unknown if self.problem.front is None else known).format(share=GOOD_FRONT)
