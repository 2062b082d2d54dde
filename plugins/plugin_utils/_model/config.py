"""SR-MPLS configuration as frozen values. None means that a leaf or a list was not given."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from .prefix import Prefix
from .scalars import SHORTEST_PATH, is_flex_algo
from .source import Source

# The leaves of a connected SID that RFC 9020 lacks.
SID_EXTRAS = ("interface", "anycast")
SID_SECTIONS = ("connected_prefix_sids", "flex_algo_sids")


@dataclass(frozen=True, slots=True, kw_only=True)
class Record:
    # Where the entry stands in the user's list, for messages.
    position: int | None = field(default=None, compare=False, repr=False)
    # Where it stands in a saved configuration.
    source: Source | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Block(Record):
    lower_bound: int
    upper_bound: int

    def __str__(self) -> str:
        return f"{self.lower_bound}-{self.upper_bound}"

    @property
    def size(self) -> int:
        return max(0, self.upper_bound - self.lower_bound + 1)


@dataclass(frozen=True, slots=True)
class PrefixSid(Record):
    """A connected SID, a local SID or a mapping entry."""

    prefix: Prefix
    algorithm: str = SHORTEST_PATH
    start_sid: int | None = None
    value_type: str | None = None
    range: int | None = None
    last_hop_behavior: str | None = None
    # The loopback that has the prefix, for dialects that configure a SID there. Others drop it.
    interface: str | None = None
    # The node flag is cleared (RFC 8402 3.2), for dialects that have one. Others drop it.
    anycast: bool | None = None

    @property
    def key(self) -> tuple[Prefix, str]:
        return self.prefix, self.algorithm

    @property
    def count(self) -> int:
        return 1 if self.range is None else self.range

    @property
    def is_flex_algo(self) -> bool:
        return is_flex_algo(self.algorithm)

    @property
    def section(self) -> str:
        """For a SID of the router's own prefix."""
        return SID_SECTIONS[self.is_flex_algo]

    @property
    def is_absolute(self) -> bool:
        return self.value_type == "absolute"


@dataclass(frozen=True, slots=True)
class Policy(Record):
    name: str
    entries: tuple[PrefixSid, ...] | None = None


@dataclass(frozen=True, slots=True)
class AdjSid(Record):
    value: int
    value_type: str | None = None
    protected: bool | None = None
    weight: int | None = None
    neighbor: str | None = None


@dataclass(frozen=True, slots=True)
class Interface(Record):
    name: str
    advertise_protection: str | None = None
    ti_lfa: bool | None = None
    adj_group_ids: tuple[int, ...] | None = None
    adj_sids: tuple[AdjSid, ...] | None = None


@dataclass(frozen=True, slots=True)
class Area(Record):
    area_id: str
    # RFC 9903's presence container. Listing an area turns it on, so None counts as true.
    enabled: bool | None = None
    interfaces: tuple[Interface, ...] | None = None


@dataclass(frozen=True, slots=True)
class Igp(Record):
    """An IS-IS instance, with interfaces, or an OSPF instance, with a version and areas."""

    name: str
    version: int | None = None
    enabled: bool | None = None
    receive_bindings: bool | None = None
    sr_prefer: bool | None = None
    advertise_policies: tuple[str, ...] | None = None
    srgb: tuple[Block, ...] | None = None
    interfaces: tuple[Interface, ...] | None = None
    areas: tuple[Area, ...] | None = None

    @property
    def section(self) -> str:
        return "isis" if self.version is None else "ospf"

    @property
    def protocol(self) -> str:
        return "isis" if self.version is None else f"ospfv{self.version}"

    @property
    def all_interfaces(self) -> tuple[Interface, ...]:
        in_areas = (interface for area in self.areas or () for interface in area.interfaces or ())
        return (*(self.interfaces or ()), *in_areas)


@dataclass(frozen=True, slots=True)
class Config(Record):
    """Read from a router, a section is None where the router does not implement it."""

    srgb: tuple[Block, ...] | None = None
    srlb: tuple[Block, ...] | None = None
    connected_prefix_sids: tuple[PrefixSid, ...] | None = None
    local_prefix_sids: tuple[PrefixSid, ...] | None = None
    mapping_policies: tuple[Policy, ...] | None = None
    isis: tuple[Igp, ...] | None = None
    ospf: tuple[Igp, ...] | None = None
    flex_algo_sids: tuple[PrefixSid, ...] | None = None

    @property
    def prefix_sids(self) -> tuple[PrefixSid, ...]:
        """Those of the router's own prefixes, in any algorithm."""
        return (self.connected_prefix_sids or ()) + (self.flex_algo_sids or ())

    def with_prefix_sids(self, sids: Iterable[PrefixSid]) -> Config:
        """Each in its section. One that was not given stays so while it has none."""
        found: dict[str, Any] = {name: None if getattr(self, name) is None else [] for name in SID_SECTIONS}
        for sid in sids:
            if found[sid.section] is None:
                found[sid.section] = []
            found[sid.section].append(sid)
        sections: dict[str, Any] = {name: None if own is None else tuple(own) for name, own in found.items()}
        return replace(self, **sections)

    @property
    def igps(self) -> tuple[Igp, ...]:
        return (*(self.isis or ()), *(self.ospf or ()))
