"""The names of IOS XR's SR, IGP and interface models, and the places of our nodes in them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..._model.config import Block, PrefixSid
from ..._model.prefix import Prefix
from ..native.dialect import NativeSnapshot
from ..native.layout import Place
from ..native.sids import ABSOLUTE, INDEX

MODULES = {
    module: f"http://cisco.com/ns/yang/{module}"
    for module in (
        "Cisco-IOS-XR-segment-routing-ms-cfg",
        "Cisco-IOS-XR-um-router-isis-cfg",
        "Cisco-IOS-XR-um-router-ospf-cfg",
        "Cisco-IOS-XR-um-interface-cfg",
        "Cisco-IOS-XR-um-if-ip-address-cfg",
    )
}
SR, ISIS, OSPF, INTERFACES, ADDRESSES = MODULES.values()

BOUNDS = ("lower-bound", "upper-bound")
DEFAULT_SRGB = Block(16000, 23999)
SECONDARY_INDEXES = range(1, 8)
FAMILIES = {4: "ipv4", 6: "ipv6"}

# The switches of an IGP. IS-IS has them in each address family, OSPF in the process and in its areas.
ON, OFF, ADVERTISE, RECEIVE = "on", "off", "advertise-local", "receive"
PROCESS = ""


class Protocol(NamedTuple):
    section: str
    title: str
    namespace: str
    name_leaf: str
    longest_name: int
    bounds: tuple[str, str]
    # The leaf that holds a SID, in each case.
    sid_leaves: Mapping[str, str]
    # The flag of each last_hop_behavior but php.
    last_hops: Mapping[str, str]

    @property
    def module(self) -> str:
        return module_of(self.namespace)


PROTOCOLS = {
    "isis": Protocol(
        "isis",
        "IS-IS",
        ISIS,
        "process-id",
        36,
        ("lower-bound-of-srgb", "upper-bound-of-srgb"),
        {INDEX: "index-id", ABSOLUTE: "absolute-id"},
        {"explicit-null": "explicit-null", "no-php": "php-disable"},
    ),
    "ospf": Protocol(
        "ospf",
        "OSPF",
        OSPF,
        "process-name",
        32,
        ("minimum-mpls-label", "maximum-mpls-label"),
        {INDEX: "sid-index", ABSOLUTE: "sid-label"},
        {"explicit-null": "explicit-null"},
    ),
}


class Process(NamedTuple):
    """An IGP instance, under the keys that the router wrote."""

    section: str
    name: str
    # Its unicast address families in IS-IS, and its areas in OSPF.
    scopes: tuple[str, ...]

    def __str__(self) -> str:
        return f"{PROTOCOLS[self.section].title} {self.name}"

    @property
    def block(self) -> Place:
        return self.section, self.name, "global-block"

    def switch(self, scope: str, name: str) -> Place:
        return self.section, self.name, "switches", scope, name


class Seat(NamedTuple):
    """An interface in an IGP, where the SIDs of one address family can sit."""

    process: Process
    scope: str
    interface: str
    family: str

    def place(self, algorithm: str) -> Place:
        return self.process.section, self.process.name, "sids", self.scope, self.interface, algorithm


@dataclass(frozen=True)
class XrSnapshot(NativeSnapshot):
    # By section and name.
    processes: Mapping[tuple[str, str], Process] = field(default_factory=dict)
    seats: tuple[Seat, ...] = ()
    # By interface and family. A SID goes to the first of them.
    addresses: Mapping[tuple[str, str], tuple[Prefix, ...]] = field(default_factory=dict)
    # Every seat that has a SID for a prefix and algorithm.
    taken: Mapping[tuple[Prefix, str], list[Seat]] = field(default_factory=dict)


def module_of(namespace: str) -> str:
    return namespace.rpartition("/")[2]


def family_of(prefix: Prefix) -> str:
    return FAMILIES[prefix.version]


def mapping_place(entry: PrefixSid) -> Place:
    address = entry.spelling or str(entry.prefix).partition("/")[0]
    return "mappings", f"{family_of(entry.prefix)} {entry.prefix.length} {address}"
