import os
from pathlib import Path

import pytest

from tests.browser import chromium
from tests.browser.server import serving
from tests.browser.visitor import Visitor


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One browser at a time: software WebGL takes all the cores that there are."""
    for item in items:
        if Path(__file__).parent in item.path.parents:
            item.add_marker(pytest.mark.xdist_group("browser"))


@pytest.fixture(scope="session")
def browser():
    if not chromium.find():
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up("no Chromium: install it, or set CHROMIUM to its path")
    with chromium.launched() as browser:
        yield browser


@pytest.fixture(scope="session")
def server(browser):
    with serving() as server:
        yield server


@pytest.fixture
def visit(browser, server):
    """Open an address. Every test also holds that nothing failed, and nothing left the computer."""
    visits = []
    logged = len(server.log.read_text())

    def visit(address, at=server, **options):
        visits.append((at, Visitor(browser, at.url + address, **options)))
        return visits[-1][1]

    yield visit
    for at, visitor in visits:
        visitor.context.close()
        own = (f"{at.url}/", f"ws://127.0.0.1:{at.port}/", f"blob:{at.url}/", "data:")
        assert [url for url in visitor.requests if not url.startswith(own)] == []
        assert visitor.errors == []
    assert "Traceback" not in server.log.read_text()[logged:]
