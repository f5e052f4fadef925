"""The controls that choose a comparison's algorithms and problems."""

from collections.abc import Callable, Sequence

import streamlit as st

from dnaviz.algorithms import ALGORITHMS
from dnaviz.i18n import _
from dnaviz.problems.case import Case
from dnaviz.settings.compare import MAX_VARIANTS, OWN_CHOICE, PROBLEMS, variants_in
from dnaviz.settings.problems import problems_with
from dnaviz.studies.parameter_ranges import tunable
from dnaviz.studies.variant import Variant
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.controls import bound, controls, show_error
from dnaviz.validation import InputError


def comparison_controls(settings: PageSettings, case: Case) -> None:
    objectives = min(case.problem().objectives, 2)
    chosen = variants_in(settings.values["algorithms"], case)
    able = [Variant(id) for id, entry in ALGORITHMS.items() if entry.handles(objectives)]
    titles = {str(one): one.title for one in (*able, *chosen)}
    _multiselect(settings, "algorithms", list(map(str, chosen)), list(titles), titles.__getitem__)
    with st.popover(_("Add other settings"), icon=":material/tune:", type="tertiary"):
        _variants(settings, able, chosen)

    if settings.values["suite"] == OWN_CHOICE:
        names = problems_with(objectives)
        own = [id.strip() for id in settings.values["problems"].split(",") if id.strip()]
        _multiselect(
            settings, "problems", list(dict.fromkeys(own)), list(names), lambda id: _(names[id])
        )
    else:
        controls(settings, "suite")  # otherwise it is under More settings
    _goals(settings, objectives)


def _multiselect(
    settings: PageSettings,
    name: str,
    chosen: list[str],
    ids: list[str],
    title: Callable[[str], str],
) -> None:
    """A list to choose several from. While it is empty, the last choice stays in force."""
    key, label = f"{settings.page}-{name}", settings.declared[name].title

    def choose() -> None:
        settings.touch()
        if ids := st.session_state[key]:
            settings.set(name, ",".join(ids))
        st.session_state[f"{key}-empty"] = not ids

    if not (empty := st.session_state.pop(f"{key}-empty", False)):
        bound(settings, name, chosen)
    most = MAX_VARIANTS if name == "algorithms" else None
    st.multiselect(
        label,
        ids,
        format_func=title,
        key=key,
        on_change=choose,
        max_selections=most,
        select_all=False,
    )
    if empty:
        st.caption(_("Choose at least one. Until then, the last choice is on show."))


def _goals(settings: PageSettings, objectives: int) -> None:
    def choose() -> None:
        settings.set("suite", OWN_CHOICE)
        settings.set("problems", PROBLEMS[st.session_state[f"{settings.page}-goals"]])

    words = {1: _("One goal"), 2: _("Several goals")}
    options = bound(settings, "goals", objectives)
    options["on_change"] = choose
    st.radio(
        _("Goals"),
        list(words),
        format_func=words.__getitem__,
        horizontal=True,
        label_visibility="collapsed",
        **options,
    )


def _variants(settings: PageSettings, able: Sequence[Variant], chosen: Sequence[Variant]) -> None:
    """The form that adds one algorithm with several values of one parameter."""
    touch = settings.touch
    base = Variant(
        st.selectbox(
            _("Algorithm"),
            [one.id for one in able],
            format_func=lambda id: _(ALGORITHMS[id].name),
            on_change=touch,
        )
    )
    free = tunable(base)
    name = st.selectbox(
        _("Parameter"), list(free), format_func=lambda name: free[name].title, on_change=touch
    )
    help = _("The algorithm is added once for each value. Range: {range}.").format(
        range=free[name].range
    )
    typed = st.text_input(_("Values, with commas between"), max_chars=200, on_change=touch)
    st.caption(help)
    if st.button(_("Add"), type="primary", on_click=touch):
        try:
            values = [
                free[name].parsed(free[name].title, text.strip()) for text in typed.split(",")
            ]
            text = ",".join(map(str, [*chosen, *(base.changed({name: value}) for value in values)]))
            settings.set("algorithms", settings.declared["algorithms"].checked("algorithms", text))
        except InputError as error:
            show_error("variants", str(error))
        else:
            st.rerun()
