"""A search for a front: two algorithms side by side, and the quality of what they have found."""

import numpy as np

from dnaviz.figures.chart import Frame
from dnaviz.figures.front import front_chart, front_frame
from dnaviz.figures.point_card import hint_card, point_card
from dnaviz.figures.quality import quality_chart
from dnaviz.language import _
from dnaviz.reels.framing import goal_view
from dnaviz.reels.race import Race
from dnaviz.reels.reel import Card, Grid, Pick, Stage
from dnaviz.run.history import defined
from dnaviz.search.population import Population
from dnaviz.search.records import Generation


class ParetoReel(Race):
    def stage(
        self,
        pick: Pick | None = None,
        clock: str = "generation",
        show_grid: bool = False,
        by_rank: bool = True,
    ) -> Stage:
        problem, yardstick = self.problem, self.lanes[0].history.yardstick
        assert yardstick is not None
        timeline = self.timeline(clock)
        hint = hint_card(
            problem.maximize, [one.name for one in self.runners], bool(timeline.before)
        )
        charts, card = [], Card("card", _("What is a front?"), hint)
        for lane in self.lanes:
            picked = None
            if pick and pick.chart == lane.runner.key and pick.frame < len(self.shown):
                moment = lane.at(self.shown[pick.frame])
                if len(point := _picked(moment.record, pick)):
                    name, record = lane.runner.name, moment.record
                    html = point_card(name, moment.generation, record, point, problem.sign)
                    card, picked = Card("card", _("The picked point"), html, True), point.costs[0]
            charts.append(front_chart(lane.runner, problem, show_grid, by_rank, picked))

        names, reference = yardstick.names, problem.sign * yardstick.reference
        charts += [quality_chart(name, timeline, reference) for name in names]
        first, last = self.runners[0].key, self.runners[-1].key
        areas = [
            " ".join([first] * 15 + [last] * 15 + ["card"] * 10),
            " ".join(name for name in names for _column in range(40 // len(names))),
        ]
        grid = Grid(areas, "repeat(40, minmax(0, 1fr))", "1.55fr 1fr")
        return Stage(
            charts,
            grid,
            f"{problem} {reference}",
            self.summary(timeline),
            [card],
            action=_("Slow motion"),
            filmed=[runner.key for runner in self.runners],
        )

    def frame(self) -> Frame:
        archives = [_archive(lane.now.record).costs for lane in self.lanes]
        view = goal_view(self.problem, np.concatenate(archives))
        frame: Frame = {}
        for lane in self.lanes:
            frame |= front_frame(lane.runner, lane.now.record, view, self.problem)
        return frame


def _archive(record: Generation) -> Population:
    assert record.archive is not None
    return defined(record.archive)


def _picked(record: Generation, pick: Pick) -> Population:
    """The one individual, or none if there is no such point."""
    group = _archive(record) if pick.trace.endswith("archive") else record.population
    return group.take(slice(pick.index, pick.index + 1))
