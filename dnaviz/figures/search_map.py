"""The search from above: the population, the best point and its trail."""

from collections.abc import Sequence

from dnaviz.arrays import Floats
from dnaviz.figures.chart import Chart, Frame, channel, spots, spots_frame
from dnaviz.figures.plan_view import backdrop, on_the_map
from dnaviz.figures.terrain import Terrain
from dnaviz.figures.theme import GOLD, OUTLINE, Runner
from dnaviz.language import _


def map_chart(terrain: Terrain, runners: Sequence[Runner]) -> Chart:
    figure, flat = backdrop(terrain), len(terrain.axes) == 2
    on_curve = {} if flat else {"hovertemplate": "%{x:.6g}<extra></extra>"}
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
