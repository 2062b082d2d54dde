"""Junos's configuration into our values."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..._model import scalars
from ..._model.config import AdjSid, Area, Block, Config, Igp, Interface, PrefixSid
from ..._model.errors import DocumentError
from ..._model.prefix import Prefix
from ..._tree.document import EMPTY, Node
from ..native.igps import igps_as_stored
from ..native.layout import Content, present, read_block, read_content
from ..native.paths import claim, leaf_place, note_leaf, path_of
from ..native.seats import FAMILIES, Occupants, Process, Seat, family_of, host_addresses
from ..native.sids import joined_algorithms, with_sections
from ..reading import isis_levels, optional, prefix_of, required
from ..strangers import strangers
from . import links, policies, schema, switches
from .document import Document, by_name
from .mappings import read_policies
from .schema import ANY, CHAIN, DEFAULT, LEVELS, LOOPBACK, OFF, OUR_POLICY, ROOT, SPR, JunosSnapshot

_OURS_IN_SPR = {"srgb", "node-segment", "explicit-null", "mapping-server", "prefix-segment"}


class Reader:
    def __init__(self, own: Document, effective: Document | None) -> None:
        """`effective` has what the groups bring in, too."""
        self._root, namespace = (effective or own).root, own.namespace or ROOT
        spelt = {name for name, _node in self._root.first(ANY, "policy-options").descendants()}
        self._router = JunosSnapshot(
            namespace=namespace,
            has_choice_ident="choice-ident" in spelt or ("exact" not in spelt and namespace == ROOT),
            has_ipv6_router_id=bool(self._root.all(ANY, "routing-options/ipv6-router-id")),
            inactive=frozenset(own.inactive),
            inherited=frozenset((effective or own).active - own.explicit),
        )
        self._layout = self._router.layout
        self._unit = by_name(by_name(self._root, "interfaces/interface").get("lo0", EMPTY), "unit").get(
            "0", EMPTY
        )
        self._addresses = {(LOOPBACK, f): found for f in FAMILIES.values() if (found := self._loopback(f))}
        self._occupants = Occupants(self._addresses)
        self._joined: dict[tuple[str, str], frozenset[int]] = {}
        self._seats: list[Seat] = []
        self._adj_sids: list[tuple[str, AdjSid]] = []
        self._chains: dict[Process, list[str]] = {}
        self._strange = [f"ospf3 {SPR}"] * bool(self._root.all(ANY, f"protocols/ospf3/{SPR}"))
        if not (effective or self._router.inherited) and any(p[-1][0] == "apply-groups" for p in own.active):
            self._strange.append("what apply-groups brings in")

    def snapshot(self, *, is_saved: bool) -> JunosSnapshot:
        root, router, occupants = self._root, self._router, self._occupants
        statements = by_name(root, "policy-options/policy-statement")
        terms = {name: [policy, *policy.all(ANY, "term")] for name, policy in statements.items()}
        if OUR_POLICY in terms:
            terms[OUR_POLICY] = policies.read_ours(statements[OUR_POLICY], router)
            router.crowded.update([schema.POLICY] * bool(terms[OUR_POLICY]))
        skeleton: dict[str, Any] = {section: tuple(self._instances(section)) for section in CHAIN}
        if is_saved and occupants.unaddressed:
            raise DocumentError("there is a node-segment, and no address for it; add the interface lo0")
        self._users_sids(terms)
        sections: dict[str, Any] = {name: igps_as_stored(name, igps) for name, igps in skeleton.items()}
        connected, mappings = tuple(occupants.connected.values()), tuple(read_policies(root, router))
        areas = [net.split("/")[0].rsplit(".", 4)[0] for net in by_name(self._unit, "family/iso/address")]
        ids = map(str.strip, root.texts(ANY, "routing-options/router-id"))
        return replace(
            router,
            config=with_sections(
                Config(tuple(self._srgb()), mapping_policies=mappings, **sections), connected
            ),
            skeleton=Config(**skeleton),
            native_sids=tuple(dict.fromkeys(occupants.native)),
            isis_levels={
                process.name: isis_levels(f"level-{levels[0]}" if len(levels) == 1 else None, areas)
                for (process, interface), levels in router.levels.items()
                if areas and not interface
            },
            own_addresses=host_addresses(self._addresses).union(ids),
            unmodelled=replace(schema.TRAITS, adj_sids=tuple(self._adj_sids)),
            strange_nodes=tuple(self._strange),
            processes={(process.section, process.name): process for process in self._chains},
            seats=tuple(self._seats),
            addresses=self._addresses,
            loopbacks=frozenset({LOOPBACK}),
            taken=occupants.taken,
            flex_algos=self._joined,
        )

    def _loopback(self, family: str) -> tuple[Prefix, ...]:
        """The addresses of lo0.0, first the one that has node-segment: the router-id, or else the lowest.

        Some accounts of Junos give it to the primary address, which is the lowest unless one is marked.
        """
        nodes = by_name(self._unit, f"family/{'inet' if family == 'ipv4' else 'inet6'}/address")
        usable = {name: node for name, node in nodes.items() if not name.startswith(("127.", "::1/"))}
        prefixes = {name: required(node, ANY, "name", prefix_of) for name, node in usable.items()}
        ranked = sorted(set(prefixes.values()), key=schema.address_order)
        if not ranked:
            return ()
        router_id = _address_of(self._root.leaf(ANY, f"routing-options/{schema.ROUTER_IDS[family]}") or "")
        named = [prefix for name, prefix in prefixes.items() if _address_of(name) == router_id]
        marked = [prefixes[name] for name, node in usable.items() if "primary" in node.names]
        if len(ranked) == 1 or {*named, *marked} == {ranked[0]}:
            self._router.node_segment_prefixes.add(ranked[0])
        return tuple(dict.fromkeys((*named, *ranked)))

    def _srgb(self) -> Iterator[Block]:
        for node in self._root.all(ANY, "protocols/mpls/label-range/srgb-label-range"):
            lower, upper = (required(node, ANY, leaf, scalars.uint32) for leaf in ("name", "range-end"))
            self._layout[schema.srgb_place(lower)] = Content({"range-end": upper})
            yield Block(lower, upper)

    def _instances(self, section: str) -> Iterator[Igp]:
        unnamed = {DEFAULT: own} if (own := self._root.first(ANY, f"protocols/{section}")).names else {}
        for name, node in {**unnamed, **by_name(self._root, f"protocols/{section}-instance")}.items():
            areas, spr = by_name(node, "area"), node.first(ANY, SPR)
            process = Process(section, name, tuple(areas if section == "ospf" else FAMILIES.values()))
            self._note_instance(process, node, spr)
            layout, place = self._layout, schema.spr_place(process)
            server = note_leaf(layout, place, spr, ANY, "mapping-server", scalars.name)
            sized = read_block(
                spr.first(ANY, "srgb"), ANY, ("start-label", "index-range"), layout, (*place, "srgb")
            )
            with_sr = switches.areas_with_sr(layout, process)
            inside = self._links(process, node, spr, process.scopes) if section == "isis" else None
            in_areas = {key: self._links(process, area, spr, (key,)) for key, area in areas.items()}
            if not any(seat[::2] == (process, LOOPBACK) for seat in self._seats):
                self._unseated(process, spr)
            yield Igp(
                name,
                2 if section == "ospf" else None,
                switches.is_enabled(layout, process, self._router),
                advertise_policies=(server,) if server else (),
                srgb=tuple(Block(b.lower_bound, b.lower_bound + b.upper_bound - 1) for b in sized),
                interfaces=inside,
                areas=tuple(Area(scalars.area_id(key), key in with_sr, in_areas[key]) for key in areas),
            )

    def _unseated(self, process: Process, spr: Node) -> None:
        """Without lo0.0 in the IGP, the address that a node-segment belongs to is not known."""
        for family in FAMILIES.values():
            if (index := optional(spr, ANY, f"node-segment/{family}-index", scalars.uint32)) is not None:
                self._router.crowded.add(schema.spr_place(process))
                self._occupants.reserve(
                    PrefixSid(self._occupants.prefix_of(LOOPBACK, family), start_sid=index),
                    f"{process} node-segment",
                )

    def _note_instance(self, process: Process, node: Node, spr: Node) -> None:
        router, layout, place, section = (
            self._router,
            self._layout,
            schema.spr_place(process),
            process.section,
        )
        if SPR in node.names:
            claim(layout, place)
        if section == "ospf" and "node-segment" in spr.names:
            claim(layout, schema.node_segment_place(process))
            if spr.first(ANY, "node-segment").names - {"ipv4-index"}:
                router.crowded.add(schema.node_segment_place(process))
        self._strange += strangers(spr, ANY, schema.KNOWN_IN_SPR, f"{process}: {SPR}")
        note_leaf(layout, place, spr, ANY, "explicit-null", present)
        self._joined[process[:2]] = joined_algorithms(spr.all(ANY, "flex-algorithm"))
        texts = (node if section == "isis" else spr).texts(ANY, CHAIN[section])
        chain = self._chains[process] = [text.strip() for text in texts]
        if OUR_POLICY in chain:
            is_first = chain[0] == OUR_POLICY and len(chain) > 1
            layout[schema.attachment(process)] = Content(
                {CHAIN[section]: OUR_POLICY}, case="first" * is_first
            )
        router.has_policies.update([process] * bool(set(chain) - {OUR_POLICY}))
        router.has_index_range.update([process] * bool(spr.all(ANY, "node-segment/index-range")))
        if spr.names - _OURS_IN_SPR or process in router.has_index_range.union(
            router.has_policies if section == "ospf" else ()
        ):
            router.crowded.add(place)
        for switch in node.all(ANY, "backup-spf-options/use-post-convergence-lfa"):
            layout[links.lfa_switch(process)] = read_content(switch, ANY, {})
        for scope, inner in by_name(node, "level" if section == "isis" else "area").items():
            off, holder = (
                schema.off_place(process, scope),
                inner.first(ANY, SPR) if section == "isis" else inner,
            )
            note_leaf(layout, off, holder, ANY, OFF[section], present)
            if holder.names == {"disable"}:
                claim(layout, off)
            if section == "isis" and (inner.names != {"name", SPR} or holder.names != {"disable"}):
                router.crowded.add(off[:-1])
            elif section == "isis":
                claim(layout, off[:-1])
        if section == "isis":
            router.levels[process, ""] = _running_levels(node, LEVELS)

    def _links(
        self, process: Process, parent: Node, spr: Node, scopes: tuple[str, ...]
    ) -> tuple[Interface, ...]:
        nodes, found, levels = by_name(parent, "interface"), [], self._router.levels
        if nodes.keys() & {"all", "lo0"}:
            nodes.setdefault(LOOPBACK, EMPTY)
        for name, node in nodes.items():
            seats = [Seat(process, own, name, own if process.section == "isis" else "ipv4") for own in scopes]
            self._seats += seats
            if process.section == "isis":
                levels[process, name] = _running_levels(node, levels[process, ""])
            found.append(links.read_link(self._router, seats[0], node, self._adj_sids))
            for seat in seats if name == LOOPBACK else ():
                self._sids(seat, spr)
        return tuple(found)

    def _sids(self, seat: Seat, spr: Node) -> None:
        place, path = schema.spr_place(seat.process), f"node-segment/{seat.family}-index"
        last_hop = "explicit-null" if "explicit-null" in spr.names else None
        is_ours = path_of(leaf_place(place, path)) not in self._router.inherited
        index = note_leaf(self._layout if is_ours else {}, place, spr, ANY, path, scalars.uint32)
        if index is not None:
            sid = PrefixSid(self._occupants.prefix_of(LOOPBACK, seat.family), start_sid=index)
            self._occupants.note(replace(sid, last_hop_behavior=last_hop), seat, is_ours=is_ours)
        for sid in self._router.by_policy.values() if schema.attachment(seat.process) in self._layout else ():
            if family_of(sid.prefix) == seat.family:
                self._occupants.note(replace(sid, last_hop_behavior=last_hop), seat, is_ours=True)

    def _users_sids(self, terms: dict[str, list[Node]]) -> None:
        items = [item for chain in self._chains.values() for item in chain]
        # An item of a chain may be an expression over several policies.
        attached = {*items, *re.findall(r"[^\s()!&|]+", " ".join(items))}
        own, occupants = [p for prefixes in self._addresses.values() for p in prefixes], self._occupants
        for name, term in ((key, node) for key, nodes in terms.items() for node in nodes):
            for sid, is_certain in policies.users_sids(term, own):
                if is_certain and name in attached:
                    occupants.native.append(sid)
                else:
                    occupants.reserve(sid, f"policy {name}", is_certain=is_certain)


def _address_of(text: str) -> Prefix | None:
    """An address without its length, in whichever way it is spelt."""
    try:
        return prefix_of(text.partition("/")[0])
    except ValueError:
        return None


def _running_levels(parent: Node, possible: tuple[str, ...]) -> tuple[str, ...]:
    levels = by_name(parent, "level")
    return tuple(level for level in possible if "disable" not in levels.get(level, EMPTY).names)
