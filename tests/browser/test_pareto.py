import numpy as np
import pytest
from playwright.sync_api import expect

from dnaviz import benchmark, solve


def front(algorithm, generations):
    return solve(benchmark("kur"), algorithm, seed=1, population=60, generations=generations)


def test_both_fronts_move_and_are_the_solvers(visit):
    user = visit("/pareto?problem=kur").loaded()
    assert "DNA-MOGA ends ahead of NSGA-II" in user.summary
    user.switch("Measures")
    expect(user.chart("hypervolume")).to_be_visible()
    for generation in (5, 150):
        user.seek(generation)
        for key, algorithm in (("first", "dna-moga"), ("second", "nsga2")):
            run = front(algorithm, generation)
            assert np.array(user.points(key, f"{key}-archive")) == pytest.approx(run.front)
    assert [y for _x, y in user.points("hypervolume", "curve1")] == run.history[
        "hypervolume"
    ].tolist()
    expect(
        user.page.get_by_text("The area or volume dominated, up to (-13.9, 1.16)")
    ).to_be_visible()


def test_a_click_shades_and_shows_the_strand(visit):
    user = visit("/pareto?problem=kur").loaded()
    user.seek(40)
    box = user.chart("first").locator(".tracefirst-archive .point").first.bounding_box()
    user.page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, delay=50)
    card = user.page.locator(".player-card")
    expect(card).to_contain_text("DNA-MOGA, generation 40")
    expect(card).to_contain_text("Points that dominate it: 0")
    assert f"{front('dna-moga', 40).front[0, 0]:.5g}" in card.inner_text()
    expect(card.locator(".strand b")).to_have_count(30)
    expect(user.chart("first").get_by_text("worse in both")).to_be_visible()
    user.press("Clear")
    expect(user.chart("first").get_by_text("worse in both")).to_have_count(0)


def test_a_point_can_be_picked_by_keyboard_and_the_grid_shown(visit):
    user = visit("/pareto?problem=kur").loaded()
    user.seek(60)
    user.page.locator("[data-chart=second] .player-plot").press("Enter")
    expect(user.page.locator(".player-card")).to_contain_text("NSGA-II, generation 60")
    grid = user.chart("first").locator(".tracefirst-grid .js-line")
    expect(grid).to_have_count(0)
    user.view("Archive grid")
    expect(grid).to_have_count(102)
    user.at(60)


def test_a_first_visit_has_dials_and_draws_the_picked_design(visit):
    user = visit("/pareto").loaded()
    expect(user.page.get_by_role("slider", name="Fuzziness").first).to_be_visible()
    user.seek(40)
    drawing = user.page.locator(".player-card svg").first
    middling = drawing.inner_html()
    assert max(stress for _steel, stress in user.points("first", "first-archive")) <= 1e5
    user.click_point("first", "first-archive", 99)
    expect(user.page.locator(".player-card")).to_contain_text("Cloud MOEA, generation 40")
    assert drawing.inner_html() != middling


@pytest.mark.parametrize("webgl", [True, False])
def test_three_goals_are_in_3d_or_else_parallel_and_can_be_picked(visit, webgl):
    address = "/pareto?problem=dtlz2&algorithm=cloud-moea&rival=none&generations=30"
    user = visit(address, webgl=webgl).loaded()
    user.seek(30)
    if webgl:
        eye = "plot => plot._fullLayout.scene._scene.getCamera().eye.x"
        before = user.chart("first").evaluate(eye)
        user.drag("first", (0.5, 0.5), (0.6, 0.5))
        assert user.chart("first").evaluate(eye) != pytest.approx(before)
        user.click_painted_point("first")
    else:
        assert {goal for goal, _height in user.points("first", "first-archive")} == {0, 1, 2}
        user.page.locator("[data-chart=first] .player-plot").press("Enter")
    expect(user.page.locator(".player-card")).to_contain_text("f₃ = ")
