import os
import re
import sys

import psutil
from playwright.sync_api import expect

from tests.browser.server import DNAVIZ, serving


def listens_on(server):
    connections = psutil.Process(server.pid).net_connections()
    return {one.laddr.ip for one in connections if one.status == psutil.CONN_LISTEN}


def test_without_the_flag_it_listens_on_this_computer_only(server):
    assert listens_on(server) == {"127.0.0.1"}


def test_a_classroom_invites_limits_and_keeps_visitors_apart(visit):
    command = [*DNAVIZ[:-1], "--classroom", DNAVIZ[-1]]
    with serving(command, env=os.environ | {"PYTHONIOENCODING": "utf-8"}) as room:
        assert listens_on(room) <= {"0.0.0.0", "::"}
        one = visit("/your_data", at=room, webgl=False).loaded()
        one.press("Join")
        expect(one.page.get_by_role("img", name="QR code")).to_be_visible()
        address = one.page.get_by_test_id("stCode").inner_text().strip()
        assert address.endswith(f":{room.port}")
        assert f"join at {address}\n" in (said := room.log.read_text("utf-8"))
        assert "█" in said
        one.page.keyboard.press("Escape")

        one.switch("Paste or type")
        one.page.get_by_role("textbox").fill("Secret\n1\n2\n4")
        one.page.keyboard.press("Control+Enter")
        expect(one.page.locator(".results")).to_contain_text("Secret")
        other = visit("/your_data", at=room, webgl=False).loaded()
        other.switch("Paste or type")
        expect(other.page.get_by_role("textbox")).to_have_value("")
        expect(other.page.get_by_text("Secret")).to_have_count(0)

        other.page.goto(f"{room.url}/optimize?population=500")
        expect(other.page.locator(".st-key-ignored")).to_contain_text("from 2 to 200, not 500")
        other.loaded().press("Share")
        link = other.page.get_by_label("Link to this result")
        expect(link).to_have_value(re.compile(f"^{re.escape(address)}/optimize"))


def test_on_a_crowded_server_the_player_fetches_frames_as_it_needs_them(visit):
    crowded = (
        "from dnaviz.views import run_workers; run_workers.CROWD_RUNS = 0;"
        "from dnaviz.cli import main; main()"
    )
    command = [sys.executable, "-c", crowded, *DNAVIZ[3:]]
    with serving(command, env=os.environ | {"DNAVIZ_CLASSROOM": "1"}) as room:
        one = visit("/optimize?problem=sphere&generations=300", at=room, webgl=False, autoplay=True)
        expect(one.player).to_have_attribute("data-generation", re.compile(r"^\d{2,}$"))
        one.press("Pause")
        expect(one.player).to_contain_text("Still running")
        one.page.get_by_label("Position in the run").press("End")
        expect(one.player).to_have_attribute("data-generation", "300")
        expect(one.player).to_have_attribute("data-done", "true")

        one.page.get_by_text("More settings").click()
        generations = one.page.get_by_role("spinbutton", name="Generations")
        expect(generations).to_have_value("300")
        generations.fill("5")
        one.rerun(lambda: generations.press("Enter"))
        expect(one.page.get_by_label("Position in the run")).to_have_attribute("max", "5")
        expect(generations).to_have_value("5")
