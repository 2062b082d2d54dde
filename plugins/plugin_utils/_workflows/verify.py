"""Judges a running domain without writing: against the intent, or against its own configuration."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import replace

from .._domain.audit import audit
from .._domain.domain import Domain
from .._domain.sightings import View
from .._domain.verification import NOT_VERIFIABLE, Verifier
from .._model.findings import ERROR, WARNING, Finding, errors, some
from .._transaction.fleet import UNREACHABLE, Fleet, failures
from .._transaction.router import Router
from .._transaction.write import WOULD_CHANGE, Write
from .convergence import await_state, look_at
from .deploy import Deployment
from .planning import Plan, Scope, plan_live


def verify(
    fleet: Fleet, scope: Scope, timeout: float, *, allow_unverifiable: bool, allow_unreachable: bool
) -> tuple[Domain, list[Finding]]:
    """The domain as the routers have it now, and where it falls short of the intent."""
    views: dict[str, View] = {}
    unread = _open(fleet, lambda router: views.update({router.name: look_at(router)}), allow_unreachable)
    never_deployed = Finding(
        "not-deployed", ERROR, "it has none on any router yet.", "run deploy.", is_drift=True
    )
    plan = plan_live(replace(scope, targets=frozenset(fleet.routers)), fleet.routers, views, never_deployed)
    # Whether a member that could not be read still advertises its SIDs cannot be known.
    verifier = Verifier(plan.after.only(fleet.routers), plan.baseline)
    found = await_state(fleet, verifier, time.monotonic() + timeout, first=views)
    if not allow_unverifiable:
        hint = (
            "check the labels on the router itself; "
            "allow_unverifiable (sr_mpls_allow_unverifiable) makes this a warning."
        )
        found = [replace(f, severity=ERROR, hint=hint) if f.code == NOT_VERIFIABLE else f for f in found]
    return plan.as_read(plan.before), [
        *unread,
        *_at_rest(plan.findings, fleet),
        *_faults_of_drift(plan),
        *found,
    ]


def drift(fleet: Fleet, scope: Scope, *, save: bool, allow_unreachable: bool) -> Deployment:
    """Unlike a deploy in check mode, it compares every router that it can, whatever is wrong with others."""
    findings = _open(fleet, lambda router: router.state.read_label_blocks(), allow_unreachable)
    scope = replace(scope, targets=scope.targets.intersection(fleet.routers))
    # A prefix without an index is drift, whichever index it is tried with.
    plan = plan_live(scope, fleet.routers, {}, None)
    writes = {
        name: Write(fleet.routers[name], target) for name, target in plan.targets(scope.targets).items()
    }
    if save:
        findings += failures(fleet.each(lambda router: writes[router.name].check_startup(), writes))
    for write in filter(None, writes.values()):
        write.outcome = WOULD_CHANGE
    findings += [*plan.findings, *_faults_of_drift(plan)]
    return Deployment(writes, plan.allocated, plan.impact(), findings, plan=plan)


def survey(fleet: Fleet, scope: Scope) -> tuple[Domain, list[Finding]]:
    """The domain as the routers have it now, with all that is wrong with it. `scope` has no sections."""
    views: dict[str, View] = {}
    unread = failures(fleet.open(lambda router: views.update({router.name: look_at(router)})))
    unread += fleet.pending_commits()
    plan = plan_live(replace(scope, targets=frozenset(fleet.routers)), fleet.routers, views, None)
    domain = plan.before.only(fleet.routers)
    found = await_state(fleet, Verifier(domain, plan.baseline), time.monotonic(), first=views)
    return domain, [*unread, *_at_rest(plan.findings, fleet), *found]


def _faults_of_drift(plan: Plan) -> list[Finding]:
    """Faults that the routers have and the intent has not, such as the collision that an extra SID causes."""
    live, wanted = plan.before.members, plan.after.members
    if all(live[name].config == wanted[name].config for name in live):
        return []
    return [
        replace(
            found,
            hint=f"{some(found.at_fault)} differs from the intent; deploy takes that back.",
            is_old=True,
        )
        for found in errors(audit(plan.before, plan.after))
        # SIDs that are not advertised yet are plain drift.
        if found.code != "not-advertised" and plan.baseline.unread.isdisjoint(found.routers)
    ]


def _at_rest(findings: list[Finding], fleet: Fleet) -> list[Finding]:
    """With no change to judge, an old fault is a fault."""
    return [
        replace(found, severity=ERROR)
        if found.is_old and fleet.routers.keys() >= set(found.routers)
        else found
        for found in findings
    ]


def _open(fleet: Fleet, step: Callable[[Router], object], allow_unreachable: bool) -> list[Finding]:
    def judged(finding: Finding) -> Finding:
        if allow_unreachable and fleet.routers:
            return replace(finding, severity=WARNING, hint="it was not checked; run again once it answers.")
        way_past = "To go on without it, set allow_unreachable (sr_mpls_allow_unreachable)."
        return replace(finding, hint=f"{finding.hint} {way_past}") if fleet.routers else finding

    unread = failures(fleet.open(step))
    found = (judged(finding) if finding.code == UNREACHABLE else finding for finding in unread)
    return [*found, *fleet.pending_commits()]
