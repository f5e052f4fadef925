"""A seed gives the run that it gave in version 0.1.0, so links and files keep their results."""

import json
from pathlib import Path

import pytest

from dnaviz import benchmark, solve

RELEASED = json.loads(Path(__file__).with_name("released_runs.json").read_text())


@pytest.mark.parametrize("id", RELEASED)
def test_a_seed_gives_the_same_run(id):
    name, dim, diversity = RELEASED[id]
    run = solve(benchmark(name, dim), id, seed=1, generations=10)
    assert run.history["diversity"].iloc[-1] == pytest.approx(diversity, rel=1e-6)
