"""The names of Junos's configuration, and the places of our nodes in it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..._model.config import PrefixSid
from ..._model.prefix import Prefix
from ..._model.unmodelled import Unmodelled
from ..._tree.names import names
from ..native.layout import Entry, Place, entry
from ..native.paths import Path, path_of, shown
from ..native.seats import Process, Seat, SeatedSnapshot

MODULES = {
    f"junos-conf-{name}": f"http://yang.juniper.net/junos/conf/{name}"
    for name in ("root", "interfaces", "policy-options", "routing-options", "protocols")
}
ROOT = MODULES["junos-conf-root"]
# Replies are matched by local name, so all their elements are moved into this namespace.
ANY = "junos"
TRAITS = Unmodelled(has_node_flag=True)
DEFAULT = "default"
LOOPBACK = "lo0.0"
SPR = "source-packet-routing"
# By family, in routing-options.
ROUTER_IDS = {"ipv4": "router-id", "ipv6": "ipv6-router-id"}
LEVELS = ("1", "2")
# In OSPF and in mappings.
HIGHEST_SHORT_INDEX = 199999
CASES = {name: name for name in ("label", "index/index-number", "dynamic")}
# By section: the leaf-list that names policies, and the leaf that turns SR off in a level or an area.
CHAIN = {"isis": "export", "ospf": "prefix-segment"}
OFF = {"isis": "disable", "ospf": f"no-{SPR}"}

OUR_POLICY = "sr-mpls-prefix-sids"
POLICY: Place = ("policy-options", entry("policy-statement", name=OUR_POLICY))
KNOWN_IN_SPR = names(
    "srgb/start-label,index-range",
    "node-segment/ipv4-index,ipv6-index,index-range,apply-groups,apply-groups-except,apply-macro",
    "explicit-null,mapping-server,prefix-segment,adjacency-segment,udp-tunneling,flex-algorithm,srv6",
    "use-flex-algorithm-metric-always,strict-asla-based-flex-algorithm,new-capability-subtlv,no-strict-spf",
    "no-binding-sid-leaking,ldp-stitching,entropy-label,sensor-based-stats,traffic-statistics",
    "install-prefix-sid-for-best-route,apply-groups,apply-groups-except,apply-macro",
)
Sids = dict[tuple[Prefix, str], PrefixSid]


@dataclass(frozen=True)
class JunosSnapshot(SeatedSnapshot):
    # An edit follows the router's own reply in its namespace, and in how it spells a route filter.
    namespace: str = ROOT
    has_choice_ident: bool = True
    inactive: frozenset[Path] = frozenset()
    inherited: frozenset[Path] = frozenset()
    # Our nodes that hold the user's too, and so are never removed.
    crowded: set[Place] = field(default_factory=set)
    # node-segment belongs to the first of a family's `addresses`. For these, all accounts of Junos say so.
    node_segment_prefixes: set[Prefix] = field(default_factory=set)
    has_ipv6_router_id: bool = False
    by_policy: Sids = field(default_factory=dict)
    # The instances that have policies of the user's.
    has_policies: set[Process] = field(default_factory=set)
    has_index_range: set[Process] = field(default_factory=set)
    # Those that each IS-IS interface runs in, and the instance itself under "".
    levels: dict[tuple[Process, str], tuple[str, ...]] = field(default_factory=dict)
    mapping_places: dict[tuple[str, Prefix], Place] = field(default_factory=dict)

    @property
    def surroundings(self) -> tuple[object, ...]:
        users = self.inactive, self.inherited, self.crowded, self.has_policies, self.levels
        return *super().surroundings, *users, self.node_segment_prefixes, self.has_choice_ident

    @property
    def is_yang(self) -> bool:
        return self.namespace == ROOT

    @property
    def native_settings(self) -> Mapping[str, object]:
        """Each IGP's copy of a SID, a group's that ours may have hidden, and our policy with its place."""
        from_groups = {
            shown(path): "inherited" for path in self.inherited if path[-2:-1] == (("node-segment", ""),)
        }
        return from_groups | {
            shown(path_of(place)): (content.case, content.leaves)
            for place, content in self.layout.items()
            if ("node-segment" in place and place[-1])
            or place[:2] == POLICY
            or str(place[-1]).endswith(OUR_POLICY)
        }


def address_order(prefix: Prefix) -> tuple[int, int]:
    return prefix.address, prefix.length


def named(tag: str, name: object) -> Entry:
    return entry(tag, name=name)


def srgb_place(lower: int) -> Place:
    return "protocols", "mpls", "label-range", named("srgb-label-range", lower)


def instance_place(process: Process) -> Place:
    section, name, _scopes = process
    return "protocols", section if name == DEFAULT else named(f"{section}-instance", name)


def spr_place(process: Process) -> Place:
    return *instance_place(process), SPR


def node_segment_place(process: Process) -> Place:
    """In OSPF it is a presence container, which stays when its index goes."""
    return *spr_place(process), "node-segment"


def attachment(process: Process) -> Place:
    """Where our policy is named."""
    parent = instance_place(process) if process.section == "isis" else spr_place(process)
    return *parent, f"={CHAIN[process.section]} {OUR_POLICY}"


def off_place(process: Process, scope: str) -> Place:
    inner = (named("level", scope), SPR) if process.section == "isis" else (named("area", scope),)
    return *instance_place(process), *inner


def interface_place(seat: Seat) -> Place:
    area = (named("area", seat.scope),) if seat.process.section == "ospf" else ()
    return *instance_place(seat.process), *area, named("interface", seat.interface)


def term_name(prefix: Prefix) -> str:
    return "sid-" + re.sub(r"[:/]", "-", str(prefix))
