"""Indexes for connected prefixes that have no start_sid. The inventory and the routers are the only state."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from .._model import labels, scalars
from .._model.config import Config, PrefixSid, Record
from .._model.errors import IntentError
from .._model.findings import ERROR, Finding, some
from .._model.intent import parse_list
from .._model.prefix import Prefix
from .._model.shapes import Shape
from .domain import Domain, PrefixIndex
from .intervals import FreeNumbers, Lookup
from .member import Claim, Member


@dataclass(frozen=True, slots=True)
class Pool(Record):
    lower_bound: int
    upper_bound: int
    address_family: str | None = None
    algorithm: str | None = None

    def __str__(self) -> str:
        return f"{self.lower_bound}-{self.upper_bound}"

    def serves(self, entry: PrefixSid) -> bool:
        return self.address_family in (None, f"ipv{entry.prefix.version}") and self.algorithm in (
            None,
            entry.algorithm,
        )


_POOL = Shape(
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


def parse_pools(data: object, place: str) -> tuple[Pool, ...]:
    pools: tuple[Pool, ...] = parse_list(_POOL, data, place)
    if falling := [
        f"{place}[{p.position}]: {p} ends before it starts" for p in pools if p.lower_bound > p.upper_bound
    ]:
        raise IntentError(falling)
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
    """`refusal` says why nothing new may be handed out; indexes that prefixes already have are kept even
    then.
    """
    result = Allocation({name: member.config for name, member in wanted.members.items()})
    waiting = [
        (member, entry)
        for member in wanted.members.values()
        for entry in member.config.prefix_sids
        if entry.start_sid is None
    ]
    if not waiting:
        return result
    filled, homeless = _keep_indexes(waiting, wanted, live)
    if homeless and refusal is not None:
        owners = tuple(dict.fromkeys(member.name for group in homeless.values() for member, _entry in group))
        prefixes = some([str(prefix) for prefix, _algorithm in homeless])
        message = f"No index for {prefixes} on {some(owners)}: {refusal.message}"
        routers, blamed = (*owners, *refusal.routers), refusal.blamed or owners
        result.findings.append(replace(refusal, message=message, routers=routers, blamed=blamed))
    elif homeless:
        _hand_out(homeless, filled, wanted, live, pools, result)
    for name in dict.fromkeys(member.name for member, _entry in waiting):
        config = result.configs[name]
        completed = (filled.get((name, entry.prefix, entry.algorithm), entry) for entry in config.prefix_sids)
        result.configs[name] = config.with_prefix_sids(completed)
    return result


_Filled = dict[tuple[str, Prefix, str], PrefixSid]
_Homeless = dict[tuple[Prefix, str], list[tuple[Member, PrefixSid]]]


def _keep_indexes(
    waiting: list[tuple[Member, PrefixSid]], wanted: Domain, live: Domain
) -> tuple[_Filled, _Homeless]:
    pinned, running, mapped, was_mapped = (
        PrefixIndex(claim for claim in domain.claims if claim.is_mapping is is_mapping)
        for is_mapping in (False, True)
        for domain in (wanted, live)
    )
    fading = PrefixIndex(_free_to_take_back(wanted, live))
    own = {
        (member.name, entry.prefix, entry.algorithm): entry
        for member in live.members.values()
        for entry in member.config.prefix_sids
    }
    filled: _Filled = {}
    homeless: _Homeless = {}
    for member, entry in waiting:
        key = (member.name, entry.prefix, entry.algorithm)
        old = own.get(key)
        index = pinned.index_of(entry.prefix, entry.algorithm)
        if old is not None and old.is_absolute:
            entry = replace(entry, value_type=entry.value_type or old.value_type)
            has_no_index = labels.label_to_index(live.members[member.name].srgb, old.start_sid or 0) is None
            if index is None and has_no_index and entry.is_absolute:
                filled[key] = replace(entry, start_sid=old.start_sid)
                continue
        # Not the router's own index: where an anycast prefix has two, all owners must come to the same one.
        for source in (running, mapped, was_mapped, fading):
            if index is None:
                index = source.index_of(entry.prefix, entry.algorithm)
        if index is None:
            homeless.setdefault((entry.prefix, entry.algorithm), []).append((member, entry))
        else:
            filled[key] = _with_index(member, entry, index)
    return filled, homeless


def _free_to_take_back(wanted: Domain, live: Domain) -> Iterator[Claim]:
    """So that a run straight after a rollback gives a prefix the index that it had on trial."""
    claims = {claim.first: claim for claim in live.outside.fading}
    reserved = Lookup((first, end, None) for first, end in live.outside.reserved)
    for claim in claims.values():
        if not any(
            taken.overlapping(claim.first, claim.end) for taken in (wanted.by_index, live.by_index, reserved)
        ):
            yield claim


def _hand_out(
    homeless: _Homeless,
    filled: _Filled,
    wanted: Domain,
    live: Domain,
    pools: Mapping[str, Sequence[Pool]],
    result: Allocation,
) -> None:
    end = labels.HIGHEST_LABEL if wanted.capacity is None else wanted.capacity
    # A kept index may now start a longer range than before.
    grown = (
        replace(
            wanted.members[key[0]],
            config=replace(wanted.members[key[0]].config.with_prefix_sids([entry]), mapping_policies=None),
        )
        for key, entry in filled.items()
        if entry.count > 1
    )
    kept = [(claim.first, claim.end) for member in grown for claim, _owner in member.claims]
    # An index that this very change withdraws is not reused: packets may still carry its label.
    free = FreeNumbers([*wanted.taken_indexes(), *live.taken_indexes(), *kept], end)
    everything = [Pool(0, end - 1)] if wanted.capacity is not None else []
    for key in sorted(homeless):
        owners = homeless[key]
        first_member, first_entry = owners[0]
        count = max(1, *(entry.count for _member, entry in owners))
        candidates = [pool for pool in pools.get(first_member.name) or everything if pool.serves(first_entry)]
        if first_entry.is_flex_algo:
            # Its own pool keeps a Flex-Algo out of the general one, wherever that stands in the list.
            candidates = [pool for pool in candidates if pool.algorithm] or candidates
        taken = (free.take(pool.lower_bound, pool.upper_bound + 1, count) for pool in candidates)
        index = next((index for index in taken if index is not None), None)
        if index is None:
            result.findings.append(
                _no_index(owners, candidates, count, has_pools=bool(pools.get(first_member.name)))
            )
            continue
        for member, entry in owners:
            filled[(member.name, *key)] = allocated = _with_index(member, entry, index)
            result.fresh.setdefault(member.name, []).append(allocated)


def _with_index(member: Member, entry: PrefixSid, index: int) -> PrefixSid:
    label = labels.index_to_label(member.srgb, index) if entry.is_absolute else None
    if label is not None:
        return replace(entry, start_sid=label)
    # Without an SRGB that holds it the SID stays an index, and the audit reports the SRGB.
    return replace(entry, start_sid=index, value_type=None if entry.is_absolute else entry.value_type)


def _no_index(
    owners: list[tuple[Member, PrefixSid]], pools: list[Pool], count: int, *, has_pools: bool
) -> Finding:
    member, entry = owners[0]
    routers = tuple(member.name for member, _entry in owners)
    place = f"{member.name}: {entry.section}[{entry.position}]: no index for {entry.prefix}"
    if pools:
        need = "no free index" if count == 1 else f"no {count} free indexes in a row"
        message = f"{place}: the pool {some([str(pool) for pool in pools])} has {need} that every SRGB holds."
        hint = "append a block to every SRGB."
        if has_pools:
            hint = "widen sr_mpls_pools; where the pool goes beyond an SRGB, append a block to that."
        return Finding("pool-full", ERROR, message, hint, routers)
    reason = (
        f"no pool serves ipv{entry.prefix.version} {entry.algorithm}"
        if has_pools
        else "no member has an SRGB"
    )
    return Finding(
        "pool-missing",
        ERROR,
        f"{place}: {reason}.",
        f"{'add a pool for it to sr_mpls_pools' if has_pools else 'set sr_mpls_srgb'}, or set start_sid.",
        routers,
    )
