"""The sentence under a finished search for a design, and the cart's moving drawing."""

import re

import numpy as np
import pytest

from dnaviz import benchmark
from dnaviz.cloud.cart_pole import PUSHES, simulate
from dnaviz.figures.designs import design_html, design_verdict
from dnaviz.problems.cart_pole import STARTS
from dnaviz.run.plan import RunState
from dnaviz.search.evaluator import Closest
from dnaviz.settings.reader import Settings
from dnaviz.views import build_view
from tests.animation.test_runs import play


def verdict(id, point):
    problem, point = benchmark(id), np.array(point, float)
    if violation := problem.violation(point):
        closest = Closest(x=point, f=problem(point), violation=violation)
        return design_verdict("It", problem, RunState(9, 1200, None, np.nan, None, True, closest))
    return design_verdict("It", problem, RunState(9, 1200, point, problem(point), None, True))


@pytest.mark.parametrize(
    ("id", "said"),
    [
        ("can", "7.49 cm wide and 7.49 cm tall, and takes 264.4 cm² of metal. It is as good"),
        ("three-bar-truss", "The lightest bars that hold the load take 263.9"),
        ("spring", "11.3 turns of wire that is 0.0517 inches thick"),
        ("pressure-vessel", "It tried 1,200 designs. The cheapest tank costs 6060 dollars."),
    ],
)
def test_the_best_designs_in_plain_words(id, said):
    assert said in verdict(id, benchmark(id).minimizer)


def test_a_poor_design_is_not_called_good():
    assert verdict("can", [4, 10]).endswith("33.1% more than the best design known.")
    assert verdict("can", [3, 5]).endswith("The closest one fails “Holds 330 ml”.")


def test_rules_that_pass_two_short_trials_can_fail_the_fresh_ones():
    assert verdict("cart-pole", PUSHES).endswith("balanced the pole in 100 of them.")
    drifting = verdict("cart-pole", [10, 5, -0.3, 3])
    assert int(re.search(r"in (\d+) of them. Passing two short trials was not", drifting)[1]) < 50


def leans(pushes):
    first_track = design_html(benchmark("cart-pole"), np.array(pushes, float)).split("</style>")[0]
    return np.array(re.findall(r"lean:(-?[\d.]+)", first_track), float)


def test_the_cart_is_drawn_as_it_moves_and_a_fallen_pole_lies_flat():
    assert leans(PUSHES)[:-1] == pytest.approx(
        simulate(PUSHES, STARTS, 250).angles[::4, 0], abs=1e-3
    )
    assert leans([0, 0, 0, 0])[-1] == pytest.approx(np.pi / 2, abs=1e-3)


@pytest.mark.slow
def test_the_other_carts_fall_on_screen_until_one_balances():
    settings = {"problem": "cart-pole", "algorithm": "adaptive-cloud", "population": 8}
    frames = play(build_view("optimize", Settings(settings | {"generations": 9})).animation)
    is_failing = ["not met" in frame["design"] for frame in frames]
    first = is_failing.index(False)
    assert first > 0
    assert ["cart-crowd" in frame["design"] for frame in frames] == is_failing
    assert min(frame["hold"] for frame in frames[: first + 1]) > 8 > frames[-1]["hold"]
