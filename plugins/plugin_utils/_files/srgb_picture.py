"""The report's picture of the SRGB: an overview of the whole block, and a grid of its used parts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from .._domain.intervals import segments
from .._model import labels
from .._model.findings import some
from .sid_table import Row

# Where SIDs of several kinds share a cell, the first of these colours it.
KINDS = ("conflict", "anycast", "connected", "mapping", "adjacency")
_CELLS_PER_LINE = 50
_MOST_CELLS = 2000
# The indexes that a cell may stand for. With the last, any SRGB fits.
_CELL_SIZES = (1, 2, 5, 10, 20, 50, 100, 1000, 10**9)


class Cell(NamedTuple):
    kind: str
    tooltip: str


class GridLine(NamedTuple):
    first_index: int
    # None stands for one or more lines that are all free.
    cells: list[Cell] | None


class OverviewPart(NamedTuple):
    kind: str
    start_percent: float
    width_percent: float


class Picture(NamedTuple):
    indexes_per_cell: int
    grid: list[GridLine]
    overview: list[OverviewPart]
    used: int
    size: int


class _UsedRange(NamedTuple):
    """Indexes that the same SIDs use. `end` is the first after them."""

    first: int
    end: int
    kind: str
    rows: list[Row]


def picture_of(rows: Sequence[Row], capacity: int) -> Picture:
    """With a capacity of 0, the picture ends at the highest index in use."""
    intervals = [
        (row.sid_index, row.sid_index + row.range, row)
        for row in rows
        if row.sid_index is not None and row.kind != "local"
    ]
    highest_end = max((end for _first, end, _row in intervals), default=0)
    size = capacity or min(highest_end, labels.HIGHEST_LABEL)
    ranges = [
        _UsedRange(first, min(end, size), _first_kind(map(_kind, users)), users)
        for first, end, users in segments(intervals)
        if first < size
    ]
    cell_size = next(
        candidate
        for candidate in _CELL_SIZES
        if len(_used_lines(ranges, candidate)) * _CELLS_PER_LINE <= _MOST_CELLS
    )
    return Picture(
        indexes_per_cell=cell_size,
        grid=list(_grid(ranges, cell_size, size)),
        overview=_overview(ranges, size),
        used=sum(used.end - used.first for used in ranges),
        size=size,
    )


def _overview(ranges: Sequence[_UsedRange], size: int) -> list[OverviewPart]:
    """Ranges of one kind are joined where the gap between them is too narrow to see."""
    joined: list[_UsedRange] = []
    for used in ranges:
        if joined and joined[-1].kind == used.kind and used.first - joined[-1].end <= size // 1000:
            joined[-1] = joined[-1]._replace(end=used.end)
        else:
            joined.append(used)
    return [
        OverviewPart(part.kind, 100 * part.first / size, 100 * (part.end - part.first) / size)
        for part in joined
    ]


def _grid(ranges: Sequence[_UsedRange], cell_size: int, size: int) -> Iterator[GridLine]:
    by_cell: dict[int, list[_UsedRange]] = {}
    for used in ranges:
        for number in _positions(used, cell_size):
            by_cell.setdefault(number, []).append(used)
    line_size = cell_size * _CELLS_PER_LINE
    next_index = 0
    for line in sorted(_used_lines(ranges, cell_size)):
        first = line * line_size
        if first > next_index:
            yield GridLine(next_index, None)
        next_index = first + line_size
        indexes = range(first, min(next_index, size), cell_size)
        yield GridLine(first, [_cell(index, by_cell.get(index // cell_size, [])) for index in indexes])
    if next_index < size:
        yield GridLine(next_index, None)


def _cell(first_index: int, ranges: Sequence[_UsedRange]) -> Cell:
    if not ranges:
        return Cell("free", f"{first_index}: free")
    names = dict.fromkeys(
        f"{row.prefix or row.detail} on {row.router}" for used in ranges for row in used.rows
    )
    return Cell(_first_kind(used.kind for used in ranges), f"{first_index}: {some(list(names))}")


def _used_lines(ranges: Sequence[_UsedRange], cell_size: int) -> set[int]:
    return {line for used in ranges for line in _positions(used, cell_size * _CELLS_PER_LINE)}


def _positions(used: _UsedRange, indexes_each: int) -> range:
    """The numbers of the cells, or lines, that a range touches."""
    return range(used.first // indexes_each, (used.end - 1) // indexes_each + 1)


def _kind(row: Row) -> str:
    return "conflict" if row.conflict else row.kind


def _first_kind(kinds: Iterable[str]) -> str:
    return min(kinds, key=KINDS.index)
