"""A short tour of the dashboard and of the static site, in Firefox and in WebKit.

`make browsers` runs it. It leaves a screenshot of each stop in build/browsers, to be looked at.
Arguments choose among firefox, webkit, dashboard, site and the stops' names.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from selenium import webdriver
from selenium.common import TimeoutException
from selenium.webdriver import Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from dnaviz.paths import HOME
from tests.browser.server import serving

PICTURES = HOME / "build" / "browsers"
PATIENCE_SECONDS = 600
"""WebKit needs some 15 seconds of a core to start Python, and a busy computer gives it little."""
FILE_SERVER = [sys.executable, "-m", "http.server", "--bind", "127.0.0.1"]

STOPS = {
    "home": "",
    "lesson": "lessons?lesson=clouds-that-search&at=3&lang=zh",
    "cloud_lab": "cloud_lab?lang=en",
    "dna_lab": "dna_lab",
    "optimize": "optimize",
    "slow_motion": "optimize?slow=3",
    "pareto": "pareto",
}
DASHBOARD_ONLY = {"sensitivity": "sensitivity", "your_data": "your_data"}

COLLECT_ERRORS = """
window.errors = [];
addEventListener("error", (event) => errors.push(event.message));
addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
"""
IS_READY = """
const player = document.querySelector(".player[data-done=true]");
const starting = document.querySelector("main[data-source]:not([data-source=python])");
const lacksControls = document.querySelector("[data-testid=stSkeleton]");
return player && !starting && !lacksControls && player.dataset.run + "";
"""
NO_REQUESTS_OF_ITS_OWN = {
    "app.normandy.enabled": False,
    "browser.region.network.url": "",
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
}


def program(name, package):
    return shutil.which(name) or sys.exit(f"{name} was not found. It comes with {package}.")


def firefox():
    options = webdriver.FirefoxOptions()
    options.binary_location = shutil.which("firefox-esr") or program("firefox", "Firefox")
    for name, value in NO_REQUESTS_OF_ITS_OWN.items():
        options.set_preference(name, value)
    driver = program("geckodriver", "conda-forge's geckodriver")
    return webdriver.Firefox(options, webdriver.FirefoxService(driver))


def webkit():
    driver = program("WebKitWebDriver", "Debian's webkit2gtk-driver")
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(max(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
    options.add_argument("--automation")
    return webdriver.WebKitGTK(options, webdriver.WebKitGTKService(driver))


@contextmanager
def dashboard():
    with serving() as server:
        yield f"{server.url}/", STOPS | DASHBOARD_ONLY


@contextmanager
def site():
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, "-m", "dnaviz", "site", f"{folder}/class"], check=True)
        with serving(FILE_SERVER, cwd=folder) as server:
            yield f"{server.url}/class/", STOPS


def visit(browser, name, address):
    """Open a page and wait for its picture. On Optimize, a dial must bring another run."""
    wait = WebDriverWait(browser, PATIENCE_SECONDS)
    browser.get(address)
    browser.execute_script(COLLECT_ERRORS)
    run = wait.until(lambda _: browser.execute_script(IS_READY))
    if name == "optimize":
        dials = browser.find_elements(By.CSS_SELECTOR, ".st-key-tuning input[type=range]")
        browser.execute_script("arguments[0].focus()", dials[1])
        webdriver.ActionChains(browser).send_keys(Keys.ARROW_RIGHT).perform()
        wait.until(lambda _: browser.execute_script(IS_READY) not in (None, False, run))
        generation = "return document.querySelector('.player').dataset.generation"
        wait.until(lambda _: int(browser.execute_script(generation)) >= 3)
    time.sleep(1)  # for the screenshot
    return browser.execute_script("return errors")


def tour(start, root, stops, label):
    """The number of stops that failed."""
    failed = 0
    with start() as browser:
        browser.set_window_size(1366, 850)
        for name in [name for name in stops if name in sys.argv] or stops:
            try:
                errors = visit(browser, name, root + stops[name])
            except TimeoutException:
                errors = ["The page did not finish.", *browser.execute_script("return errors")]
            browser.save_screenshot(PICTURES / f"{label}-{name}.png")
            print(f"{label} {browser.capabilities['browserVersion']}, {name}:", errors or "ok")
            failed += bool(errors)
    return failed


def chosen(*functions):
    return [one for one in functions if one.__name__ in sys.argv] or functions


if __name__ == "__main__":
    os.environ |= {"SE_OFFLINE": "true", "SE_AVOID_STATS": "true"}
    PICTURES.mkdir(parents=True, exist_ok=True)
    failures = 0
    for product in chosen(dashboard, site):
        with product() as (root, stops):
            for start in chosen(firefox, webkit):
                failures += tour(start, root, stops, f"{product.__name__}-{start.__name__}")
    sys.exit(f"{failures} stops failed." if failures else 0)
