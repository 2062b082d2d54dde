"""Reads, allocates, audits, commits everywhere or nowhere, and verifies."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping, Set
from dataclasses import dataclass, field, replace

from .._domain.change_verification import ChangeVerifier
from .._domain.impact import LabelChange, impact, relabel_findings, reuse_findings
from .._domain.sightings import View
from .._domain.verification import NOT_VERIFIABLE
from .._model.config import Config, PrefixSid
from .._model.errors import DocumentError
from .._model.findings import WARNING, Finding
from .._netconf.errors import RefusedError
from .._transaction.fleet import UNREACHABLE, Fleet, failures
from .._transaction.interruption import Interruption
from .._transaction.router import Router
from .._transaction.transaction import Settings, Transaction
from .._transaction.write import Write
from .convergence import await_state, look_at
from .planning import Plan, Scope, allocation_refusal, plan_live

_WAY_PAST = (
    "To go on without it, leave it out with --limit and set allow_unreachable (sr_mpls_allow_unreachable)."
)


@dataclass(frozen=True)
class Policy:
    # The routers whose labels may move.
    allow_relabel: Set[str] = frozenset()
    allow_unreachable: bool = False
    verify: bool = True
    verify_timeout: float = 60


@dataclass
class Deployment:
    writes: Mapping[str, Write] = field(default_factory=dict)
    allocated: Mapping[str, list[PrefixSid]] = field(default_factory=dict)
    impact: list[LabelChange] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def deploy(
    fleet: Fleet, scope: Scope, settings: Settings, policy: Policy, warn: Callable[[Finding], None]
) -> Deployment:
    planner = _DomainPlanner(fleet, scope, policy)
    transaction = Transaction(fleet, planner, settings, warn)
    transaction.run()
    return Deployment(transaction.writes, planner.last.allocated, planner.impact, transaction.findings)


def _tolerated(finding: Finding, scope: Scope, policy: Policy) -> Finding:
    if finding.code != UNREACHABLE:
        return finding
    if policy.allow_unreachable and scope.targets.isdisjoint(finding.routers):
        return replace(
            finding, severity=WARNING, hint="its intent stands in for its configuration in the audit."
        )
    return replace(finding, hint=f"{finding.hint} {_WAY_PAST}")


class _DomainPlanner:
    last: Plan
    impact: list[LabelChange]

    def __init__(self, fleet: Fleet, scope: Scope, policy: Policy) -> None:
        self._fleet = fleet
        self._scope = scope
        self._policy = policy
        self._views: dict[str, View] = {}
        self._blind: dict[str, Finding] = {}
        self._unread = [_tolerated(found, scope, policy) for found in failures(fleet.open(self._look))]
        self._is_fresh = True

    def plan(self) -> tuple[Mapping[str, Config], list[Finding]]:
        # Whoever changed a router since the first plan has changed what the others learn, too.
        findings = [*self._unread, *(() if self._is_fresh else failures(self._fleet.each(self._look)))]
        self._is_fresh = False
        self._fleet.progress("allocating and auditing")
        routers = self._fleet.routers
        self.last = plan_live(self._scope, routers, self._views, allocation_refusal(self._scope, routers))
        self.impact = impact(self.last.before, self.last.after)
        findings += [*self._blind.values(), *self.last.findings]
        findings += relabel_findings(self.impact, self._scope.targets, self._policy.allow_relabel)
        findings += reuse_findings(self.impact, self.last.after)
        return self.last.targets(self._scope.targets.intersection(routers)), findings

    def verify(self, deadline: float, interruption: Interruption) -> list[Finding]:
        if not self._policy.verify:
            return []
        # Whether an unreachable member still advertises its SIDs cannot be known.
        before, after = (side.only(self._fleet.routers) for side in (self.last.before, self.last.after))
        verifier = ChangeVerifier(after, self.last.baseline, partial=self._scope.partial)
        deadline = min(deadline, time.monotonic() + self._policy.verify_timeout)
        is_same = not any(
            router.difference(before.members[name].config, after.members[name].config)
            for name, router in self._fleet.routers.items()
        )
        return await_state(self._fleet, verifier, deadline, interruption, self._views if is_same else None)

    def _look(self, router: Router) -> None:
        try:
            self._views[router.name] = look_at(router)
        except (RefusedError, DocumentError) as error:
            if self._policy.verify:
                raise
            message = f"{router.name}: what it has learnt cannot be read, and is not audited: {error}"
            hint = "keep others' indexes free with sr_mpls_reserved."
            self._blind[router.name] = Finding(NOT_VERIFIABLE, WARNING, message, hint, (router.name,))
