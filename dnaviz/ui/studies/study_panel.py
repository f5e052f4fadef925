"""Where a visitor's study runs: its button, its progress, and its results as they arrive."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Generic, TypeVar
from urllib.parse import urlencode
from weakref import WeakSet

import streamlit as st

from dnaviz import classroom, site_mode
from dnaviz.animation.base import Grid, Pick, Stage
from dnaviz.figures.studies.outcome_axis import StudyChart
from dnaviz.i18n import N_, _
from dnaviz.problems.case import Case
from dnaviz.search.parameters import Parameter
from dnaviz.settings.runs import address_of
from dnaviz.studies import run_cache
from dnaviz.studies.background_job import BackgroundJob
from dnaviz.studies.shared_workers import SharedWorkers
from dnaviz.studies.stored_runs import fill_in
from dnaviz.studies.study import Results, Study
from dnaviz.studies.time_estimate import in_words, seconds_left
from dnaviz.studies.trial import Result, Trial, run_trial
from dnaviz.studies.workers import cores, start_workers
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.shell.session import resume_language
from dnaviz.ui.widgets.controls import control
from dnaviz.ui.widgets.player import still

SCHEDULER = "DNAVIZ_SCHEDULER"
"""The environment variable that names a Dask scheduler. No page or link can."""
MAX_TRIALS = 20_000
AT_ONCE_SECONDS = 2.5
REDRAW_SECONDS = (1.0, 2.5)
"""The least and the most time between two drawings. Each takes 0.2 s of a core from the runs."""
CLASSROOM_REDRAW_SECONDS = (2.5, 8.0)

AnyStudy = TypeVar("AnyStudy", bound=Study)


@dataclass(eq=False)
class StudyPanel(Generic[AnyStudy]):
    """One page's study. Results are kept when the study changes, so only new runs are made."""

    study: AnyStudy
    results: dict[Trial, Result] = field(default_factory=dict)
    job: BackgroundJob | None = None

    @property
    def running(self) -> bool:
        return bool(self.job and self.job.running)

    def change_to(self, study: AnyStudy) -> None:
        """Take up a study, with those of its runs that are stored or cached."""
        self.study, self.job = study, None  # a job that is let go of stops
        if len(self.results) + study.size > 2 * most_trials():
            self.results = {trial: self.results[trial] for trial in study.done(self.results)}
        fill_in(study, self.results)

    def start(self) -> None:
        fill_in(self.study, self.results)
        resume_language()
        if site_mode.is_on():  # a lesson's study, where there are neither threads nor workers
            for trials in self.study.rounds(self.results):
                self.results |= {one: run_trial(one) for one in trials if one not in self.results}
            return
        shared_workers = _shared_workers() if classroom.is_on() else None
        for other in st.session_state.values():
            if shared_workers and isinstance(other, StudyPanel) and other.job:
                other.job.stop()  # a visitor has one place in the queue
        self.job = BackgroundJob(
            self.study, self.results, os.environ.get(SCHEDULER), shared_workers
        )
        if not shared_workers:  # in a classroom, nobody may take over another's job
            _started.add(self)


_started: WeakSet[StudyPanel[Any]] = WeakSet()
"""The panels that have started a job, in all sessions. A reload begins a new session."""


@cache
def _shared_workers() -> SharedWorkers:
    """One core is left for the pages. With a single worker, joblib would start no process."""
    return SharedWorkers(max(cores() - 1, 2))


def most_trials() -> int:
    return classroom.MAX_TRIALS if classroom.is_on() else MAX_TRIALS


def show_study(
    settings: PageSettings,
    study: AnyStudy,
    show: Callable[[AnyStudy, Results, bool], None],
) -> None:
    """Run a study, and draw it with `show(study, results, ended)` as results arrive.

    `show` should test for significance only once `ended`: repeated tests give false alarms.
    """
    if study.size > most_trials():
        message = _(
            "That is {size:,} runs, and a page takes {limit:,}. Ask for fewer, or use "
            "the command line."
        )
        st.warning(message.format(size=study.size, limit=most_trials()))
        return
    panel = _panel_for(settings.page, study)
    if not panel.job and not panel.study.is_complete(panel.results):
        is_default = settings.tried <= {"section", "shown"}
        if is_default or seconds_left(panel.study, panel.results, cores()) <= AT_ONCE_SECONDS:
            panel.start()
    watch(panel, settings, lambda results, ended: show(panel.study, results, ended))


def _panel_for(page: str, study: AnyStudy) -> StudyPanel[AnyStudy]:
    """The visitor's panel. After a reload, it takes over the job that the page had started."""
    is_new = (key := f"study:{page}") not in st.session_state
    panel: StudyPanel[AnyStudy] = st.session_state.setdefault(key, StudyPanel(study))
    if is_new or panel.study != study:
        panel.change_to(study)
        for other in list(_started):
            if is_new and other is not panel and other.running and other.study == study:
                panel.results, panel.job, other.job = other.results, other.job, None
                other.results = dict(other.results)
                _started.add(panel)
        if not (os.environ.get(SCHEDULER) or site_mode.is_on()):
            start_workers(_shared_workers().workers if classroom.is_on() else None)
    return panel


def show_cache() -> None:
    """Say where finished runs are kept, and offer to clear them. A class's visitors may not."""
    if not classroom.is_on():
        st.text(run_cache.description())
        st.button(_("Clear the kept runs"), icon=":material/delete:", on_click=run_cache.clear)


def watch(
    panel: StudyPanel[AnyStudy],
    settings: PageSettings,
    show: Callable[[Results, bool], None],
) -> None:
    """Draw the study, and again from time to time while it runs."""
    running = panel.running
    every = _redraw_seconds(panel) if running else None

    @st.fragment(run_every=every)
    def redraw() -> None:
        resume_language()
        if every and panel.job and (panel.job.seconds_left or every) < every:
            panel.job.wait(every)  # so that the end is drawn at once, and not at the next turn
        if panel.running != running:
            settings.touch()
            st.rerun()
        results = panel.results.copy()
        with st.container(key="status", horizontal=True, vertical_alignment="center"):
            _status(panel, results, running)
        show(results, not running)

    redraw()


def _redraw_seconds(panel: StudyPanel[AnyStudy]) -> float:
    (least, most), drawings = REDRAW_SECONDS, 2.5
    if classroom.is_on():
        (least, most), drawings = CLASSROOM_REDRAW_SECONDS, 10
    return min(max(seconds_left(panel.study, panel.results, cores()) / drawings, least), most)


def _status(panel: StudyPanel[AnyStudy], results: Results, running: bool) -> None:
    study, job = panel.study, panel.job
    done = len(study.done(results))
    count = _("{done:,} of {size:,} runs").format(done=done, size=study.size)
    if job and running:
        left = job.seconds_left
        text = (
            count
            if left is None
            else _("{count}, about {time} left").format(count=count, time=in_words(left))
        )
        if job.queued:
            text = _("{count}; waiting for other people's studies").format(count=count)
        st.progress(min(done / study.size, 1.0), text, width="stretch")
        st.button(
            _("Stop"), icon=":material/stop:", on_click=job.stop, help=_("Keeps the finished runs.")
        )
        return
    lines = [study.summary(results)] if done else []
    complete = study.is_complete(results)
    if not complete:
        lines = [
            _("So far, {count}.").format(count=count)
            if done
            else _("These settings take {size:,} runs.").format(size=study.size),
            *lines,
        ]
    # As text, because a failure's message may quote what the user typed.
    st.text(" ".join(filter(None, [*lines, job.trouble if job else ""])), width="stretch")
    if not complete:
        _start_button(panel, _("Go on (about {time})") if done else _("Run (about {time})"))


def _start_button(panel: StudyPanel[AnyStudy], label: str) -> None:
    time = in_words(seconds_left(panel.study, panel.results, cores()))
    icon = ":material/play_arrow:"
    st.button(label.format(time=time), "start", on_click=panel.start, type="primary", icon=icon)


def pick_case(settings: PageSettings, cases: Sequence[Case]) -> Case:
    """Show the control that picks one of the problems, and return that problem."""
    if len(cases) == 1:
        return cases[0]
    names = {str(number): case.title for number, case in enumerate(cases, start=1)}
    return cases[
        int(control(settings, "shown", Parameter("1", N_("Problem shown"), "", choices=names))) - 1
    ]


def show_charts(
    key: str,
    study_charts: Sequence[StudyChart],
    subject: object,
    across: int = 1,
    rows: str = "",
    title: str = "",
) -> None:
    """Show a study's charts, `across` to a row. A click on a run plays it.

    `rows` gives the rows' heights, as in CSS. `title` goes into the names of saved pictures.
    """
    by_id = {one.chart.id: one for one in study_charts}
    ids = list(by_id) + list(by_id)[-1:] * (-len(by_id) % across)
    areas = [" ".join(ids[at : at + across]) for at in range(0, len(ids), across)]
    charts = [one.chart for one in study_charts]

    def lead(pick: Pick) -> str | None:
        runs = by_id[pick.chart].runs.get(pick.trace, ()) if pick.chart in by_id else ()
        if pick.index >= len(runs):
            return None
        page, settings = address_of(runs[pick.index])
        return f"{page}?{urlencode(settings)}"

    with st.container(key="exhibit"):
        grid = Grid(areas, "1fr " * across, rows or "1fr " * len(areas))
        still(key, Stage(charts, grid, str(hash(subject)), title=title), lead=lead)
