"""A control for any declared parameter."""

import secrets
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import streamlit as st

from dnaviz.i18n import N_, _, current_language, short
from dnaviz.search.parameters import MAX_TEXT, Parameter, Role, Value
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.validation import InputError

LOG_STOPS = [float(f"{k}e{power}") for power in range(-8, 5) for k in (1, 1.5, 2, 3, 5, 7)]


def control(settings: PageSettings, name: str, declared: Parameter) -> Any:
    """Read the setting `name`, show its control, and return its value."""
    value = settings.get(name, declared)
    controls(settings, name)
    return value


def controls(settings: PageSettings, *names: str) -> None:
    """Show the controls of those of these settings that have been read."""
    for name in names:
        if name in settings.declared and not settings.focus:
            _widget(settings, name)


def focused_controls(settings: PageSettings) -> None:
    """Show the few controls that a presentation or a lesson asks for, in a row."""
    if names := [name for name in settings.in_focus if name not in settings.placed]:
        with st.container(key="focus", horizontal=True, gap="large", vertical_alignment="bottom"):
            for name in names:
                _widget(settings, name)


def _widget(settings: PageSettings, name: str) -> None:
    value, declared = settings.values[name], settings.declared[name]
    if declared.reader or (isinstance(value, int) and not isinstance(value, bool)):
        typed_box(settings, name, declared, value, partial(settings.set, name))
        return
    common = bound(settings, name, value)
    common["help"] = _(declared.help) if declared.help else None
    label, low, high = declared.title, declared.low, declared.high
    if isinstance(value, bool):
        st.toggle(label, **common)
    elif isinstance(value, str) and not declared.choices:
        st.text_input(label, max_chars=MAX_TEXT, **common)
    elif isinstance(value, str):
        choices = declared.choices
        st.selectbox(label, list(choices), format_func=lambda key: _(choices[key]), **common)
    elif declared.log or declared.stops:
        within = (float(stop) for stop in declared.stops or LOG_STOPS if low <= stop <= high)
        stops = sorted({float(value), float(declared.default), *within})
        times = "×" if declared.log and declared.role is Role.DIAL else ""
        words = {stop: short(stop, 6) + times for stop in stops}
        st.select_slider(label, stops, format_func=words.__getitem__, **common)
    else:
        # Once a link has gone past the usual end, the slider keeps its whole range.
        usual, wide = declared.slider_high or high, f"{common['key']}-wide"
        st.session_state[wide] = st.session_state.get(wide) or value > usual
        end = high if st.session_state[wide] else usual
        st.slider(label, float(low), float(end), step=declared.step, format="%g", **common)


def typed_box(
    settings: PageSettings,
    name: str,
    declared: Parameter,
    value: float | str,
    accept: Callable[[Any], None],
    **options: Any,
) -> None:
    """A box for a number or a text. An invalid entry stays in the box, with the reason under it."""
    key = f"{settings.page}-{name}"

    def typed() -> None:
        settings.touch()
        try:
            accept(declared.checked(declared.title, st.session_state[key]))
        except InputError as error:
            st.session_state[f"{key}-refused"] = str(error)

    refusal = st.session_state.pop(f"{key}-refused", None)
    if not refusal:
        bound(settings, name, value)
    options |= {"key": key, "on_change": typed, "help": _(declared.help) if declared.help else None}
    options.setdefault("label", declared.title)
    if isinstance(value, str):
        st.text_input(**options)
    else:
        options.setdefault("step", max(int(declared.step), 1))
        st.number_input(**options)
    if refusal:
        show_error(name, refusal)


def show_error(name: str, message: str) -> None:
    """As plain text, because the message may quote what was typed."""
    with st.container(key=f"complaint-{name}"):
        st.text(message)


def radios(settings: PageSettings, *names: str) -> None:
    """As `controls`, but with radio buttons, for settings that have only a few choices."""
    for name in names:
        if (declared := settings.declared.get(name)) and not settings.focus:
            labels = {key: _(label) for key, label in declared.choices.items()}
            options = bound(settings, name, settings.values[name])
            st.radio(declared.title, list(labels), None, labels.get, horizontal=True, **options)


def pills_in_popover(
    settings: PageSettings,
    name: str,
    chosen: str,
    button: str,
    groups: Callable[[], Mapping[str, Mapping[str, str]]],
) -> None:
    """A button that opens a choice among many. `groups` gives their labels, under headings."""
    key = f"pick-{name}"
    popover = st.popover(button, key=key, on_change=settings.touch, width="stretch")
    if popover.open:
        with popover:
            grouped_pills(
                settings, name, chosen, groups(), lambda: st.session_state.update({key: False})
            )


def grouped_pills(
    settings: PageSettings,
    name: str,
    chosen: str,
    groups: Mapping[str, Mapping[str, str]],
    then: Callable[[], None] = lambda: None,
) -> None:
    """One choice among labels that stand under several headings."""

    def choose(key: str) -> None:
        settings.set(name, st.session_state[key] or chosen)
        then()

    with st.container(key=f"pills-{name}"):
        for number, (heading, labels) in enumerate(groups.items()):
            key = f"{settings.page}-{name}-{number}"
            st.session_state[key] = chosen if chosen in labels else None
            options: dict[str, Any] = {"key": key, "on_change": choose, "args": (key,)}
            st.pills(heading, list(labels), format_func=labels.__getitem__, wrap=True, **options)


def segments(settings: PageSettings, name: str) -> None:
    """As `controls`, but with a row of buttons of which one is pressed."""
    if (declared := settings.declared.get(name)) and not settings.focus:
        labels = {key: _(label) for key, label in declared.choices.items()}
        options = bound(settings, name, settings.values[name])
        options |= {"format_func": labels.get, "help": _(declared.help)}
        st.segmented_control(declared.title, list(labels), required=True, wrap=True, **options)


def sections(settings: PageSettings, titles: Mapping[str, str], default: Value = "") -> str:
    """The tabs of a page. Only the open one is computed, and the address names it."""
    declared = Parameter(default or next(iter(titles)), N_("Section"), "", choices=titles)
    section = settings.get("section", declared)
    if settings.focus:
        return section
    st.segmented_control(
        declared.title,
        list(titles),
        format_func=lambda key: _(titles[key]),
        required=True,
        wrap=True,
        label_visibility="collapsed",
        **bound(settings, "section", section),
    )
    return section


def new_start_button(settings: PageSettings, framed: bool = True) -> None:
    st.button(
        _("New start"),
        icon=":material/casino:",
        type="secondary" if framed else "tertiary",
        help=_("Runs again with another seed."),
        on_click=lambda: settings.set("seed", secrets.randbelow(100_000)),
    )


def styles(css: str) -> None:
    st.html(f"<style>{css}</style>")


def in_popover(settings: PageSettings, *names: str) -> None:
    """Call this before showing these settings' controls inside a popover.

    The browser makes a popover's widgets only when it opens, from the page's latest run. A widget
    whose value was sent in an earlier run would open empty, so the value is sent in every run.
    """
    for name in names:
        settings.on_screen.pop(name, None)


def bound(settings: PageSettings, name: str, value: Any) -> dict[str, Any]:
    """The arguments that tie a widget to a setting."""
    key = f"{settings.page}-{name}"
    settings.placed.add(name)
    # To set it needlessly would interrupt a drag. But the browser holds a choice by its label,
    # which means nothing in another language, and forgets a widget that it does not show.
    if st.session_state.get(key) != value or settings.on_screen.get(name) != current_language():
        st.session_state[key], settings.on_screen[name] = value, current_language()
    return {"key": key, "on_change": lambda: settings.set(name, st.session_state[key])}
