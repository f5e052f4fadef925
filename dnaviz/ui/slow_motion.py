"""One generation of a workbench's run, opened in place of the whole."""

from dataclasses import replace
from functools import partial

import streamlit as st

from dnaviz.experiments.runs import MAX_GENERATIONS
from dnaviz.language import N_
from dnaviz.reels.framing import View
from dnaviz.reels.slow_motion import SlowMotion
from dnaviz.search.parameters import Parameter
from dnaviz.ui.controls import control, radio
from dnaviz.ui.workbench import Workbench

OPENED = Parameter(0, N_("Generation"), "", high=MAX_GENERATIONS)
"""The generation that is open in slow motion; 0 while the whole run is on show."""
STEP = Parameter("", N_("Step"), "")
"""For links: the step to open at."""
ZOOM = Parameter(True, N_("Zoom in"), N_("Shows only the part of the box where the population is."))


def is_slow(bench: Workbench) -> bool:
    return bench.settings.get("slow", OPENED) > 0


def open_slowly(bench: Workbench, generation: int) -> None:
    """Generation 0 is only the start, and has no steps."""
    bench.settings.set("slow", max(generation, 1))
    bench.settings.set("step", "")


def slow_motion(bench: Workbench, view: View | None = None) -> None:
    """Show the open generation, on a `view` of the landscape or else on the two objectives."""
    settings, plan = bench.settings, bench.plans[0]
    with bench.switches:
        if len(bench.plans) > 1:
            names = {one.algorithm.id: one.algorithm.name for one in bench.plans}
            whose = radio(
                settings, "slow_of", Parameter(plan.algorithm.id, N_("Steps of"), "", choices=names)
            )
            plan = bench.plans[list(names).index(whose)]
        last = plan.generations or 1
        settings.set("slow", min(settings.get("slow", OPENED), last))
        with st.container(key="opened", width=250):
            generation = control(settings, "slow", replace(OPENED, low=1, high=last))
        if view:
            view = replace(view, follow=control(settings, "zoom", ZOOM))
    bench.play(
        "slow-motion",
        [plan],
        view=view,
        make_reel=partial(SlowMotion, plan, generation, view, step=settings.get("step", STEP)),
        make_stage=SlowMotion.stage,
        on_action=lambda _generation: settings.set("slow", 0),
        generation=generation,
    )
