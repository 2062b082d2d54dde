"""The plan for a domain: every member's target, allocated and audited."""

from __future__ import annotations

from collections.abc import Mapping, Set
from dataclasses import dataclass, field, replace

from .._domain.allocation import Pool, allocate
from .._domain.anycast import node_flag_findings, with_new_anycast_marked
from .._domain.audit import audit
from .._domain.domain import Domain, OtherSids
from .._domain.impact import LabelChange, impact
from .._domain.member import Member, SidRange
from .._domain.verify.baseline import Baseline
from .._domain.verify.sid_database import RouterState
from .._domain.waves import partly_deployed
from .._model.config import Config, PrefixSid
from .._model.errors import IntentError, UnsupportedError
from .._model.findings import ERROR, WARNING, Finding, errors, some
from .._model.states import on_empty_router, require_sids
from .._platforms import registry
from .._platforms.snapshot import Snapshot
from .._transaction.router import Router
from .targets import dormant_warnings, member_of, refusals, wanted_config

_PLANNING_ERRORS = ("invalid-intent", "allocation-refused", "pool-full", "pool-missing", "bad-backup")


@dataclass(frozen=True)
class Intent:
    """What the inventory says of one member."""

    config: Config = field(default_factory=Config)
    pools: tuple[Pool, ...] = ()
    dialect: str = registry.AUTO
    reserved: tuple[Pool, ...] = ()
    scopes: frozenset[str] | None = None


@dataclass(frozen=True)
class Scope:
    """The members that a run covers."""

    intents: Mapping[str, Intent]
    # The members that may be written.
    targets: frozenset[str]
    # True when the members are known to be only a part of the domain.
    partial: bool = False
    # The SIDs in saved configurations that are no member's, each with its owner.
    unmanaged: Mapping[SidRange, str] = field(default_factory=dict)

    def with_reserved(self, other_sids: OtherSids) -> OtherSids:
        """Adds `unmanaged`, and the ranges that any member reserves, which holds for the whole domain."""
        pools = [pool for intent in self.intents.values() for pool in intent.reserved]
        ranges = {(pool.lower_bound, pool.upper_bound + 1) for pool in pools}
        unmanaged = {**other_sids.unmanaged, **self.unmanaged}
        return replace(other_sids, reserved=tuple(sorted(ranges)), unmanaged=unmanaged)


@dataclass(frozen=True)
class Plan:
    before: Domain
    after: Domain
    allocated: Mapping[str, list[PrefixSid]]
    findings: list[Finding]
    baseline: Baseline
    # The exact configuration that a router is to get, where a backup gives it.
    snapshots: Mapping[str, Snapshot] = field(default_factory=dict)

    def targets(self, names: Set[str]) -> dict[str, Config]:
        """The configuration that each router is to get. One whose planning failed has none."""
        failed = [finding for finding in errors(self.findings) if finding.code in _PLANNING_ERRORS]
        unplanned = {name for finding in failed for name in finding.routers}
        planned = names - unplanned
        return {name: member.config for name, member in self.after.members.items() if name in planned}

    def impact(self) -> list[LabelChange]:
        # With no SID database to tell, all that an unread member's intent names may be in use.
        has_no_sid_db = not self.baseline.sid_dbs
        before = self.as_read(self.before, with_all_unread=has_no_sid_db)
        after = self.as_read(self.after, with_all_unread=has_no_sid_db)
        return impact(before, after)

    def as_read(self, domain: Domain, *, with_all_unread: bool = False) -> Domain:
        """The domain without its unread members. Their SIDs that others have learnt count as unmanaged."""
        unread = self.baseline.unread
        if not unread:
            return domain
        in_use = {
            sid_range: name
            for name in sorted(unread)
            for sid_range, _owner in self.before.members[name].sid_ranges
            if with_all_unread or self.baseline.is_learnt(sid_range)
        }
        other_sids = replace(domain.other_sids, unmanaged={**domain.other_sids.unmanaged, **in_use})
        return Domain((member for member in domain.members.values() if member.name not in unread), other_sids)


def plan_offline(scope: Scope) -> Plan:
    """With no router to ask, indexes are allocated only to show that they would fit."""
    findings: list[Finding] = []
    other_sids = scope.with_reserved(OtherSids())
    members = [_unread_member(name, intent, findings) for name, intent in scope.intents.items()]
    live, wanted = Domain((), other_sids), Domain(members, other_sids)
    baseline = Baseline(Domain(()), {})
    plan = _allocate_and_audit(scope, {}, live, wanted, _partial_refusal(scope), findings, baseline)
    if wanted.capacity is not None or any(intent.pools for intent in scope.intents.values()):
        return plan
    # The SRGB is left to the routers, and with it the indexes to allocate from.
    findings = [
        replace(finding, severity=WARNING) if finding.code == "pool-missing" else finding
        for finding in plan.findings
    ]
    return replace(plan, findings=findings)


def plan_live(
    scope: Scope, routers: Mapping[str, Router], states: Mapping[str, RouterState], refusal: Finding | None
) -> Plan:
    """A member that is not among `routers` could not be read, and the SIDs that it pins stand in for it.

    `refusal` says why no new index may be handed out.
    """
    findings: list[Finding] = []
    live, wanted = [], []
    for name, intent in scope.intents.items():
        if router := routers.get(name):
            member = replace(member_of(router), scopes=intent.scopes)
            wanted.append(_wanted_member(router, member, intent, findings))
        else:
            member = _unread_member(name, replace(intent, config=_pinned(intent.config)), findings)
            wanted.append(member)
        live.append(member)
    baseline = Baseline(Domain(live), states, scope.intents.keys() - routers.keys())
    other_sids = scope.with_reserved(baseline.other_sids())
    if not scope.partial and len(routers) == len(live):
        findings += baseline.unmanaged_warnings()
    return _allocate_and_audit(
        scope, routers, Domain(live, other_sids), Domain(wanted, other_sids), refusal, findings, baseline
    )


def allocation_refusal(scope: Scope, routers: Mapping[str, Router]) -> Finding | None:
    """Why no new index may be handed out, if there is a reason."""
    unread = tuple(name for name in scope.intents if name not in routers)
    if not unread:
        return _partial_refusal(scope)
    return Finding(
        "allocation-refused",
        ERROR,
        f"{some(unread)} could not be read, and may hold any index.",
        "reach every member, or set start_sid.",
        unread,
        tuple(name for name in unread if name in scope.targets),
    )


def _partial_refusal(scope: Scope) -> Finding | None:
    if not scope.partial:
        return None
    reason = "this job sees only a part of the domain, and the rest may hold any index."
    return Finding("allocation-refused", ERROR, reason, "deploy the whole domain once, or set start_sid.")


def _allocate_and_audit(
    scope: Scope,
    routers: Mapping[str, Router],
    live: Domain,
    wanted: Domain,
    refusal: Finding | None,
    findings: list[Finding],
    baseline: Baseline,
) -> Plan:
    pools = {name: intent.pools for name, intent in scope.intents.items()}
    allocation = allocate(wanted, live, pools, refusal)
    findings += (_only_if_targeted(finding, scope) for finding in allocation.findings)
    configs = with_new_anycast_marked(allocation.configs, live)
    members = [
        _validated(member, configs[name], routers.get(name), scope.intents[name], findings)
        for name, member in wanted.members.items()
    ]
    complete = Domain(members, live.other_sids)
    not_written = {name for name in routers if name not in scope.targets}
    after = (
        partly_deployed(live, complete, complete.members.keys() - not_written) if not_written else complete
    )
    findings += audit(after, live, pools)
    findings += node_flag_findings(after, routers)
    if any(complete.members[name].config != live.members[name].config for name in not_written):
        # What the other members are about to get must not collide with this change either.
        reported = {(finding.code, frozenset(finding.routers)) for finding in errors(findings)}
        for finding in errors(audit(complete, live, pools)):
            if (finding.code, frozenset(finding.routers)) not in reported:
                findings.append(_only_if_targeted(finding, scope))
    allocated = {name: entries for name, entries in allocation.fresh.items() if name in scope.targets}
    return Plan(live, after, allocated, findings, baseline)


def _only_if_targeted(finding: Finding, scope: Scope) -> Finding:
    """A fault that concerns none of the routers to be written is only a warning."""
    return replace(finding, severity=WARNING) if scope.targets.isdisjoint(finding.routers) else finding


def _wanted_member(router: Router, live: Member, intent: Intent, findings: list[Finding]) -> Member:
    findings += dormant_warnings(router.name, intent.config)
    try:
        config = wanted_config("replaced", intent.config, router.dialect, router.snapshot)
        return replace(live, config=config, intent=intent.config)
    except IntentError as error:
        findings += refusals(router.name, error)
        return live


def _unread_member(name: str, intent: Intent, findings: list[Finding]) -> Member:
    findings += dormant_warnings(name, intent.config)
    try:
        member = Member(name, intent.config, scopes=intent.scopes, intent=intent.config)
        if intent.dialect != registry.AUTO:
            dialect = registry.offline_dialect(intent.dialect)
            member = replace(
                member, config=dialect.translate(intent.config, None), unmodelled=dialect.platform.unmodelled
            )
        return replace(member, config=on_empty_router(member.config))
    except IntentError as error:
        findings += refusals(name, error)
    except UnsupportedError as error:
        findings += refusals(name, IntentError([str(error)]))
    return Member(name, Config())


def _validated(
    member: Member, config: Config, router: Router | None, intent: Intent, findings: list[Finding]
) -> Member:
    # The allocation has said why the others have no index.
    config = _pinned(config)
    try:
        require_sids(config)
        if router is not None:
            config = router.dialect.validate(config, router.snapshot)
        elif intent.dialect in registry.PLATFORMS:
            config = registry.offline_dialect(intent.dialect).validate(config, None)
    except IntentError as error:
        findings += refusals(member.name, error)
        if router is not None:
            return replace(member, config=router.snapshot.config, intent=None)
    return member if config is member.config else replace(member, config=config)


def _pinned(config: Config) -> Config:
    """The configuration without the prefix SIDs that have no start_sid."""
    pinned = [entry for entry in config.prefix_sids if entry.start_sid is not None]
    return config if len(pinned) == len(config.prefix_sids) else config.with_prefix_sids(pinned)
