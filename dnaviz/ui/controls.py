"""A control for any declared parameter."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from dnaviz.language import _, short
from dnaviz.search.parameters import Parameter
from dnaviz.ui.settings import Settings

LOG_STOPS = [float(f"{k}e{power}") for power in range(-4, 5) for k in (1, 1.5, 2, 3, 5, 7)]


def control(
    settings: Settings,
    name: str,
    declared: Parameter,
    describe: Callable[[Any], str] | None = None,
    always_in_address: bool = False,
) -> Any:
    """Show the setting `name`, and return its value. `describe` words a slider's value."""
    value = settings.get(name, declared, always_in_address)
    common = bound(settings, name, value)
    common["help"] = _(declared.help) if declared.help else None
    label, low, high = declared.title, declared.low, declared.high
    if isinstance(value, bool):
        st.toggle(label, **common)
    elif isinstance(value, str):
        choices = declared.choices
        st.selectbox(label, list(choices), format_func=lambda key: _(choices[key]), **common)
    elif isinstance(value, int):
        st.number_input(label, int(low), int(high), **common)
    elif declared.log:
        stops = sorted({value, *(stop for stop in LOG_STOPS if low <= stop <= high)})
        words = {stop: describe(stop) if describe else short(stop, 6) for stop in stops}
        st.select_slider(label, stops, format_func=words.__getitem__, **common)
    else:
        end = max(float(value), declared.slider_high or high)
        st.slider(label, float(low), float(end), step=0.01, format="%g", **common)
    return value


def bound(settings: Settings, name: str, value: Any) -> dict[str, Any]:
    """The arguments that tie a widget to a setting."""
    key = f"{settings.page}-{name}"
    if st.session_state.get(key) != value:  # to set it needlessly would interrupt a drag
        st.session_state[key] = value
    return {"key": key, "on_change": lambda: settings.set(name, st.session_state[key])}
