"""Sends an animation to the player, a chunk of frames at a time."""

import base64
import math
import secrets
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from dnaviz import site_mode
from dnaviz.animation.base import PLAIN, Animation, Display, Pick, Stage
from dnaviz.animation.wire import block, sent_type
from dnaviz.figures.chart import Frame
from dnaviz.i18n import _

FIRST_CHUNK_SECONDS = 0.25
# The static site's Python cannot be interrupted, so a dial may have to wait for a whole chunk.
CHUNK_SECONDS = 0.2 if site_mode.is_on() else 0.8
SHORT_CHUNK_SECONDS = 0.1
"""Of processor time, so that a chunk holds as many frames on a busy computer."""
PACED_CHUNK_SECONDS = 3.5
"""Of playing. Longer chunks would waste frames, and shorter ones would cost more requests."""


@dataclass(frozen=True)
class Request:
    """What a player asks for: a stream's chunks from this one on, and the stage."""

    stream: str = ""
    """The stream's token. For any other token, the chunks are sent from the first."""
    chunk: int = 0
    display: Display = PLAIN
    pick: Pick | None = None


class Stream:
    """Computes an animation's frames as they are asked for, and keeps them compressed."""

    def __init__(self, animation: Animation) -> None:
        self.animation = animation
        self.token = secrets.token_hex(8)
        self.chunks: list[bytes] = []
        self.done = False
        self.playing_time = 0.0
        """How many seconds the frames so far take to play."""
        self._frames = animation.frames()
        self._sent: Frame = {}

    def answer(
        self,
        request: Request,
        give_way: Callable[[], bool] = lambda: False,
        ahead: float | None = None,
    ) -> dict[str, Any]:
        """The message for a request. A chunk is computed if the player has all the others.

        With `ahead`, a chunk holds only a few seconds of playing, and the player asks for the next
        one only when it has less than `ahead` seconds left.
        """
        first = request.chunk if request.stream == self.token else 0
        first = min(max(first, 0), len(self.chunks))
        if first == len(self.chunks) and not self.done:
            seconds = CHUNK_SECONDS if first else FIRST_CHUNK_SECONDS
            self.advance(seconds, give_way, PACED_CHUNK_SECONDS if ahead else math.inf)
        stage = self.animation.stage(request.display, request.pick)
        return self.message(stage, first) | {"ahead": ahead}

    def advance(
        self,
        seconds: float = CHUNK_SECONDS,
        give_way: Callable[[], bool] = lambda: False,
        playing_time: float = math.inf,
    ) -> None:
        """Compute frames for about `seconds`, or until they take `playing_time` to play.

        They become the next chunk. It ends early if `give_way` says that other work is waiting.
        """
        chunk, enough = [], self.playing_time + playing_time
        ends, may_give_way = time.monotonic() + seconds, time.process_time() + SHORT_CHUNK_SECONDS
        for frame in self._frames:
            if frame is not None:
                chunk.append(self._changes(frame))
                self.playing_time += self._sent.get("hold", 1) / self.animation.frames_a_second
            is_full = time.monotonic() > ends or self.playing_time >= enough
            is_full = is_full or (give_way() and time.process_time() > may_give_way)
            if is_full and not self.animation.is_complete:
                break
        else:
            self.done = True
        self.chunks.append(block(chunk))

    def message(self, stage: Stage, first: int = 0) -> dict[str, Any]:
        """The stage, and the chunks from `first` on; see `Message` in the player's types.d.ts."""
        return {
            "stream": self.token,
            "chunk": first,
            "chunks": self.chunks[first:],
            "done": self.done,
            "expected": self.animation.expected_frames,
            "opens_at": self.animation.opens_at,
            "pace": self.animation.frames_a_second,
            "playing_time": self.playing_time,
            "stage": packed(stage),
        }

    def _changes(self, frame: Frame) -> Frame:
        """Only what differs from the frame before: the player redraws nothing else."""
        changes = {}
        for name, value in frame.items():
            is_array = isinstance(value, np.ndarray)
            comparable = (value.shape, value.tobytes()) if is_array else packed(value)
            if self._sent.get(name) != comparable:
                self._sent[name] = comparable
                changes[name] = value.copy() if is_array else comparable
        return changes


def as_blocks(message: dict[str, Any]) -> bytes:
    """A message as it is sent: a block without its chunks, and then those."""
    return b"".join([block(message | {"chunks": None}), *message.get("chunks", ())])


def player_words() -> dict[str, str]:
    return {
        "player": _("Player"),
        "play": _("Play"),
        "pause": _("Pause"),
        "back": _("Step back"),
        "forward": _("Step forward"),
        "restart": _("Restart"),
        "position": _("Position in the run"),
        "speed": _("Speed"),
        "stop": _("Stop computing"),
        "resume": _("Go on computing"),
        "clear": _("Clear"),
        "save": _("Save this chart"),
        "enlarge": _("Make this chart large"),
        "shrink": _("Show all charts"),
        "film": _("Save as a video"),
        "videoFailed": _(
            "This browser recorded an empty video, so nothing was saved. Try again with this tab "
            "in view, or use another browser."
        ),
        "failed": _("The charts could not be loaded. Reload the page."),
    }


def packed(part: Any) -> Any:
    """Ready for JSON, with arrays in Plotly's own base64 form."""
    if isinstance(part, np.ndarray):
        array = np.ascontiguousarray(part, sent_type(part))
        data = {"dtype": array.dtype.str[1:], "bdata": base64.b64encode(array.data).decode()}
        return data | ({"shape": "{}, {}".format(*array.shape)} if array.ndim == 2 else {})
    if isinstance(part, dict):
        return {key: packed(value) for key, value in part.items()}
    if isinstance(part, list | tuple):
        return [packed(item) for item in part]
    if hasattr(part, "__dataclass_fields__"):
        return packed(vars(part))
    return part.item() if isinstance(part, np.generic) else part
