"""IGP instances and their interfaces, for platforms that configure a prefix SID on a loopback in each IGP."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..._model.prefix import Prefix
from ..snapshot import Snapshot

FAMILIES = {4: "ipv4", 6: "ipv6"}
SECTIONS = {"isis": "IS-IS", "ospf": "OSPF"}

# By interface and address family, the primary address first.
Addresses = Mapping[tuple[str, str], tuple[Prefix, ...]]
# A SID's prefix and algorithm.
SidKey = tuple[Prefix, str]


class IgpInstance(NamedTuple):
    section: str
    name: str
    # Its unicast address families in IS-IS, and its areas in OSPF.
    scopes: tuple[str, ...]

    def __str__(self) -> str:
        return f"{SECTIONS[self.section]} {self.name}"

    @property
    def key(self) -> tuple[str, str]:
        return self.section, self.name

    @property
    def is_isis(self) -> bool:
        return self.section == "isis"

    @property
    def areas(self) -> tuple[str, ...]:
        return () if self.is_isis else self.scopes

    def interface(self, scope: str, name: str) -> IgpInterface:
        return IgpInterface(self, scope, name, scope if self.is_isis else "ipv4")


class IgpInterface(NamedTuple):
    """An interface in an IGP instance, for one address family."""

    instance: IgpInstance
    # The address family in IS-IS, and the area in OSPF.
    scope: str
    name: str
    family: str


@dataclass(frozen=True, kw_only=True)
class IgpSnapshot(Snapshot):
    # By section and name.
    instances: Mapping[tuple[str, str], IgpInstance] = field(default_factory=dict)
    interfaces: tuple[IgpInterface, ...] = ()
    addresses: Addresses = field(default_factory=dict)
    loopbacks: frozenset[str] = frozenset()
    # The IGP interfaces that have each connected SID.
    sid_interfaces: Mapping[SidKey, list[IgpInterface]] = field(default_factory=dict)

    @property
    def users_settings(self) -> tuple[object, ...]:
        return *super().users_settings, self.instances, set(self.interfaces), self.addresses


def family_of(prefix: Prefix) -> str:
    return FAMILIES[prefix.version]


def address_of(prefix: Prefix) -> str:
    return str(prefix).partition("/")[0]


def host_addresses(addresses: Addresses) -> frozenset[str]:
    return frozenset(address_of(prefix) for own in addresses.values() for prefix in own if prefix.is_host)


def hosts_first(prefixes: list[Prefix]) -> tuple[Prefix, ...]:
    """For IPv6, which has no primary address, and where the order of a reply means nothing."""
    return tuple(sorted(prefixes, key=lambda prefix: (not prefix.is_host, prefix)))
