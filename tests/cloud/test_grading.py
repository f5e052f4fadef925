import numpy as np
import pytest
from scipy import stats

from dnaviz import Cloud, InputError
from dnaviz.cloud.grading import Grade, combine, golden_grades, interval_grade, similarity, verdict


def numbers(cloud):
    return cloud.ex, cloud.en, cloud.he


def test_the_golden_section_on_the_unit_scale():
    expected = [(0, 0.103, 0.0131), (0.309, 0.064, 0.0081), (0.5, 0.039, 0.005)]
    found = np.array([numbers(grade.cloud) for grade in golden_grades(0, 1)])
    assert found[:3] == pytest.approx(np.array(expected), abs=5e-4)
    assert found[::-1, 0] == pytest.approx(1 - found[:, 0])


@pytest.mark.parametrize(("side", "end"), [(0, 60), (0, 80), (-1, 80), (1, 60)])
def test_an_intervals_inner_ends(side, end):
    for width, certainty in (("half", 0.5), ("six", np.exp(-4.5))):
        assert interval_grade("", 60, 80, 0, width, side).curve(np.array([end])) == pytest.approx(
            certainty
        )


@pytest.mark.parametrize(
    ("rule", "en", "he"),
    [("mean", 3.5, 0.7), ("rms", 13**0.5, 0.7), ("mixture", (13 + 18.75) ** 0.5, 0.52**0.5)],
)
def test_combining_by_hand(rule, en, he):
    found = combine([Cloud(70, 2, 0.4), Cloud(80, 4, 0.8)], [1, 3], rule)
    assert numbers(found) == pytest.approx((77.5, en, he))


@pytest.mark.parametrize("weights", [[0, 0], [1, -1], [1, np.nan]])
def test_bad_weights(weights):
    with pytest.raises(InputError, match="weight"):
        combine([Cloud(0, 1, 0)] * 2, weights, "mean")


@pytest.mark.parametrize("gap", [0, 2, 5, 40])
def test_similarities_match_their_closed_forms(gap):
    grade = Grade("", Cloud(50, 3, 0))
    mean_certainty = 3 / 5 * np.exp(-(gap**2) / 50)
    assert similarity(Cloud(50 + gap, 4, 0), grade, "certainty") == pytest.approx(
        mean_certainty, abs=0.005
    )
    overlap = 2 * stats.norm.cdf(-gap / 6)
    assert similarity(Cloud(50 + gap, 3, 1), grade, "overlap") == pytest.approx(overlap, abs=1e-4)


@pytest.mark.parametrize("method", ["certainty", "overlap"])
def test_beyond_a_half_cloud_is_fully_that_grade(method):
    assert similarity(Cloud(150, 3, 0), Grade("", Cloud(100, 3, 0), 1), method) == pytest.approx(1)
    assert similarity(Cloud(150, 3, 0), Grade("", Cloud(100, 3, 0)), method) == pytest.approx(0)


@pytest.mark.parametrize(
    ("similarities", "start"),
    [
        (
            [0, 0, 0.1, 0.6, 0.2],
            "The grade is “Good”: similarity 0.6, against 0.2 for “Excellent”.",
        ),
        ([0, 0.39, 0.4, 0, 0], "The result lies between “Fair” (0.4) and “Poor” (0.39)."),
        ([0, 0, 0, 0, 0.001], "The result resembles none"),
    ],
)
def test_the_verdict_names_its_methods(similarities, start):
    sentence = verdict(golden_grades(0, 100), similarities, "rms", "overlap")
    assert sentence.startswith(start)
    assert "root mean square" in sentence and "overlap" in sentence
