"""Choosing a problem by its picture, and the slice of it that is drawn."""

from functools import lru_cache
from urllib.parse import quote

from dnaviz.experiments.cases import problems_with
from dnaviz.figures.relief import thumbnail
from dnaviz.home import ASSETS
from dnaviz.language import N_, _
from dnaviz.problems.case import Case
from dnaviz.problems.typed import TYPED
from dnaviz.ui.controls import pills_in_popover
from dnaviz.ui.settings import Settings

KINDS = {1: N_("One goal"), 2: N_("Two goals")}
_PENCIL = "data:image/svg+xml," + quote((ASSETS / "formula.svg").read_text("utf-8"))


def benchmark_picker(settings: Settings, case: Case) -> None:
    names = settings.declared["problem"].choices

    def pictured(id: str) -> str:
        if id in TYPED:
            return f"![]({picture_of(case) if id == case.id else _PENCIL}) {_(names[id])}"
        return f"![]({picture_of(Case(id))}) {_(names[id])}"

    def groups() -> dict[str, dict[str, str]]:
        return {
            _(kind): {id: pictured(id) for id in problems_with(objectives)}
            for objectives, kind in KINDS.items()
            if problems_with(objectives).keys() <= names.keys()
        }

    pills_in_popover(settings, "problem", case.id, pictured(case.id), groups)


@lru_cache(maxsize=128)
def picture_of(case: Case) -> str:
    return thumbnail(case.problem())
