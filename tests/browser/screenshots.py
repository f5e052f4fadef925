"""Take the pictures of the gallery and the README from the real dashboard."""

import io
import sys
from urllib.parse import urlencode

from PIL import Image

from dnaviz.lessons.demonstrations import demonstrations
from dnaviz.paths import HOME
from tests.browser import chromium
from tests.browser.server import serving
from tests.browser.visitor import Visitor

MOMENTS = {"trapped": 2, "fog": 30, "race": 8}
"""The generation of a demonstration's picture, if not the last."""
BARE = """
*, *::before { background: none !important; border-color: transparent !important }
.js-plotly-plot :is(text, .legend, .gridlayer) { display: none }
.design svg text, .design > div, .player-summary { display: none }
.design :is(.ink, .cart) { fill: #8792a2 !important }
.design svg { flex: none !important; width: 24rem !important; height: 20rem !important }
.cart-trial { --cart-lean: 0.15 !important; --cart-force: 6 !important }
.cart-lane { transform: translate(270px, 215px) scale(2) }
.cart-lane ~ .cart-lane { display: none }
.player-panel { height: 25rem !important }
"""


def shot(user, **options):
    return Image.open(io.BytesIO(user.page.screenshot(**options)))


def gallery_pictures(browser, url):
    """Without words or a background, so that they suit every language and both themes."""
    for demo in demonstrations():
        scene = demo.scene
        first = next((id for id in scene.charts if id not in ("surface", "card")), "")
        query = urlencode({**scene.settings, "present": "true", "charts": first})
        screen = {"viewport": {"width": 520, "height": 700}, "device_scale_factor": 1.25}
        user = Visitor(browser, f"{url}/{scene.page}?{query}", **screen)
        user.loaded()
        if scene.page != "cloud_lab":
            last = user.page.get_by_label("Position in the run").get_attribute("max")
            user.page.get_by_label("Position in the run").fill(str(MOMENTS.get(demo.id, last)))
        user.page.add_style_tag(content=BARE)
        user.page.wait_for_timeout(1500)
        area = user.page.locator(
            ".design svg" if first == "design" else ".nsewdrag"
        ).first.bounding_box()
        picture = shot(user, clip=area, omit_background=True)
        picture.thumbnail((520, 520), Image.Resampling.LANCZOS)
        picture.save(demo.picture, quality=70)
        user.context.close()


def readme_picture(browser, url):
    user = Visitor(browser, f"{url}/optimize?problem=bird&rival=pso&generations=40").loaded()
    frames = []
    for generation in range(25):
        user.seek(generation)
        user.page.evaluate("document.activeElement.blur()")
        frames.append(shot(user).convert("RGB").resize((1024, 576), Image.Resampling.LANCZOS))
    durations = [900, *[220] * (len(frames) - 2), 1800]
    path = HOME / "docs" / "optimize.webp"
    frames[0].save(path, save_all=True, append_images=frames[1:], duration=durations, quality=70)


if __name__ == "__main__":
    with chromium.launched() as launched, serving() as server:
        for part in sys.argv[1:] or ("gallery_pictures", "readme_picture"):
            globals()[part](launched, server.url)
