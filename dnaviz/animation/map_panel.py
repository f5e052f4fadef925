"""Makes the frames of one map, and of the 3D surface that shows the same window."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from dnaviz.animation.runs import LiveRun
from dnaviz.animation.viewport import Viewport, following
from dnaviz.arrays import Floats
from dnaviz.figures.chart import Chart, Frame
from dnaviz.figures.optimize.cloud_outline import MOST_PULLS, CloudOutline
from dnaviz.figures.optimize.contour import backdrop_frame
from dnaviz.figures.optimize.landscape import Landscape
from dnaviz.figures.optimize.landscape_image import Corner
from dnaviz.figures.optimize.marks import RunMarks, run_marks
from dnaviz.figures.optimize.population_map import (
    cloud_frame,
    map_chart,
    map_frame,
    optimum_frame,
    overview_corner,
)
from dnaviz.figures.optimize.surface import (
    ground_frame,
    surface_chart,
    surface_cloud_frame,
    surface_frame,
)
from dnaviz.i18n import _, short
from dnaviz.search.dials import Dials

TRAIL_POINTS = 40
FRAMES_A_WINDOW = 4
"""The map zooms in at most this often, or the eye could not follow."""
LINGER = 2.5
"""How much longer a frame stays on screen while the population is still moving."""
LINGER_UP_TO = 60
"""The last generation that may linger, so that a long run does not take minutes to play."""

# Every run on a landscape starts from the same picture, which costs more than the run does.
whole_landscape = lru_cache(maxsize=8)(Landscape.whole)


def _landscape_frame(
    landscape: Landscape, id: str, with_surface: bool, overview_at: Corner | None
) -> Frame:
    """The channels that change only with the window."""
    frame = backdrop_frame(landscape, id=id, overview_at=overview_at) | optimum_frame(landscape, id)
    return frame | (ground_frame(landscape) if with_surface else {})


_whole_landscape_frame = lru_cache(maxsize=16)(_landscape_frame)


class MapPanel:
    """`id` is the map's, and starts the names of its channels."""

    def __init__(
        self, id: str, runs: Sequence[LiveRun], viewport: Viewport, with_surface: bool = False
    ) -> None:
        self.id, self._runs, self._follow = id, runs, viewport.follow
        self.with_surface = with_surface and len(viewport.axes) == 2
        problem = runs[0].plan.problem
        self.landscape = self._whole = whole_landscape(problem, viewport.axes, viewport.log)
        self.hold = 1.0
        """The factor on the time that the latest frame stays on screen."""
        self._cloudy = next((run for run in runs if _has_cloud_on_the_map(run)), None)
        self._trails = {run: np.empty((0, problem.dim)) for run in runs}
        self._pulls = np.empty((0, 2, len(viewport.axes)))
        self._frames_since_zoom = 0
        self._sliced_at = -1

    def map(self, with_cloud: bool = True) -> Chart:
        styles = [run.style for run in self._runs]
        params = self._cloudy.plan.params if self._cloudy and with_cloud else None
        return map_chart(
            self.id, self.landscape, styles, params if isinstance(params, Dials) else None
        )

    def surface(self, with_cloud: bool = True) -> Chart:
        styles = [run.style for run in self._runs]
        return surface_chart(self.landscape, styles, with_cloud and bool(self._cloudy))

    def frame(self) -> Frame:
        frame = self._window_frame()
        marks = {run: self._marks(run) for run in self._runs}
        for run, one in marks.items():
            frame |= map_frame(self.landscape, run.style, one)
            if self.with_surface:
                frame |= surface_frame(self.landscape, run.style, one)
        cloud = None
        if self._cloudy:
            cloud = CloudOutline.of(self._cloudy.now.record, self.landscape.axes)
            frame |= cloud_frame(self.landscape, self.id, cloud, self._latest_pulls(cloud))
            if self.with_surface:
                frame |= surface_cloud_frame(self.landscape, cloud)
        generation = max(run.now.generation for run in self._runs)
        has_settled = all(one.is_one_crowd for one in marks.values())
        self.hold = 1 if has_settled or generation > LINGER_UP_TO else LINGER
        return frame | self._notes(cloud)

    def _marks(self, run: LiveRun) -> RunMarks:
        return run_marks(self.landscape, run.now.record.population.points, self._trail(run))

    def _window_frame(self) -> Frame:
        """The landscape's channels, if the window or the slice has changed."""
        landscape, states = self.landscape, [run.now for run in self._runs]
        now, is_last = states[0], all(state.last for state in states)
        is_first = all(state.generation == 0 for state in states)
        self._frames_since_zoom += 1
        is_due = self._frames_since_zoom >= FRAMES_A_WINDOW or is_last
        if self._follow:
            landscape = following(landscape, states, may_zoom_in=is_due)
        has_moved = landscape is not self.landscape
        # A slice is renewed less and less often, since the best point moves less and less.
        is_stale = is_due and (now.generation >= 1.3 * self._sliced_at or is_last)
        if landscape.is_slice and (is_first or has_moved or is_stale) and now.best_x is not None:
            landscape, self._sliced_at = landscape.sliced_through(now.best_x), now.generation
        if is_due or has_moved:
            self._frames_since_zoom = 0
        if landscape is self.landscape and not is_first:
            return {}
        self.landscape = landscape
        points = np.concatenate([state.record.population.points for state in states])
        corner = overview_corner(landscape, points)
        # No other run has the same zoomed view, so that would only push others out of the cache.
        frame = _whole_landscape_frame if landscape is self._whole else _landscape_frame
        return dict(frame(landscape, self.id, self.with_surface, corner))

    def _notes(self, cloud: CloudOutline | None) -> Frame:
        landscape = self.landscape
        better, shade = _("Lower is better."), _("Darker is lower.")
        if landscape.problem.maximize:
            better, shade = _("Higher is better."), _("Lighter is higher.")
        on_map, on_surface = better if len(landscape.axes) == 1 else shade, better
        zoom = _("The whole box.")
        if landscape.is_zoomed:
            zoom = _("Zoomed in {times}×.").format(times=short(landscape.zoom, 2))
        if landscape.is_slice:
            on_map = _("A slice through the best point.")
            on_surface = _(
                "A slice of {dim} variables, through the best point of generation {generation:,}."
            ).format(dim=landscape.problem.dim, generation=self._sliced_at)
        if cloud and cloud.covers(landscape.window):
            on_map = _("The cloud covers all of it.")
        return {f"{self.id}.note": f"{zoom} {on_map}", "surface.note": on_surface}

    def _latest_pulls(self, cloud: CloudOutline | None) -> Floats:
        """The latest pulls that are long enough to see.

        A strong pull gathers the population within a generation or two. Its lines stay, to show
        how the population came to be on one spot.
        """
        if cloud and len(cloud.pulls):
            lengths = abs(np.diff(self.landscape.window.shares(cloud.pulls), axis=1)).max(
                axis=(1, 2)
            )
            self._pulls = np.concatenate([self._pulls, cloud.pulls[lengths > 0.03]])[-MOST_PULLS:]
        return self._pulls

    def _trail(self, run: LiveRun) -> Floats:
        """The best points so far. Moves too small to see are merged, so the trail stays short."""
        trail, best = self._trails[run], run.now.best_x
        if best is not None:
            if len(trail) > 1:
                ends = self.landscape.window.shares(self.landscape.places(trail[-2:]))
                trail = trail[:-1] if abs(ends[1] - ends[0]).max() < 0.004 else trail
            self._trails[run] = np.vstack([trail, best])[-TRAIL_POINTS:]
        return self._trails[run]


def _has_cloud_on_the_map(run: LiveRun) -> bool:
    return isinstance(run.plan.params, Dials) and not run.plan.params.cloud_over_values
