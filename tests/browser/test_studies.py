import re

from playwright.sync_api import expect

from dnaviz import benchmark, solve


def status(user):
    return user.page.locator(".st-key-status")


def test_the_overview_leads_to_one_parameter_its_report_and_side_by_side(visit, tmp_path):
    user = visit("/sensitivity", webgl=False)
    expect(status(user)).to_contain_text("matters most")
    sentence = user.page.locator("[data-chart=overview-he] figcaption span")
    expect(sentence).to_contain_text("Best: anything from 0.01 to")
    advice = sentence.inner_text()
    user.click_point("overview-he", "typical", 5)
    expect(status(user)).to_have_text(advice)
    expect(user.chart("endings")).to_contain_text("Scattered")

    (tmp_path / "report.html").write_bytes(user.download("Report"))
    report = user.context.new_page()
    report.route("http*://**", lambda route: route.abort())
    report.goto((tmp_path / "report.html").as_uri())
    expect(report.locator(".verdict")).to_have_text(advice)
    expect(report.locator("#sweep .scatterlayer .point")).to_have_count(11 * 21 + 11)
    report.close()

    user.switch("Watch three values side by side")
    expect(user.page).to_have_url(re.compile(r"/optimize\?.*side=he"))
    expect(user.page.locator(".successes tr")).to_have_count(3)


def test_the_map_fills_in_and_a_cell_plays_its_run(visit):
    user = visit("/sensitivity?section=two", webgl=False)
    expect(status(user)).to_contain_text("cannot be told from the best")
    expect(user.chart("heat").locator(".tracecells .textpoint")).to_have_count(49)
    user.page.wait_for_timeout(500)
    user.click_point("heat", "cells", 2 * 7 + 4)
    expect(user.page).to_have_url(re.compile(r"/optimize\?.*cm-dnaga.en=0.3&cm-dnaga.he=1.0"))
    settings = {"evaluations": 2500, "en": 0.3, "he": 1}
    runs = [solve(benchmark("rastrigin"), "cm-dnaga", seed=s, **settings) for s in range(1, 8)]
    typical = sorted(runs, key=lambda run: run.best_f)[3]
    reached = typical.history[typical.history["best"] <= 1e-5].iloc[0]
    when = f"at generation {reached['generation']:.0f} ({reached['evaluations']:,.0f} evaluations)"
    expect(user.page.locator(".player-summary")).to_contain_text(when)
    user.page.go_back()
    expect(status(user)).to_contain_text("cannot be told from the best")


def test_a_long_comparison_waits_for_its_button_and_a_stop_keeps_its_runs(visit):
    user = visit("/compare?algorithms=de,random&problems=sphere&runs=5000&section=table")
    expect(status(user)).to_contain_text("These settings take 10,000 runs.")
    user.press("Run (about")
    expect(user.page.locator(".sheet")).to_contain_text("Random search")
    user.page.reload()  # the study goes on
    status(user).get_by_role("button", name="Stop").click()  # Streamlit has a Stop of its own
    expect(status(user)).to_contain_text(re.compile(r"So far, [\d,]+ of 10,000 runs"))
    user.page.reload()  # its runs come from the cache
    expect(status(user)).to_contain_text(re.compile(r"So far, [\d,]+ of 10,000 runs"))
    runs = user.page.get_by_role("spinbutton", name="Runs of each")
    runs.fill("12")
    runs.press("Enter")
    expect(status(user)).to_have_text(
        "Differential evolution is clearly the best here, over 12 starts."
    )
    assert rb"Sphere & Random search & $12$" in user.download("Table: LaTeX")
    user.switch("More settings")
    user.switch("Repeat off center")
    user.switch("Pairwise tests")
    expect(user.page.get_by_text("optimum moved. Differential evolution")).to_be_visible()
    assert "Problem,First,Second,Wins" in user.download("Table: CSV").decode()
