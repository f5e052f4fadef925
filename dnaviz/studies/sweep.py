"""One parameter across its range, or two across a grid."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, compress, groupby, product

import numpy as np

from dnaviz.arrays import Sheet
from dnaviz.i18n import N_, _, listed, short
from dnaviz.search.parameters import Value
from dnaviz.studies.best_set import best_set
from dnaviz.studies.endings import NAMES, ending_shares, reasons
from dnaviz.studies.parameter_ranges import ParameterRange
from dnaviz.studies.sensitivity import Point, Sensitivity
from dnaviz.studies.study import Results, found
from dnaviz.studies.trial import Result, Trial

PROCEDURE = N_(
    "Every setting runs on the same seeds, and the settings are ranked on each seed. As long as "
    "Friedman's test or a sign test finds a difference, the worst setting is dropped. Those "
    "that remain hold the best of the settings tried, with 95% confidence."
)

Cell = tuple[Value, ...]
"""One value of each parameter that is varied."""


@dataclass(frozen=True)
class Sweep(Sensitivity):
    """Every cell runs on the same seeds."""

    ranges: tuple[ParameterRange, ...]
    steps: int

    @cached_property
    def axes(self) -> list[list[Value]]:
        return [varied.steps(self.steps) for varied in self.ranges]

    @cached_property
    def cells(self) -> dict[Cell, list[Trial]]:
        names = [varied.name for varied in self.ranges]
        return {
            cell: self.series(dict(zip(names, cell, strict=True))) for cell in product(*self.axes)
        }

    @property
    def held(self) -> Cell:
        return tuple(self.variant.value(varied.name) for varied in self.ranges)

    @property
    def size(self) -> int:
        return self.runs * int(np.prod([len(axis) for axis in self.axes]))

    def first_round(self) -> Iterator[Trial]:
        return chain.from_iterable(zip(*self.cells.values(), strict=True))

    def points(self, results: Results) -> dict[Cell, Point]:
        every = {cell: self.point(results, trials) for cell, trials in self.cells.items()}
        return {cell: point for cell, point in every.items() if point}

    @property
    def topic(self) -> str:
        return "-".join(varied.name for varied in self.ranges)

    @property
    def question(self) -> str:
        names = [varied.declared.title for varied in self.ranges]
        if len(names) == 1:
            return _("What does {0} do, if the other parameters are held?").format(*names)
        return _("What if {0} and {1} change together?").format(*names)

    @property
    def caveat(self) -> str:
        if len(self.ranges) == 1:
            return ""
        return _(
            "One can make up for the other, so a value that is poor alone may do well here. "
            "With fewer runs, fewer settings can be told from the best."
        )

    @property
    def procedure(self) -> str:
        return _(PROCEDURE)

    def trial(self, values: Mapping[str, Value], run: int) -> Trial:
        """A diagnosis evaluates the function again, which a user's own may be too slow for."""
        trial = super().trial(values, run)
        return replace(
            trial, diagnosed=self.case.problem().objectives == 1 and not trial.has_user_code
        )

    def replaced_trials(self, results: Results) -> list[Trial]:
        """Version 0.1.0 did not widen a default range to hold the paper's advice."""
        ranges = tuple(
            ParameterRange.of(one.variant, one.name)
            if one == ParameterRange.for_a_sweep(one.variant, one.name)
            else one
            for one in self.ranges
        )
        return [] if ranges == self.ranges else replace(self, ranges=ranges).trials

    def best_cells(self, results: Results) -> list[Cell]:
        """The cells that cannot be told from the best. Empty until there is a verdict."""
        if self.why_no_verdict(results):
            return []
        costs = self.outcome.paired(results, *self.cells.values())
        default = list(self.cells).index(self.held) if self.held in self.cells else None
        return list(compress(self.cells, best_set(costs, default)))

    def runs_of(self, results: Results, cells: Iterable[Cell]) -> list[Result]:
        return [run for cell in cells for run in found(results, self.cells[cell])]

    def stated(self, cell: Cell) -> str:
        pairs = zip(self.ranges, cell, strict=True)
        return ", ".join(varied.declared.stated(value) for varied, value in pairs)

    def findings(self, results: Results) -> list[str]:
        if len(notices := self._notices()) == len(self.ranges):
            return notices
        return notices + (self.advice(results) or [self.why_no_verdict(results)])

    def _notices(self) -> list[str]:
        """A sentence for each varied parameter that no cell makes use of."""
        idle = set.intersection(*(trials[0].variant.ignored for trials in self.cells.values()))
        return [self._why_idle(one.name) for one in self.ranges if one.name in idle]

    def _why_idle(self, name: str) -> str:
        """Say that a parameter does nothing here, and which choice would bring it into use."""
        text = _("{name} has no effect with these settings.")
        text = text.format(name=self.variant.declared[name].title)
        for other, declared in self.variant.declared.items():
            for value in declared.choices:
                if name not in self.variant.changed({other: value}).ignored:
                    hint = _("It is used when “{setting}” is “{value}”.")
                    return (
                        f"{text} {hint.format(setting=declared.title, value=declared.shown(value))}"
                    )
        return text

    def advice(self, results: Results) -> list[str]:
        """Which values are good, and why the others fail. Empty until there is a verdict."""
        if not (best := self.best_cells(results)):
            return []
        if len(notices := self._notices()) == len(self.ranges):
            return notices
        if len(self.ranges) == 1 and not self.ranges[0].declared.choices:
            return self._along_a_range(results, best)
        worse = [cell for cell in self.cells if cell not in best]
        if not worse:
            return [_("No clear effect: these settings differ no more than luck would make them.")]
        if len(best) == 1:
            good = _("{value} is clearly the best of those tried.").format(
                value=self.stated(best[0])
            )
        elif len(self.ranges) == 1:
            good = _("These are as good as the best: {values}.")
            good = good.format(values=listed([self.stated(cell) for cell in best]))
        else:
            good = _("{count} of the {size} settings cannot be told from the best.")
            good = good.format(count=len(best), size=len(self.cells))
        lines = [good, self._worse(results, _("The others are worse"), worse, best, most=2)]
        if self.held in self.cells:
            is_good = self.held in best
            lines.append(
                _("The default is among the best.") if is_good else _("The default is worse.")
            )
        return lines

    def _along_a_range(self, results: Results, best: list[Cell]) -> list[str]:
        """Such as "Best: anything from 0 to 1. From 2 up it gets worse: ..."."""
        cells = list(self.cells)
        shown = {cell: short(float(cell[0]), 6) for cell in cells}

        def span(stretch: list[Cell]) -> str:
            low, high = shown[stretch[0]], shown[stretch[-1]]
            return low if low == high else _("{low} to {high}").format(low=low, high=high)

        if len(best) == len(cells):
            return [_("No clear effect from {range}.").format(range=span(cells))]
        stretches = [list(group) for good, group in groupby(cells, best.__contains__) if good]
        if len(best) == 1:
            good = _("{value} is clearly the best of those tried.").format(value=span(best))
        elif len(stretches) == 1:
            good = _("Best: anything from {range}.").format(range=span(best))
        else:
            good = _("These are as good as the best: {values}.")
            good = good.format(values=listed(list(map(span, stretches))))
        lines, first, last = [good], cells.index(best[0]), cells.index(best[-1])
        if lower := cells[:first]:
            where = (
                _("At {value} it gets worse")
                if first == 1
                else _("From {value} down it gets worse")
            )
            lines.append(self._worse(results, where.format(value=shown[lower[-1]]), lower, best))
        if higher := cells[last + 1 :]:
            is_one = len(higher) == 1
            where = _("At {value} it gets worse") if is_one else _("From {value} up it gets worse")
            lines.append(self._worse(results, where.format(value=shown[higher[0]]), higher, best))
        return lines

    def _worse(
        self, results: Results, claim: str, worse: list[Cell], best: list[Cell], most: int = 1
    ) -> str:
        """`claim` as a sentence, with the `most` likeliest reasons."""
        if why := reasons(self.runs_of(results, worse), self.runs_of(results, best))[:most]:
            return _("{claim}: {reason}.").format(claim=claim, reason=listed(why))
        return _("{claim}.").format(claim=claim)

    def sheets(self, results: Results) -> dict[str, Sheet]:
        points, best = self.points(results), self.best_cells(results)
        shares = {cell: ending_shares(self.runs_of(results, [cell])) for cell in points}
        endings = [name for name in NAMES if any(one.get(name) for one in shares.values())]
        header = [*(varied.declared.title for varied in self.ranges), *self.point_header()]
        header += [_("As good as the best"), *(f"{_(NAMES[name])} (%)" for name in endings)]
        rows = [
            [
                *cell,
                *point.cells,
                (_("yes") if cell in best else _("no")) if best else None,
                *(round(100 * shares[cell][name]) if shares[cell] else None for name in endings),
            ]
            for cell, point in points.items()
        ]
        return {_("Sweep"): [header, *rows]}
