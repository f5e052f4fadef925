"""A search on a landscape: the surface, the map, the drops and the curves."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.figures.chart import Frame
from dnaviz.figures.convergence import convergence_chart, diversity_chart
from dnaviz.figures.drops import Rain, drops_chart, drops_frame
from dnaviz.figures.plan_view import backdrop_frame
from dnaviz.figures.search_map import map_chart, map_frame
from dnaviz.figures.surface import ground_frame, surface_chart, swarm_frame
from dnaviz.figures.terrain import Terrain
from dnaviz.figures.theme import variable_name
from dnaviz.language import _, short
from dnaviz.reels.framing import following, half_width_for
from dnaviz.reels.race import Lane, Race
from dnaviz.reels.reel import Grid, Stage
from dnaviz.run.plan import Plan
from dnaviz.search.dials import Dials

TRAIL_POINTS = 40
FRAMES_A_VIEW = 4
"""A view lasts at least this long, or the eye could not follow."""


@dataclass(frozen=True)
class View:
    """How the landscape is looked at."""

    axes: tuple[int, ...]
    log: bool = False
    follow: bool = False


# Every run on a landscape starts from the same picture, which costs more than the run does.
whole_terrain = lru_cache(maxsize=8)(Terrain.whole)


@lru_cache(maxsize=8)
def terrain_frame(terrain: Terrain) -> Frame:
    return backdrop_frame(terrain) | (ground_frame(terrain) if len(terrain.axes) == 2 else {})


class OptimizeReel(Race):
    def __init__(self, plans: Sequence[Plan], view: View, before: Race | None = None) -> None:
        super().__init__(plans, before)
        self.view = view
        self._terrain = whole_terrain(self.problem, view.axes, view.log)
        self._frames_in_view = 0
        self._sliced_at = -1
        self._trails = {lane: np.empty((0, self.problem.dim)) for lane in self.lanes}
        self._cloudy = next((x for x in self.lanes if isinstance(x.plan.params, Dials)), None)
        self._first_en = np.nan
        self._half_width = half_width_for(self._terrain.window.width[0] / 4, np.inf)

    def stage(self, clock: str = "generation", diversity: bool = False) -> Stage:
        timeline = self.timeline(clock)
        flat = len(self.view.axes) == 1
        charts = [] if flat else [surface_chart(self._terrain, self.runners)]
        charts.append(map_chart(self._terrain, self.runners))
        if self._cloudy:
            variable = variable_name(self.view.axes[0], self.problem.dim)
            charts.append(drops_chart(self._cloudy.runner, variable))
        charts.append(convergence_chart(self.problem, timeline))
        if diversity or not self._cloudy:
            charts.append(diversity_chart(timeline))

        beside = "drops" if self._cloudy else "diversity"
        extra = "diversity" if diversity and self._cloudy else None
        rows = "1.15fr 1fr"
        areas = [f"surface map {beside}", f"surface convergence {extra or 'convergence'}"]
        deep = Grid(areas, "1.25fr 1fr 1fr", rows)
        areas = [f"map {beside} {extra or beside}", "map convergence convergence"]
        level = Grid(areas, "1.7fr 1fr 1fr", rows)
        subject = f"{self.problem} {self.view.axes}"
        return Stage(charts, level if flat else deep, subject, self.summary(timeline), (), level)

    def frame(self) -> Frame:
        frame = self._ground()
        for lane in self.lanes:
            points, trail = lane.now.record.population.points, self._trail(lane)
            frame |= map_frame(self._terrain, lane.runner, points, trail)
            if len(self.view.axes) == 2:
                frame |= swarm_frame(self._terrain, lane.runner, points, trail[-1:])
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
            terrain, self._sliced_at = replace(terrain, through=now.best_x), now.generation
        if terrain is self._terrain and self.generation > 0:
            return {}
        self._terrain, self._frames_in_view = terrain, 0
        return terrain_frame(terrain) | self._notes()

    def _notes(self) -> Frame:
        terrain = self._terrain
        flat = len(terrain.axes) == 1
        above = _("★ is the best so far.") if flat else _("Darker is lower. ★ is the best so far.")
        if terrain.zoom > 1.01:
            above = _("Zoomed in {times}×. ★ is the best so far.").format(
                times=short(terrain.zoom, 2)
            )
        if not terrain.is_slice:
            return {"terrain.note": _("Lower is better. Drag to turn."), "map.note": above}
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

    def _drops(self, lane: Lane) -> Frame:
        rain = Rain.of(lane.now.record, self.view.axes[0])
        if not self._first_en > 0:
            self._first_en = rain.en
        self._half_width = half_width_for(rain.reach, self._half_width)
        return drops_frame(rain, self._first_en, self._half_width)
