"""The audit: what is wrong with a domain, and whether a change brings it in."""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from .._model import labels
from .._model.findings import ERROR, WARNING, Finding, some
from .._model.prefix import Prefix
from .._model.scalars import FLEX_ALGOS, algorithm_number
from .advertising import advertising_findings
from .advice import Advisor
from .allocation import Pool
from .domain import Domain
from .intervals import Interval, Lookup, clashes, segments
from .member import UNNAMED, Claim, Member, Owner
from .router_rules import router_faults


class Fec(NamedTuple):
    """Of two that want one label, the smaller wins (RFC 8660 2.5.1). The intent tells only some fields."""

    distance: int
    prefix: Prefix
    instance: int
    topology: int
    algorithm: int


def fec_of(claim: Claim, sid: int) -> Fec:
    number = algorithm_number(claim.algorithm)
    return Fec(0, claim.prefix_at(sid), 0, 0, FLEX_ALGOS[0] if number is None else number)


def audit(
    after: Domain, before: Domain | None = None, pools: Mapping[str, Sequence[Pool]] | None = None
) -> list[Finding]:
    """A fault that `before` already had is a warning, so that a network can be fixed in steps."""
    return list(dict.fromkeys(_Audit(after, before or Domain(()), pools or {}).findings()))


def sid_collisions(domain: Domain) -> Iterator[tuple[Claim, Claim, int]]:
    for in_labels in (False, True):
        placed = ((claim.first, claim.end, claim) for claim in domain.claims if claim.in_labels is in_labels)
        yield from clashes(placed, lambda claim: claim.line)


def prefix_conflicts(domain: Domain) -> Iterator[tuple[Claim, Claim, int]]:
    """Claims that give one prefix two SIDs, with that prefix's ordinal."""
    for claims in domain.by_series.values():
        for in_labels in (False, True):
            placed = [
                (c.prefix.ordinal, c.prefix.ordinal + c.size, c) for c in claims if c.in_labels is in_labels
            ]
            kinds = [
                [interval for interval in placed if interval[2].is_mapping is kind] for kind in (False, True)
            ]
            for same_kind in kinds:
                yield from clashes(same_kind, lambda claim: claim.line)
            if all(kinds):
                yield from _overrides(placed)


def disputed_claims(domain: Domain) -> set[Claim]:
    """The claims that routers cannot all honour."""
    conflicts = (pair for pair in prefix_conflicts(domain) if pair[0].is_mapping == pair[1].is_mapping)
    return {
        claim for first, second, _point in (*sid_collisions(domain), *conflicts) for claim in (first, second)
    }


def _overrides(placed: list[Interval[Claim]]) -> Iterator[tuple[Claim, Claim, int]]:
    """Each connected claim that a mapping contradicts, once."""
    seen = set()
    for ordinal, _end, covering in segments(placed):
        mappings = [claim for claim in covering if claim.is_mapping]
        for claim in covering:
            if not claim.is_mapping and claim not in seen:
                for mapping in itertools.islice((m for m in mappings if m.line != claim.line), 1):
                    seen.add(claim)
                    yield mapping, claim, ordinal


class _Audit:
    def __init__(self, after: Domain, before: Domain, pools: Mapping[str, Sequence[Pool]]) -> None:
        self._after = after
        self._before = before
        self._advisor = Advisor(after, before, pools)
        self._old_lines: dict[str, dict[object, Lookup[Claim]]] = {}

    def findings(self) -> Iterator[Finding]:
        for member in self._after.members.values():
            yield from self._router_findings(member)
            yield from advertising_findings(member, self._before.members.get(member.name))
        for pairs, finding in ((sid_collisions, self._collision), (prefix_conflicts, self._conflict)):
            # What outsiders have among themselves is not ours to fix.
            yield from (finding(*pair) for pair in pairs(self._after) if self._after.routers_of(*pair[:2]))
        yield from self._misfits()
        yield from self._outsiders_misfits()
        yield from self._srgb_warnings()

    def _router_findings(self, member: Member) -> Iterator[Finding]:
        faults = list(router_faults(member, self._after))
        earlier = self._before.members.get(member.name)
        old = {fault[:2] for fault in router_faults(earlier, self._before)} if faults and earlier else set()
        for fault in faults:
            is_old = not fault.only_warns and fault[:2] in old
            severity = WARNING if fault.only_warns or is_old else ERROR
            # A router that stays as it is has not brought the fault in.
            blamed = fault.rivals if earlier is not None and earlier.config == member.config else ()
            message = f"{member.name}: {fault.message}"
            yield Finding(fault.code, severity, message, fault.hint, (member.name, *blamed), blamed, is_old)

    def _collision(self, first: Claim, second: Claim, sid: int) -> Finding:
        rival, claim = self._older_first(first, second)
        owner = self._culprit(claim)
        label = (
            None if claim.in_labels else labels.index_to_label(self._after.members[owner.router].srgb, sid)
        )
        if rival.prefix == UNNAMED and rival not in self._after.owners:
            return self._unnamed_collision(claim, rival, sid)
        winner = min((rival, claim), key=lambda contender: fec_of(contender, sid))
        message = (
            f"{owner.router}: {owner.place}: {claim.sids(sid)}{f' (label {label})' if label else ''} for "
            f"{claim.target_at(sid)} is already used by {rival.target_at(sid)} "
            f"{self._whereabouts(rival)}; {winner.target_at(sid)} would win by RFC 8660's rule."
        )
        hint = self._advisor.another_sid(claim, owner)
        return self._pair_finding("sid-collision", message, hint, claim, rival)

    def _unnamed_collision(self, claim: Claim, rival: Claim, sid: int) -> Finding:
        owner = self._culprit(claim)
        message = (
            f"{owner.router}: {owner.place}: {claim.sids(sid)} for {claim.target_at(sid)} is already in use "
            f"{self._whereabouts(rival)}, and no member shows for which prefix."
        )
        if owner.entry.anycast:
            hint = "check on that router that it is the same prefix."
            return Finding("sid-collision", WARNING, message, hint, (owner.router,))
        other = self._advisor.another_sid(claim, owner)
        hint = f"if it is the same prefix, say anycast: true; otherwise {other}"
        return self._pair_finding("sid-collision", message, hint, claim, rival)

    def _conflict(self, first: Claim, second: Claim, ordinal: int) -> Finding:
        rival, claim = self._older_first(first, second)
        owner = self._culprit(claim)
        sid = claim.sid_at(ordinal)
        message = (
            f"{owner.router}: {owner.place}: {claim.target_at(sid)} has {claim.sids(sid)} "
            f"here, and {rival.sids(rival.sid_at(ordinal))} {self._whereabouts(rival)}."
        )
        if claim.is_mapping != rival.is_mapping:
            hint = "routers use the connected SID (RFC 8661 3.2); take the prefix out of the mapping."
            return Finding("mapping-overridden", WARNING, message, hint, self._after.routers_of(claim, rival))
        if claim.is_mapping:
            return self._pair_finding(
                "mapping-conflict", message, "give every mapping server the same entries.", claim, rival
            )
        hint = "an anycast prefix takes one SID on all its routers; give it the same start_sid on each."
        return self._pair_finding("prefix-conflict", message, hint, claim, rival)

    def _pair_finding(self, code: str, message: str, hint: str, claim: Claim, rival: Claim) -> Finding:
        blamed = self._newcomers(claim, rival)
        routers = self._after.routers_of(claim, rival)
        return Finding(code, ERROR if blamed else WARNING, message, hint, routers, blamed, is_old=not blamed)

    def _misfits(self) -> Iterator[Finding]:
        sized = sorted((m.capacity, m.name) for m in self._after.members.values() if m.capacity is not None)
        # By how many routers are too small for them.
        misfits: dict[int, list[Claim]] = {}
        for claim in self._after.owners:
            if not claim.in_labels and sized and claim.end > sized[0][0]:
                misfits.setdefault(bisect.bisect_left(sized, (claim.end, "")), []).append(claim)
        for count, claims in misfits.items():
            too_small = tuple(name for _capacity, name in sized[:count])
            old_capacity = max(map(self._old_capacity, too_small))
            outnumbered = count < min(len(self._after.routers_of(*claims)), len(sized))
            srgb = labels.shown(min(self._after.members[too_small[0]].srgbs, key=labels.capacity))
            for claim in claims:
                owner, newcomers = self._culprit(claim), self._newcomers(claim)
                shrinks = old_capacity >= claim.end
                if not newcomers:
                    blamed = tuple(name for name in too_small if self._old_capacity(name) >= claim.end)
                else:
                    # Where both sides are new, the slip is most likely on the side with fewer routers.
                    blamed = too_small if shrinks and outnumbered else newcomers
                yield Finding(
                    "index-outside-srgb",
                    ERROR if newcomers or shrinks else WARNING,
                    f"{owner.router}: {owner.place}: {claim.sids()} for {claim.target_at(claim.first)} "
                    f"does not fit the SRGB of {some(too_small)} ({srgb}).",
                    self._advisor.misfit(claim, owner),
                    tuple(dict.fromkeys((*self._after.routers_of(claim), *too_small))),
                    blamed,
                    is_old=not (newcomers or shrinks),
                )

    def _outsiders_misfits(self) -> Iterator[Finding]:
        """Only those that a member's SRGB held until now."""
        claims = sorted(self._after.outside.claims)
        for member in self._after.members.values() if claims else ():
            size, old_size = member.capacity, self._old_capacity(member.name)
            if size is not None and size < old_size < float("inf"):
                lost = [claim for claim in claims if size < claim.end <= old_size]
                listed = [f"{c.sids()} for {c.target_at(c.first)} on {self._after.holders(c)}" for c in lost]
                message = f"{member.name}: the SRGB would no longer hold {some(listed)}."
                hint = f"keep at least {max((claim.end for claim in lost), default=0)} labels in it."
                yield from [Finding("index-outside-srgb", ERROR, message, hint, (member.name,))] * bool(lost)

    def _srgb_warnings(self) -> Iterator[Finding]:
        groups: dict[str, list[str]] = {}
        unknown = []
        for member in self._after.members.values():
            for srgb in member.srgbs:
                groups.setdefault(labels.shown(srgb), []).append(member.name)
            if not member.srgbs:
                unknown.append(member.name)
        if len(groups) > 1 and len(self._after.members) > 1:
            ranked = sorted(groups.items(), key=lambda group: -len(group[1]))
            yield Finding(
                "srgb-differs",
                WARNING,
                f"The SRGBs differ: {some([f'{blocks} ({some(names)})' for blocks, names in ranked])}.",
                "give every router the same SRGB, and a SID has one label everywhere (RFC 8402 2).",
                tuple(dict.fromkeys(name for _blocks, names in ranked[1:] for name in names)),
            )
        if unknown and self._after.owners:
            message = (
                f"{some(unknown)}: no SRGB is configured or reported, so the fit of the SIDs was not checked."
            )
            yield Finding("srgb-unknown", WARNING, message, "give it an srgb (sr_mpls_srgb).", tuple(unknown))

    def _old_capacity(self, router: str) -> float:
        member = self._before.members.get(router)
        return float("inf") if member is None or member.capacity is None else member.capacity

    def _had(self, router: str, claim: Claim) -> bool:
        """Whether the router already made this claim, perhaps as part of a longer range."""
        if router not in self._old_lines:
            lines: dict[object, list[tuple[int, int, Claim]]] = {}
            for old, _owner in self._before.members[router].claims if router in self._before.members else ():
                lines.setdefault((old.line, old.is_mapping), []).append((old.first, old.end, old))
            self._old_lines[router] = {line: Lookup(intervals) for line, intervals in lines.items()}
        lookup = self._old_lines[router].get((claim.line, claim.is_mapping))
        found = lookup.overlapping(claim.end - 1, claim.end) if lookup else None
        return found is not None and found[0] <= claim.first

    def _newcomers(self, *claims: Claim) -> tuple[str, ...]:
        owners = ((owner.router, claim) for claim in claims for owner in self._after.owners.get(claim, ()))
        return tuple(dict.fromkeys(router for router, claim in owners if not self._had(router, claim)))

    def _is_old(self, claim: Claim) -> bool:
        return not self._newcomers(claim)

    def _older_first(self, first: Claim, second: Claim) -> tuple[Claim, Claim]:
        ages = [(claim not in self._after.owners, self._is_old(claim)) for claim in (first, second)]
        return (second, first) if ages[1] > ages[0] else (first, second)

    def _culprit(self, claim: Claim) -> Owner:
        owners = self._after.owners[claim]
        return next((owner for owner in owners if not self._had(owner.router, claim)), owners[0])

    def _whereabouts(self, claim: Claim) -> str:
        policy = next((owner.policy for owner in self._after.owners.get(claim, ())), None)
        details = [
            *([f'mapping policy "{policy}"'] if policy else []),
            *([claim.sids()] if claim.size > 1 else []),
        ]
        return f"on {self._after.holders(claim)}" + (f" ({', '.join(details)})" if details else "")
