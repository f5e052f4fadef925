import json
import re
import sys

from playwright.sync_api import expect

from dnaviz.lessons.lesson import read_lessons
from tests.browser.server import serving
from tests.browser.visitor import PHONE

SERVE_OWN_LESSONS = """
import pathlib, sys
from dnaviz.cli import main
from dnaviz.lessons.lesson import read_lessons
read_lessons.__defaults__ = (pathlib.Path(sys.argv[1]),)
main(sys.argv[2:])
"""
REFUSE_STORAGE = """
Object.defineProperty(window, "localStorage", {
  get() { throw new DOMException("Access is denied", "SecurityError"); },
});
"""
LOOKS_LIKE_MARKDOWN = [
    "2*x*y",
    "x**2 + y**2",
    "1. a_1 + b_1 or _c_",
    "# $5 or $6, ~a~ `b` <i> &lt; \\(",
    "> a -> b <= c -- d",
    ":red[1]:100: :smile: :material/school:",
]


def test_predict_try_and_be_told_then_the_check_and_the_full_page(visit):
    user = visit("/lessons", webgl=False)
    user.page.get_by_role("link", name="Ex, En and He").click()
    expect(user.page).to_have_url(re.compile(r"\?lesson=three-numbers$"))
    user.loaded().press("expectation")
    expect(user.page.locator(".meaning:popover-open")).to_contain_text("The center of a cloud")
    user.page.keyboard.press("Escape")
    user.switch("Make it wider")
    expect(user.page.locator(".task")).to_contain_text("Drag Ex to 35")
    expect(user.page.locator(".wrong")).to_have_count(0)
    expect(user.page.get_by_role("slider")).to_have_count(1)
    user.page.get_by_role("slider", name="Center").fill("35")
    expect(user.page.locator(".player-summary")).to_contain_text("“about 35”")
    expect(user.page.locator(".wrong")).to_contain_text("Slide it to the right")

    user.press("Next")
    expect(user.page).to_have_url(re.compile(r"\?lesson=three-numbers&at=2$"))
    expect(user.page.get_by_role("slider", name="Spread")).to_have_value("3")
    expect(user.page.locator(".player-summary")).to_contain_text("“about 25”")
    user.press("Equation")
    expect(user.page.locator(".katex").first).to_be_visible()
    user.page.keyboard.press("Escape")
    user.page.go_back()
    expect(user.page.get_by_role("slider", name="Center")).to_have_value("35")

    user.page.get_by_role("button", name="4", exact=True).first.click()
    user.page.get_by_role("slider", name="Fuzziness").fill("1.5")
    expect(user.page).to_have_url(re.compile("he=1.5"))
    user.press("Next")
    user.switch("Its members agree less on the spread")
    expect(user.page.locator(".right")).to_be_visible()
    user.page.get_by_role("link", name="Open the full page").click()
    expect(user.page.get_by_role("slider", name="Spread")).to_have_value("3")
    expect(user.page.get_by_role("slider", name="Fuzziness")).to_have_value("1.5")


def test_on_a_phone_the_next_step_and_the_quiz_begin_at_their_top(visit):
    short = PHONE | {"height": 400}
    user = visit("/lessons?lesson=three-numbers&at=4", viewport=short, webgl=False).loaded()
    expect(user.page.locator("body")).to_have_attribute("data-step", "three-numbers/4")
    button = user.page.get_by_role("button", name="Next")
    button.scroll_into_view_if_needed()
    expect(user.page.get_by_role("heading", level=1)).not_to_be_in_viewport()
    button.click()
    expect(user.page.get_by_role("heading", name="Quiz")).to_be_in_viewport()
    expect(user.page.get_by_role("radiogroup").first).to_be_in_viewport()


def test_answers_survive_a_reload_until_the_learner_starts_again(visit):
    user = visit("/lessons?lesson=numbers-as-dna&at=check", webgl=False)
    page, marks = user.page, user.page.locator(".lesson-progress")
    user.switch("Only if the letter is near the end")
    page.wait_for_function("localStorage.length && localStorage['dnaviz-answers']")
    page.reload()
    expect(page.get_by_role("radio", name="Only if the letter")).to_be_checked()
    expect(page.locator(".right")).to_have_count(1)
    page.goto(page.url.partition("?")[0])
    expect(marks).to_have_text("1 of 5 answered")

    finished = dict.fromkeys([*read_lessons()[0]["vague-words"].questions, "removed/0"], 0)
    page.evaluate("all => localStorage.setItem('dnaviz-answers', all)", json.dumps(finished))
    page.reload()
    expect(marks).to_have_text("✓ Finished")
    user.press("Start again")
    user.press("Delete all my answers")
    expect(marks).to_have_count(0)
    page.wait_for_function("!localStorage['dnaviz-answers']")


def test_answers_last_for_the_visit_where_storage_is_refused(visit):
    user = visit("/lessons?lesson=numbers-as-dna&at=check", webgl=False)
    user.page.add_init_script(REFUSE_STORAGE)
    user.page.reload()
    user.switch("Only if the letter is near the end")
    expect(user.page.locator(".right")).to_be_visible()
    user.page.get_by_role("link", name="Numbers as DNA").click()
    expect(user.page.locator(".lesson-progress")).to_have_text("1 of 5 answered")


def test_the_glossary_leads_to_a_lesson(visit):
    user = visit("/glossary", webgl=False)
    expect(user.page.get_by_role("term").first).to_have_text("Certainty (μ)")
    user.page.get_by_role("link", name="Searching by evolution").click()
    assert "froze before reaching the bottom" in user.loaded().summary


def test_large_type_lasts_into_the_next_lesson(visit):
    user = visit("/lessons?lesson=three-numbers&at=4", webgl=False).loaded()
    user.press("Present")
    expect(user.page.get_by_role("button", name="End the presentation")).to_be_visible()
    user.press("Next")
    user.page.get_by_role("link", name="Next lesson").click()
    expect(user.page.get_by_role("link", name="From data back to a cloud")).to_be_visible()
    expect(user.page).to_have_url(re.compile(r"\?lesson=[\w-]+&present=true$"))


def test_a_teachers_formulas_are_not_read_as_markdown(visit, tmp_path):
    question = f"""
        question = "Is 2*a*b **even**?"
        answers = {json.dumps(LOOKS_LIKE_MARKDOWN)}
        right = 2
        why = "As a**2 + b**2."
    """
    step = 'title = "3*u*v"\ntext = ""\ntry = ""\npicture = "cloud_lab"'
    lesson = f'title = "4*p*q"\nsummary = ""\n[[step]]\n{step}{question}[[check]]{question}'
    (tmp_path / "own.toml").write_text(lesson, "utf-8")
    command = [sys.executable, "-c", SERVE_OWN_LESSONS, str(tmp_path), "--no-browser", "--port"]
    with serving(command) as server:
        user = visit("/lessons", at=server, webgl=False)
        user.page.get_by_role("link", name="4*p*q").click()
        expect(user.page.get_by_role("heading", name="3*u*v")).to_be_visible()
        expect(user.page.get_by_test_id("stWidgetLabel")).to_have_text("Is 2*a*b even?")
        shown = user.page.get_by_role("radiogroup").locator("label").all_inner_texts()
        assert [
            text.replace("\N{WORD JOINER}", "").strip() for text in shown
        ] == LOOKS_LIKE_MARKDOWN
        user.switch("2*x*y")
        user.press("Tell me why")
        expect(user.page.locator(".wrong")).to_have_text(
            "✗ The right answer is “x**2 + y**2”. As a**2 + b**2."
        )
