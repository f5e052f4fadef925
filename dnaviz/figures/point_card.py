"""What there is to know about one picked point of a front."""

import numpy as np

from dnaviz.figures.markup import paragraphs, strand_html, table
from dnaviz.figures.theme import subscript
from dnaviz.language import _, short
from dnaviz.search.population import Population
from dnaviz.search.records import Generation


def hint_card(maximize: bool, is_race: bool) -> str:
    better = _("Higher is better.") if maximize else _("Lower is better.")
    return paragraphs(
        f"{better} " + _("A point dominates another if it wins in one goal and loses in none."),
        _("The Pareto front is the points that nothing dominates: the best compromises."),
        _("The archive is those that an algorithm has found so far."),
        _("Click a point to see what it dominates, its variables and its strand."),
        *[_("Below, the first algorithm's curves are solid, and its rival's dashed.")] * is_race,
    )


def point_card(name: str, generation: int, record: Generation, point: Population, sign: int) -> str:
    """`point` holds the one individual. `sign` turns its costs into values."""
    assert record.archive is not None
    own = point.costs[0]
    others = np.unique(record.population.join(record.archive).costs, axis=0)
    differs = (others != own).any(axis=1)
    facts = paragraphs(
        _("{name}, generation {generation:,}").format(name=name, generation=generation),
        f"f₁ = {short(sign * own[0], 5)}, f₂ = {short(sign * own[1], 5)}",
        _("Points that it dominates: {worse}. Points that dominate it: {better}.").format(
            worse=((others >= own).all(axis=1) & differs).sum(),
            better=((others <= own).all(axis=1) & differs).sum(),
        ),
    )
    values, encoding = point.points[0], record.encoding
    words = encoding.words(point.spelled(encoding)[0]) if encoding else [""] * len(values)
    rows = table(
        (f"x{subscript(number)}", short(value, 4), strand_html(word))
        for number, (value, word) in enumerate(zip(values, words, strict=True), start=1)
    )
    plain = "" if encoding else paragraphs(_("It works on plain numbers, and has no strand."))
    return f"{facts}{rows}{plain}"
