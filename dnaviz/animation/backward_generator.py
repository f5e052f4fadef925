"""A sample from a hidden cloud grows, and each method's estimates settle."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from dnaviz.animation.base import Animation, Display, Grid, Pick, Stage
from dnaviz.arrays import Floats
from dnaviz.cloud import Cloud, fit_cloud
from dnaviz.cloud.fitting import METHODS
from dnaviz.cloud.grading import expectation_curve
from dnaviz.figures.chart import Frame, spots_frame
from dnaviz.figures.cloud_lab.backward import estimate_chart, sample_chart
from dnaviz.figures.cloud_lab.generators import AGES
from dnaviz.figures.your_data import numbers_of
from dnaviz.i18n import _, short

SIZES = np.unique(np.geomspace(5, 5000, 37).round().astype(int))


def hidden_cloud(seed: int) -> Cloud:
    """A cloud that the lab's sliders can match exactly."""
    ex, en, share = np.random.default_rng(seed).uniform((17, 2.5, 0.12), (33, 6, 0.4))
    return Cloud(round(2 * ex) / 2, round(en, 1), round(20 * en * share) / 20)


@lru_cache(maxsize=4)
def _all_drops(seed: int) -> tuple[Floats, Floats]:
    drops = hidden_cloud(seed).drops(SIZES[-1], seed + 1)
    return drops.x, drops.certainty


def _sample(seed: int, n: int) -> tuple[Floats, Floats]:
    """The first `n` drops of the hidden cloud, and their certainties."""
    x, certainty = _all_drops(seed)
    return x[:n], certainty[:n]


@lru_cache(maxsize=4 * len(SIZES))
def _fits(seed: int, n: int) -> dict[str, Cloud]:
    """By method. They are kept, because a whole class asks for the same ones."""
    x, certainty = _sample(seed, n)
    return {
        method: fit_cloud(
            x, method=method, certainties=certainty if method == "certainties" else None
        )
        for method in METHODS
    }


class BackwardAnimation(Animation):
    frames_a_second = 3.0

    def __init__(self, seed: int) -> None:
        self.run_key = self._seed = seed
        self.cloud = hidden_cloud(seed)

    @property
    def expected_frames(self) -> int:
        return len(SIZES)

    def frames(self) -> Iterator[Frame]:
        self.fits: dict[str, list[Cloud]] = {method: [] for method in METHODS}
        grid = np.linspace(*AGES, 201)
        for number, n in enumerate(SIZES.tolist(), start=1):
            x, certainty = _sample(self._seed, n)
            for method, fit in _fits(self._seed, n).items():
                self.fits[method].append(fit)
            fit = self.fits["first-moment"][-1]
            self.progress = number / len(SIZES)
            yield {
                "generation": n,
                "readout": _("{n:,} drops").format(n=n),
                "note": _("First moment: {cloud}").format(cloud=numbers_of(fit)),
                **spots_frame("drops", np.column_stack([x, certainty]).astype(np.float32)),
                **spots_frame("curve", np.column_stack([grid, expectation_curve(fit, grid)])),
            }

    def full_stage(self, display: Display, pick: Pick | None) -> Stage:
        charts, reveal = [sample_chart()], display.reveal
        for name in ("en", "he"):
            curves = {
                _(METHODS[method]): np.array([getattr(fit, name) for fit in fits])
                for method, fits in self.fits.items()
            }
            charts.append(
                estimate_chart(name, SIZES, curves, getattr(self.cloud, name) if reveal else None)
            )
        last = [fits[-1] for fits in self.fits.values() if fits]
        gaps = {name: np.ptp([getattr(fit, name) for fit in last]) for name in ("en", "he")}
        summary = _("With {n:,} drops, the methods differ by up to {en} on En, and {he} on He.")
        summary = summary.format(
            n=SIZES[len(self.fits["likelihood"]) - 1],
            **{name: short(gap, 2) for name, gap in gaps.items()},
        )
        if reveal:
            summary = _("The hidden cloud has {cloud}.").format(cloud=numbers_of(self.cloud))
        return Stage(
            charts, Grid(["cloud en", "cloud he"], "1fr 1.15fr", "1fr 1fr"), "backward", [summary]
        )
