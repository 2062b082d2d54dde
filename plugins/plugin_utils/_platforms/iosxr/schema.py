"""The names of IOS XR's SR and interface models, and the places of our nodes in them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..._model.config import Block, PrefixSid
from ..._model.unmodelled import Unmodelled
from ..._tree.names import names
from ..native.layout import Place
from ..native.seats import Process, Seat, SeatedSnapshot, family_of
from .protocols import ISIS_NEW, OSPF, STEM, Protocol

SR, INTERFACES, ADDRESSES = (
    f"{STEM}{name}-cfg" for name in ("segment-routing-ms", "um-interface", "um-if-ip-address")
)
MODULES = {
    namespace.rpartition("/")[2]: namespace
    for namespace in (SR, ISIS_NEW.namespace, OSPF.namespace, INTERFACES, ADDRESSES)
}
# IOS XR has a second model of each of these, which we do not read.
TWINS = {
    "Cisco-IOS-XR-um-segment-routing-cfg": "Cisco-IOS-XR-segment-routing-ms-cfg",
    "Cisco-IOS-XR-clns-isis-cfg": ISIS_NEW.module,
    "Cisco-IOS-XR-ipv4-ospf-cfg": OSPF.module,
}
KNOWN_IN_SR = names(
    "enable",
    "global-block,local-block/lower-bound,upper-bound",
    "secondary-global-blocks/secondary-global-block/index,lower-bound,upper-bound",
    "mappings/mapping/af,ip,mask,sid-start,sid-range,flag-attached",
    "adjacency-sid",
)

BOUNDS = ("lower-bound", "upper-bound")
DEFAULT_SRGB = Block(16000, 23999)
DEFAULT_SRLB = Block(15000, 15999)
SECONDARY_INDEXES = range(1, 8)
TRAITS = Unmodelled(has_node_flag=True, adj_sids_are_local=True)
# The scope of the switches that an OSPF process has itself.
PROCESS = ""

_LOOPBACK = re.compile(r"lo(?:opback)? ?([0-9]+)", re.IGNORECASE)


@dataclass(frozen=True)
class XrSnapshot(SeatedSnapshot):
    isis: Protocol = ISIS_NEW
    # For an OSPF area, whether its interfaces inherit per-prefix fast reroute, and TI-LFA.
    inherited: Mapping[tuple[Process, str], tuple[bool, bool]] = field(default_factory=dict)

    @property
    def surroundings(self) -> tuple[object, ...]:
        return *super().surroundings, self.isis, self.inherited

    def protocol(self, section: str) -> Protocol:
        return self.isis if section == "isis" else OSPF

    @property
    def native_settings(self) -> Mapping[str, object]:
        """Each IGP has its own copy of a SID, and the model shows only the first."""
        return {
            " ".join(map(str, place)): (content.case, content.leaves)
            for place, content in self.layout.items()
            if place[2:3] == ("sids",)
        }


def module_of(namespace: str) -> str:
    return namespace.rpartition("/")[2]


def loopback_name(name: str) -> str | None:
    """The name as the router spells it; None for any other kind of interface."""
    found = _LOOPBACK.fullmatch(name)
    return f"Loopback{found[1]}" if found else None


def block_place(process: Process) -> Place:
    return process.section, process.name, "global-block"


def switch_place(process: Process, scope: str, switch: str) -> Place:
    return process.section, process.name, "switches", scope, switch


def sid_place(seat: Seat, algorithm: str) -> Place:
    return *seat.place("sids"), algorithm


def mapping_place(entry: PrefixSid) -> Place:
    address = entry.spelling or str(entry.prefix).partition("/")[0]
    return "mappings", f"{family_of(entry.prefix)} {entry.prefix.length} {address}"
