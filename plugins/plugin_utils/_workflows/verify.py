"""Checks a running domain without writing: against the intent, or against its own configuration."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import replace

from .._domain.audit import audit
from .._domain.domain import Domain
from .._domain.verify.sid_database import RouterState
from .._domain.verify.verifier import NOT_VERIFIABLE, Verifier
from .._model.findings import ERROR, WARNING, Finding, errors, some
from .._transaction.fleet import UNREACHABLE, Fleet, failures
from .._transaction.router import Router
from .._transaction.write import WOULD_CHANGE, Write
from .convergence import await_state, read_state
from .deploy import Deployment
from .planning import Plan, Scope, plan_live


def verify(
    fleet: Fleet, scope: Scope, timeout: float, *, allow_unverifiable: bool, allow_unreachable: bool
) -> tuple[Domain, list[Finding]]:
    """The domain as the routers have it now, and where it falls short of the intent."""
    states: dict[str, RouterState] = {}
    unread = _open(fleet, lambda router: states.update({router.name: read_state(router)}), allow_unreachable)
    never_deployed = Finding(
        "not-deployed", ERROR, "it has none on any router yet.", "run deploy.", is_drift=True
    )
    plan = plan_live(replace(scope, targets=frozenset(fleet.routers)), fleet.routers, states, never_deployed)
    # Whether a member that could not be read still advertises its SIDs cannot be known.
    verifier = Verifier(plan.after.only(fleet.routers), plan.baseline)
    found = await_state(fleet, verifier, time.monotonic() + timeout, already_read=states)
    if not allow_unverifiable:
        hint = (
            "check the labels on the router itself; "
            "allow_unverifiable (sr_mpls_allow_unverifiable) makes this a warning."
        )
        found = [
            replace(finding, severity=ERROR, hint=hint) if finding.code == NOT_VERIFIABLE else finding
            for finding in found
        ]
    findings = [*unread, *_old_faults_as_errors(plan.findings, fleet), *_faults_of_drift(plan), *found]
    return plan.as_read(plan.before), findings


def drift(fleet: Fleet, scope: Scope, *, save: bool, allow_unreachable: bool) -> Deployment:
    """Compares each router that answers with the intent. Unlike in check mode, no other's fault stops it."""
    findings = _open(fleet, lambda router: router.state.read_label_blocks(), allow_unreachable)
    scope = replace(scope, targets=scope.targets.intersection(fleet.routers))
    # A prefix without an index is drift, whichever index it is tried with.
    plan = plan_live(scope, fleet.routers, {}, None)
    writes = {
        name: Write(fleet.routers[name], target) for name, target in plan.targets(scope.targets).items()
    }
    if save:
        findings += failures(fleet.each(lambda router: writes[router.name].check_startup(), writes))
    for write in writes.values():
        if write:
            write.outcome = WOULD_CHANGE
    findings += [*plan.findings, *_faults_of_drift(plan)]
    return Deployment(writes, plan.allocated, plan.impact(), findings, plan=plan)


def survey(fleet: Fleet, scope: Scope) -> tuple[Domain, list[Finding]]:
    """The domain as the routers have it now, with all that is wrong with it. `scope` has no sections."""
    states: dict[str, RouterState] = {}
    unread = failures(fleet.open(lambda router: states.update({router.name: read_state(router)})))
    unread += fleet.pending_commits()
    plan = plan_live(replace(scope, targets=frozenset(fleet.routers)), fleet.routers, states, None)
    domain = plan.before.only(fleet.routers)
    found = await_state(fleet, Verifier(domain, plan.baseline), time.monotonic(), already_read=states)
    return domain, [*unread, *_old_faults_as_errors(plan.findings, fleet), *found]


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


def _old_faults_as_errors(findings: list[Finding], fleet: Fleet) -> list[Finding]:
    """With no change to judge, an old fault is a fault."""
    return [
        replace(found, severity=ERROR)
        if found.is_old and fleet.routers.keys() >= set(found.routers)
        else found
        for found in findings
    ]


def _open(fleet: Fleet, step: Callable[[Router], object], allow_unreachable: bool) -> list[Finding]:
    """Connects, and runs `step` on each router. Returns the findings on those that failed or are busy."""

    def graded(finding: Finding) -> Finding:
        if finding.code != UNREACHABLE or not fleet.routers:
            return finding
        if allow_unreachable:
            return replace(finding, severity=WARNING, hint="it was not checked; run again once it answers.")
        hint = "To go on without it, set allow_unreachable (sr_mpls_allow_unreachable)."
        return replace(finding, hint=f"{finding.hint} {hint}")

    unread = [graded(finding) for finding in failures(fleet.open(step))]
    return [*unread, *fleet.pending_commits()]
