"""Junos's configuration into a snapshot."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..._model.config import AdjSid, Area, Block, Config, Igp, Interface, PrefixSid
from ..._model.errors import DocumentError
from ..._model.unmodelled import Unmodelled
from ..._tree.document import Node
from ..._tree.settings import path_below, walk
from ..._tree.tree import Tree
from ..._tree.tree_reader import read_tree
from ..._tree.xml_reader import reply_content
from ..common.copied_fields import read_copied
from ..common.igp_interfaces import FAMILIES, IgpInstance, IgpInterface, family_of, host_addresses
from ..common.igps import area_of_net, isis_levels, with_igps_as_stored
from ..common.sid_collector import SidCollector
from ..common.sids import joined_algorithms, with_sections
from ..dialect import Dialect
from ..unknown_nodes import unknown_below
from . import switches
from .document import ANY, Document
from .links import read_link
from .loopback import read_loopback
from .mappings import read_mapping_policies
from .nodes import (
    DEFAULT,
    LOOPBACK,
    chain_node,
    has_users_policies,
    instance_node,
    protocols_node,
    running_levels,
    sr_node,
)
from .policies import UsersSid, read_policies
from .snapshot import JunosSnapshot
from .table import MODULES, ROOT, SPR, TABLE

UNMODELLED = Unmodelled(has_node_flag=True)


def read(_dialect: Dialect, data: Node, second_reply: bytes | None) -> JunosSnapshot:
    """The second reply also has what the groups bring in."""
    own = effective = Document(data)
    if second_reply and (with_groups := Document(reply_content(second_reply))).namespace is not None:
        effective = with_groups
    tree = read_tree(
        TABLE, data, found={"configuration": [effective.root]}, namespaces=dict.fromkeys(MODULES, ANY)
    )
    namespace = own.namespace or ROOT
    spelt = {name for path in effective.active if path[1][0] == "policy-options" for name, _key in path[-1:]}
    reader = _Reader(
        JunosSnapshot(
            tree=tree,
            namespace=namespace,
            has_choice_ident="choice-ident" in spelt or ("exact" not in spelt and namespace == ROOT),
            inactive=frozenset(own.inactive),
            inherited=frozenset(effective.active - own.explicit),
        )
    )
    snapshot = reader.snapshot()
    if second_reply is None and reader.sids.unaddressed:
        raise DocumentError("there is a node-segment, and no address for it; add the interface lo0")
    unread = [f"ospf3 {SPR}"] if protocols_node(tree)["ospf3_sr"] else []
    shows_groups = effective is not own or snapshot.inherited
    if not shows_groups and any(path[-1][0] == "apply-groups" for path in own.active):
        unread.append("what apply-groups brings in")
    return replace(snapshot, unknown_nodes=(*unread, *snapshot.unknown_nodes))


class _Reader:
    def __init__(self, router: JunosSnapshot) -> None:
        """`router` has the tree, and what the document's marks say."""
        self._router = router
        self._tree = router.tree
        self._loopback = read_loopback(router.tree)
        self.sids = SidCollector(self._loopback.addresses)
        own_prefixes = [prefix for prefixes in self._loopback.addresses.values() for prefix in prefixes]
        self._policy_sids, self._users_sids = read_policies(
            self._tree, own_prefixes, has_choice_ident=router.has_choice_ident
        )
        self._instances: dict[tuple[str, str], IgpInstance] = {}
        self._interfaces: list[IgpInterface] = []
        self._native_adj_sids: list[tuple[str, AdjSid]] = []
        self._unknown_nodes: list[str] = []

    def snapshot(self) -> JunosSnapshot:
        tree, addresses = self._tree, self._loopback.addresses
        all_igps = Config(isis=tuple(self._igps("isis")), ospf=tuple(self._igps("ospf")))
        self._add_users_sids(self._users_sids)
        config = replace(
            with_igps_as_stored(all_igps),
            srgb=tuple(Block(node["lower"], node["upper"]) for node in protocols_node(tree).entries("srgb")),
            mapping_policies=read_mapping_policies(tree),
        )
        router_id = tree.child("configuration").child("routing_options")["ipv4_router_id"]
        return replace(
            self._router,
            config=with_sections(config, self.sids.connected.values()),
            all_igps=all_igps,
            native_sids=tuple(dict.fromkeys(self.sids.native)),
            configured_sids=self.sids.configured(all_igps),
            isis_levels=dict(self._isis_levels()),
            own_addresses=host_addresses(addresses).union([] if router_id is None else [router_id]),
            unmodelled=replace(UNMODELLED, adj_sids=tuple(self._native_adj_sids)),
            unknown_nodes=tuple(self._unknown_nodes),
            flex_algos={
                key: joined_algorithms(sr_node(tree, instance)["flex_algos"] or ())
                for key, instance in self._instances.items()
            },
            instances=self._instances,
            interfaces=tuple(self._interfaces),
            addresses=addresses,
            loopbacks=frozenset({LOOPBACK}),
            sid_interfaces=self.sids.interfaces,
            node_segment_prefixes=self._loopback.node_segment_prefixes,
            policy_sids=self._policy_sids,
        )

    def _isis_levels(self) -> Iterator[tuple[str, frozenset[str]]]:
        areas = [area_of_net(net.partition("/")[0]) for net in self._loopback.nets]
        for instance in self._instances.values():
            if instance.is_isis and areas:
                levels = running_levels(instance_node(self._tree, instance))
                yield instance.name, isis_levels(f"level-{levels[0]}" if len(levels) == 1 else None, areas)

    def _igps(self, section: str) -> Iterator[Igp]:
        protocols = protocols_node(self._tree)
        nodes = {DEFAULT: protocols.child(section)} if protocols.child(section).exists else {}
        nodes |= {node["name"]: node for node in protocols.entries(f"named_{section}")}
        for name, node in nodes.items():
            scopes = (
                FAMILIES.values() if section == "isis" else (area["id"] for area in node.entries("areas"))
            )
            instance = self._instances[section, name] = IgpInstance(section, name, tuple(scopes))
            yield self._igp(instance, node)

    def _igp(self, instance: IgpInstance, node: Tree) -> Igp:
        sr = node.child("sr")
        self._unknown_nodes += unknown_below(sr, f"{instance}: {SPR}")
        self._note_users_settings(instance, node)
        interfaces = self._links(instance, node, instance.scopes) if instance.is_isis else None
        with_sr = switches.areas_with_sr(self._tree, instance)
        areas = tuple(
            Area(area["id"], area["id"] in with_sr, self._links(instance, area, area.key))
            for area in node.entries("areas")
        )
        if not any((own.instance, own.name) == (instance, LOOPBACK) for own in self._interfaces):
            self._reserve_node_segment(instance, sr)
        return Igp(
            instance.name,
            None if instance.is_isis else 2,
            enabled=switches.is_enabled(self._tree, instance),
            advertise_policies=(sr["mapping_server"],) if sr["mapping_server"] else (),
            srgb=_instance_srgb(sr.child("srgb")),
            interfaces=interfaces,
            areas=areas,
            **read_copied(node),
        )

    def _note_users_settings(self, instance: IgpInstance, node: Tree) -> None:
        """Marks the shared nodes that hold the user's settings further down."""
        sr = node.child("sr")
        has_policies_inside = not instance.is_isis and has_users_policies(self._tree, instance)
        if has_policies_inside or sr.child("node_segment")["index_range"]:
            sr.holds_others = True
        for level in node.entries("levels"):
            if level.child("sr").holds_others or not level.child("sr")["is_off"]:
                level.holds_others = True

    def _links(self, instance: IgpInstance, parent: Tree, scopes: Sequence[str]) -> tuple[Interface, ...]:
        names = dict.fromkeys(node["name"] for node in parent.entries("interfaces"))
        if "all" in names or "lo0" in names:
            names[LOOPBACK] = None
        found = []
        for name in names:
            interfaces = [instance.interface(scope, name) for scope in scopes]
            self._interfaces += interfaces
            found.append(read_link(self._tree, interfaces[0], self._native_adj_sids))
            if name == LOOPBACK:
                for interface in interfaces:
                    self._add_sids(interface)
        return tuple(found)

    def _add_sids(self, interface: IgpInterface) -> None:
        sr, family = sr_node(self._tree, interface.instance), interface.family
        last_hop = "explicit-null" if sr["explicit_null"] else None
        node_segment = sr.child("node_segment")
        if node_segment[family] is not None:
            prefix, is_ours = (
                self.sids.prefix_of(LOOPBACK, family),
                not self._is_inherited(node_segment, family),
            )
            sid = PrefixSid(prefix, start_sid=node_segment[family], last_hop_behavior=last_hop)
            self.sids.add(sid, interface, is_ours=is_ours)
            if not is_ours:
                node_segment[family] = None
        if chain_node(self._tree, interface.instance)["our_policy"]:
            for sid in self._policy_sids.values():
                if family_of(sid.prefix) == family:
                    self.sids.add(replace(sid, last_hop_behavior=last_hop), interface, is_ours=True)

    def _is_inherited(self, node: Tree, leaf: str) -> bool:
        inherited = self._router.inherited
        paths = (path_below(path, node.field.fields[leaf]) for path, own in walk(self._tree) if own is node)
        return bool(inherited) and any(path in inherited for path in paths)

    def _reserve_node_segment(self, instance: IgpInstance, sr: Tree) -> None:
        """Without lo0.0 in the IGP, the address that a node-segment belongs to is not known."""
        node_segment = sr.child("node_segment")
        for family in FAMILIES.values():
            if node_segment[family] is not None:
                sid = PrefixSid(self.sids.prefix_of(LOOPBACK, family), start_sid=node_segment[family])
                self.sids.reserve(sid, f"{instance} node-segment")
                node_segment[family], sr.holds_others = None, True

    def _add_users_sids(self, found: list[UsersSid]) -> None:
        chains = (chain_node(self._tree, instance)["policies"] or () for instance in self._instances.values())
        items = [item for chain in chains for item in chain]
        # An item of a chain may be an expression over several policies.
        attached = {*items, *re.findall(r"[^\s()!&|]+", " ".join(items))}
        for policy, sid, is_certain in found:
            if is_certain and policy in attached:
                self.sids.native.append(sid)
            else:
                self.sids.reserve(sid, f"policy {policy}", is_certain=is_certain)


def _instance_srgb(node: Tree) -> tuple[Block, ...]:
    if not node.leaves:
        return ()
    for name, row in node.field.fields.items():
        if node[name] is None:
            raise DocumentError(f"srgb: {row.path} is missing")
    return (Block(node["start"], node["start"] + node["size"] - 1),)
