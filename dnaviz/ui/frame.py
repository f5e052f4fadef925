"""What every page has around it: the title, the navigation and the styles."""

from contextvars import ContextVar

import streamlit as st

from dnaviz.figures.theme import DIALS
from dnaviz.home import ASSETS, HOME
from dnaviz.language import N_, _
from dnaviz.ui.controls import styles

GROUPS = {
    N_("Learn"): {
        "cloud_lab": (N_("Cloud lab"), ":material/cloud:"),
        "dna_lab": (N_("DNA lab"), ":material/genetics:"),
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

_framed: ContextVar[bool] = ContextVar("framed", default=False)


def show_app() -> None:
    """Set up the frame, and run the page that the address names."""
    st.set_page_config("dnaviz", str(ASSETS / "icon.svg"), layout="wide")
    st.logo(str(ASSETS / "logo.svg"), size="large")
    colors = "".join(f"--{name}: {color};" for name, color in DIALS.items())
    sheets = (path.read_text("utf-8") for path in sorted((ASSETS / "styles").glob("*.css")))
    styles(f":root {{{colors}}} {''.join(sheets)}")
    groups = {
        _(group): [
            st.Page(HOME / "pages" / f"{address}.py", title=_(title), icon=icon, url_path=address)
            for address, (title, icon) in pages.items()
        ]
        for group, pages in GROUPS.items()
    }

    def home() -> None:
        st.switch_page(HOME / "pages" / "optimize.py", query_params=st.query_params.to_dict())

    root = st.Page(home, title="dnaviz", default=True, visibility="hidden")
    page = st.navigation({"": [root], **groups}, position="top")
    _outlive_a_restart()
    token = _framed.set(True)
    try:
        page.run()
    finally:
        _framed.reset(token)


@st.fragment(run_every=24 * 3600)
def _outlive_a_restart() -> None:
    """With a timer on it, a page runs again as soon as it finds the server again.

    Without one it would wait for the next change of a control, and lose that change.
    """


def ensure_frame() -> None:
    """Each page begins with this.

    If the first request after a start is a deep link, Streamlit runs the script in pages/ by
    itself, without app.py. The page is then run again, inside the frame.
    """
    if not _framed.get():
        show_app()
        st.stop()
