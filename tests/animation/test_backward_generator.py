from itertools import islice

from dnaviz.animation import backward_generator
from dnaviz.animation.backward_generator import SIZES, BackwardAnimation, hidden_cloud
from dnaviz.cloud import fit_cloud


def fits(seed):
    animation = BackwardAnimation(seed)
    list(islice(animation.frames(), 3))
    return animation.fits


def test_the_next_visitor_gets_the_same_fits_without_any_fitting(monkeypatch):
    first = fits(7)
    sample = hidden_cloud(7).drops(SIZES[-1], 8).x[: SIZES[2]]
    assert first["likelihood"][-1] == fit_cloud(sample, method="likelihood")
    assert fits(8) != first
    monkeypatch.delattr(backward_generator, "fit_cloud")
    assert fits(7) == first
