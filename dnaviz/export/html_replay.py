"""A run and the player in one HTML file, which needs neither Python nor a network."""

import base64
import json
import math
from collections.abc import Mapping
from dataclasses import replace
from html import escape
from importlib.resources import files
from string import Template
from typing import Any

from dnaviz.animation.base import Animation, Display
from dnaviz.animation.stream import Stream, as_blocks, player_words
from dnaviz.figures.theme import TEMPLATES
from dnaviz.i18n import current_language
from dnaviz.paths import ASSETS
from dnaviz.settings.reader import Settings
from dnaviz.views import build_view

STYLES = (
    "player/player.css",
    "styles/strands.css",
    "styles/studies.css",
    "styles/filter_design.css",
)


def as_replay(page: str, settings: Mapping[str, object]) -> bytes:
    """The file for a page with these settings."""
    view = build_view(page, Settings(settings))
    return replay_page(view.animation, view.display).encode()


def replay_page(animation: Animation, display: Display) -> str:
    """The HTML that plays an animation."""
    stream = Stream(animation)
    stream.advance(math.inf)
    stage = animation.stage(display)
    # A pick and the stage's own button are answered by the server, and there is none.
    charts = [
        replace(one, pickable=(), hint="", description=one.title) if one.pickable else one
        for one in stage.charts
    ]
    stage = replace(stage, action="", charts=charts)
    message = stream.message(stage) | {
        "run": "replay",
        "templates": TEMPLATES,
        "words": player_words(),
    }
    return Template((ASSETS / "replay.html").read_text("utf-8")).substitute(
        language=current_language(),
        title=escape(stage.title),
        styles="".join((ASSETS / name).read_text("utf-8") for name in STYLES),
        message=base64.b64encode(as_blocks(message)).decode(),
        modules=_inert({"imports": _modules()}),
        plotly=(files("plotly") / "package_data" / "plotly.min.js").read_text("utf-8"),
    )


def _modules() -> dict[str, str]:
    """Each script as an address that holds it. They have no folder then, so imports go by name."""
    return {
        path.name: "data:text/javascript;base64,"
        + base64.b64encode(path.read_bytes().replace(b'from "./', b'from "')).decode()
        for path in sorted((ASSETS / "player").glob("*.js"))
    }


def _inert(data: Any) -> str:
    """JSON that cannot end the script element that holds it."""
    return json.dumps(data, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c")
