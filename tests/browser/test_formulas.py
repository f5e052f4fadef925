from playwright.sync_api import expect


def test_a_pasted_exercise_sets_its_goal_and_bounds(visit):
    user = visit("/optimize?problem=formula&algorithm=adaptive-cloud").loaded()
    box = user.page.get_by_role("textbox", name="f =")

    def paste(text):
        box.fill(text)
        box.press("Enter")

    user.rerun(lambda: paste("max f(x) = x sin(10πx) + 2, x ∈ [−1, 2]"))
    expect(user.page.get_by_role("textbox", name="from, to")).to_have_value("-1, 2")
    assert "3.85" in user.summary

    user.rerun(lambda: paste("def f(p):\n    a = p[1]  # the second\n    return a**2"))
    expect(user.page.get_by_text("never uses x1")).to_be_visible()


def test_typed_constraints_are_used_and_a_mistake_in_them_stays(visit):
    link = "/optimize?problem=formula&f=x^2%2By^2&constraints=x>=1&algorithm=adaptive-cloud"
    user = visit(link).loaded()
    user.rerun(lambda: user.nudge("Fuzziness"))
    user.page.get_by_role("button", name="Constraints").click()
    box = user.page.get_by_role("textbox", name="Subject to")
    expect(box).to_have_value("x>=1")

    def type_in(text):
        box.fill(text)
        box.press("Enter")

    user.rerun(lambda: type_in("x + y >= 3.4; x integer"))
    assert "5.96" in user.summary
    assert "“x + y ≥ 3.4”" in user.summary
    type_in("x + w >= 1")
    expect(user.page.get_by_text("In the constraints: At character 5").first).to_be_visible()
    expect(box).to_have_value("x + w >= 1")
