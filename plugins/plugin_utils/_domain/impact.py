"""Which labels a change adds, withdraws or moves."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from .._model import labels
from .._model.config import Block
from .._model.errors import abridge
from .._model.findings import some, span
from .domain import Domain
from .instances import advertising_instances
from .intervals import segments
from .member import LocalLabel, Member, SidRange

ADDED, WITHDRAWN, MOVED = "added", "withdrawn", "moved"
_Srgb = tuple[Block, ...]


class LabelChange(NamedTuple):
    """A run of `range` labels. They are the first router's; None where its SRGB is not known."""

    action: str
    target: str
    range: int
    routers: tuple[str, ...]
    old_label: int | None = None
    new_label: int | None = None
    old_index: int | None = None
    new_index: int | None = None
    # The instances that start or stop to advertise the SID, where others advertise it throughout.
    igps: tuple[str, ...] | None = None
    # False for a new label that no IGP carries.
    advertised: bool | None = None
    # For a move that the SRGB of `routers` causes: who has the prefix.
    owner: str | None = None

    def __str__(self) -> str:
        old, new = self._side(self.old_label, self.old_index), self._side(self.new_label, self.new_index)
        verbs = {ADDED: f"gets {new}", WITHDRAWN: f"loses {old}", MOVED: f"moves from {old} to {new}"}
        what = verbs[self.action]
        where = f" in {some(self.igps)}" if self.igps else ""
        note = ", which is not advertised" if self.advertised is False else ""
        if self.owner not in (None, some(self.routers)):
            return f"{self.target} on {self.owner} {what} in the SRGB of {some(self.routers)}"
        return f"{self.target} on {some(self.routers)} {what}{where}{note}"

    def to_data(self) -> dict[str, Any]:
        data = {name: value for name, value in self._asdict().items() if value is not None}
        return {name: list(value) if isinstance(value, tuple) else value for name, value in data.items()}

    def _side(self, label: int | None, index: int | None) -> str:
        shown_label = "an unknown label" if label is None else span(label, self.range, "label", "labels")
        if index is None:
            return shown_label
        return f"{shown_label} ({span(index, self.range, 'index', 'indexes')})"


def impact(before: Domain, after: Domain) -> list[LabelChange]:
    changes = [*_prefix_sid_changes(before, after), *_advertising_changes(before, after)]
    shifted: dict[tuple[_Srgb, _Srgb], dict[str, None]] = {}
    for name, new in after.members.items():
        old = before.members[name]
        if old is not new:
            changes += _local_changes(old, new)
            for pair in _changed_srgbs(old, new):
                shifted.setdefault(pair, {})[name] = None
    for (old_srgb, new_srgb), routers in shifted.items():
        changes += _srgb_moves(old_srgb, new_srgb, tuple(routers), before, after)
    return changes


def preview(changes: Sequence[LabelChange]) -> list[str]:
    """A line for each change, the riskiest first. Only the additions are ever cut short."""
    moved, withdrawn, added = (
        [str(change) for change in changes if change.action == action] for action in (MOVED, WITHDRAWN, ADDED)
    )
    return [*moved, *withdrawn, *abridge(added).splitlines()]


class _PrefixSid(NamedTuple):
    """The SID that a prefix has on one side of a change."""

    sid_index: int | None
    label: int | None
    routers: tuple[str, ...]
    is_unadvertised: bool = False


def _prefix_sid_changes(before: Domain, after: Domain) -> Iterator[LabelChange]:
    """Prefixes that get a SID, lose it, or get another."""
    changed_kinds = {sid_range.prefix_kind for sid_range in before.owners.keys() ^ after.owners.keys()}
    for kind in sorted(changed_kinds):
        intervals = [
            (sid_range.prefix.ordinal, sid_range.prefix.ordinal + sid_range.size, (domain, sid_range))
            for domain in (before, after)
            for sid_range in domain.by_prefix_kind.get(kind, ())
            if sid_range in domain.owners
        ]
        for first, end, covering in segments(intervals):
            old, new = _in_effect(before, covering, first), _in_effect(after, covering, first)
            lost = next((old[value] for value in old if value not in new), None)
            gained = next((new[value] for value in new if value not in old), None)
            if lost is None and gained is None:
                continue
            # With one of a prefix's two SIDs gone, its traffic moves to the other.
            gained = gained or next(iter(new.values()), None)
            if lost and gained and _is_same_label(lost, gained):
                continue
            _domain, sid_range = covering[0]
            yield _prefix_sid_change(sid_range.target_at(sid_range.sid_at(first)), end - first, lost, gained)


def _is_same_label(old: _PrefixSid, new: _PrefixSid) -> bool:
    """Whether an absolute SID stays, and only its index becomes known or unknown."""
    return old.label is not None and old.label == new.label and None in (old.sid_index, new.sid_index)


def _prefix_sid_change(
    target: str, size: int, lost: _PrefixSid | None, gained: _PrefixSid | None
) -> LabelChange:
    if lost is None:
        action = ADDED
    elif gained is None:
        action = WITHDRAWN
    else:
        action = MOVED
    no_sid = _PrefixSid(None, None, ())
    old, new = lost or no_sid, gained or no_sid
    return LabelChange(
        action,
        target,
        size,
        routers=tuple(dict.fromkeys((*new.routers, *old.routers))),
        old_label=old.label,
        new_label=new.label,
        old_index=old.sid_index,
        new_index=new.sid_index,
        advertised=False if new.is_unadvertised else None,
    )


def _in_effect(
    domain: Domain, covering: list[tuple[Domain, SidRange]], ordinal: int
) -> dict[object, _PrefixSid]:
    """One prefix's SIDs in `domain`, by their values. A connected SID overrides a mapping."""
    sid_ranges = [sid_range for side, sid_range in covering if side is domain]
    winners = [sid_range for sid_range in sid_ranges if not sid_range.is_mapping] or sid_ranges
    found: dict[object, _PrefixSid] = {}
    for sid_range in reversed(winners):
        sid = sid_range.sid_at(ordinal)
        found[sid, sid_range.in_labels] = _prefix_sid(domain, sid_range, sid)
    return found


def _prefix_sid(domain: Domain, sid_range: SidRange, sid: int) -> _PrefixSid:
    owners = domain.owners[sid_range]
    routers = tuple(owner.router for owner in owners)
    if sid_range.in_labels:
        return _PrefixSid(None, sid, routers)
    is_unadvertised = all(
        advertising_instances(domain.members[owner.router], sid_range, owner) == () for owner in owners
    )
    label = labels.index_to_label(domain.members[routers[0]].srgb, sid)
    return _PrefixSid(sid, label, routers, is_unadvertised)


def _advertising_changes(before: Domain, after: Domain) -> Iterator[LabelChange]:
    """SIDs that stay in the domain, while an instance stops or starts to advertise them."""
    on_changed_routers = []
    for name, member in after.members.items():
        earlier = before.members[name]
        if member.config != earlier.config:
            on_changed_routers += [sid_range for sid_range, _owner in earlier.sid_ranges + member.sid_ranges]
    for sid_range in dict.fromkeys(on_changed_routers):
        old, new = _advertisers(before, sid_range), _advertisers(after, sid_range)
        if old is None or new is None:
            continue
        for action, side, here, other in ((WITHDRAWN, before, old, new), (ADDED, after, new, old)):
            if igps := sorted(here.keys() - other.keys()):
                routers = tuple(dict.fromkeys(router for igp in igps for router in here[igp]))
                label = labels.index_to_label(side.members[routers[0]].srgb, sid_range.first)
                # Where it starts or stops altogether, no instance needs naming.
                named = tuple(igps) if other else None
                target = sid_range.target_at(sid_range.first)
                change = LabelChange(action, target, sid_range.size, routers, igps=named)
                if action == ADDED:
                    yield change._replace(new_label=label, new_index=sid_range.first)
                else:
                    yield change._replace(old_label=label, old_index=sid_range.first)


def _advertisers(domain: Domain, sid_range: SidRange) -> dict[str, list[str]] | None:
    """The routers that advertise a range, by instance. None where that is not known, or nobody has it."""
    if sid_range not in domain.owners:
        return None
    found: dict[str, list[str]] = {}
    for owner in domain.owners[sid_range]:
        instances = advertising_instances(domain.members[owner.router], sid_range, owner)
        if instances is None or any(instance.name is None for instance in instances):
            return None
        for instance in instances:
            found.setdefault(str(instance), []).append(owner.router)
    return found


def _changed_srgbs(old: Member, new: Member) -> list[tuple[_Srgb, _Srgb]]:
    """The old and the new SRGB, for each IGP in which it changes."""
    old_srgbs, new_srgbs = _srgb_by_igp(old), _srgb_by_igp(new)
    pairs = [(old_srgbs[igp], new_srgbs[igp]) for igp in old_srgbs if igp in new_srgbs]
    return [(was, now) for was, now in pairs or [(old.srgb, new.srgb)] if was and was != now]


def _srgb_by_igp(member: Member) -> dict[tuple[str, str], _Srgb]:
    """The SRGB of each IGP that runs SR."""
    igps = (igp for igp in member.config.igps if igp.enabled)
    return {(igp.protocol, igp.name): igp.srgb or member.shared_srgb for igp in igps}


def _srgb_moves(
    old: _Srgb, new: _Srgb, routers: tuple[str, ...], before: Domain, after: Domain
) -> Iterator[LabelChange]:
    """The labels of SIDs that stay as they are, under an SRGB that does not."""
    intervals = [
        (sid_range.first, sid_range.end, (domain, sid_range))
        for domain in (before, after)
        for sid_range in domain.sid_ranges
        if not sid_range.in_labels
    ]
    for first, end, covering in segments(intervals):
        old_numberings = {sid_range.numbering for domain, sid_range in covering if domain is before}
        new_ranges = (sid_range for domain, sid_range in covering if domain is after)
        kept = next((sid_range for sid_range in new_ranges if sid_range.numbering in old_numberings), None)
        if kept is None:
            continue
        for was in labels.runs_of_indexes(old, first, end - first):
            # A shrunken SRGB is the audit's to report; a removed one leaves the labels unknown.
            runs = list(labels.runs_of_indexes(new, was.first_index, was.size)) if new else [was]
            for run in runs:
                index = run.first_index
                old_label = was.first_label + index - was.first_index
                new_label = run.first_label if new else None
                if old_label != new_label:
                    yield LabelChange(
                        MOVED,
                        kept.target_at(index),
                        run.size,
                        routers,
                        old_label,
                        new_label,
                        old_index=index,
                        new_index=index,
                        owner=after.owner_names(kept),
                    )


def _local_changes(old: Member, new: Member) -> Iterator[LabelChange]:
    """The changes of local prefix SIDs and Adj-SIDs."""
    going_off = _srgb_by_igp(old).keys() - _srgb_by_igp(new).keys()
    was = {(local.name, local.prefix): local for local in old.local_labels}
    now = {(local.name, local.prefix): local for local in new.local_labels if local.igp not in going_off}
    # An adjacency that loses one value and gains another has moved.
    gone = {local.adjacency: key for key, local in was.items() if local.adjacency and key not in now}
    for key, local in now.items():
        if key not in was and local.adjacency in gone:
            was[key] = was.pop(gone.pop(local.adjacency))
    for key, lost in was.items():
        if key in now:
            yield from _local_label_changes(lost, now[key], new.name)
        else:
            yield LabelChange(WITHDRAWN, lost.name, lost.size, (new.name,), old_label=lost.label)
    for key, gained in now.items():
        if key not in was:
            yield LabelChange(ADDED, gained.name, gained.size, (new.name,), new_label=gained.label)


def _local_label_changes(old: LocalLabel, new: LocalLabel, router: str) -> Iterator[LabelChange]:
    kept = min(old.size, new.size)
    has_moved = old.local_index != new.local_index if old.label is None else old.label != new.label
    if has_moved:
        yield LabelChange(MOVED, new.name, kept, (router,), old.label, new.label)
        return
    next_label = None if new.label is None else new.label + kept
    if new.size > kept:
        yield LabelChange(ADDED, new.name, new.size - kept, (router,), new_label=next_label)
    elif old.size > kept:
        yield LabelChange(WITHDRAWN, new.name, old.size - kept, (router,), old_label=next_label)
