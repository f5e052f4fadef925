"""The command `dnaviz grade`, which grades measured values or experts' scores."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, BinaryIO

import click
from tqdm import tqdm

from dnaviz.cli.console import json_option, say, say_sheet
from dnaviz.cli.fit import fit, with_advice
from dnaviz.cli.studies import FILE
from dnaviz.export.output_file import check_writable, write_file
from dnaviz.export.spreadsheets import WRITERS
from dnaviz.grading import api
from dnaviz.grading.ahp import AHP_METHODS, CONSISTENT
from dnaviz.grading.measured import summary
from dnaviz.grading.reading.files import ANSWERS
from dnaviz.grading.result import (
    Grading,
    firmness_sentence,
    parts_of,
    parts_sheet,
    results_sheet,
    rounded,
)
from dnaviz.grading.sample import template
from dnaviz.grading.scored import ScoredGrading
from dnaviz.grading.standard import EN_RULES, END_RULES
from dnaviz.grading.weight_sheets import weights_table
from dnaviz.grading.workbook import workbook, workbook_sheets
from dnaviz.i18n import _
from dnaviz.tables.doubts import Question
from dnaviz.tables.options import MAX_BYTES, ReadOptions
from dnaviz.validation import InputError, one_of


def _write_template(context: click.Context, _option: object, path: Path | None) -> None:
    if path:
        if path.exists():
            raise InputError(_("{path} exists already. Name another file.").format(path=path))
        write_file(path, template())
        context.exit()


def _groups(_context: object, _option: object, texts: Sequence[str]) -> dict[str, list[str]]:
    pairs = [text.partition("=") for text in texts]
    if not all(group.strip() and members for group, _sign, members in pairs):
        raise click.BadParameter(_('Give a group and its indicators, such as "Water=Oxygen,pH".'))
    return {
        group.strip(): members.replace("\uff0c", ",").split(",") for group, _sign, members in pairs
    }


def _scale(_context: object, _option: object, text: str | None) -> list[float] | None:
    try:
        return None if text is None else list(map(float, text.split(",")))
    except ValueError:
        raise click.BadParameter(_("The scale must be 2 to 13 numbers that rise.")) from None


def _answer(name: str, help: str) -> Callable[[Any], Any]:
    return click.option(f"--{name}", type=click.Choice(ANSWERS[name]), help=help)


@click.command(
    help=_(
        "Grade the objects in FILE, a table of measured values, against thresholds. A workbook may "
        "hold both tables. Without thresholds, FILE holds experts' scores, and gets one grade."
    ),
    epilog=_(
        "If a table can be read in two ways, the command names the option that decides it. Those "
        "are the options from --cuts on."
    ),
)
@click.argument("file", type=click.File("rb"))
@click.option(
    "--thresholds", type=click.File("rb"), help=_("Each indicator's interval for each grade.")
)
@click.option(
    "--weights",
    multiple=True,
    metavar="METHOD|FILE",
    help=_(
        "equal, entropy, entropy-raw or critic; a file of weights, or of judgments for AHP; or "
        "typed or ahp, for those in the workbook. Give it twice to combine two."
    ),
)
@click.option(
    "--he", metavar="N", help=_("He of the grades: a number, or a share of En such as 10%.")
)
@json_option
@click.option(
    "--output", type=FILE, help=_("Write every step to an xlsx file, or the results as csv or tex.")
)
@click.option(
    "--template",
    type=FILE,
    callback=_write_template,
    is_eager=True,
    expose_value=False,
    help=_("Write a workbook to fill in, and stop."),
)
@click.option(
    "--mix",
    type=click.FloatRange(0, 1),
    help=_("The first weights' share in a mean of two. Without it, they are multiplied."),
)
@click.option(
    "--ahp",
    type=click.Choice(list(AHP_METHODS)),
    default="eigenvector",
    help=_("AHP takes the principal eigenvector (the default), or the rows' geometric means."),
)
@click.option(
    "--group",
    "groups",
    multiple=True,
    callback=_groups,
    help=_('Give a group and its indicators, such as "Water=Oxygen,pH".'),
)
@click.option(
    "--en",
    type=click.Choice(list(EN_RULES)),
    default="six",
    help=_("En is an interval's length over 6 (the default), or over 2.355."),
)
@click.option(
    "--ends",
    type=click.Choice(list(END_RULES)),
    default="bound",
    help=_("An open end peaks at its bound (the default); “≤ b” means 0 to b; or half clouds."),
)
@click.option(
    "--scale",
    callback=_scale,
    help=_("For scores: the scale's ends, such as 0,100; or all the grades' limits."),
)
@_answer("cuts", _("What a threshold marks that is a single number."))
@_answer("gaps", _("Let intervals such as 0-59 and 60-79 meet halfway."))
@_answer("unmatched", _("Leave out an indicator that only one of the tables has."))
@_answer("units", _("The two tables only spell a unit differently."))
def grade(
    file: BinaryIO,
    thresholds: BinaryIO | None,
    weights: Sequence[str],
    as_json: bool,
    output: Path | None,
    **options: Any,
) -> None:
    if len(weights) > 2:
        raise InputError(_("Give one method of weighting, or two to combine."))
    write = output and WRITERS[one_of(_("file ending"), output.suffix.lower(), WRITERS)]
    check_writable(output)
    options |= dict(zip(("weights", "combine_with"), weights, strict=False))
    tables = (one and one.read(MAX_BYTES + 1) for one in (file, thresholds))
    bar_format = "{desc} {percentage:3.0f}% {bar} {elapsed}"
    with tqdm(desc=_("Grading"), total=1, bar_format=bar_format, leave=False, disable=None) as bar:
        try:
            grading = api.grade(*tables, progress=lambda done: bar.update(done - bar.n), **options)
        except InputError as error:
            if not isinstance(asked := error.__cause__, Question):
                raise
            raise InputError(with_advice(str(asked), asked.choices, asked.words)) from None
    for note in grading.notes:
        say(note, err=True)
    if output and write:
        is_xlsx = output.suffix.lower() == ".xlsx"
        write_file(output, workbook(grading) if is_xlsx else write(workbook_sheets(grading)))
    if as_json:
        say(json.dumps(_as_json(grading), allow_nan=False))
    else:
        _say_results(grading)


grade.params += [one for one in fit.params if one.name in ReadOptions.__dataclass_fields__]


def _as_json(grading: Grading) -> dict[str, Any]:
    names, firmness = grading.grade_names, grading.firmness
    results = [
        {
            "name": name,
            "grade": names[grading.chosen[at]],
            "certainty": dict(zip(names, grading.totals[at].tolist(), strict=True)),
            "new_drops": float(firmness.drops[at]),
            "changed_weights": float(firmness.weights[at]),
            "other_en": names[firmness.other_en[at]],
            "groups": {group: grades[at] for group, grades in grading.group_grades.items()},
            **_clouds_as_json(grading, at),
        }
        for at, name in enumerate(grading.names)
    ]
    return {"weights": grading.weights, "results": results}


def _clouds_as_json(grading: Grading, at: int) -> dict[str, Any]:
    *groups, whole = (
        None if part.grade is None else dict(zip(("ex", "en", "he"), part.numbers, strict=True))
        for part in parts_of(grading, at)
    )
    return {"cloud": whole, "group_clouds": dict(zip(grading.group_totals, groups, strict=True))}


def _say_results(grading: Grading) -> None:
    say_sheet(_("Weights"), weights_table(grading.weighting))
    for matrix in (matrix for one in grading.weighting.sets for matrix in one.matrices):
        if len(matrix.weights) > 2 and matrix.ratio <= CONSISTENT:  # the others are in the notes
            say(f"{', '.join(matrix.judgments.names)}: {matrix.verdict()}\n")
    if isinstance(grading, ScoredGrading):
        say_sheet(_("Results"), parts_sheet(grading, 0))
        say(f"{grading.verdict} {firmness_sentence(grading, 0)}")
    else:
        say_sheet(_("Results"), rounded(results_sheet(grading)))
        say(summary(grading))
