"""The Base router of SR OS into a snapshot."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..._model import scalars
from ..._model.config import AdjSid, Area, Block, Config, Igp, Interface, PrefixSid
from ..._model.errors import DocumentError, UnsupportedError, quote
from ..._model.prefix import Prefix
from ..._model.scalars import SHORTEST_PATH
from ..._model.unmodelled import Unmodelled
from ..._tree.document import EMPTY, Node
from ..._tree.settings import settings, shown
from ..._tree.tree import Tree
from ..._tree.tree_reader import read_tree
from ..._tree.values import prefix_from
from ..._tree.xml_reader import reply_data
from ..common.blocks import read_block
from ..common.copied_fields import read_copied
from ..common.igp_interfaces import (
    FAMILIES,
    Addresses,
    IgpInstance,
    IgpInterface,
    IgpSnapshot,
    host_addresses,
    hosts_first,
)
from ..common.igps import isis_levels, with_igps_as_stored
from ..common.sid_collector import SidCollector
from ..common.sids import ABSOLUTE, joined_algorithms, with_sections
from ..common.single_policy import POLICY, as_policies
from ..dialect import Dialect
from ..unknown_nodes import refuse_unknown, unknown_below
from .groups import groups_with_sr
from .nodes import OUR_SRLB, SYSTEM, mappings_in, mappings_in_effect, shared_node, sr_node, with_base_flags
from .releases import lacking_rows
from .table import CONF, TABLE

UNMODELLED = Unmodelled(has_node_flag=True, adj_sids_are_local=True)
_LEVELS = {"1": "level-1", "2": "level-2", "level-1": "level-1", "level-2": "level-2"}


@dataclass(frozen=True, kw_only=True)
class SrosSnapshot(IgpSnapshot):
    # Every reserved block by its name, and the name of the SRLB among them.
    reserved: Mapping[str, Block] = field(default_factory=dict)
    srlb_name: str | None = None
    # False on a release without SIDs that all IGPs share.
    can_share: bool = True
    # The rows of the table that came after this release.
    lacking_rows: frozenset[tuple[str, ...]] = frozenset()

    @property
    def static_labels(self) -> int | None:
        count: int | None = self.tree.child("router").child("labels")["static_labels"]
        return count

    @property
    def users_settings(self) -> tuple[object, ...]:
        blocks = {name: block for name, block in self.reserved.items() if name != OUR_SRLB}
        shared = self.tree.child("router").child("shared").entries("sids")
        with_groups = {node["name"] for node in shared if node["groups"]}
        return *super().users_settings, self.static_labels, blocks, self.can_share, with_groups

    @property
    def native_settings(self) -> Mapping[str, object]:
        """Each IGP may have its own copy of a SID or a mapping, and the intent shows only one."""
        found = {}
        for path, setting in settings(self.tree).items():
            names = [name for name, _key in path]
            if any(name.endswith("-sid") for name in names) or names[-1] == "node-sid-map":
                found[shown(path)] = {
                    name: value
                    for name, value in setting.leaves.items()
                    if value is not False and (name, value) != ("count", 1)
                }
        return found


def read(dialect: Dialect, data: Node, second_reply: bytes | None) -> SrosSnapshot:
    """The second reply has the shared SIDs, and is empty where the release lacks them."""
    tree, unread = _read_document(data, second_reply)
    return replace(
        snapshot_of(tree, unread, is_saved=second_reply is None),
        can_share=second_reply != b"",
        lacking_rows=lacking_rows(dialect.device),
    )


def snapshot_of(tree: Tree, unread: Sequence[str] = (), *, is_saved: bool) -> SrosSnapshot:
    """`unread` names SR that the tree's source has beside it. A saved source must have each SID's address."""
    reader = _Reader(tree)
    snapshot = reader.snapshot()
    if is_saved and reader.sids.unaddressed:
        raise DocumentError(
            f"{reader.sids.unaddressed[0]} has a SID, and the document lacks its address; "
            "add the router's interfaces"
        )
    return replace(snapshot, unknown_nodes=(*snapshot.unknown_nodes, *unread))


def _read_document(data: Node, second_reply: bytes | None) -> tuple[Tree, list[str]]:
    """Returns the tree, and the SR that it does not hold."""
    router = _base_router(data)
    tree = read_tree(TABLE, data)
    if second_reply is not None and (router is None or tree["mode"] not in (None, "model-driven")):
        mode = tree["mode"]
        found = f"its configuration-mode is {mode}" if mode else "it shows no Base router, as in classic mode"
        raise UnsupportedError(f"{found}; set system management-interface configuration-mode model-driven")
    shared = EMPTY
    if second_reply:
        shared = reply_data(second_reply)
        tree.child("router").take("shared", read_tree(TABLE, shared).child("router"))
    return tree, list(_unread(data, router or EMPTY, shared))


def _base_router(data: Node) -> Node | None:
    found = [node for node in data.all(CONF, "configure/router") if node.leaf(CONF, "router-name") == "Base"]
    if len(found) > 1:
        raise DocumentError(f"the router Base is given {len(found)} times; give one router's configuration")
    return found[0] if found else None


def _unread(data: Node, router: Node, shared: Node) -> Iterator[str]:
    in_ospf3 = (
        child for sr in router.all(CONF, "ospf3/segment-routing") for _space, _name, child in sr.children()
    )
    if any(child.text.strip() for child in in_ospf3):
        yield "ospf3 segment-routing"
    for name in groups_with_sr(data, router, *shared.all(CONF, "configure/router")):
        yield f"what apply-groups brings in from {quote(name)}"


class _Reader:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._router = tree.child("router")
        self._addresses = _addresses(self._router)
        self.sids = SidCollector(self._addresses)
        self._instances: dict[tuple[str, str], IgpInstance] = {}
        self._interfaces: list[IgpInterface] = []
        self._flex_algos: dict[tuple[str, str], frozenset[int]] = {}
        self._native_adj_sids: list[tuple[str, AdjSid]] = []
        self._unknown_nodes: list[str] = []

    def snapshot(self) -> SrosSnapshot:
        router = self._router
        all_igps = Config(isis=self._igps("isis"), ospf=self._igps("ospf"))
        self._reserve_unused_shared_sids()
        reserved, srlb_name = self._reserved_blocks()
        config = with_igps_as_stored(all_igps)
        config = replace(
            config,
            srgb=read_block(router.child("labels").child("srgb")),
            srlb=(reserved[srlb_name],) if srlb_name else (),
            mapping_policies=as_policies(self._mappings(), config.igps),
        )
        return SrosSnapshot(
            config=with_sections(config, with_base_flags(tuple(self.sids.connected.values()))),
            tree=self._tree,
            all_igps=all_igps,
            native_sids=tuple(dict.fromkeys(self.sids.native)),
            configured_sids=self.sids.configured(all_igps),
            isis_levels={
                node["name"]: isis_levels(_LEVELS.get(node["level"]), node["area_addresses"])
                for node in router.entries("isis")
                if node["area_addresses"]
            },
            own_addresses=host_addresses(self._addresses).union(router["router_id"] or ()),
            unmodelled=replace(UNMODELLED, adj_sids=tuple(self._native_adj_sids)),
            unknown_nodes=tuple(self._unknown_nodes),
            flex_algos=self._flex_algos,
            instances=self._instances,
            interfaces=tuple(self._interfaces),
            addresses=self._addresses,
            loopbacks=frozenset(
                {SYSTEM, *(own["name"] for own in router.entries("interfaces") if own["is_loopback"])}
            ),
            sid_interfaces=self.sids.interfaces,
            reserved=reserved,
            srlb_name=srlb_name,
        )

    def _reserved_blocks(self) -> tuple[dict[str, Block], str | None]:
        """Returns each by its name, and the name of the SRLB."""
        reserved = {}
        for node in self._router.child("labels").entries("reserved_blocks"):
            if node.leaves:
                reserved[node["name"]] = read_block(node)[0]
            else:
                # An entry without labels is not ours to remove.
                node.delete()
        named = [name for own in self._instances.values() if (name := sr_node(self._tree, own)["srlb_name"])]
        if len(set(named)) > 1:
            self._unknown_nodes.append("a second srlb")
        return reserved, next((name for name in (*named, OUR_SRLB) if name in reserved), None)

    def _mappings(self) -> tuple[PrefixSid, ...]:
        in_effect = mappings_in_effect(self._tree, self._instances.values())
        known = set(in_effect)
        for instance in self._instances.values():
            for entry in mappings_in(sr_node(self._tree, instance)):
                if entry not in known:
                    self.sids.reserve(entry, f"the idle mapping server of {instance}")
        return in_effect

    def _igps(self, section: str) -> tuple[Igp, ...]:
        nodes = sorted(self._router.entries(section), key=lambda node: int(node["name"]))
        return tuple(self._igp(section, node) for node in nodes)

    def _igp(self, section: str, node: Tree) -> Igp:
        """With every area and interface, whether it has SR or not."""
        areas, sr = node.entries("areas"), node.child("sr")
        scopes = FAMILIES.values() if section == "isis" else (area["id"] for area in areas)
        instance = self._instances[section, node["name"]] = IgpInstance(section, node["name"], tuple(scopes))
        if sr["admin_state"] is None:
            refuse_unknown(sr, f"{instance}: segment-routing")
        self._unknown_nodes += unknown_below(sr, f"{instance}: segment-routing")
        self._flex_algos[instance.key] = _joined_algorithms(node.child("flex_algos"))
        for group in sr.entries("adjacency_sets"):
            self._add_native_adj_sid(f"the adjacency set {group['id']} in {instance}", group["label"])
        start, max_index = sr.child("sid_range")["start"], sr.child("sid_range").leaves.get("max_index", 1)
        return Igp(
            instance.name,
            None if instance.is_isis else 2,
            enabled=sr["admin_state"] == "enable",
            advertise_policies=(POLICY,) if sr["mapping_server"] == "enable" else (),
            srgb=(Block(start, start + max_index, source=sr.child("sid_range").source),) if start else (),
            interfaces=self._links(node, instance, instance.scopes) if instance.is_isis else None,
            areas=tuple(Area(area["id"], None, self._links(area, instance, area.key)) for area in areas),
            **read_copied(node),
        )

    def _links(self, parent: Tree, instance: IgpInstance, scopes: Sequence[str]) -> tuple[Interface, ...]:
        found = []
        for node in parent.entries("interfaces"):
            for scope in scopes:
                interface = instance.interface(scope, node["name"])
                self._interfaces.append(interface)
                own = self._sids_in(node, interface.name, interface.family)
                # An instance's own SID outranks the shared one.
                for sid in {**self._shared_sids(interface.name, interface.family), **own}.values():
                    self.sids.add(sid, interface, is_ours=True)
            self._add_native_adj_sid(f"{node['name']} ipv6 in {instance}", node["ipv6_adjacency_sid"])
            label, source = node.child("adjacency_sid")["value"], node.child("adjacency_sid").source
            is_protected = node["is_protected"] is not False
            adj_sids = () if label is None else (AdjSid(label, ABSOLUTE, is_protected, source=source),)
            found.append(Interface(node["name"], adj_sids=adj_sids))
        return tuple(found)

    def _shared_sids(self, interface_name: str, family: str) -> dict[str, PrefixSid]:
        node = shared_node(self._tree, interface_name)
        anycast = node["is_node_sid"] is False or None
        found = self._sids_in(node, interface_name, family)
        return {algorithm: replace(sid, anycast=anycast) for algorithm, sid in found.items()}

    def _reserve_unused_shared_sids(self) -> None:
        for node in self._router.child("shared").entries("sids"):
            for family in FAMILIES.values():
                for sid in self._shared_sids(node["name"], family).values():
                    used = self.sids.connected.get(sid.key)
                    if not used or (used.start_sid, used.value_type) != (sid.start_sid, sid.value_type):
                        self.sids.reserve(sid, f"the shared SID of {node['name']}", is_certain=False)

    def _sids_in(self, parent: Tree, interface_name: str, family: str) -> dict[str, PrefixSid]:
        """The SIDs of an interface or of its shared entry, by algorithm."""
        flexible = {scalars.flex_algo(node["number"]): node for node in parent.entries("flex_algos")}
        prefix, found = self.sids.prefix_of(interface_name, family), {}
        for algorithm, holder in {SHORTEST_PATH: parent, **flexible}.items():
            node = holder.child(family)
            if node["index"] is None and node["absolute"] is None:
                refuse_unknown(node, f"{interface_name} {node.field.path}")
                # Without a value it is not ours to remove.
                node.delete()
                continue
            value, value_type = (
                (node["absolute"], ABSOLUTE) if node["index"] is None else (node["index"], None)
            )
            found[algorithm] = PrefixSid(
                prefix,
                algorithm,
                value,
                value_type,
                anycast=node["clears_node_flag"] or None,
                source=node.source_of("index", "absolute"),
            )
        return found

    def _add_native_adj_sid(self, link: str, label: int | None) -> None:
        if label is not None:
            self._native_adj_sids.append((link, AdjSid(label, ABSOLUTE)))


def _joined_algorithms(flex_algos: Tree) -> frozenset[int]:
    if flex_algos["admin_state"] != "enable":
        return frozenset()
    algorithms = flex_algos.entries("algorithms")
    return joined_algorithms(own["number"] or "" for own in algorithms if own["participates"] == "true")


def _prefix(address: Tree) -> Prefix:
    if address["length"] is None:
        raise DocumentError("prefix-length is missing")
    return prefix_from(address["address"], address["length"])


def _addresses(router: Tree) -> Addresses:
    found: dict[tuple[str, str], tuple[Prefix, ...]] = {}
    for interface in router.entries("interfaces"):
        for family in FAMILIES.values():
            nodes = [node for node in interface.entries(family) if node["address"] is not None]
            try:
                prefixes = [_prefix(node) for node in nodes]
            except DocumentError as error:
                raise DocumentError(f"interface {interface['name']}: {error}") from None
            if prefixes:
                found[interface["name"], family] = hosts_first(prefixes)
    return found
