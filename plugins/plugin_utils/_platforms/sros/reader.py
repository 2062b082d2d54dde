"""The Base router of nokia-conf into our values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ..._model import scalars
from ..._model.config import AdjSid, Area, Block, Config, Igp, Interface, PrefixSid
from ..._model.errors import DocumentError
from ..._model.prefix import Prefix
from ..._model.scalars import SHORTEST_PATH
from ..._tree.document import EMPTY, Node
from ..native.igps import igps_as_stored
from ..native.layout import Content, Layout, Place, present, read_block, read_content
from ..native.paths import OURS, claim, note_leaf
from ..native.seats import FAMILIES, Occupants, Process, Seat, host_addresses
from ..native.sids import ABSOLUTE, joined_algorithms, with_sections
from ..native.single_policy import POLICY, as_policies
from ..reading import entries, isis_levels, optional, prefix_at, prefix_of, required
from ..strangers import refuse_strangers, strangers
from . import schema
from .schema import CONF, KNOWN_IN_IGP, RANGE, SrosSnapshot

_SID = {"index": scalars.uint32, "label": scalars.uint32, "clear-n-flag": schema.flag}
_RANGE = {"global": present, "start-label": scalars.uint32, "max-index": scalars.uint32}
_ADMIN_STATE = scalars.choice("enable", "disable")
_RESERVED_BOUNDS = ("start-label", "end-label")
_LEVELS = {"1": "level-1", "2": "level-2"}


def base_router(data: Node) -> Node | None:
    found = [node for node in data.all(CONF, "configure/router") if node.leaf(CONF, "router-name") == "Base"]
    if len(found) > 1:
        raise DocumentError(f"the router Base is given {len(found)} times; give one router's configuration")
    return found[0] if found else None


class Reader:
    def __init__(self, data: Node, shared: Node) -> None:
        router = self._router = base_router(data) or EMPTY
        self._root = data.first(CONF, "configure")
        self._layout: Layout = {}
        self._addresses = dict(
            pair for pairs in entries(router, CONF, "interface", _addresses) for pair in pairs
        )
        self._shared = {
            _name_of(node): node for node in shared.all(CONF, "segment-routing/sr-mpls/prefix-sids")
        }
        self._occupants = Occupants(self._addresses)
        self._processes: dict[tuple[str, str], Process] = {}
        self._joined: dict[tuple[str, str], frozenset[int]] = {}
        self._seats: list[Seat] = []
        self._mappings: dict[Process, list[PrefixSid]] = {}
        self._srlb_names: list[str] = []
        self._adj_sids: list[tuple[str, AdjSid]] = []
        self._strange: list[str] = []

    def snapshot(self, *, is_saved: bool) -> SrosSnapshot:
        router, layout, occupants = self._router, self._layout, self._occupants
        skeleton: dict[str, Any] = {
            section: tuple(
                self._igp(section, node) for node in sorted(router.all(CONF, section), key=_number)
            )
            for section in ("isis", "ospf")
        }
        self._note_shared_sids()
        if is_saved and occupants.unaddressed:
            raise DocumentError(
                f"{occupants.unaddressed[0]} has a SID, and the document lacks its address; "
                "add the router's interfaces"
            )
        reserved = dict(
            filter(None, entries(router, CONF, "mpls-labels/reserved-label-block", self._reserved))
        )
        srlb = next((name for name in (*self._srlb_names, schema.OUR_SRLB) if name in reserved), None)
        sections: dict[str, Any] = {name: igps_as_stored(name, igps) for name, igps in skeleton.items()}
        mappings = schema.shown_mappings(layout, self._processes.values())
        for process, found in self._mappings.items():
            for entry in (entry for entry in found if entry not in mappings):
                occupants.reserve(entry, f"the idle mapping server of {process}")
        self._strange += ["a second srlb"] * (len(set(self._srlb_names)) > 1)
        config = Config(
            srgb=read_block(
                router.first(CONF, "mpls-labels/sr-labels"), CONF, ("start", "end"), layout, schema.SRGB
            ),
            srlb=(reserved[srlb],) if srlb else (),
            mapping_policies=as_policies(mappings, Config(**sections).igps),
            **sections,
        )
        self._strange += ["ospf3 segment-routing"] * any(
            _has_leaves(node) for node in router.all(CONF, "ospf3/segment-routing")
        )
        self._strange += ["what apply-groups brings in"] * any(
            name == "apply-groups" for name in (*self._root.names, *dict(router.descendants()))
        )
        return SrosSnapshot(
            config=with_sections(config, schema.with_base_flags(tuple(occupants.connected.values()))),
            skeleton=Config(**skeleton),
            native_sids=tuple(dict.fromkeys(occupants.native)),
            isis_levels={
                str(_number(node)): isis_levels(_LEVELS.get(node.leaf(CONF, "level-capability") or ""), areas)
                for node in router.all(CONF, "isis")
                if (areas := node.texts(CONF, "area-address"))
            },
            own_addresses=host_addresses(self._addresses).union(
                map(str.strip, router.texts(CONF, "router-id"))
            ),
            unmodelled=replace(schema.TRAITS, adj_sids=tuple(self._adj_sids)),
            strange_nodes=tuple(self._strange),
            layout=layout,
            processes=self._processes,
            seats=tuple(self._seats),
            addresses=self._addresses,
            loopbacks=frozenset(
                {
                    schema.SYSTEM,
                    *(_name_of(n) for n in router.all(CONF, "interface") if n.all(CONF, "loopback")),
                }
            ),
            taken=occupants.taken,
            static_labels=optional(router, CONF, "mpls-labels/static-label-range", scalars.uint32),
            reserved=reserved,
            srlb_name=srlb,
            crowded=frozenset(name for name, node in self._shared.items() if "apply-groups" in node.names),
            flex_algos=self._joined,
        )

    def _reserved(self, node: Node) -> tuple[str, Block] | None:
        name = required(node, CONF, "label-block-name", scalars.name)
        found = read_block(
            node, CONF, _RESERVED_BOUNDS, self._layout, schema.reserved_place(name), ("label-block-name",)
        )
        return (name, found[0]) if found else None

    def _igp(self, section: str, node: Node) -> Igp:
        """With every area and interface, whether it has SR or not."""
        areas = {required(area, CONF, "area-id", scalars.area_id): area for area in node.all(CONF, "area")}
        process = Process(
            section, str(_number(node)), tuple(areas if section == "ospf" else FAMILIES.values())
        )
        self._processes[section, process.name] = process
        layout, place, sr = self._layout, schema.sr_place(process), node.first(CONF, "segment-routing")
        note_leaf(
            layout, schema.instance_place(process), node, CONF, "advertise-router-capability", scalars.name
        )
        enabled = note_leaf(layout, place, sr, CONF, "admin-state", _ADMIN_STATE)
        if enabled is None:
            refuse_strangers(sr, CONF, KNOWN_IN_IGP, f"{process}: segment-routing")
        self._strange += strangers(sr, CONF, KNOWN_IN_IGP, f"{process}: segment-routing")
        self._srlb_names += filter(None, [note_leaf(layout, place, sr, CONF, "srlb", scalars.name)])
        for inner in sr.all(CONF, RANGE):
            layout[(*place, RANGE)] = read_content(inner, CONF, _RANGE)
        own = layout.get((*place, RANGE), OURS).leaves
        for mapping in sr.all(CONF, "mapping-server/node-sid-map"):
            self._mapping(process, mapping)
        algorithms = node.all(CONF, "flexible-algorithms/flex-algo")
        is_on = node.leaf(CONF, "flexible-algorithms/admin-state") == "enable"
        taking_part = (own for own in algorithms if is_on and own.leaf(CONF, "participate") == "true")
        self._joined[process[:2]] = joined_algorithms(own.first(CONF, "flex-algo-id") for own in taking_part)
        for group in sr.all(CONF, "adjacency-set"):
            self._note_adj_sid(f"the adjacency set {group.leaf(CONF, 'id')} in {process}", group, "sid/label")
        advertises = (
            note_leaf(layout, place, sr, CONF, "mapping-server/admin-state", _ADMIN_STATE) == "enable"
        )
        return Igp(
            process.name,
            2 if section == "ospf" else None,
            enabled == "enable",
            advertise_policies=(POLICY,) * advertises,
            srgb=(Block(own["start-label"], own["start-label"] + own.get("max-index", 1)),)
            if own.get("start-label")
            else (),
            interfaces=self._interfaces(node, process, process.scopes) if section == "isis" else None,
            areas=tuple(
                Area(name, None, self._interfaces(area, process, (name,))) for name, area in areas.items()
            ),
        )

    def _mapping(self, process: Process, node: Node) -> None:
        index = required(node, CONF, "sid-index", scalars.uint32)
        parsers = {"ip-prefix": prefix_of, "range": scalars.uint32}
        content = self._layout[schema.mapping_place(process, index)] = read_content(
            node, CONF, parsers, keys=("sid-index",)
        )
        required(node, CONF, "ip-prefix", prefix_of)
        self._mappings.setdefault(process, []).append(schema.mapping_of(index, content))

    def _interfaces(self, parent: Node, process: Process, scopes: Sequence[str]) -> tuple[Interface, ...]:
        found = []
        for node in parent.all(CONF, "interface"):
            seats = [
                Seat(process, scope, _name_of(node), scope if process.section == "isis" else "ipv4")
                for scope in scopes
            ]
            self._seats += seats
            for seat in seats:
                self._node_sids(seat, node)
            found.append(Interface(_name_of(node), adj_sids=self._adj_sid(seats, node)))
        return tuple(found)

    def _node_sids(self, seat: Seat, node: Node) -> None:
        own = self._sids(node, schema.sid_name(seat, "node"), seat, schema.interface_place(seat))
        # An instance's own SID outranks the shared one.
        for sid in {**self._shared_sids(seat), **own}.values():
            self._occupants.note(sid, seat, is_ours=True)

    def _shared_sids(self, seat: Seat) -> dict[str, PrefixSid]:
        node, place = self._shared.get(seat.interface, EMPTY), schema.shared_place(seat.interface)
        is_anycast = note_leaf(self._layout, place, node, CONF, "node-sid", schema.flag) is False
        found = self._sids(node, f"{seat.family}-sid", seat, place)
        return {algorithm: replace(sid, anycast=is_anycast or None) for algorithm, sid in found.items()}

    def _note_shared_sids(self) -> None:
        """Those that no instance uses are audited."""
        for interface in self._shared:
            claim(self._layout, schema.shared_place(interface))
            for family in FAMILIES.values():
                for sid in self._shared_sids(
                    Seat(Process("isis", "", ()), family, interface, family)
                ).values():
                    used = self._occupants.connected.get((sid.prefix, sid.algorithm))
                    if not used or (used.start_sid, used.value_type) != (sid.start_sid, sid.value_type):
                        self._occupants.reserve(sid, f"the shared SID of {interface}", is_certain=False)

    def _sids(self, parent: Node, name: str, seat: Seat, place: Place) -> dict[str, PrefixSid]:
        """By algorithm."""
        flexible = {
            required(n, CONF, "flex-algo-id", scalars.flex_algo): n for n in parent.all(CONF, "flex-algo")
        }
        found = {}
        for algorithm, node in {SHORTEST_PATH: parent, **flexible}.items():
            holder = schema.holder_place(place, algorithm)
            if holder != place:
                claim(self._layout, holder)
            if sid := self._sid(node, name, seat, holder):
                found[algorithm] = replace(sid, algorithm=algorithm)
        return found

    def _sid(self, parent: Node, name: str, seat: Seat, place: Place) -> PrefixSid | None:
        content = read_content(parent.first(CONF, name), CONF, _SID)
        value = content.leaves.get("index", content.leaves.get("label"))
        if value is None:
            refuse_strangers(
                parent.first(CONF, name), CONF, {leaf: {} for leaf in _SID}, f"{seat.interface} {name}"
            )
            return None
        self._layout[(*place, name)] = content
        prefix = self._occupants.prefix_of(seat.interface, seat.family)
        value_type = None if "index" in content.leaves else ABSOLUTE
        return PrefixSid(
            prefix,
            start_sid=value,
            value_type=value_type,
            anycast=bool(content.leaves.get("clear-n-flag")) or None,
        )

    def _adj_sid(self, seats: list[Seat], node: Node) -> tuple[AdjSid, ...]:
        """That of IPv4. The one of IPv6 is audited."""
        place, name = schema.interface_place(seats[0]), schema.sid_name(seats[0], "adjacency")
        self._note_adj_sid(
            f"{seats[0].interface} ipv6 in {seats[0].process}", node, "ipv6-adjacency-sid/label"
        )
        is_protected = note_leaf(self._layout, place, node, CONF, "sid-protection", schema.flag) is not False
        label = optional(node, CONF, f"{name}/label", scalars.uint32)
        if label is None:
            return ()
        self._layout[(*place, name)] = Content({"label": label})
        return (AdjSid(label, ABSOLUTE, is_protected),)

    def _note_adj_sid(self, link: str, node: Node, path: str) -> None:
        if (label := optional(node, CONF, path, scalars.uint32)) is not None:
            self._adj_sids.append((link, AdjSid(label, ABSOLUTE)))


def _name_of(node: Node) -> str:
    return required(node, CONF, "interface-name", scalars.name)


def _number(instance: Node) -> int:
    key = "isis-instance" if instance.all(CONF, "isis-instance") else "ospf-instance"
    return required(instance, CONF, key, scalars.uint8)


def _has_leaves(node: Node) -> bool:
    return any(child.text.strip() for _namespace, _name, child in node.children())


def _addresses(interface: Node) -> list[tuple[tuple[str, str], tuple[Prefix, ...]]]:
    def prefixes(path: str, leaf: str) -> Iterator[Prefix]:
        for node in (node for node in interface.all(CONF, path) if node.all(CONF, leaf)):
            yield prefix_at(node, CONF, leaf, required(node, CONF, "prefix-length", scalars.uint8))

    found = {
        "ipv4": tuple(prefixes("ipv4/primary", "address")),
        "ipv6": tuple(sorted(prefixes("ipv6/address", "ipv6-address"), key=lambda p: (not p.is_host, p))),
    }
    return [((_name_of(interface), family), own) for family, own in found.items() if own]
