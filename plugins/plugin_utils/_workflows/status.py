"""One word for how a run ended, so that a job can act on it without reading the console."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from .._model.findings import INTERNAL_ERROR, Finding, errors
from .._transaction.write import ABORTED, COMMITTED, ROLLED_BACK, UNKNOWN, VALIDATED, WOULD_CHANGE

# The finding codes of each status. Where a run's errors have several statuses, the first counts.
_CODES = {
    "bad-input": (
        "invalid-intent",
        "invalid-option",
        "options-differ",
        "unknown-variable",
        "no-intent",
        "no-members",
        "no-saved-config",
        "not-read",
        "split-play",
        "waves-do-not-fit",
        "bad-backup",
        "backup-failed",
        "not-done",
    ),
    "unreachable": ("unreachable", "session-lost"),
    "network-fault": (
        "sid-missing",
        "sid-different",
        "sid-unused",
        "sid-unexpected",
        "block-missing",
        "block-unexpected",
        "block-pending",
        "bad-reply",
    ),
    "unknown": ("not-verifiable",),
    "refused": (),
    "changes-pending": (),
}
_ROUTER_REFUSALS = ("rejected", "unsupported", "locked")


def status_of(findings: Iterable[Finding], outcomes: Collection[str], *, is_comparison: bool) -> str:
    """The status of a whole run, or of one router with the findings that it is at fault for.

    A comparison of the routers with the intent has nothing to refuse, so its status names the cause.
    """
    failures = errors(findings)
    has_bug = any(finding.code == INTERNAL_ERROR for finding in failures)
    if has_bug or UNKNOWN in outcomes or (failures and COMMITTED in outcomes):
        return "unknown"
    if ROLLED_BACK in outcomes:
        return "rolled-back"
    if failures:
        statuses = {_status_of_error(error, is_comparison) for error in failures}
        return next(status for status in _CODES if status in statuses)
    # Without an error, only validate_only leaves a change aborted.
    if not {WOULD_CHANGE, VALIDATED, ABORTED}.isdisjoint(outcomes):
        return "changes-pending"
    return "changed" if COMMITTED in outcomes else "ok"


def _status_of_error(finding: Finding, is_comparison: bool) -> str:
    if finding.is_drift:
        return "changes-pending"
    if finding.is_old:
        return "network-fault"
    for status, codes in _CODES.items():
        if finding.code in codes:
            return status
    if not is_comparison:
        return "refused"
    return "network-fault" if finding.code in _ROUTER_REFUSALS else "bad-input"
