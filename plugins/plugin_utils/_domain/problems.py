"""What a router's state can show that it should not, and how that is told."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from .._model.findings import Finding, some

_PATIENCE = "or raise verify_timeout (sr_mpls_verify_timeout), and confirm_timeout to a quarter above it."
HINTS = {
    "sid-missing": f"check that the IGP is up between the owner and this router, {_PATIENCE}",
    "sid-different": "fix the router that gives the prefix that SID; if none does, wait for the IGP.",
    "sid-unused": "check that the prefix has a route, and that the SID collides with none and fits the SRGB.",
    "sid-unexpected": f"check that its owner has withdrawn it and reaches this router, {_PATIENCE}",
    "block-missing": "some routers take a new block only after a restart, or when its labels are free.",
    "block-unexpected": "some routers free a block only after a restart, or when its labels are out of use.",
    "scope-alone": "spell each scope alike on all its routers, in sr_mpls_flooding_scopes.",
    "block-nearly-full": "append a block before it fills up.",
}


class Problem(NamedTuple):
    code: str
    severity: str
    text: str
    hint: str = ""
    blamed: tuple[str, ...] = ()
    # No waiting fixes it.
    is_final: bool = False
    is_old: bool = False
    is_drift: bool = False


def merge(findings: Iterable[Finding]) -> list[Finding]:
    """One finding for all routers that have the same to tell."""
    routers: dict[Finding, list[str]] = {}
    for finding in findings:
        routers.setdefault(replace(finding, routers=()), []).extend(finding.routers)
    return [
        replace(f, message=f"{some(names)}: {f.message}", routers=tuple(names))
        for f, names in routers.items()
    ]


def finding_of(name: str, kind: Problem, texts: list[str]) -> Finding:
    title = kind.code.replace("-", " ").replace("sid", "SID") + ", not by this change" * kind.is_old
    hint = kind.hint or HINTS[kind.code]
    return Finding(
        kind.code,
        kind.severity,
        f"{title}: {some(texts)}.",
        hint,
        (name,),
        kind.blamed,
        is_drift=kind.is_drift,
    )
