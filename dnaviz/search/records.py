"""What happened in a generation. Every picture of a search is drawn from these records."""

from collections.abc import Callable, Iterator, Mapping
from enum import Enum, auto
from types import MappingProxyType
from typing import Any, Concatenate, Generic, NamedTuple, ParamSpec, TypeVar

import numpy as np

from dnaviz.arrays import Flags, Floats, Indices, first_rows, freeze
from dnaviz.cloud import Drops
from dnaviz.dna.encoding import Encoding
from dnaviz.search.parameters import Parameters
from dnaviz.search.population import Individuals, Population

Before = TypeVar("Before", bound=Individuals)
After = TypeVar("After", bound=Individuals, covariant=True)
Arguments = ParamSpec("Arguments")

VALUE = -1
"""Stands in `Draws.variables` when a cloud lies over the function's value, not over a variable."""


class Kind(Enum):
    """What a step does to individuals."""

    CHOICE = auto()
    """Copies some individuals and drops the others, as selection does."""
    BREEDING = auto()
    """Makes each new individual from two parents, as crossover does."""
    MOVE = auto()
    """Makes each new individual from one parent, as mutation does."""
    SAMPLE = auto()
    """Makes new individuals that have no parent."""
    RATING = auto()
    """Changes no individual, but gives each a certainty."""


class Draws(NamedTuple):
    """The drops of one step. The other fields broadcast to the drops' shape."""

    drops: Drops
    rows: Indices
    """Which individual of the step's result each drop was drawn for."""
    variables: Indices
    """Which variable each drop was drawn for."""
    accepted: Flags | bool = True

    def along(self, variable: int) -> tuple[Drops, Indices, Flags]:
        """The drops of one variable, with their rows and whether each was accepted."""
        drops, shape = self.drops, self.drops.x.shape
        wanted = np.full(shape, self.variables == variable)

        def pick(array: Any) -> Any:
            is_whole = isinstance(array, np.ndarray) and array.shape == shape
            # np.full is quicker than broadcast_to, at these sizes.
            return (array if is_whole else np.full(shape, array))[wanted]

        picked = Drops(*map(pick, (drops.x, drops.certainty, drops.ex, drops.en, drops.he)))
        return picked, pick(self.rows), pick(self.accepted)


def draws_for(rows: Indices, drops: Drops, accepted: Flags | bool = True) -> Draws:
    """The record of one drop for every variable of each of `rows`."""
    return Draws(drops, rows[:, None], first_rows(drops.x.shape[1]), accepted)


class Step(NamedTuple, Generic[After]):
    """The record of one operator: the individuals that went in, and those that came out."""

    kind: Kind
    before: Individuals
    after: After
    parents: Indices
    """For each individual of `after`, the rows of its 0, 1 or 2 parents in `before`."""
    draws: Draws | None = None
    losers: Indices | None = None
    """For a choice between two: the row in `before` that each individual of `after` beat."""
    camps: tuple[tuple[str, int], ...] = ()
    """If `before` joins two groups, such as children and parents: their names and sizes."""


class LazyStep(NamedTuple, Generic[After]):
    """An operator's new individuals, and a function that makes its `Step` if that is ever read.

    Most runs are not watched. `record` may be called much later, so it must draw no random number.
    """

    after: After
    record: Callable[[], Step[After]]


def chosen(before: Before, rows: Indices) -> Step[Before]:
    """The record of a step that keeps these rows."""
    return Step(Kind.CHOICE, before, before.take(rows), rows[:, None])


def chosen_from(
    groups: Mapping[str, Before], rows: Indices, losers: Indices | None = None
) -> Step[Before]:
    """The record of a choice among named groups. `rows` index the groups joined in order."""
    first, *others = groups.values()
    sizes = tuple([(name, len(group.points)) for name, group in groups.items()])
    pool = first.join(*others)
    return Step(Kind.CHOICE, pool, pool.take(rows), rows[:, None], None, losers, sizes)


def bred(
    before: Individuals, after: Before, first: Indices, second: Indices, draws: Draws | None = None
) -> Step[Before]:
    """The record of a crossover of rows `first` and `second`. A mere copy has one row twice."""
    return Step(Kind.BREEDING, before, after, np.array([first, second]).T, draws)


def moved(
    before: Individuals, after: Before, draws: Draws | None = None, rows: Indices | None = None
) -> Step[Before]:
    """The record of a move. Row i of `after` comes from row i of `before`, or from `rows[i]`."""
    rows = first_rows(len(after)) if rows is None else rows
    return Step(Kind.MOVE, before, after, rows[:, None], draws)


def moved_by(before: Individuals, after: Before, drops: Drops, accepted: Flags) -> LazyStep[Before]:
    """The record of a move in which every variable of every individual was offered a drop."""
    return LazyStep(
        after, lambda: moved(before, after, draws_for(first_rows(len(after)), drops, accepted))
    )


def sampled(before: Individuals, after: Before, draws: Draws | None = None) -> Step[Before]:
    """The record of a step that draws new individuals without parents."""
    return Step(Kind.SAMPLE, before, after, np.empty((len(after), 0), np.intp), draws)


class _Records(Mapping[str, Step[Individuals]]):
    """A generation's steps by name. A lazy step makes its record when that is first read."""

    def __init__(self, steps: dict[str, Step[Individuals] | LazyStep[Individuals]]) -> None:
        self._steps = steps

    def __getitem__(self, name: str) -> Step[Individuals]:
        if isinstance(step := self._steps[name], LazyStep):
            step = self._steps[name] = step.record()
        freeze(step.parents, step.losers)
        return step

    def __iter__(self) -> Iterator[str]:
        return iter(self._steps)

    def __len__(self) -> int:
        return len(self._steps)

    def __repr__(self) -> str:
        return repr(dict(self))


class Steps:
    """Runs the operators of one generation, and keeps their records.

    With `step = Steps(params)`, the line `step("mutation", mutate, parents, rng)` calls
    `mutate(parents, rng)`, stores its record under "mutation", and returns its individuals.
    """

    def __init__(self, params: Parameters) -> None:
        self._params, self._ignored = params, params.ignored()
        self._records: dict[str, Step[Individuals] | LazyStep[Individuals]] = {}
        self.records = _Records(self._records)

    def __call__(
        self,
        name: str,
        operator: Callable[Concatenate[Before, Arguments], Step[After] | LazyStep[After]],
        individuals: Before,
        /,
        *args: Arguments.args,
        **kwargs: Arguments.kwargs,
    ) -> Before | After:
        """Run `operator` on `individuals`. If step `name` is off, return them unchanged."""
        if not getattr(self._params, name) or name in self._ignored:
            return individuals
        step = self._records[name] = operator(individuals, *args, **kwargs)
        return step.after

    def children(
        self,
        name: str,
        operator: Callable[Concatenate[Before, Arguments], Step[After] | LazyStep[After]],
        parents: Before,
        /,
        *args: Arguments.args,
        **kwargs: Arguments.kwargs,
    ) -> Before | After:
        """Run an operator that adds children. If step `name` is off, return an empty group."""
        children = self(name, operator, parents, *args, **kwargs)
        return children if name in self._records else parents.take(slice(0))


class Outline(NamedTuple):
    """The shape of a cloud over all variables, which may be stretched and rotated."""

    center: Floats
    unit: Floats
    """The length of one unit along each variable."""
    covariance: Floats
    """In those units: a matrix, or only its diagonal."""

    def ring(self, variables: tuple[int, ...], reach: float) -> Floats:
        """The ellipse at `reach` standard deviations, projected onto two variables."""
        two = list(variables)
        flat = self.covariance.ndim == 1
        seen = np.diag(self.covariance[two]) if flat else self.covariance[np.ix_(two, two)]
        variances, axes = np.linalg.eigh(seen)
        angles = np.linspace(0, 2 * np.pi, 41)
        circle = np.column_stack([np.cos(angles), np.sin(angles)])
        ellipse = circle * np.sqrt(abs(variances)) @ axes.T
        return self.center[two] + reach * self.unit[two] * ellipse


class Generation(NamedTuple):
    """A population, and the steps that led to it from the one before."""

    population: Population
    steps: Mapping[str, Step[Individuals]] = MappingProxyType({})
    archive: Population | None = None
    """With several objectives: the non-dominated points that the algorithm keeps."""
    grid: tuple[Floats, Floats] | None = None
    """The corner and the cell size of the grid that thins the archive, where there is one."""
    encoding: Encoding | None = None
    """How the individuals are written as strands, where they are."""
    learned: Mapping[str, float] = MappingProxyType({})
    """The present values of the settings that the algorithm adapts, each from 0 to 1."""
    outline: Outline | None = None
    """The cloud that the whole population was drawn from, if there is one."""
    next_outline: Outline | None = None
    """That cloud after it has learned from this population."""
    final: bool = False
    """True if the algorithm's own stopping rule ends the run here."""
