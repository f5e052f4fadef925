"""Which pages the site has, where they are, and what it says in its own words."""

from collections.abc import Mapping
from urllib.parse import urlencode

from dnaviz.i18n import _

LEFT_OUT = ("compare", "sensitivity", "papers", "your_data")
"""These need several cores, or libraries that have no build for the browser."""


def folder_of(page: str) -> str:
    """A page's address within the site."""
    return "./" if page == "home" else f"{page}/"


def how_to_get_the_dashboard(page: str, query: Mapping[str, str]) -> str:
    """Markdown, with the address that this page has in the dashboard."""
    address = f"localhost:8501/{'' if page == 'home' else page}?{urlencode(query)}".rstrip("?")
    return _(
        "**This needs the full dashboard.** It is free, and runs on your own computer. It adds "
        "studies of many runs, the checks of the papers, and grading of your own data.\n\n"
        "1. Ask whoever gave you this link for the folder of dnaviz.\n"
        "1. Install Python 3.11 or later.\n"
        "1. In that folder, run `pip install .` and then `dnaviz`.\n"
        "1. Open `{address}` in your browser."
    ).format(address=address)


def words() -> dict[str, str]:
    """What the site's scripts say."""
    return {
        "loading": _("Loading Python, so that the controls work"),
        "starting": _("Starting Python"),
        "example": _("Until then, this is a stored example."),
        "unable": _(
            "This browser cannot run Python, so you see stored examples: most controls are off, "
            "and a lesson stops at its first step. Try a recent Chrome, Edge, Firefox or Safari."
        ),
        "other": _("What you asked for is not stored, so this is the nearest example."),
        "failed": _("Part of the site could not be loaded. Check the connection, and reload."),
        "old": _("This site needs JavaScript, in a recent Chrome, Edge, Firefox or Safari."),
        "pages": _("Pages"),
        "about": _("About this site"),
        "summary": _("Everything here is computed in your own browser."),
        "dashboard": _("Get the full dashboard"),
        "licenses": _("Licenses"),
        "help": _("Help"),
        "less": _("Decrease"),
        "more": _("Increase"),
        "file": _("Choose a file"),
    }
