"""The controls that the pages with a run share."""

import secrets
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import streamlit as st

from dnaviz.experiments.cases import SHAPE, TYPED_SETTINGS
from dnaviz.experiments.pictures import Picture
from dnaviz.experiments.runs import read_race
from dnaviz.files.export import as_csv
from dnaviz.files.replay import as_replay
from dnaviz.files.reports import fronts_sheet, history_sheet
from dnaviz.files.script import recipe_of, run_script
from dnaviz.language import _, listed, short
from dnaviz.problems.typed import TypedCase
from dnaviz.run.plan import Plan
from dnaviz.search.dials import Dials
from dnaviz.search.parameters import Role
from dnaviz.studies.forecast import in_words, seconds_for
from dnaviz.ui.algorithm_picker import algorithm_picker
from dnaviz.ui.benchmark_picker import benchmark_picker
from dnaviz.ui.cards import headline, how_it_works
from dnaviz.ui.controls import control, controls, radios
from dnaviz.ui.formula_editor import formula_editor
from dnaviz.ui.layout import Layout
from dnaviz.ui.player import play
from dnaviz.ui.slow_motion import slow_switches, switch_pace
from dnaviz.ui.tables import download

UNASKED_SECONDS = 4


class Workbench(Layout):
    """Choices and dials beside a stage."""

    plans: Sequence[Plan]
    title: str
    recipe: str
    """Python lines that make `problem`."""
    _replay: Callable[[], bytes] | None = None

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
                for plan in {plan.algorithm.id: plan for plan in plans}.values():
                    st.markdown(f"**{_(plan.algorithm.name)}**")
                    if plan.algorithm is not plans[0].algorithm:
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

    def play(self, picture: Picture, *switches: str) -> None:
        """Show the player, and under it these settings of how the whole run is shown."""
        settings, plans = self.settings, picture.plans
        with self.switches:
            if picture.generation:
                slow_switches(settings, picture)
            else:
                controls(settings, *switches)
                radios(settings, "clock")
        names = listed(list(dict.fromkeys(_(plan.algorithm.name) for plan in plans)))
        title = _("{name} on {problem}").format(name=names, problem=self.title)
        self._replay = partial(as_replay, title, picture.make_reel, picture.make_stage)
        if settings.focus:
            picture = picture.only(settings.focus.charts)
        last = picture.generation
        with self.stage:
            if self._may_start(
                [replace(one, generations=last or one.generations) for one in plans]
            ):
                play(settings.page, picture, partial(switch_pace, settings))

    def _may_start(self, plans: Sequence[Plan]) -> bool:
        """A link or a file starts no heavy work by itself."""
        settings = self.settings
        if settings.unasked and (seconds := sum(map(seconds_for, plans))) > UNASKED_SECONDS:

            def start() -> None:
                settings.consent()
                settings.touch()

            st.info(_("These settings came with a link or a file, and make a long run."))
            label = _("Run (about {time})").format(time=in_words(seconds))
            st.button(label, on_click=start, type="primary", icon=":material/play_arrow:")
            return False
        settings.consent()
        return True

    def downloads(self) -> None:
        if self._replay is None:
            return
        name, plans = self.settings.page, self.plans
        download(_("The curves, as CSV"), f"{name}.csv", lambda: as_csv(history_sheet(plans)))
        if plans[0].problem.objectives > 1:
            download(_("The fronts, as CSV"), "fronts.csv", lambda: as_csv(fronts_sheet(plans)))
        script = run_script(self.recipe, plans)
        download(_("Python lines"), f"dnaviz_{name}.py", script.encode)
        download(_("A page that replays it, as HTML"), f"{name}.html", self._replay)
        st.caption(_("The player's bar saves a video."))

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
    """The workbench of a page whose problem is a benchmark, or is typed."""
    bench = Workbench(page)
    case, plans = read_race(bench.settings, page)
    with bench.choices:
        benchmark_picker(bench.settings, case)
    bench.set_up(plans, *SHAPE, keep=("algorithm", "rival", "problem", *TYPED_SETTINGS))
    bench.title, bench.recipe = case.title, recipe_of(case)
    algorithms = [plan.algorithm for plan in plans]
    with bench.headline:
        if isinstance(case, TypedCase):
            bench.title = "; ".join(case.formulas)
            formula_editor(bench.settings, case, lambda: how_it_works(algorithms))
        else:
            headline(case, algorithms)
    if case.trouble:
        bench.stage.warning(case.trouble)
        bench.publish()
        st.stop()
    return bench
