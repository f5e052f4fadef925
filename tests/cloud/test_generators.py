import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from dnaviz import Cloud, InputError
from dnaviz.cloud.generators import two_dimensional

N = 400_000


@pytest.mark.parametrize("he", [0, 0.3, 1.5])
def test_moments_match_the_closed_forms(he):
    x = Cloud(25, 3, he).drops(N, seed=1).x
    assert x.mean() == pytest.approx(25, abs=0.03)
    assert x.var() == pytest.approx(9 + he**2, rel=0.01)
    assert stats.moment(x, 4) == pytest.approx(3 * (81 + 54 * he**2 + 3 * he**4), rel=0.03)


@pytest.mark.parametrize("cloud", [Cloud(0, 1, 0), Cloud(-4, 0.1, 2), Cloud(1e9, 1e-9, 1e-10)])
def test_certainty_has_one_distribution_whatever_the_cloud(cloud):
    certainty = cloud.drops(20_000, seed=2).certainty
    result = stats.kstest(certainty, lambda y: 2 * stats.norm.cdf(-np.sqrt(-2 * np.log(y))))
    assert result.pvalue > 0.001
    assert certainty.mean() == pytest.approx(2**-0.5, abs=0.01)


@pytest.mark.parametrize(
    ("he", "shares"), [(0, [49.71, 68.27, 95.45, 99.73]), (0.3, [52.59, 69.74, 93.81, 99.00])]
)
def test_shares_of_drops_in_the_bands(he, shares):
    x = Cloud(0, 1, he).drops(N, seed=3).x
    assert [100 * np.mean(abs(x) < k) for k in (0.67, 1, 2, 3)] == pytest.approx(shares, abs=0.25)


@pytest.mark.parametrize(
    "draw",
    [
        lambda cloud: cloud.drops(5000, seed=4),
        lambda cloud: cloud.drops_at(28, 5000, seed=4),
        lambda cloud: cloud.drops_with(0.4, 5000, seed=4),
    ],
)
def test_each_drop_has_a_normal_entropy_of_its_own(draw):
    drops = draw(Cloud(25, 3, 0.3))
    entropy = abs(drops.x - 25) / np.sqrt(-2 * np.log(drops.certainty))
    assert stats.kstest(entropy, stats.norm(3, 0.3).cdf).pvalue > 0.001


@given(st.floats(0.01, 1), st.floats(0.1, 10))
def test_without_fuzziness_the_conditions_undo_each_other(certainty, en):
    cloud = Cloud(2, en, 0)
    x = cloud.drops_with(certainty, 1, seed=0).x[0]
    assert cloud.drops_at(x, 1).certainty[0] == pytest.approx(certainty)


def test_y_condition_falls_on_both_sides():
    assert np.mean(Cloud(0, 1, 0.1).drops_with(0.5, 10_000, seed=1).x > 0) == pytest.approx(
        0.5, 0.04
    )


def test_no_entropy_is_an_exact_number():
    exact = Cloud(7, 0, 0)
    assert (exact.drops(3).x.tolist(), exact.drops(3).certainty.tolist()) == ([7] * 3, [1] * 3)
    assert [exact.drops_at(x, 1).certainty[0] for x in (7, 8)] == [1, 0]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Cloud(0, -1, 0), "en must"),
        (lambda: Cloud(0, 1, np.nan), "he must"),
        (lambda: Cloud("0", 1, 0), "ex must"),
        (lambda: Cloud(0, 1, 0).drops(10**12), "10,000,000"),
        (lambda: Cloud(0, 1, 0).drops(5, seed=-1), "seed must"),
        (lambda: Cloud(0, 1, 0).drops_with(0, 5), "certainty of 0"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def test_in_two_dimensions_the_exponents_add():
    points, certainty = two_dimensional(
        Cloud(1, 2, 0), Cloud(-1, 5, 0), 5000, np.random.default_rng(0)
    )
    assert certainty == pytest.approx(np.exp(-(((points - [1, -1]) / [2, 5]) ** 2).sum(axis=1) / 2))
    assert stats.kstest(certainty, "uniform").pvalue > 0.001  # half a chi-square of two degrees
