import pytest

from dnaviz.run.plan import Plan
from dnaviz.search.parameters import Parameter
from dnaviz.settings.reader import Settings
from dnaviz.views import PAGES, Place, build_view

GIVEN = [(page, {}) for page in PAGES] + [
    ("optimize", {"slow": "3", "rival": "pso"}),
    ("optimize", {"side": "he"}),
    ("optimize", {"problem": "formula", "f": "x^2 + y", "strands": "true"}),
]


@pytest.mark.parametrize(("page", "given"), GIVEN, ids=str)
def test_no_search_starts_and_each_value_is_validated_once(page, given, monkeypatch):
    validated, checked = [], Parameter.checked
    monkeypatch.delattr(Plan, "states")
    monkeypatch.setattr(
        Parameter,
        "checked",
        lambda self, name, x: (validated.append(name), checked(self, name, x))[1],
    )
    view = build_view(page, Settings(given))
    hidden = ["rival"] * ("side" in given)
    assert sorted(validated) == sorted([control.name for control in view.controls] + hidden)


def test_only_the_first_algorithms_main_controls_are_at_hand():
    view = build_view("optimize", Settings({"algorithm": "de", "rival": "cga"}))
    assert [one.name for one in view.controls_at(Place.DIAL)] == ["de.weight", "de.crossover_rate"]
    assert {"seed", "cga.en", "de.selection"} <= {one.name for one in view.controls_at(Place.MORE)}


def test_a_change_of_display_keeps_the_frames_and_a_dial_does_not():
    def keys(**given):
        animation = build_view("optimize", Settings(given)).animation
        return animation.run_key, animation.view_key

    assert keys(clock="evaluations", diversity=True) == keys()
    assert keys(follow=False)[0] == keys()[0] != keys(seed=2)[0]
    assert keys(follow=False)[1] != keys()[1]


def test_side_by_side_offers_no_rival_because_none_plays():
    def shown(**given):
        view = build_view("optimize", Settings({"rival": "pso", **given}))
        return {one.algorithm or one.name for one in view.controls}

    assert shown() - shown(side="en") >= {"rival", "pso"}
    assert {"algorithm", "cm-dnaga"} <= shown(side="en")


def test_side_by_side_describes_and_exports_no_rival():
    def featured(**given):
        view = build_view("optimize", Settings({"rival": "pso", **given}))
        return [plan.algorithm.id for plan in view.featured]

    assert featured() == ["cm-dnaga", "pso"]
    assert featured(side="en") == ["cm-dnaga"]
