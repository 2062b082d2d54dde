"""The audit's rules on SIDs that no IGP advertises, and on IGPs in which SR goes off."""

from __future__ import annotations

from collections.abc import Iterator

from .._model.config import Config, Igp
from .._model.findings import ERROR, WARNING, Finding, some
from .._model.source import Source
from .instances import FAMILIES, SECTIONS, advertising_instances
from .member import Member, SidRange


def advertising_findings(member: Member, earlier: Member | None) -> Iterator[Finding]:
    """`earlier` is the member before the change."""
    unadvertised = _unadvertised(member, "connected_prefix_sids")
    old = set(_unadvertised(earlier, "connected_prefix_sids")) if unadvertised and earlier else set()
    for family in (4, 6):
        if in_family := [sid_range for sid_range in unadvertised if sid_range.prefix.version == family]:
            yield _not_advertised(member, earlier, in_family, is_old=old.issuperset(in_family))
    idle = _unadvertised(member, "flex_algo_sids")
    if idle and member.igp_facts.instances is not None:
        message = (
            f"{member.name}: the SID of {_targets(idle)} is idle, as no IGP here takes part in its algorithm."
        )
        hint = "have the router's IGP take part; algorithms and their definitions are not managed."
        yield Finding(
            "flex-algo-not-joined", WARNING, message, hint, (member.name,), sources=_sources(member, idle)
        )
    running = {(igp.protocol, igp.name) for igp in member.config.igps if igp.enabled}
    for igp in earlier.config.igps if earlier else ():
        if igp.enabled and (igp.protocol, igp.name) not in running:
            yield _sr_goes_off(member, igp)


def _unadvertised(member: Member, section: str) -> list[SidRange]:
    return [
        sid_range
        for sid_range, owner in member.sid_ranges
        if owner.section == section and advertising_instances(member, sid_range, owner) == ()
    ]


def _sources(member: Member, sid_ranges: list[SidRange]) -> tuple[Source, ...]:
    wanted = set(sid_ranges)
    return tuple(filter(None, (owner.entry.source for own, owner in member.sid_ranges if own in wanted)))


def _targets(sid_ranges: list[SidRange]) -> str:
    return some([sid_range.target_at(sid_range.first) for sid_range in sid_ranges])


def _not_advertised(
    member: Member, earlier: Member | None, sid_ranges: list[SidRange], *, is_old: bool
) -> Finding:
    family = sid_ranges[0].prefix.version
    listed = [igp for igp in (member.intent or Config()).igps if family in FAMILIES[igp.protocol]]
    lacking_enabled = next((igp for igp in listed if igp.enabled is None), None)
    if lacking_enabled:
        path = f"{SECTIONS[lacking_enabled.protocol]}[{lacking_enabled.name}]"
        reason = f"{path} lacks enabled: true, which turns SR off"
        is_fault = True
    else:
        reason = f"no IGP with SR enabled carries IPv{family}"
        is_fault = (
            member.intent is not None
            and _knows_all_igps(member)
            and not _is_off_on_purpose(member.intent, earlier, family)
        )
    sections = "isis or ospf" if family == 4 else "isis, or ospf with version: 3"
    alternative = "; or say enabled: false, if that is meant" if is_fault else ""
    return Finding(
        "not-advertised",
        ERROR if is_fault and not is_old else WARNING,
        f"{member.name}: the SID of {_targets(sid_ranges)} is advertised nowhere, as {reason}.",
        f"set enabled: true under {sections}{alternative}.",
        (member.name,),
        is_old=is_fault and is_old,
        sources=_sources(member, sid_ranges),
    )


def _knows_all_igps(member: Member) -> bool:
    """With no router to ask, a section that the intent leaves out may advertise the SIDs."""
    was_read = member.igp_facts.instances is not None
    return was_read or (member.config.isis is not None and member.config.ospf is not None)


def _is_off_on_purpose(intent: Config, earlier: Member | None, family: int) -> bool:
    """Whether the intent turns SR off in every protocol that carried the address family."""
    turned_off = {section for section in ("isis", "ospf") if getattr(intent, section) == ()}
    for igp in intent.igps:
        if igp.enabled is False and family in FAMILIES[igp.protocol]:
            turned_off.add(SECTIONS[igp.protocol])
    old_igps = earlier.config.igps if earlier else ()
    carried = {SECTIONS[igp.protocol] for igp in old_igps if igp.enabled and family in FAMILIES[igp.protocol]}
    return bool(turned_off) and turned_off >= carried


def _sr_goes_off(member: Member, igp: Igp) -> Finding:
    section = SECTIONS[igp.protocol]
    intent = member.intent or Config()
    listed = {(each.protocol, each.name) for each in intent.igps}
    is_omitted = getattr(intent, section) and (igp.protocol, igp.name) not in listed
    reason = ", which the intent does not list" if is_omitted else ""
    return Finding(
        "sr-off",
        WARNING,
        f"{member.name}: SR goes off in {igp.protocol} {igp.name}{reason}. "
        "Its SIDs are withdrawn there, and paths through the router lose their labels.",
        f"to keep it on, list it under {section} with enabled: true.",
        (member.name,),
    )
