from io import BytesIO

import openpyxl
from playwright.sync_api import expect

NAME = "=<b>**x**</b>"


def upload(user, book):
    book.save(file := BytesIO())
    given = {"name": "mine.xlsx", "mimeType": "application/zip", "buffer": file.getvalue()}
    user.page.locator("input[type=file]").first.set_input_files(given)


def test_the_template_is_filled_in_uploaded_weighted_and_downloaded(visit):
    user = visit("/your_data?data=measured", webgl=False).loaded()
    expect(user.page.get_by_text("Made-up data")).to_be_visible()
    user.switch("Upload")
    book = openpyxl.load_workbook(BytesIO(user.download("Template workbook")))
    book["Values"]["A5"].value, book["Values"]["A5"].data_type = NAME, "s"
    book["Values"]["H1"], book["Values"]["H2"], book["Values"]["H3"] = "Salt", 3, 4
    upload(user, book)
    expect(user.page.get_by_text("The thresholds lack “Salt”")).to_be_visible()
    user.select("How to go on", "grade by the other indicators")

    grade = user.page.locator(".sheet tr", has_text=NAME).locator("td").nth(1)
    expect(grade).to_have_text("Poor")
    firm = user.page.locator(".sheet td:nth-child(3)")
    expect(firm).to_have_text(["yes", "yes", "yes", "no", "yes", "yes"])
    expect(user.chart("certainties")).to_contain_text(NAME)
    user.select("Weights", "AHP")
    expect(grade).to_have_text("Fair")
    user.nudge("Water : Banks")
    expect(grade).to_have_text("Poor")

    steps = openpyxl.load_workbook(BytesIO(user.download("Workbook of every step")))
    assert (steps["Results"]["A5"].value, steps["Results"]["A5"].data_type) == (NAME, "s")
    assert steps["AHP"]["C2"].value == 1
    assert b"\nSpring,Excellent,0." in user.download("Table: CSV")
    user.switch("Groups")
    expect(user.page.locator("[data-chart=group1]")).to_contain_text("Water: Excellent")
    expect(user.page.locator(".player-summary")).to_contain_text("“Excellent”. This result is firm")
    expect(user.page.get_by_text("survives 100 of 100 trials")).to_be_visible()
    user.switch("One object")
    expect(user.page.locator("[data-chart=indicator1]")).to_contain_text("Value 8.9")
