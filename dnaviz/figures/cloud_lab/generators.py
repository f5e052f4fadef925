"""The Cloud lab's charts of drops. assets/player/lab/models.js computes their data."""

from collections.abc import Sequence
from typing import Any

from dnaviz.figures.chart import Chart, channel, painted, spots
from dnaviz.figures.theme import DIALS, DROPS, NEUTRAL, SERIES, WORSE, axis, translucent
from dnaviz.i18n import _

AGES = (0.0, 50.0)
"""The range of the x axis. It is fixed, so that a cloud visibly moves and widens."""
BANDS = (3, 2, 1, 0.67)
"""The half-widths of the shaded bands around Ex, in units of En."""


def cloud_layout(title: str = "", extent: Sequence[float] = AGES) -> dict[str, Any]:
    return {
        "xaxis": axis(title or _("Value (x): say, an age in years"), range=list(extent)),
        "yaxis": axis(_("Certainty (μ)"), range=[-0.03, 1.16], dtick=0.25),
        "font": {"size": 15},
        "showlegend": True,
        "margin": {"t": 30, "l": 60},
    }


def line(key: str, name: Any = "", **style: Any) -> dict[str, Any]:
    return spots(key, mode="lines", line={"width": 2} | style, **({"name": name} if name else {}))


def bars(x: str = "bars.x", y: str = "bars.y", **style: Any) -> dict[str, Any]:
    return {"type": "bar", "x": channel(x), "y": channel(y), "showlegend": False} | style


def forward_chart() -> Chart:
    """The drops of a cloud, with Ex, En and He marked, and the optional curves and bands."""

    def mark(name: str) -> dict[str, Any]:
        color = DIALS[name]
        return spots(
            name,
            mode="lines+markers+text",
            line={"color": color, "width": 3},
            marker={
                "symbol": "line-ns",
                "size": 12,
                "line": {"color": color, "width": 3},
            },
            text=channel(f"{name}.text"),
            textposition=channel(f"{name}.side"),
            cliponaxis=False,
            textfont={"size": 18, "weight": "bold", "shadow": "auto"},
        )

    shade = {"mode": "none", "fill": "toself", "fillcolor": translucent(DIALS["en"], 0.09)}
    outlined = shade | {"mode": "lines", "line": {"color": DIALS["en"], "width": 2}}
    traces = [
        *(
            spots(
                f"band{at}", name=channel(f"band{at}.name"), **(outlined if reach == 1 else shade)
            )
            for at, reach in enumerate(BANDS)
        ),
        painted("drops", DROPS),
        line("curve", _("Expectation curve")),
        line("inner", dash="dash", color=DIALS["he"]),
        line("outer", _("Envelopes: En ± 3 He"), dash="dash", color=DIALS["he"]),
        *map(mark, ("ex", "en", "he")),
    ]
    layout = cloud_layout() | {
        "legend": {"orientation": "v", "x": 1, "xanchor": "right", "yanchor": "top"},
        "meta": {"narrow": {"legend": {"font": {"size": 11}, "y": 1.08}}},
    }
    return Chart(
        "cloud",
        _("Each dot is a drop: a value, and how well it fits the concept"),
        _("The drops of a cloud, certainty against value, with Ex, En and He marked."),
        {"data": traces, "layout": layout | {"margin": {"t": 16, "l": 60}}},
        note=channel("note"),
    )


def histogram_chart(title: str, along: str, extent: Sequence[float], normal: bool = False) -> Chart:
    traces = [bars(marker={"color": DROPS if normal else WORSE})]
    if normal:
        traces.append(line("normal", _("Normal curve with the same variance")))
    layout = {
        "xaxis": axis(along, range=list(extent)),
        "yaxis": axis(_("% of drops"), rangemode="tozero"),
        "bargap": 0.05,
        "showlegend": normal,
        "legend": {"x": 1, "xanchor": "right", "yanchor": "top"},
        "margin": {"l": 60},
    }
    return Chart("histogram", title, title, {"data": traces, "layout": layout})


def one_drop_charts() -> list[Chart]:
    """The distribution that En′ is drawn from, and the cloud that the drop then joins."""
    width = [
        spots(
            "widths",
            mode="lines",
            fill="tozeroy",
            line={"color": DIALS["he"]},
            fillcolor=translucent(DIALS["he"], 0.25),
        ),
        line("width", color=WORSE, width=4),
    ]
    axes = {
        "xaxis": axis(_("The drop's width (En′)"), range=[-2, 12]),
        "yaxis": axis(_("How likely"), range=[0, 1.05], showticklabels=False),
    }
    drop = [
        painted("drops", DROPS, size=6),
        line("curve", _("Curve of width En"), color=NEUTRAL, dash="dot"),
        line("own", _("This drop's curve, of width En′"), color=WORSE),
        line("guide", dash="dash", width=1.5),
        spots("drop", marker={"color": WORSE, "size": 16, "line": {"color": "white", "width": 2}}),
    ]
    first, second = _("1. Pick a width"), _("2. Pick a value, and 3. find its certainty")
    return [
        Chart(
            "width",
            first,
            first,
            {"data": width, "layout": axes | {"showlegend": False}},
            _("Around En, give or take He."),
        ),
        Chart("cloud", second, second, {"data": drop, "layout": cloud_layout()}, channel("note")),
    ]


def condition_chart(title: str) -> Chart:
    """A gray cloud, with a line to drag and the drops that have the line's x or μ."""
    traces = [
        painted("drops", NEUTRAL, opacity=0.35, name=_("The whole cloud")),
        line("line", width=1.5, dash="dash"),
        painted("made", WORSE, size=9, opacity=0.3, name=_("Drops on the line")),
    ]
    hint = _("Drag the line across the cloud, or use its slider.")
    return Chart(
        "cloud", title, f"{title}. {hint}", {"data": traces, "layout": cloud_layout()}, hint=hint
    )


def game_chart() -> Chart:
    traces = [
        painted("drops", NEUTRAL, size=7, opacity=0.45, name=_("The hidden cloud")),
        painted("made", DROPS, size=3.5, opacity=0.8, name=_("Your cloud")),
    ]
    title = _("Lay your cloud over the gray one")
    return Chart("cloud", title, title, {"data": traces, "layout": cloud_layout(_("Value (x)"))})


def concept_charts(
    names: Sequence[str], centers: Sequence[float], extent: Sequence[float]
) -> list[Chart]:
    colors = SERIES[: len(names)]
    labels = {"mode": "text", "x": list(centers), "y": [1.07] * len(names), "text": list(names)}
    traces = [
        *(painted(f"concept{at}", color) for at, color in enumerate(colors)),
        {"type": "scatter", "textfont": {"size": 18, "weight": "bold"}, **labels},
        line("line", dash="dash"),
    ]
    layout = cloud_layout(_("Temperature (°C)"), extent) | {
        "showlegend": False,
        "margin": {"l": 60},
    }
    shares = bars(y="certainties", marker={"color": list(colors)}) | {"x": list(names)}
    axes = {"xaxis": axis(_("Word")), "yaxis": axis(_("Mean μ"), range=[0, 1.02])}
    words, reading = _("Four words on one axis"), _("How well each word fits")
    return [
        Chart(
            "cloud",
            words,
            words,
            {"data": traces, "layout": layout},
            _("The four clouds are made up."),
            hint=_("Drag the line."),
        ),
        Chart("fits", reading, reading, {"data": [shares], "layout": axes}),
    ]
