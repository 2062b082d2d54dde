"""A run's result as JSON, for a job that does not read the console."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from .._domain.domain import Domain
from .._domain.member import UNKNOWN_PREFIX, SidRange
from .._model import limits
from .._model.findings import Finding
from .._model.scalars import algorithm_number, is_flex_algo
from .saving import save

FORMAT = 1


def write_result(
    path: Path,
    status: str,
    findings: Iterable[Finding] = (),
    routers: Mapping[str, Mapping[str, Any]] | None = None,
    domain: Domain | None = None,
) -> None:
    result = {
        "format": FORMAT,
        "status": status,
        "findings": [finding.to_data() for finding in findings],
        "routers": routers or {},
        "sids": _sids(domain) if domain else [],
    }
    save(path, json.dumps(result, indent=1) + "\n", check=False)


def _sids(domain: Domain) -> list[dict[str, Any]]:
    """A range gives one entry for each prefix. Routers that give a prefix the same SID share its entry."""
    entries: dict[tuple[object, ...], dict[str, Any]] = {}
    for sid_range in domain.sid_ranges:
        for entry in _entries(sid_range):
            owners = entries.setdefault(tuple(entry.items()), {**entry, "owners": []})["owners"]
            owners += [name for name in domain.routers_of(sid_range) if name not in owners]
    return sorted(entries.values(), key=lambda entry: (entry["index"] is None, entry["index"] or 0))


def _entries(sid_range: SidRange) -> Iterator[dict[str, Any]]:
    algorithm: str | int | None = sid_range.algorithm
    if is_flex_algo(sid_range.algorithm):
        algorithm = algorithm_number(sid_range.algorithm)
    elif sid_range.algorithm.startswith("("):
        # In parentheses is a placeholder for an algorithm that the router does not name.
        algorithm = None
    for sid in range(sid_range.first, sid_range.first + min(sid_range.size, limits.MAX_ENTRIES)):
        prefix = None if sid_range.prefix == UNKNOWN_PREFIX else str(sid_range.prefix_at(sid))
        # Without its owner's SRGB, a label has no index.
        value = {"index": None, "label": sid} if sid_range.in_labels else {"index": sid}
        yield {"prefix": prefix, "algorithm": algorithm, **value}
