"""A validated configuration into IOS XR's tree."""

from __future__ import annotations

import ipaddress

from ..._model.config import Block, Config, Igp
from ..._model.prefix import Prefix
from ..._tree.tree import Tree
from ..common.blocks import read_block, write_block
from ..common.igp_interfaces import IgpInstance, IgpSnapshot, address_of, family_of
from ..common.igps import igp_of, link_changes
from ..common.loopbacks import stated_loopbacks
from ..common.offline import stated_igps
from ..common.sids import changed_entries
from ..common.single_policy import mappings_of
from ..dialect import Dialect
from ..refusals import Refusals
from .links import Link
from .nodes import has_older_isis, instance_node, loopback_name, scope_node
from .reader import mapping_entries
from .sids import XrSidPlacement
from .switches import Switches
from .table import SECONDARY_INDEXES

_NO_FAMILY = "it has no unicast address family; configure one in the IGP first"


def write(_dialect: Dialect, current: IgpSnapshot, target: Config, refusals: Refusals) -> Tree:
    tree = write_without_copied_leaves(current, target, refusals)
    for instance in current.instances.values():
        Switches(tree, instance).write_copied_leaves(igp_of(target, instance))
    return tree


def write_without_copied_leaves(current: IgpSnapshot, target: Config, refusals: Refusals) -> Tree:
    tree = current.tree.copy()
    sr = tree.child("sr")
    if target.srgb != current.config.srgb:
        _write_srgb(sr, target.srgb or ())
    write_block(sr.child("srlb"), target.srlb)
    mapped_families = _write_mappings(sr, target)
    if any(sr.by_key(name).keys() - current.tree.child("sr").by_key(name).keys() for name in sr.field.fields):
        sr["enable"] = True
    for instance in current.instances.values():
        igp, switches = igp_of(target, instance), Switches(tree, instance)
        if instance.is_isis:
            _check_isis(current.tree, instance, igp, refusals)
        switches.write(igp)
        write_block(instance_node(tree, instance).child("sr").child("srgb"), igp.srgb)
        for family in mapped_families:
            switches.extend_to_family("advertise", family)
        for change in link_changes(current, instance, igp):
            if change.interfaces:
                Link(tree, change.interfaces).write(change, refusals)
            else:
                refusals.add(change.place, _NO_FAMILY)
    XrSidPlacement(tree, current, target, refusals).place_all()
    return tree


def document(dialect: Dialect, config: Config, refusals: Refusals) -> Tree:
    """The loopbacks' addresses are part of it: nothing else says which prefix a SID belongs to."""
    sids, addresses = stated_loopbacks(config.prefix_sids, refusals)
    igps = stated_igps(config, addresses, loopback_name, refusals)
    router = IgpSnapshot(tree=Tree(dialect.support.table.root), **igps)
    tree = write(dialect, router, config.with_prefix_sids(sids), refusals)
    for (name, _family), (prefix,) in addresses.items():
        _write_address(tree.child("interfaces", name), prefix)
    for instance in router.instances.values():
        for area in instance.areas:
            scope_node(tree, instance, area).create()
    if tree.is_empty:
        tree.child("sr")["enable"] = True
    return tree


def _check_isis(tree: Tree, instance: IgpInstance, igp: Igp, refusals: Refusals) -> None:
    place = f"isis[{instance.name}]"
    if not instance.scopes and (igp.enabled or igp.advertise_policies or igp.receive_bindings is False):
        refusals.add(place, _NO_FAMILY)
    sid_maps = (scope_node(tree, instance, family).child("sr").child("sid_map") for family in instance.scopes)
    if not igp.enabled and has_older_isis(tree) and any(sid_map.exists for sid_map in sid_maps):
        refusals.add(
            place, "on this release, SR off would delete its connected-prefix-sid-map; remove that first"
        )


def _write_srgb(sr: Tree, blocks: tuple[Block, ...]) -> None:
    """Only the order of the secondary blocks' indexes matters, so those in use are kept where they can be."""
    write_block(sr.child("srgb"), blocks)
    later = blocks[1:]
    in_order = sorted(sr.entries("secondary_blocks"), key=lambda node: node.key)
    index_of = {read_block(node)[0]: node["index"] for node in in_order}
    indexes: list[int] = []
    for block in later:
        indexes.append(max(index_of.get(block, 0), indexes[-1] + 1 if indexes else 1))
    are_valid = all(index in SECONDARY_INDEXES for index in indexes)
    chosen = dict(zip(indexes if are_valid else SECONDARY_INDEXES, later, strict=False))
    for index in SECONDARY_INDEXES:
        write_block(sr.child("secondary_blocks", index), (chosen[index],) if index in chosen else ())


def _write_mappings(sr: Tree, target: Config) -> list[str]:
    """Returns the address families that gain a mapping."""
    families = set()
    for node, entry in changed_entries(mapping_entries(sr), mappings_of(target)):
        if entry is not None:
            family = family_of(entry.prefix)
            if node is None or node["start"] is None:
                families.add(family)
            own = node or sr.child("mappings", family, address_of(entry.prefix), entry.prefix.length)
            own.put(start=entry.start_sid, count=entry.range)
        elif node is not None:
            node.delete()
    return sorted(families)


def _write_address(interface: Tree, prefix: Prefix) -> None:
    if prefix.version == 4:
        netmask = str(ipaddress.ip_network(str(prefix)).netmask)
        interface.child("ipv4").child("primary").put(address=address_of(prefix), mask=netmask)
    else:
        interface.child("ipv6").child("addresses").put(
            address=address_of(prefix), length=prefix.length, zone="0"
        )
