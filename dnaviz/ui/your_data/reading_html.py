"""The HTML that shows how a table was read. assets/player/table_reading.js makes it clickable.

An element with `data-click` names a correction, and `data-at` what it applies to. All text from the
user's file is escaped.
"""

from collections.abc import Iterator, Sequence
from html import escape

from dnaviz.i18n import N_, _
from dnaviz.tables.doubts import Choice, Question
from dnaviz.tables.options import ReadOptions, WordScores
from dnaviz.tables.preview import Preview, PreviewCell, Role
from dnaviz.tables.table import Attempt, Table

ROLES = {
    Role.HEADER: N_("Header"),
    Role.NAME: N_("Names"),
    Role.SCORE: N_("Scores"),
    Role.LEFT_OUT: N_("Left out"),
    Role.DOUBT: N_("In doubt"),
}
HEADER_CANDIDATES = 12
"""So many rows from the top can be made the header by a click."""
MOST_WORDS = 60


def offered_choices(attempt: Attempt) -> list[Choice]:
    """The choices that are shown as buttons, in the order of their `data-at`."""
    if isinstance(attempt.outcome, Table):
        return [choice for notice in attempt.outcome.notices for choice in notice.choices]
    return list(attempt.outcome.choices) if isinstance(attempt.outcome, Question) else []


def reading_html(attempt: Attempt, options: ReadOptions) -> str:
    """Any question, then the table, then the scores of words and what to check."""
    outcome, choices = attempt.outcome, offered_choices(attempt)

    def buttons(some: Sequence[Choice]) -> str:
        return "".join(
            f'<button data-click="choice" data-at="{choices.index(one)}">'
            f"{escape(_button_text(one))}</button>"
            for one in some
        )

    table = _table(attempt.preview) if attempt.preview else ""
    if isinstance(outcome, Table):
        notices = "".join(
            f'<p class="notice">{escape(notice.text)} {buttons(notice.choices)}</p>'
            for notice in outcome.notices
        )
        return table + _words(outcome.options.words) + notices
    words = ""
    if isinstance(outcome, Question) and outcome.words:
        apply = f'<button data-click="words">{_("Use these scores")}</button>'
        words = _words(tuple((word, None) for word in outcome.words), apply)
    return (
        f'<div class="question" role="alert"><p>{escape(str(outcome))}</p>'
        f"{buttons(choices)}{words}</div>{table}{_words(options.words)}"
    )


def _button_text(choice: Choice) -> str:
    quotes_file = choice.option in ("sheet", "encoding", "words")
    return choice.label if quotes_file else choice.label[:1].upper() + choice.label[1:]


def _words(scores: WordScores, apply: str = "") -> str:
    if not scores:
        return ""
    boxes = "".join(
        f'<label>{escape(word[:40])} <input type="number" step="any" data-word="{escape(word)}" '
        f'value="{"" if score is None else format(score, ".15g")}"></label>'
        for word, score in scores[:MOST_WORDS]
    )
    legend = _("The score of each answer. An empty box leaves the answer out.")
    return f'<fieldset class="words"><legend>{legend}</legend>{boxes}{apply}</fieldset>'


def _table(preview: Preview) -> str:
    roles = {
        cell.role for row in preview.cells for cell in row if cell.text or cell.role is Role.DOUBT
    }
    legend = "".join(
        f'<span class="{role}">{_(name)}</span>' for role, name in ROLES.items() if role in roles
    )
    size = _("{rows:,} × {columns:,} cells").format(rows=preview.shape[0], columns=preview.shape[1])
    hint = _("Click a row's number to make it the header.")
    if preview.structure:
        hint = _("Tick the rows and columns that hold scores.") + " " + hint
    name = _("The table as it was read")
    heads = "".join(f'<th scope="col">{_column_box(preview, at)}</th>' for at in preview.columns)
    return (
        f'<div class="legend">{legend}<small>{size}</small></div>'
        f'<div class="cells" tabindex="0" role="region" aria-label="{name}">'
        f"<table><thead><tr><td></td>{heads}</tr></thead>"
        f"<tbody>{''.join(_rows(preview))}</tbody></table></div><small>{escape(hint)}</small>"
    )


def _column_box(preview: Preview, column: int) -> str:
    if preview.structure is None:
        return str(column + 1)
    fitted = column in preview.structure.columns
    label = _("Column {number} holds scores").format(number=column + 1)
    only_one = fitted and len(preview.structure.columns) == 1
    return f"<label>{_checkbox('column', column, label, fitted, only_one)}{column + 1}</label>"


def _rows(preview: Preview) -> Iterator[str]:
    structure = preview.structure
    for position, (row, cells) in enumerate(zip(preview.rows, preview.cells, strict=True)):
        if position >= HEADER_CANDIDATES and row > preview.rows[position - 1] + 2:
            yield f'<tr><td class="gap" colspan="{len(cells) + 1}">⋮</td></tr>'
        head = f"<span>{row + 1}</span>"
        if position < HEADER_CANDIDATES:
            pressed = "true" if structure and structure.header.row == row else "false"
            label = _("Row {number} is the header").format(number=row + 1)
            head = (
                f'<button data-click="header" data-at="{row}" aria-pressed="{pressed}" '
                f'aria-label="{label}" title="{label}">{row + 1}</button>'
            )
        if structure and (row in structure.rows or row in structure.dropped):
            label, used = (
                _("Row {number} holds scores").format(number=row + 1),
                row in structure.rows,
            )
            head += _checkbox("row", row, label, used, used and len(structure.rows) == 1)
        yield f'<tr><th scope="row"><div>{head}</div></th>{"".join(map(_cell, cells))}</tr>'


def _checkbox(click: str, at: int, label: str, checked: bool, disabled: bool) -> str:
    state = " checked" * checked + " disabled" * disabled
    return (
        f'<input type="checkbox" data-click="{click}" data-at="{at}" aria-label="{label}"{state}>'
    )


def _cell(cell: PreviewCell) -> str:
    text = escape(cell.text[:80])
    tip = f"{_(ROLES[cell.role])}: {text}" if cell.role in ROLES else text
    if cell.score is not None:
        text = f"{cell.score:g} <small>{text}</small>"
    return f'<td class="{cell.role}" title="{tip}">{text}</td>'
