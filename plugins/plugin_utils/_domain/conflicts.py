"""Finds SIDs that contradict each other: one SID for two prefixes, or two SIDs for one prefix."""

from __future__ import annotations

from collections.abc import Iterator, Set
from operator import attrgetter
from typing import NamedTuple

from .._model.prefix import Prefix
from .._model.scalars import FLEX_ALGOS, algorithm_number
from .domain import Domain
from .intervals import Interval, clashes, segments
from .member import SidRange

_NUMBERING = attrgetter("numbering")


class Fec(NamedTuple):
    """Of two FECs with one label, the smaller wins (RFC 8660 2.5.1). The intent tells only some fields."""

    distance: int
    prefix: Prefix
    instance: int
    topology: int
    algorithm: int


def fec_of(sid_range: SidRange, sid: int) -> Fec:
    number = algorithm_number(sid_range.algorithm)
    algorithm = FLEX_ALGOS[0] if number is None else number
    return Fec(distance=0, prefix=sid_range.prefix_at(sid), instance=0, topology=0, algorithm=algorithm)


def sid_collisions(domain: Domain) -> Iterator[tuple[SidRange, SidRange, int]]:
    """Pairs of ranges that give one SID to two prefixes, with that SID."""
    for in_labels in (False, True):
        comparable = (each for each in domain.sid_ranges if each.in_labels is in_labels)
        yield from clashes(((each.first, each.end, each) for each in comparable), _NUMBERING)


def prefix_conflicts(domain: Domain) -> Iterator[tuple[SidRange, SidRange, int]]:
    """Pairs of ranges that give one prefix two SIDs, with that prefix's ordinal."""
    for sid_ranges in domain.by_prefix_kind.values():
        for in_labels in (False, True):
            comparable = [each for each in sid_ranges if each.in_labels is in_labels]
            connected = [_prefixes(each) for each in comparable if not each.is_mapping]
            mappings = [_prefixes(each) for each in comparable if each.is_mapping]
            yield from _clashes_in_an_instance(connected, domain)
            yield from clashes(mappings, _NUMBERING)
            if connected and mappings:
                yield from _overridden_mappings(comparable)


def conflicting_ranges(domain: Domain) -> set[SidRange]:
    """The ranges that routers cannot all install."""
    found: set[SidRange] = set()
    for first, second, _sid in sid_collisions(domain):
        found.update((first, second))
    for first, second, _ordinal in prefix_conflicts(domain):
        if first.is_mapping == second.is_mapping:
            found.update((first, second))
    return found


def _clashes_in_an_instance(
    connected: list[Interval[SidRange]], domain: Domain
) -> Iterator[tuple[SidRange, SidRange, int]]:
    """A router may give its prefix another SID in each IGP instance."""
    for first, second, ordinal in clashes(connected, _NUMBERING):
        first_in, second_in = (_instances_by_router(own, domain) for own in (first, second))
        is_same_routers = bool(first_in) and first_in.keys() == second_in.keys()
        if not is_same_routers or any(first_in[name] & second_in[name] for name in first_in):
            yield first, second, ordinal


def _instances_by_router(sid_range: SidRange, domain: Domain) -> dict[str, Set[object]]:
    """None stands for any instance."""
    return {
        router: domain.members[router].igp_facts.sid_instances.get((*entry.key, entry.start_sid), {None})
        for router, _section, entry, _policy in domain.owners.get(sid_range, ())
    }


def _prefixes(sid_range: SidRange) -> Interval[SidRange]:
    first = sid_range.prefix.ordinal
    return first, first + sid_range.size, sid_range


def _overridden_mappings(sid_ranges: list[SidRange]) -> Iterator[tuple[SidRange, SidRange, int]]:
    """Pairs of a mapping and a connected range that contradicts it. Each connected range comes once."""
    reported = set()
    for ordinal, _end, covering in segments(map(_prefixes, sid_ranges)):
        mappings = [each for each in covering if each.is_mapping]
        for connected in covering:
            if connected.is_mapping or connected in reported:
                continue
            mapping = next((each for each in mappings if each.numbering != connected.numbering), None)
            if mapping:
                reported.add(connected)
                yield mapping, connected, ordinal
