"""The Home page: a run that plays, links to the three parts, and the demonstrations."""

import base64
import time
from html import escape

import streamlit as st

from dnaviz.i18n import N_, _
from dnaviz.lessons.demonstrations import Demo, demonstrations
from dnaviz.lessons.markup import as_label
from dnaviz.lessons.scene import Scene
from dnaviz.paths import page_script
from dnaviz.search.parameters import Parameter
from dnaviz.ui.lessons.scene import link_to, show_scene
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.shell.session import presentation_query
from dnaviz.ui.widgets.controls import new_start_button

WELCOME = Scene(
    "optimize", {"problem": "bird", "generations": "40", "log": "false"}, (), ("surface", "map")
)
WAYS_IN = {
    "lessons": (N_("Learn"), N_("Short lessons, from the very start."), ":material/school:"),
    "optimize": (N_("Run"), N_("Pick a landscape, and turn the dials."), ":material/landscape:"),
    "sensitivity": (N_("Study"), N_("Find out which dials matter."), ":material/leaderboard:"),
}
LOOP_SECONDS = 30


def show_home(settings: PageSettings) -> None:
    with st.container(key="welcome"):
        with st.container(key="pitch"):
            st.title(_("Watch evolution solve a problem"), anchor=False)
            st.markdown(
                _(
                    "**How do engineers find the best design when no formula gives it?** They let "
                    "guesses breed. Here each dot is a guess at the lowest point, and the better "
                    "guesses have children, scattered around them like the drops of a cloud."
                )
            )
        with st.container(key="picture"):
            show_scene(settings, WELCOME, repeats=True)
        with st.container(key="cards-ways"):
            for page, (title, sentence, icon) in WAYS_IN.items():
                with st.container(key=f"card-{page}"):
                    st.page_link(page_script(page), label=_(title), icon=icon)
                    st.markdown(_(sentence))
        with st.container(key="cards-gallery"):
            for demo in demonstrations():
                _card(demo)
    st.page_link(
        page_script("home"),
        label=_("Play them all in a loop, for an open day"),
        icon=":material/repeat:",
        query_params={"present": "true", "loop": "true"},
    )


def _card(demo: Demo) -> None:
    with st.container(key=f"card-{demo.id}"):
        picture = base64.b64encode(demo.picture.read_bytes()).decode()
        st.html(f'<img src="data:image/webp;base64,{picture}" alt="">')
        query = {"demo": demo.id} | presentation_query()
        st.page_link(page_script("home"), label=as_label(_(demo.title)), query_params=query)
        st.markdown(_(demo.question))


def show_demo(settings: PageSettings, demo: Demo) -> None:
    with st.container(key="demo"):
        _heading(demo, _(demo.task))
        show_scene(settings, demo.scene, repeats=True)
        with st.container(horizontal=True, vertical_alignment="center"):
            label, icon = _("All demonstrations"), ":material/arrow_back:"
            st.page_link(
                page_script("home"), label=label, icon=icon, query_params=presentation_query()
            )
            link_to(demo.scene, settings)
            if demo.scene.page == "optimize" and demo.scene.controls:  # its verdict suggests one
                new_start_button(settings, framed=False)


def _heading(demo: Demo, *more: str) -> None:
    lines = "".join(f"<span>{escape(line)}</span>" for line in (_(demo.question), *more))
    st.html(f'<h1 class="demo">{escape(_(demo.title))} {lines}</h1>')


def show_loop(settings: PageSettings) -> None:
    """Plays the demonstrations in turn. Using a control restarts the wait for the next one."""
    demos = {demo.id: demo for demo in demonstrations()}
    ids = list(demos)
    # Not a setting: a day of them would fill the browser's history.
    demo = demos[st.session_state.setdefault("looping", ids[0])]
    seconds = settings.get("seconds", Parameter(LOOP_SECONDS, N_("Seconds"), "", low=2, high=3600))
    since = time.monotonic()

    @st.fragment(run_every=1)
    def wait() -> None:
        if time.monotonic() - since >= seconds:
            st.session_state["looping"] = ids[(ids.index(demo.id) + 1) % len(ids)]
            settings.restore_defaults(keep=("seconds",))
            st.rerun()

    _heading(demo)
    show_scene(settings, demo.scene, repeats=True)
    wait()
