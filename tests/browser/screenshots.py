"""Take the README's picture from the real dashboard."""

from dnaviz.home import HOME
from tests.browser import chromium
from tests.browser.server import serving
from tests.browser.visitor import Visitor

if __name__ == "__main__":
    with chromium.launched() as browser, serving() as server:
        user = Visitor(browser, f"{server.url}/optimize?problem=bird&rival=pso&generations=40")
        user.loaded().seek(14)
        user.page.evaluate("document.activeElement.blur()")
        user.page.screenshot(path=HOME / "docs" / "optimize.png")
