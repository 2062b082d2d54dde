"""The faults that a router's state can show, and the findings that report them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ..._model.findings import Finding, some

_TIMEOUT_HINT = "or raise verify_timeout (sr_mpls_verify_timeout), and confirm_timeout to a quarter above it."
HINTS = {
    "sid-missing": f"check that the IGP is up between the owner and this router, {_TIMEOUT_HINT}",
    "sid-different": "fix the router that gives the prefix that SID; if none does, wait for the IGP.",
    "sid-unused": "check that the prefix has a route, and that the SID collides with none and fits the SRGB.",
    "sid-unexpected": f"check that its owner has withdrawn it and reaches this router, {_TIMEOUT_HINT}",
    "block-missing": "some routers take a new block only after a restart, or when its labels are free.",
    "block-unexpected": "some routers free a block only after a restart, or when its labels are out of use.",
    "scope-alone": "spell each scope alike on all its routers, in sr_mpls_flooding_scopes.",
    "block-nearly-full": "append a block before it fills up.",
}


class Problem(NamedTuple):
    """One fault on one router. Problems that differ only in `text` share a finding."""

    code: str
    severity: str
    text: str
    # In place of the code's usual hint.
    hint: str = ""
    blamed: tuple[str, ...] = ()
    is_old: bool = False
    is_drift: bool = False


def merge(findings: Iterable[Finding]) -> list[Finding]:
    """One finding for all routers that have the same fault, with their names in its message."""
    routers: dict[Finding, list[str]] = {}
    for finding in findings:
        routers.setdefault(replace(finding, routers=()), []).extend(finding.routers)
    return [
        replace(finding, message=f"{some(names)}: {finding.message}", routers=tuple(names))
        for finding, names in routers.items()
    ]


def findings_of(name: str, problems: Iterable[Problem]) -> list[Finding]:
    texts: dict[Problem, list[str]] = {}
    for problem in problems:
        texts.setdefault(problem._replace(text=""), []).append(problem.text)
    return [finding_of(name, kind, its_texts) for kind, its_texts in texts.items()]


def finding_of(name: str, kind: Problem, texts: list[str]) -> Finding:
    title = kind.code.replace("-", " ").replace("sid", "SID")
    if kind.is_old:
        title += ", not by this change"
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
