"""Lays out a page with a run: the controls at the left, the player at the right."""

from dataclasses import replace
from functools import partial
from itertools import groupby

import streamlit as st

from dnaviz import classroom
from dnaviz.algorithms import ALGORITHMS
from dnaviz.animation.slow_motion import SlowMotion
from dnaviz.i18n import _
from dnaviz.problems import BENCHMARKS
from dnaviz.problems.case import Case
from dnaviz.problems.typed_formulas import TypedCase
from dnaviz.run.plan import Plan
from dnaviz.search.dials import Dials
from dnaviz.search.parameters import Role
from dnaviz.settings.display import OPENED
from dnaviz.settings.problems import TYPED_SETTINGS
from dnaviz.studies.time_estimate import in_words, seconds_for
from dnaviz.ui.runs.downloads import run_downloads
from dnaviz.ui.shell.columns import PageColumns
from dnaviz.ui.widgets.algorithm_picker import algorithm_picker
from dnaviz.ui.widgets.benchmark_picker import benchmark_picker
from dnaviz.ui.widgets.controls import (
    control,
    controls,
    in_popover,
    new_start_button,
    radios,
    segments,
)
from dnaviz.ui.widgets.descriptions import headline, how_it_works
from dnaviz.ui.widgets.formula_editor import formula_editor
from dnaviz.ui.widgets.player import player, player_key
from dnaviz.views import Control, Place, build_view
from dnaviz.views.shared_runs import Recipe

UNASKED_SECONDS = 4
"""A link or a file starts no longer run than this until the visitor presses Run."""
SURELY_QUICK = 600_000
"""Runs with fewer evaluations times variables than this are not worth timing."""


class RunPanel(PageColumns):
    def __init__(self, page: str) -> None:
        super().__init__(page)
        self.view = build_view(page, self.settings)
        with self.show:
            self.headline = st.container(
                key="headline", horizontal=True, vertical_alignment="center"
            )
            self.stage = st.container(key="stage")
            self.switches = st.container(key="switches", horizontal=True, gap="medium")

    def show_controls(self, keep: tuple[str, ...]) -> None:
        """All but the problem's own. `keep` names the settings that Defaults leaves alone."""
        with self.choices:
            for choice in self.view.controls_at(Place.CHOICE):
                if choice.name in ("algorithm", "rival"):
                    algorithm_picker(self.settings, choice.name)
        with self.tuning:
            for dial in self.view.controls_at(Place.DIAL):
                self._control(dial)
            self._more_settings()
            self._buttons(keep)
        with self.switches:
            self._switches()

    def play(self) -> None:
        settings, animation, display = self.settings, self.view.animation, self.view.display
        if settings.focus:
            display = replace(display, charts=settings.focus.charts)
        with self.stage:
            if self._may_start(animation.workload):
                key = player_key(settings.page, animation)
                recipe = Recipe.of(settings.page, settings)
                player(key, animation, display, self._toggle_slow_motion, recipe=recipe)

    def downloads(self) -> None:
        if not self.view.trouble:
            run_downloads(self.settings, self.view)

    def _more_settings(self) -> None:
        """They take a fifth of the page's time, so a classroom makes them only when opened."""
        if classroom.is_on():
            fold = st.expander(_("More settings"), key="more", on_change=self.settings.touch)
            if not fold.open:
                return
        else:
            fold = st.expander(_("More settings"))
        more = self.view.controls_at(Place.MORE)
        with fold:
            for id, of_algorithm in groupby(more, lambda one: one.algorithm):
                if id:
                    st.markdown(f"**{_(ALGORITHMS[id].name)}**")
                for role, of_role in groupby(of_algorithm, lambda one: one.declared.role):
                    if role is Role.OPERATOR:
                        st.caption(_("Switch a step off to see what it contributes."))
                    for one in of_role:
                        self._control(one)

    def _control(self, one: Control) -> None:
        """Beside Spread stands the coefficient that it amounts to in the algorithm's paper."""
        params = {plan.algorithm.id: plan.params for plan in self.view.plans}.get(one.algorithm)
        if one.name == f"{one.algorithm}.en" and isinstance(params, Dials):
            with st.container(key=f"spread-{one.algorithm}"):
                controls(self.settings, one.name)
                st.caption(params.coefficients(), width="content")
        else:
            controls(self.settings, one.name)

    def _switches(self) -> None:
        settings, animation = self.settings, self.view.animation
        if isinstance(animation, SlowMotion):
            radios(settings, "slow_of")
            settings.set("slow", animation.generation)  # the run may have become shorter
            with st.container(key="opened", width=250):
                last = animation.plan.generations or 1
                control(settings, "slow", replace(OPENED, low=1, high=last))
            controls(settings, "zoom", "log")
            return
        segments(settings, "side")
        controls(settings, "measures")
        if (options := self.view.controls_at(Place.VIEW)) and not settings.focus:
            with st.popover(_("View"), icon=":material/visibility:", type="tertiary"):
                for one in options:
                    in_popover(settings, one.name)
                    (radios if one.declared.choices else controls)(settings, one.name)

    def _toggle_slow_motion(self, generation: int) -> None:
        """For the player's own button. Generation 0 is only the start, and has no steps."""
        self.settings.set("slow", 0 if self.settings.values["slow"] else max(generation, 1))
        self.settings.set("step", "")

    def _may_start(self, plans: list[Plan]) -> bool:
        settings = self.settings
        if settings.unasked and (seconds := _seconds(plans)) > UNASKED_SECONDS:

            def start() -> None:
                settings.consent()
                settings.touch()

            st.info(_("These settings came with a link or a file, and make a long run."))
            label = _("Run (about {time})").format(time=in_words(seconds))
            st.button(label, on_click=start, type="primary", icon=":material/play_arrow:")
            return False
        settings.consent()
        return True

    def _buttons(self, keep: tuple[str, ...]) -> None:
        with st.container(horizontal=True, key="buttons"):
            new_start_button(self.settings)
            self.defaults_button(
                _("Restores every setting but your choice of algorithm or benchmark."), keep
            )


def _seconds(plans: list[Plan]) -> float:
    """Timing a run means starting it, so small runs of a benchmark are not timed."""
    size = sum(plan.most_generations * plan.params.population * plan.problem.dim for plan in plans)
    generations = sum(plan.most_generations for plan in plans)
    is_cheap = plans[0].problem.name in BENCHMARKS and not plans[0].problem.is_costly
    if size < SURELY_QUICK and generations < 2000 and is_cheap:
        return 0
    return sum(map(seconds_for, plans))


def show_benchmark_page(page: str) -> None:
    """Optimize or Pareto, whose problem is a benchmark or a typed formula."""
    panel = RunPanel(page)
    settings, view = panel.settings, panel.view
    case = view.problem
    assert isinstance(case, Case)
    with panel.choices:
        benchmark_picker(settings, case)
    panel.show_controls(keep=("algorithm", "rival", "problem", *TYPED_SETTINGS))
    with panel.headline:
        if isinstance(case, TypedCase):
            formula_editor(settings, case, partial(how_it_works, view.featured))
        else:
            headline(case, view.featured)
    if view.trouble:
        panel.stage.warning(view.trouble)
    else:
        panel.play()
    panel.publish()
