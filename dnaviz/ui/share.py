"""The Share menu: a page's result as a link or a file, and the way back from a file."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from dnaviz.figures.theme import DIALS
from dnaviz.files.experiment import Experiment, link_query
from dnaviz.files.table import Table
from dnaviz.home import page_script
from dnaviz.inputs import InputError
from dnaviz.language import _
from dnaviz.search.parameters import spelled
from dnaviz.ui.component import small_script
from dnaviz.ui.controls import complain, focused_controls
from dnaviz.ui.settings import Settings
from dnaviz.ui.tables import check_bytes, download
from dnaviz.ui.visit import NONE, in_address

MENU = "share-popover"


def publish(
    settings: Settings,
    notices: DeltaGenerator,
    downloads: Callable[[], None] = lambda: None,
    table: Table | None = None,
) -> None:
    """Every page with a result ends with this. `downloads` shows the page's own buttons."""
    focused_controls(settings)
    with notices:
        settings.publish()
    if settings.focus:
        return
    with st.container(key="share"):
        menu = st.popover(_("Share"), icon=":material/share:", key=MENU, on_change=settings.touch)
    if not menu.open:
        return
    with menu, st.container(key="share-menu"):
        _copy_link(settings)
        if table:
            st.caption(_("Your table never enters a link. The experiment file holds it."))
        _save(settings, table)
        downloads()
        _open(settings)
        _present(settings)


def _copy_link(settings: Settings) -> None:
    words = {"copy": _("Copy link"), "copied": _("Copied"), "label": _("Link to this result")}
    small_script("copy_link", query=link_query(settings.values | in_address()), **words)


def _present(settings: Settings) -> None:
    titles = {
        name: entry.title for name, entry in settings.declared.items() if name in settings.placed
    }
    dials = [name for name in titles if name.rpartition(".")[2] in DIALS][: len(DIALS)]
    link = st.container()  # above the box, which shrinks when a click leaves it
    chosen = st.multiselect(
        _("Controls for a presentation"),
        list(titles),
        dials,
        lambda name: titles[name] if Counter(titles.values())[titles[name]] == 1 else name,
        on_change=settings.touch,
        placeholder=_("None"),
        select_all=False,
    )
    query = {name: spelled(value) for name, value in settings.values.items()} | in_address()
    query |= {"present": "true", "controls": ",".join(chosen) or NONE}
    icon = ":material/present_to_all:"
    link.page_link(page_script(settings.page), label=_("Present"), icon=icon, query_params=query)


def _save(settings: Settings, table: Table | None) -> None:
    try:
        experiment = Experiment.of(settings.page, settings.values)
    except InputError as error:
        complain("save", str(error))
        return

    def content() -> bytes:
        scores = {name: values.tolist() for name, values in table.columns} if table else {}
        return replace(experiment, table=scores).as_json()

    download(_("Save the experiment"), f"{settings.page}.json", content)


def _open(settings: Settings) -> None:
    def opened() -> None:
        settings.touch()
        if file := st.session_state["experiment"]:
            st.session_state[MENU] = False
            try:
                check_bytes(file.getvalue())
                settings.open(Experiment.read(file.getvalue()))
            except InputError as error:
                settings.refuse_a_file(str(error))

    st.file_uploader(_("Open an experiment"), key="experiment", on_change=opened)
