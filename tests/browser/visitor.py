"""One person at the dashboard, in the words that the tests use."""

from playwright.sync_api import expect

LAPTOP = {"width": 1366, "height": 768}
PHONE = {"width": 390, "height": 844}
NO_WEBGL = """
const original = HTMLCanvasElement.prototype.getContext;
HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
  return kind.includes("webgl") ? null : original.call(this, kind, ...rest);
};
"""

expect.set_options(timeout=40_000)


class Visitor:
    def __init__(
        self,
        browser,
        url,
        *,
        webgl=True,
        autoplay=False,
        viewport=LAPTOP,
        color_scheme="light",
        context=None,
        **options,
    ):
        """`options` are for a new context. Or give a `context` that has cached the scripts."""
        self.context = context or browser.new_context(**options)
        self.page = self.context.new_page()
        self.page.set_viewport_size(viewport)
        motion = "no-preference" if autoplay else "reduce"
        self.page.emulate_media(reduced_motion=motion, color_scheme=color_scheme)
        self.page.set_default_timeout(60_000)
        self.errors, self.requests = [], []
        self.page.on("pageerror", lambda error: self.errors.append(error.stack))
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("websocket", lambda socket: self.requests.append(socket.url))
        if not webgl:
            self.page.add_init_script(NO_WEBGL)
        self.player = self.page.locator(".player")
        self.page.goto(url)

    def loaded(self):
        expect(self.player).to_have_attribute("data-done", "true")
        return self

    @property
    def generation(self):
        return int(self.player.get_attribute("data-generation"))

    @property
    def summary(self):
        return self.page.locator(".player-summary").inner_text()

    def at(self, generation):
        """Wait until every chart shows this generation."""
        self.page.wait_for_function(
            """(wanted) => {
                const all = [...document.querySelectorAll(".player, .player [data-chart]")];
                return all.length > 1 && all.every((one) => one.dataset.generation == wanted);
            }""",
            arg=generation,
        )

    def step_to(self, frame):
        """In slow motion, where a frame is a step."""
        self.page.get_by_label("Position in the run").fill(str(frame))
        expect(self.page.locator("[data-chart=step]")).to_have_attribute("data-frame", str(frame))
        self.page.wait_for_timeout(400)

    def seek(self, generation):
        self.page.get_by_label("Position in the run").fill(str(generation))
        self.at(generation)
        self.page.wait_for_timeout(400)  # the charts come to rest

    def go(self, group, title):
        """To another page, by the navigation."""
        self.page.get_by_test_id("stTopNavSection").get_by_text(group, exact=True).first.click()
        self.page.get_by_role("menuitem", name=title).click()

    def click_point(self, id, uid, index):
        """With the mouse, on the place where a trace has that point."""
        script = """(plot, [uid, i]) => {
            const { x, y } = plot.data.find((trace) => trace.uid === uid);
            const { xaxis, yaxis } = plot._fullLayout;
            return { x: xaxis._offset + xaxis.l2p(x[i]), y: yaxis._offset + yaxis.l2p(y[i]) };
        }"""
        place = self.chart(id).evaluate(script, [uid, index])
        self.chart(id).hover(position=place, force=True)
        self.page.wait_for_timeout(200)
        self.chart(id).click(position=place, force=True, delay=50)

    def click_painted_point(self, id):
        """In a 3D chart, on a colored point, wherever the camera has put it."""
        script = """(canvas) => {
            const { width, height } = canvas;
            const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
            const isColored = (i) => data[i + 3] === 255 && Math.abs(data[i] - data[i + 1]) > 100;
            const pixels = [...Array(width * height).keys()].filter((i) => isColored(4 * i));
            const [middle, box] = [pixels[pixels.length >> 1], canvas.getBoundingClientRect()];
            return [box.left + (middle % width), box.top + Math.floor(middle / width)];
        }"""
        self.page.wait_for_timeout(400)  # the camera comes to rest
        place = self.page.locator(f"[data-chart={id}] .player-overlay").evaluate(script)
        self.page.mouse.click(*place, delay=50)

    def download(self, name):
        with self.page.expect_download() as download:
            self.press(name)
        return download.value.path().read_bytes()

    def press(self, name):
        self.page.get_by_role("button", name=name).first.click()

    def switch(self, label):
        self.page.get_by_text(label, exact=True).first.click()

    def view(self, label):
        """Switch an option in the View menu under the player."""
        self.press("View")
        self.page.get_by_test_id("stPopoverBody").get_by_text(label, exact=True).click()
        self.page.keyboard.press("Escape")
        expect(self.page.get_by_test_id("stPopoverBody")).to_be_hidden()

    def choose(self, label, option):
        self.press(label)
        self.page.get_by_test_id("stPopoverBody").get_by_text(option, exact=True).click()

    def select(self, label, option=""):
        """From a list that drops down. A scroll closes it, even the one that brought it to view."""
        box, wanted = self.page.get_by_role("combobox", name=label), self.page.get_by_role("option")
        for _attempt in range(5):
            box.click()
            self.page.wait_for_timeout(500)
            if wanted.count():
                break
        wanted.filter(has_text=option).click()

    def nudge(self, label, key="ArrowRight"):
        self.page.get_by_role("slider", name=label).first.press(key)

    def rerun(self, action):
        """Do something that changes the run, and wait for the whole of the new one."""
        before = self.player.get_attribute("data-run")
        action()
        expect(self.player).not_to_have_attribute("data-run", before)
        self.loaded()

    def chart(self, id):
        return self.page.locator(f"[data-chart={id}] .js-plotly-plot")

    def points(self, id, uid):
        script = """(plot, uid) => {
            const { x, y } = plot.data.find((trace) => trace.uid === uid);
            return Array.from(x, (value, i) => [value, y[i]]);
        }"""
        return self.chart(id).evaluate(script, uid)

    def drag(self, id, start, end):
        """Drag across a chart, between places given as shares of its width and height."""
        box = self.chart(id).bounding_box()
        for (x, y), button in ((start, self.page.mouse.down), (end, self.page.mouse.up)):
            self.page.mouse.move(box["x"] + x * box["width"], box["y"] + y * box["height"], steps=4)
            self.page.wait_for_timeout(200)
            button()
