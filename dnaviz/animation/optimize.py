"""The Optimize animation: the 3D surface, the map, the cloud's drops and the curves."""

from collections.abc import Sequence
from dataclasses import replace

from dnaviz.animation.base import Card, Display, Grid, Pick, Stage
from dnaviz.animation.design_panel import DesignPanel
from dnaviz.animation.map_panel import MapPanel
from dnaviz.animation.runs import LiveRun, RunAnimation
from dnaviz.animation.viewport import Viewport
from dnaviz.figures.chart import Chart, Frame, channel
from dnaviz.figures.optimize.convergence import convergence_chart, diversity_chart, learning_chart
from dnaviz.figures.optimize.drops import GenerationDrops, drops_chart, drops_frame, half_width_for
from dnaviz.figures.optimize.strand_map import strand_chart, strand_frame
from dnaviz.i18n import _
from dnaviz.run.advice import explain_race
from dnaviz.run.diagnosis import Ending
from dnaviz.run.plan import Plan
from dnaviz.search.dials import Dials
from dnaviz.search.records import VALUE


class OptimizeAnimation(RunAnimation):
    def __init__(
        self,
        plans: Sequence[Plan],
        viewport: Viewport,
        strands: bool = False,
        drawing: bool = False,
    ) -> None:
        """With `drawing`, the best design is drawn in place of the 3D surface."""
        super().__init__(plans)
        self.viewport, self._with_strands, self._with_drawing = viewport, strands, drawing
        self.view_key = viewport, strands, drawing

    def begin(self) -> None:
        runs = self.runs
        self.panel = MapPanel("map", runs, self.viewport, with_surface=not self._with_drawing)
        self._with_cloud = next((run for run in runs if isinstance(run.plan.params, Dials)), None)
        with_dna = (run for run in runs if run.now.record.encoding and self._with_strands)
        self._with_dna = next(with_dna, None)
        self._half_width = 0.0
        self._designs = [DesignPanel(run, run.style.name if runs[1:] else "") for run in runs]

    def frame(self) -> Frame:
        frame = self.panel.frame()
        if (run := self._with_dna) and (encoding := run.now.record.encoding):
            strands = run.now.record.population.spelled(encoding)
            frame |= strand_frame(strands, encoding, self.viewport.axes)
        if (run := self._with_cloud) and isinstance(dials := run.plan.params, Dials):
            drops = GenerationDrops.of(run.now.record, self._drops_variable(dials), dials.en)
            self._half_width = half_width_for(drops, self._half_width)
            frame |= drops_frame(drops, self._half_width)
        hold = self.panel.hold
        if self._with_drawing:
            for design in self._designs:
                design.update()
                hold = max(hold, self.frames_a_second * design.seconds)
            frame["design"] = "".join(design.html for design in self._designs)
        return frame | {"hold": hold}

    def full_stage(self, display: Display, pick: Pick | None) -> Stage:
        timeline, details = self.timeline(display.clock), self._details()
        details += [
            learning_chart(timeline, run.style) for run in self.runs if run.plan.algorithm.learns
        ]
        if (display.diversity and len(details) < 3) or not details:
            details.append(diversity_chart(timeline))
        charts = [
            self.panel.map(display.cloud),
            details[0],
            convergence_chart(self.problem, timeline),
        ]
        charts += details[1:]
        ids = [chart.id for chart in details]
        grid = flat_grid = _grid(["map"], ids)
        if self.panel.with_surface:
            charts.insert(0, self.panel.surface(display.cloud))
            grid = _grid(["surface", "map"], ids)
        cards = []
        if self._with_drawing:
            cards.append(Card("design", _("Best design so far"), channel("design")))
            grid = flat_grid = _grid(["design", "map"], ids)
        subject = f"{self.problem} {self.viewport.axes} {self.problem.box.width[:2]}"
        action, filmed = _("Slow motion"), ["map", "convergence"]
        return Stage(charts, grid, subject, self.summary(), cards, flat_grid, action, filmed)

    def verdicts(self) -> list[str]:
        """A race in which both reach the optimum takes one sentence, which names the winner."""
        endings = [run.diagnosis and run.diagnosis.ending for run in self.runs]
        if endings != [Ending.CONVERGED] * 2 or self.problem.constraints:
            return super().verdicts()
        histories = [(run.style.name, run.history.columns()) for run in self.runs]
        return [explain_race(self.problem, histories)]

    def _details(self) -> list[Chart]:
        """The charts of the drops and of the strands, where the runs have them."""
        charts: list[tuple[Chart, LiveRun]] = []
        if (run := self._with_cloud) and isinstance(dials := run.plan.params, Dials):
            variable = self._drops_variable(dials)
            charts.append((drops_chart(run.style, variable, self.problem, dials), run))
        if (run := self._with_dna) and (encoding := run.now.record.encoding):
            charts.append((strand_chart(encoding, self.viewport.axes), run))
        if len(self.runs) == 1:
            return [chart for chart, _run in charts]
        return [replace(chart, title=f"{chart.title}: {run.style.name}") for chart, run in charts]

    def _drops_variable(self, dials: Dials) -> int:
        return VALUE if dials.cloud_over_values else self.viewport.axes[0]


def _grid(large: list[str], details: list[str]) -> Grid:
    """The large charts at full height, with the first detail and the convergence at their right.

    A further detail takes the place under a large chart.
    """
    first, *others = details
    columns = large if len(large) == 2 else large * 2
    under = [*others, *columns[len(others) :]] if len(large) == 2 else (others * 2 or columns)[:2]
    areas = [" ".join([*columns, first]), " ".join([*under, "convergence"])]
    widths = "1.15fr 1.3fr 1fr" if len(large) == 2 else "0.6fr 0.6fr 1fr"
    return Grid(areas, widths, "1.3fr 1fr" if others else "1fr 1fr")
