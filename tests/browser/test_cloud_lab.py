import json
import re
from types import SimpleNamespace

import numpy as np
from playwright.sync_api import expect
from scipy.spatial import KDTree

from dnaviz import Cloud
from dnaviz.animation.backward_generator import hidden_cloud
from tests.browser.visitor import PHONE

INK = """(plot) => {
    const canvas = plot.parentElement.querySelector("canvas");
    const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const { xaxis, yaxis } = plot._fullLayout;
    const pixels = [];
    for (let i = 0; i < data.length / 4; i++) {
        if (data[4 * i + 3] > 60) pixels.push(i % width + 0.5, Math.floor(i / width) + 0.5);
    }
    const at = (x, y) => [xaxis._offset + xaxis.l2p(x), yaxis._offset + yaxis.l2p(y)];
    return JSON.stringify({ pixels, zero: at(0, 0), one: at(1, 1) });
}"""
LABEL_MARGINS = """(plot) => {
    const chart = plot.getBoundingClientRect();
    return [...plot.querySelectorAll(".textpoint text")].flatMap((label) => {
        const { left, right } = label.getBoundingClientRect();
        return [left - chart.left, chart.right - right];
    });
}"""


def assert_painted(user, *clouds_of_drops, radius=2):
    """Every drop has ink under it, and all ink is near a drop."""
    user.page.wait_for_timeout(600)
    ink = {
        name: np.array(part) for name, part in json.loads(user.chart("cloud").evaluate(INK)).items()
    }
    drops = np.vstack([np.column_stack([one.x, one.certainty]) for one in clouds_of_drops])
    places = ink["zero"] + drops * (ink["one"] - ink["zero"])
    pixels = ink["pixels"].reshape(-1, 2)
    assert KDTree(pixels).query(places[(drops[:, 0] > 0) & (drops[:, 0] < 50)])[0].max() < 1
    assert KDTree(places).query(pixels)[0].max() < radius + 1


def slider(user, name):
    return user.page.get_by_role("slider", name=name)


def test_the_drops_are_dnavizs_and_follow_a_slider_before_it_is_released(visit):
    user = visit("/cloud_lab?drops=5000&ex=20").loaded()
    assert_painted(user, Cloud(20, 4, 0.6).drops(5000, seed=1))

    box = slider(user, "Fuzziness").bounding_box()
    user.page.mouse.move(box["x"] + 0.16 * box["width"], box["y"] + box["height"] / 2)
    user.page.mouse.down()
    user.page.mouse.move(box["x"] + 0.5 * box["width"], box["y"] + box["height"] / 2, steps=4)
    expect(user.page.locator(".player-summary")).to_contain_text("Fog")
    assert_painted(user, Cloud(20, 4, 2).drops(5000, seed=1))
    assert "he=" not in user.page.url
    user.page.mouse.up()
    expect(user.page).to_have_url(re.compile(r"he=2\.0"))

    user.switch("Bands")
    share = np.mean(abs(Cloud(20, 4, 2).drops(5000, seed=1).x - 20) <= 4)
    expect(user.chart("cloud")).to_contain_text(f"Within 1 En: {share:.1%}")
    user.switch("Histogram")
    expect(user.chart("histogram")).to_be_visible()


def first(drops, count):
    return SimpleNamespace(x=drops.x[:count], certainty=drops.certainty[:count])


def test_a_dragged_line_makes_the_conditions_drops_and_leads_to_the_crossover(visit):
    cloud = Cloud(25, 4, 0.6)
    whole = first(cloud.drops(5000, seed=1), 2000)
    user = visit("/cloud_lab?section=x-condition", webgl=False).loaded()
    user.drag("cloud", (0.6, 0.5), (0.4, 0.5))
    x = float(slider(user, "Given value").input_value())
    assert 15 < x < 22
    assert_painted(user, whole, first(cloud.drops_at(x, 5000, seed=1), 400), radius=4.5)

    summary = user.page.locator(".player-summary")
    expect(summary).to_contain_text("90% of the drops on the line")
    slider(user, "Given value").fill("25")
    expect(summary).to_contain_text("nearly every drop has a certainty of about 1.")

    user.switch("Y-condition")
    slider(user, "Given certainty").fill("0.3")
    assert_painted(user, whole, first(cloud.drops_with(0.3, 5000, seed=1), 400), radius=4.5)
    user.page.get_by_text("See it at work").click()
    expect(user.page.locator("[data-card=steps] [aria-current]")).to_contain_text("Cloud crossover")


def test_one_drop_then_many_then_the_other_sections(visit):
    user = visit("/cloud_lab?section=one-drop").loaded()
    summary, drops = user.page.locator(".player-summary"), Cloud(25, 4, 0.6).drops(5000, seed=1)
    user.press("Next step")
    user.press("Next step")
    expect(summary).to_contain_text(f"x = {drops.x[0]:.2f}, μ = {drops.certainty[0]:.2f}")
    user.press("Many drops")
    expect(user.page.get_by_text(re.compile(r"Drop \d\d"))).to_be_visible()

    user.switch("From data")
    expect(summary).to_contain_text("With 5,000 drops")
    user.switch("Reveal the hidden cloud")
    expect(summary).to_contain_text(f"Ex = {hidden_cloud(1).ex:g}")
    user.switch("Guess")
    expect(summary).to_contain_text("Not yet")
    for name, value in vars(hidden_cloud(100)).items():
        slider(user, f"({name.title()})").fill(f"{value:g}")
    expect(summary).to_contain_text("A match!")

    user.switch("Clouds")
    expect(summary).to_contain_text("People agree")
    user.switch("Several words")
    slider(user, "Temperature").fill("34")
    expect(summary).to_contain_text("“hot” with a certainty of 1")
    user.switch("Two dimensions")
    expect(user.chart("hill")).to_be_visible()
    expect(user.page).to_have_url(re.compile("section=two-dimensions"))


def test_the_three_labels_stay_on_a_phones_chart_at_both_ends(visit):
    user = visit("/cloud_lab?en=8&he=3.95", viewport=PHONE).loaded()
    for key, ex in (("End", 40), ("Home", 10)):
        user.nudge("Center", key)
        labels = user.chart("cloud").locator(".textpoint text")
        expect(labels).to_have_text([f"Ex = {ex}", "En = 8", "He = 3.95"])
        user.page.wait_for_timeout(400)
        # Measured in one call, because the server's answer redraws the labels at any moment.
        margins = user.chart("cloud").evaluate(LABEL_MARGINS)
        assert len(margins) == 6
        assert min(margins) >= 0
