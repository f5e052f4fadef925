"""What every page has around it: the title, the navigation and the styles."""

from contextvars import ContextVar
from functools import cache

import streamlit as st

from dnaviz.figures.theme import DIALS
from dnaviz.i18n import N_, _
from dnaviz.paths import ASSETS, page_script
from dnaviz.ui.shell.header import show_header
from dnaviz.ui.shell.session import choose_language, presentation
from dnaviz.ui.shell.user_code import say_if_files_changed
from dnaviz.ui.widgets.controls import styles

GROUPS = {
    N_("Learn"): {
        "lessons": (N_("Lessons"), ":material/school:"),
        "cloud_lab": (N_("Cloud lab"), ":material/cloud:"),
        "dna_lab": (N_("DNA lab"), ":material/genetics:"),
        "glossary": (N_("Glossary"), ":material/dictionary:"),
    },
    N_("Run"): {
        "optimize": (N_("Optimize"), ":material/landscape:"),
        "pareto": (N_("Pareto"), ":material/balance:"),
        "filter_design": (N_("Filter design"), ":material/graphic_eq:"),
    },
    N_("Study"): {
        "compare": (N_("Compare"), ":material/leaderboard:"),
        "sensitivity": (N_("Sensitivity"), ":material/tune:"),
        "papers": (N_("Papers"), ":material/article:"),
        "your_data": (N_("Your data"), ":material/table:"),
    },
}
"""Pages by address, which is also the name of the page's script."""

_in_navigation: ContextVar[bool] = ContextVar("framed", default=False)


def show_app() -> None:
    """Set up the frame, and run the page that the address names."""
    choose_language()
    st.set_page_config("dnaviz", str(ASSETS / "icon.svg"), layout="wide")
    st.logo(str(ASSETS / "logo.svg"), size="large")
    presenting = bool(presentation())
    styles(_variables() + _sheets(presenting))
    groups = {
        _(group): [
            st.Page(page_script(address), title=_(title), icon=icon, url_path=address)
            for address, (title, icon) in pages.items()
        ]
        for group, pages in GROUPS.items()
    }
    home = st.Page(page_script("home"), title="dnaviz", default=True, visibility="hidden")
    page = st.navigation({"": [home], **groups}, position="hidden" if presenting else "top")
    show_header(presenting)
    _outlive_a_restart()
    say_if_files_changed()
    token = _in_navigation.set(True)
    try:
        page.run()
    finally:
        _in_navigation.reset(token)


def _variables() -> str:
    """The dials' colors, and a word for the styles to put in place of Streamlit's English one."""
    values = DIALS | {"word-upload": '"{}"'.format(_("Choose a file"))}
    return ":root {{{}}}".format("".join(f"--{name}: {value};" for name, value in values.items()))


@cache
def _sheets(presenting: bool) -> str:
    """As one line, because Streamlit goes through the lines on every run of a page."""
    paths = sorted((ASSETS / "styles").glob("*.css")) + [ASSETS / "presenting.css"] * presenting
    return "".join(path.read_text("utf-8") for path in paths).replace("\n", " ")


@st.fragment(run_every=24 * 3600)
def _outlive_a_restart() -> None:
    """With a timer on it, a page runs again as soon as it finds the server again.

    Without one it would wait for the next change of a control, and lose that change.
    """


def ensure_navigation() -> None:
    """Each page begins with this.

    If the first request after a start is a deep link, Streamlit runs the script in pages/ by
    itself, without app.py. The page is then run again, inside the frame.
    """
    if not _in_navigation.get():
        show_app()
        st.stop()
