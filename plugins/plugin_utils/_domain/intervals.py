"""Questions about ranges of numbers, answered without expanding them."""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Callable, Hashable, Iterable, Iterator
from operator import itemgetter
from typing import Generic, TypeVar

T = TypeVar("T")
# The first number, one past the last, and what the interval stands for.
Interval = tuple[int, int, T]


_FIRST = itemgetter(0)
_END = itemgetter(1)


class Lookup(Generic[T]):
    """Finds an interval by the numbers in it."""

    def __init__(self, intervals: Iterable[Interval[T]]) -> None:
        self._intervals = sorted(intervals, key=_FIRST)
        self._highest_ends = list(itertools.accumulate(map(_END, self._intervals), max))

    def overlapping(self, first: int, end: int) -> Interval[T] | None:
        """The lowest interval that shares a number with this one."""
        position = bisect.bisect_right(self._highest_ends, first)
        if position < len(self._intervals) and _FIRST(self._intervals[position]) < end:
            return self._intervals[position]
        return None

    def item_in(self, first: int, end: int) -> T | None:
        """What the lowest overlapping interval stands for."""
        found = self.overlapping(first, end)
        if found is None:
            return None
        _first, _end, item = found
        return item


class FreeNumbers:
    """Hands out the numbers below `end` that are not taken."""

    def __init__(self, taken: Iterable[tuple[int, int]], end: int) -> None:
        self._gaps: list[tuple[int, int]] = []
        cursor = 0
        for first, past in sorted([*taken, (end, end)]):
            if cursor < min(first, end):
                self._gaps.append((cursor, min(first, end)))
            cursor = max(cursor, past)

    def take_from(self, bounds: Iterable[tuple[int, int]], count: int) -> int | None:
        """Takes a run from the first of `bounds` that has one."""
        for first, end in bounds:
            start = self._take(first, end, count)
            if start is not None:
                return start
        return None

    def _take(self, first: int, end: int, count: int) -> int | None:
        """Takes the lowest run of `count` free numbers between `first` and `end`."""
        for position in range(bisect.bisect_right(self._gaps, first, key=_END), len(self._gaps)):
            low, high = self._gaps[position]
            start = max(low, first)
            if start + count > end:
                break
            if start + count <= high:
                rest = ((low, start), (start + count, high))
                self._gaps[position : position + 1] = [(begin, past) for begin, past in rest if begin < past]
                return start
        return None


def clashes(
    intervals: Iterable[Interval[T]], group_of: Callable[[T], Hashable]
) -> Iterator[tuple[T, T, int]]:
    """Overlapping pairs from different groups, with the first number that they share.

    Every interval that clashes is in a pair, but not every pair is given: a thousand routers
    with one index would make half a million.
    """
    # Both hold the end and the item of intervals that have begun.
    begun: list[tuple[int, T]] = []
    unpaired: list[tuple[int, T]] = []
    highest_end = 0
    for first, end, item in sorted(intervals, key=_FIRST):
        if first >= highest_end:
            begun, unpaired, highest_end = [(end, item)], [(end, item)], end
            continue
        group = group_of(item)
        still_open = [(other_end, other) for other_end, other in unpaired if other_end > first]
        partners = [other for _end, other in still_open if group_of(other) != group]
        unpaired = [(other_end, other) for other_end, other in still_open if group_of(other) == group]
        if not partners:
            partners = _first_of_another_group(begun, first, group, group_of)
        for partner in partners:
            yield partner, item, first
        if not partners:
            unpaired.append((end, item))
        begun.append((end, item))
        highest_end = max(highest_end, end)


def _first_of_another_group(
    begun: list[tuple[int, T]], point: int, group: Hashable, group_of: Callable[[T], Hashable]
) -> list[T]:
    """At most one item that covers `point`. Drops the ended ones on its way, so that none is passed twice."""
    position = 0
    while position < len(begun):
        end, item = begun[position]
        if end <= point:
            del begun[position]
        elif group_of(item) != group:
            return [item]
        else:
            position += 1
    return []


def segments(intervals: Iterable[Interval[T]]) -> Iterator[tuple[int, int, list[T]]]:
    """Cuts at every bound, and gives each covered piece with the items that cover it."""
    items = []
    edges = []
    for number, (first, end, item) in enumerate(intervals):
        items.append(item)
        edges += [(first, number), (end, number)]
    active: dict[int, T] = {}
    previous = 0
    for point, number in sorted(edges):
        if active and point > previous:
            yield previous, point, list(active.values())
        if number in active:
            del active[number]
        else:
            active[number] = items[number]
        previous = point
