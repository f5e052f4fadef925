import io
import re

import numpy as np
from playwright.sync_api import expect
from scipy import signal


def test_a_paper_opens_on_stored_results_and_is_rerun(visit):
    user = visit("/papers?section=tables", webgl=False)
    status = user.page.locator(".st-key-status")
    expect(status).to_contain_text("Stored results of “dnaviz reproduce cm-dnaga”, version")
    expect(user.page.locator(".printed mark")).to_have_count(5)
    expect(user.page.locator(".printed a").first).to_have_attribute(
        "href", re.compile(r"optimize\?problem=sphere&bounds=-2%2C\+2&algorithm=binary-ga")
    )
    user.switch("More settings")
    for name, value in (("Generations", "3"), ("Runs of each", "1")):
        user.page.get_by_role("spinbutton", name=name).fill(value)
        user.page.keyboard.press("Enter")
    expect(user.page.get_by_text("One run of up to 3 generations")).to_be_visible()
    user.switch("Claims")
    expect(user.page.locator(".claims")).to_contain_text("Of 12 starts")
    expect(status).not_to_contain_text("Stored")


def test_a_filter_evolves_is_heard_and_is_downloaded(visit):
    user = visit("/filter_design?generations=40&starts=2&kind=lowpass").loaded()
    user.seek(40)
    sos = np.loadtxt(io.BytesIO(user.download("Sections")), delimiter=",")
    x, y = np.array(user.points("gain", "gain")).T
    np.testing.assert_allclose(y, abs(signal.sosfreqz(sos, np.pi * x)[1]), atol=1e-5)
    user.page.wait_for_function("() => document.querySelectorAll('audio')[1].duration === 2.4")
    user.page.get_by_role("spinbutton", name="Pass up to").fill("0.7")
    user.page.keyboard.press("Enter")
    expect(user.page.get_by_text("“Stop from” (0.5) must lie at least 0.01 above")).to_be_visible()
