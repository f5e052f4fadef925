"""The list of lessons, and one lesson shown a step at a time."""

from collections.abc import Mapping
from functools import partial

import streamlit as st

from dnaviz.i18n import N_, _
from dnaviz.lessons.lesson import EXPLAINED, Lesson, LessonStep
from dnaviz.lessons.markup import as_html, as_label
from dnaviz.paths import page_script
from dnaviz.search.parameters import Parameter
from dnaviz.ui.lessons import progress
from dnaviz.ui.lessons.quiz import ask, show_feedback, show_quiz
from dnaviz.ui.lessons.scene import link_to, show_scene
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.shell.session import presentation_query

QUIZ = "check"
"""The value of `at` in the address that opens the quiz. The steps are "1", "2" and so on."""


def show_list(settings: PageSettings, lessons: Mapping[str, Lesson]) -> None:
    st.title(_("Lessons"), anchor=False)
    with st.container(key="lesson-intro", horizontal=True, vertical_alignment="center"):
        _paragraph(_("Five minutes each. School mathematics is enough."))
        progress.start_again_button(settings)
    with st.container(key="cards-lessons"):
        for number, lesson in enumerate(lessons.values(), start=1):
            with st.container(key=f"card-{number}"):
                st.html(f'<span class="numeral">{number}</span>{progress.progress_html(lesson)}')
                _lesson_link(lesson, _(lesson.title))
                _paragraph(_(lesson.summary))


def show_lesson(settings: PageSettings, lesson: Lesson, following: Lesson | None) -> None:
    """Show the step or the quiz that the address names. `following` is the next lesson."""
    titles = {str(number): step.title for number, step in enumerate(lesson.steps, start=1)} | {
        QUIZ: N_("Quiz")
    }
    at = settings.get("at", Parameter("1", N_("Step"), "", choices=titles))
    step = lesson.steps[-1 if at == QUIZ else int(at) - 1]
    with st.container(key="lesson"):
        text, picture = st.container(key="lesson-text"), st.container(key="picture")
        questions = st.container(key="lesson-questions")
    with picture:
        show_scene(settings, step.scene)
    with text:
        _step_buttons(settings, lesson, titles, at)
        st.title(as_label(_(titles[at])), anchor=False)
        if at != QUIZ:
            _paragraph(_(step.text))
    with questions:
        if at == QUIZ:
            with st.container(key="lesson-quiz"):
                show_quiz(settings, lesson)
            link_to(step.scene, settings)
            if following:
                label = _("Next lesson: {title}").format(title=_(following.title))
                _lesson_link(following, label, ":material/school:")
        else:
            _predict_try_explain(settings, step, list(lesson.questions)[int(at) - 1])
            with st.container(horizontal=True, vertical_alignment="center"):
                go_to_next = partial(_go_to_step, settings, list(titles)[int(at)])
                st.button(_("Next"), on_click=go_to_next, type="primary")
                if step.equation:
                    _equation(step)
                _present_button(settings)


def _step_buttons(
    settings: PageSettings, lesson: Lesson, titles: Mapping[str, str], current: str
) -> None:
    """A link back to the list of lessons, and a round button for each step and for the quiz."""
    with st.container(
        key="lesson-steps", horizontal=True, vertical_alignment="center", gap="xsmall"
    ):
        st.page_link(
            page_script("lessons"),
            label=as_label(_(lesson.title)),
            icon=":material/arrow_back:",
            query_params={"lesson": ""} | presentation_query(),
            width="stretch",
        )
        for at, title in titles.items():
            st.button(
                "✓" if at == QUIZ else at,
                help=as_label(_(title)),
                type="primary" if at == current else "secondary",
                on_click=partial(_go_to_step, settings, at),
            )


def _present_button(settings: PageSettings) -> None:
    def present() -> None:
        st.query_params["present"] = "true"
        settings.touch()

    if not presentation_query():
        icon = ":material/present_to_all:"
        st.button(_("Present"), "present", on_click=present, type="tertiary", icon=icon)


def _go_to_step(settings: PageSettings, at: str) -> None:
    """A step starts from its own settings. The quiz keeps the last step's, as they were left."""
    last_step = list(settings.declared["at"].choices)[-2]
    if not (at == QUIZ and settings.values["at"] == last_step):
        settings.restore_defaults(keep=("lesson",))
    settings.set("at", at)


def _predict_try_explain(settings: PageSettings, step: LessonStep, key: str) -> None:
    """Ask for a prediction, then set the task. Explain once a control has moved, or on request."""
    answer = ask(settings, step.prediction, key)
    if answer is None:
        return
    _paragraph(f"**{_('Now try.')}** {_(step.task)}", "task")
    answers = progress.answers()

    def explain() -> None:
        answers[key + EXPLAINED] = 1
        settings.touch()

    if settings.tried:
        answers[key + EXPLAINED] = 1
    if key + EXPLAINED in answers:
        show_feedback(step.prediction, answer)
    else:
        st.button(_("Tell me why"), on_click=explain)


def _equation(step: LessonStep) -> None:
    with st.popover(_("Equation"), type="tertiary", icon=":material/function:"):
        st.latex(step.equation)
        _paragraph(_(step.reading))


def _paragraph(text: str, style: str = "") -> None:
    st.html(f'<p class="prose {style}">{as_html(text)}</p>')


def _lesson_link(lesson: Lesson, label: str, icon: str | None = None) -> None:
    query = {"lesson": lesson.id} | presentation_query()
    st.page_link(page_script("lessons"), label=as_label(label), icon=icon, query_params=query)
