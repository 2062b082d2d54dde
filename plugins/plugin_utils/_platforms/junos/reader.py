"""Junos's configuration into a snapshot."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..._model.config import AdjSid, Area, Block, Config, Igp, Interface
from ..._model.errors import DocumentError
from ..._model.unmodelled import Unmodelled
from ..._tree.document import Node
from ..._tree.tree import Tree
from ..._tree.tree_reader import read_tree
from ..._tree.xml_reader import reply_content
from ..common.copied_fields import read_copied
from ..common.igp_interfaces import FAMILIES, IgpInstance, IgpInterface, host_addresses
from ..common.igps import area_of_net, isis_levels, with_igps_as_stored
from ..common.sids import joined_algorithms, with_sections
from ..dialect import Dialect
from ..unknown_nodes import unknown_below
from . import switches
from .document import ANY, Document
from .links import read_link
from .loopback import is_loopback_disabled, read_loopback
from .mappings import read_mapping_policies
from .nodes import (
    DEFAULT,
    LOOPBACK,
    has_users_policies,
    instance_node,
    protocols_node,
    running_levels,
    sr_node,
)
from .policies import read_policies
from .sid_reader import SidReader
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
    snapshot = snapshot_of(tree, _marks(own, effective))
    if second_reply is None and snapshot.has_node_segment_without_address:
        raise DocumentError("there is a node-segment, and no address for it; add the interface lo0")
    shows_groups = effective is not own or snapshot.inherited
    if not shows_groups and any(path[-1][0] == "apply-groups" for path in own.active):
        return replace(snapshot, unknown_nodes=("what apply-groups brings in", *snapshot.unknown_nodes))
    return snapshot


def snapshot_of(tree: Tree, marks: JunosSnapshot | None = None) -> JunosSnapshot:
    """`tree` has the active statements, with those of groups. The snapshot takes it over, and changes it.

    `marks` has what a document says beside them: its spelling, and what is inactive or inherited.
    """
    router = _Reader(replace(marks or JunosSnapshot(), tree=tree)).without_sids()
    reader = SidReader(router)
    reader.read()
    sids = reader.sids
    return replace(
        router,
        config=with_sections(router.config, sids.connected.values()),
        native_sids=tuple(dict.fromkeys(sids.native)),
        configured_sids=sids.configured(router.all_igps),
        sid_interfaces=sids.interfaces,
        warnings=tuple({warning.message: warning for warning in reader.warnings}.values()),
        users_sids=reader.users_sids,
        has_node_segment_without_address=bool(sids.unaddressed),
    )


def _marks(own: Document, effective: Document) -> JunosSnapshot:
    namespace = own.namespace or ROOT
    spelt = {name for path in effective.active if path[1][0] == "policy-options" for name, _key in path[-1:]}
    return JunosSnapshot(
        namespace=namespace,
        has_choice_ident="choice-ident" in spelt or ("exact" not in spelt and namespace == ROOT),
        inactive=frozenset(own.inactive),
        inherited=frozenset(effective.active - own.explicit),
    )


class _Reader:
    def __init__(self, router: JunosSnapshot) -> None:
        """`router` has the tree, and what the document's marks say."""
        self._router = router
        self._tree = router.tree
        self._loopback = read_loopback(router.tree)
        self._instances: dict[tuple[str, str], IgpInstance] = {}
        self._interfaces: list[IgpInterface] = []
        self._native_adj_sids: list[tuple[str, AdjSid]] = []
        self._unknown_nodes = [f"ospf3 {SPR}"] if protocols_node(router.tree)["ospf3_sr"] else []

    def without_sids(self) -> JunosSnapshot:
        tree, addresses = self._tree, self._loopback.addresses
        policy_sids, policies = read_policies(tree, has_choice_ident=self._router.has_choice_ident)
        all_igps = Config(isis=tuple(self._igps("isis")), ospf=tuple(self._igps("ospf")))
        config = replace(
            with_igps_as_stored(all_igps),
            srgb=tuple(
                Block(node["lower"], node["upper"], source=node.source)
                for node in protocols_node(tree).entries("srgb")
            ),
            mapping_policies=read_mapping_policies(tree),
        )
        mpls = protocols_node(tree).child("mpls")
        mpls.holds_others = mpls.exists and bool(mpls.unknown_paths or not config.srgb)
        router_id = tree.child("configuration").child("routing_options")["ipv4_router_id"]
        return replace(
            self._router,
            config=config,
            all_igps=all_igps,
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
            node_segment_prefixes=self._loopback.node_segment_prefixes,
            policy_sids=policy_sids,
            policies=policies,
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
        if LOOPBACK in names and not self._runs_on_loopback(parent):
            del names[LOOPBACK]
        found = []
        for name in names:
            interfaces = [instance.interface(scope, name) for scope in scopes]
            self._interfaces += interfaces
            found.append(read_link(self._tree, interfaces[0], self._native_adj_sids))
        return tuple(found)

    def _runs_on_loopback(self, parent: Tree) -> bool:
        """An interface's own statement outranks `interface all`."""
        nodes = (parent.child("interfaces", name) for name in (LOOPBACK, "lo0", "all"))
        node = next(node for node in nodes if node.exists)
        return not node["is_disabled"] and not is_loopback_disabled(self._tree)


def _instance_srgb(node: Tree) -> tuple[Block, ...]:
    if not node.leaves:
        return ()
    for name, row in node.field.fields.items():
        if node[name] is None:
            raise DocumentError(f"srgb: {row.path} is missing")
    return (Block(node["start"], node["start"] + node["size"] - 1, source=node.source_of("start")),)
