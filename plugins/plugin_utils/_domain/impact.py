"""Which labels a change adds, withdraws or moves."""

from __future__ import annotations

from collections.abc import Iterator, Sequence, Set
from typing import Any, NamedTuple

from .._model import labels
from .._model.config import Block
from .._model.errors import abridge
from .._model.findings import ERROR, WARNING, Finding, some, span
from .domain import Domain
from .flooding import outlets
from .intervals import Lookup, segments
from .member import Claim, Member

ADDED, WITHDRAWN, MOVED = "added", "withdrawn", "moved"
_CONSENT = "allow_relabel (sr_mpls_allow_relabel)"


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
    # The instances, where it is still or was already advertised in others.
    igps: tuple[str, ...] | None = None
    # False for a new label that no IGP carries.
    advertised: bool | None = None
    # For a move that the SRGB of `routers` causes: who has the prefix.
    owner: str | None = None

    def __str__(self) -> str:
        old, new = self._side(self.old_label, self.old_index), self._side(self.new_label, self.new_index)
        what = {ADDED: f"gets {new}", WITHDRAWN: f"loses {old}", MOVED: f"moves from {old} to {new}"}[
            self.action
        ]
        where = f" in {some(self.igps)}" if self.igps else ""
        silence = ", which is not advertised" if self.advertised is False else ""
        if self.owner not in (None, some(self.routers)):
            return f"{self.target} on {self.owner} {what} in the SRGB of {some(self.routers)}"
        return f"{self.target} on {some(self.routers)} {what}{where}{silence}"

    def to_data(self) -> dict[str, Any]:
        data = {name: value for name, value in self._asdict().items() if value is not None}
        return {name: list(value) if isinstance(value, tuple) else value for name, value in data.items()}

    def _side(self, label: int | None, index: int | None) -> str:
        shown_label = "an unknown label" if label is None else span(label, self.range, "label", "labels")
        return (
            shown_label if index is None else f"{shown_label} ({span(index, self.range, 'index', 'indexes')})"
        )


def impact(before: Domain, after: Domain) -> list[LabelChange]:
    changes = [*_binding_changes(before, after), *_advertising_changes(before, after)]
    shifted: dict[tuple[tuple[Block, ...], tuple[Block, ...]], dict[str, None]] = {}
    for name, new in after.members.items():
        old = before.members[name]
        if old is not new:
            changes += _local_changes(old, new)
            for pair in _srgb_pairs(old, new):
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


def relabel_findings(
    changes: Sequence[LabelChange], written: Set[str], consenting: Set[str]
) -> Iterator[Finding]:
    """A move needs the consent of each written router that it names, or of all where it names none."""
    accepted: list[LabelChange] = []
    refused: list[LabelChange] = []
    objectors: set[str] = set()
    for move in changes:
        if move.action == MOVED:
            lacking = (written & set(move.routers) or written) - consenting
            (refused if lacking else accepted).append(move)
            objectors |= lacking
    blamed = tuple(sorted(objectors))
    risk = "traffic on them is lost until every router has converged"
    for moves, severity, verb, hint in (
        (refused, ERROR, "would move", f"{risk}; set {_CONSENT} for {some(blamed)} to accept that."),
        (accepted, WARNING, "would move, with consent", f"{risk}."),
    ):
        if moves:
            routers = tuple(dict.fromkeys(router for move in moves for router in move.routers))
            message = f"Labels in use {verb}: {some([str(move) for move in moves])}."
            yield Finding("relabel", severity, message, hint, routers, blamed if moves is refused else ())


def withdrawal_findings(
    changes: Sequence[LabelChange], written: Set[str], most: int | None
) -> Iterator[Finding]:
    lost = [change for change in changes if change.action == WITHDRAWN]
    total = sum(change.range for change in lost)
    if most is not None and total > most:
        routers = tuple(dict.fromkeys(router for change in lost for router in change.routers))
        yield Finding(
            "too-many-withdrawn",
            ERROR,
            f"Labels withdrawn would be {total}, and at most {most} may be: {some(list(map(str, lost)))}.",
            f"check that the intent is whole, and then set max_withdrawn (sr_mpls_max_withdrawn) to {total}.",
            routers,
            tuple(name for name in routers if name in written),
        )


def reuse_findings(changes: Sequence[LabelChange], after: Domain) -> Iterator[Finding]:
    """An index or a local label that serves another at once, while the old user's packets are under way."""
    freed: dict[object, list[tuple[int, int, str]]] = {
        None: [
            (c.first, c.end, f"{c.target_at(c.first)} on {owner}")
            for c, owner in after.outside.fading.items()
        ]
    }
    taken = []
    for change in changes:
        is_local = change.old_index is None and change.new_index is None
        old, new = (change.old_label, change.new_label) if is_local else (change.old_index, change.new_index)
        space = change.routers if is_local else None
        if old is not None and old != new and not change.igps:
            freed.setdefault(space, []).append(
                (old, old + change.range, f"{change.target} on {some(change.routers)}")
            )
        if new is not None and old != new and not change.igps:
            taken.append((space, new, change))
    lookups = {space: Lookup(intervals) for space, intervals in freed.items()}
    texts = []
    routers: dict[str, None] = {}
    for space, first, change in taken:
        found = lookups[space].overlapping(first, first + change.range) if space in lookups else None
        if found and (found[0], found[2].partition(" on ")[0]) != (first, change.target):
            what = f"{'label' if space else 'index'} {max(first, found[0])}"
            texts.append(f"{what} passes from {found[2]} to {change.target} on {some(change.routers)}")
            routers |= dict.fromkeys(change.routers)
    if texts:
        message = f"Packets under way may go to the wrong router: {some(texts)}."
        hint = "withdraw it in one change, and give it out again in a later one."
        yield Finding("sid-reused", WARNING, message, hint, tuple(routers))


def _binding_changes(before: Domain, after: Domain) -> Iterator[LabelChange]:
    changed = {claim.series for claim in before.owners.keys() ^ after.owners.keys()}
    for series in sorted(changed):
        placed = [
            (claim.prefix.ordinal, claim.prefix.ordinal + claim.size, (domain, claim))
            for domain in (before, after)
            for claim in domain.by_series.get(series, ())
            if claim in domain.owners
        ]
        for first, end, covering in segments(placed):
            old, new = (_in_force(domain, covering, first) for domain in (before, after))
            lost = next((binding for sid, binding in old.items() if sid not in new), None)
            gained = next((binding for sid, binding in new.items() if sid not in old), None)
            if lost is None and gained is None:
                continue
            # With one of a prefix's two SIDs gone, its traffic moves to the other.
            gained = gained or next(iter(new.values()), None)
            claim = covering[0][1]
            action = MOVED if lost and gained else WITHDRAWN if lost else ADDED
            if (
                lost
                and gained
                and lost.label is not None
                and lost.label == gained.label
                and None in (lost.sid_index, gained.sid_index)
            ):
                continue
            yield LabelChange(
                action,
                claim.target_at(claim.sid_at(first)),
                end - first,
                tuple(dict.fromkeys(router for side in (gained, lost) if side for router in side.routers)),
                lost.label if lost else None,
                gained.label if gained else None,
                lost.sid_index if lost else None,
                gained.sid_index if gained else None,
                advertised=False if gained and gained.is_silent else None,
            )


def _advertising_changes(before: Domain, after: Domain) -> Iterator[LabelChange]:
    """SIDs that stay in the domain, while an instance stops or starts to carry them."""
    changed = (name for name, member in after.members.items() if member.config != before.members[name].config)
    touched = (
        claim for name in changed for side in (before, after) for claim, _owner in side.members[name].claims
    )
    for claim in dict.fromkeys(touched):
        old, new = _carriers(before, claim), _carriers(after, claim)
        if old is None or new is None:
            continue
        for action, side, own, other in ((WITHDRAWN, before, old, new), (ADDED, after, new, old)):
            if igps := sorted(own.keys() - other.keys()):
                routers = tuple(dict.fromkeys(router for igp in igps for router in own[igp]))
                label = labels.index_to_label(side.members[routers[0]].srgb, claim.first)
                # Where it starts or stops altogether, no instance needs naming.
                named = tuple(igps) if other else None
                change = LabelChange(action, claim.target_at(claim.first), claim.size, routers, igps=named)
                if action == ADDED:
                    yield change._replace(new_label=label, new_index=claim.first)
                else:
                    yield change._replace(old_label=label, old_index=claim.first)


def _carriers(domain: Domain, claim: Claim) -> dict[str, list[str]] | None:
    """The routers that advertise it, by instance. None where that is not known, or nobody has the claim."""
    found: dict[str, list[str]] = {}
    for owner in domain.owners.get(claim, ()):
        channels = outlets(domain.members[owner.router], claim, owner)
        if channels is None or any(channel.name is None for channel in channels):
            return None
        for channel in channels:
            found.setdefault(str(channel), []).append(owner.router)
    return found if claim in domain.owners else None


class _Binding(NamedTuple):
    sid_index: int | None
    label: int | None
    routers: tuple[str, ...]
    is_silent: bool = False


def _in_force(domain: Domain, covering: list[tuple[Domain, Claim]], ordinal: int) -> dict[object, _Binding]:
    claims = [claim for side, claim in covering if side is domain]
    winners = [claim for claim in claims if not claim.is_mapping] or claims
    return {
        (c.sid_at(ordinal), c.in_labels): _binding(domain, c, c.sid_at(ordinal)) for c in reversed(winners)
    }


def _binding(domain: Domain, claim: Claim, sid: int) -> _Binding:
    routers = tuple(owner.router for owner in domain.owners[claim])
    if claim.in_labels:
        return _Binding(None, sid, routers)
    is_silent = all(outlets(domain.members[own.router], claim, own) == () for own in domain.owners[claim])
    return _Binding(sid, labels.index_to_label(domain.members[routers[0]].srgb, sid), routers, is_silent)


def _srgb_pairs(old: Member, new: Member) -> Iterator[tuple[tuple[Block, ...], tuple[Block, ...]]]:
    old_own, new_own = (
        {(i.protocol, i.name): i.srgb for i in m.config.igps if i.enabled} for m in (old, new)
    )
    pairs = [
        (old_own[key] or old.shared_srgb, new_own[key] or new.shared_srgb)
        for key in old_own
        if key in new_own
    ]
    yield from (pair for pair in pairs or [(old.srgb, new.srgb)] if pair[0] and pair[0] != pair[1])


def _srgb_moves(
    old: tuple[Block, ...], new: tuple[Block, ...], routers: tuple[str, ...], before: Domain, after: Domain
) -> Iterator[LabelChange]:
    """The labels of SIDs that stay as they are, under an SRGB that does not."""
    placed = [
        (claim.first, claim.end, (domain, claim))
        for domain in (before, after)
        for claim in domain.claims
        if not claim.in_labels
    ]
    for first, end, covering in segments(placed):
        old_lines = {claim.line for domain, claim in covering if domain is before}
        kept = next(
            (claim for domain, claim in covering if domain is after and claim.line in old_lines), None
        )
        if kept is None:
            continue
        for was in labels.runs_of_indexes(old, first, end - first):
            # A shrunken SRGB is the audit's to report; a removed one leaves the labels unknown.
            runs = list(labels.runs_of_indexes(new, was.first_index, was.size)) if new else [was]
            for run in runs:
                index = run.first_index
                old_label, new_label = (
                    was.first_label + index - was.first_index,
                    run.first_label if new else None,
                )
                if old_label != new_label:
                    yield LabelChange(
                        MOVED,
                        kept.target_at(index),
                        run.size,
                        routers,
                        old_label,
                        new_label,
                        index,
                        index,
                        owner=after.holders(kept),
                    )


def _local_changes(old: Member, new: Member) -> Iterator[LabelChange]:
    running = {(igp.protocol, igp.name) for igp in new.config.igps if igp.enabled}
    going_off = {(igp.protocol, igp.name) for igp in old.config.igps if igp.enabled} - running
    was = {(local.name, local.prefix): local for local in old.local_labels}
    now = {(local.name, local.prefix): local for local in new.local_labels if local.igp not in going_off}
    # An adjacency that loses one value and gains another has moved.
    gone = {local.adjacency: key for key, local in was.items() if local.adjacency and key not in now}
    for key, local in now.items():
        if key not in was and local.adjacency in gone:
            was[key] = was.pop(gone.pop(local.adjacency))
    for key in {**was, **now}:
        lost, gained = was.get(key), now.get(key)
        either = gained or lost
        if either is None:
            continue
        if lost and gained:
            same = (
                lost.label == gained.label
                if lost.label is not None
                else lost.local_index == gained.local_index
            )
            if not same:
                yield LabelChange(
                    MOVED, either.name, min(lost.size, gained.size), (new.name,), lost.label, gained.label
                )
            elif lost.size != gained.size:
                kept = min(lost.size, gained.size)
                label = None if gained.label is None else gained.label + kept
                yield _one_sided(
                    gained.size > kept, either.name, abs(gained.size - lost.size), new.name, label
                )
        else:
            yield _one_sided(gained is not None, either.name, either.size, new.name, either.label)


def _one_sided(added: bool, target: str, size: int, router: str, label: int | None) -> LabelChange:
    if added:
        return LabelChange(ADDED, target, size, (router,), new_label=label)
    return LabelChange(WITHDRAWN, target, size, (router,), old_label=label)
