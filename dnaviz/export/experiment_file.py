"""An experiment, kept as a file or as a link. Both name every setting, even one at its default."""

import json
import reprlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Self
from urllib.parse import urlencode

from dnaviz import __version__
from dnaviz.cloud.fitting import MAX_VALUE
from dnaviz.i18n import _
from dnaviz.problems.typed_formulas import TYPED
from dnaviz.search.parameters import Value, spelled
from dnaviz.settings.pages import READERS, Work
from dnaviz.settings.reader import Settings
from dnaviz.tables.options import MAX_INDICATORS, check_cells, check_size
from dnaviz.validation import InputError, one_of

FORMAT_NAME, FORMAT = "format", 2
"""Format 2 adds the setting `constraints`. All else is written as format 1, for older versions."""
PARTS = (FORMAT_NAME, "dnaviz", "page", "settings", "view", "table", "texts")


@dataclass(frozen=True)
class Experiment:
    page: str
    settings: Mapping[str, Value]
    """Those that decide the result."""
    view: Mapping[str, Value] = field(default_factory=dict)
    """Those that only say how the page shows it."""
    table: Mapping[str, list[float]] = field(default_factory=dict)
    """For Your data: the scores, by indicator. They never enter a link."""
    texts: Mapping[str, str] = field(default_factory=dict)
    """For Your data: the tables of measured values and of thresholds, as text."""

    @classmethod
    def of(cls, page: str, values: Mapping[str, Value]) -> Self:
        """From all that a page has read."""
        if (read := READERS[page]) is None:
            return cls(page, dict(values))
        read(settings := Settings(values))
        view = {name: value for name, value in values.items() if name not in settings.values}
        return cls(page, settings.values, view)

    @classmethod
    def read(cls, data: bytes) -> Self:
        """From a file, which is checked as far as can be without its page."""
        parts = _json(data)
        version = parts.get(FORMAT_NAME) if isinstance(parts, dict) else None
        if type(version) is not int or version < 1:
            raise InputError(
                _("This is not a dnaviz experiment: it names no format. Save one with Share.")
            )
        if version > FORMAT:
            raise InputError(_newer(version))
        for name in parts:
            one_of(_("part"), name, PARTS)
        page = one_of(_("page"), parts.get("page"), READERS)
        settings, view = (
            _values("settings", parts.get("settings")),
            _values("view", parts.get("view", {})),
        )
        texts = {name: str(one) for name, one in _values("texts", parts.get("texts", {})).items()}
        experiment = cls(page, settings, view, _table(parts.get("table", {})), texts)
        experiment.work()
        return experiment

    def work(self) -> Work:
        if (read := READERS[self.page]) is None:
            return None
        work = read(settings := Settings(self.settings))
        if settings.values.get("problem") in TYPED:
            settings.given.pop("dim", None)  # 0.1.0 took min x^2 + y^2 to suit any dimension
        settings.refuse_the_rest()
        return work

    @property
    def everything(self) -> dict[str, Value]:
        return {**self.view, **self.settings}

    def as_json(self) -> bytes:
        """A line for each setting, and one for each indicator's scores."""

        def text(value: Any) -> str:
            return json.dumps(value, ensure_ascii=False)

        def lines(entries: Mapping[str, str], indent: str) -> str:
            rows = ",\n".join(f"{indent}  {text(name)}: {value}" for name, value in entries.items())
            return f"{{\n{rows}\n{indent}}}" if entries else "{}"

        version, settings = _oldest_format(self.settings)
        parts = {FORMAT_NAME: text(version), "dnaviz": text(__version__), "page": text(self.page)}
        groups: dict[str, Mapping[str, Any]] = {
            "settings": settings,
            "view": self.view,
            "table": self.table,
        }
        for name, group in (*groups.items(), ("texts", self.texts)):
            if group or name == "settings":
                parts[name] = lines({key: text(value) for key, value in group.items()}, "  ")
        return (lines(parts, "") + "\n").encode()


def link_query(values: Mapping[str, Value]) -> str:
    version, values = _oldest_format(values)
    return urlencode({FORMAT_NAME: version} | {name: spelled(one) for name, one in values.items()})


def _oldest_format(values: Mapping[str, Value]) -> tuple[int, Mapping[str, Value]]:
    """The first format that can hold these settings, and the settings to write in it."""
    if values.get("constraints"):
        return 2, values
    return 1, {name: value for name, value in values.items() if name != "constraints"}


def format_doubts(version: str | None) -> list[str]:
    """What there is to say about a link's format. One that names none is read as today's."""
    if version in (None, *map(str, range(1, FORMAT + 1))):
        return []
    return [_newer(version)]


def _newer(version: object) -> str:
    return _(
        "It has format {version}, and this version of dnaviz reads up to {known}. Update dnaviz."
    ).format(version=reprlib.repr(version), known=FORMAT)


def _json(data: bytes) -> Any:
    check_size(data)
    try:
        parts = json.loads(data)
        json.dumps(parts, ensure_ascii=False).encode()  # JSON can spell half a character
    except json.JSONDecodeError as error:
        message = _("The file is not valid JSON: it breaks at line {line}, character {column}.")
        raise InputError(message.format(line=error.lineno, column=error.colno)) from None
    except (ValueError, RecursionError):
        raise InputError(_("The file is not JSON text in UTF-8. Save it with Share.")) from None
    return parts


def _values(part: str, values: Any) -> dict[str, Value]:
    if not isinstance(values, dict) or not all(isinstance(one, Value) for one in values.values()):
        message = _("“{part}” must give each name a number, a text, true or false.")
        raise InputError(message.format(part=part))
    return values


def _table(table: Any) -> dict[str, list[float]]:
    def are_scores(scores: Any) -> bool:
        return isinstance(scores, list) and all(
            type(score) in (int, float) and abs(score) <= MAX_VALUE for score in scores
        )

    if not (
        isinstance(table, dict)
        and len(table) <= MAX_INDICATORS
        and all(map(are_scores, table.values()))
    ):
        message = _("“table” must give each of up to {limit:,} names a list of numbers.")
        raise InputError(message.format(limit=MAX_INDICATORS))
    check_cells(sum(map(len, table.values())))
    return {name: list(map(float, scores)) for name, scores in table.items()}
