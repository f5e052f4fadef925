"""The runs that one worker process of a classroom holds. Visitors who ask for the same share it."""

import os
import signal
from collections import OrderedDict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

from dnaviz.animation.runs import RunAnimation
from dnaviz.animation.stream import Request, Stream
from dnaviz.figures.curves import Columns
from dnaviz.i18n import current_language, use_language
from dnaviz.settings.reader import Settings
from dnaviz.user_code import worker
from dnaviz.views.build import build_view

KEPT_RUNS = 80
"""A worker forgets the run that has not been asked for the longest. It can compute it again."""

_streams: OrderedDict[int, Stream] = OrderedDict()


@dataclass(frozen=True)
class Recipe:
    """All that another process needs to build a page's animation."""

    page: str
    settings: Mapping[str, object]
    language: str

    @classmethod
    def of(cls, page: str, settings: Settings) -> Self:
        """For the settings that `build_view` has read."""
        return cls(page, dict(settings.values), current_language())


def answer(
    number: int,
    recipe: Recipe,
    request: Request,
    before: Columns | None,
    ahead: float | None = None,
) -> tuple[dict[str, Any], Columns | None]:
    """The player's message, and the run's curve so far. Equal runs have the same `number`.

    `before` is the curve of this visitor's previous run. `ahead` is as for `Stream.answer`.
    """
    use_language(recipe.language)
    # Out of the store meanwhile, so that a run that raises is not kept.
    stream = _streams.pop(number, None) or Stream(_animation(recipe))
    animation = stream.animation
    assert isinstance(animation, RunAnimation)
    animation.before = before
    message = stream.answer(request, lambda: True, ahead)
    _streams[number] = stream
    if len(_streams) > KEPT_RUNS:
        _streams.popitem(last=False)
    return message, animation.curve


def prepare(server: int) -> None:
    """Run in each new worker. Pages go before runs, and the worker ends with the server."""
    worker.follow(server, signal.SIG_DFL)
    if hasattr(os, "nice"):
        os.nice(8)
    for page in ("optimize", "pareto"):  # so that no visitor waits for imports and caches
        Stream(_animation(Recipe(page, {"generations": 1}, "en"))).advance()


def _animation(recipe: Recipe) -> RunAnimation:
    animation = build_view(recipe.page, Settings(recipe.settings)).animation
    assert isinstance(animation, RunAnimation)
    return animation
