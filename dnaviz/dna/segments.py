"""Operators that rearrange stretches of bases. Each edits every strand once, at its own place."""

import numpy as np
from numpy.random import Generator

from dnaviz.arrays import Flags, Indices, Strands


def invert(strands: Strands, rng: Generator) -> Strands:
    """Inversion: reverse the bases between two positions."""
    count, length = strands.shape
    one, other = _two_places(length, count, rng)
    start, last = np.minimum(one, other), np.maximum(one, other)
    place = np.arange(length)
    inside = _inside(place, start, last - start + 1)
    return _rearranged(strands, np.where(inside, start + last - place, place))


def splice(strands: Strands, donors: Strands, longest: int, rng: Generator) -> Strands:
    """Permutation: replace a segment by one from anywhere in the donor."""
    length, size = strands.shape[1], _segment_size(strands, longest, rng)
    start, source = rng.integers(length - size + 1), rng.integers(length - size + 1)
    place = np.arange(length)
    donated = _rearranged(donors, (place - start + source) % length)
    return np.where(_inside(place, start, size), donated, strands)


def swap_segments(strands: Strands, longest: int, rng: Generator) -> Strands:
    """Transformation: two segments of one size change places."""
    length, size = strands.shape[1], _segment_size(strands, longest, rng)
    one, other = rng.integers(length - 2 * size + 1), rng.integers(length - 2 * size + 1)
    left, right = np.minimum(one, other), np.maximum(one, other) + size
    place = np.arange(length)
    direction = _inside(place, left, size).astype(np.intp) - _inside(place, right, size)
    return _rearranged(strands, place + direction * (right - left))


def move_segment(strands: Strands, longest: int, rng: Generator) -> Strands:
    """Translocation: cut a segment out and put it back elsewhere."""
    (count, length), size = strands.shape, _segment_size(strands, longest, rng)
    source, target = _two_places(length - size + 1, count, rng)
    place = np.arange(length)
    in_rest = np.where(place < target, place, place - size)
    around = np.where(in_rest < source, in_rest, in_rest + size)
    inside = _inside(place, target, size)
    return _rearranged(strands, np.where(inside, place - target + source, around))


def _segment_size(strands: Strands, longest: int, rng: Generator) -> Indices:
    count, length = strands.shape
    return rng.integers(1, min(longest, length // 2) + 1, (count, 1))


def _two_places(places: int | Indices, count: int, rng: Generator) -> tuple[Indices, Indices]:
    one = rng.integers(places, size=(count, 1))
    return one, (one + rng.integers(1, places, (count, 1))) % places


def _inside(place: Indices, start: Indices, size: Indices) -> Flags:
    return (start <= place) & (place < start + size)


def _rearranged(strands: Strands, order: Indices) -> Strands:
    return np.take_along_axis(strands, order, axis=1)
