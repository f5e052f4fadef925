"""The Lessons page: the list of lessons, or the lesson that the address names."""

import streamlit as st

from dnaviz.i18n import N_
from dnaviz.lessons.lesson import read_lessons
from dnaviz.search.parameters import Parameter
from dnaviz.ui.lessons.lesson import show_lesson, show_list
from dnaviz.ui.lessons.progress import sync_with_browser
from dnaviz.ui.shell.navigation import ensure_navigation
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.component import small_script
from dnaviz.ui.widgets.controls import show_error

ensure_navigation()
settings, notices, sync = PageSettings("lessons"), st.container(), st.container(key="lesson-sync")
lessons, errors = read_lessons()
ids = dict.fromkeys(["", *lessons], "")
if chosen := settings.get("lesson", Parameter("", N_("Lesson"), "", choices=ids)):
    following = dict(zip(lessons, list(lessons.values())[1:], strict=False))
    show_lesson(settings, lessons[chosen], following.get(chosen))
else:
    if errors:
        show_error("lessons", "\n".join(errors))
    show_list(settings, lessons)
with sync:
    small_script("scroll_to_step", step=f"{chosen}/{settings.values.get('at')}")
    sync_with_browser(settings, lessons.values())
with notices:
    settings.publish()
