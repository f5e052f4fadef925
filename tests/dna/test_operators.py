"""On strands whose places are numbered, every result must be one that list slicing can make."""

from itertools import product

import numpy as np
import pytest

from dnaviz.dna.bases import mutate_bases
from dnaviz.dna.segments import invert, move_segment, splice, swap_segments

LENGTHS = [2, 3, 7]
LONGEST = 2


def outcomes(operator, length):
    strands = np.tile(np.arange(length, dtype=np.uint8), (5000, 1))
    return set(map(tuple, operator(strands, np.random.default_rng(0)).tolist()))


def segments(length):
    sizes = range(1, min(LONGEST, length // 2) + 1)
    return [(n, a, b) for n in sizes for a, b in product(range(length - n + 1), repeat=2)]


@pytest.mark.parametrize("length", LENGTHS)
def test_inversion(length):
    s = tuple(range(length))
    expected = {s[:a] + s[a:b][::-1] + s[b:] for a in s for b in range(a + 2, length + 1)}
    assert outcomes(invert, length) == expected


@pytest.mark.parametrize("length", LENGTHS)
def test_transformation(length):
    s = tuple(range(length))
    expected = {
        s[:a] + s[b : b + n] + s[a + n : b] + s[a : a + n] + s[b + n :]
        for n, a, b in segments(length)
        if a + n <= b
    }
    assert outcomes(lambda x, rng: swap_segments(x, LONGEST, rng), length) == expected


@pytest.mark.parametrize("length", LENGTHS)
def test_translocation(length):
    s, expected = tuple(range(length)), set()
    for n, a, b in segments(length):
        rest = s[:a] + s[a + n :]
        expected.add(rest[:b] + s[a : a + n] + rest[b:])
    assert outcomes(lambda x, rng: move_segment(x, LONGEST, rng), length) == expected - {s}


@pytest.mark.parametrize("length", LENGTHS)
def test_permutation(length):
    s, donor = tuple(range(length)), tuple(range(100, 100 + length))
    expected = {s[:a] + donor[b : b + n] + s[a + n :] for n, a, b in segments(length)}
    assert outcomes(lambda x, rng: splice(x, x + 100, LONGEST, rng), length) == expected


def test_mutation_hits_at_its_rate_and_favors_no_base():
    mutated = mutate_bases(np.full((1000, 100), 2, np.uint8), 0.3, np.random.default_rng(0))
    assert np.bincount(mutated.ravel()) / mutated.size == pytest.approx([0.1, 0.1, 0.7, 0.1], 0.04)
