import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dnaviz.dna.encoding import BITS, DNA, Encoding


def encoding(low, high, length, alphabet=DNA):
    return Encoding(np.array([low], float), np.array([high], float), length, alphabet)


def test_the_first_base_is_the_largest_and_the_ends_are_the_bounds():
    code = encoding(0, 63, 3)
    strands = code.encode(np.array([[0.0], [27.0], [63.0]]))
    assert [code.words(strand) for strand in strands] == [["AAA"], ["GCT"], ["TTT"]]
    assert code.decode(strands).ravel().tolist() == [0, 27, 63]


@given(st.lists(st.integers(0, 3), min_size=2, max_size=26))
def test_a_strand_is_its_number_in_base_four(digits):
    code = encoding(0, 4 ** len(digits) - 1, len(digits))
    strand = np.array([digits], np.uint8)
    assert code.decode(strand)[0, 0] == int("".join(map(str, digits)), 4)
    assert code.encode(code.decode(strand)).tolist() == [digits]


@given(st.floats(-3.3, 7.1), st.integers(2, 20), st.sampled_from([DNA, BITS]))
def test_a_point_comes_back_within_half_the_precision(x, length, alphabet):
    code, point = encoding(-3.3, 7.1, length, alphabet), np.array([[x]])
    back = code.decode(code.encode(point))
    assert back == code.snap(point)
    assert -3.3 <= back[0, 0] <= 7.1
    assert back[0, 0] == pytest.approx(x, abs=code.precision[0] * 0.501)


def test_points_outside_and_fixed_variables():
    code = Encoding(np.array([0.0, 2.0]), np.array([1.0, 2.0]), 4)
    assert code.snap(np.array([[-5.0, 9.0], [5.0, 2.0]])).tolist() == [[0, 2], [1, 2]]
