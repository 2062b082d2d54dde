"""The parts of the result that a task over the domain returns."""

from __future__ import annotations

import collections
from collections.abc import Mapping, Sequence
from typing import Any

from .._model.config import PrefixSid
from .._model.findings import ERROR, Finding, errors
from .._model.intent import to_data
from .._model.schema import PREFIX_SID

Result = dict[str, Any]


def router_results(
    members: Sequence[str], results: Mapping[str, Result], findings: Sequence[Finding]
) -> dict[str, Result]:
    """A result for every member, with the positions in `findings` of the errors that it is at fault for."""
    routers = {name: {"changed": False, **results.get(name, {}), "errors": []} for name in members}
    for position, finding in enumerate(findings):
        if finding.severity == ERROR:
            for name in dict.fromkeys(finding.at_fault):
                routers[name]["errors"].append(position)
    return routers


def totals(routers: Mapping[str, Result], findings: Sequence[Finding]) -> Result:
    """The counts that every module's `summary` has."""
    error_count = len(errors(findings))
    counts: Result = {"routers": len(routers), "errors": error_count, "warnings": len(findings) - error_count}
    outcomes = collections.Counter(router["outcome"] for router in routers.values() if "outcome" in router)
    if outcomes:
        counts["outcomes"] = dict(outcomes)
    return counts


def outcome_only(outcome: str) -> Result:
    """A member's result of a deploy that has nothing else to say about it."""
    return {"outcome": outcome, "commands": [], "cli": [], "differences": [], "changes": [], "allocated": []}


def allocated_data(entries: Sequence[PrefixSid] | None) -> list[Result]:
    return [to_data(entry, PREFIX_SID) for entry in entries or ()]
