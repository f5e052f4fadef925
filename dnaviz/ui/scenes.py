"""Shows a scene, by the same functions as its own page."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from dnaviz.experiments.compare import read_comparison
from dnaviz.experiments.pictures import PICTURES
from dnaviz.figures.contest import comparison_charts
from dnaviz.home import page_script
from dnaviz.inputs import InputError
from dnaviz.language import _
from dnaviz.lessons.scene import Scene
from dnaviz.reels.reel import Pick, Stage
from dnaviz.search.parameters import spelled
from dnaviz.studies.comparison import Comparison
from dnaviz.studies.study import Results
from dnaviz.ui import cloud_lab, dna_lab
from dnaviz.ui.controls import complain, focused_controls
from dnaviz.ui.desk import conduct, exhibit
from dnaviz.ui.player import play
from dnaviz.ui.settings import Settings
from dnaviz.ui.visit import Focus, staying_large


def show_scene(settings: Settings, scene: Scene, repeats: bool = False) -> None:
    settings.preset(scene.settings, Focus(scene.controls, scene.charts))
    with st.container(key="scene", gap="xsmall"):
        try:
            if scene.page in PICTURES:
                _run(settings, scene, repeats)
            else:
                _STILLS[scene.page](settings)
        except InputError as error:  # a slip in a teacher's file
            complain("scene", str(error))
        focused_controls(settings)


def link_to(scene: Scene, settings: Settings) -> None:
    """To the whole page, with the scene's settings as the visitor has left them."""
    query = {**scene.settings, **staying_large()}
    query |= {name: spelled(settings.values[name]) for name in settings.tried}
    label, icon = _("Open the full page with these settings"), ":material/arrow_forward:"
    st.page_link(page_script(scene.page), label=label, icon=icon, query_params=query)


def _run(settings: Settings, scene: Scene, repeats: bool) -> None:
    picture = PICTURES[scene.page](settings).only(scene.charts)
    once = picture.make_stage

    def stage(reel: object, pick: Pick | None) -> Stage:
        # Each scene is a subject of its own, and so plays from the start.
        return replace(once(reel, pick), subject=repr(scene), repeats=repeats, action="")

    def reel(before: Any) -> object:
        is_same = st.session_state.get("scene-shown") == scene
        st.session_state["scene-shown"] = scene
        return picture.make_reel(before if is_same else None)

    play(
        settings.page,
        replace(picture, view=(picture.view, repr(scene)), make_reel=reel, make_stage=stage),
    )


def _comparison(settings: Settings) -> None:
    def show(study: Comparison, results: Results, ended: bool) -> None:
        wanted = settings.focus.charts if settings.focus else ()
        every = comparison_charts(study, results, study.cases[0], ended)
        shown = [one for one in every if one.chart.id in wanted] or every
        exhibit(f"{settings.page}-study", shown, study, across=min(len(shown), 2))

    conduct(settings, read_comparison(settings), show)


_STILLS: Mapping[str, Callable[[Settings], None]] = {
    "cloud_lab": cloud_lab.show_bench,
    "dna_lab": dna_lab.show_bench,
    "compare": _comparison,
}
