"""All members' SIDs in one place."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from .._model import labels
from .._model.findings import some
from .._model.prefix import Prefix
from .intervals import Lookup
from .member import Claim, Member, Owner


@dataclass(frozen=True)
class Outside:
    """What takes indexes beside the members' configuration."""

    # Each with its owner, as the sid-dbs name it.
    claims: Mapping[Claim, str] = field(default_factory=dict)
    # What these members had, and the IGP has not forgotten yet.
    fading: Mapping[Claim, str] = field(default_factory=dict)
    # The first index of each range, and one past its last.
    reserved: tuple[tuple[int, int], ...] = ()


class Domain:
    def __init__(self, members: Iterable[Member], outside: Outside | None = None) -> None:
        self.outside = outside or Outside()
        self.members = {member.name: member for member in sorted(members, key=lambda member: member.name)}

    def only(self, names: Collection[str]) -> Domain:
        return (
            self
            if len(names) == len(self.members)
            else Domain(map(self.members.__getitem__, names), self.outside)
        )

    @cached_property
    def owners(self) -> dict[Claim, list[Owner]]:
        """An anycast prefix is one claim with several owners."""
        owners: dict[Claim, list[Owner]] = {}
        for member in self.members.values():
            for claim, owner in member.claims:
                owners.setdefault(claim, []).append(owner)
        return owners

    @cached_property
    def claims(self) -> list[Claim]:
        """The members', then the outsiders'."""
        return [*self.owners, *(claim for claim in self.outside.claims if claim not in self.owners)]

    def routers_of(self, *claims: Claim) -> tuple[str, ...]:
        return tuple(dict.fromkeys(owner.router for claim in claims for owner in self.owners.get(claim, ())))

    def holders(self, claim: Claim) -> str:
        return some(self.routers_of(claim)) or self.outside.claims[claim]

    @cached_property
    def capacity(self) -> int | None:
        """How many indexes every known SRGB holds."""
        return min((m.capacity for m in self.members.values() if m.capacity is not None), default=None)

    @cached_property
    def by_index(self) -> Lookup[Claim]:
        return Lookup((claim.first, claim.end, claim) for claim in self.claims if not claim.in_labels)

    @cached_property
    def by_series(self) -> dict[tuple[int, int, str], list[Claim]]:
        series: dict[tuple[int, int, str], list[Claim]] = {}
        for claim in self.claims:
            series.setdefault(claim.series, []).append(claim)
        return series

    def taken_indexes(self) -> list[tuple[int, int]]:
        taken = [(c.first, c.end) for c in (*self.claims, *self.outside.fading) if not c.in_labels]
        taken += self.outside.reserved
        # An absolute SID on a router whose SRGB is unknown most likely follows the others' SRGB.
        srgbs = {member.srgb for member in self.members.values()}
        taken += [
            (run.first_index, run.first_index + run.size)
            for claim in self.owners
            if claim.in_labels
            for srgb in srgbs
            for run in labels.runs_of_labels(srgb, claim.first, claim.size)
        ]
        for member in self.members.values():
            for local in member.local_labels:
                # Some routers draw local indexes from the SRGB too, so those are left alone as well.
                indexes = (local.global_index, local.local_index)
                taken += [(index, index + local.size) for index in indexes if index is not None]
        return taken


class PrefixIndex:
    """Finds the index that some claims give a prefix."""

    def __init__(self, claims: Iterable[Claim]) -> None:
        series: dict[tuple[int, int, str], list[tuple[int, int, Claim]]] = {}
        for claim in claims:
            if not claim.in_labels:
                start = claim.prefix.ordinal
                series.setdefault(claim.series, []).append((start, start + claim.size, claim))
        self._lookups = {key: Lookup(intervals) for key, intervals in series.items()}

    def index_of(self, prefix: Prefix, algorithm: str) -> int | None:
        lookup = self._lookups.get((prefix.version, prefix.length, algorithm))
        found = lookup.overlapping(prefix.ordinal, prefix.ordinal + 1) if lookup else None
        return None if found is None else found[2].sid_at(prefix.ordinal)
