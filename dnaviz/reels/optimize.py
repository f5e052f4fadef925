"""A search on a landscape: the surface, the map, the drops and the curves."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.figures.chart import Frame
from dnaviz.figures.convergence import convergence_chart, diversity_chart, learning_chart
from dnaviz.figures.drops import Rain, drops_chart, drops_frame
from dnaviz.figures.plan_view import backdrop_frame
from dnaviz.figures.search_map import map_chart, map_frame, outline_frame
from dnaviz.figures.strand_map import strand_chart, strand_frame
from dnaviz.figures.surface import ground_frame, surface_chart, swarm_frame
from dnaviz.figures.terrain import Terrain
from dnaviz.language import _, short
from dnaviz.reels.framing import View, following, half_width_for
from dnaviz.reels.race import Lane, Race
from dnaviz.reels.reel import Grid, Stage
from dnaviz.run.plan import Plan
from dnaviz.search.dials import Dials
from dnaviz.search.records import VALUE

TRAIL_POINTS = 40
FRAMES_A_VIEW = 4
"""A view lasts at least this long, or the eye could not follow."""


# Every run on a landscape starts from the same picture, which costs more than the run does.
whole_terrain = lru_cache(maxsize=8)(Terrain.whole)


@lru_cache(maxsize=8)
def terrain_frame(terrain: Terrain) -> Frame:
    return backdrop_frame(terrain) | (ground_frame(terrain) if len(terrain.axes) == 2 else {})


class OptimizeReel(Race):
    def __init__(
        self, plans: Sequence[Plan], view: View, before: Race | None = None, strands: bool = False
    ) -> None:
        super().__init__(plans, before)
        self.view = view
        self._terrain = whole_terrain(self.problem, view.axes, view.log)
        self._frames_in_view = 0
        self._sliced_at = -1
        self._trails = {lane: np.empty((0, self.problem.dim)) for lane in self.lanes}
        self._cloudy = next((x for x in self.lanes if isinstance(x.plan.params, Dials)), None)
        self._spelled = next((x for x in self.lanes if strands and x.now.record.encoding), None)
        self._learner = next((x for x in self.lanes if x.plan.algorithm.learns), None)
        self._first_en = np.nan
        self._half_width = half_width_for(self._terrain.window.width[0] / 4, np.inf)

    def stage(self, clock: str = "generation", diversity: bool = False) -> Stage:
        timeline, axes = self.timeline(clock), self.view.axes
        extras = []
        if lane := self._cloudy:
            rejects = isinstance(lane.plan.params, Dials) and lane.plan.params.rejects_drops
            extras.append(drops_chart(lane.runner, self._drops_along(lane), self.problem, rejects))
        if self._spelled and (encoding := self._spelled.now.record.encoding):
            extras.append(strand_chart(encoding, axes))
        if len(self.lanes) > 1:
            owners = filter(None, (self._cloudy, self._spelled))
            extras = [
                replace(chart, title=f"{chart.title}: {lane.runner.name}")
                for chart, lane in zip(extras, owners, strict=True)
            ]
        learner = self._learner.runner if self._learner else None
        if learner:
            extras.append(learning_chart(timeline, learner))
        if (diversity and len(extras) < 3) or not extras:
            extras.append(diversity_chart(timeline))
        charts = [
            map_chart(self._terrain, self.runners, learner),
            extras[0],
            convergence_chart(self.problem, timeline),
            *extras[1:],
        ]
        first, *below = (chart.id for chart in charts[1:])
        grid = flat = _grid("map", [first], below, "1.35fr")
        if len(axes) == 2:
            charts.insert(0, surface_chart(self._terrain, self.runners))
            grid = _grid("surface", ["map", first], below, "1.25fr")
        subject = f"{self.problem} {axes} {self.problem.box.width[:2]}"
        summary = self.summary(timeline)
        return Stage(
            charts, grid, subject, summary, (), flat, _("Slow motion"), ["map", "convergence"]
        )

    def frame(self) -> Frame:
        frame = self._ground()
        for lane in self.lanes:
            points, trail = lane.now.record.population.points, self._trail(lane)
            frame |= map_frame(self._terrain, lane.runner, points, trail)
            if len(self.view.axes) == 2:
                frame |= swarm_frame(self._terrain, lane.runner, points, trail[-1:])
        if self._learner:
            frame |= outline_frame(self._terrain, self._learner.now.record.outline)
        if self._spelled and (encoding := self._spelled.now.record.encoding):
            strands = self._spelled.now.record.population.spelled(encoding)
            frame |= strand_frame(strands, encoding, self.view.axes)
        return frame | (self._drops(self._cloudy) if self._cloudy else {})

    def _ground(self) -> Frame:
        """The landscape's channels, when the view of it has changed."""
        terrain, now = self._terrain, self.lanes[0].now
        self._frames_in_view += 1
        may_change = self._frames_in_view >= FRAMES_A_VIEW or self.finished
        if self.view.follow and may_change and now.best_x is not None:
            terrain = following(terrain, now.record.population.points, now.best_x)
        # A slice is renewed less and less often, since the best point moves less and less.
        due = may_change and now.generation >= 1.3 * self._sliced_at
        renew = due or self.finished or self.generation == 0 or terrain is not self._terrain
        if terrain.is_slice and renew and now.best_x is not None:
            terrain, self._sliced_at = terrain.sliced_through(now.best_x), now.generation
        if terrain is self._terrain and self.generation > 0:
            return {}
        self._terrain, self._frames_in_view = terrain, 0
        return terrain_frame(terrain) | self._notes()

    def _notes(self) -> Frame:
        terrain = self._terrain
        flat = len(terrain.axes) == 1
        better, shade = _("Lower is better."), _("Darker is lower.")
        if self.problem.maximize:
            better, shade = _("Higher is better."), _("Lighter is higher.")
        above = _("★ is the best so far.")
        above = f"{better if flat else shade} {above}"
        if terrain.zoom > 1.01:
            above = _("Zoomed in {times}×. ★ is the best so far.").format(
                times=short(terrain.zoom, 2)
            )
        if not terrain.is_slice:
            return {"terrain.note": better, "map.note": above}
        return {
            "terrain.note": _(
                "A slice of {dim} variables, through the best point of generation {generation:,}."
            ).format(dim=self.problem.dim, generation=self._sliced_at),
            "map.note": above if terrain.zoom > 1.01 else _("A slice through the best point (★)."),
        }

    def _trail(self, lane: Lane) -> Floats:
        """The best points so far. Moves too small to see are merged, so the trail stays short."""
        trail, best = self._trails[lane], lane.now.best_x
        if best is not None:
            if len(trail) > 1:
                ends = self._terrain.window.shares(self._terrain.places(trail[-2:]))
                trail = trail[:-1] if abs(ends[1] - ends[0]).max() < 0.004 else trail
            self._trails[lane] = np.vstack([trail, best])[-TRAIL_POINTS:]
        return self._trails[lane]

    def _drops_along(self, lane: Lane) -> int:
        params = lane.plan.params
        return (
            VALUE if isinstance(params, Dials) and params.cloud_over_values else self.view.axes[0]
        )

    def _drops(self, lane: Lane) -> Frame:
        rain = Rain.of(lane.now.record, self._drops_along(lane))
        if not self._first_en > 0:
            self._first_en = rain.en
        self._half_width = half_width_for(rain.reach, self._half_width)
        return drops_frame(rain, self._first_en, self._half_width)


def _grid(tall: str, above: list[str], below: list[str], width: str) -> Grid:
    """One tall chart, and beside it two rows that each share six columns."""
    lefts = tall, below[2] if len(below) > 2 else tall  # three in a row would be too narrow
    rows = [
        " ".join([left, *np.repeat(row, 6 // len(row))])
        for left, row in zip(lefts, (above, below[:2]), strict=True)
    ]
    return Grid(rows, f"{width} repeat(6, minmax(0, 0.333fr))", "1.15fr 1fr")
