"""The plan for a domain: every member's target, allocated and audited."""

from __future__ import annotations

from collections.abc import Mapping, Set
from dataclasses import dataclass, field, replace

from .._domain.allocation import Pool, allocate
from .._domain.anycast import node_flag_findings, with_new_anycast_marked
from .._domain.audit import audit
from .._domain.baseline import Baseline
from .._domain.domain import Domain, Outside
from .._domain.impact import LabelChange, impact
from .._domain.member import Member
from .._domain.sightings import View
from .._model.config import Config, PrefixSid
from .._model.errors import IntentError, UnsupportedError
from .._model.findings import ERROR, WARNING, Finding, errors, some
from .._model.states import require_sids, standing_alone
from .._platforms import registry
from .._platforms.dialect import Snapshot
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
    intents: Mapping[str, Intent]
    # The members that may be written.
    targets: frozenset[str]
    # True when the members are known to be only a part of the domain.
    partial: bool = False

    def outside(self, seen: Outside) -> Outside:
        """A range that any member reserves is reserved for all, as an index is the domain's."""
        ranges = {
            (r.lower_bound, r.upper_bound + 1) for intent in self.intents.values() for r in intent.reserved
        }
        return replace(seen, reserved=tuple(sorted(ranges)))


@dataclass(frozen=True)
class Plan:
    before: Domain
    after: Domain
    allocated: Mapping[str, list[PrefixSid]]
    findings: list[Finding]
    baseline: Baseline
    # Where it is known how a router is to hold its target.
    snapshots: Mapping[str, Snapshot] = field(default_factory=dict)

    def targets(self, names: Set[str]) -> dict[str, Config]:
        """A router whose intent could not be worked out has none."""
        unplanned = {name for f in errors(self.findings) if f.code in _PLANNING_ERRORS for name in f.routers}
        planned = names - unplanned
        return {name: member.config for name, member in self.after.members.items() if name in planned}

    def impact(self) -> list[LabelChange]:
        """With no SID database to tell, all that an unread member's intent names may be in use."""
        is_blind = not self.baseline.tables
        return impact(*(self.as_read(side, with_all_unread=is_blind) for side in (self.before, self.after)))

    def as_read(self, domain: Domain, *, with_all_unread: bool = False) -> Domain:
        """Without the intent that stands in for unread members, but for the SIDs that others have learnt."""
        unread = self.baseline.unread
        if not unread:
            return domain
        in_use = {
            claim: name
            for name in sorted(unread)
            for claim, _owner in self.before.members[name].claims
            if with_all_unread or self.baseline.is_learnt(claim)
        }
        outside = replace(domain.outside, claims={**domain.outside.claims, **in_use})
        return Domain((member for member in domain.members.values() if member.name not in unread), outside)


def plan_offline(scope: Scope) -> Plan:
    """With no router to ask, indexes are allocated only to show that they would fit."""
    findings: list[Finding] = []
    outside = scope.outside(Outside())
    wanted = Domain(
        (_unread_member(name, intent, findings) for name, intent in scope.intents.items()), outside
    )
    plan = _finish(
        scope, {}, Domain((), outside), wanted, _partial_refusal(scope), findings, Baseline(Domain(()), {})
    )
    if wanted.capacity is not None or any(intent.pools for intent in scope.intents.values()):
        return plan
    # The SRGB is left to the routers, and with it the indexes to allocate from.
    return replace(
        plan,
        findings=[replace(f, severity=WARNING) if f.code == "pool-missing" else f for f in plan.findings],
    )


def plan_live(
    scope: Scope, routers: Mapping[str, Router], views: Mapping[str, View], refusal: Finding | None
) -> Plan:
    """A member that is not among `routers` could not be read, and the SIDs that it pins stand in for it.

    `refusal` says why no new index may be handed out.
    """
    findings: list[Finding] = []
    live, wanted = [], []
    for name, intent in scope.intents.items():
        if router := routers.get(name):
            live.append(replace(member_of(router), scopes=intent.scopes))
            wanted.append(_wanted_member(router, live[-1], intent, findings))
        else:
            live.append(_unread_member(name, replace(intent, config=_pinned(intent.config)), findings))
            wanted.append(live[-1])
    baseline = Baseline(Domain(live), views, scope.intents.keys() - routers.keys())
    outside = scope.outside(baseline.outside())
    if not scope.partial and len(routers) == len(live):
        findings += baseline.notice()
    return _finish(
        scope, routers, Domain(live, outside), Domain(wanted, outside), refusal, findings, baseline
    )


def allocation_refusal(scope: Scope, routers: Mapping[str, Router]) -> Finding | None:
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


def _finish(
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
    fitted = (
        _fitted(member, configs[name], routers.get(name), scope.intents[name], findings)
        for name, member in wanted.members.items()
    )
    complete = Domain(fitted, live.outside)
    held_back = [name for name in routers if name not in scope.targets]
    after = (
        Domain(
            {**complete.members, **{name: live.members[name] for name in held_back}}.values(), live.outside
        )
        if held_back
        else complete
    )
    findings += audit(after, live, pools)
    findings += node_flag_findings(after, routers)
    if any(complete.members[name].config != live.members[name].config for name in held_back):
        # What the other members are about to get must not collide with this change either.
        known = {
            (finding.code, frozenset(finding.routers)) for finding in findings if finding.severity == ERROR
        }
        coming = (
            f
            for f in audit(complete, live, pools)
            if f.severity == ERROR and (f.code, frozenset(f.routers)) not in known
        )
        findings += (_only_if_targeted(finding, scope) for finding in coming)
    allocated = {name: entries for name, entries in allocation.fresh.items() if name in scope.targets}
    return Plan(live, after, allocated, findings, baseline)


def _only_if_targeted(finding: Finding, scope: Scope) -> Finding:
    return replace(finding, severity=WARNING) if scope.targets.isdisjoint(finding.routers) else finding


def _wanted_member(router: Router, live: Member, intent: Intent, findings: list[Finding]) -> Member:
    findings += dormant_warnings(router.name, intent.config)
    try:
        config = wanted_config("replaced", intent.config, router.dialect, router.snapshot)
        return replace(live, config=config, stated=intent.config)
    except IntentError as error:
        findings += refusals(router.name, error)
        return live


def _unread_member(name: str, intent: Intent, findings: list[Finding]) -> Member:
    findings += dormant_warnings(name, intent.config)
    try:
        member = Member(name, intent.config, scopes=intent.scopes, stated=intent.config)
        if intent.dialect != registry.AUTO:
            dialect = registry.candidates(intent.dialect)[0]()
            member = replace(
                member, config=dialect.translate(intent.config, None), unmodelled=dialect.unmodelled
            )
        return replace(member, config=standing_alone(member.config))
    except IntentError as error:
        findings += refusals(name, error)
    except UnsupportedError as error:
        findings += refusals(name, IntentError([str(error)]))
    return Member(name, Config())


def _fitted(
    member: Member, config: Config, router: Router | None, intent: Intent, findings: list[Finding]
) -> Member:
    # The allocation has said why the others have no index.
    config = _pinned(config)
    try:
        require_sids(config)
        if router is not None:
            config = router.dialect.fit(config, router.snapshot)
        elif intent.dialect in registry.DIALECTS:
            config = registry.DIALECTS[intent.dialect]().fit(config, None)
    except IntentError as error:
        findings += refusals(member.name, error)
        if router is not None:
            return replace(member, config=router.snapshot.config, stated=None)
    return member if config is member.config else replace(member, config=config)


def _pinned(config: Config) -> Config:
    pinned = [entry for entry in config.prefix_sids if entry.start_sid is not None]
    return config if len(pinned) == len(config.prefix_sids) else config.with_prefix_sids(pinned)
