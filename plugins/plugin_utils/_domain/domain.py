"""An SR domain: its members, and all their SIDs."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from .._model import labels
from .._model.findings import some
from .._model.prefix import Prefix
from .._model.source import Source
from .intervals import Interval, Lookup
from .member import Member, Owner, SidRange


@dataclass(frozen=True)
class OtherSids:
    """The indexes that are taken by something other than the members' configuration."""

    # The SIDs of unmanaged routers, each with its owner as the SID databases name it.
    unmanaged: Mapping[SidRange, str] = field(default_factory=dict)
    # SIDs that these members had, and that the IGP has not forgotten yet.
    stale: Mapping[SidRange, str] = field(default_factory=dict)
    # The first index of each range, and one past its last.
    reserved: tuple[tuple[int, int], ...] = ()


class Domain:
    def __init__(self, members: Iterable[Member], other_sids: OtherSids | None = None) -> None:
        self.other_sids = other_sids or OtherSids()
        self.members = {member.name: member for member in sorted(members, key=lambda member: member.name)}

    def only(self, names: Collection[str]) -> Domain:
        if len(names) == len(self.members):
            return self
        return Domain((self.members[name] for name in names), self.other_sids)

    @cached_property
    def owners(self) -> dict[SidRange, list[Owner]]:
        """The members' SIDs. An anycast prefix is one range with several owners."""
        owners: dict[SidRange, list[Owner]] = {}
        for member in self.members.values():
            for sid_range, owner in member.sid_ranges:
                owners.setdefault(sid_range, []).append(owner)
        return owners

    @cached_property
    def sid_ranges(self) -> list[SidRange]:
        """The members' SIDs, and then those of unmanaged routers."""
        unmanaged = [sid_range for sid_range in self.other_sids.unmanaged if sid_range not in self.owners]
        return [*self.owners, *unmanaged]

    def routers_of(self, *sid_ranges: SidRange) -> tuple[str, ...]:
        routers = (owner.router for sid_range in sid_ranges for owner in self.owners.get(sid_range, ()))
        return tuple(dict.fromkeys(routers))

    def sources_of(self, *sid_ranges: SidRange) -> tuple[Source, ...]:
        """Where saved configurations give the ranges."""
        owners = (owner for sid_range in sid_ranges for owner in self.owners.get(sid_range, ()))
        return tuple(dict.fromkeys(owner.entry.source for owner in owners if owner.entry.source))

    def owner_names(self, sid_range: SidRange) -> str:
        """The owners of a range, for a message."""
        return some(self.routers_of(sid_range)) or self.other_sids.unmanaged[sid_range]

    @cached_property
    def capacity(self) -> int | None:
        """How many indexes every known SRGB holds."""
        capacities = [member.capacity for member in self.members.values() if member.capacity is not None]
        return min(capacities, default=None)

    @cached_property
    def by_index(self) -> Lookup[SidRange]:
        return Lookup(
            (sid_range.first, sid_range.end, sid_range)
            for sid_range in self.sid_ranges
            if not sid_range.in_labels
        )

    @cached_property
    def by_prefix_kind(self) -> dict[tuple[int, int, str], list[SidRange]]:
        found: dict[tuple[int, int, str], list[SidRange]] = {}
        for sid_range in self.sid_ranges:
            found.setdefault(sid_range.prefix_kind, []).append(sid_range)
        return found

    def taken_indexes(self) -> list[tuple[int, int]]:
        """The indexes that cannot be allocated: the first of each run, and one past its last."""
        sid_ranges = (*self.sid_ranges, *self.other_sids.stale)
        taken = [(sid_range.first, sid_range.end) for sid_range in sid_ranges if not sid_range.in_labels]
        taken += self.other_sids.reserved
        # An absolute SID on a router whose SRGB is unknown most likely follows the others' SRGB.
        absolute = [sid_range for sid_range in self.owners if sid_range.in_labels]
        for srgb in {member.srgb for member in self.members.values()}:
            for sid_range in absolute:
                for run in labels.runs_of_labels(srgb, sid_range.first, sid_range.size):
                    taken.append((run.first_index, run.first_index + run.size))
        for member in self.members.values():
            for local in member.local_labels:
                # Some routers draw local indexes from the SRGB too, so those are left alone as well.
                indexes = (local.global_index, local.local_index)
                taken += [(index, index + local.size) for index in indexes if index is not None]
        return taken


class PrefixIndex:
    """Finds the index that some ranges of SIDs give a prefix."""

    def __init__(self, sid_ranges: Iterable[SidRange]) -> None:
        by_kind: dict[tuple[int, int, str], list[Interval[SidRange]]] = {}
        for sid_range in sid_ranges:
            if not sid_range.in_labels:
                start = sid_range.prefix.ordinal
                by_kind.setdefault(sid_range.prefix_kind, []).append(
                    (start, start + sid_range.size, sid_range)
                )
        self._lookups = {key: Lookup(intervals) for key, intervals in by_kind.items()}

    def index_of(self, prefix: Prefix, algorithm: str) -> int | None:
        lookup = self._lookups.get((prefix.version, prefix.length, algorithm))
        sid_range = lookup.item_in(prefix.ordinal, prefix.ordinal + 1) if lookup else None
        return None if sid_range is None else sid_range.sid_at(prefix.ordinal)
