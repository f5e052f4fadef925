"""A visitor without a browser, who speaks Streamlit's WebSocket protocol."""

import asyncio
import json
import time
from contextlib import asynccontextmanager, suppress
from urllib.parse import urlencode

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.asyncio.client import connect

from tests.animation.wire import read_message

PATIENCE_SECONDS = 120
OFFERED, KEPT = 9, 40
"""Cached messages. More are kept than offered, since an answer may refer to an earlier offer."""


@asynccontextmanager
async def visiting(server, page, query):
    address = f"ws://127.0.0.1:{server.port}/_stcore/stream"
    async with connect(address, max_size=None, proxy=None, ping_interval=None) as socket:
        client = Client(socket, page, urlencode(query))
        listening = asyncio.create_task(client.listen())
        yield client
        listening.cancel()


class Client:
    """Does what the browser does: reruns with the widgets' states, and asks for more frames."""

    def __init__(self, socket, page, query):
        self.socket, self.page, self.query = socket, page, query
        self.widgets, self.errors, self.page_hash = {}, [], ""
        self.timer = None
        """What the page has asked to be run again at intervals."""
        self.progress = ""
        """The latest text of a progress bar."""
        self.player = None
        """The latest message for the player, with its component's id and its fragment's."""
        self.received = 0
        """Bytes."""
        self._states, self._cached = [], {}
        self._page_ended = False
        self._news = asyncio.Event()

    async def open(self, *states):
        """Run the page. Returns when its player has a message, or it has ended without one."""
        self._states, self._page_ended, before = list(states), False, self.player
        await self.rerun()
        await self._until(lambda: self._page_ended or self._has_another_run_than(before))
        return self._has_another_run_than(before)

    async def play(self, seconds):
        """Fetch the run's frames for at most this long. Returns the seconds that playing waited."""
        began, waited = time.monotonic(), 0.0
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while not (last := self.player)["done"]:
                    runs_out = began + waited + last["playing_time"]
                    if last["ahead"]:
                        await asyncio.sleep(runs_out - last["ahead"] - time.monotonic())
                    want = {"want": {"stream": last["stream"], "chunk": last["next"]}}
                    state = WidgetState(id=last["id"], json_value=json.dumps(want))
                    await self.rerun(state, fragment=last["fragment"])
                    # A fragment runs after the page. If it is asked for just as the page ends,
                    # Streamlit may never report that end.
                    self._page_ended = True
                    try:
                        await self._until(lambda last=last: self.player is not last)
                    finally:
                        waited += max(time.monotonic() - runs_out, 0)
        return waited

    async def page_ends(self):
        await self._until(lambda: self._page_ended)

    async def timer_starts(self):
        await self._until(lambda: self.timer)

    async def rerun(self, *states, fragment=""):
        message = BackMsg()
        asked = message.rerun_script
        asked.page_name, asked.page_script_hash = self.page, self.page_hash
        asked.query_string, asked.fragment_id = self.query, fragment
        asked.widget_states.widgets.extend([*self._states, *states])
        asked.cached_message_hashes.extend([*self._cached][-OFFERED:])
        await self.socket.send(message.SerializeToString())

    async def listen(self):
        async for data in self.socket:
            self.received += len(data)
            message = ForwardMsg.FromString(data)
            if message.ref_hash:
                message = self._cached[message.ref_hash]
            elif message.metadata.cacheable:
                self._cached.pop(message.hash, None)
                self._cached = dict([*self._cached.items(), (message.hash, message)][-KEPT:])
            self._receive(message)
            self._news.set()

    def _has_another_run_than(self, before):
        return self.player is not None and (not before or self.player["run"] != before["run"])

    async def _until(self, condition):
        async with asyncio.timeout(PATIENCE_SECONDS):
            while not condition():
                self._news.clear()
                await self._news.wait()

    def _receive(self, message):
        match message.WhichOneof("type"):
            case "navigation":  # each run of the whole page begins with it
                self.page_hash, self.timer = message.navigation.page_script_hash, None
            case "page_info_changed":
                self.query = message.page_info_changed.query_string
            case "auto_rerun" if message.auto_rerun.interval < 60:
                self.timer = message.auto_rerun
            case "delta" if kind := message.delta.new_element.WhichOneof("type"):
                element = getattr(message.delta.new_element, kind)
                if kind == "exception":
                    self.errors.append(element.message)
                elif kind == "progress":
                    self.progress = element.text
                elif kind == "bidi_component" and (blocks := element.bytes.partition(b"\n")[2]):
                    self._take(blocks, element.id, message.delta.fragment_id)
                elif id := getattr(element, "id", ""):
                    self.widgets[id.rpartition("-")[2].rpartition(".")[2]] = id
            case "script_finished":
                self._page_ended |= message.script_finished == ForwardMsg.FINISHED_SUCCESSFULLY

    def _take(self, blocks, id, fragment):
        message = read_message(blocks)
        if "stream" in message:  # a lab has no stream
            self.player = message | {"id": id, "fragment": fragment}
            self.player["next"] = message["chunk"] + len(message["chunks"])
