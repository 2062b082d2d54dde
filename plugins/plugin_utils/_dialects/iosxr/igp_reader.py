"""IS-IS and OSPF into our values: their switches, and the prefix SIDs on their interfaces."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ..._model import scalars
from ..._model.config import Area, Igp, Interface, PrefixSid
from ..._model.errors import DocumentError
from ..._model.prefix import Prefix, parse_prefix
from ..._model.scalars import SHORTEST_PATH, STRICT_SPF
from ..._model.tree import Node
from ..native.layout import Content, Layout, present, read_block, read_cases, read_content
from ..native.sids import ABSOLUTE, INDEX, flex_algorithm, value_type_of
from ..native.single_policy import POLICY
from ..reading import entries, isis_levels, required
from .schema import ADVERTISE, ISIS, OFF, ON, OSPF, PROCESS, PROTOCOLS, RECEIVE, Process, Protocol, Seat
from .switches import areas_with_sr, is_advertising, is_enabled, is_receiving

_PREFIX_SID_CHILDREN = (INDEX, ABSOLUTE, STRICT_SPF, "algorithms")
_MAP_SWITCHES = {switch: f"prefix-sid-map/{switch}" for switch in (ADVERTISE, RECEIVE)}
_NO_ADDRESS = {"ipv4": Prefix(4, 32, 0), "ipv6": Prefix(6, 128, 0)}


class IgpReader:
    def __init__(self, layout: Layout, addresses: Mapping[tuple[str, str], tuple[Prefix, ...]]) -> None:
        self._layout = layout
        self._addresses = addresses
        self.sections: dict[str, tuple[Igp, ...]] = {}
        self.processes: dict[tuple[str, str], Process] = {}
        self.isis_levels: dict[str, frozenset[str]] = {}
        self.seats: list[Seat] = []
        self.connected: dict[tuple[Prefix, str], PrefixSid] = {}
        self.taken: dict[tuple[Prefix, str], list[Seat]] = {}
        self.native_sids: list[PrefixSid] = []
        # Interfaces with a SID, and no address for it.
        self.unaddressed: list[str] = []

    def read(self, data: Node, protocol: Protocol) -> tuple[Igp, ...]:
        """Note the protocol's instances in `sections`, and return their skeleton."""

        def named(node: Node) -> tuple[str, Node]:
            return required(node, protocol.namespace, protocol.name_leaf, scalars.name), node

        found = entries(data, protocol.namespace, f"router/{protocol.section}/processes/process", named)
        read = self._isis if protocol.namespace == ISIS else self._ospf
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
        protocol, layout = PROTOCOLS[process.section], self._layout
        block = node.first(protocol.namespace, "segment-routing/global-block")
        areas = dict.fromkeys(map(scalars.area_id, areas_with_sr(layout, process)))
        return Igp(
            outline.name,
            outline.version,
            enabled=is_enabled(layout, process) or None,
            receive_bindings=None if is_receiving(layout, process) else False,
            advertise_policies=(POLICY,) if is_advertising(layout, process) else (),
            srgb=read_block(block, protocol.namespace, protocol.bounds, layout, process.block),
            areas=tuple(map(Area, areas)) or None,
        )

    def _isis(self, node: Node, name: str) -> tuple[Process, Igp]:
        families = {family: inner for family, inner, is_ours in _families(node) if is_ours}
        process = Process("isis", node.first(ISIS, "process-id").text, tuple(families))
        # A NET ends in the system id and the selector.
        if areas := [net.strip().rsplit(".", 4)[0] for net in node.texts(ISIS, "nets/net/net-id")]:
            self.isis_levels[name] = isis_levels(node.leaf(ISIS, "is-type"), areas)
        for family, inner in families.items():
            mpls = inner.first(ISIS, "segment-routing/mpls")
            self._switches(mpls, process, family, {ON: "enable", **_MAP_SWITCHES})
        for _family, inner, _is_ours in _families(node):
            self.native_sids += _mapped_sids(inner)
        interfaces = []
        for interface in node.all(ISIS, "interfaces/interface"):
            interfaces.append(required(interface, ISIS, "interface-name", scalars.name))
            for family, inner, is_ours in _families(interface):
                self._seat(inner, Seat(process, family, interfaces[-1], family), is_ours)
        return process, Igp(name, interfaces=tuple(map(Interface, interfaces)))

    def _ospf(self, node: Node, name: str) -> tuple[Process, Igp]:
        areas = {area.first(OSPF, "area-id").text.strip(): area for area in node.all(OSPF, "areas/area")}
        process = Process("ospf", node.first(OSPF, "process-name").text, tuple(areas))
        on_off = {ON: "mpls", OFF: "disable"}
        self._switches(node.first(OSPF, "segment-routing"), process, PROCESS, on_off | _MAP_SWITCHES)
        outlines = []
        for scope, area in areas.items():
            self._switches(area.first(OSPF, "segment-routing"), process, scope, on_off)
            interfaces = self._area(area, process, scope, is_ours=True)
            outlines.append(Area(required(area, OSPF, "area-id", scalars.area_id), interfaces=interfaces))
        for area in node.all(OSPF, "vrfs/vrf/areas/area"):
            self._area(area, process, PROCESS, is_ours=False)
        return process, Igp(name, 2, areas=tuple(outlines))

    def _area(self, area: Node, process: Process, scope: str, *, is_ours: bool) -> tuple[Interface, ...]:
        names = []
        for interface in area.all(OSPF, "interfaces/interface"):
            names.append(required(interface, OSPF, "interface-name", scalars.name))
            self._seat(interface, Seat(process, scope, names[-1], "ipv4"), is_ours)
        return tuple(map(Interface, names))

    def _switches(self, parent: Node, process: Process, scope: str, paths: Mapping[str, str]) -> None:
        namespace = PROTOCOLS[process.section].namespace
        for switch, path in paths.items():
            for node in parent.all(namespace, path):
                content = read_content(node, namespace, {"disable": present})
                # OSPF's receive is no presence container, so an empty one says nothing.
                if content.leaves or (namespace, switch) != (OSPF, RECEIVE):
                    self._layout[process.switch(scope, switch)] = content

    def _seat(self, parent: Node, seat: Seat, is_ours: bool) -> None:
        protocol = PROTOCOLS[seat.process.section]
        if is_ours:
            self.seats.append(seat)
        addresses = self._addresses.get((seat.interface, seat.family))
        for algorithm, content in _prefix_sids(parent.first(protocol.namespace, "prefix-sid"), protocol):
            sid = _sid(addresses[0] if addresses else _NO_ADDRESS[seat.family], algorithm, content, protocol)
            is_standard = algorithm in scalars.ALGORITHM_NUMBERS
            if not addresses:
                # Its index is spoken for all the same. An algorithm of its own keeps it from passing
                # for anycast.
                name = re.sub(r"[^\w.-]", "-", f"{algorithm.rpartition('}')[2]}-on-{seat.interface}")
                self.native_sids.append(replace(sid, algorithm=f"{{{protocol.namespace}}}{name}"))
                self.unaddressed += [seat.interface] if is_ours and is_standard else []
            elif is_ours and is_standard:
                self._connect(replace(sid, interface=seat.interface), seat, content)
            else:
                self.native_sids.append(sid)

    def _connect(self, sid: PrefixSid, seat: Seat, content: Content) -> None:
        """Our model has one SID for a prefix. Another instance's other value can only be audited."""
        key = sid.prefix, sid.algorithm
        first = self.connected.setdefault(key, sid)
        if (first.start_sid, first.value_type) != (sid.start_sid, sid.value_type):
            self.native_sids.append(sid)
        self.taken.setdefault(key, []).append(seat)
        self._layout.setdefault(seat.place(sid.algorithm), content)


def _families(parent: Node) -> Iterator[tuple[str, Node, bool]]:
    """Each IS-IS address family, and whether it is the plain unicast one."""
    for kind in ("address-family", "address-family-topology"):
        for node in parent.all(ISIS, f"address-families/{kind}"):
            is_ours = kind == "address-family" and node.leaf(ISIS, "saf-name") == "unicast"
            yield required(node, ISIS, "af-name", scalars.choice("ipv4", "ipv6")), node, is_ours


def _prefix_sids(node: Node, protocol: Protocol) -> Iterator[tuple[str, Content]]:
    namespace = protocol.namespace
    for space, name, _child in node.children():
        if space == namespace and name not in _PREFIX_SID_CHILDREN:
            # Passing over it could hide a SID from the audit.
            raise DocumentError(
                f"prefix-sid holds <{name}>: this revision of {protocol.module} is not supported"
            )
    holders = [(SHORTEST_PATH, node), (STRICT_SPF, node.first(namespace, STRICT_SPF))]
    holders += [
        (flex_algorithm(holder, namespace, "algorithm-number"), holder)
        for holder in node.all(namespace, "algorithms/algorithm")
    ]
    for algorithm, holder in holders:
        for content in _cases(holder, protocol):
            yield algorithm, content


def _mapped_sids(family: Node) -> Iterator[PrefixSid]:
    """IS-IS has a connected-prefix-sid-map of its own, beside the SIDs on its interfaces."""
    addresses = family.first(ISIS, "segment-routing/mpls/connected-prefix-sid-map/addresses")
    for kind, standard in (
        ("address", SHORTEST_PATH),
        ("strict-spf-address", STRICT_SPF),
        ("flex-algo-address", ""),
    ):
        for node in addresses.all(ISIS, kind):
            length = required(node, ISIS, "address-prefix", scalars.uint8)
            prefix = required(node, ISIS, "ip-address", functools.partial(_prefix, length))
            algorithm = standard or flex_algorithm(node, ISIS, "flex-algo")
            for content in _cases(node, PROTOCOLS["isis"]):
                yield _sid(prefix, algorithm, content, PROTOCOLS["isis"])


def _prefix(length: int, address: object) -> Prefix:
    return parse_prefix(f"{address}/{length}", mask_host_bits=True)


def _cases(holder: Node, protocol: Protocol) -> Iterator[Content]:
    flags = dict.fromkeys(protocol.last_hops.values(), present)
    parsers = {case: {leaf: scalars.uint32, **flags} for case, leaf in protocol.sid_leaves.items()}
    return read_cases(holder, protocol.namespace, parsers)


def _sid(prefix: Prefix, algorithm: str, content: Content, protocol: Protocol) -> PrefixSid:
    leaf = protocol.sid_leaves[content.case]
    if leaf not in content.leaves:
        raise DocumentError(f"a prefix SID lacks {leaf}: this revision of {protocol.module} is not supported")
    last_hop = next((name for name, flag in protocol.last_hops.items() if flag in content.leaves), None)
    return PrefixSid(prefix, algorithm, content.leaves[leaf], value_type_of(content.case), None, last_hop)
