"""The audit's rules on SIDs that the IGPs do not advertise, or stop to."""

from __future__ import annotations

from collections.abc import Iterator

from .._model.config import Config, Igp
from .._model.findings import ERROR, WARNING, Finding, some
from .flooding import FAMILIES, outlets
from .member import Claim, Member

_SECTIONS = {"isis": "isis", "ospfv2": "ospf", "ospfv3": "ospf"}


def advertising_findings(member: Member, earlier: Member | None) -> Iterator[Finding]:
    silent = _silent_claims(member)
    was_silent = set(_silent_claims(earlier)) if silent and earlier else set()
    for family in (4, 6):
        if claims := [claim for claim in silent if claim.prefix.version == family]:
            yield _not_advertised(member, earlier, claims, is_old=was_silent.issuperset(claims))
    idle = [
        c for c, own in member.claims if own.section == "flex_algo_sids" and outlets(member, c, own) == ()
    ]
    if idle and member.whereabouts.skeleton is not None:
        targets = some([claim.target_at(claim.first) for claim in idle])
        message = f"{member.name}: the SID of {targets} is idle, as no IGP here takes part in its algorithm."
        hint = "have the router's IGP take part; algorithms and their definitions are not managed."
        yield Finding("flex-algo-not-joined", WARNING, message, hint, (member.name,))
    running = {(igp.protocol, igp.name) for igp in member.config.igps if igp.enabled}
    for igp in earlier.config.igps if earlier else ():
        if igp.enabled and (igp.protocol, igp.name) not in running:
            yield _goes_off(member, igp)


def _silent_claims(member: Member) -> list[Claim]:
    return [
        claim
        for claim, owner in member.claims
        if owner.section == "connected_prefix_sids" and outlets(member, claim, owner) == ()
    ]


def _not_advertised(member: Member, earlier: Member | None, claims: list[Claim], *, is_old: bool) -> Finding:
    family, stated = claims[0].prefix.version, member.stated or Config()
    listed = [igp for igp in stated.igps if family in FAMILIES[igp.protocol]]
    forgotten = [igp for igp in listed if igp.enabled is None]
    switched_off = {_SECTIONS[igp.protocol] for igp in listed if igp.enabled is False}
    switched_off |= {section for section in ("isis", "ospf") if getattr(stated, section) == ()}
    carriers = {
        _SECTIONS[igp.protocol]
        for igp in (earlier.config.igps if earlier else ())
        if igp.enabled and family in FAMILIES[igp.protocol]
    }
    is_meant = not forgotten and bool(switched_off) and switched_off >= carriers
    # With no router to ask, a section that the intent leaves to it may carry them.
    is_certain = member.whereabouts.skeleton is not None or None not in (
        member.config.isis,
        member.config.ospf,
    )
    is_fault = member.stated is not None and not is_meant and (is_certain or bool(forgotten))
    reason = f"no IGP with SR enabled carries IPv{family}"
    if forgotten:
        reason = (
            f"{_SECTIONS[forgotten[0].protocol]}[{forgotten[0].name}] lacks enabled: true, which turns SR off"
        )
    prefixes = some([claim.target_at(claim.first) for claim in claims])
    able = "isis or ospf" if family == 4 else "isis, or ospf with version: 3"
    return Finding(
        "not-advertised",
        ERROR if is_fault and not is_old else WARNING,
        f"{member.name}: the SID of {prefixes} is advertised nowhere, as {reason}.",
        f"set enabled: true under {able}"
        + ("; or say enabled: false, if that is meant." if is_fault else "."),
        (member.name,),
        is_old=is_fault and is_old,
    )


def _goes_off(member: Member, igp: Igp) -> Finding:
    section = _SECTIONS[igp.protocol]
    listed = {(own.protocol, own.name) for own in (member.stated or Config()).igps}
    is_omitted = bool(getattr(member.stated, section, None)) and (igp.protocol, igp.name) not in listed
    reason = ", which the intent does not list" if is_omitted else ""
    return Finding(
        "sr-off",
        WARNING,
        f"{member.name}: SR goes off in {igp.protocol} {igp.name}{reason}. "
        "Its SIDs are withdrawn there, and paths through the router lose their labels.",
        f"to keep it on, list it under {section} with enabled: true.",
        (member.name,),
    )
