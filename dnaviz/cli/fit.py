"""The command `dnaviz fit`, which fits a cloud to each indicator in a table of scores."""

import json
import re
import shlex
from collections.abc import Sequence
from typing import Any, BinaryIO

import click

from dnaviz.cli.console import flag, json_option, say
from dnaviz.cloud.assessment import Assessment, assess
from dnaviz.cloud.fitting import MAX_VALUE, MOMENTS, NEGATIVE
from dnaviz.i18n import _, short
from dnaviz.tables.answers import mapping_text
from dnaviz.tables.delimited import DELIMITERS
from dnaviz.tables.doubts import Choice, Question
from dnaviz.tables.options import MAX_BYTES, ReadOptions, WordScores
from dnaviz.tables.table import Table, read_table
from dnaviz.validation import InputError

NUMBERS = ("ex", "en", "he")
WORD_SCORE = re.compile(r"\s*(.+?)\s*=\s*([-+]?\d*\.?\d+|skip)\s*(?:[,;]|$)")


def _positions(_context: object, _option: object, text: str | None) -> tuple[int, ...] | None:
    if text is None:
        return None
    parts = [] if text == "none" else text.split(",")
    if not all(re.fullmatch(r"\s*0*[1-9]\d{0,8}\s*", part) for part in parts):
        raise click.BadParameter(_("Give numbers from 1, such as 1,2; or none."))
    return tuple(map(int, parts))


def _position(_context: object, _option: object, text: str | None) -> int | None:
    if text is not None and not re.fullmatch(r"none|[1-9]\d{0,8}", text):
        raise click.BadParameter(_("Give one column number from 1, or none."))
    return None if text is None else 0 if text == "none" else int(text)


def _codes(_context: object, _option: object, text: str | None) -> tuple[float, ...] | None:
    if text is None:
        return None
    try:
        return () if text == "none" else tuple(map(float, text.split(",")))
    except ValueError:
        raise click.BadParameter(_("Give numbers, such as -2,99; or none.")) from None


def _word_scores(_context: object, _option: object, texts: Sequence[str]) -> WordScores:
    pairs = [pair for text in texts for pair in WORD_SCORE.findall(text)]
    scores = tuple((word, None if score == "skip" else float(score)) for word, score in pairs)
    malformed = any(WORD_SCORE.sub("", text) for text in texts)
    if malformed or any("=" in word or abs(score or 0) > MAX_VALUE for word, score in scores):
        raise click.BadParameter(_('Give each answer a score, such as "Bad=1,Fine=2,Unsure=skip".'))
    return scores


@click.command(
    help=_(
        "Fit a cloud to each indicator in FILE, a table of scores. FILE may be CSV, text, a "
        "workbook, Markdown, or a matrix in MATLAB, Python or R. Give - to read standard input."
    ),
    epilog=_(
        "The command says on standard error how it read the table. If that is wrong, pass the "
        "options from --encoding on. Rows and columns count from 1."
    ),
)
@click.argument("file", type=click.File("rb"))
@json_option
@click.option(
    "--method",
    type=click.Choice(MOMENTS),
    default=MOMENTS[0],
    show_default=True,
    help=_("How En and He are estimated."),
)
@click.option(
    "--negative",
    type=click.Choice(list(NEGATIVE)),
    default="zero",
    help=_("If the estimate of He² is negative, report 0 (the default) or the root of |He²|."),
)
@click.option("--encoding", help=_("The text's encoding, such as utf-8, gb18030 or cp1252."))
@click.option("--sheet", help=_("The name of the workbook's sheet, or of the variable in code."))
@click.option(
    "--delimiter", type=click.Choice(list(DELIMITERS)), help=_("What separates the cells.")
)
@click.option("--decimal", type=click.Choice(["point", "comma"]), help=_("The decimal sign."))
@click.option("--skip-rows", type=click.IntRange(0), help=_("How many rows stand above the table."))
@click.option(
    "--header", type=click.Choice(["yes", "no"]), help=_("Whether the table has a header.")
)
@click.option(
    "--id-columns", callback=_positions, help=_("All the columns not to fit, such as 1,2; or none.")
)
@click.option(
    "--drop-rows",
    callback=_positions,
    help=_("All the rows of numbers to leave out, such as 8,9; or none."),
)
@click.option(
    "--indicators",
    type=click.Choice(["columns", "rows", "all"]),
    help=_("Fit a cloud to each column, to each row, or to all scores together."),
)
@click.option(
    "--group-by",
    callback=_position,
    help=_("In long form, the column that names each score's indicator; or none."),
)
@click.option(
    "--words",
    multiple=True,
    callback=_word_scores,
    help=_('Scores for answers in words, such as "Bad=1,Fine=2,Unsure=skip".'),
)
@click.option(
    "--missing", callback=_codes, help=_("Numbers that mean no answer, such as -2,99; or none.")
)
@click.option(
    "--intervals",
    type=click.Choice(["middle"]),
    help=_("Count an interval such as [7, 9] as its middle."),
)
@click.option(
    "--bad-cells",
    type=click.Choice(["skip", "drop-units"]),
    help=_("Leave out cells that are not numbers, or drop a unit that only some cells have."),
)
def fit(file: BinaryIO, as_json: bool, method: str, negative: str, **options: Any) -> None:
    try:
        table = read_table(file.read(MAX_BYTES + 1), ReadOptions(**options))
    except Question as question:
        raise InputError(with_advice(str(question), question.choices, question.words)) from None
    assessments = assess(table.columns, method, negative)
    say("\n".join(_account(table)), err=True)
    report(assessments, as_json)


def report(assessments: list[Assessment], as_json: bool) -> None:
    if as_json:
        say(json.dumps(list(map(_as_json, assessments)), allow_nan=False))
    else:
        say("\n".join(map(_as_text, assessments)))


def _account(table: Table) -> list[str]:
    lines = [*table.account, *(with_advice(one.text, one.choices) for one in table.notices)]
    if table.options.words:
        message = _("Answers in words count as: {mapping}. Pass --words to change that.")
        lines.append(message.format(mapping=mapping_text(table.options.words)))
    return lines


def with_advice(message: str, choices: Sequence[Choice], words: Sequence[str] = ()) -> str:
    """Add to a message the options that the user may pass."""
    ways = []
    for choice in choices:
        value = _as_typed(choice.value)
        repeats_value = choice.option in ("words", "sheet")
        ways.append(
            f"{flag(choice.option)} {value}" + ("" if repeats_value else f" ({choice.label})")
        )
    if words:
        template = _as_typed(",".join(f"{word}=?" for word in words))
        ways.append(_("--words {template} (with a score for each ?)").format(template=template))
    if not ways:
        return message
    return _("{question} Pass {ways}.").format(question=message, ways=_(" or ").join(ways))


def _as_typed(value: object) -> str:
    """An option's value as it is typed in a shell."""
    if isinstance(value, tuple):
        parts = [
            f"{one[0]}={'skip' if one[1] is None else format(one[1], 'g')}"
            if isinstance(one, tuple)
            else f"{one:.15g}"
            for one in value
        ]
        value = ",".join(parts)
    text = str(value or "none")
    if re.fullmatch(r"[-\w.,]+", text):
        return text
    # Double quotation marks work in every shell, unless the text has a sign that sh expands.
    return shlex.quote(text) if re.search(r'["$`\\!]', text) else f'"{text}"'


def _as_json(one: Assessment) -> dict[str, Any]:
    intervals = (
        None if one.intervals is None else dict(zip(NUMBERS, one.intervals.tolist(), strict=True))
    )
    numbers = {name: getattr(one.fit, name, None) for name in NUMBERS}
    return {
        "name": one.name,
        "n": len(one.values),
        **numbers,
        "intervals": intervals,
        "notes": one.notes,
    }


def _as_text(one: Assessment) -> str:
    lines = [f"{one.name} (n = {len(one.values):,})"]
    for row, name in enumerate(NUMBERS if one.fit else ()):
        line = f"{name.title()} = {short(getattr(one.fit, name), 6)}"
        if one.intervals is not None:
            low, high = (short(end, 4) for end in one.intervals[row])
            line = _("{line}  (95%: {low} to {high})").format(line=line, low=low, high=high)
        lines.append(line)
    return "\n  ".join(lines + one.notes)
