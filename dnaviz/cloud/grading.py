"""Grading: the indicators' clouds are combined into one, and compared with each grade's cloud."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.cloud.generators import Cloud
from dnaviz.i18n import N_, _, short
from dnaviz.validation import InputError, real_number

GOLDEN = (np.sqrt(5) - 1) / 2
DROPS, CURVE_POINTS = 50_000, 2001
ROUGH = 25
"""A rough similarity takes this many times fewer drops, or points of the curves."""
SCALES = (1, 5, 7, 10, 100)
LEAST_SIMILARITY = 0.01
"""A result that is less similar to every grade has none."""
NAMES = (N_("Very poor"), N_("Poor"), N_("Fair"), N_("Good"), N_("Excellent"))

WIDTHS = {"six": 6.0, "half": float(2 * np.sqrt(2 * np.log(2)))}
"""An interval's length divided by En. "six" spans ±3 En; with "half" its ends have μ = ½."""
COMBINATIONS = {
    "mean": N_("weighted means"),
    "rms": N_("root mean square"),
    "mixture": N_("mixture"),
}
SIMILARITIES = {
    "certainty": N_("mean certainty of the drops"),
    "overlap": N_("overlap of the curves"),
}


@dataclass(frozen=True)
class Grade:
    name: str
    cloud: Cloud
    open_side: int = 0
    """0 for a whole cloud. For a half cloud, −1 or 1: every score below or above Ex has μ = 1."""

    def curve(self, x: Floats) -> Floats:
        """The certainty of each score, without the randomness of He."""
        return np.where(self.covers(x), 1.0, expectation_curve(self.cloud, x))

    def covers(self, x: Floats) -> np.ndarray:
        """Whether each score lies on the open side of a half cloud."""
        return self.open_side * (x - self.cloud.ex) > 0


def expectation_curve(cloud: Cloud, x: Floats) -> Floats:
    """μ = exp(−(x − Ex)² / 2En²), the curve that the drops scatter around."""
    with np.errstate(all="ignore"):
        return np.where(x == cloud.ex, 1.0, np.exp(-0.5 * ((x - cloud.ex) / cloud.en) ** 2))


def usual_scale(scores: Floats) -> tuple[float, float]:
    """The first usual scale that holds the scores. Whole scores up to 5 or 7 begin at 1."""
    low, high = float(scores.min()), float(scores.max())
    if low < 0 or high > SCALES[-1]:
        return (low, high) if low < high else (low - abs(low), high + abs(high))
    top = next(scale for scale in SCALES if high <= scale)
    return float(top in (5, 7) and low >= 1 and not (scores % 1).any()), float(top)


def golden_grades(low: float, high: float) -> list[Grade]:
    """Five grades by the golden section: each step from the middle divides En and He by 0.618."""
    if not low < high:
        raise InputError(_("The scale's lowest score must be below its highest."))
    span, middle = high - low, (low + high) / 2
    step, en = (1 - GOLDEN) * span / 2, (1 - GOLDEN) * span / 6
    centers = (low, middle - step, middle, middle + step, high)
    return [
        Grade(_(name), Cloud(ex, en * GOLDEN ** (1 - away), 0.005 * span / GOLDEN**away))
        for name, ex, away in zip(NAMES, centers, (2, 1, 0, 1, 2), strict=True)
    ]


def interval_grade(name: str, low: float, high: float, he: float, width: str, side: int) -> Grade:
    """The grade of the scores from `low` to `high`. A half cloud peaks at its outer end."""
    if not real_number(name, low) < real_number(name, high):
        raise InputError(_("{name} must end above where it begins.").format(name=name))
    ex = {-1: low, 0: (low + high) / 2, 1: high}[side]
    en = (high - low) * (2 if side else 1) / WIDTHS[width]
    return Grade(name, Cloud(ex, en, real_number(f"{name}: He", he, low=0)), side)


def combine(clouds: Sequence[Cloud], weights: Sequence[float], rule: str) -> Cloud:
    """Combine clouds into one by a rule of `COMBINATIONS`. The weights are scaled to sum to 1."""
    w = np.array([real_number(_("A weight"), weight, 0, 1e100) for weight in weights])
    if not w.sum() > 0:
        raise InputError(_("At least one weight must be above 0."))
    return combine_numbers(np.array([(one.ex, one.en, one.he) for one in clouds]).T, w, rule)


def combine_numbers(numbers: Floats, weights: Floats, rule: str) -> Cloud:
    """As `combine`, without checks, for clouds that are given as the rows Ex, En and He."""
    (ex, en, he), w = numbers, weights / weights.sum()
    center = w @ ex
    spread, fuzziness = {
        "mean": (w @ en, w @ he),
        "rms": (np.sqrt(w @ en**2), w @ he),
        "mixture": (np.sqrt(w @ (en**2 + (ex - center) ** 2)), np.sqrt(w @ he**2)),
    }[rule]
    return Cloud(float(center), float(spread), float(fuzziness))


def similarity(result: Cloud, grade: Grade, method: str, rough: bool = False) -> float:
    """How similar a cloud is to a grade, from 0 to 1, by a method of `SIMILARITIES`.

    The cosine between two vectors (Ex, En, He) is not offered: it is near 1 even for clouds that
    lie far apart.
    """
    own, step = grade.cloud, ROUGH if rough else 1
    if method == "certainty":
        for_entropy, for_value, for_grade = (one[: DROPS // step] for one in _standard_draws())
        x = result.ex + (result.en + result.he * for_entropy) * for_value
        with np.errstate(all="ignore"):
            exponent = -0.5 * ((x - own.ex) / (own.en + own.he * for_grade)) ** 2
        certainty = np.exp(np.fmax(exponent, -700))  # an underflow would be slow
        return float(np.where(grade.covers(x) | (x == own.ex), 1, certainty).mean().round(100))
    if result.en == 0 or own.en == 0:  # a curve without area
        return float(result.en == own.en and result.ex == own.ex)
    reach = np.linspace(-8, 8, CURVE_POINTS)[::step]
    x = np.sort(np.concatenate([result.ex + result.en * reach, own.ex + own.en * reach]))
    # A half cloud's open side would have an infinite area, so both curves stop at its Ex.
    x = x[~grade.covers(x)]
    curves = expectation_curve(result, x), expectation_curve(own, x)
    if grade.covers(np.array(result.ex)):  # a result on the open side counts as lying at Ex
        curves = expectation_curve(replace(result, ex=own.ex), x), curves[1]
    areas = np.trapezoid(curves[0], x) + np.trapezoid(curves[1], x)
    return float(2 * np.trapezoid(np.minimum(*curves), x) / areas)


@cache
def _standard_draws() -> tuple[Floats, Floats, Floats]:
    """The random numbers of `similarity`. They are drawn once, since it is called very often."""
    first, second = np.random.default_rng(0).standard_normal((2, DROPS))
    return first, second, np.random.default_rng(1).standard_normal(DROPS)


def verdict(grades: Sequence[Grade], similarities: Sequence[float], rule: str, method: str) -> str:
    """Two sentences: which grade the result has, and how that was worked out."""
    return f"{finding(grades, similarities)} {method_sentence(rule, method)}"


def finding(grades: Sequence[Grade], similarities: Sequence[float]) -> str:
    """Say which grade the result has, or that it has none."""
    second, first = np.argsort(similarities, kind="stable")[-2:]
    facts = {
        "grade": grades[first].name,
        "score": short(similarities[first], 2),
        "runner_up": grades[second].name,
        "next": short(similarities[second], 2),
    }
    if similarities[first] < LEAST_SIMILARITY:
        text = _("The result resembles none of the grades; check their scale.")
    elif similarities[second] > 0.9 * similarities[first]:
        text = _("The result lies between “{grade}” ({score}) and “{runner_up}” ({next}).")
    else:
        text = _("The grade is “{grade}”: similarity {score}, against {next} for “{runner_up}”.")
    return text.format(**facts)


def method_sentence(rule: str, method: str) -> str:
    """Name the rule of `COMBINATIONS` and the method of `SIMILARITIES` that were used."""
    how = _("Indicators were combined by {rule}, and compared by the {method}.")
    return how.format(rule=_(COMBINATIONS[rule]), method=_(SIMILARITIES[method]))
