"""For platforms that keep a prefix SID on a loopback in each IGP: the IGPs, and the places in them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..._model.config import PrefixSid
from ..._model.prefix import Prefix
from .dialect import NativeSnapshot
from .layout import Place

FAMILIES = {4: "ipv4", 6: "ipv6"}
_TITLES = {"isis": "IS-IS", "ospf": "OSPF"}
_NO_ADDRESS = {"ipv4": Prefix(4, 32, 0), "ipv6": Prefix(6, 128, 0)}

# By interface and family, the primary address first.
Addresses = Mapping[tuple[str, str], tuple[Prefix, ...]]


class Process(NamedTuple):
    """An IGP instance, under the keys that the router wrote."""

    section: str
    name: str
    # Its unicast address families in IS-IS, and its areas in OSPF.
    scopes: tuple[str, ...]

    def __str__(self) -> str:
        return f"{_TITLES[self.section]} {self.name}"


class Seat(NamedTuple):
    """An interface in an IGP, where the SIDs of one address family can sit."""

    process: Process
    scope: str
    interface: str
    family: str

    def place(self, part: str) -> Place:
        return self.process.section, self.process.name, part, self.scope, self.interface


@dataclass(frozen=True)
class SeatedSnapshot(NativeSnapshot):
    # By section and name.
    processes: Mapping[tuple[str, str], Process] = field(default_factory=dict)
    seats: tuple[Seat, ...] = ()
    addresses: Addresses = field(default_factory=dict)
    loopbacks: frozenset[str] = frozenset()
    # Every seat that has a SID for a prefix and algorithm.
    taken: Mapping[tuple[Prefix, str], list[Seat]] = field(default_factory=dict)

    @property
    def surroundings(self) -> tuple[object, ...]:
        return *super().surroundings, self.processes, set(self.seats), self.addresses


class Occupants:
    """Collects the SIDs that a reader finds in the seats."""

    def __init__(self, addresses: Addresses) -> None:
        self._addresses = addresses
        self.connected: dict[tuple[Prefix, str], PrefixSid] = {}
        self.taken: dict[tuple[Prefix, str], list[Seat]] = {}
        self.native: list[PrefixSid] = []
        # Interfaces with a SID of ours, and no address for it.
        self.unaddressed: list[str] = []

    def prefix_of(self, interface: str, family: str) -> Prefix:
        return self._addresses.get((interface, family), (_NO_ADDRESS[family],))[0]

    def reserve(self, sid: PrefixSid, where: str, *, is_certain: bool = True) -> None:
        """For a SID that is not advertised, and whose index is spoken for all the same.

        No IGP has an interface named `where`. Where the prefix is a guess, an algorithm of its own keeps it
        from contradicting others, and from passing for anycast.
        """
        if is_certain and sid.prefix not in _NO_ADDRESS.values():
            self.native.append(replace(sid, interface=where))
        else:
            self.native.append(replace(sid, algorithm=f"(index {sid.start_sid} in {where})"))

    def note(self, sid: PrefixSid, seat: Seat, *, is_ours: bool) -> bool:
        """Tells whether it is a connected SID. One that is not ours is only audited."""
        if sid.prefix == _NO_ADDRESS[seat.family]:
            self.reserve(sid, seat.interface)
            self.unaddressed += [seat.interface] * is_ours
            return False
        if not is_ours:
            self.native.append(sid)
            return False
        # The model has no last hop for a Flex-Algo, so that stays as the router has it.
        sid = replace(sid, last_hop_behavior=None) if sid.is_flex_algo else sid
        key = sid.prefix, sid.algorithm
        first = self.connected.setdefault(key, replace(sid, interface=seat.interface))
        if (first.start_sid, first.value_type) != (sid.start_sid, sid.value_type):
            # Our model has one SID for a prefix. Another instance's other value can only be audited.
            self.native.append(replace(sid, interface=seat.interface))
        if not sid.anycast:
            self.connected[key] = replace(first, anycast=None)
        self.taken.setdefault(key, []).append(seat)
        return True


def family_of(prefix: Prefix) -> str:
    return FAMILIES[prefix.version]


def host_addresses(addresses: Addresses) -> frozenset[str]:
    return frozenset(str(p).partition("/")[0] for own in addresses.values() for p in own if p.is_host)
