"""The audit's rules that one router can break alone."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from .._model import labels
from .._model.config import Block
from .._model.findings import span
from .._model.labels import HIGHEST_LABEL, LOWEST_LABEL
from .domain import Domain
from .intervals import clashes
from .member import LocalLabel, Member, Owner

_LABEL_HINT = f"use labels from {LOWEST_LABEL} to {HIGHEST_LABEL}; those below are reserved."


class Fault(NamedTuple):
    code: str
    # What makes this the same fault before and after a change.
    identity: Hashable
    message: str
    hint: str
    only_warns: bool = False
    # The other routers whose SIDs take part in it.
    rivals: tuple[str, ...] = ()


def router_faults(member: Member, domain: Domain) -> Iterator[Fault]:
    yield from _block_faults(member)
    for owner in member.global_entries():
        if owner.entry.range is not None or owner.entry.is_absolute:
            yield from _entry_faults(owner, member.srgb, is_local=False)
    for owner in member.local_entries():
        yield from _entry_faults(owner, member.srlb, is_local=True)
    yield from _local_label_faults(member, domain)
    yield from _policy_faults(member)


def _block_faults(member: Member) -> Iterator[Fault]:
    config = member.config
    own = {f"{igp.protocol}[{igp.name}].srgb": igp.srgb for igp in config.igps if igp.srgb}
    lists = {"srgb": config.srgb or (), "srlb": config.srlb or (), **own}
    for name, blocks in lists.items():
        for position, block in enumerate(blocks):
            place = f"{name}[{position}]: {block}"
            if block.lower_bound >= block.upper_bound:
                yield Fault(
                    "block-bounds",
                    (name, block),
                    f"{place} does not rise",
                    "put lower_bound below upper_bound.",
                )
            if not all(
                LOWEST_LABEL <= bound <= HIGHEST_LABEL for bound in (block.lower_bound, block.upper_bound)
            ):
                yield Fault(
                    "label-out-of-range", (name, block), f"{place} leaves the label space", _LABEL_HINT
                )
    if not own:
        lists |= {"srgb": member.srgb, "srlb": member.srlb}
    # An IGP's SRGB replaces the global one, and two IGPs may share one whole.
    shared = {blocks: name for name, blocks in reversed(own.items())}
    if any(igp.enabled and not igp.srgb for igp in config.igps):
        shared[lists["srgb"]] = "srgb"
    for names in (("srgb", "srlb"), (*shared.values(), "srlb")) if own else (("srgb", "srlb"),):
        placed = [
            (b.lower_bound, b.upper_bound + 1, (name, b)) for name in names for b in lists[name] if b.size
        ]
        for (first_name, first), (second_name, second), label in clashes(placed, id):
            yield Fault(
                "block-overlap",
                frozenset(((first_name, first), (second_name, second))),
                f"{second_name} {second} overlaps {first_name} {first}, from label {label}",
                "move or shorten one of them; a router's blocks may not share a label.",
            )


def _entry_faults(owner: Owner, blocks: tuple[Block, ...], *, is_local: bool) -> Iterator[Fault]:
    entry = owner.entry
    identity = (owner.section, owner.policy, entry.prefix, entry.algorithm, entry.start_sid, entry.count)
    if not 0 < entry.count <= entry.prefix.room:
        yield Fault(
            "range-invalid",
            identity,
            f"{owner.place}: range {entry.count} from {entry.prefix} "
            + ("runs past the end of the address space" if entry.count else "holds no SID"),
            f"use a range from 1 to {entry.prefix.room}; it steps by the prefix's own size.",
        )
    if entry.start_sid is None or not entry.count:
        return
    nouns = ("label", "labels") if entry.is_absolute else ("index", "indexes")
    what = f"{owner.place}: {span(entry.start_sid, entry.count, *nouns)} for {entry.prefix}"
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
    hint = (
        "give each its own label, from the SRLB and with value_type: absolute; "
        "interfaces may share an Adj-SID only within an adj_group_ids group."
    )
    for local in member.local_labels:
        if local.prefix is None and member.unmodelled.adj_sids_are_local:
            if member.srlb and labels.label_to_index(member.srlb, local.label or 0) is None:
                yield Fault(
                    "adj-sid-outside-srlb",
                    local.name,
                    f"{local.place}: the {local.name} is outside the SRLB ({labels.shown(member.srlb)})",
                    "this router uses only Adj-SIDs in its SRLB: give one of its labels with "
                    "value_type: absolute, or an index into it.",
                )
        elif local.prefix is None and local.label is None and member.srgb:
            message = (
                f"{local.place}: index {local.global_index} is outside the SRGB ({labels.shown(member.srgb)})"
            )
            yield Fault(
                "adj-sid-outside-srgb", local.name, message, "for a label, set value_type: absolute.", True
            )
        elif (
            local.prefix is None
            and local.label is not None
            and not LOWEST_LABEL <= local.label <= HIGHEST_LABEL
        ):
            yield Fault(
                "label-out-of-range",
                local.name,
                f"{local.place}: {local.label} leaves the label space",
                _LABEL_HINT,
            )
        if local.global_index is None:
            continue
        if found := domain.by_index.overlapping(local.global_index, local.global_index + local.size):
            claim = found[2]
            index = max(claim.first, local.global_index)
            rival = f"{claim.prefix_at(index)} on {domain.holders(claim)}"
            label = "" if local.label is None else f" (label {local.label + index - local.global_index})"
            message = f"{local.place}: the {local.name} takes index {index}{label}, the SID of {rival}"
            rivals = tuple(name for name in domain.routers_of(claim) if name != member.name)
            yield Fault("label-clash", (local.name, claim.prefix_at(index)), message, hint, rivals=rivals)
    for noun, start_of in (("label", lambda x: x.label), ("index", _unmapped_index)):
        placed = [
            (start, start + x.size, x) for x in member.local_labels if (start := start_of(x)) is not None
        ]
        for first, second, number in _local_clashes(placed):
            message = f"{second.place}: the {second.name} and the {first.name} both take {noun} {number}"
            yield Fault("label-clash", frozenset((first.name, second.name)), message, hint)


def _unmapped_index(local: LocalLabel) -> int | None:
    if local.label is not None:
        return None
    return local.local_index if local.global_index is None else local.global_index


def _local_clashes(placed: list[tuple[int, int, LocalLabel]]) -> Iterator[tuple[LocalLabel, LocalLabel, int]]:
    open_labels: list[tuple[int, int, LocalLabel]] = []
    for interval in sorted(placed, key=lambda interval: interval[0]):
        start, _end, local = interval
        open_labels = [other for other in open_labels if other[1] > start]
        # Parallel adjacencies share an Adj-SID by design (RFC 8402 3.4.1).
        yield from (
            (other, local, start)
            for *_bounds, other in open_labels
            if not other.adj_groups & local.adj_groups
        )
        open_labels.append(interval)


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
