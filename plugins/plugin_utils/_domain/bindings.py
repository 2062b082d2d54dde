"""Single SIDs, as a SID database lists them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .._model import limits
from .._model.prefix import Prefix
from .._model.scalars import ALGORITHM_NUMBERS, FLEX_ALGOS, algorithm_number, flex_algo
from .member import ANOTHER_ALGORITHM, SidRange, target_name

# The number that stands for an algorithm that has none of its own here.
OTHER_ALGORITHM = -1
ALGORITHM_NAMES = {number: name for name, number in ALGORITHM_NUMBERS.items()}
ALGORITHM_NAMES |= {number: flex_algo(number) for number in FLEX_ALGOS}


class Target(NamedTuple):
    """What a SID is bound to."""

    prefix: Prefix
    algorithm: int

    def __str__(self) -> str:
        return target_name(self.prefix, self.algorithm_name)

    @property
    def algorithm_name(self) -> str:
        return ALGORITHM_NAMES.get(self.algorithm, ANOTHER_ALGORITHM)


class Binding(NamedTuple):
    """One SID: a prefix and an algorithm, with their index."""

    target: Target
    sid: int

    def __str__(self) -> str:
        return f"{self.target} index {self.sid}"

    @property
    def prefix(self) -> Prefix:
        return self.target.prefix


def bindings(sid_range: SidRange) -> Iterator[Binding]:
    number = algorithm_number(sid_range.algorithm)
    algorithm = OTHER_ALGORITHM if number is None else number
    for offset in range(min(sid_range.size, limits.MAX_ENTRIES)):
        yield Binding(Target(sid_range.prefix.step(offset), algorithm), sid_range.first + offset)


def all_bindings(sid_ranges: Iterable[SidRange]) -> set[Binding]:
    return {binding for sid_range in sid_ranges for binding in bindings(sid_range)}


def targets_without_index(sid_ranges: Iterable[SidRange]) -> set[Target]:
    """The targets of absolute SIDs whose index is not known."""
    absolute = (sid_range for sid_range in sid_ranges if sid_range.in_labels)
    return {binding.target for binding in all_bindings(absolute)}
