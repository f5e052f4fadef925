"""Teach me, from the start."""

import streamlit as st

from dnaviz.language import N_
from dnaviz.lessons.lesson import read_lessons
from dnaviz.search.parameters import Parameter
from dnaviz.ui.controls import complain
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.lessons import show_lesson, show_list
from dnaviz.ui.settings import Settings

ensure_frame()
settings, notices = Settings("lessons"), st.container()
lessons, troubles = read_lessons()
ids = dict.fromkeys(["", *lessons], "")
if chosen := settings.get("lesson", Parameter("", N_("Lesson"), "", choices=ids)):
    following = dict(zip(lessons, list(lessons.values())[1:], strict=False))
    show_lesson(settings, lessons[chosen], following.get(chosen))
else:
    if troubles:
        complain("lessons", "\n".join(troubles))
    show_list(lessons)
with notices:
    settings.publish()
