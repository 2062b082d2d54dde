"""Reads, allocates, audits, commits everywhere or nowhere, and verifies."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from pathlib import Path

from .._domain.change_verification import ChangeVerifier
from .._domain.domain import Domain
from .._domain.impact import LabelChange, relabel_findings, reuse_findings, withdrawal_findings
from .._domain.sightings import View
from .._domain.verification import NOT_VERIFIABLE
from .._domain.waves import Size, Wave, part_way, plan_waves
from .._drivers.errors import RefusedError
from .._files.backups import BackupError
from .._model.config import Config, PrefixSid
from .._model.errors import DocumentError
from .._model.findings import ERROR, WARNING, Finding, count, errors
from .._platforms.dialect import Snapshot
from .._transaction.confirm_timer import ConfirmTimer
from .._transaction.fleet import UNREACHABLE, Fleet, failures
from .._transaction.interruption import Interruption
from .._transaction.router import Router
from .._transaction.transaction import Planner, Settings, Transaction
from .._transaction.write import COMMITTED, VALIDATED, WOULD_CHANGE, Write
from .convergence import await_state, look_at
from .planning import Plan, Scope, allocation_refusal, plan_live
from .restore import Restoration, back_up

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
    max_withdrawn: int | None = None
    waves: Sequence[Size] = ()
    backup_dir: Path | None = None
    # It takes the place of the intent.
    restoration: Restoration | None = None


@dataclass
class Deployment:
    writes: Mapping[str, Write] = field(default_factory=dict)
    allocated: Mapping[str, list[PrefixSid]] = field(default_factory=dict)
    impact: list[LabelChange] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    waves: Sequence[Wave] = ()
    backup: Path | None = None
    plan: Plan | None = None

    def domain(self) -> Domain | None:
        """What the routers have now or, after a dry run, would have."""
        if self.plan is None:
            return None
        reached = (COMMITTED, WOULD_CHANGE, VALIDATED)
        done = {name for name, write in self.writes.items() if write.outcome in reached}
        return self.plan.as_read(part_way(self.plan.before, self.plan.after, done))


def deploy(
    fleet: Fleet,
    scope: Scope,
    settings: Settings,
    policy: Policy,
    interruption: Interruption,
    warn: Callable[[Finding], None],
) -> Deployment:
    planner = _DomainPlanner(fleet, scope, policy)
    transaction = Transaction(fleet, planner, settings, interruption, warn)
    transaction.run()
    return Deployment(
        transaction.writes,
        planner.last.allocated,
        planner.impact,
        transaction.findings,
        planner.planned_waves,
        planner.backup,
        planner.last,
    )


def _tolerated(finding: Finding, scope: Scope, policy: Policy) -> Finding:
    if finding.code != UNREACHABLE:
        return finding
    if policy.allow_unreachable and scope.targets.isdisjoint(finding.routers):
        return replace(
            finding, severity=WARNING, hint="its intent stands in for its configuration in the audit."
        )
    return replace(finding, hint=f"{finding.hint} {_WAY_PAST}")


class _DomainPlanner(Planner):
    last: Plan
    impact: list[LabelChange]

    def __init__(self, fleet: Fleet, scope: Scope, policy: Policy) -> None:
        self._fleet = fleet
        self._scope = scope
        self._policy = policy
        self.verify_timeout = policy.verify_timeout * policy.verify
        self.planned_waves: Sequence[Wave] = ()
        self.backup: Path | None = None
        self._views: dict[str, View] = {}
        self._blind: dict[str, Finding] = {}
        self._unread = [_tolerated(found, scope, policy) for found in failures(fleet.open(self._look))]
        self._is_fresh = True

    def plan(self) -> tuple[Mapping[str, Config | Snapshot], list[Finding]]:
        # Whoever changed a router since the first plan has changed what the others learn, too.
        findings = [*self._unread, *(() if self._is_fresh else failures(self._fleet.each(self._look)))]
        self._is_fresh = False
        self._fleet.progress("allocating and auditing")
        routers = self._fleet.routers
        if restoration := self._policy.restoration:
            self.last = restoration.plan(self._scope, routers, self._views)
        else:
            self.last = plan_live(self._scope, routers, self._views, allocation_refusal(self._scope, routers))
        self.planned_waves = ()
        self.impact = self.last.impact()
        findings += [*self._blind.values(), *self.last.findings]
        findings += relabel_findings(self.impact, self._scope.targets, self._policy.allow_relabel)
        findings += reuse_findings(self.impact, self.last.after)
        findings += withdrawal_findings(self.impact, self._scope.targets, self._policy.max_withdrawn)
        return {
            **self.last.targets(self._scope.targets.intersection(routers)),
            **self.last.snapshots,
        }, findings

    def waves(self, changing: Sequence[str]) -> Sequence[Sequence[str]]:
        if not self._policy.waves or not changing:
            return [changing]
        in_order = sorted(changing, key={name: n for n, name in enumerate(self._scope.intents)}.__getitem__)
        # The routers that stay as they are have nothing to wait for.
        before = part_way(self.last.before, self.last.after, self.last.after.members.keys() - changing)
        self.planned_waves = plan_waves(before, self.last.after, in_order, self._policy.waves)
        return [wave.routers for wave in self.planned_waves]

    def before_commit(self) -> list[Finding]:
        if self._policy.backup_dir is None:
            return []
        try:
            self.backup = back_up(self._policy.backup_dir, self._fleet.routers)
        except BackupError as error:
            return [
                Finding(
                    "backup-failed",
                    ERROR,
                    f"{error}.",
                    "fix backup_dir (sr_mpls_backup_dir), and run again.",
                )
            ]
        self._fleet.progress(f"backed up {count(self._fleet.routers)} in {self.backup}")
        return []

    def verify(
        self, timer: ConfirmTimer | None, interruption: Interruption, waiting: Set[str]
    ) -> list[Finding]:
        if not self._policy.verify:
            return []
        # Whether an unreachable member still advertises its SIDs cannot be known.
        before, after = (side.only(self._fleet.routers) for side in (self.last.before, self.last.after))
        after = part_way(after, before, waiting) if waiting else after
        written = {name for name in self._fleet.routers if self._differs(name, before, after)}
        # A restore also writes what our model does not show.
        is_plain = not (
            self._policy.restoration
            or any(self._differs(name, before, after, but_sids=True) for name in written)
        )
        verifier = ChangeVerifier(
            after,
            self.last.baseline,
            partial=self._scope.partial,
            is_interim=bool(waiting),
            new_sids_on=written if is_plain else frozenset(),
        )
        patience = min(self._policy.verify_timeout, timer.seconds_left if timer else math.inf)
        first = None if written else self._views
        found = await_state(self._fleet, verifier, time.monotonic() + patience, interruption, first, timer)
        if timer and not timer.seconds_left and patience < self._policy.verify_timeout and errors(found):
            message = f"The confirm timeout left the routers only {patience:.0f} s to converge."
            hint = "raise confirm_timeout (sr_mpls_confirm_timeout)."
            found.append(Finding("confirm-timeout", WARNING, message, hint))
        return found

    def _differs(self, name: str, before: Domain, after: Domain, *, but_sids: bool = False) -> bool:
        old, new = (side.members[name].config for side in (before, after))
        return bool(
            self._fleet.routers[name].difference(
                old, new.with_prefix_sids(old.prefix_sids) if but_sids else new
            )
        )

    def _look(self, router: Router) -> None:
        try:
            self._views[router.name] = look_at(router)
        except (RefusedError, DocumentError) as error:
            if self._policy.verify:
                raise
            message = f"{router.name}: what it has learnt cannot be read, and is not audited: {error}"
            hint = "keep others' indexes free with sr_mpls_reserved."
            self._blind[router.name] = Finding(NOT_VERIFIABLE, WARNING, message, hint, (router.name,))
