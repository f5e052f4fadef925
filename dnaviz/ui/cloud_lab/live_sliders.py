"""A section that runs in the browser (assets/player/lab), so its charts follow a slider's drag."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import streamlit as st

from dnaviz.animation.base import Stage
from dnaviz.animation.stream import packed
from dnaviz.i18n import _
from dnaviz.search.parameters import Parameter
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.component import mount
from dnaviz.validation import InputError


def live_section(
    settings: PageSettings,
    model: str,
    controls: Mapping[str, Parameter],
    stages: Mapping[str, Stage],
    constants: Mapping[str, Any],
    words: Mapping[str, str],
    buttons: Mapping[str, str] | None = None,
    drags: Mapping[str, str] | None = None,
) -> None:
    """Show a section's controls and charts, and keep the controls' values in `settings`.

    `model` names the entry of `MODELS` in models.js that computes the charts' data. It gets the
    controls' values, the `constants`, and the translated sentences in `words`. `buttons` gives a
    label for each of the model's actions. `drags` names the control that a drag along "x" or "y"
    of the first chart sets.
    """
    key = f"{settings.page}-live-{model}"
    values = {name: float(settings.get(name, entry)) for name, entry in controls.items()}
    controls = {name: settings.declared[name] for name in settings.placing(controls)}

    def keep_values() -> None:
        values = st.session_state[key].get("values") or {}
        for name, declared in controls.items():
            value = values.get(name)
            with suppress(InputError):
                is_switch = isinstance(declared.default, bool)
                settings.set(name, declared.checked(name, bool(value) if is_switch else value))

    message = {
        "model": model,
        "controls": [_control(name, declared) for name, declared in controls.items()],
        "values": values,
        "buttons": {**(buttons or {}), **({} if settings.focus else {"defaults": _("Defaults")})},
        "stages": packed(dict(stages)),
        "drags": drags or {},
        "constants": packed(dict(constants)),
        "words": dict(words),
    }
    with st.container(key="lab-section"):
        mount(key, message, {"values": keep_values})


def _control(name: str, declared: Parameter) -> dict[str, Any]:
    """A `ControlSpec` of assets/player/lab/types.d.ts."""
    return {
        "name": name,
        "label": declared.title,
        "help": _(declared.help) if declared.help else "",
        "dial": declared.symbol[:2].lower() if declared.symbol[:2] in ("Ex", "En", "He") else "",
        "isSwitch": isinstance(declared.default, bool),
        "low": declared.low,
        "high": declared.high,
        "step": declared.step,
        "default": float(declared.default),
    }
