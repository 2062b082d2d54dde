"""Indexes for connected prefixes that have no start_sid. The inventory and the routers are the only state."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from .._model import labels, scalars
from .._model.config import Config, PrefixSid, Record
from .._model.errors import IntentError
from .._model.findings import ERROR, Finding, some
from .._model.intent import parse_list
from .._model.prefix import Prefix
from .._model.schema import Schema
from .domain import Domain, PrefixIndex
from .intervals import FreeNumbers, Lookup
from .member import Member, SidRange


@dataclass(frozen=True, slots=True)
class Pool(Record):
    """A range of indexes to allocate from."""

    lower_bound: int
    upper_bound: int
    address_family: str | None = None
    algorithm: str | None = None

    def __str__(self) -> str:
        return f"{self.lower_bound}-{self.upper_bound}"

    def serves(self, entry: PrefixSid) -> bool:
        is_its_family = self.address_family in (None, f"ipv{entry.prefix.version}")
        return is_its_family and self.algorithm in (None, entry.algorithm)


_POOL = Schema(
    Pool,
    keys={
        "lower_bound": scalars.uint32,
        "upper_bound": scalars.uint32,
        "address_family": scalars.choice("ipv4", "ipv6"),
        "algorithm": scalars.any_algorithm,
    },
    defaults={"address_family": None, "algorithm": None},
    ordered=True,
)


def parse_pools(data: object, path: str) -> tuple[Pool, ...]:
    pools: tuple[Pool, ...] = parse_list(_POOL, data, path)
    problems = [
        f"{path}[{pool.position}]: {pool} ends before it starts"
        for pool in pools
        if pool.lower_bound > pool.upper_bound
    ]
    if problems:
        raise IntentError(problems)
    return pools


@dataclass
class Allocation:
    # Each member's configuration with start_sid filled in, wherever that was possible.
    configs: dict[str, Config] = field(default_factory=dict)
    # The entries that got an index that the prefix did not have before.
    fresh: dict[str, list[PrefixSid]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def allocate(
    wanted: Domain, live: Domain, pools: Mapping[str, Sequence[Pool]], refusal: Finding | None
) -> Allocation:
    """Fills in each missing start_sid.

    `refusal` says why no new index may be handed out. Even then, a prefix keeps an index that it has.
    """
    result = Allocation({name: member.config for name, member in wanted.members.items()})
    requests = [
        _Request(member, entry)
        for member in wanted.members.values()
        for entry in member.config.prefix_sids
        if entry.start_sid is None
    ]
    if not requests:
        return result
    assigned, unassigned = _keep_indexes(requests, wanted, live)
    if unassigned and refusal is not None:
        result.findings.append(_refused(unassigned, refusal))
    elif unassigned:
        free = _free_indexes(assigned, wanted, live)
        _hand_out(unassigned, assigned, free, wanted, pools, result)
    for name in dict.fromkeys(request.member.name for request in requests):
        config = result.configs[name]
        completed = (assigned.get(_key(name, entry), entry) for entry in config.prefix_sids)
        result.configs[name] = config.with_prefix_sids(completed)
    return result


class _Request(NamedTuple):
    """An entry without a start_sid."""

    member: Member
    entry: PrefixSid


# The completed entries, by router, prefix and algorithm.
_Assigned = dict[tuple[str, Prefix, str], PrefixSid]
# The requests that need a new index, by prefix and algorithm. An anycast prefix has several.
_Unassigned = dict[tuple[Prefix, str], list[_Request]]


def _key(router: str, entry: PrefixSid) -> tuple[str, Prefix, str]:
    return router, entry.prefix, entry.algorithm


def _keep_indexes(requests: list[_Request], wanted: Domain, live: Domain) -> tuple[_Assigned, _Unassigned]:
    """Gives each prefix the index that it already has somewhere."""
    pinned = PrefixIndex(each for each in wanted.sid_ranges if not each.is_mapping)
    # Not the router's own index: where an anycast prefix has two, all owners must come to the same one.
    fallbacks = (
        PrefixIndex(each for each in live.sid_ranges if not each.is_mapping),
        PrefixIndex(each for each in wanted.sid_ranges if each.is_mapping),
        PrefixIndex(each for each in live.sid_ranges if each.is_mapping),
        PrefixIndex(_reusable_stale_sids(wanted, live)),
    )
    running = {
        _key(name, entry): entry
        for name, member in live.members.items()
        for entry in member.config.prefix_sids
    }
    assigned: _Assigned = {}
    unassigned: _Unassigned = {}
    for member, entry in requests:
        key = _key(member.name, entry)
        old = running.get(key)
        index = pinned.index_of(entry.prefix, entry.algorithm)
        if old is not None and old.is_absolute:
            entry = replace(entry, value_type=entry.value_type or old.value_type)
            has_no_index = labels.label_to_index(live.members[member.name].srgb, old.start_sid or 0) is None
            if index is None and has_no_index and entry.is_absolute:
                assigned[key] = replace(entry, start_sid=old.start_sid)
                continue
        for fallback in fallbacks:
            if index is None:
                index = fallback.index_of(entry.prefix, entry.algorithm)
        if index is None:
            unassigned.setdefault(entry.key, []).append(_Request(member, entry))
        else:
            assigned[key] = _with_index(member, entry, index)
    return assigned, unassigned


def _reusable_stale_sids(wanted: Domain, live: Domain) -> Iterator[SidRange]:
    """Stale SIDs whose index is free, so that a run straight after a rollback gives the same indexes."""
    one_for_each_index = {stale.first: stale for stale in live.other_sids.stale}
    reserved = Lookup((first, end, None) for first, end in live.other_sids.reserved)
    for stale in one_for_each_index.values():
        lookups = wanted.by_index, live.by_index, reserved
        if not any(taken.overlapping(stale.first, stale.end) for taken in lookups):
            yield stale


def _refused(unassigned: _Unassigned, refusal: Finding) -> Finding:
    names = [request.member.name for requests in unassigned.values() for request in requests]
    owners = tuple(dict.fromkeys(names))
    prefixes = some([str(prefix) for prefix, _algorithm in unassigned])
    return replace(
        refusal,
        message=f"No index for {prefixes} on {some(owners)}: {refusal.message}",
        routers=(*owners, *refusal.routers),
        blamed=refusal.blamed or owners,
    )


def _free_indexes(assigned: _Assigned, wanted: Domain, live: Domain) -> FreeNumbers:
    # An index that this very change withdraws is not reused: packets may still carry its label.
    taken = [*wanted.taken_indexes(), *live.taken_indexes()]
    # A kept index may now start a longer range than before.
    for (name, _prefix, _algorithm), entry in assigned.items():
        if entry.count > 1:
            member = wanted.members[name]
            only_this_entry = replace(member.config.with_prefix_sids([entry]), mapping_policies=None)
            for sid_range, _owner in replace(member, config=only_this_entry).sid_ranges:
                taken.append((sid_range.first, sid_range.end))
    return FreeNumbers(taken, labels.HIGHEST_LABEL if wanted.capacity is None else wanted.capacity)


def _hand_out(
    unassigned: _Unassigned,
    assigned: _Assigned,
    free: FreeNumbers,
    wanted: Domain,
    pools: Mapping[str, Sequence[Pool]],
    result: Allocation,
) -> None:
    whole_srgb = [] if wanted.capacity is None else [Pool(0, wanted.capacity - 1)]
    for target in sorted(unassigned):
        requests = unassigned[target]
        first = requests[0]
        count = max(1, *(request.entry.count for request in requests))
        own_pools = pools.get(first.member.name)
        candidates = [pool for pool in own_pools or whole_srgb if pool.serves(first.entry)]
        if first.entry.is_flex_algo:
            # Its own pool keeps a Flex-Algo out of the general one, wherever that stands in the list.
            candidates = [pool for pool in candidates if pool.algorithm] or candidates
        index = free.take_from([(pool.lower_bound, pool.upper_bound + 1) for pool in candidates], count)
        if index is None:
            result.findings.append(_no_index(requests, candidates, count, has_pools=bool(own_pools)))
            continue
        for member, entry in requests:
            allocated = _with_index(member, entry, index)
            assigned[_key(member.name, entry)] = allocated
            result.fresh.setdefault(member.name, []).append(allocated)


def _with_index(member: Member, entry: PrefixSid, index: int) -> PrefixSid:
    label = labels.index_to_label(member.srgb, index) if entry.is_absolute else None
    if label is not None:
        return replace(entry, start_sid=label)
    # Without an SRGB that holds it the SID stays an index, and the audit reports the SRGB.
    return replace(entry, start_sid=index, value_type=None if entry.is_absolute else entry.value_type)


def _no_index(requests: list[_Request], pools: list[Pool], count: int, *, has_pools: bool) -> Finding:
    member, entry = requests[0]
    routers = tuple(request.member.name for request in requests)
    path = f"{member.name}: {entry.section}[{entry.position}]: no index for {entry.prefix}"
    if pools:
        need = "no free index" if count == 1 else f"no {count} free indexes in a row"
        message = f"{path}: the pool {some([str(pool) for pool in pools])} has {need} that every SRGB holds."
        hint = "append a block to every SRGB."
        if has_pools:
            hint = "widen sr_mpls_pools; where the pool goes beyond an SRGB, append a block to that."
        return Finding("pool-full", ERROR, message, hint, routers)
    if has_pools:
        message = f"{path}: no pool serves ipv{entry.prefix.version} {entry.algorithm}."
        hint = "add a pool for it to sr_mpls_pools, or set start_sid."
    else:
        message = f"{path}: no member has an SRGB."
        hint = "set sr_mpls_srgb, or set start_sid."
    return Finding("pool-missing", ERROR, message, hint, routers)
