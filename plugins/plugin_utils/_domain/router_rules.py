"""The audit's rules that one router can break alone."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from operator import itemgetter
from typing import NamedTuple

from .._model import labels
from .._model.config import Block
from .._model.findings import span
from .._model.labels import HIGHEST_LABEL, LOWEST_LABEL
from .._model.source import Source
from .domain import Domain
from .intervals import Interval, clashes
from .member import LocalLabel, Member, Owner

_LABEL_HINT = f"use labels from {LOWEST_LABEL} to {HIGHEST_LABEL}; those below are reserved."
_CLASH_HINT = (
    "give each its own label, from the SRLB and with value_type: absolute; "
    "interfaces may share an Adj-SID only within an adj_group_ids group."
)


class Fault(NamedTuple):
    code: str
    # What makes this the same fault before and after a change.
    identity: Hashable
    message: str
    hint: str
    only_warns: bool = False
    # The other routers whose SIDs take part in the fault.
    other_routers: tuple[str, ...] = ()
    source: Source | None = None


def router_faults(member: Member, domain: Domain) -> Iterator[Fault]:
    yield from _block_faults(member)
    for owner in member.global_entries():
        if owner.entry.range is not None or owner.entry.is_absolute:
            yield from _at(owner.entry.source, _entry_faults(owner, member.srgb, is_local=False))
    for owner in member.local_entries():
        yield from _entry_faults(owner, member.srlb, is_local=True)
    yield from _local_label_faults(member, domain)
    yield from _policy_faults(member)


def _at(source: Source | None, faults: Iterator[Fault]) -> Iterator[Fault]:
    return (fault._replace(source=source) for fault in faults)


def _block_faults(member: Member) -> Iterator[Fault]:
    config = member.config
    igp_srgbs = {f"{igp.protocol}[{igp.name}].srgb": igp.srgb for igp in config.igps if igp.srgb}
    configured = {"srgb": config.srgb or (), "srlb": config.srlb or (), **igp_srgbs}
    for name, blocks in configured.items():
        yield from _bounds_faults(name, blocks)
    if not igp_srgbs:
        yield from _overlap_faults({"srgb": member.srgb, "srlb": member.srlb})
        return
    yield from _overlap_faults({"srgb": configured["srgb"], "srlb": configured["srlb"]})
    # An IGP's SRGB replaces the global one, and two IGPs may share one whole.
    names = {blocks: name for name, blocks in reversed(igp_srgbs.items())}
    if any(igp.enabled and not igp.srgb for igp in config.igps):
        names[configured["srgb"]] = "srgb"
    yield from _overlap_faults({name: configured[name] for name in (*names.values(), "srlb")})


def _bounds_faults(name: str, blocks: tuple[Block, ...]) -> Iterator[Fault]:
    for position, block in enumerate(blocks):
        what = f"{name}[{position}]: {block}"
        if block.lower_bound >= block.upper_bound:
            hint = "put lower_bound below upper_bound."
            yield Fault("block-bounds", (name, block), f"{what} does not rise", hint, source=block.source)
        if not (_is_label(block.lower_bound) and _is_label(block.upper_bound)):
            yield Fault(
                "label-out-of-range",
                (name, block),
                f"{what} leaves the label space",
                _LABEL_HINT,
                source=block.source,
            )


def _overlap_faults(lists: Mapping[str, tuple[Block, ...]]) -> Iterator[Fault]:
    intervals = [
        (block.lower_bound, block.upper_bound + 1, (name, block))
        for name, blocks in lists.items()
        for block in blocks
        if block.size
    ]
    for (first_name, first), (second_name, second), label in clashes(intervals, group_of=id):
        yield Fault(
            "block-overlap",
            frozenset(((first_name, first), (second_name, second))),
            f"{second_name} {second} overlaps {first_name} {first}, from label {label}",
            "move or shorten one of them; a router's blocks may not share a label.",
            source=second.source or first.source,
        )


def _is_label(value: int) -> bool:
    return LOWEST_LABEL <= value <= HIGHEST_LABEL


def _entry_faults(owner: Owner, blocks: tuple[Block, ...], *, is_local: bool) -> Iterator[Fault]:
    entry = owner.entry
    identity = (owner.section, owner.policy, entry.prefix, entry.algorithm, entry.start_sid, entry.count)
    if not 0 < entry.count <= entry.prefix.room:
        reason = "runs past the end of the address space" if entry.count else "holds no SID"
        yield Fault(
            "range-invalid",
            identity,
            f"{owner.path}: range {entry.count} from {entry.prefix} {reason}",
            f"use a range from 1 to {entry.prefix.room}; it steps by the prefix's own size.",
        )
    if entry.start_sid is None or not entry.count:
        return
    nouns = ("label", "labels") if entry.is_absolute else ("index", "indexes")
    what = f"{owner.path}: {span(entry.start_sid, entry.count, *nouns)} for {entry.prefix}"
    if entry.is_absolute and not LOWEST_LABEL <= entry.start_sid <= HIGHEST_LABEL - entry.count + 1:
        hint = _label_hint(entry.start_sid, blocks)
        yield Fault("label-out-of-range", identity, f"{what} leaves the label space", hint)
    elif entry.is_absolute and not is_local and blocks:
        if sum(run.size for run in labels.runs_of_labels(blocks, entry.start_sid, entry.count)) < entry.count:
            message = f"{what} is outside the router's SRGB ({labels.shown(blocks)})"
            yield Fault("label-outside-srgb", identity, message, _label_hint(entry.start_sid, blocks))
    elif (
        is_local
        and not entry.is_absolute
        and blocks
        and entry.start_sid + entry.count > labels.capacity(blocks)
    ):
        hint = f"use an index from 0 to {labels.capacity(blocks) - 1}; a local one counts into the SRLB."
        if (index := labels.label_to_index(blocks, entry.start_sid)) is not None:
            hint = f"{entry.start_sid} is a label: write start_sid: {index}, or add value_type: absolute."
        message = f"{what} does not fit the SRLB ({labels.shown(blocks)})"
        yield Fault("index-outside-srlb", identity, message, hint)


def _label_hint(value: int, blocks: tuple[Block, ...]) -> str:
    if label := labels.index_to_label(blocks, value):
        return f"{value} looks like an index: write start_sid: {label}, or leave out value_type."
    return f"use a label of {labels.shown(blocks)}." if blocks else _LABEL_HINT


def _local_label_faults(member: Member, domain: Domain) -> Iterator[Fault]:
    by_label: list[Interval[LocalLabel]] = []
    # Without a block to give their labels, SIDs can still clash by index.
    by_index: list[Interval[LocalLabel]] = []
    for local in member.local_labels:
        if local.prefix is None:
            yield from _at(local.source, _adj_sid_faults(member, local))
        yield from _at(local.source, _global_sid_clashes(member, local, domain))
        index = local.local_index if local.global_index is None else local.global_index
        if local.label is not None:
            by_label.append((local.label, local.label + local.size, local))
        elif index is not None:
            by_index.append((index, index + local.size, local))
    yield from _local_clashes(by_label, "label")
    yield from _local_clashes(by_index, "index")


def _adj_sid_faults(member: Member, local: LocalLabel) -> Iterator[Fault]:
    if member.unmodelled.adj_sids_are_local:
        if member.srlb and labels.label_to_index(member.srlb, local.label or 0) is None:
            yield Fault(
                "adj-sid-outside-srlb",
                local.name,
                f"{local.path}: the {local.name} is outside the SRLB ({labels.shown(member.srlb)})",
                "this router uses only Adj-SIDs in its SRLB: give one of its labels with "
                "value_type: absolute, or an index into it.",
            )
    elif local.label is None:
        if member.srgb:
            srgb = labels.shown(member.srgb)
            message = f"{local.path}: index {local.global_index} is outside the SRGB ({srgb})"
            hint = "for a label, set value_type: absolute."
            yield Fault("adj-sid-outside-srgb", local.name, message, hint, only_warns=True)
    elif not _is_label(local.label):
        message = f"{local.path}: {local.label} leaves the label space"
        yield Fault("label-out-of-range", local.name, message, _LABEL_HINT)


def _global_sid_clashes(member: Member, local: LocalLabel, domain: Domain) -> Iterator[Fault]:
    """A local label inside the SRGB may be some prefix's SID."""
    if local.global_index is None:
        return
    sid_range = domain.by_index.item_in(local.global_index, local.global_index + local.size)
    if sid_range is None:
        return
    index = max(sid_range.first, local.global_index)
    prefix = sid_range.prefix_at(index)
    label = "" if local.label is None else f" (label {local.label + index - local.global_index})"
    message = (
        f"{local.path}: the {local.name} takes index {index}{label}, "
        f"the SID of {prefix} on {domain.owner_names(sid_range)}"
    )
    others = tuple(name for name in domain.routers_of(sid_range) if name != member.name)
    yield Fault("label-clash", (local.name, prefix), message, _CLASH_HINT, other_routers=others)


def _local_clashes(intervals: list[Interval[LocalLabel]], noun: str) -> Iterator[Fault]:
    begun: list[tuple[int, LocalLabel]] = []
    for first, end, local in sorted(intervals, key=itemgetter(0)):
        begun = [(other_end, other) for other_end, other in begun if other_end > first]
        for _end, other in begun:
            # Parallel adjacencies share an Adj-SID by design (RFC 8402 3.4.1).
            if not other.adj_groups & local.adj_groups:
                message = f"{local.path}: the {local.name} and the {other.name} both take {noun} {first}"
                yield Fault(
                    "label-clash",
                    frozenset((other.name, local.name)),
                    message,
                    _CLASH_HINT,
                    source=local.source,
                )
        begun.append((end, local))


def _policy_faults(member: Member) -> Iterator[Fault]:
    policies = {policy.name for policy in member.config.mapping_policies or ()}
    for igp in member.config.igps:
        for name in igp.advertise_policies or ():
            if name not in policies:
                yield Fault(
                    "policy-missing",
                    (igp.protocol, igp.name, name),
                    f'{igp.protocol}[{igp.name}].advertise_policies: there is no mapping policy "{name}"',
                    "add the policy, or stop advertising it in the same change.",
                    # With no router to ask, an intent without the section says nothing about its policies.
                    only_warns=member.config.mapping_policies is None,
                )
