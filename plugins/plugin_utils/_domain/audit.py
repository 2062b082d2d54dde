"""The audit: what is wrong with a domain, and whether a change brings it in."""

from __future__ import annotations

import bisect
import math
from collections.abc import Iterator, Mapping, Sequence

from .._model import labels
from .._model.findings import ERROR, WARNING, Finding, some
from .advertising import advertising_findings
from .allocation import Pool
from .conflicts import fec_of, prefix_conflicts, sid_collisions
from .domain import Domain
from .hints import Hints
from .intervals import Interval, Lookup
from .member import UNKNOWN_PREFIX, Member, Owner, SidRange
from .router_rules import router_faults


def audit(
    after: Domain, before: Domain | None = None, pools: Mapping[str, Sequence[Pool]] | None = None
) -> list[Finding]:
    """A fault that `before` already had is a warning, so that a network can be fixed in steps."""
    before = before or Domain(())
    history = _History(after, before)
    hints = Hints(after, before, pools or {})
    findings: list[Finding] = []
    for member in after.members.values():
        findings += _router_findings(member, after, before)
        findings += advertising_findings(member, before.members.get(member.name))
    findings += _ConflictAudit(after, history, hints).findings()
    findings += _outside_srgb(after, history, hints)
    findings += _unmanaged_outside_srgb(after, history)
    findings += _srgb_warnings(after)
    return list(dict.fromkeys(findings))


class _History:
    """Tells what a change brings in from what the routers already had."""

    def __init__(self, after: Domain, before: Domain) -> None:
        self._after = after
        self._before = before
        self._old_ranges: dict[str, dict[object, Lookup[SidRange]]] = {}

    def old_capacity(self, router: str) -> float:
        """Infinite where the router's old SRGB is not known."""
        member = self._before.members.get(router)
        return math.inf if member is None or member.capacity is None else member.capacity

    def new_owners(self, *sid_ranges: SidRange) -> tuple[str, ...]:
        """The routers that get one of the ranges through the change."""
        routers = []
        for sid_range in sid_ranges:
            owners = self._after.owners.get(sid_range, ())
            routers += [owner.router for owner in owners if not self._had(owner.router, sid_range)]
        return tuple(dict.fromkeys(routers))

    def owner_to_report(self, sid_range: SidRange) -> Owner:
        """The first new owner or, without one, the first owner."""
        owners = self._after.owners[sid_range]
        return next((owner for owner in owners if not self._had(owner.router, sid_range)), owners[0])

    def older_first(self, first: SidRange, second: SidRange) -> tuple[SidRange, SidRange]:
        """An unmanaged router's range counts as the oldest."""

        def age(sid_range: SidRange) -> tuple[bool, bool]:
            return sid_range not in self._after.owners, not self.new_owners(sid_range)

        return (second, first) if age(second) > age(first) else (first, second)

    def _had(self, router: str, sid_range: SidRange) -> bool:
        """Whether the router already had these SIDs, perhaps as part of a longer range."""
        if router not in self._old_ranges:
            self._old_ranges[router] = self._index_old_ranges(router)
        lookup = self._old_ranges[router].get((sid_range.numbering, sid_range.is_mapping))
        old = lookup.item_in(sid_range.end - 1, sid_range.end) if lookup else None
        return old is not None and old.first <= sid_range.first

    def _index_old_ranges(self, router: str) -> dict[object, Lookup[SidRange]]:
        if router not in self._before.members:
            return {}
        alike: dict[object, list[Interval[SidRange]]] = {}
        for old, _owner in self._before.members[router].sid_ranges:
            alike.setdefault((old.numbering, old.is_mapping), []).append((old.first, old.end, old))
        return {key: Lookup(intervals) for key, intervals in alike.items()}


def _router_findings(member: Member, after: Domain, before: Domain) -> Iterator[Finding]:
    faults = list(router_faults(member, after))
    earlier = before.members.get(member.name)
    old_faults = set()
    if faults and earlier:
        old_faults = {(fault.code, fault.identity) for fault in router_faults(earlier, before)}
    for fault in faults:
        is_old = not fault.only_warns and (fault.code, fault.identity) in old_faults
        severity = WARNING if fault.only_warns or is_old else ERROR
        # A router that stays as it is has not brought the fault in.
        blamed = fault.other_routers if earlier is not None and earlier.config == member.config else ()
        message = f"{member.name}: {fault.message}"
        yield Finding(
            fault.code,
            severity,
            message,
            fault.hint,
            (member.name, *blamed),
            blamed,
            is_old,
            sources=(fault.source,) if fault.source else (),
        )


class _ConflictAudit:
    """Reports each pair of conflicting ranges against the newer of the two."""

    def __init__(self, domain: Domain, history: _History, hints: Hints) -> None:
        self._domain = domain
        self._history = history
        self._hints = hints

    def findings(self) -> Iterator[Finding]:
        # A conflict among unmanaged routers is not ours to fix.
        for first, second, sid in sid_collisions(self._domain):
            if self._domain.routers_of(first, second):
                yield self._sid_collision(*self._history.older_first(first, second), sid)
        for first, second, ordinal in prefix_conflicts(self._domain):
            if self._domain.routers_of(first, second):
                yield self._prefix_conflict(*self._history.older_first(first, second), ordinal)

    def _sid_collision(self, older: SidRange, newer: SidRange, sid: int) -> Finding:
        if older.prefix == UNKNOWN_PREFIX and older not in self._domain.owners:
            return self._collision_with_unknown_prefix(older, newer, sid)
        owner = self._history.owner_to_report(newer)
        value = newer.sid_text(sid)
        srgb = self._domain.members[owner.router].srgb
        if not newer.in_labels and (label := labels.index_to_label(srgb, sid)):
            value += f" (label {label})"
        winner = min((older, newer), key=lambda sid_range: fec_of(sid_range, sid))
        message = (
            f"{owner.router}: {owner.path}: {value} for {newer.target_at(sid)} is already used by "
            f"{older.target_at(sid)} {self._location(older)}; "
            f"{winner.target_at(sid)} would win by RFC 8660's rule."
        )
        return self._finding("sid-collision", message, self._hints.another_sid(newer, owner), older, newer)

    def _collision_with_unknown_prefix(self, older: SidRange, newer: SidRange, sid: int) -> Finding:
        owner = self._history.owner_to_report(newer)
        message = (
            f"{owner.router}: {owner.path}: {newer.sid_text(sid)} for {newer.target_at(sid)} "
            f"is already in use {self._location(older)}, and no member shows for which prefix."
        )
        if owner.entry.anycast:
            hint = "check on that router that it is the same prefix."
            return Finding("sid-collision", WARNING, message, hint, (owner.router,))
        otherwise = self._hints.another_sid(newer, owner)
        hint = f"if it is the same prefix, say anycast: true; otherwise {otherwise}"
        return self._finding("sid-collision", message, hint, older, newer)

    def _prefix_conflict(self, older: SidRange, newer: SidRange, ordinal: int) -> Finding:
        owner = self._history.owner_to_report(newer)
        sid = newer.sid_at(ordinal)
        message = (
            f"{owner.router}: {owner.path}: {newer.target_at(sid)} has {newer.sid_text(sid)} "
            f"here, and {older.sid_text(older.sid_at(ordinal))} {self._location(older)}."
        )
        if newer.is_mapping != older.is_mapping:
            hint = "routers use the connected SID (RFC 8661 3.2); take the prefix out of the mapping."
            return Finding(
                "mapping-overridden",
                WARNING,
                message,
                hint,
                self._domain.routers_of(newer, older),
                sources=self._domain.sources_of(newer, older),
            )
        if newer.is_mapping:
            hint = "give every mapping server the same entries."
            return self._finding("mapping-conflict", message, hint, older, newer)
        hint = "an anycast prefix takes one SID on all its routers; give it the same start_sid on each."
        return self._finding("prefix-conflict", message, hint, older, newer)

    def _finding(self, code: str, message: str, hint: str, older: SidRange, newer: SidRange) -> Finding:
        blamed = self._history.new_owners(newer, older)
        routers = self._domain.routers_of(newer, older)
        return Finding(
            code,
            ERROR if blamed else WARNING,
            message,
            hint,
            routers,
            blamed,
            is_old=not blamed,
            sources=self._domain.sources_of(newer, older),
        )

    def _location(self, sid_range: SidRange) -> str:
        details = [str(source) for source in self._domain.sources_of(sid_range)[:1]]
        owners = self._domain.owners.get(sid_range)
        if owners and owners[0].policy:
            details.append(f'mapping policy "{owners[0].policy}"')
        if sid_range.size > 1:
            details.append(sid_range.sid_text())
        location = f"on {self._domain.owner_names(sid_range)}"
        return f"{location} ({', '.join(details)})" if details else location


def _outside_srgb(domain: Domain, history: _History, hints: Hints) -> Iterator[Finding]:
    """The members' SIDs that do not fit every member's SRGB."""
    by_capacity = sorted(
        (member.capacity, name) for name, member in domain.members.items() if member.capacity is not None
    )
    capacities = [capacity for capacity, _name in by_capacity]
    # Keyed by how many routers are too small for the range.
    groups: dict[int, list[SidRange]] = {}
    for sid_range in domain.owners:
        if not sid_range.in_labels and (count := bisect.bisect_left(capacities, sid_range.end)):
            groups.setdefault(count, []).append(sid_range)
    for count, sid_ranges in groups.items():
        too_small = tuple(name for _capacity, name in by_capacity[:count])
        old_capacity = max(map(history.old_capacity, too_small))
        are_outnumbered = count < min(len(domain.routers_of(*sid_ranges)), len(capacities))
        srgb = labels.shown(min(domain.members[too_small[0]].srgbs, key=labels.capacity))
        for sid_range in sid_ranges:
            owner = history.owner_to_report(sid_range)
            new_owners = history.new_owners(sid_range)
            shrinks = old_capacity >= sid_range.end
            if not new_owners:
                blamed = tuple(name for name in too_small if history.old_capacity(name) >= sid_range.end)
            else:
                # Where both sides are new, the mistake is most likely on the side with fewer routers.
                blamed = too_small if shrinks and are_outnumbered else new_owners
            is_old = not new_owners and not shrinks
            yield Finding(
                "index-outside-srgb",
                WARNING if is_old else ERROR,
                f"{owner.router}: {owner.path}: {_described(sid_range)} "
                f"does not fit the SRGB of {some(too_small)} ({srgb}).",
                hints.outside_srgb(sid_range, owner),
                tuple(dict.fromkeys((*domain.routers_of(sid_range), *too_small))),
                blamed,
                is_old=is_old,
                sources=domain.sources_of(sid_range),
            )


def _unmanaged_outside_srgb(domain: Domain, history: _History) -> Iterator[Finding]:
    """The SIDs of unmanaged routers that a member's SRGB held until now."""
    unmanaged = sorted(domain.other_sids.unmanaged)
    for member in domain.members.values():
        capacity, old_capacity = member.capacity, history.old_capacity(member.name)
        if capacity is None or not capacity < old_capacity < math.inf:
            continue
        if lost := [sid_range for sid_range in unmanaged if capacity < sid_range.end <= old_capacity]:
            listed = [f"{_described(sid_range)} on {domain.owner_names(sid_range)}" for sid_range in lost]
            message = f"{member.name}: the SRGB would no longer hold {some(listed)}."
            hint = f"keep at least {max(sid_range.end for sid_range in lost)} labels in it."
            yield Finding("index-outside-srgb", ERROR, message, hint, (member.name,))


def _described(sid_range: SidRange) -> str:
    return f"{sid_range.sid_text()} for {sid_range.target_at(sid_range.first)}"


def _srgb_warnings(domain: Domain) -> Iterator[Finding]:
    routers_by_srgb: dict[str, list[str]] = {}
    unknown = []
    for member in domain.members.values():
        for srgb in member.srgbs:
            routers_by_srgb.setdefault(labels.shown(srgb), []).append(member.name)
        if not member.srgbs:
            unknown.append(member.name)
    if len(routers_by_srgb) > 1 and len(domain.members) > 1:
        commonest_first = sorted(routers_by_srgb, key=lambda blocks: -len(routers_by_srgb[blocks]))
        listed = [f"{blocks} ({some(routers_by_srgb[blocks])})" for blocks in commonest_first]
        differing = [name for blocks in commonest_first[1:] for name in routers_by_srgb[blocks]]
        yield Finding(
            "srgb-differs",
            WARNING,
            f"The SRGBs differ: {some(listed)}.",
            "give every router the same SRGB, and a SID has one label everywhere (RFC 8402 2).",
            tuple(dict.fromkeys(differing)),
        )
    if unknown and domain.owners:
        message = (
            f"{some(unknown)}: no SRGB is configured or reported, so the fit of the SIDs was not checked."
        )
        yield Finding("srgb-unknown", WARNING, message, "give it an srgb (sr_mpls_srgb).", tuple(unknown))
