"""A domain's SIDs as rows of a table, and those as CSV."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .._domain.conflicts import conflicting_ranges
from .._domain.domain import Domain
from .._domain.member import Member
from .._model import labels

# A spreadsheet takes a cell that starts with one of these for a formula.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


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


def rows_of(domain: Domain) -> list[Row]:
    """The global SIDs by index, and then each router's local ones."""
    rows = sorted(
        _global_rows(domain),
        key=lambda row: (row.sid_index is None, row.sid_index or 0, row.label or 0, row.router),
    )
    for member in domain.members.values():
        rows += _local_rows(member)
    return rows


def to_csv(rows: Sequence[Row]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(name.removeprefix("sid_") for name in Row._fields)
    for row in rows:
        writer.writerow(map(_csv_cell, row))
    return text.getvalue()


def _global_rows(domain: Domain) -> Iterator[Row]:
    conflicting = conflicting_ranges(domain)
    for sid_range, owners in domain.owners.items():
        if sid_range.is_mapping:
            kind = "mapping"
        elif len({owner.router for owner in owners}) > 1:
            kind = "anycast"
        else:
            kind = "connected"
        for owner in owners:
            srgb = domain.members[owner.router].srgb
            yield Row(
                router=owner.router,
                kind=kind,
                prefix=str(sid_range.prefix),
                algorithm=sid_range.algorithm,
                sid_index=None if sid_range.in_labels else sid_range.first,
                label=sid_range.first
                if sid_range.in_labels
                else labels.index_to_label(srgb, sid_range.first),
                range=sid_range.size,
                detail=owner.policy or owner.entry.last_hop_behavior or "",
                conflict=sid_range in conflicting,
            )


def _local_rows(member: Member) -> Iterator[Row]:
    for local in member.local_labels:
        is_adjacency = local.prefix is None
        yield Row(
            router=member.name,
            kind="adjacency" if is_adjacency else "local",
            prefix="" if is_adjacency else str(local.prefix),
            algorithm=local.algorithm,
            sid_index=local.global_index if local.local_index is None else local.local_index,
            label=local.label,
            range=local.size,
            detail=local.name if is_adjacency else "",
            conflict=False,
        )


def _csv_cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str) and value.startswith(_FORMULA_STARTS):
        return f"'{value}"
    return value
