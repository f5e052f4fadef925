"""Mounts the scripts in assets/player on a page, and sends them a message."""

import hashlib
import json
from collections.abc import Callable, Mapping
from functools import cache
from importlib.metadata import version
from importlib.resources import files
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component

from dnaviz import site_mode
from dnaviz.animation.stream import as_blocks, player_words
from dnaviz.figures.theme import LARGE_TEMPLATES, TEMPLATES
from dnaviz.paths import ASSETS
from dnaviz.ui.shell.session import presentation

PLAYER = ASSETS / "player"

LOADER = """
export default async function (component) {
  const end = component.data.indexOf(10);
  const message = JSON.parse(new TextDecoder().decode(component.data.subarray(0, end)));
  const { mount } = await import(new URL(message.script, document.baseURI).href);
  return mount(component, message, component.data.slice(end + 1));
}
"""
"""A component's data is a line of JSON that names its script, and then any further bytes."""


def mount(
    key: str, message: dict[str, Any], replies: Mapping[str, Callable[[], None] | None]
) -> Any:
    """`replies` names what the scripts may send back, each with what to call first when they do."""
    words = player_words() | message.get("words", {})
    templates = LARGE_TEMPLATES if presentation() else TEMPLATES
    whole = message | {"key": key, "templates": templates, "words": words}
    component = st.components.v2.component("dnaviz_player", js=LOADER, isolate_styles=False)
    callbacks: dict[str, Any] = {
        f"on_{name}_change": call or (lambda: None) for name, call in replies.items()
    }
    with st.container(key=f"{key}-holder"):
        # As bytes, because Streamlit would search a dict for tables, frame by frame.
        return component(key=key, data=_line(_addresses()) + as_blocks(whole), **callbacks)


def small_script(name: str, **data: str | bool | None) -> None:
    """Run a script of assets/player that imports no other.

    The values are plain, because Streamlit would load pandas to search any other for tables.
    """
    source = (PLAYER / f"{name}.js").read_text("utf-8")
    st.components.v2.component(f"dnaviz_{name}", js=source, isolate_styles=False)(
        key=f"script-{name}", data=data
    )


def module_script(
    name: str, message: dict[str, Any], replies: Mapping[str, Callable[[], None]]
) -> None:
    """Call `mount` of a script of assets/player that imports others, and needs no Plotly."""
    script = _addresses()["script"].replace("mount.js", f"{name}.js")
    callbacks: dict[str, Any] = {f"on_{reply}_change": call for reply, call in replies.items()}
    st.components.v2.component(f"dnaviz_{name}", js=LOADER, isolate_styles=False)(
        key=f"script-{name}", data=_line(message | {"script": script}), **callbacks
    )


def _line(message: Mapping[str, Any]) -> bytes:
    return json.dumps(message).encode() + b"\n"


def _addresses() -> dict[str, str]:
    """Have Streamlit serve the player and the installed Plotly, so that no CDN is needed."""
    if site_mode.is_on():
        return site_mode.script_addresses()
    player = declare_component(f"player_{_fingerprint()}", path=PLAYER)
    plotly = declare_component(
        f"plotly_{_plotly_version()}", path=str(files("plotly") / "package_data")
    )
    return {
        "script": f"component/{player.name}/mount.js",
        "plotly": f"component/{plotly.name}/plotly.min.js",
    }


@cache
def _plotly_version() -> str:
    return version("plotly")


@cache
def _fingerprint() -> str:
    """Part of the scripts' address, so that a browser never mixes old ones with new."""
    content = b"".join(path.read_bytes() for path in sorted(PLAYER.rglob("*.*")))
    return hashlib.sha256(content).hexdigest()[:10]
