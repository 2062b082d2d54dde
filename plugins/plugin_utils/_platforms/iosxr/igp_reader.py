"""IS-IS and OSPF into our values: their switches, and what is on their interfaces."""

from __future__ import annotations

from collections.abc import Iterator

from ..._model import scalars
from ..._model.config import AdjSid, Area, Igp, Interface
from ..._model.errors import DocumentError
from ..._tree.document import Node
from ..._tree.names import Names
from ..native.layout import Layout, present, read_block, read_content
from ..native.seats import Addresses, Occupants, Process, Seat
from ..native.sids import ABSOLUTE, INDEX
from ..native.single_policy import POLICY
from ..reading import entries, isis_levels, required
from ..strangers import refuse_strangers, strangers
from . import links
from .protocols import OFF, ON, OSPF, RECEIVE, Protocol
from .schema import PROCESS, block_place, sid_place, switch_place
from .sids import mapped_sids, prefix_sids
from .switches import areas_with_sr, is_advertising, is_enabled, is_receiving

_BY_PREFIX = "connected-prefix-sid-map"


class IgpReader:
    def __init__(self, layout: Layout, addresses: Addresses) -> None:
        self._layout = layout
        self.occupants = Occupants(addresses)
        self.sections: dict[str, tuple[Igp, ...]] = {}
        self.processes: dict[tuple[str, str], Process] = {}
        self.isis_levels: dict[str, frozenset[str]] = {}
        self.inherited: dict[tuple[Process, str], links.Protection] = {}
        self.seats: list[Seat] = []
        self.native_adj_sids: list[tuple[str, AdjSid]] = []
        self.strange_nodes: list[str] = []

    def read(self, data: Node, protocol: Protocol) -> tuple[Igp, ...]:
        """Note the protocol's instances in `sections`, and return their skeleton."""

        def named(node: Node) -> tuple[str, Node]:
            return required(node, protocol.namespace, protocol.name_leaf, scalars.name), node

        self._protocol, self._namespace = protocol, protocol.namespace
        found = entries(data, protocol.namespace, f"router/{protocol.section}/processes/process", named)
        read = self._isis if protocol.section == "isis" else self._ospf
        igps, skeleton = [], []
        # In the order of their names, so that which instance speaks for a SID does not depend on the reply.
        for name, node in sorted(found, key=lambda pair: pair[0]):
            try:
                process, outline = read(node, name)
                igps.append(self._igp(node, process, outline))
            except DocumentError as error:
                raise DocumentError(f"{protocol.title} {name}: {error}") from None
            self.processes[protocol.section, name] = process
            skeleton.append(outline)
        self.sections[protocol.section] = tuple(igps)
        return tuple(skeleton)

    def _igp(self, node: Node, process: Process, outline: Igp) -> Igp:
        layout = self._layout
        block = node.first(self._namespace, "segment-routing/global-block")
        with_sr = set(map(scalars.area_id, areas_with_sr(layout, process)))
        areas = {
            area.area_id: Area(area.area_id, None if area.area_id in with_sr else False, area.interfaces)
            for area in outline.areas or ()
        }
        return Igp(
            outline.name,
            outline.version,
            enabled=is_enabled(layout, process) or None,
            receive_bindings=None if is_receiving(layout, process) else False,
            advertise_policies=(POLICY,) if is_advertising(layout, process) else (),
            srgb=read_block(block, self._namespace, self._protocol.bounds, layout, block_place(process)),
            interfaces=outline.interfaces,
            areas=tuple(areas.values()) or None,
        )

    def _isis(self, node: Node, name: str) -> tuple[Process, Igp]:
        isis = self._namespace
        every_family = list(self._families(node))
        families = {family: inner for family, inner, is_ours in every_family if is_ours}
        process = Process("isis", node.first(isis, "process-id").text, tuple(families))
        # A NET ends in the system id and the selector.
        if areas := [net.strip().rsplit(".", 4)[0] for net in node.texts(isis, "nets/net/net-id")]:
            self.isis_levels[name] = isis_levels(node.leaf(isis, "is-type"), areas)
        for family, inner in families.items():
            self._switches(inner, process, family)
        for parent in (node, *(inner for _family, inner, _is_ours in every_family)):
            self._check_switches(parent, process)
            self.occupants.native += mapped_sids(parent, self._protocol)
        interfaces = []
        for interface in node.all(isis, "interfaces/interface"):
            link = required(interface, isis, "interface-name", scalars.name)
            seats = [
                (Seat(process, family, link, family), inner, is_ours)
                for family, inner, is_ours in sorted(self._families(interface), key=lambda found: found[0])
            ]
            interfaces.append(self._interface(link, seats))
        return process, Igp(name, interfaces=tuple(interfaces))

    def _ospf(self, node: Node, name: str) -> tuple[Process, Igp]:
        ospf = self._namespace
        areas = {area.first(ospf, "area-id").text.strip(): area for area in node.all(ospf, "areas/area")}
        process = Process("ospf", node.first(ospf, "process-name").text, tuple(areas))
        self._switches(node, process, PROCESS)
        from_process = self._protection(node, links.UNPROTECTED)
        outlines = []
        for scope, area in areas.items():
            self._switches(area, process, scope)
            self.inherited[process, scope] = self._protection(area, from_process)
            interfaces = self._area(area, process, scope, is_ours=True)
            outlines.append(Area(required(area, ospf, "area-id", scalars.area_id), interfaces=interfaces))
        for parent in (node, *areas.values()):
            self._check_switches(parent, process)
        for area in node.all(ospf, "vrfs/vrf/areas/area"):
            self._area(area, process, PROCESS, is_ours=False)
        return process, Igp(name, 2, areas=tuple(outlines))

    def _protection(self, parent: Node, inherited: links.Protection) -> links.Protection:
        return links.protection(list(links.reroute_settings(parent, OSPF)), OSPF.fast_reroute, inherited)

    def _area(self, area: Node, process: Process, scope: str, *, is_ours: bool) -> tuple[Interface, ...]:
        interfaces = []
        for interface in area.all(self._namespace, "interfaces/interface"):
            link = required(interface, self._namespace, "interface-name", scalars.name)
            interfaces.append(
                self._interface(link, [(Seat(process, scope, link, "ipv4"), interface, is_ours)])
            )
        return tuple(interfaces)

    def _families(self, parent: Node) -> Iterator[tuple[str, Node, bool]]:
        """Each IS-IS address family, and whether it is the plain unicast one."""
        for kind in ("address-family", "address-family-topology"):
            for node in parent.all(self._namespace, f"address-families/{kind}"):
                is_ours = kind == "address-family" and node.leaf(self._namespace, "saf-name") == "unicast"
                yield (
                    required(node, self._namespace, "af-name", scalars.choice("ipv4", "ipv6")),
                    node,
                    is_ours,
                )

    def _switches(self, parent: Node, process: Process, scope: str) -> None:
        is_area = process.section == "ospf" and scope != PROCESS
        for switch, path in self._protocol.switches.items():
            for node in parent.all(self._namespace, f"segment-routing/{path}"):
                content = read_content(node, self._namespace, {"disable": present})
                # OSPF's receive is no presence container, so an empty one says nothing.
                is_void = (process.section, switch) == ("ospf", RECEIVE) and not content.leaves
                if not is_void and (not is_area or switch in (ON, OFF)):
                    self._layout[switch_place(process, scope, switch)] = content

    def _check_switches(self, parent: Node, process: Process) -> None:
        node, known = (
            parent.first(self._namespace, "segment-routing"),
            self._protocol.known["segment-routing"],
        )
        if not is_enabled(self._layout, process):
            refuse_strangers(node, self._namespace, known, "segment-routing")
        for path, inner in (
            ("global-block", known["global-block"]),
            (f"mpls/{_BY_PREFIX}", known["mpls"].get(_BY_PREFIX)),
        ):
            refuse_strangers(node.first(self._namespace, path), self._namespace, inner or {}, path)
        self.strange_nodes += strangers(node, self._namespace, known, f"{process}: segment-routing")

    def _interface(self, name: str, seats: list[tuple[Seat, Node, bool]]) -> Interface:
        protocol, adj_sids = self._protocol, dict[int, AdjSid]()
        for seat, node, is_ours in seats:
            self._check_seat(seat, node)
            prefix = self.occupants.prefix_of(name, seat.family)
            for sid, content in prefix_sids(node.first(self._namespace, "prefix-sid"), prefix, protocol):
                is_known = scalars.algorithm_number(sid.algorithm) is not None
                if self.occupants.note(sid, seat, is_ours=is_ours and is_known):
                    self._layout.setdefault(sid_place(seat, sid.algorithm), content)
            for adj_sid, content in links.adj_sids(node, protocol):
                # The other address family may have a copy.
                if is_ours and adj_sids.setdefault(adj_sid.value, adj_sid).value_type == adj_sid.value_type:
                    self._layout[links.adj_place(seat, adj_sid, protocol)] = content
                else:
                    self.native_adj_sids.append((f"{name} {seat.family} in {seat.process}", adj_sid))
            for path, content in links.reroute_settings(node, protocol).items() if is_ours else ():
                self._layout[links.reroute_place(seat, path)] = content
        ours = [seat for seat, _node, is_ours in seats if is_ours]
        self.seats += ours
        if not ours:
            return Interface(name)
        inherited = self.inherited.get((ours[0].process, ours[0].scope), links.UNPROTECTED)
        has_ti_lfa = links.Link(self._layout, ours, protocol, inherited).has_ti_lfa
        return Interface(name, ti_lfa=has_ti_lfa or None, adj_sids=tuple(adj_sids.values()))

    def _check_seat(self, seat: Seat, parent: Node) -> None:
        for name in ("prefix-sid", "adjacency-sid"):
            for node in parent.all(self._namespace, name):
                known, place = self._protocol.known[name], f"{seat.interface} {name}"
                if found := strangers(node, self._namespace, known, f"{seat.process}: {place}"):
                    refuse_strangers(node, self._namespace, _down_to_sids(known), place)
                    self.strange_nodes += found


def _down_to_sids(known: Names) -> Names:
    """A strange node inside a SID that we read cannot hide another."""
    return {name: {} if name in (INDEX, ABSOLUTE) else _down_to_sids(inner) for name, inner in known.items()}
