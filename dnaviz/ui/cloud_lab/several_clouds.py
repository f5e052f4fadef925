"""The sections with more than one cloud: Several words and Two dimensions."""

from dataclasses import replace

import numpy as np
import streamlit as st

from dnaviz.animation.base import Grid, Stage
from dnaviz.cloud import Cloud
from dnaviz.cloud.generators import two_dimensional
from dnaviz.figures.cloud_lab.cloud_2d import target_charts, target_frame
from dnaviz.figures.cloud_lab.generators import concept_charts
from dnaviz.i18n import N_, _, short
from dnaviz.search.parameters import Parameter
from dnaviz.ui.cloud_lab.generators import standard_draws
from dnaviz.ui.cloud_lab.live_sliders import live_section
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.controls import control
from dnaviz.ui.widgets.player import still

DEGREES = (-4.0, 38.0)
WORDS = {N_("cold"): (0, 5.5), N_("mild"): (14, 3.5), N_("warm"): (23, 3.2), N_("hot"): (34, 4.5)}
"""Made-up Ex and En of each word, in °C."""
CONCEPTS = {
    "temperature": Parameter(19.0, N_("Temperature"), "", "°C", *DEGREES, step=0.5),
    "vagueness": Parameter(
        0.1, N_("Fuzziness"), N_("A larger value makes each cloud thicker."), "He/En", high=0.6
    ),
}

SHOTS = 1500
AIM = Parameter(
    0.0, N_("Horizontal aim"), N_("Moves the center of the shots."), "Ex", -5, 5, step=0.5
)
SCATTER = Parameter(
    2.5, N_("Horizontal scatter"), N_("A larger En spreads the shots wider."), "En", 0, 5, step=0.1
)
UNSTEADINESS = Parameter(
    0.3,
    N_("Unsteadiness"),
    N_("A larger He gives more very good shots and more very bad ones."),
    "He",
    0,
    2,
    step=0.05,
)


def concepts(settings: PageSettings) -> None:
    clouds = [{"name": _(name), "ex": ex, "en": en} for name, (ex, en) in WORDS.items()]
    panels = concept_charts(list(map(_, WORDS)), [ex for ex, _en in WORDS.values()], DEGREES)
    stage = Stage(panels, Grid(["cloud fits"], "3fr 1fr", "1fr"), "")
    words = {
        "one": _(
            "{temperature} °C is “{first}” with a certainty of {a}. The other words hardly fit."
        ),
        "two": _(
            "{temperature} °C is “{first}” with a certainty of {a}, and “{second}” with a "
            "certainty of {b}."
        ),
    }
    constants = {"draws": standard_draws(), "concepts": clouds}
    live_section(
        settings, "concepts", CONCEPTS, {"": stage}, constants, words, drags={"x": "temperature"}
    )


def two_dimensions(settings: PageSettings) -> None:
    left, right = [st.container()] * 2 if settings.focus else st.columns([1, 4.1], gap="medium")
    with left:
        ex = (
            control(settings, "across-ex", AIM),
            control(settings, "up-ex", replace(AIM, label=N_("Vertical aim"))),
        )
        upward = replace(SCATTER, label=N_("Vertical scatter"), default=1.5)
        en = control(settings, "across-en", SCATTER), control(settings, "up-en", upward)
        he = control(settings, "both-he", UNSTEADINESS)
    across, up = Cloud(ex[0], en[0], he), Cloud(ex[1], en[1], he)
    shots, certainty = two_dimensional(across, up, SHOTS, np.random.default_rng(1))
    misses = np.linalg.norm(shots, axis=1)
    summary = _(
        "{share:.0%} of {count:,} shots hit the inner ring. Half of all shots land within "
        "{median} of the target's center."
    ).format(share=np.mean(misses <= 2), count=SHOTS, median=short(np.median(misses), 2))
    grid, flat = Grid(["hill target"], "1.1fr 1fr", "1fr"), Grid(["target"], "1fr", "1fr")
    with right, st.container(key="lab-section"):
        still(
            "two-dimensions",
            Stage(target_charts(), grid, "", [summary], flat_grid=flat),
            target_frame(shots, certainty),
        )
