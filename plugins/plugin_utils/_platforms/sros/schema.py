"""The names of nokia-conf, and the places of our nodes below the Base router."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..._model import scalars
from ..._model.config import Block, PrefixSid
from ..._model.unmodelled import Unmodelled
from ..._tree.names import names
from ..native.layout import Content, Layout, Place, entry
from ..native.paths import get_leaf, path_of, shown
from ..native.seats import Process, Seat, SeatedSnapshot
from ..native.sids import mapping_as_stored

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
    def surroundings(self) -> tuple[object, ...]:
        blocks = {name: block for name, block in self.reserved.items() if name != OUR_SRLB}
        return *super().surroundings, self.static_labels, blocks, self.can_share, self.crowded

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


def holder_place(parent: Place, algorithm: str) -> Place:
    """What holds an algorithm's SIDs, in an interface or in its shared entry."""
    number = scalars.algorithm_number(algorithm)
    return (*parent, entry("flex-algo", flex_algo_id=number)) if number else parent


def with_base_flags(sids: Sequence[PrefixSid]) -> Iterator[PrefixSid]:
    """A Flex-Algo's SID has no node flag of its own, so it is shown with that of the prefix's plain SID."""
    flags = {sid.prefix: sid.anycast for sid in sids if not sid.is_flex_algo}
    return (replace(sid, anycast=flags.get(sid.prefix)) for sid in sids)


def mapping_place(process: Process, index: int | None) -> Place:
    return *sr_place(process), "mapping-server", entry("node-sid-map", sid_index=index)


def mapping_of(index: int, content: Content) -> PrefixSid:
    return mapping_as_stored(
        PrefixSid(content.leaves["ip-prefix"], start_sid=index, range=content.leaves.get("range"))
    )


def shown_mappings(layout: Layout, processes: Collection[Process]) -> tuple[PrefixSid, ...]:
    """Each instance has a table. Those that advertise count, or all while none does."""
    advertising = [
        p for p in processes if get_leaf(layout, sr_place(p), "mapping-server/admin-state") == "enable"
    ]
    tables = {mapping_place(process, None)[:-1] for process in advertising or processes}
    found = (
        mapping_of(int(path_of(place)[-1][1]), content)
        for place, content in layout.items()
        if place[:-1] in tables and "ip-prefix" in content.leaves
    )
    return tuple(dict.fromkeys(found))


def reserved_place(name: str) -> Place:
    return "mpls-labels", entry("reserved-label-block", label_block_name=name)
