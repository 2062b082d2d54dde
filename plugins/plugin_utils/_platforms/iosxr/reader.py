"""IOS XR's configuration into a snapshot."""

from __future__ import annotations

import ipaddress
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from ..._model.config import AdjSid, Block, Config, PrefixSid
from ..._model.errors import DocumentError
from ..._model.labels import index_to_label
from ..._model.prefix import Prefix
from ..._model.schema import CONFIG
from ..._model.states import with_sr_only
from ..._model.unmodelled import Unmodelled
from ..._tree.document import Node
from ..._tree.settings import settings, shown
from ..._tree.tree import Tree
from ..._tree.tree_reader import read_tree
from ..._tree.values import prefix_from
from ..common.blocks import read_block
from ..common.igp_interfaces import SECTIONS, Addresses, IgpSnapshot, host_addresses, hosts_first
from ..common.sids import value_type_of, with_sections
from ..common.single_policy import as_policies
from ..dialect import Dialect
from ..support import Support
from ..unknown_nodes import unknown_below
from . import flex_algos
from .igp_reader import IgpReader
from .links import area_protection
from .nodes import loopback_name, reroute_spelling
from .releases import shown_table
from .table import (
    ADDRESS_MODULE,
    DEFAULT_SRGB,
    DEFAULT_SRLB,
    INTERFACE_MODULE,
    MODULES,
    OTHER_MODELS,
    SR_MODULE,
    module_of,
)

UNMODELLED = Unmodelled(has_node_flag=True, adj_sids_are_local=True)


@dataclass(frozen=True, kw_only=True)
class XrSnapshot(IgpSnapshot):
    # Interfaces with a SID of ours, and no address for it.
    unaddressed: tuple[str, ...] = ()

    @property
    def users_settings(self) -> tuple[object, ...]:
        inherited = {
            (instance, area): area_protection(self.tree, instance, area)
            for instance in self.instances.values()
            for area in instance.areas
        }
        return *super().users_settings, reroute_spelling(self.tree), inherited

    @property
    def native_settings(self) -> dict[str, object]:
        """Each IGP has its own copy of a SID, and the intent shows only the first."""
        return {
            shown(path): setting.leaves
            for path, setting in settings(self.tree).items()
            if ("prefix-sid", "") in path and setting.leaves
        }


def read(dialect: Dialect, data: Node, second_reply: bytes | None) -> XrSnapshot:
    snapshot = snapshot_of(dialect, _tree_of(dialect, data), second_reply)
    if dialect.device is None and snapshot.unaddressed:
        raise DocumentError(
            f"{snapshot.unaddressed[0]} has a prefix SID, and the document lacks its address; "
            f"add the interfaces of {INTERFACE_MODULE}"
        )
    return snapshot


def _tree_of(dialect: Dialect, data: Node) -> Tree:
    """It also gives the dialect the field table that the document shows."""
    if dialect.device is None:
        _refuse_other_models(data)
    if (count := len(data.all(MODULES[SR_MODULE], "sr"))) > 1:
        raise DocumentError(f"sr is given {count} times; give one router's configuration")
    if (table := shown_table(data, dialect.support.table)) is not dialect.support.table:
        dialect.support = Support(table, dialect.device)
    return read_tree(table, data)


def snapshot_of(dialect: Dialect, tree: Tree, second_reply: bytes | None = None) -> XrSnapshot:
    """The tree may be of any of IOS XR's field tables, and need not come from a document."""
    has = dialect.has
    sr, addresses = tree.child("sr"), _addresses(tree)
    igps = IgpReader(tree, addresses)
    all_igps: dict[str, Any] = {
        name: igps.read(name) for name in SECTIONS if name not in dialect.support.gaps
    }
    sections: dict[str, Any] = {name: with_sr_only(CONFIG.lists[name], own) for name, own in all_igps.items()}
    config = Config(srgb=_srgb(sr), srlb=read_block(sr.child("srlb")), **sections)
    mappings = tuple(entry for entry, _node in mapping_entries(sr) if entry.start_sid is not None)
    config = replace(config, mapping_policies=as_policies(mappings, config.igps))
    if has(ADDRESS_MODULE) and sections:
        config = with_sections(config, igps.sids.connected.values())
    unread = (f"all of {other}" for other, ours in OTHER_MODELS.items() if has(other) and not has(ours))
    return XrSnapshot(
        config=config,
        tree=tree,
        all_igps=Config(**all_igps),
        native_sids=tuple(dict.fromkeys(igps.sids.native)),
        configured_sids=igps.sids.configured(Config(**all_igps)),
        isis_levels=igps.isis_levels,
        own_addresses=host_addresses(addresses),
        unmodelled=_unmodelled(config, (*igps.native_adj_sids, *_bundle_member_adj_sids(sr, config))),
        unknown_nodes=(*unknown_below(sr, "sr"), *igps.unknown_nodes, *unread),
        flex_algos=dict(flex_algos.joined(second_reply)) if second_reply else {},
        instances=igps.instances,
        interfaces=tuple(igps.interfaces),
        addresses=addresses,
        unaddressed=tuple(igps.sids.unaddressed),
        loopbacks=frozenset(name for name, _family in addresses if loopback_name(name)),
        sid_interfaces=igps.sids.interfaces,
    )


def mapping_entries(sr: Tree) -> Iterator[tuple[PrefixSid, Tree]]:
    """The schema lets an entry stand without a SID."""
    for node in sr.entries("mappings"):
        prefix = prefix_from(node["address"], node["length"])
        yield PrefixSid(prefix, start_sid=node["start"], range=node["count"], source=node.source), node


def _refuse_other_models(data: Node) -> None:
    given = {module_of(namespace) for namespace, _name, _node in data.children()}
    for other, ours in OTHER_MODELS.items():
        if other in given and ours not in given:
            raise DocumentError(f"what it has in {other} would be lost; give that part in {ours}")


def _srgb(sr: Tree) -> tuple[Block, ...]:
    first = read_block(sr.child("srgb"))
    later = [
        read_block(node)[0] for node in sorted(sr.entries("secondary_blocks"), key=lambda node: node.key)
    ]
    # Secondary blocks follow the default one where no other is configured, and their indexes count from it.
    return (*(first or (DEFAULT_SRGB,)), *later) if later else first


def _unmodelled(config: Config, native: tuple[tuple[str, AdjSid], ...]) -> Unmodelled:
    ours = (sid for igp in config.igps for link in igp.all_interfaces for sid in link.adj_sids or ())
    uses = Counter((sid.value, sid.value_type) for sid in (*ours, *(sid for _link, sid in native)))
    return replace(
        UNMODELLED,
        default_srgb=(DEFAULT_SRGB,),
        default_srlb=(DEFAULT_SRLB,),
        adj_sids=native,
        shared_adj_sids=frozenset(value for (value, _kind), count in uses.items() if count > 1),
    )


def _bundle_member_adj_sids(sr: Tree, config: Config) -> Iterator[tuple[str, AdjSid]]:
    """One that repeats the IGP's label for its own interface is no second use of that label."""

    def label_of(sid: AdjSid) -> int | None:
        return sid.value if sid.value_type else index_to_label(config.srlb or (DEFAULT_SRLB,), sid.value)

    links = (link for igp in config.igps for link in igp.all_interfaces)
    in_igps = {(link.name, label_of(sid)) for link in links for sid in link.adj_sids or ()}
    for member in sr.child("bundles").entries("members"):
        for node in member.entries("sids"):
            for case, value in node.leaves.items():
                sid = AdjSid(value, value_type_of(case), source=node.source)
                if (member["name"], label_of(sid)) not in in_igps:
                    yield f"the bundle member {member['name']}", sid


def _addresses(tree: Tree) -> Addresses:
    found: dict[tuple[str, str], tuple[Prefix, ...]] = {}
    for interface in tree.entries("interfaces"):
        try:
            by_family = {"ipv4": _ipv4_prefixes(interface), "ipv6": _ipv6_prefixes(interface)}
        except DocumentError as error:
            raise DocumentError(f"interface {interface['name']}: {error}") from None
        found |= {(interface["name"], family): prefixes for family, prefixes in by_family.items() if prefixes}
    return found


def _ipv4_prefixes(interface: Tree) -> tuple[Prefix, ...]:
    ipv4 = interface.child("ipv4")
    if not ipv4.child("primary").exists:
        return ()
    return tuple(
        prefix_from(node["address"], ipaddress.IPv4Network(f"0.0.0.0/{node['mask']}").prefixlen)
        for node in (ipv4.child("primary"), *ipv4.entries("secondaries"))
    )


def _ipv6_prefixes(interface: Tree) -> tuple[Prefix, ...]:
    nodes = interface.child("ipv6").entries("addresses")
    return hosts_first([prefix_from(node["address"], node["length"]) for node in nodes])
