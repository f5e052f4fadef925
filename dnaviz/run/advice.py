"""The sentence under a run: what happened, and what to try."""

from collections.abc import Mapping, Sequence

import numpy as np

from dnaviz.i18n import N_, _, short
from dnaviz.problems import Problem
from dnaviz.run.diagnosis import Diagnosis, Ending
from dnaviz.run.summary import TOLERANCE, errors
from dnaviz.search.records import VALUE, Generation

NAMES = {
    Ending.CONVERGED: N_("It converged."),
    Ending.SETTLED: N_("It converged."),
    Ending.TRAPPED: N_("It is trapped."),
    Ending.FROZE: N_("It froze."),
    Ending.SCATTERED: N_("It is too scattered."),
    Ending.IMPROVING: N_("It is still improving."),
}
DOWNHILL = {
    Ending.CONVERGED: N_(
        "{name} converged: within {tolerance} of the best possible value at generation "
        "{generation:,} ({evaluations:,} evaluations)."
    ),
    Ending.SETTLED: N_("{name} converged on the bottom of a valley, with the value {value}."),
    Ending.TRAPPED: N_("{name} is trapped in another valley. The deepest one is {error} lower."),
    Ending.FROZE: N_(
        "{name} froze before reaching the bottom: its steps became too small, and it stopped "
        "{descent} above the floor of its valley."
    ),
    Ending.SCATTERED: N_(
        "{name} is too scattered to settle. Its best point still has an error of {error}."
    ),
    Ending.IMPROVING: N_(
        "{name} is still improving. Its best point still has an error of {error}."
    ),
}
UPHILL = DOWNHILL | {
    Ending.SETTLED: N_("{name} converged on the top of a hill, with the value {value}."),
    Ending.TRAPPED: N_("{name} is trapped on another hill. The highest one is {error} higher."),
    Ending.FROZE: N_(
        "{name} froze before reaching the top: its steps became too small, and it stopped "
        "{descent} below the top of its hill."
    ),
}
ADVICE = {
    Ending.CONVERGED: N_("Try a new start to see if that was luck."),
    Ending.SETTLED: N_("Try a new start to see if there is a better one."),
    Ending.TRAPPED: N_("Try a new start, or a larger population."),
    Ending.FROZE: N_("Try a larger population, or settings that give longer steps."),
    Ending.SCATTERED: N_("Try settings that give shorter steps, or another algorithm."),
    Ending.IMPROVING: N_("Try more generations."),
}
CLOUD_ADVICE = ADVICE | {
    Ending.TRAPPED: N_("Try a lower Center (Ex), a wider Spread (En), or a new start."),
    Ending.FROZE: N_("Try a wider Spread (En)."),
    Ending.SCATTERED: N_("Try a narrower Spread (En)."),
}
FOG_ADVICE = CLOUD_ADVICE | {Ending.SCATTERED: N_("Try less Fuzziness (He).")}


def explain(
    name: str,
    diagnosis: Diagnosis,
    problem: Problem,
    history: Mapping[str, np.ndarray],
    last: Generation,
) -> str:
    row = _arrival(problem, history) if diagnosis.ending is Ending.CONVERGED else -1
    happened = _((UPHILL if problem.maximize else DOWNHILL)[diagnosis.ending]).format(
        name=name,
        tolerance=f"{TOLERANCE:.5f}",
        generation=history["generation"][row],
        evaluations=history["evaluations"][row],
        value=short(history["best"][-1], 6),
        error=short(diagnosis.error, 2),
        descent=short(diagnosis.descent, 2),
    )
    return f"{happened} {_(_advice_for(last)[diagnosis.ending])}"


def explain_race(problem: Problem, runs: Sequence[tuple[str, Mapping[str, np.ndarray]]]) -> str:
    """For two converged runs, each a name and a history: which needed fewer evaluations."""
    (fewer, winner), (more, other) = sorted(
        (history["evaluations"][_arrival(problem, history)], name) for name, history in runs
    )
    message = _(
        "{winner} wins: it came within {tolerance} of the best possible value in {fewer:,} "
        "evaluations, and {other} in {more:,}."
    )
    if fewer == more:
        message = _(
            "A tie: both came within {tolerance} of the best possible value in {fewer:,} "
            "evaluations."
        )
    happened = message.format(
        winner=winner, other=other, fewer=fewer, more=more, tolerance=f"{TOLERANCE:.5f}"
    )
    return f"{happened} {_(ADVICE[Ending.CONVERGED])}"


def _arrival(problem: Problem, history: Mapping[str, np.ndarray]) -> int:
    """The first row of a converged run's history that is within the tolerance."""
    return int((errors(history["best"], problem) <= TOLERANCE).argmax())


def _advice_for(record: Generation) -> Mapping[Ending, str]:
    """Ex, En and He are named only if the run's steps were drops of a cloud."""
    draws = [step.draws for step in record.steps.values() if step.draws]
    clouds = [one.drops for one in draws if np.all(one.variables != VALUE) and one.drops.x.size]
    if not clouds:
        return ADVICE
    return FOG_ADVICE if np.mean(clouds[-1].he) > np.mean(clouds[-1].en) else CLOUD_ADVICE
