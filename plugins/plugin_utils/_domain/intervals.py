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


class Lookup(Generic[T]):
    def __init__(self, intervals: Iterable[Interval[T]]) -> None:
        self._intervals = sorted(intervals, key=itemgetter(0))
        self._reach = list(itertools.accumulate((end for _first, end, _item in self._intervals), max))

    def overlapping(self, first: int, end: int) -> Interval[T] | None:
        """The lowest interval that shares a number with this one."""
        position = bisect.bisect_right(self._reach, first)
        found = self._intervals[position] if position < len(self._intervals) else None
        return found if found is not None and found[0] < end else None


class FreeNumbers:
    def __init__(self, taken: Iterable[tuple[int, int]], end: int) -> None:
        self._gaps: list[tuple[int, int]] = []
        cursor = 0
        for first, past in sorted([*taken, (end, end)]):
            if cursor < min(first, end):
                self._gaps.append((cursor, min(first, end)))
            cursor = max(cursor, past)

    def take(self, first: int, end: int, count: int) -> int | None:
        """Claim the lowest run of `count` free numbers between `first` and `end`."""
        for position in range(bisect.bisect_right(self._gaps, first, key=itemgetter(1)), len(self._gaps)):
            low, high = self._gaps[position]
            start = max(low, first)
            if start + count > end:
                break
            if start + count <= high:
                rest = ((low, start), (start + count, high))
                self._gaps[position : position + 1] = [gap for gap in rest if gap[0] < gap[1]]
                return start
        return None


def clashes(intervals: Iterable[Interval[T]], side: Callable[[T], Hashable]) -> Iterator[tuple[T, T, int]]:
    """Overlapping pairs from different sides, with the first number that they share.

    Every interval that clashes is in a pair, but not every pair is given: a thousand routers
    with one index would make half a million.
    """
    open_intervals: list[Interval[T]] = []
    unpaired: list[Interval[T]] = []
    reach = 0
    for interval in sorted(intervals, key=itemgetter(0)):
        first, end, item = interval
        if first >= reach:
            open_intervals, unpaired, reach = [interval], [interval], end
            continue
        own = side(item)
        unpaired = [other for other in unpaired if other[1] > first]
        partners = [other for other in unpaired if side(other[2]) != own]
        unpaired = [other for other in unpaired if side(other[2]) == own]
        if not partners:
            partners = _first_partner(open_intervals, first, lambda other, own=own: side(other) != own)  # type: ignore[misc]
        for partner in partners:
            yield partner[2], item, first
        if not partners:
            unpaired.append(interval)
        open_intervals.append(interval)
        reach = max(reach, end)


def _first_partner(
    open_intervals: list[Interval[T]], point: int, fits: Callable[[T], bool]
) -> list[Interval[T]]:
    """Drops the intervals that it passes and that have ended, so that none is passed twice."""
    position = 0
    while position < len(open_intervals):
        interval = open_intervals[position]
        if interval[1] <= point:
            del open_intervals[position]
        elif fits(interval[2]):
            return [interval]
        else:
            position += 1
    return []


def segments(intervals: Iterable[Interval[T]]) -> Iterator[tuple[int, int, list[T]]]:
    """Cut at every bound, and give each covered piece with the intervals over it."""
    listed = list(intervals)
    edges = sorted(
        (point, number) for number, (first, end, _item) in enumerate(listed) for point in (first, end)
    )
    active: dict[int, T] = {}
    previous = 0
    for point, number in edges:
        if active and point > previous:
            yield previous, point, list(active.values())
        if number in active:
            del active[number]
        else:
            active[number] = listed[number][2]
        previous = point
