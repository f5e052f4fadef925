"""The map: the population, its cloud and the best point, on the landscape seen from above."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.figures.chart import NOWHERE, Chart, Frame, channel, coarse, joined, spots, spots_frame
from dnaviz.figures.optimize import marks
from dnaviz.figures.optimize.cloud_outline import CloudOutline
from dnaviz.figures.optimize.contour import backdrop, with_heights
from dnaviz.figures.optimize.landscape import Landscape
from dnaviz.figures.optimize.landscape_image import MAP_PIXELS, THUMBNAIL_PIXELS, Corner
from dnaviz.figures.theme import FORBIDDEN, GOLD, RunStyle
from dnaviz.i18n import _
from dnaviz.search.dials import Dials

OVERVIEW = THUMBNAIL_PIXELS / MAP_PIXELS
"""The side of the overview, as a share of the map's."""
CORNERS = ((1, 1), (1, 0), (0, 1), (0, 0))
EDGE = 0.012
"""An individual outside the window is marked this far inside the window's edge."""


def map_chart(
    id: str, landscape: Landscape, styles: Sequence[RunStyle], dials: Dials | None
) -> Chart:
    """`dials` are those of the run whose cloud is drawn, if any is."""
    figure, is_2d = backdrop(landscape, id), len(landscape.axes) == 2
    hover = {} if is_2d else {"hovertemplate": "%{x:.6g}<extra></extra>"}
    quiet = {"hoverinfo": "skip", "hovertemplate": None}
    lines = {"mode": "lines", **quiet}
    traces = figure["data"]
    if dials:  # its tint lies under the population, and its lines above
        traces.append(spots(f"{id}.width", uid=f"{id}-area", **marks.CLOUD_AREA, **lines))
    for style in styles:
        is_alone = len(styles) == 1
        dotted = {"color": GOLD if is_alone else style.color, "width": 2, "dash": "2px,3px"}
        trail = {"line": dotted, "name": _("Its path"), "showlegend": is_alone, "legendrank": 2000}
        # Two runs start from the same points, so the first's dots must show under its rival's.
        size = (7 if is_2d else 10) + (2 if len(styles) > 1 and not style.is_rival else 0)
        edge = {"symbol": "circle-open", "size": 6, "color": style.color, "line": {"width": 1.5}}
        traces += [
            spots(f"{style.key}.trail", visible=is_2d, **trail, **lines),
            spots(
                f"{style.key}.map",
                marker=style.marker(size),
                cliponaxis=False,
                **hover,
            ),
            spots(f"{style.key}.outside", marker=edge, **quiet),
        ]
        if landscape.problem.constraints:
            cross: dict[str, Any] = {"name": _("Breaks a limit"), "showlegend": not style.is_rival}
            cross |= {"marker": marks.infeasible(style), "cliponaxis": False}
            traces.append(spots(f"{style.key}.infeasible", **cross, **hover))
    if landscape.problem.constraints and is_2d:
        swatch = {"symbol": "square", "size": 13, "color": FORBIDDEN}
        key: dict[str, Any] = {
            "type": "scatter",
            "uid": f"{id}-forbidden",
            "mode": "markers",
            "x": [None],
        }
        traces.append(key | {"y": [None], "name": _("Not allowed"), "marker": swatch})
    if dials:
        center = {"name": _("Center (Ex)"), "marker": marks.CLOUD_CENTER}
        pull = {"name": _("Pull to the leader"), "showlegend": dials.ex > 0 and is_2d}
        traces += [
            spots(f"{id}.pull", legendrank=4, **pull, **marks.CLOUD_PULL, **lines),
            spots(
                f"{id}.fuzz", name=_("Fuzziness (He)"), legendrank=3, **marks.CLOUD_FUZZ, **lines
            ),
            spots(f"{id}.width", name=_("Spread (En)"), legendrank=2, **marks.CLOUD_WIDTH, **lines),
            spots(f"{id}.center", legendrank=1, **center, **hover),
        ]
    if landscape.optimum is not None:
        traces.append(
            spots(f"{id}.optimum", name=_("Best possible"), marker=marks.OPTIMUM, **hover)
        )
    for style in styles:
        name = style.name if len(styles) > 1 else _("Best so far")
        label = marks.crowd_label(style)
        traces += [
            spots(
                f"{style.key}.best",
                name=name,
                marker=marks.best_star(style, len(styles) > 1),
                **hover,
            ),
            spots(
                f"{style.key}.crowds",
                marker=marks.crowd_ring(style),
                cliponaxis=False,
                **label,
                **quiet,
            ),
        ]
    layout = figure["layout"] | {"showlegend": True, "meta": {"grows": True, "square": is_2d}}
    rings = _("The rings show how far one cloud reaches (En), and how that varies (He).")
    return Chart(
        id,
        _("From above") if is_2d else _("Landscape"),
        _(
            "The population on the landscape. A star marks the best point so far, and a ring "
            "counts the individuals that lie on one spot."
        ),
        {"data": traces, "layout": layout},
        note=channel(f"{id}.note"),
        hint=rings if dials and is_2d else "",
    )


def optimum_frame(landscape: Landscape, id: str) -> Frame:
    if landscape.optimum is None:
        return {}
    return spots_frame(f"{id}.optimum", with_heights(landscape, landscape.optimum))


def overview_corner(landscape: Landscape, points: Floats) -> Corner | None:
    """The corner where an overview covers the fewest `points`, and not the optimum.

    The whole box needs no overview, and no one picture could give that of a slice.
    """
    if not landscape.is_zoomed or landscape.problem.dim != 2:
        return None
    places = landscape.places(points)
    if landscape.optimum is not None:
        places = np.concatenate([places, landscape.optimum.repeat(len(points), axis=0)])
    middles = (1 - OVERVIEW) * np.array(CORNERS) + OVERVIEW / 2
    away = abs(landscape.window.shares(places)[:, None] - middles).max(axis=2)
    return CORNERS[((away < 0.8 * OVERVIEW).sum(axis=0) // 4).argmin()]  # a few may be covered


def map_frame(landscape: Landscape, style: RunStyle, run: marks.RunMarks) -> Frame:
    window = landscape.window
    at_the_edge = window.at(window.shares(run.points[~run.in_view]).clip(EDGE, 1 - EDGE))
    groups = {
        "map": run.points[run.feasible],
        "outside": coarse(at_the_edge, window.width),
        "crowds": run.crowds,
        "trail": run.trail,
    }
    frame = marks.crowd_label_frame(landscape, style, run)
    for name, places in (groups | {"best": run.trail[-1:]}).items():
        frame |= spots_frame(f"{style.key}.{name}", with_heights(landscape, places))
    if landscape.problem.constraints:
        crosses = with_heights(landscape, run.points[~run.feasible])
        frame |= spots_frame(f"{style.key}.infeasible", crosses if len(crosses) else NOWHERE)
    return frame


def cloud_frame(landscape: Landscape, id: str, cloud: CloudOutline | None, pulls: Floats) -> Frame:
    """`pulls` are pairs of a parent and the center of its cloud."""
    parts = dict.fromkeys(("center", "width", "fuzz", "pull"), NOWHERE)
    if cloud:
        window = landscape.window
        ring, rings = window.clip(cloud.ring), _near(landscape, cloud.fuzzy_rings)
        parts["center"] = with_heights(landscape, cloud.center[None])
        if len(landscape.axes) == 2:
            parts |= {
                "width": coarse(ring, window.width),
                "fuzz": joined(coarse(rings, window.width)),
                "pull": joined(_near(landscape, pulls)),
            }
        else:  # a ring is then a band across the whole height
            parts |= {"width": _band(ring), "fuzz": joined(np.array([_band(one) for one in rings]))}
    frame: Frame = {}
    for name, points in parts.items():
        frame |= spots_frame(f"{id}.{name}", points)
    return frame


def _near(landscape: Landscape, lines: Floats) -> Floats:
    """Lines kept within a hundred windows, so that their coordinates stay small on screen."""
    window = landscape.window
    return lines.clip(window.lower - 100 * window.width, window.upper + 100 * window.width)


def _band(ends: Floats) -> Floats:
    return np.column_stack([ends[[0, 0, 1, 1, 0], 0], [-0.1, 1.1, 1.1, -0.1, -0.1]])
