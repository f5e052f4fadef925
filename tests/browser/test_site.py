"""The static site, as `dnaviz site` writes it, from a plain file server and under a sub-path."""

import re
from types import SimpleNamespace

import numpy as np
import pytest
from click.testing import CliRunner
from playwright.sync_api import expect

from dnaviz.cli import main
from dnaviz.site import packages
from tests.browser.file_server import serving_files, size_of
from tests.browser.test_accessibility import AUDIT, AXE
from tests.browser.visitor import Visitor

pytestmark = pytest.mark.slow

PATH = "my class/public"
OPEN = """(address) => {
    history.pushState(null, "", address);
    dispatchEvent(new PopStateEvent("popstate"));
}"""


@pytest.fixture(scope="module")
def www(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("www")
    result = CliRunner().invoke(main, ["site", str(folder / PATH)])
    assert result.exit_code == 0, result.output
    return folder


def check_manners(user, host):
    own = (f"{host.url}/{PATH.replace(' ', '%20')}/", f"blob:{host.url}/", "data:")
    assert [url for url in user.requests if not url.startswith(own)] == []
    assert [path for path in host.served if not path.exists()] == []
    assert user.errors == []


def settled(user):
    """Wait until Python has answered all that it was asked."""
    expect(user.page.locator("main[data-source=python][aria-busy=false]")).to_be_attached(
        timeout=180_000
    )
    return user


@pytest.fixture(scope="module")
def arrival(browser, www):
    """One visitor for all the tests, since Python takes long to start. This is how it began."""
    with serving_files(www) as host:
        host.gives_python.clear()
        user = Visitor(browser, f"{host.url}/{PATH}/optimize?lang=en", webgl=False).loaded()
        user.seek(7)
        seen = SimpleNamespace(user=user, host=host, bytes=host.bytes_served)
        seen.notice = user.page.get_by_role("complementary").inner_text()
        user.nudge("Spread (En)")
        host.gives_python.set()
        expect(user.page).to_have_url(re.compile("cm-dnaga.en=1.5"), timeout=180_000)
        yield seen
        user.context.close()


@pytest.fixture
def site(arrival):
    """Open an address in the site that is running. The player may still show the run before."""

    def open(address):
        arrival.user.page.evaluate(OPEN, address)
        return settled(arrival.user)

    yield open
    check_manners(arrival.user, arrival.host)


def test_the_first_picture_plays_before_python_and_within_its_size(arrival):
    assert "Loading Python" in arrival.notice
    assert 1e6 < arrival.bytes <= 2.5e6
    expect(arrival.user.page.get_by_role("complementary")).to_have_count(0)


def test_the_whole_is_within_its_size_and_carries_the_licenses(www):
    assert size_of(www) <= 20e6
    licenses = (www / PATH / "licenses.txt").read_text("utf-8")
    for one in set(packages.ALL) - {packages.LICENSE_TEXTS}:
        assert f"\n{one.name} {one.version}" in licenses
    for words in ("Mozilla Public License", "PYTHON SOFTWARE FOUNDATION", "NumPy Developers"):
        assert words in licenses


def test_the_large_files_are_kept_for_the_next_visit(arrival, www):
    script = """async (path) => {
        const main = document.querySelector("script[type=module]").src;
        const { download } = await import(new URL("download.js", main));
        return (await download(document.baseURI, path)).length;
    }"""
    (wasm,) = www.rglob("wasm.bin")
    arrival.user.context.new_cdp_session(arrival.user.page).send("Network.clearBrowserCache")
    assert arrival.user.page.evaluate(script, f"{wasm.parent.name}/{wasm.name}") > 5e6
    assert arrival.host.served.count(wasm) == 1


@pytest.mark.parametrize(
    ("link", "chart"),
    [
        ("optimize?problem=ackley&rival=adaptive-cloud&seed=5&cm-dnaga.en=3&generations=12", "map"),
        ("pareto?problem=kur&algorithm=cloud-moea&rival=dna-moga&generations=12", "first"),
    ],
)
def test_a_link_gives_the_same_run_as_in_the_dashboard(site, visit, link, chart):
    def last_points(user):
        expect(user.page.get_by_label("Position in the run")).to_have_attribute("max", "12")
        user.seek(12)
        script = "(plot) => plot.data.flatMap(({ x, y }) => [...(x ?? []), ...(y ?? [])])"
        return np.array(user.chart(chart).evaluate(script), float)

    link += f"&present=true&charts={chart}"  # one chart is quicker to draw
    on_site, in_dashboard = site(link), visit(f"/{link}", webgl=False).loaded()
    expect(on_site.page.locator(".player-summary")).to_have_text(in_dashboard.summary)
    expected = last_points(in_dashboard)
    assert np.isfinite(expected).sum() > 200
    np.testing.assert_allclose(last_points(on_site), expected, rtol=1e-6)


def test_a_dial_acts_while_it_is_dragged_and_the_newest_value_wins(site):
    user = site("optimize/?generations=3&present=true&charts=convergence").loaded()
    page, dial = user.page, user.page.get_by_role("slider", name="Center (Ex)")
    box = dial.bounding_box()
    middle = box["y"] + box["height"] / 2
    page.evaluate("""() => {
        window.steps = 0;
        history.pushState = new Proxy(history.pushState, {
            apply: (push, ...rest) => { steps += 1; return Reflect.apply(push, ...rest); },
        });
    }""")
    page.mouse.move(box["x"] + 5, middle)
    page.mouse.down()
    user.rerun(lambda: page.mouse.move(box["x"] + box["width"] / 2, middle))
    expect(page).to_have_url(re.compile(r"cm-dnaga\.ex=0\.[45]"))
    page.mouse.move(box["x"] + box["width"], middle, steps=10)
    page.mouse.up()
    expect(page).to_have_url(re.compile(r"cm-dnaga\.ex=1\.0"))
    settled(user)
    expect(dial).to_have_value("1")
    assert page.evaluate("steps") == 1
    page.go_back()
    expect(dial).to_have_value("0")


def test_the_picker_side_by_side_and_slow_motion(site):
    user = site("optimize/?problem=bird&algorithm=cm-dnaga&generations=3&population=10").loaded()
    user.rerun(lambda: user.choose("Bird", "Beale"))
    expect(user.page.get_by_test_id("stPopoverBody").filter(visible=True)).to_have_count(0)
    user.press("Slow motion")
    expect(user.chart("step")).to_be_visible()
    user.press("Back to the run")
    user.page.get_by_role("group", name="Side by side").get_by_text("Spread (En)").click()
    expect(user.page.get_by_text("Successes from")).to_be_visible()
    assert "problem=beale" in user.page.url


def test_a_typed_formula_is_applied_by_enter_and_typeset(site):
    user = site("optimize/?problem=formula&generations=1&population=10")
    user.page.get_by_label("f =").fill("sqrt(x^2 + y^2)")
    user.page.keyboard.press("Enter")
    expect(user.page.locator(".st-key-typeset .katex .sqrt")).to_be_visible()


def test_a_lesson_is_answered_and_goes_on_in_chinese(site):
    user = site("lessons/")
    page = user.page
    page.get_by_role("link", name="Ex, En and He").click()
    page.get_by_role("radio").first.check()
    expect(page.get_by_text("Now try.")).to_be_visible()
    page.evaluate(AXE.read_text("utf-8"))
    assert page.evaluate(AUDIT) == []
    user.press("中文")
    user.press("下一步")
    expect(page).to_have_url(re.compile("at=2"))
    user.press("English")
    expect(page.get_by_role("button", name="Next")).to_be_visible()


def test_a_browser_without_webassembly_gets_the_stored_frames_and_a_sentence(browser, www):
    with serving_files(www) as host, browser.new_context(locale="zh-CN") as context:
        context.add_init_script("delete window.WebAssembly")
        user = Visitor(browser, f"{host.url}/{PATH}/", webgl=False, autoplay=True, context=context)
        user.page.wait_for_function("document.querySelector('.player')?.dataset.generation > 0")
        expect(user.page.get_by_role("alert")).to_contain_text("这个浏览器不能运行 Python")
        user.page.locator("main a[href='sensitivity/']").click()
        expect(user.page.get_by_text("localhost:8501/sensitivity")).to_be_visible()
        assert host.bytes_served <= 2.5e6
        user.page.evaluate(OPEN, "lessons/?lesson=three-numbers&at=2")
        expect(user.page.get_by_role("alert")).to_contain_text("最接近的示例")
        expect(user.page.get_by_role("alert")).to_contain_text("课程只能看第一步")
        expect(user.page.get_by_role("button", name="下一步")).to_be_disabled()
        check_manners(user, host)
