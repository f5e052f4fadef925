"""Compresses what the player is sent. assets/player/wire.js reads it.

A block is its length, followed by the zlib form of three parts: the length of a JSON text, that
text, and the numbers of all its arrays. Lengths take four bytes, the least significant first.

The numbers are stored as 8-byte floats: all their first bytes, then all their second bytes, and so
on, each as the difference from the byte before. Neighbors have similar bytes, and numbers rounded
by `dnaviz.figures.chart.coarse` end in zeros, so this halves their size. Nothing is lost.
"""

import json
import zlib
from typing import Any

import numpy as np

from dnaviz.arrays import Floats

LEVEL = 4
"""zlib's usual level, 6, takes half as long again to save 2%."""


def block(content: Any) -> bytes:
    """Lists and dicts, which may hold NumPy's arrays and numbers."""
    arrays: list[Floats] = [np.empty(0)]
    count = 0

    def reference(part: Any) -> Any:
        nonlocal count
        if not isinstance(part, np.ndarray):
            return part.item() if isinstance(part, np.generic) else vars(part)
        arrays.append(part.ravel())
        count += part.size
        return {"numbers": count - part.size, "dtype": sent_type(part), "shape": part.shape}

    text = json.dumps(content, default=reference, allow_nan=False, separators=(",", ":")).encode()
    planes = np.concatenate(arrays).astype("<f8").view(np.uint8).reshape(-1, 8).T.ravel()
    differences = np.diff(planes, prepend=np.uint8(0))
    return _after_its_length(zlib.compress(_after_its_length(text) + differences.tobytes(), LEVEL))


def sent_type(array: np.ndarray) -> str:
    """The player knows three small types. It gets any other, such as NumPy's `int`, as floats."""
    return code if (code := array.dtype.str[1:]) in ("f4", "u4", "u1") else "f8"


def _after_its_length(content: bytes) -> bytes:
    return len(content).to_bytes(4, "little") + content
