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
    for claim in domain.sid_ranges:
        for entry in _entries(claim):
            owners = entries.setdefault(tuple(entry.items()), {**entry, "owners": []})["owners"]
            owners += [name for name in domain.routers_of(claim) if name not in owners]
    return sorted(entries.values(), key=lambda entry: (entry["index"] is None, entry["index"] or 0))


def _entries(claim: SidRange) -> Iterator[dict[str, Any]]:
    algorithm: str | int | None = claim.algorithm
    if is_flex_algo(claim.algorithm):
        algorithm = algorithm_number(claim.algorithm)
    elif claim.algorithm.startswith("("):
        # In parentheses is a placeholder for an algorithm that the router does not name.
        algorithm = None
    for sid in range(claim.first, claim.first + min(claim.size, limits.MAX_ENTRIES)):
        prefix = None if claim.prefix == UNKNOWN_PREFIX else str(claim.prefix_at(sid))
        # Without its owner's SRGB, a label has no index.
        value = {"index": None, "label": sid} if claim.in_labels else {"index": sid}
        yield {"prefix": prefix, "algorithm": algorithm, **value}
