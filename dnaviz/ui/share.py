"""The Share menu: a page's result as a link or a file, and the way back from a file."""

from collections.abc import Callable
from dataclasses import replace

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from dnaviz.files.experiment import Experiment, link_query
from dnaviz.files.table import Table
from dnaviz.inputs import InputError
from dnaviz.language import _
from dnaviz.ui.component import PLAYER
from dnaviz.ui.controls import complain
from dnaviz.ui.settings import Settings
from dnaviz.ui.tables import download

MENU = "share-popover"


def publish(
    settings: Settings,
    notices: DeltaGenerator,
    downloads: Callable[[], None] = lambda: None,
    table: Table | None = None,
) -> None:
    """Every page with a result ends with this. `downloads` shows the page's own buttons."""
    with notices:
        settings.publish()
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


def _copy_link(settings: Settings) -> None:
    script = (PLAYER / "copy_link.js").read_text("utf-8")
    words = {"copy": _("Copy link"), "copied": _("Copied"), "label": _("Link to this result")}
    button = st.components.v2.component("dnaviz_copy_link", js=script, isolate_styles=False)
    button(key="copy-link", data=words | {"query": link_query(settings.values)})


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
                settings.open(Experiment.read(file.getvalue()))
            except InputError as error:
                settings.refuse_a_file(str(error))

    st.file_uploader(_("Open an experiment"), key="experiment", on_change=opened)
