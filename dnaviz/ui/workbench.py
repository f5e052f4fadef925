"""The layout and the controls that the pages with a run share."""

import secrets
from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from dnaviz.figures.curves import CLOCKS
from dnaviz.language import N_, _, short
from dnaviz.problems import Problem
from dnaviz.run.plan import Plan
from dnaviz.search.algorithm import Algorithm
from dnaviz.search.dials import Dials
from dnaviz.search.parameters import Parameter, Role, Value
from dnaviz.ui.algorithm_picker import NOBODY, pick_algorithms
from dnaviz.ui.benchmark_picker import pick_benchmark, shape_problem
from dnaviz.ui.cards import headline
from dnaviz.ui.controls import control
from dnaviz.ui.settings import Settings

MAX_POPULATION = 500
MAX_GENERATIONS = 20_000

SEED = Parameter(1, N_("Seed"), N_("The same seed always gives the same run."), high=2**32 - 1)
EVALUATIONS = Parameter(
    0,
    N_("Evaluations"),
    N_("Ends the run after exactly this many, if that comes first; 0 sets no limit."),
    high=100_000_000,
)
CLOCK = Parameter("generation", N_("Curves by"), "", choices=CLOCKS)


@dataclass(frozen=True)
class Defaults:
    algorithm: str
    problem: str
    generations: int
    rival: str = NOBODY


class Workbench:
    """Choices and dials beside a stage. Making one reads the controls into `plans`."""

    def __init__(self, page: str, objectives: int, defaults: Defaults) -> None:
        self.settings = settings = Settings(page)
        with st.container(key="workbench"):
            choices = st.container(key="choices")
            show = st.container(key="show")
            tuning = st.container(key="tuning")

        with choices:
            entry = pick_benchmark(settings, objectives, defaults.problem)
            algorithms = pick_algorithms(settings, objectives, defaults.algorithm, defaults.rival)
        with tuning:
            at_hand = self._tune(algorithms[0], Role.DIAL, Role.MAIN)
            with st.expander(_("More settings")):
                self.problem = shape_problem(settings, entry)
                self.more = st.container()
                self.plans = self._plan(self.problem, algorithms, at_hand, defaults)
            self._buttons()
        with show:
            self._notices = st.container()
            headline(entry, self.problem, algorithms)
            self.stage = st.container(key="stage")
            self.switches = st.container(key="switches", horizontal=True, gap="medium")

    @property
    def has_cloud(self) -> bool:
        return any(isinstance(plan.params, Dials) for plan in self.plans)

    @property
    def has_strands(self) -> bool:
        return any(next(plan.moments()).record.encoding for plan in self.plans)

    def publish(self) -> None:
        with self._notices:
            self.settings.publish()

    def _tune(self, algorithm: Algorithm, *roles: Role) -> dict[str, Value]:
        values = {}
        for name, declared in algorithm.parameters.declared(*roles).items():
            key = f"{algorithm.id}.{name}"
            if name == "en":
                values[name] = self._spread(algorithm, key, declared)
            elif name != "population":
                values[name] = control(self.settings, key, declared)
        return values

    def _spread(self, algorithm: Algorithm, key: str, declared: Parameter) -> Value:
        """The Spread dial, which shows the paper's coefficient beside its value."""
        advanced: dict[str, Any] = {
            name: self.settings.get(f"{algorithm.id}.{name}", entry)
            for name, entry in algorithm.parameters.declared(Role.ADVANCED).items()
            if name != "population"
        }
        params = algorithm.parameters(**advanced)
        assert isinstance(params, Dials)
        with st.container(key=f"spread-{algorithm.id}"):
            value = control(self.settings, key, declared, lambda en: f"{short(en, 6)}×")
            st.caption(replace(params, en=value).coefficients(), width="content")
        return value

    def _plan(
        self,
        problem: Problem,
        algorithms: list[Algorithm],
        at_hand: dict[str, Value],
        defaults: Defaults,
    ) -> list[Plan]:
        settings, first = self.settings, algorithms[0]
        size = replace(first.parameters.declared()["population"], high=MAX_POPULATION)
        length = Parameter(
            defaults.generations,
            N_("Generations"),
            N_("A longer run has more time to get there."),
            low=1,
            high=MAX_GENERATIONS,
        )
        seed = control(settings, "seed", SEED)
        population = control(settings, "population", size)
        generations = control(settings, "generations", length)
        evaluations = control(settings, "evaluations", EVALUATIONS) or None

        plans = []
        for algorithm in algorithms:
            st.markdown(f"**{_(algorithm.name)}**")
            near = at_hand if algorithm is first else self._tune(algorithm, Role.DIAL, Role.MAIN)
            values = near | self._tune(algorithm, Role.ADVANCED) | {"population": population}
            st.caption(_("Switch a step off to see what it contributes."))
            values |= self._tune(algorithm, Role.OPERATOR)
            plans.append(Plan.of(problem, algorithm.id, values, seed, generations, evaluations))
        return plans

    def _buttons(self) -> None:
        with st.container(horizontal=True, key="buttons"):
            st.button(
                _("New start"),
                icon=":material/casino:",
                help=_("Runs again with another seed."),
                on_click=lambda: self.settings.set("seed", secrets.randbelow(100_000)),
            )
            st.button(
                _("Defaults"),
                icon=":material/restart_alt:",
                help=_("Restores every setting but the algorithms and the benchmark."),
                on_click=lambda: self.settings.restore_defaults(("algorithm", "rival", "problem")),
            )
