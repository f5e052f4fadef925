"""The Present button, and the Share menu: copy a link, save a file, or open one."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from dnaviz import classroom
from dnaviz.export.experiment_file import Experiment, link_query
from dnaviz.figures.theme import DIALS
from dnaviz.i18n import _
from dnaviz.paths import page_script
from dnaviz.search.parameters import Role, spelled
from dnaviz.settings.display import OFF
from dnaviz.tables.table import Table
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.shell.session import NONE, in_address
from dnaviz.ui.widgets.component import small_script
from dnaviz.ui.widgets.controls import focused_controls, show_error
from dnaviz.ui.widgets.tables import check_bytes, download
from dnaviz.validation import InputError

MENU = "share-popover"


def publish(
    settings: PageSettings,
    notices: DeltaGenerator,
    downloads: Callable[[], None] = lambda: None,
    table: Table | None = None,
    texts: Callable[[], dict[str, str]] | None = None,
) -> None:
    """Every page with a result ends with this. `downloads` shows the page's own buttons."""
    focused_controls(settings)
    with notices:
        settings.publish()
    if settings.focus:
        return
    with st.container(key="share", horizontal=True, vertical_alignment="center", width="content"):
        _present_link(settings, _main_controls(settings), _("Present"))
        menu = st.popover(_("Share"), icon=":material/share:", key=MENU, on_change=settings.touch)
    if not menu.open:
        return
    with menu, st.container(key="share-menu"):
        _copy_link(settings)
        if table or texts:
            st.caption(_("Your table never enters a link. The experiment file holds it."))
        _save(settings, table, texts or dict)
        downloads()
        _open(settings)
        _present_with_others(settings)


def _copy_link(settings: PageSettings) -> None:
    words = {"copy": _("Copy link"), "copied": _("Copied"), "label": _("Link to this result")}
    words["local"] = _("The link opens only on this computer. To send the result, use a file.")
    words["classroom"] = classroom.address() or ""
    small_script("copy_link", query=link_query(settings.values | in_address()), **words)


def _main_controls(settings: PageSettings) -> list[str]:
    """The controls of a presentation: the three dials, or else the algorithm's main numbers."""
    shown = [name for name in settings.declared if name in settings.placed]
    dials = [name for name in shown if name.rpartition(".")[2] in DIALS]
    names = dials or [name for name in shown if settings.declared[name].role is Role.MAIN]
    if (side := settings.values.get("side", OFF)) != OFF:
        return ["side", next(name for name in shown if name.rpartition(".")[2] == side)]
    return names[: len(DIALS)]


def _present_link(settings: PageSettings, controls: list[str], label: str) -> None:
    query = {name: spelled(value) for name, value in settings.values.items()} | in_address()
    query |= {"present": "true", "controls": ",".join(controls) or NONE}
    icon = ":material/present_to_all:"
    st.page_link(page_script(settings.page), label=label, icon=icon, query_params=query)


def _present_with_others(settings: PageSettings) -> None:
    titles = {
        name: entry.title for name, entry in settings.declared.items() if name in settings.placed
    }
    link = st.container()  # above the box, which shrinks when a click leaves it
    chosen = st.multiselect(
        _("Controls for a presentation"),
        list(titles),
        _main_controls(settings),
        lambda name: titles[name] if Counter(titles.values())[titles[name]] == 1 else name,
        on_change=settings.touch,
        placeholder=_("None"),
        select_all=False,
    )
    with link:
        _present_link(settings, chosen, _("Present with these controls"))


def _save(settings: PageSettings, table: Table | None, texts: Callable[[], dict[str, str]]) -> None:
    try:
        experiment = Experiment.of(settings.page, settings.values)
    except InputError as error:
        show_error("save", str(error))
        return

    def content() -> bytes:
        scores = {name: values.tolist() for name, values in table.columns} if table else {}
        return replace(experiment, table=scores, texts=texts()).as_json()

    download(_("Save the experiment"), f"{settings.page}.json", content)


def _open(settings: PageSettings) -> None:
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
