"""Judges a running domain: against the intent, or against its own configuration."""

from __future__ import annotations

import time
from dataclasses import replace

from .._domain.audit import audit
from .._domain.domain import Domain
from .._domain.verification import NOT_VERIFIABLE, Verifier
from .._model.findings import ERROR, Finding
from .convergence import await_state
from .fleet import Fleet, failures
from .planning import Scope, plan_live
from .router import Router
from .targets import member_of


def verify(fleet: Fleet, scope: Scope, timeout: float, *, allow_unverifiable: bool) -> list[Finding]:
    unread = failures(fleet.open(Router.read_label_blocks))
    never_deployed = Finding("not-deployed", ERROR, "it has none on any router yet.", "run deploy.")
    plan = plan_live(replace(scope, targets=frozenset(scope.intents)), fleet.routers, never_deployed)
    verifier = Verifier(plan.after, partial=scope.partial or bool(unread))
    found = await_state(fleet, plan.after, verifier, time.monotonic() + timeout)
    if not allow_unverifiable:
        hint = "check the labels on the router itself; allow_unverifiable makes this a warning."
        found = [replace(f, severity=ERROR, hint=hint) if f.code == NOT_VERIFIABLE else f for f in found]
    return [*unread, *plan.findings, *found]


def survey(fleet: Fleet) -> tuple[Domain, list[Finding]]:
    """The domain as the routers have it now, with all that is wrong with it."""
    unread = failures(fleet.open(Router.read_label_blocks))
    domain = Domain(member_of(router) for router in fleet.routers.values())
    found = await_state(fleet, domain, Verifier(domain, partial=bool(unread)), time.monotonic())
    return domain, [*unread, *audit(domain), *found]
