"""The sections that draw drops from a cloud: A cloud, One drop, X-condition and Y-condition."""

from functools import cache

import numpy as np
import streamlit as st

from dnaviz.animation.base import Grid, Stage
from dnaviz.arrays import Floats
from dnaviz.cloud import Cloud
from dnaviz.export.python_script import drops_script
from dnaviz.export.spreadsheets import as_csv
from dnaviz.figures.chart import Chart
from dnaviz.figures.cloud_lab import generators as charts
from dnaviz.i18n import N_, _
from dnaviz.paths import page_script
from dnaviz.search.parameters import Parameter
from dnaviz.ui.cloud_lab.live_sliders import live_section
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.tables import download

MOST_DROPS = 5000
SEED = 1

CLOUD = {
    "ex": Parameter(25.0, N_("Center"), N_("The value that fits best."), "Ex", 10, 40, step=0.5),
    "en": Parameter(
        4.0, N_("Spread"), N_("A larger En makes the cloud wider."), "En", 0, 8, step=0.1
    ),
    "he": Parameter(
        0.6, N_("Fuzziness"), N_("A larger He makes the cloud thicker."), "He", 0, 4, step=0.05
    ),
}
FORWARD = CLOUD | {
    "drops": Parameter(2000, N_("Drops"), "", low=10, high=MOST_DROPS, step=10),
    "curve": Parameter(
        False, N_("Expectation curve"), N_("The bell curve that the drops scatter around.")
    ),
    "envelopes": Parameter(
        False, N_("Envelopes"), N_("Two curves that have nearly all drops between them.")
    ),
    "bands": Parameter(False, N_("Bands"), N_("The share of the drops near Ex.")),
    "histogram": Parameter(
        False, N_("Histogram"), N_("How often each value occurs, compared with a normal curve.")
    ),
}
X_LINE = Parameter(30.0, N_("Given value"), "", "x₀", *charts.AGES, step=0.1)
Y_LINE = Parameter(0.6, N_("Given certainty"), "", "μ₀", 0.01, 0.99)
AGE_BINS = {"low": charts.AGES[0], "high": charts.AGES[1], "count": 100}


@cache
def standard_draws() -> dict[str, Floats]:
    """The standard normal numbers and the signs that `Cloud` draws with `SEED`, for the browser.

    The browser only scales them, so it shows the same drops as Python for any Ex, En and He. They
    are recovered from clouds whose drops are those numbers themselves.
    """
    bell = Cloud(0, 1, 0)
    z = bell.drops(MOST_DROPS, SEED).x
    return {
        "z": z,
        "entropyZ": Cloud(0, 0, 1).drops(MOST_DROPS, SEED).x / z,
        "sides": np.sign(bell.drops_with(0.5, MOST_DROPS, SEED).x),
    }


def stacked(*panels: Chart) -> Stage:
    """One chart, or a large chart above a small one."""
    rows = " ".join(["2fr", "1fr"][: len(panels)])
    return Stage(panels, Grid([panel.id for panel in panels], "1fr", rows), "")


def forward(settings: PageSettings) -> None:
    cloud = charts.forward_chart()
    histogram = charts.histogram_chart(
        _("How often each value occurs"), _("Value (x)"), charts.AGES, True
    )
    middle_90 = " " + _("90% of the drops lie between {low} and {high}.")
    words = {
        "band": _("Within {reach} En: {share}%"),
        "exactName": _("An exact number"),
        "exact": _("With no spread and no fuzziness, the concept is exactly {ex}."),
        "crispName": _("A bell curve"),
        "crisp": _("With He = 0 everyone agrees: each value has one certainty.") + middle_90,
        "cloudName": _("A cloud"),
        "cloud": _(
            "People agree that {ex} fits “about {ex}”, but disagree about the values on "
            "either side."
        )
        + middle_90,
        "fogName": _("Fog"),
        "fog": _("Fog: He is more than a third of En, so the drops no longer follow a clear curve.")
        + middle_90,
    }
    stages = {"plain": stacked(cloud), "histogram": stacked(cloud, histogram)}
    constants = {"draws": standard_draws(), "bands": charts.BANDS, "bins": AGE_BINS}
    live_section(settings, "forward", FORWARD, stages, constants, words)


def downloads(settings: PageSettings) -> None:
    """Offer the drops of the section "A cloud" as CSV and as Python, if that section is open."""
    if settings.values["section"] != "forward":
        return
    cloud, count = Cloud(*(settings.values[name] for name in CLOUD)), settings.values["drops"]
    drops = cloud.drops(MOST_DROPS, SEED)
    rows = np.column_stack([drops.x, drops.certainty])[:count].tolist()
    download(_("The drops, as CSV"), "drops.csv", lambda: as_csv([["x", "certainty"], *rows]))
    script = drops_script(cloud, count, MOST_DROPS, SEED)
    download(_("The drops, as Python code"), "dnaviz_drops.py", script.encode)


def one_drop(settings: PageSettings) -> None:
    stage = Stage(charts.one_drop_charts(), Grid(["width cloud"], "1fr 2.6fr", "1fr"), "")
    words = {
        "count": _("Drop {number}"),
        "phase0": _("1. Pick a random width for this drop, near En = {en}. It gets En′ = {own}."),
        "phase1": _(
            "2. Pick a random value from the bell curve of width {size} around Ex = {ex}. It "
            "gets x = {x}."
        ),
        "phase2": _("3. The height of that curve at x is the drop's certainty: x = {x}, μ = {mu}."),
    }
    buttons = {"next": _("Next step"), "play": _("Many drops"), "clear": _("Start again")}
    live_section(
        settings, "one-drop", CLOUD, {"": stage}, {"draws": standard_draws()}, words, buttons
    )


def x_condition(settings: PageSettings) -> None:
    stage = stacked(
        charts.condition_chart(_("Given a value, how certain is it?")),
        charts.histogram_chart(
            _("Certainties of the drops on the line"), _("Certainty (μ)"), (0, 1)
        ),
    )
    result = _(
        "At x₀ = {x} the mean certainty is {mean}. 90% of the drops on the line have a "
        "certainty between {low} and {high}."
    )
    constants = {"draws": standard_draws(), "bins": {"low": 0, "high": 1, "count": 50}}
    live_section(
        settings,
        "x-condition",
        {"x": X_LINE} | CLOUD,
        {"": stage},
        constants,
        {
            "result": result,
            "alike": _(
                "At x₀ = {x} people agree: nearly every drop has a certainty of about {low}."
            ),
        },
        drags={"x": "x"},
    )
    _crossover_link(
        settings,
        _("See it at work: a crossover turns the parents' fitness into a certainty"),
        "x-condition",
    )


def y_condition(settings: PageSettings) -> None:
    stage = stacked(
        charts.condition_chart(_("Given a certainty, which values have it?")),
        charts.histogram_chart(_("Values of the drops on the line"), _("Value (x)"), charts.AGES),
    )
    result = _(
        "At μ₀ = {mu} the drops fall on both sides of Ex. For 90% of them, the distance "
        "from Ex is between {low} and {high}."
    )
    constants = {"draws": standard_draws(), "bins": AGE_BINS}
    live_section(
        settings,
        "y-condition",
        {"mu": Y_LINE} | CLOUD,
        {"": stage},
        constants,
        {
            "result": result,
            "alike": _(
                "At μ₀ = {mu} nearly all drops lie at a distance of {low} from Ex, on either side."
            ),
        },
        drags={"y": "mu"},
    )
    _crossover_link(
        settings, _("See it at work: a crossover's two children are such a pair of drops"), "linear"
    )


def _crossover_link(settings: PageSettings, label: str, certainty: str) -> None:
    """Link to the slow motion of a crossover that uses this generator."""
    if settings.focus:
        return
    crossover = {"problem": "bird", "algorithm": "cm-dnaga", "slow": "2", "step": "crossover"}
    query = crossover | {"cm-dnaga.certainty": certainty}
    st.page_link(
        page_script("optimize"),
        label=label,
        icon=":material/arrow_forward:",
        query_params=query,
    )
