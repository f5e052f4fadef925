import io
import json
import re

from PIL import Image
from playwright.sync_api import expect

from dnaviz import Problem, solve
from tests.browser.visitor import Visitor
from tests.export.test_experiment_files import first_run
from tests.released.fixtures import FOLDER

CLIPBOARD = {"permissions": ["clipboard-read", "clipboard-write"]}


def best_value(run):
    return f"with the value {run.best_f:.6g}."


def type_in(user, label, text):
    box = user.page.get_by_role("textbox", name=label)
    box.fill(text)
    box.press("Enter")


def open_file(user, content):
    user.press("Share")
    file = {"name": "saved.json", "mimeType": "application/json", "buffer": content}
    user.page.locator(".st-key-share-menu input[type=file]").set_input_files(file)


def copied_link(user):
    user.press("Share")
    user.press("Copy link")
    expect(user.page.get_by_role("button", name="Copied")).to_be_visible()
    expect(user.page.get_by_text("opens only on this computer")).to_be_visible()
    return "/" + user.page.evaluate("navigator.clipboard.readText()").split("/", 3)[3]


def test_a_typed_formula_is_typeset_searched_and_shared(visit):
    user = visit("/optimize?generations=30", webgl=False, **CLIPBOARD).loaded()
    user.press("Rastrigin")
    user.rerun(user.page.get_by_text("Your formula").click)
    type_in(user, "f =", "x ln(x) + sinn(y)")
    expect(user.page.get_by_text("Did you mean 'sin'?")).to_be_visible()
    expect(user.page.get_by_role("textbox", name="f =")).to_have_value("x ln(x) + sinn(y)")
    type_in(user, "f =", "ln(-1 - x^2)")
    expect(user.player).to_have_count(0)
    type_in(user, "f =", "x ln(x) + y²/2")
    expect(user.loaded().page.get_by_role("textbox", name="y from, to")).to_have_value("-5, 5")
    expect(user.page.get_by_role("radio", name="Off")).to_be_checked()
    user.rerun(lambda: type_in(user, "y from, to", "1, pi"))
    expect(user.page.locator(".st-key-typeset .katex .mfrac")).to_be_visible()
    problem = Problem.from_formula("x ln(x) + y^2/2", [(-5, 5), (1, 3.141592653589793)])
    summary = best_value(solve(problem, "cm-dnaga", seed=1, generations=30))
    assert summary in user.summary

    other = visit(copied_link(user), webgl=False).loaded()
    assert summary in other.summary
    expect(other.page.locator(".st-key-ignored")).to_have_count(0)


def test_the_first_formats_link_and_file_open_and_a_broken_file_changes_nothing(visit):
    user = visit((FOLDER / "typed_formula_link.txt").read_text().strip(), webgl=False).loaded()
    assert best_value(first_run()) in user.summary
    expect(user.page.locator(".st-key-ignored")).to_have_count(0)

    user, file = visit("/dna_lab", webgl=False), (FOLDER / "typed_formula.json").read_bytes()
    open_file(user, file)
    expect(user.page.locator(".player-summary")).to_contain_text(best_value(first_run()))
    address = user.page.url
    for broken, cause in (
        (file.replace(b'"format": 1', b'"format": 9'), "Update dnaviz"),
        (b'{"format": 1, "page": "cloud_lab", "settings": {"en": -1}}', "en must be"),
    ):
        open_file(user, broken)
        expect(user.page.locator(".st-key-ignored")).to_contain_text(cause)
        expect(user.page.locator(".player-summary")).to_contain_text(best_value(first_run()))
        expect(user.page).to_have_url(address)
    user.press("Share")
    saved = json.loads(user.download("Save the experiment"))
    assert saved["settings"].items() >= json.loads(file)["settings"].items()


def test_a_link_starts_no_heavy_work(visit):
    user = visit("/optimize?dim=100&population=500&generations=20000", webgl=False)
    user.press("Share")
    expect(user.page.get_by_role("button", name="Copy link")).to_be_visible()
    expect(user.player).to_have_count(0)
    user.page.keyboard.press("Escape")
    user.press("Run (about")
    expect(user.player).to_be_visible()


def test_your_datas_file_holds_the_table_and_its_link_the_weights(visit):
    table = {"Cost": [80, 85, 76, 90], "Care": [20, 25, 30, 22]}
    settings = {"section": "grading", "weights": "[[1],[0]]"}
    file = json.dumps({"format": 1, "page": "your_data", "settings": settings, "table": table})
    user = visit("/your_data", **CLIPBOARD).loaded()
    open_file(user, file.encode())
    expect(user.page.locator("[data-chart=grading] figcaption")).to_contain_text("Ex = 82.")
    link = copied_link(user)
    assert "weights=%5B%5B1" in link and "Cost" not in link
    assert json.loads(user.download("Save the experiment"))["table"] == table


def test_charts_a_video_and_a_replay_are_saved(visit, browser, tmp_path):
    user = visit("/optimize?problem=formula&generations=5", color_scheme="dark").loaded()
    user.seek(5)
    saved = {}
    for chart, format in (("map", "PNG"), ("surface", "PNG"), ("convergence", "SVG")):
        panel = user.page.locator(f"[data-chart={chart}]")
        panel.get_by_label("Save this chart").click()
        with user.page.expect_download() as download:
            panel.get_by_role("button", name=format).click()
        saved[chart] = download.value.path().read_bytes()
    for chart in ("map", "surface"):
        picture = Image.open(io.BytesIO(saved[chart])).convert("L")
        assert picture.width > 3000
        assert (
            picture.getpixel((5, 5))
            == 255
            > picture.getpixel((picture.width // 2, picture.height // 2))
        )
    assert "Convergence · Generation 5" in saved["convergence"].decode()

    playing = """async (bytes) => {
        const video = document.createElement("video");
        video.src = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
        video.muted = true;
        await video.play();
        await new Promise((ended) => (video.onended = ended));
        return [video.videoWidth, video.currentTime];
    }"""
    width, seconds = user.page.evaluate(playing, list(user.download("Save as a video")))
    assert width == 1280 and seconds > 1

    user.press("Share")
    (tmp_path / "replay.html").write_bytes(user.download("as HTML"))
    summary, points = user.summary, user.points("map", "first-map")
    user.page.close()
    reader = Visitor(browser, (tmp_path / "replay.html").as_uri(), offline=True, autoplay=True)
    reader.loaded().at(5)
    reader.page.wait_for_timeout(400)
    assert (reader.summary, reader.points("map", "first-map")) == (summary, points)
    assert [url for url in reader.requests if not re.match("file:|data:|blob:", url)] == []
    assert reader.errors == []
    reader.context.close()
