"""Results as rows, the same on the page and in a download."""

from collections.abc import Sequence

from dnaviz.arrays import Sheet
from dnaviz.cloud import Cloud
from dnaviz.cloud.assessment import Assessment
from dnaviz.cloud.grading import Grade
from dnaviz.language import _


def clouds_sheet(assessments: Sequence[Assessment]) -> Sheet:
    ends = (_("{number}, 95% from"), _("{number}, 95% to"))
    limits = [end.format(number=number) for number in ("Ex", "En", "He") for end in ends]
    rows: list[Sequence[str | float | None]] = [
        [_("Indicator"), "n", "Ex", "En", "He", *limits, _("Notes")]
    ]
    for one in assessments:
        numbers = _numbers(one.fit) if one.fit else (None,) * 3
        intervals = [None] * 6 if one.intervals is None else one.intervals.ravel().tolist()
        rows.append([one.name, len(one.values), *numbers, *intervals, " ".join(one.notes)])
    return rows


def grading_sheet(result: Cloud, grades: Sequence[Grade], similarities: Sequence[float]) -> Sheet:
    return [
        [_("Cloud"), "Ex", "En", "He", _("Similarity")],
        [_("Combined result"), *_numbers(result), None],
        *((g.name, *_numbers(g.cloud), s) for g, s in zip(grades, similarities, strict=True)),
    ]


def _numbers(cloud: Cloud) -> tuple[float, float, float]:
    return cloud.ex, cloud.en, cloud.he
