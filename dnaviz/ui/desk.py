"""Where a visitor's study runs: its button, its progress, and its results as they arrive."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Generic, TypeVar
from urllib.parse import urlencode

import streamlit as st

from dnaviz import classroom
from dnaviz.experiments.runs import address_of
from dnaviz.figures.ruler import Exhibit
from dnaviz.language import N_, _
from dnaviz.problems.case import Case
from dnaviz.reels.reel import Grid, Pick, Stage
from dnaviz.search.parameters import Parameter
from dnaviz.studies.commons import Commons
from dnaviz.studies.forecast import in_words, seconds_left
from dnaviz.studies.job import Job
from dnaviz.studies.runner import cores
from dnaviz.studies.study import Results, Study
from dnaviz.studies.trial import Result, Trial
from dnaviz.ui.controls import control
from dnaviz.ui.player import still
from dnaviz.ui.settings import Settings
from dnaviz.ui.visit import resume_language

SCHEDULER = "DNAVIZ_SCHEDULER"
"""The environment variable that names a Dask scheduler. No page or link can."""
MAX_TRIALS = 20_000
AT_ONCE_SECONDS = 2.5
REDRAW_SECONDS = 0.7
CLASS_REDRAW_SECONDS = 2.5

AnyStudy = TypeVar("AnyStudy", bound=Study)


@dataclass(frozen=True)
class Shelf:
    """Results from before, which are shown until the visitor runs the study."""

    results: Results
    label: str


@dataclass
class Desk(Generic[AnyStudy]):
    """One page's study. Results outlast it, so a changed study runs only what is new."""

    study: AnyStudy
    results: dict[Trial, Result] = field(default_factory=dict)
    job: Job | None = None

    @property
    def running(self) -> bool:
        return bool(self.job and self.job.running)

    def turn_to(self, study: AnyStudy) -> None:
        if study != self.study:
            self.study, self.job = study, None  # a job that is let go of stops

    def start(self) -> None:
        if len(self.results) + self.study.size > 2 * most_trials():
            self.results = {trial: self.results[trial] for trial in self.study.done(self.results)}
        resume_language()
        commons = _commons() if classroom.is_on() else None
        for other in st.session_state.values():
            if commons and isinstance(other, Desk) and other.job:
                other.job.stop()  # a visitor has one place in the queue
        self.job = Job(self.study, self.results, os.environ.get(SCHEDULER), commons)


@cache
def _commons() -> Commons:
    """One core is left to the pages; but a lone worker would be a thread of this process."""
    return Commons(max(cores() - 1, 2))


def most_trials() -> int:
    return classroom.MAX_TRIALS if classroom.is_on() else MAX_TRIALS


def conduct(
    settings: Settings,
    study: AnyStudy,
    show: Callable[[AnyStudy, Results, bool], None],
    shelf: Shelf | None = None,
) -> None:
    """`show` is told whether the runs have ended: a test made sooner gives false alarms."""
    if study.size > most_trials():
        message = _(
            "That is {size:,} runs, and a page takes {limit:,}. Ask for fewer, or use "
            "the command line."
        )
        st.warning(message.format(size=study.size, limit=most_trials()))
        return
    desk: Desk[AnyStudy] = st.session_state.setdefault(f"desk:{settings.page}", Desk(study))
    desk.turn_to(study)
    if not desk.job and not desk.study.is_complete(desk.results):
        if shelf:
            with st.container(key="status", horizontal=True, vertical_alignment="center"):
                with st.container(gap=None):
                    st.text(" ".join(desk.study.findings(shelf.results)))
                    st.caption(shelf.label)
                _start_button(desk, _("Rerun now (about {time})"))
            show(desk.study, shelf.results, True)
            return
        is_default = settings.tried <= {"section", "shown"}
        if is_default or seconds_left(desk.study, desk.results, cores()) <= AT_ONCE_SECONDS:
            desk.start()
    origin = _("These are your own runs, not the stored ones.") if shelf else ""
    watch(desk, settings, lambda results, ended: show(desk.study, results, ended), origin)


def watch(
    desk: Desk[AnyStudy],
    settings: Settings,
    show: Callable[[Results, bool], None],
    origin: str = "",
) -> None:
    running = desk.running

    every = CLASS_REDRAW_SECONDS if classroom.is_on() else REDRAW_SECONDS

    @st.fragment(run_every=every if running else None)
    def redraw() -> None:
        resume_language()
        if desk.running != running:
            settings.touch()
            st.rerun()
        results = desk.results.copy()
        with st.container(key="status", horizontal=True, vertical_alignment="center"):
            _status(desk, results, running, origin)
        show(results, not running)

    redraw()


def _status(desk: Desk[AnyStudy], results: Results, running: bool, origin: str) -> None:
    study, job = desk.study, desk.job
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
            text = _("{count}; others' studies have their turn").format(count=count)
        st.progress(min(done / study.size, 1.0), text, width="stretch")
        st.button(
            _("Stop"), icon=":material/stop:", on_click=job.stop, help=_("Keeps the finished runs.")
        )
        return
    lines = [*(study.findings(results) if done else ()), *study.failures(results)]
    complete = study.is_complete(results)
    if not complete:
        lines = [
            _("So far, {count}.").format(count=count)
            if done
            else _("These settings take {size:,} runs.").format(size=study.size),
            *lines,
        ]
    # As text, because a failure's message may quote what the user typed.
    st.text(" ".join(filter(None, [*lines, origin, job.trouble if job else ""])), width="stretch")
    if not complete:
        _start_button(desk, _("Go on (about {time})") if done else _("Run (about {time})"))


def _start_button(desk: Desk[AnyStudy], label: str) -> None:
    time = in_words(seconds_left(desk.study, desk.results, cores()))
    icon = ":material/play_arrow:"
    st.button(label.format(time=time), "start", on_click=desk.start, type="primary", icon=icon)


def pick_case(settings: Settings, cases: Sequence[Case]) -> Case:
    """The problem on show."""
    if len(cases) == 1:
        return cases[0]
    names = {str(number): case.title for number, case in enumerate(cases, start=1)}
    return cases[
        int(control(settings, "shown", Parameter("1", N_("Shown"), "", choices=names))) - 1
    ]


def exhibit(key: str, exhibits: Sequence[Exhibit], subject: object, across: int = 1) -> None:
    """Show a study's charts, `across` to a row. A click on a run plays it."""
    by_id = {one.chart.id: one for one in exhibits}
    ids = list(by_id) + list(by_id)[-1:] * (-len(by_id) % across)
    areas = [" ".join(ids[at : at + across]) for at in range(0, len(ids), across)]
    charts = [one.chart for one in exhibits]

    def lead(pick: Pick) -> str | None:
        runs = by_id[pick.chart].runs.get(pick.trace, ()) if pick.chart in by_id else ()
        if pick.index >= len(runs):
            return None
        page, settings = address_of(runs[pick.index])
        return f"{page}?{urlencode(settings)}"

    with st.container(key="exhibit"):
        still(
            key,
            Stage(charts, Grid(areas, "1fr " * across, "1fr " * len(areas)), str(hash(subject))),
            lead=lead,
        )
