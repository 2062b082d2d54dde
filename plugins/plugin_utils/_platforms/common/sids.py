"""Prefix SIDs as every vendor's schema has them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ..._model import scalars
from ..._model.changes import Change, compare
from ..._model.config import Config, PrefixSid
from ..._model.findings import some
from ..._tree.tree import Tree
from ..refusals import Refusals, place_of
from .igp_interfaces import SidKey

INDEX = "index"
ABSOLUTE = "absolute"


def case_of(sid: PrefixSid) -> str:
    return ABSOLUTE if sid.is_absolute else INDEX


def chosen_case(holder: Tree, sid: PrefixSid) -> Tree:
    """The holder's `index` or `absolute` container, as the SID needs. It takes over the other's flags."""
    chosen, other = holder.child(case_of(sid)), holder.child(INDEX if sid.is_absolute else ABSOLUTE)
    if other.exists:
        chosen.unknown = other.unknown
        other.delete()
    return chosen


def value_type_of(case: str) -> str | None:
    return ABSOLUTE if case == ABSOLUTE else None


def as_stored(sid: PrefixSid) -> PrefixSid:
    """Without the leaves that only repeat what the router does anyway."""
    if sid.value_type != INDEX and sid.last_hop_behavior != "php":
        return sid
    last_hop = None if sid.last_hop_behavior == "php" else sid.last_hop_behavior
    return replace(sid, value_type=value_type_of(case_of(sid)), last_hop_behavior=last_hop)


def mapping_as_stored(entry: PrefixSid) -> PrefixSid:
    return replace(as_stored(entry), range=None if entry.count == 1 else entry.range)


def with_node_flag(sid: PrefixSid, held: PrefixSid | None) -> PrefixSid:
    """An entry that does not say keeps the flag that the router has, under every state."""
    return replace(sid, anycast=(held and held.anycast if sid.anycast is None else sid.anycast) or None)


def with_sids_as_stored(target: Config, current: Config | None) -> Config:
    """For a platform that stores each SID's last hop and node flag with the SID."""
    held = {sid.key: sid for sid in current.prefix_sids} if current else {}
    return target.with_prefix_sids(
        with_node_flag(as_stored(sid), held.get(sid.key)) for sid in target.prefix_sids
    )


def with_one_last_hop(
    sids: tuple[PrefixSid, ...], has_explicit_null: bool, refusals: Refusals
) -> tuple[PrefixSid, ...]:
    """One switch serves all SIDs, Flex-Algo ones too, so it moves only when asked to.

    A SID that does not say gets what the router has. It does not follow its neighbours into explicit-null.
    """
    asking = [str(sid.prefix) for sid in sids if sid.last_hop_behavior == "explicit-null"]
    against = [
        sid
        for sid in sids
        if sid.last_hop_behavior == "php" or (sid.last_hop_behavior is None and not has_explicit_null)
    ]
    for sid in against if asking else ():
        refusals.add(
            place_of(sid),
            f"{refusals.platform} sets explicit-null for the whole router, and it is wanted for "
            f"{some(asking)}; give all connected SIDs the same last_hop_behavior",
        )
    last_hop = None if against else "explicit-null"
    return tuple(
        as_stored(sid if sid.last_hop_behavior == last_hop else replace(sid, last_hop_behavior=last_hop))
        for sid in sids
    )


def check_algorithm(place: str, sid: PrefixSid, refusals: Refusals) -> None:
    if sid.algorithm not in scalars.ALGORITHM_NUMBERS and not sid.is_flex_algo:
        standard = " and ".join(scalars.ALGORITHM_NUMBERS)
        refusals.add(place, f"only {standard} SIDs are written to {refusals.platform}")


def algorithm_by_number(number: int, namespace: str) -> str:
    """A number that is no Flex-Algo's gets a name that no intent has."""
    return scalars.flex_algo(number) if number in scalars.FLEX_ALGOS else f"{{{namespace}}}algorithm-{number}"


def joined_algorithms(numbers: Iterable[str]) -> frozenset[int]:
    return frozenset(int(number) for number in numbers if number.strip().isdecimal())


def with_sections(config: Config, sids: Iterable[PrefixSid]) -> Config:
    """The configuration with both sections of connected SIDs, even if they are empty."""
    return replace(config, connected_prefix_sids=(), flex_algo_sids=()).with_prefix_sids(sids)


def split_by_intent(sids: Iterable[PrefixSid]) -> tuple[tuple[PrefixSid, ...], tuple[PrefixSid, ...]]:
    """The first SID of each prefix and algorithm, and those beside them that the intent cannot express."""
    connected: dict[SidKey, PrefixSid] = {}
    native = []
    for sid in sids:
        if scalars.algorithm_number(sid.algorithm) is None:
            native.append(sid)
            continue
        first = connected.setdefault(sid.key, sid)
        if (first.start_sid, first.value_type) != (sid.start_sid, sid.value_type):
            native.append(sid)
    return tuple(connected.values()), tuple(dict.fromkeys(native))


def sid_changes(before: tuple[PrefixSid, ...] | None, after: tuple[PrefixSid, ...] | None) -> list[Change]:
    """For any one list of SIDs. It leaves out the policy around mappings, which the router does not have."""
    change = compare(Config(connected_prefix_sids=before), Config(connected_prefix_sids=after))
    return change.lists.get("connected_prefix_sids", [])


def changed_entries(
    held: Iterable[tuple[PrefixSid, Tree]], wanted: Sequence[PrefixSid]
) -> Iterator[tuple[Tree | None, PrefixSid | None]]:
    """For a list whose entries are SIDs: each entry that changes, or None, with its new SID, or None.

    An entry may stand without a SID, and then stays. A router may hold one prefix in two spellings.
    """
    unmatched: dict[SidKey, list[tuple[PrefixSid, Tree]]] = {}
    for old, node in held:
        unmatched.setdefault(old.key, []).append((old, node))
    for sid in wanted:
        if not unmatched.get(sid.key):
            yield None, sid
            continue
        old, node = unmatched[sid.key].pop(0)
        if old != sid and sid_changes((old,), (sid,)):
            yield node, sid
    for entries in unmatched.values():
        yield from ((node, None) for old, node in entries if old.start_sid is not None)
