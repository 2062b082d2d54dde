"""A domain as a CSV of SIDs and as one self-contained HTML page."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import jinja2

from .._domain.conflicts import conflicting_ranges
from .._domain.domain import Domain
from .._domain.intervals import segments
from .._domain.member import Member
from .._model import labels
from .._model.config import Block
from .._model.findings import ERROR, Finding, some

_TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
# A spreadsheet takes a cell that starts with one of these for a formula.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_CELLS_PER_ROW = 50
_MOST_CELLS = 2000
# Where SIDs of several kinds share a cell of the picture, the first of these colours it.
_KINDS = ("conflict", "anycast", "connected", "mapping", "adjacency")


class Row(NamedTuple):
    router: str
    kind: str
    prefix: str
    algorithm: str
    sid_index: int | None
    label: int | None
    range: int
    detail: str
    conflict: bool


class Cell(NamedTuple):
    kind: str
    tip: str


class Picture(NamedTuple):
    indexes_per_cell: int
    # Each row's first index, and its cells; None stands for a stretch of rows that are all free.
    rows: list[tuple[int, list[Cell] | None]]
    # The used stretches of the whole SRGB, as kind, start and width in percent.
    overview: list[tuple[str, float, float]]
    used: int
    size: int


def rows_of(domain: Domain) -> list[Row]:
    disputed = conflicting_ranges(domain)
    rows = []
    for claim, owners in domain.owners.items():
        kind = (
            "mapping"
            if claim.is_mapping
            else "anycast"
            if len({o.router for o in owners}) > 1
            else "connected"
        )
        for owner in owners:
            srgb = domain.members[owner.router].srgb
            index, label = (
                (None, claim.first)
                if claim.in_labels
                else (claim.first, labels.index_to_label(srgb, claim.first))
            )
            detail = owner.policy or owner.entry.last_hop_behavior or ""
            rows.append(
                Row(
                    owner.router,
                    kind,
                    str(claim.prefix),
                    claim.algorithm,
                    index,
                    label,
                    claim.size,
                    detail,
                    claim in disputed,
                )
            )
    rows.sort(key=lambda row: (row.sid_index is None, row.sid_index or 0, row.label or 0, row.router))
    return rows + [row for member in domain.members.values() for row in _local_rows(member)]


def to_csv(rows: Sequence[Row]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(name.removeprefix("sid_") for name in Row._fields)
    for row in rows:
        cells = (str(cell).lower() if isinstance(cell, bool) else cell for cell in row)
        writer.writerow(
            f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell
            for cell in cells
        )
    return text.getvalue()


def to_html(title: str, domain: Domain, rows: Sequence[Row], findings: Sequence[Finding]) -> str:
    srgbs: dict[tuple[Block, ...], list[str]] = {}
    for member in domain.members.values():
        for srgb in member.srgbs or ((),):
            srgbs.setdefault(srgb, []).append(member.name)
    return _TEMPLATES.get_template("report.html.j2").render(
        title=title,
        routers=len(domain.members),
        rows=rows,
        findings=sorted(findings, key=lambda finding: finding.severity != ERROR),
        srgbs=[
            (labels.shown(srgb), labels.capacity(srgb), len(names), some(names))
            for srgb, names in srgbs.items()
        ],
        picture=_picture(rows, domain.capacity or 0),
        kinds=_KINDS,
    )


def _local_rows(member: Member) -> Iterator[Row]:
    for local in member.local_labels:
        kind, prefix = ("adjacency", "") if local.prefix is None else ("local", str(local.prefix))
        index = local.global_index if local.local_index is None else local.local_index
        yield Row(
            member.name,
            kind,
            prefix,
            local.algorithm,
            index,
            local.label,
            local.size,
            "" if prefix else local.name,
            False,
        )


def _picture(rows: Sequence[Row], capacity: int) -> Picture:
    placed = [
        (r.sid_index, r.sid_index + r.range, r) for r in rows if r.sid_index is not None and r.kind != "local"
    ]
    size = capacity or min(max((end for _first, end, _row in placed), default=0), labels.HIGHEST_LABEL)
    stretches = [
        (first, min(end, size), min((_kind(row) for row in over), key=_KINDS.index), over)
        for first, end, over in segments(placed)
        if first < size
    ]
    step = next(
        step
        for step in (1, 2, 5, 10, 20, 50, 100, 1000, 10**9)
        if _row_count(stretches, step) * _CELLS_PER_ROW <= _MOST_CELLS
    )
    cells: dict[int, tuple[str, list[str]]] = {}
    overview: list[tuple[str, int, int]] = []
    for first, end, kind, over in stretches:
        for number in range(first // step, (end - 1) // step + 1):
            old_kind, names = cells.get(number, (kind, []))
            names += (f"{row.prefix or row.detail} on {row.router}" for row in over)
            cells[number] = min(old_kind, kind, key=_KINDS.index), names
        joins = overview and overview[-1][0] == kind and first - overview[-1][2] <= size // 1000
        overview[-1:] = [(kind, overview[-1][1], end)] if joins else [*overview[-1:], (kind, first, end)]
    return Picture(
        step,
        list(_grid(cells, step, size)),
        [(kind, 100 * first / size, 100 * (end - first) / size) for kind, first, end in overview],
        sum(end - first for first, end, *_rest in stretches),
        size,
    )


def _kind(row: Row) -> str:
    return "conflict" if row.conflict else row.kind


def _row_count(stretches: Sequence[tuple[int, int, str, list[Row]]], step: int) -> int:
    width = step * _CELLS_PER_ROW
    return len(
        {row for first, end, *_rest in stretches for row in range(first // width, (end - 1) // width + 1)}
    )


def _grid(
    cells: dict[int, tuple[str, list[str]]], step: int, size: int
) -> Iterator[tuple[int, list[Cell] | None]]:
    width, next_row = step * _CELLS_PER_ROW, 0
    for row in sorted({number // _CELLS_PER_ROW for number in cells}):
        if row > next_row:
            yield next_row * width, None
        numbers = (n for n in range(row * _CELLS_PER_ROW, (row + 1) * _CELLS_PER_ROW) if n * step < size)
        kinds_and_names = ((n, *cells.get(n, ("free", ["free"]))) for n in numbers)
        yield (
            row * width,
            [
                Cell(kind, f"{n * step}: {some(list(dict.fromkeys(names)))}")
                for n, kind, names in kinds_and_names
            ],
        )
        next_row = row + 1
    if next_row * width < size:
        yield next_row * width, None
