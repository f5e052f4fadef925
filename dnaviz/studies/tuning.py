"""Finding good settings, and then checking them on runs that had no part in the finding.

Two searches each give a winner. One changes all parameters at once, and one changes a single
parameter. The first has far more ways to be lucky, so it must clearly win a final to be suggested.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from dnaviz.arrays import Floats, Sheet
from dnaviz.i18n import N_, _, listed
from dnaviz.problems.case import Case
from dnaviz.search.parameters import Value
from dnaviz.studies.comparison import duel_cells, duel_header
from dnaviz.studies.outcomes import Outcome, outcome_for
from dnaviz.studies.parameter_ranges import ParameterRange
from dnaviz.studies.sensitivity import Sensitivity
from dnaviz.studies.statistics import Duel, holm, mean_ranks, sign_test
from dnaviz.studies.study import Results, found
from dnaviz.studies.trial import Trial

Setting = dict[str, Value]
Rounds = tuple[tuple[range, int], ...]
"""Successive halving. For each round: the runs that it adds, and how many settings then stay in."""

MIXTURES = 36
MIXTURE_ROUNDS: Rounds = ((range(3), 9), (range(3, 11), 3), (range(11, 27), 1))
SINGLE_STEPS = 11
SINGLE_ROUNDS: Rounds = ((range(5), 12), (range(5, 14), 4), (range(14, 27), 1))
FIRST_FRESH_RUN = 27
FINAL_RUNS = range(50_000, 50_030)
"""Beyond the fresh runs of the longest check."""
SEEDS_APART = 100_000
"""Each problem has seeds of its own, or one lucky start would be counted once for each."""
SIDES = {
    "defaults": N_("Defaults"),
    "single": N_("Best single change"),
    "suggested": N_("Suggested"),
}


@dataclass(frozen=True)
class Tuning(Sensitivity):
    """`runs` counts the fresh seeds of the check, on each problem."""

    ranges: tuple[ParameterRange, ...]
    also_tuned_on: tuple[Case, ...] = ()
    held_out: tuple[Case, ...] = ()
    """Problems that only the check sees."""

    @property
    def topic(self) -> str:
        return "tuning"

    @property
    def question(self) -> str:
        return _("Which settings work best together, and do they hold up in new runs?")

    @property
    def caveat(self) -> str:
        return _("Settings that suit one problem can fail on another, so check on others too.")

    @property
    def procedure(self) -> str:
        return _(
            "One search tries {mixtures} mixtures of all parameters, and another tries changes of "
            "one parameter. Each gives more seeds to the settings that rank best. The best mixture "
            "is suggested only if it clearly beats the best single change on {final} more seeds. "
            "The check uses fresh seeds and the sign test, at the 5% level."
        ).format(mixtures=MIXTURES, final=len(FINAL_RUNS))

    @property
    def tuned_on(self) -> tuple[Case, ...]:
        return self.case, *self.also_tuned_on

    @property
    def cases(self) -> tuple[Case, ...]:
        return *self.tuned_on, *self.held_out

    def outcome_on(self, case: Case) -> Outcome:
        return outcome_for(case.problem(), self.outcome.id)

    @cached_property
    def mixtures(self) -> list[Setting]:
        """A Latin hypercube: each range is cut into as many parts, and each part is used once."""
        rng = np.random.default_rng(self.seed)
        columns = [
            [varied.at(share) for share in ((rng.permutation(MIXTURES) + 0.5) / MIXTURES).tolist()]
            for varied in self.ranges
        ]
        names = [varied.name for varied in self.ranges]
        return [dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True)]

    @cached_property
    def singles(self) -> list[Setting]:
        """No change, which wins a tie, and each change of one parameter."""
        return [{}] + [
            {varied.name: value}
            for varied in self.ranges
            for value in varied.steps(SINGLE_STEPS)
            if value != self.variant.value(varied.name)
        ]

    @property
    def _searches(self) -> list[tuple[list[Setting], Rounds]]:
        return [(self.mixtures, MIXTURE_ROUNDS), (self.singles, SINGLE_ROUNDS)]

    @property
    def size(self) -> int:
        searched = 2 * len(FINAL_RUNS)
        for settings, rounds in self._searches:
            count = len(settings)
            for runs, kept in rounds:
                searched, count = searched + count * len(runs), min(count, kept)
        return searched * len(self.tuned_on) + len(SIDES) * self.runs * len(self.cases)

    def first_round(self) -> list[Trial]:
        return self._round(self.mixtures, MIXTURE_ROUNDS[0][0], self.tuned_on)

    def later_rounds(self, results: Results) -> Iterator[Sequence[Trial]]:
        for settings, rounds in self._searches:
            for number, (runs, _kept) in enumerate(rounds):
                if number or settings is not self.mixtures:
                    still_in = self._survivors(results, settings, rounds[:number])
                    yield self._round(still_in, runs, self.tuned_on)
        yield self._round(self._winners(results), FINAL_RUNS, self.tuned_on)
        yield self._round(list(self.sides(results).values()), self._fresh, self.cases)

    def replaced_trials(self, results: Results) -> list[Trial]:
        """Version 0.1.0 always checked the best mixture."""
        best = self._survivors(results, self.mixtures, MIXTURE_ROUNDS)
        return self._round([*best, {}], self._fresh, [self.case])

    @property
    def _fresh(self) -> range:
        return range(FIRST_FRESH_RUN, FIRST_FRESH_RUN + self.runs)

    def _series_on(self, case: Case, setting: Setting, runs: range) -> list[Trial]:
        if (key := (case, *setting.items(), runs)) not in self._made_series:
            first, trial = self.seed + SEEDS_APART * self.cases.index(case), self.trial(setting, 0)
            self._made_series[key] = [replace(trial, case=case, seed=first + run) for run in runs]
        return self._made_series[key]

    @cached_property
    def _made_series(self) -> dict[Hashable, list[Trial]]:
        """The rounds are gone through many times for one drawing, so their trials are kept."""
        return {}

    def _round(self, settings: list[Setting], runs: range, cases: Sequence[Case]) -> list[Trial]:
        series = [self._series_on(case, setting, runs) for case in cases for setting in settings]
        return [trial for same_run in zip(*series, strict=True) for trial in same_run]

    def _costs(
        self, results: Results, settings: list[Setting], runs: range, cases: Sequence[Case]
    ) -> Floats:
        """A column for each setting, and a row for each finished seed of each problem."""
        return np.concatenate(
            [
                self.outcome_on(case).paired(
                    results, *(self._series_on(case, setting, runs) for setting in settings)
                )
                for case in cases
            ]
        )

    def _survivors(
        self, results: Results, settings: list[Setting], rounds: Rounds
    ) -> list[Setting]:
        """The settings still in after these rounds, best first. Empty until the rounds are done."""
        for runs, kept in rounds:
            costs = self._costs(results, settings, range(runs.stop), self.tuned_on)
            if len(costs) < runs.stop * len(self.tuned_on):
                return []
            settings = [settings[at] for at in mean_ranks(costs).argsort(kind="stable")[:kept]]
        return settings

    def _winners(self, results: Results) -> list[Setting]:
        """The best mixture and the best single change, as far as they are known."""
        return [best for search in self._searches for best in self._survivors(results, *search)]

    def sides(self, results: Results) -> dict[str, Setting]:
        """The settings that the check compares, by key of `SIDES`. Empty before the final ends."""
        if len(winners := self._winners(results)) < 2:
            return {}
        costs = self._costs(results, winners, FINAL_RUNS, self.tuned_on)
        if len(costs) < len(FINAL_RUNS) * len(self.tuned_on):
            return {}
        mixture, single = winners
        suggested = mixture if sign_test(*costs.T).winner > 0 else single
        return {"defaults": {}, "single": single, "suggested": suggested}

    def suggestion(self, results: Results) -> Setting | None:
        return self.sides(results).get("suggested")

    def check(self, setting: Setting, case: Case) -> list[Trial]:
        """The runs of a setting on fresh seeds."""
        return self._series_on(case, setting, self._fresh)

    def duels(self, results: Results, setting: Setting) -> dict[Case, Duel]:
        """By problem: a setting against the defaults on fresh seeds, with Holm's correction."""
        costs = (self._costs(results, [setting, {}], self._fresh, [case]) for case in self.cases)
        return dict(zip(self.cases, holm([sign_test(*one.T) for one in costs]), strict=True))

    def findings(self, results: Results) -> list[str]:
        if reason := self.why_no_verdict(results):
            return [reason]
        sides = self.sides(results)
        if not (suggested := sides["suggested"]):
            return [_("No setting did better than the defaults: keep them.")]
        duels = self.duels(results, suggested)
        lines = [self._against_the_defaults([duels[case] for case in self.tuned_on])]
        if suggested == sides["single"]:
            ((name, value),) = suggested.items()
            message = _("One change is enough, {change}: changing several was not clearly better.")
            lines.append(message.format(change=self.variant.declared[name].stated(value)))
        messages = {
            1: _("It helps on {problems}."),
            0: _("It makes no clear difference on {problems}."),
            -1: _(
                "It is worse than the defaults on {problems}, which it was not tuned on: "
                "overfitting."
            ),
        }
        for winner, message in messages.items():
            if titles := [case.title for case in self.held_out if duels[case].winner == winner]:
                lines.append(message.format(problems=listed(titles)))
        return lines

    def _against_the_defaults(self, duels: list[Duel]) -> str:
        winners = {test.winner for test in duels}
        if {1, -1} <= winners:
            verdict = _("The suggestion helps on some of its problems, and harms on others.")
        elif 1 in winners:
            verdict = _("The gain is real.")
        elif -1 in winners:
            verdict = _("The suggestion is clearly worse: keep the defaults.")
        else:
            verdict = _("No clear gain: keep the defaults.")
        evidence = _("On {runs} fresh seeds the suggestion won {wins} and lost {losses}.").format(
            runs=sum(test.pairs for test in duels),
            wins=sum(test.wins for test in duels),
            losses=sum(test.losses for test in duels),
        )
        return f"{verdict} {evidence}"

    def about(self) -> Sheet:
        others = {_("Also tune on"): self.also_tuned_on, _("Check on"): self.held_out}
        rows = [
            [name, listed([one.title for one in cases])] for name, cases in others.items() if cases
        ]
        return [*super().about(), *rows]

    def sheets(self, results: Results) -> dict[str, Sheet]:
        header = [_("Problem"), _("Tuned on"), _("Setting"), *self.point_header(), *duel_header()]
        rows: list[list[str | float | None]] = []
        for side, setting in self.sides(results).items():
            for case, test in self.duels(results, setting).items():
                if runs := found(results, self.check(setting, case)):
                    estimate = vars(self.outcome_on(case).estimate(runs)).values()
                    tuned = _("yes") if case in self.tuned_on else _("no")
                    tests = [None] * 5 if side == "defaults" else duel_cells(test)
                    rows.append([case.title, tuned, _(SIDES[side]), len(runs), *estimate, *tests])
        return {_("Suggestion"): self.suggestion_sheet(results), _("Check"): [header, *rows]}

    def suggestion_sheet(self, results: Results) -> Sheet:
        suggested = self.suggestion(results)
        variant = None if suggested is None else self.variant.changed(suggested)
        rows = [
            [
                one.declared.title,
                self.variant.value(one.name),
                variant.value(one.name) if variant else None,
            ]
            for one in self.ranges
        ]
        return [[_("Parameter"), _("Default"), _("Suggested")], *rows]
