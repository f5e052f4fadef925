"""A figure that can move: some of its values are channels, which each frame fills in."""

from collections.abc import Mapping
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np

from dnaviz.arrays import Floats

Figure = dict[str, Any]
Frame = dict[str, Any]
"""Values by channel. A channel that a frame leaves out keeps the value that it had."""
NOWHERE = np.full((1, 2), np.nan)
"""Plotly drops an empty trace from the legend, which would flicker. This holds its place."""


@dataclass(frozen=True)
class Chart:
    id: str
    title: str
    description: str
    """What it shows, for someone who cannot see it."""
    figure: Figure
    note: str | dict[str, str] = ""
    """A line under the title: text, or a channel of text."""
    pickable: tuple[str, ...] = ()
    """The uids of the traces whose points can be clicked."""
    leads_away: bool = False
    """Whether a pick opens another page. The arrow keys then only point, and Enter picks."""
    hint: str = ""
    """What can be done with it. It follows the note on the page, and is left out of a file."""
    source: str = ""
    """What it is of. The page says that already, so only a file has it, as a footnote."""
    flat_figure: Figure | None = None
    """What a browser without WebGL shows in place of a 3D figure."""


def channel(name: str) -> dict[str, str]:
    """Stands anywhere in a figure for the value that the current frame gives `name`."""
    return {"channel": name}


def revealed_to(name: str) -> dict[str, Any]:
    """The `meta` of a curve that is whole, and shown up to the x that channel `name` gives."""
    return {"reveal": name}


def spots(key: str, **style: Any) -> dict[str, Any]:
    """A trace whose points come from the channels `key.x` and `key.y`."""
    return {
        "type": "scatter",
        "uid": key.replace(".", "-"),
        "mode": "markers",
        "x": channel(f"{key}.x"),
        "y": channel(f"{key}.y"),
        "showlegend": "name" in style,
        "hovertemplate": "%{x:.6g}, %{y:.6g}<extra></extra>",
    } | style


def painted(
    key: str, color: str, size: float = 4, opacity: float = 0.6, **style: Any
) -> dict[str, Any]:
    """As `spots`, for thousands of points. The player paints them on a canvas, under the rest."""
    marker = {"color": color, "size": size, "opacity": opacity}
    return spots(key, marker=marker, meta={"paint": True}, **style)


def plain(text: str, most: int = 40) -> str:
    """People's own text, for a place where Plotly would read it as markup."""
    return escape(text if len(text) <= most else text[: most - 1] + "…", quote=False)


def spots_frame(key: str, xy: Floats) -> Frame:
    return {f"{key}.x": xy[:, 0], f"{key}.y": xy[:, 1]}


def coarse(places: Floats, span: Floats | float | None = None) -> Floats:
    """Places rounded to a 2,048th of `span`, or of 1: less than a pixel if that is an axis.

    They then compress to a fraction of their size. This is for what is only looked at, such as a
    ring or the 3D surface, and not for points whose coordinates the page shows.
    """
    step = 2.0**-11 if span is None else np.ldexp(1.0, np.maximum(np.frexp(span)[1] - 12, -1000))
    return np.rint(places / step) * step


def joined(lines: Floats) -> Floats:
    """Several lines of equal length as one trace, with a row of NaN after each."""
    gaps = np.full((len(lines), 1, lines.shape[2]), np.nan)
    return np.concatenate([lines, gaps], axis=1).reshape(-1, lines.shape[2])


def fill(part: Any, frame: Mapping[str, Any]) -> Any:
    """A figure, or a part of one, with every channel replaced by its value."""
    if isinstance(part, dict):
        if "channel" in part:
            return frame[part["channel"]]
        return {key: fill(value, frame) for key, value in part.items()}
    return [fill(item, frame) for item in part] if isinstance(part, list) else part
