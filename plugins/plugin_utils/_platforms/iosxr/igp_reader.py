"""IOS XR's IS-IS and OSPF into the intent's terms: their switches, and what is on their interfaces."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..._model.config import AdjSid, Area, Igp, Interface
from ..._model.errors import DocumentError
from ..._model.scalars import algorithm_number
from ..._tree.tree import Tree
from ..common.blocks import read_block
from ..common.igp_interfaces import SECTIONS, Addresses, IgpInstance, IgpInterface
from ..common.igps import area_of_net, isis_levels
from ..common.sid_collector import SidCollector
from ..common.sids import ABSOLUTE, INDEX
from ..snapshot import SidStatus
from ..unknown_nodes import refuse_unknown, unknown_below
from .links import Link, adj_sids
from .nodes import UNICAST
from .sids import mapped_sids, prefix_sids
from .switches import Switches, create_switch

# An unknown node in these could be a block or a SID.
_HOLD_LABELS = ("global-block/", "mpls/connected-prefix-sid-map/")


class _LinkNode(NamedTuple):
    interface: IgpInterface
    node: Tree
    # False in a VRF, a topology or a multicast family, whose SIDs are only audited.
    is_ours: bool


class IgpReader:
    def __init__(self, tree: Tree, addresses: Addresses) -> None:
        self._tree = tree
        self.sids = SidCollector(addresses)
        self.instances: dict[tuple[str, str], IgpInstance] = {}
        self.interfaces: list[IgpInterface] = []
        self.isis_levels: dict[str, frozenset[str]] = {}
        self.native_adj_sids: list[tuple[str, AdjSid]] = []
        self.unknown_nodes: list[str] = []

    def read(self, section: str) -> tuple[Igp, ...]:
        """Every instance, with or without SR."""
        igps = []
        # In the order of their names, so that which instance speaks for a SID does not depend on the reply.
        for process in sorted(self._tree.entries(section), key=lambda node: node.key):
            try:
                igp = self._isis(process) if section == "isis" else self._ospf(process)
                igps.append(replace(igp, srgb=read_block(process.child("sr").child("srgb"))))
            except DocumentError as error:
                raise DocumentError(f"{SECTIONS[section]} {process['name']}: {error}") from None
        return tuple(igps)

    def _isis(self, process: Tree) -> Igp:
        families = _families(process)
        unicast = dict.fromkeys(family["family"] for family in families if _is_unicast(family))
        instance = self.instances["isis", process["name"]] = IgpInstance(
            "isis", process["name"], tuple(unicast)
        )
        if nets := process.child("nets")["ids"]:
            self.isis_levels[instance.name] = isis_levels(process["level"], map(area_of_net, nets))
        for parent in (process, *families):
            for switch in parent.child("sr").entries("on"):
                create_switch(switch)
            self._check_sr(parent.child("sr"), instance)
            for sid in mapped_sids(parent.child("sr").child("sid_map")):
                self.sids.add_native(sid, instance)
        interfaces = []
        for link in process.entries("interfaces"):
            nodes = [
                _LinkNode(instance.interface(family["family"], link["name"]), family, _is_unicast(family))
                for family in sorted(_families(link), key=lambda family: family["family"])
            ]
            interfaces.append(self._interface(link["name"], nodes))
        return replace(Switches(self._tree, instance).read(), interfaces=tuple(interfaces))

    def _ospf(self, process: Tree) -> Igp:
        areas = process.entries("areas")
        instance = IgpInstance("ospf", process["name"], tuple(area["id"] for area in areas))
        self.instances[instance.key] = instance
        switches = Switches(self._tree, instance)
        found = tuple(
            Area(
                area["id"],
                None if area["id"] in switches.areas_with_sr else False,
                self._area(area, instance, is_ours=True),
            )
            for area in areas
        )
        for parent in (process, *areas):
            self._check_sr(parent.child("sr"), instance)
            self.unknown_nodes += unknown_below(parent.child("reroute"), f"{instance}: fast-reroute")
        for vrf in process.entries("vrfs"):
            for area in vrf.entries("areas"):
                self._area(area, instance, is_ours=False)
        return replace(switches.read(), areas=found or None)

    def _area(self, area: Tree, instance: IgpInstance, *, is_ours: bool) -> tuple[Interface, ...]:
        return tuple(
            self._interface(
                link["name"], [_LinkNode(instance.interface(area["id"], link["name"]), link, is_ours)]
            )
            for link in area.entries("interfaces")
        )

    def _interface(self, name: str, nodes: list[_LinkNode]) -> Interface:
        found: dict[int, AdjSid] = {}
        for interface, node, is_ours in nodes:
            self._check_link(interface, node)
            if is_ours:
                place = f"{interface.instance}: {name} fast-reroute"
                self.unknown_nodes += unknown_below(node.child("reroute"), place)
            for sid in prefix_sids(node, self.sids.prefix_of(name, interface.family)):
                is_known = algorithm_number(sid.algorithm) is not None
                self.sids.add(
                    sid, interface, is_ours=is_ours and is_known, status=self._status(interface, is_ours)
                )
            for adj_sid in adj_sids(node):
                # The other address family may have a copy.
                if not is_ours or found.setdefault(adj_sid.value, adj_sid).value_type != adj_sid.value_type:
                    self.native_adj_sids.append(
                        (f"{name} {interface.family} in {interface.instance}", adj_sid)
                    )
        ours = [own.interface for own in nodes if own.is_ours]
        self.interfaces += ours
        if not ours:
            return Interface(name)
        return Interface(
            name, ti_lfa=Link(self._tree, ours).has_ti_lfa or None, adj_sids=tuple(found.values())
        )

    def _status(self, interface: IgpInterface, is_ours: bool) -> SidStatus:
        """An OSPF area may have SR off while its instance has it on."""
        instance = interface.instance
        if instance.is_isis or not is_ours or interface.scope in Switches(self._tree, instance).areas_with_sr:
            return SidStatus.IN_EFFECT
        return SidStatus.IDLE

    def _check_sr(self, sr: Tree, instance: IgpInstance) -> None:
        if not Switches(self._tree, instance).is_enabled:
            refuse_unknown(sr, "segment-routing")
        refuse_unknown(
            sr, "segment-routing", (path for path in sr.unknown_paths if path.startswith(_HOLD_LABELS))
        )
        self.unknown_nodes += unknown_below(sr, f"{instance}: segment-routing")

    def _check_link(self, interface: IgpInterface, link: Tree) -> None:
        for node in (link.child("prefix_sid"), link.child("adjacency_sid")):
            place = f"{interface.name} {node.field.path}"
            # An unknown node inside a SID that we read cannot hide another SID.
            outside = (
                path for path in node.unknown_paths if {INDEX, ABSOLUTE}.isdisjoint(path.split("/")[:-1])
            )
            refuse_unknown(node, place, outside)
            self.unknown_nodes += unknown_below(node, f"{interface.instance}: {place}")


def _families(parent: Tree) -> list[Tree]:
    return [*parent.entries("families"), *parent.entries("topologies")]


def _is_unicast(family: Tree) -> bool:
    return family.key[1:] == (UNICAST,)
