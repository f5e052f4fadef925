"""What a finished search for a design with one goal found, in plain words."""

from functools import lru_cache

from dnaviz.arrays import Floats
from dnaviz.cloud.cart_pole import FRESH_SECONDS, FRESH_TRIALS, fresh_trials
from dnaviz.figures.designs.card import excess, limits_at
from dnaviz.figures.designs.drawings import Limit
from dnaviz.i18n import N_, _, listed, short
from dnaviz.problems import Problem
from dnaviz.run.plan import RunState

FOUND = {
    "can": N_("The best can is {0} cm wide and {1} cm tall, and takes {amount} of metal."),
    "three-bar-truss": N_("The lightest bars that hold the load take {amount} of steel."),
    "spring": N_("The lightest spring has {2} turns of wire that is {0} inches thick."),
    "pressure-vessel": N_("The cheapest tank costs {amount}."),
}
"""{0}, {1} and so on are the design's variables, and {amount} is its goal."""


def design_verdict(name: str, problem: Problem, last: RunState) -> str:
    """`name` is the algorithm's, and `last` the end of its run."""
    tried = _("{name} tried {count:,} designs.").format(name=name, count=last.evaluations)
    if last.closest:
        found = _("None of them meets every limit. The closest one fails {names}.").format(
            names=_broken(problem, last.closest.x)
        )
    elif last.best_x is None:
        found = ""
    elif problem.name == "cart-pole":
        found = _balance(tuple(last.best_x))
    else:
        found = _best(problem, problem.rounded(last.best_x), last.best_f)
    return f"{tried} {found}"


def _best(problem: Problem, point: Floats, value: float) -> str:
    sizes = point * [2, 1] if problem.name == "can" else point  # a can's width, not its radius
    amount = problem.goals[0].amount(value)
    sentences = [_(FOUND[problem.name]).format(*map(short, sizes), amount=amount)]
    if (more := excess(problem, value)) is not None:
        worse = _("That is {share:.1%} more than the best design known.").format(share=more)
        sentences.append(worse if more else _("It is as good as the best design known."))
    return " ".join(sentences)


def _broken(problem: Problem, point: Floats) -> str:
    pairs = zip(problem.constraints.names, limits_at(problem, point), strict=True)
    names = [_("“{name}”").format(name=name) for name, limit in pairs if limit is Limit.BROKEN]
    return listed(names) if names else ""


def _balance(pushes: tuple[float, ...]) -> str:
    held = _fresh_trials(pushes)
    result = _(
        "The best rules then faced {trials} new trials of {seconds} seconds, from random starts, "
        "and balanced the pole in {held} of them."
    ).format(trials=FRESH_TRIALS, seconds=FRESH_SECONDS, held=held)
    if held < 0.95 * FRESH_TRIALS:
        advice = _("Passing two short trials was not enough. Try more generations, or a new start.")
        return f"{result} {advice}"
    return result


_fresh_trials = lru_cache(maxsize=64)(fresh_trials)
