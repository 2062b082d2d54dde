"""A deploy: reads the routers, allocates, audits, commits everywhere or nowhere, and verifies."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from pathlib import Path

from .._domain.domain import Domain
from .._domain.impact import LabelChange
from .._domain.impact_checks import relabel_findings, reuse_findings, withdrawal_findings
from .._domain.verify.change_rules import Change
from .._domain.verify.sid_database import RouterState
from .._domain.verify.verifier import NOT_VERIFIABLE, Verifier
from .._domain.waves import Size, Wave, partly_deployed, plan_waves
from .._drivers.errors import RefusedError
from .._files.backups import BackupError
from .._model.config import Config, PrefixSid
from .._model.errors import DocumentError
from .._model.findings import ERROR, WARNING, Finding, count, errors
from .._platforms.snapshot import Snapshot
from .._transaction.confirm_timer import ConfirmTimer
from .._transaction.fleet import UNREACHABLE, Fleet, failures
from .._transaction.interruption import Interruption
from .._transaction.router import Router
from .._transaction.transaction import Planner, Settings, Transaction
from .._transaction.write import COMMITTED, VALIDATED, WOULD_CHANGE, Write
from .convergence import await_state, read_state
from .planning import Plan, Scope, allocation_refusal, plan_live
from .restore import Restoration, back_up

_UNREACHABLE_HINT = (
    "To go on without it, leave it out with --limit and set allow_unreachable (sr_mpls_allow_unreachable)."
)


@dataclass(frozen=True)
class Policy:
    """What the user allows and asks for in a deploy."""

    # The routers whose labels may move.
    allow_relabel: Set[str] = frozenset()
    allow_unreachable: bool = False
    verify: bool = True
    verify_timeout: float = 60
    max_withdrawn: int | None = None
    waves: Sequence[Size] = ()
    backup_dir: Path | None = None
    # A backup to deploy in place of the intent.
    restoration: Restoration | None = None


@dataclass
class Deployment:
    """What a deploy did, or would do."""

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
        return self.plan.as_read(partly_deployed(self.plan.before, self.plan.after, done))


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


def _graded_unreachable(finding: Finding, scope: Scope, policy: Policy) -> Finding:
    if finding.code != UNREACHABLE:
        return finding
    if policy.allow_unreachable and scope.targets.isdisjoint(finding.routers):
        return replace(
            finding, severity=WARNING, hint="its intent stands in for its configuration in the audit."
        )
    return replace(finding, hint=f"{finding.hint} {_UNREACHABLE_HINT}")


class _DomainPlanner(Planner):
    last: Plan
    impact: list[LabelChange]

    def __init__(self, fleet: Fleet, scope: Scope, policy: Policy) -> None:
        self._fleet = fleet
        self._scope = scope
        self._policy = policy
        self.verify_timeout = policy.verify_timeout if policy.verify else 0
        self.planned_waves: Sequence[Wave] = ()
        self.backup: Path | None = None
        self._states: dict[str, RouterState] = {}
        self._state_warnings: dict[str, Finding] = {}
        failed = failures(fleet.open(self._read_state))
        self._open_failures = [_graded_unreachable(finding, scope, policy) for finding in failed]
        self._has_planned = False

    def plan(self) -> tuple[Mapping[str, Config | Snapshot], list[Finding]]:
        findings = list(self._open_failures)
        if self._has_planned:
            # Whoever changed a router since the first plan has changed what the others learn, too.
            findings += failures(self._fleet.each(self._read_state))
        self._has_planned = True
        self._fleet.progress("allocating and auditing")
        routers = self._fleet.routers
        if restoration := self._policy.restoration:
            self.last = restoration.plan(self._scope, routers, self._states)
        else:
            self.last = plan_live(
                self._scope, routers, self._states, allocation_refusal(self._scope, routers)
            )
        self.planned_waves = ()
        self.impact = self.last.impact()
        findings += [*self._state_warnings.values(), *self.last.findings]
        findings += relabel_findings(self.impact, self._scope.targets, self._policy.allow_relabel)
        findings += reuse_findings(self.impact, self.last.after)
        findings += withdrawal_findings(self.impact, self._scope.targets, self._policy.max_withdrawn)
        targets = self.last.targets(self._scope.targets.intersection(routers))
        return {**targets, **self.last.snapshots}, findings

    def waves(self, changing: Sequence[str]) -> Sequence[Sequence[str]]:
        if not self._policy.waves or not changing:
            return [changing]
        positions = {name: position for position, name in enumerate(self._scope.intents)}
        in_order = sorted(changing, key=lambda name: positions[name])
        # The routers that stay as they are have nothing to wait for.
        before = partly_deployed(self.last.before, self.last.after, self.last.after.members.keys() - changing)
        self.planned_waves = plan_waves(before, self.last.after, in_order, self._policy.waves)
        return [wave.routers for wave in self.planned_waves]

    def before_commit(self) -> list[Finding]:
        if self._policy.backup_dir is None:
            return []
        try:
            self.backup = back_up(self._policy.backup_dir, self._fleet.routers)
        except BackupError as error:
            hint = "fix backup_dir (sr_mpls_backup_dir), and run again."
            return [Finding("backup-failed", ERROR, f"{error}.", hint)]
        self._fleet.progress(f"backed up {count(self._fleet.routers)} in {self.backup}")
        return []

    def verify(
        self, timer: ConfirmTimer | None, interruption: Interruption, waiting: Set[str]
    ) -> list[Finding]:
        if not self._policy.verify:
            return []
        # Whether an unreachable member still advertises its SIDs cannot be known.
        before = self.last.before.only(self._fleet.routers)
        after = self.last.after.only(self._fleet.routers)
        if waiting:
            after = partly_deployed(after, before, waiting)
        written = {
            name
            for name, router in self._fleet.routers.items()
            if router.difference(before.members[name].config, after.members[name].config)
        }
        change = Change(
            is_partial=self._scope.partial,
            has_later_waves=bool(waiting),
            only_sids_on=written if self._changes_only_sids(written, before, after) else frozenset(),
        )
        verifier = Verifier(after, self.last.baseline, change)
        timeout = min(self._policy.verify_timeout, timer.seconds_left if timer else math.inf)
        deadline = time.monotonic() + timeout
        already_read = None if written else self._states
        found = await_state(self._fleet, verifier, deadline, interruption, already_read, timer)
        if timer and not timer.seconds_left and timeout < self._policy.verify_timeout and errors(found):
            message = f"The confirm timeout left the routers only {timeout:.0f} s to converge."
            hint = "raise confirm_timeout (sr_mpls_confirm_timeout)."
            found.append(Finding("confirm-timeout", WARNING, message, hint))
        return found

    def _changes_only_sids(self, written: Set[str], before: Domain, after: Domain) -> bool:
        if self._policy.restoration:
            # A restore also writes what our model does not show.
            return False
        for name in written:
            old, new = before.members[name].config, after.members[name].config
            if self._fleet.routers[name].difference(old, new.with_prefix_sids(old.prefix_sids)):
                return False
        return True

    def _read_state(self, router: Router) -> None:
        try:
            self._states[router.name] = read_state(router)
        except (RefusedError, DocumentError) as error:
            if self._policy.verify:
                raise
            message = f"{router.name}: what it has learnt cannot be read, and is not audited: {error}"
            hint = "keep others' indexes free with sr_mpls_reserved."
            self._state_warnings[router.name] = Finding(
                NOT_VERIFIABLE, WARNING, message, hint, (router.name,)
            )
