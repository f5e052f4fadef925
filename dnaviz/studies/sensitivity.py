"""What the studies of one algorithm's parameters share."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from dnaviz.arrays import Sheet
from dnaviz.i18n import _
from dnaviz.problems.case import Case
from dnaviz.search.parameters import Value
from dnaviz.studies.best_set import FEWEST_SEEDS
from dnaviz.studies.outcomes import Outcome
from dnaviz.studies.parameter_ranges import tunable
from dnaviz.studies.statistics import Estimate
from dnaviz.studies.study import Results, Study, found
from dnaviz.studies.trial import Trial
from dnaviz.studies.variant import Variant


@dataclass(frozen=True)
class Point:
    """The finished runs of one setting, and their summary."""

    estimate: Estimate
    trials: Sequence[Trial]
    """From the best run to the worst."""

    @property
    def typical(self) -> Trial:
        return self.trials[(len(self.trials) - 1) // 2]

    @property
    def cells(self) -> list[float]:
        return [len(self.trials), *vars(self.estimate).values()]


@dataclass(frozen=True)
class Sensitivity(Study):
    """One algorithm on one problem, with `runs` seeds from `seed` on. A subclass is one tab."""

    variant: Variant
    """The settings that are held, while others are varied."""
    case: Case
    outcome: Outcome
    evaluations: int
    tolerance: float
    seed: int
    runs: int

    @property
    @abstractmethod
    def topic(self) -> str:
        """A word or two in English for the names of files, such as "en-he"."""

    @property
    @abstractmethod
    def question(self) -> str:
        """What the study asks, in plain words."""

    @property
    @abstractmethod
    def procedure(self) -> str:
        """How it finds its answer, in a few sentences for a report."""

    @property
    def title(self) -> str:
        message = _("{algorithm} on {problem}")
        return message.format(algorithm=self.variant.title, problem=self.case.title)

    @property
    def caveat(self) -> str:
        """What a reader should know before relying on its answer."""
        return ""

    @property
    def runs_needed(self) -> int:
        """With fewer `runs`, no result at all could be a clear difference."""
        return FEWEST_SEEDS

    def why_no_verdict(self, results: Results) -> str:
        """A sentence on why the runs cannot support a verdict, or "" if they can."""
        if self.runs < self.runs_needed:
            message = _("Too few runs to tell a difference from luck: that takes {needed} of each.")
            return message.format(needed=self.runs_needed)
        return "" if self.is_complete(results) else _("The verdict comes when all runs have ended.")

    def trial(self, values: Mapping[str, Value], run: int) -> Trial:
        variant, seed = self.variant.changed(values), self.seed + run
        return Trial(variant, self.case, seed, self.evaluations, tolerance=self.tolerance)

    def series(self, values: Mapping[str, Value], runs: range | None = None) -> list[Trial]:
        """All runs of one setting, or those with these numbers."""
        first = self.trial(values, 0)
        return [replace(first, seed=self.seed + run) for run in runs or range(self.runs)]

    def point(self, results: Results, trials: Sequence[Trial]) -> Point | None:
        """The summary of those trials that have finished, or None if none has."""
        arrived = [trial for trial in trials if trial in results]
        if not (runs := found(results, arrived)):
            return None
        order = self.outcome.costs(runs).argsort(kind="stable")
        return Point(self.outcome.estimate(runs), [arrived[at] for at in order])

    def about(self) -> Sheet:
        """The study's settings, which go with a downloaded chart or table."""
        return [
            [_("Setting"), _("Value")],
            [_("Algorithm"), self.variant.title],
            [_("Problem"), self.case.in_full],
            [_("Runs"), self.size],
            [_("Evaluations"), self.evaluations],
            [_("Judge by"), _(self.outcome.name)],
            [_("First seed"), self.seed],
        ]

    def held_values(self) -> Sheet:
        """More rows for `about`: the parameters that are the same in every run."""
        variants = {trial.variant for trial in self.trials}
        return [
            [declared.title, declared.shown(self.variant.value(name))]
            for name, declared in tunable(self.variant).items()
            if all(one.value(name) == self.variant.value(name) for one in variants)
            and any(name not in one.ignored for one in variants)
        ]

    def point_header(self) -> list[str]:
        return [_("Runs"), _(self.outcome.summary), _("95% from"), _("95% to")]
