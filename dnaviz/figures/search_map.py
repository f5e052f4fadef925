"""The search from above: the population, the best point and its trail."""

from collections.abc import Sequence

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.figures.chart import Chart, Frame, channel, spots, spots_frame
from dnaviz.figures.plan_view import backdrop, on_the_map
from dnaviz.figures.terrain import Terrain
from dnaviz.figures.theme import GOLD, OUTLINE, Runner, translucent
from dnaviz.language import _
from dnaviz.search.records import Outline


def map_chart(terrain: Terrain, runners: Sequence[Runner], outlined: Runner | None = None) -> Chart:
    """`outlined` is the one whose cloud is drawn."""
    figure, flat = backdrop(terrain), len(terrain.axes) == 2
    on_curve = {} if flat else {"hovertemplate": "%{x:.6g}<extra></extra>"}
    if outlined and flat:
        look = {
            "line": {"color": outlined.color, "width": 2},
            "fillcolor": translucent(outlined.color, 0.15),
        }
        figure["data"].append(spots("map.cloud", mode="lines", fill="toself", **look))
    for runner in runners:
        trail = {"color": GOLD, "width": 2, "dash": runner.dash}
        figure["data"] += [
            spots(f"{runner.key}.map", marker=runner.marker(7 if flat else 10), **on_curve),
            spots(f"{runner.key}.trail", mode="lines", line=trail, visible=flat),
        ]
    for runner in runners:
        rim = {"color": OUTLINE if len(runners) == 1 else runner.color, "width": 1.5}
        star = {"symbol": "star", "size": 15, "color": GOLD, "line": rim}
        figure["data"].append(spots(f"{runner.key}.best", marker=star, **on_curve))
    return Chart(
        "map",
        _("From above") if flat else _("Landscape"),
        _("The population on the landscape. A star marks the best point so far."),
        figure,
        note=channel("map.note"),
    )


def map_frame(terrain: Terrain, runner: Runner, points: Floats, trail: Floats) -> Frame:
    """`trail` holds the best points so far, the latest last."""
    path = on_the_map(terrain, trail)
    return (
        spots_frame(f"{runner.key}.map", on_the_map(terrain, points))
        | spots_frame(f"{runner.key}.trail", path)
        | spots_frame(f"{runner.key}.best", path[-1:])
    )


def outline_frame(terrain: Terrain, outline: Outline | None) -> Frame:
    """An ellipse at two En. A point stands in for it while there is no cloud."""
    if outline is None or len(terrain.axes) < 2:
        return spots_frame("map.cloud", np.full((1, 2), np.nan))
    return spots_frame("map.cloud", outline.ring(terrain.axes, 2))
