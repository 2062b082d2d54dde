"""Reads, allocates, audits, commits everywhere or nowhere, and verifies."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping, Set
from dataclasses import dataclass, field, replace

from .._domain.impact import LabelChange, impact, relabel_findings
from .._domain.verification import Verifier
from .._model.config import Config, PrefixSid
from .._model.findings import WARNING, Finding
from .convergence import await_state
from .fleet import UNREACHABLE, Fleet, failures
from .interruption import Interruption
from .planning import Plan, Scope, allocation_refusal, plan_live
from .router import Router
from .transaction import Settings, Transaction
from .write import Write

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
    unread = [
        _tolerated(finding, scope, policy) for finding in failures(fleet.open(Router.read_label_blocks))
    ]
    planner = _DomainPlanner(fleet, scope, policy, unread)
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

    def __init__(self, fleet: Fleet, scope: Scope, policy: Policy, unread: list[Finding]) -> None:
        self._fleet = fleet
        self._scope = scope
        self._policy = policy
        self._unread = unread

    def plan(self) -> tuple[Mapping[str, Config], list[Finding]]:
        self._fleet.progress("allocating and auditing")
        routers = self._fleet.routers
        self.last = plan_live(self._scope, routers, allocation_refusal(self._scope, routers))
        findings = [*self._unread, *self.last.findings]
        self.impact = impact(self.last.before, self.last.after)
        findings += relabel_findings(self.impact, self._scope.targets, self._policy.allow_relabel)
        return self.last.targets(self._scope.targets.intersection(routers)), findings

    def verify(self, deadline: float, interruption: Interruption) -> list[Finding]:
        if not self._policy.verify:
            return []
        # Whether an unreachable member still advertises its SIDs cannot be known.
        before, after = (side.only(self._fleet.routers) for side in (self.last.before, self.last.after))
        verifier = Verifier(after, before, partial=self._scope.partial or bool(self._unread))
        deadline = min(deadline, time.monotonic() + self._policy.verify_timeout)
        return await_state(self._fleet, after, verifier, deadline, interruption)
