"""Each control of each page goes to both of its ends, or through all of its choices."""

import math

import pytest
from streamlit.testing.v1 import AppTest

from dnaviz import ALGORITHMS
from dnaviz.paths import HOME
from dnaviz.settings.sensitivity import SECTION
from dnaviz.ui import cloud_lab, dna_lab
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.studies import study_panel

pytestmark = pytest.mark.slow

SHORT = {"generations": "2", "population": "6"}
PAGES = [
    ("optimize", "", SHORT | {"dim": "3", "rival": "adaptive-cloud"}),
    ("optimize", "", SHORT | {"slow": "1"}),
    ("optimize", "", SHORT | {"problem": "formula", "algorithm": "random"}),
    ("pareto", "", SHORT),
    ("filter_design", "", SHORT | {"algorithm": "random"}),
    ("compare", "", {"runs": "2"}),
    ("papers", "", {}),
    *[("sensitivity", "", {"section": one, "algorithm": "cmboa"}) for one in SECTION.choices],
    *[("cloud_lab", "", {"section": one}) for one in cloud_lab.SECTIONS],
    *[("dna_lab", "", {"section": one}) for one in dna_lab.TITLES],
    *[("your_data", "", {"section": one}) for one in ("clouds", "grading")],
    ("your_data", "", {"data": "measured", "section": "object"}),
    *[
        ("optimize", f"{id}.", SHORT | {"algorithm": id})
        for id, algorithm in ALGORITHMS.items()
        if algorithm.single_objective
    ],
]
"""A page, how the names of the controls to try begin, and its address."""


@pytest.fixture
def published(monkeypatch):
    """The settings of every run of a page so far. No study starts."""
    runs, publish = [], PageSettings.publish
    monkeypatch.setattr(PageSettings, "publish", lambda self: (publish(self), runs.append(self)))
    monkeypatch.setattr(study_panel.StudyPanel, "start", lambda _desk: None)
    return runs


def ends(declared, widget):
    if isinstance(declared.default, bool):
        return [not widget.value]
    if widget.type == "multiselect":
        return [widget.value[:1]]
    if declared is cloud_lab.SECTION:  # only the open topic's sections are offered
        return next(ids for ids in cloud_lab.TOPICS.values() if widget.value in ids)
    if declared.choices:
        return list(declared.choices)
    if isinstance(declared.default, str):
        return [""]
    if widget.type == "slider":
        return [widget.min, widget.max]
    return [end for end in (declared.low, declared.high) if math.isfinite(end)]


def widget_of(app, key):
    return next((one for one in app.main if getattr(one, "key", None) == key), None)


@pytest.mark.parametrize(("page", "prefix", "address"), PAGES, ids=str)
def test_no_end_of_a_control_breaks_its_page_or_is_lost(published, page, prefix, address):
    app = AppTest.from_file(HOME / "app.py", default_timeout=60).run()
    app.switch_page(f"pages/{page}.py")
    app.query_params = dict(address)
    app.run()
    first, tried = published[-1], 0
    assert (first.page, list(app.exception)) == (page, [])
    for name in first.named(prefix):
        widget = widget_of(app, f"{page}-{name}")
        if widget is None or (
            not prefix and name.partition(".")[0] in ALGORITHMS and page == "optimize"
        ):
            continue
        before = widget.value
        for value in ends(first.declared[name], widget):
            widget_of(app, widget.key).set_value(value).run()
            assert not app.exception, (name, value)
            now = published[-1]
            if f"complaint-{name}" not in {getattr(one, "key", None) for one in app.main}:
                assert now.values[name] == (",".join(value) if isinstance(value, list) else value)
                assert name in app.query_params or name not in now.changed
            tried += 1
        widget_of(app, widget.key).set_value(before).run()
    assert tried


def test_the_cloud_labs_topics_lead_to_every_section_once(published):
    app = AppTest.from_file(HOME / "app.py", default_timeout=60).run()
    app.switch_page("pages/cloud_lab.py").run()
    offered = []
    for topic, ids in cloud_lab.TOPICS.items():
        widget_of(app, "cloud_lab-topic").set_value(topic).run()
        assert published[-1].values["section"] == ids[0]
        offered += widget_of(app, "cloud_lab-section").options
    assert sorted(offered) == sorted(cloud_lab.SECTION.choices.values())
