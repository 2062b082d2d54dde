"""The names of nokia-conf, and the places of our nodes below the Base router."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..._model import scalars
from ..._model.config import Block
from ..._model.names import names
from ..._model.unmodelled import Unmodelled
from ..native.layout import Place, entry
from ..native.paths import path_of, shown
from ..native.seats import Process, Seat, SeatedSnapshot

CONF, STATE = (f"urn:nokia.com:sros:ns:yang:sr:{name}" for name in ("conf", "state"))
MODULES = {"nokia-conf": CONF}
TRAITS = Unmodelled(has_node_flag=True, adj_sids_are_local=True)
SYSTEM = "system"
# The reserved block that we make, where the IGPs name none.
OUR_SRLB = "sr-mpls-srlb"
DEFAULT_STATIC_LABELS = 18400
FIRST_STATIC_LABEL = 32

SRGB: Place = ("mpls-labels", "sr-labels")
RANGE = "prefix-sid-range"
CASES = {"index": "index", "label": "label", "global": "global", "start-label": "own", "max-index": "own"}
KNOWN_IN_IGP = names(
    "admin-state,srlb,adj-sid-hold,class-forwarding,entropy-label,export-tunnel-table,tunnel-mtu",
    "tunnel-table-pref,adjacency-sid,adjacency-set,micro-loop-avoidance,multi-topology,maximum-sid-depth",
    "egress-statistics,ingress-statistics,backup-node-sid,apply-groups,apply-groups-exclude",
    f"{RANGE}/global,start-label,max-index",
    "mapping-server/admin-state,node-sid-map,apply-groups,apply-groups-exclude",
)


@dataclass(frozen=True)
class SrosSnapshot(SeatedSnapshot):
    static_labels: int | None = None
    # Every reserved block, by its name, and the name of the SRLB among them.
    reserved: Mapping[str, Block] = field(default_factory=dict)
    srlb_name: str | None = None
    # False on a release without SIDs that all IGPs share.
    can_share: bool = True
    # The shared entries that hold more than our nodes.
    crowded: frozenset[str] = frozenset()

    @property
    def native_settings(self) -> Mapping[str, object]:
        """Each IGP may have its own copy of a SID or a mapping, and the model shows only one."""
        return {
            shown(path_of(place)): {
                name: value
                for name, value in content.leaves.items()
                if value is not False and (name, value) != ("range", 1)
            }
            for place, content in self.layout.items()
            if str(place[-1]).endswith("-sid") or "mapping-server" in place[:-1]
        }


def flag(value: object) -> str | bool:
    """In a layout, True would be a leaf of type empty."""
    return scalars.boolean(value) and "true"


def instance_place(process: Process) -> Place:
    return (entry(process.section, **{f"{process.section}_instance": process.name}),)


def sr_place(process: Process) -> Place:
    return *instance_place(process), "segment-routing"


def interface_place(seat: Seat) -> Place:
    area = (entry("area", area_id=seat.scope),) if seat.process.section == "ospf" else ()
    return *instance_place(seat.process), *area, entry("interface", interface_name=seat.interface)


def sid_name(seat: Seat, kind: str) -> str:
    """`kind` is node or adjacency."""
    return f"{kind}-sid" if seat.process.section == "ospf" else f"{seat.family}-{kind}-sid"


def shared_place(interface: str) -> Place:
    return "segment-routing", "sr-mpls", entry("prefix-sids", interface_name=interface)


def mapping_place(process: Process, index: int | None) -> Place:
    return *sr_place(process), "mapping-server", entry("node-sid-map", sid_index=index)


def reserved_place(name: str) -> Place:
    return "mpls-labels", entry("reserved-label-block", label_block_name=name)
