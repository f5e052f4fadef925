import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays

from dnaviz.animation.stream import Request, Stream, as_blocks, packed
from dnaviz.animation.wire import block
from dnaviz.figures.chart import coarse
from dnaviz.settings.reader import Settings
from dnaviz.settings.runs import FIRST_VISIT
from dnaviz.views import build_view
from tests.animation.wire import frames_in, read_block

SHAPES = array_shapes(max_dims=2, min_side=0)


def animation(**settings):
    return build_view("optimize", Settings(settings)).animation


@pytest.mark.filterwarnings("ignore:invalid value encountered in cast")  # a signaling NaN
@given(st.lists(arrays(st.sampled_from(["f8", "f4", "u4", "u1"]), SHAPES), max_size=4))
def test_a_block_loses_nothing(sent):
    received = read_block(block({"arrays": sent, "text": "云 </script>", "one": np.float32(0.5)}))
    assert (received["text"], received["one"]) == ("云 </script>", 0.5)
    for one, other in zip(sent, received["arrays"], strict=True):
        np.testing.assert_array_equal(other, one, strict=True)


@pytest.mark.parametrize("dtype", ["i1", "i4", "i8", "f2", "?"])
def test_a_type_that_the_player_lacks_is_sent_as_floats(dtype):
    sent = np.array([0, 1], dtype)
    np.testing.assert_array_equal(read_block(block(sent)), np.array([0.0, 1.0]), strict=True)
    assert packed(sent) == packed(np.array([0.0, 1.0]))


@given(st.floats(1e-280, 1e280), st.floats(-100, 100), st.floats(-1e9, 1e9))
def test_a_coarse_place_is_off_by_less_than_a_4000th_of_the_span(span, share, offset):
    place = np.array([(offset + share) * span, np.nan])
    rounded = coarse(place, span)
    assert abs(rounded[0] - place[0]) <= span / 4000
    assert np.isnan(rounded[1])


def test_a_stream_starts_before_the_run_ends_and_loses_no_frame(monkeypatch):
    for name in ("FIRST_CHUNK_SECONDS", "CHUNK_SECONDS"):
        monkeypatch.setattr(f"dnaviz.animation.stream.{name}", -1)
    stream = Stream(animation(generations=12, algorithm="pso"))
    frames = frames_in(message := stream.answer(Request()))
    assert (message["done"], len(frames)) == (False, 1)
    while not message["done"]:
        message = stream.answer(Request(stream.token, message["chunk"] + len(message["chunks"])))
        frames += frames_in(message)
    assert [frame["generation"] for frame in frames] == list(range(13))
    for request in (Request(stream.token, 0), Request("another", 5), Request(stream.token, -1)):
        assert len(frames_in(stream.answer(request))) == 13
    assert frames_in(stream.answer(Request(stream.token, 99))) == []


def test_a_paced_chunk_ends_after_a_few_seconds_of_playing(monkeypatch):
    monkeypatch.setattr("dnaviz.animation.stream.FIRST_CHUNK_SECONDS", np.inf)
    message = Stream(animation(generations=60)).answer(Request(), ahead=6)
    assert (message["ahead"], message["done"]) == (6, False)
    assert 3.5 <= message["playing_time"] < 3.5 + 2.5 / 8


def test_the_first_visits_run_takes_less_than_283_kb():
    stream = Stream(animation(**FIRST_VISIT["optimize"]))
    stream.advance(np.inf)
    assert 100_000 < len(as_blocks(stream.answer(Request()))) < 283_000
