import re

import pytest
from playwright.sync_api import expect

from dnaviz import BENCHMARKS, benchmark, solve
from tests.browser.visitor import PHONE
from tests.run.test_diagnosis import finished


def result(problem="rastrigin", algorithm="cm-dnaga", generations=40, **parameters):
    return solve(benchmark(problem), algorithm, seed=1, generations=generations, **parameters)


def verdict(problem="rastrigin", algorithm="cm-dnaga", generations=40, **parameters):
    return finished(benchmark(problem), algorithm, parameters, 1, generations).verdict()


DIALS = {"Center": {"ex": 0.01}, "Spread": {"en": 1.5}, "Crossover (Pc)": {"crossover_rate": 0.21}}


def test_each_dial_changes_the_result_and_leaves_the_old_curve(visit):
    user, changes = visit("/optimize", webgl=False).loaded(), {}
    user.seek(9)
    for dial, change in DIALS.items():
        changes |= change
        old = user.points("convergence", "curve0")
        user.rerun(lambda dial=dial: user.nudge(dial))
        user.at(9)
        new = user.points("convergence", "curve0")
        assert new[:20] != old[:20]
        assert [y for _x, y in new[:20]] == result(**changes).history["best"][:20].tolist()
        assert user.points("convergence", "curve2")[:20] == old[:20]
        assert verdict(**changes) in user.summary


def test_settings_last_through_a_reload_another_page_and_the_back_button(visit):
    user = visit("/optimize", webgl=False).loaded()
    user.rerun(lambda: user.nudge("Spread"))
    changed = re.compile(r"cm-dnaga\.en=1\.5")
    expect(user.page).to_have_url(changed)
    user.page.reload()
    assert verdict(en=1.5) in user.loaded().summary

    user.go("Run", "Pareto")
    expect(user.chart("second")).to_be_visible()
    user.go("Run", "Optimize")
    expect(user.chart("map")).to_be_visible()
    expect(user.page).to_have_url(changed)
    assert verdict(en=1.5) in user.loaded().summary

    user.rerun(lambda: user.press("Defaults"))
    expect(user.page).not_to_have_url(changed)
    assert verdict() in user.summary
    user.rerun(user.page.go_back)
    assert verdict(en=1.5) in user.summary


def test_a_benchmark_is_picked_by_its_picture_and_a_rival_joins(visit):
    user = visit("/optimize", webgl=False).loaded()
    user.press("Rastrigin")
    picker = user.page.get_by_test_id("stPopoverBody")
    with_one_goal = sum(entry.objectives == 1 for entry in BENCHMARKS.values())
    expect(picker.locator("img")).to_have_count(with_one_goal + 1)  # and a formula of one's own
    expect(picker.get_by_text("Designs")).to_be_visible()
    user.rerun(picker.get_by_text("Himmelblau").click)
    expect(picker).to_be_hidden()
    user.rerun(lambda: user.choose("Race against", "Particle swarm"))
    alone = verdict("himmelblau"), verdict("himmelblau", "pso", population=100)
    first, second = (re.search(r"([\d,]+) evaluations", one)[1] for one in alone)
    assert user.summary.startswith("CM-DNAGA wins")
    assert f"in {first} evaluations, and Particle swarm in {second}." in user.summary
    user.seek(2)
    assert len(user.points("map", "second-map")) == 100


def test_the_view_switches_keep_the_place(visit):
    user = visit("/optimize", webgl=False).loaded()
    user.rerun(lambda: user.nudge("Fuzziness"))  # View must know its values in a later run too
    user.seek(30)
    expect(user.page.get_by_text("Zoomed in")).to_be_visible()
    user.view("Follow the population")
    expect(user.page.get_by_text("The whole box.")).to_be_visible()
    user.view("Diversity")
    expect(user.chart("diversity")).to_be_visible()
    user.view("Evaluations")
    expect(user.chart("convergence").locator(".xtitle")).to_have_text("Evaluations")
    user.at(30)
    assert user.points("convergence", "curve0")[-1][0] == 4100


def test_a_damaged_link_keeps_what_is_valid_and_its_text_stays_text(visit):
    user = visit("/optimize?problem=bird&seed=**x**&cm-dnaga.he=99", webgl=False).loaded()
    assert verdict("bird", generations=100) in user.summary
    expect(user.page.get_by_text("not '**x**'")).to_be_visible()
    expect(user.page.get_by_text("cm-dnaga.he must be a number from 0 to 10")).to_be_visible()


@pytest.mark.parametrize("address", ["/optimize", "/pareto"])
def test_all_that_matters_is_on_a_laptops_first_screen(visit, address):
    user = visit(address).loaded()
    parts = ".player-panel, .player-transport, .player-summary, .st-key-switches, .st-key-buttons"
    for part in user.page.locator(parts).all():
        expect(part).to_be_in_viewport(ratio=0.99)


@pytest.mark.parametrize("address", ["/optimize", "/pareto"])
def test_a_phone_gets_one_column(visit, address):
    user = visit(address, viewport=PHONE).loaded()
    boxes = [panel.bounding_box() for panel in user.page.locator(".player-panel").all()]
    assert len(boxes) >= 3
    assert all(box["x"] >= 0 and 340 < box["x"] + box["width"] <= 390 for box in boxes)


def test_a_number_out_of_range_stays_beside_its_range(visit):
    user = visit("/optimize", webgl=False).loaded()
    user.switch("More settings")
    box = user.page.get_by_role("spinbutton", name="Population")
    box.fill("1000")
    box.press("Enter")
    expect(user.page.get_by_text("must be a whole number from 2 to 500")).to_be_visible()
    expect(box).to_have_value("1000")
    assert verdict() in user.summary
