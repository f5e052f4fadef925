"""What the player is given to play."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from dnaviz.figures.chart import Chart, Frame


@dataclass(frozen=True)
class Grid:
    """Where the charts go, in the terms of a CSS grid. On a phone they form one column."""

    areas: Sequence[str]
    columns: str
    rows: str


@dataclass(frozen=True)
class Card:
    """A panel of text among the charts."""

    id: str
    title: str
    html: str | dict[str, str]
    """Markup whose text is escaped, or a channel of it."""
    clearable: bool = False
    """Whether it shows a pick, which its button then clears."""


@dataclass(frozen=True)
class Stage:
    charts: Sequence[Chart]
    grid: Grid
    subject: str
    """What the charts are of. While it stays the same, so does any zoom of the user's."""
    summary: Sequence[str] = ()
    cards: Sequence[Card] = ()
    flat_grid: Grid | None = None
    """The grid for a browser without WebGL, which shows no 3D chart."""
    action: str = ""
    """The label of one more button on the transport bar."""
    filmed: Sequence[str] = ()
    """The ids of the charts that a video shows, side by side."""


@dataclass(frozen=True)
class Pick:
    """A point that was clicked."""

    frame: int
    chart: str
    trace: str
    index: int


class Reel(ABC):
    """Frames, made as they are asked for. Each has the channels `generation` and `readout`."""

    frames_a_second = 8.0
    opens_at: int | None = None
    """A frame to wait at, in place of playing from the start."""
    progress = 0.0
    """The share of the work that is done."""

    @property
    @abstractmethod
    def expected_frames(self) -> int: ...

    @abstractmethod
    def frames(self) -> Iterator[Frame | None]:
        """Every frame in turn. None marks work that made no frame, where a caller may pause."""
