"""The controls that the pages with a run share."""

import secrets
from collections.abc import Sequence

import streamlit as st

from dnaviz.experiments.cases import SHAPE
from dnaviz.experiments.runs import read_race
from dnaviz.figures.curves import CLOCKS
from dnaviz.language import N_, _, short
from dnaviz.run.plan import Plan
from dnaviz.search.dials import Dials
from dnaviz.search.parameters import Parameter, Role
from dnaviz.ui.algorithm_picker import algorithm_picker
from dnaviz.ui.benchmark_picker import benchmark_picker
from dnaviz.ui.cards import headline
from dnaviz.ui.controls import control, controls
from dnaviz.ui.layout import Layout

CLOCK = Parameter("generation", N_("Curves by"), "", choices=CLOCKS)


class Workbench(Layout):
    """Choices and dials beside a stage."""

    plans: Sequence[Plan]

    def set_up(self, plans: Sequence[Plan], *shape: str, keep: tuple[str, ...]) -> None:
        """Show the controls that `plans` were read from; `shape` names those of the problem."""
        self.plans, settings = plans, self.settings
        with self.choices:
            algorithm_picker(settings, "algorithm")
            if "rival" in settings.values:
                algorithm_picker(settings, "rival")
        with self.tuning:
            self._tune(plans[0], Role.DIAL, Role.MAIN)
            with st.expander(_("More settings")):
                controls(settings, *shape)
                self.more = st.container()
                controls(settings, "seed", "population", "generations", "evaluations")
                for plan in plans:
                    st.markdown(f"**{_(plan.algorithm.name)}**")
                    if plan is not plans[0]:
                        self._tune(plan, Role.DIAL, Role.MAIN)
                    self._tune(plan, Role.ADVANCED)
                    st.caption(_("Switch a step off to see what it contributes."))
                    self._tune(plan, Role.OPERATOR)
            self._buttons(keep)
        with self.show:
            self.headline = st.container(
                key="headline", horizontal=True, vertical_alignment="center"
            )
            self.stage = st.container(key="stage")
            self.switches = st.container(key="switches", horizontal=True, gap="medium")

    @property
    def has_cloud(self) -> bool:
        return any(isinstance(plan.params, Dials) for plan in self.plans)

    @property
    def has_strands(self) -> bool:
        return any(next(plan.moments()).record.encoding for plan in self.plans)

    def _tune(self, plan: Plan, *roles: Role) -> None:
        for name, declared in plan.params.declared(*roles).items():
            key = f"{plan.algorithm.id}.{name}"
            if name == "en" and isinstance(plan.params, Dials):
                with st.container(key=f"spread-{plan.algorithm.id}"):
                    control(self.settings, key, declared, lambda en: f"{short(en, 6)}×")
                    st.caption(plan.params.coefficients(), width="content")
            else:
                controls(self.settings, key)

    def _buttons(self, keep: tuple[str, ...]) -> None:
        with st.container(horizontal=True, key="buttons"):
            st.button(
                _("New start"),
                icon=":material/casino:",
                help=_("Runs again with another seed."),
                on_click=lambda: self.settings.set("seed", secrets.randbelow(100_000)),
            )
            self.defaults_button(
                _("Restores every setting but your choice of algorithm or benchmark."),
                keep,
            )


def benchmark_bench(page: str) -> Workbench:
    """The workbench of a page whose problem is chosen from the benchmarks."""
    bench = Workbench(page)
    case, plans = read_race(bench.settings, page)
    with bench.choices:
        benchmark_picker(bench.settings)
    bench.set_up(plans, *SHAPE, keep=("algorithm", "rival", "problem"))
    with bench.headline:
        headline(case, [plan.algorithm for plan in plans])
    return bench
