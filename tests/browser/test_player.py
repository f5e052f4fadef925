import numpy as np
import pytest
from PIL import ImageColor
from playwright.sync_api import expect

from dnaviz import benchmark, solve

CAMERA = "(plot) => Object.values(plot._fullLayout.scene._scene.getCamera().eye)"
PAINTED = """(canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, i) => i % 4 === 0 && red === 234 && data[i + 1] === 106).length;
}"""
"""How many pixels have CM-DNAGA's orange."""
RANGE = "(plot) => plot._fullLayout.xaxis.range"


def test_it_plays_by_itself_pauses_steps_and_scrubs(visit):
    user = visit("/optimize?generations=400", autoplay=True).loaded()
    user.page.wait_for_function("document.querySelector('.player').dataset.generation > 3")
    user.press("Pause")
    user.page.wait_for_timeout(500)
    paused = user.generation
    user.page.wait_for_timeout(700)
    user.at(paused)
    user.press("Step forward")
    user.at(paused + 1)
    user.press("Step back")
    user.at(paused)
    user.seek(300)
    user.press("Restart")
    user.page.wait_for_function("document.querySelector('.player').dataset.generation < 100")


def test_keys_and_reduced_motion(visit):
    user = visit("/optimize?generations=5", webgl=False).loaded()
    user.page.wait_for_timeout(700)
    user.at(0)
    for key, generation in [("ArrowRight", 1), ("ArrowRight", 2), ("ArrowLeft", 1), ("Space", 5)]:
        user.page.keyboard.press(key)
        user.at(generation)


def test_the_points_on_screen_are_the_solvers(visit):
    user = visit("/optimize?seed=7&follow=false").loaded()
    run = solve(benchmark("rastrigin"), "cm-dnaga", seed=7, generations=100, detail=True)
    for generation in (3, 4, 60):
        user.seek(generation)
        points = run.records[generation].population.points
        assert user.points("map", "first-map") == points.tolist()
        drawn = user.chart("map").evaluate(
            """(plot) => [...plot.querySelectorAll(".tracefirst-map .point")].map((point) =>
                plot._fullLayout.xaxis.p2l(point.transform.baseVal[0].matrix.e))"""
        )
        assert drawn == pytest.approx(points[:, 0], abs=0.01)
        assert user.page.locator("[data-chart=surface] .player-overlay").evaluate(PAINTED) > 20


@pytest.mark.parametrize("address", ["/optimize?rival=pso", "/pareto?grid=true&rank=true"])
def test_a_chart_in_motion_shows_what_plotly_draws_at_rest(visit, address):
    user = visit(address, webgl=False).loaded()
    user.seek(1)
    moving, resting = user.page.evaluate(
        """async () => {
            const picture = () => [...document.querySelectorAll(".point, .xtick text, .ytick text")]
                .filter((node) => node.closest(".scatterlayer, .xtick, .ytick"))
                .filter((node) => node.getAttribute("display") !== "none")
                .map((node) => {
                    const { e, f } = node.transform.baseVal[0].matrix;
                    const { x, y } = node.getBoundingClientRect();
                    const place = node.tagName === "text" ? [x, y].map(Math.round) : [e, f];
                    return [...place, node.style.fill, node.textContent];
                })
                .filter(([x, y]) => x >= 0 && y >= 0 && x < 1000 && y < 1000);
            const scrubber = document.querySelector(".player input");
            for (let frame = 2; frame <= 30; frame++) {
                scrubber.value = frame;
                scrubber.dispatchEvent(new Event("input"));
                for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
            }
            const moving = picture();
            await new Promise((resolve) => setTimeout(resolve, 1500));
            return [moving, picture()];
        }"""
    )
    assert len(resting) > 200
    assert moving == resting


def test_the_camera_and_a_zoom_stay_through_play_and_a_new_run(visit):
    user = visit("/optimize?generations=20&follow=false").loaded()
    user.at(0)
    surface, flat = user.chart("surface"), user.chart("map")
    start = surface.evaluate(CAMERA)
    user.drag("surface", (0.5, 0.5), (0.8, 0.4))
    user.drag("map", (0.3, 0.2), (0.7, 0.6))
    user.page.wait_for_timeout(700)
    camera, zoom = surface.evaluate(CAMERA), flat.evaluate(RANGE)
    assert camera != pytest.approx(start, abs=0.1)
    assert zoom[1] - zoom[0] < 7

    user.press("Play")
    user.at(20)
    user.rerun(lambda: user.nudge("Spread"))
    user.seek(5)
    assert surface.evaluate(CAMERA) == pytest.approx(camera, abs=1e-3)
    assert flat.evaluate(RANGE) == zoom
    flat.dblclick()
    user.page.wait_for_timeout(700)
    assert flat.evaluate(RANGE) == [-5.12, 5.12]


def test_a_long_run_plays_before_it_ends_and_its_curve_is_whole(visit):
    user = visit("/optimize?generations=10000", autoplay=True, webgl=False)
    button = user.page.get_by_role("button", name="Run (about")
    expect(button.or_(user.player)).to_be_visible()
    if button.count():  # a link's run waits for it, unless this computer is fast
        button.click()
    user.page.wait_for_function(
        """() => {
            const state = document.querySelector(".player")?.dataset;
            return state?.generation > 0 && state.done === "false";
        }"""
    )
    user.press("Stop computing")
    user.press("Pause")
    user.press("Go on computing")
    expect(user.player).to_have_attribute("data-done", "true", timeout=150_000)
    user.page.get_by_label("Position in the run").press("End")
    user.at(10_000)
    assert len(user.points("convergence", "curve0")) == 10_001


def test_playing_asks_nothing_of_the_server(visit):
    user = visit("/optimize?generations=20", webgl=False).loaded()
    user.page.wait_for_timeout(1000)
    user.page.evaluate(
        """() => {
            const send = WebSocket.prototype.send;
            window.sent = 0;
            WebSocket.prototype.send = function (data) { window.sent++; send.call(this, data); };
        }"""
    )
    user.press("Play")
    user.at(20)
    assert user.page.evaluate("sent") == 0
    user.rerun(lambda: user.nudge("Center"))
    assert user.page.evaluate("sent") > 0


def test_without_webgl_the_map_takes_the_surfaces_place(visit):
    user = visit("/optimize", webgl=False).loaded()
    user.at(0)
    expect(user.chart("surface")).to_have_count(0)
    assert user.chart("map").bounding_box()["height"] > 400


def test_the_charts_follow_the_theme(visit):
    ink = "(plot) => plot._fullLayout.font.color"
    colors = []
    for scheme in ("light", "dark"):
        user = visit("/optimize", webgl=False, color_scheme=scheme).loaded()
        user.at(0)
        colors.append(np.mean(ImageColor.getrgb(user.chart("map").evaluate(ink))))
    assert colors[0] < 80 < 200 < colors[1]
