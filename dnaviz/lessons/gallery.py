"""The demonstrations: on the home page, and in the loop for an open day."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from dnaviz.home import ASSETS
from dnaviz.lessons.entries import Entry, Prose
from dnaviz.lessons.scene import Scene

FOLDER = ASSETS / "gallery"


@dataclass(frozen=True)
class Demo:
    id: str
    title: Prose
    question: Prose
    task: Prose
    """What to try, or to look for."""
    scene: Scene

    @property
    def picture(self) -> Path:
        return FOLDER / f"{self.id}.webp"


@cache
def gallery() -> tuple[Demo, ...]:
    return tuple(
        Demo(
            one.value("id", str),
            one.prose("title"),
            one.prose("question"),
            one.prose("try"),
            Scene.read(one),
        )
        for one in Entry.of(FOLDER / "gallery.toml").entries("demo")
    )
