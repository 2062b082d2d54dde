"""A validated configuration into SR OS's tree."""

from __future__ import annotations

from dataclasses import replace

from ..._model.config import Config, Igp, Interface
from ..._tree.tree import Tree
from ..common.blocks import write_block
from ..common.copied_fields import write_copied
from ..common.igp_interfaces import address_of
from ..common.igps import igp_of, link_changes
from ..common.loopbacks import stated_loopbacks
from ..common.offline import stated_igps
from ..common.single_policy import mappings_of
from ..dialect import Dialect
from ..refusals import Refusals, place_of
from .nodes import OUR_SRLB, SYSTEM, instance_node, interface_node, mappings_in_effect, sr_node
from .reader import SrosSnapshot
from .sids import SrosSidPlacement
from .table import TABLE


def write(_dialect: Dialect, current: SrosSnapshot, target: Config, refusals: Refusals) -> Tree:
    tree = current.tree.copy()
    write_block(tree.child("router").child("labels").child("srgb"), target.srgb)
    for instance in current.instances.values():
        igp = igp_of(target, instance)
        _write_switches(instance_node(tree, instance), igp_of(current.config, instance), igp)
        for change in link_changes(current, instance, igp):
            _write_adj_sid(interface_node(tree, change.interfaces[0]), change.after)
    _write_srlb(tree, current, target)
    _write_mappings(tree, current, target, refusals)
    SrosSidPlacement(tree, current, target, refusals).place_all()
    return tree


def document(dialect: Dialect, config: Config, refusals: Refusals) -> Tree:
    named = tuple(replace(sid, interface=sid.interface or SYSTEM) for sid in config.prefix_sids)
    sids, addresses = stated_loopbacks(named, refusals)
    tree = Tree(TABLE.root)
    router = tree.child("router").create()
    snapshot = SrosSnapshot(tree=tree, **stated_igps(config, addresses, str, refusals))
    for (name, family), (prefix, *_others) in addresses.items():
        router.child("interfaces", name)["is_loopback"] = name != SYSTEM or None
        router.child("interfaces", name).child(family).put(address=address_of(prefix), length=prefix.length)
    for interface in snapshot.interfaces:
        # An IGP's interface must be one of the router's.
        router.child("interfaces", interface.name).create()
        interface_node(tree, interface).create()
    for instance in snapshot.instances.values():
        for area in instance.areas:
            instance_node(tree, instance).child("areas", area).create()
    return write(dialect, snapshot, config.with_prefix_sids(sids), refusals)


def enable_igps(tree: Tree) -> None:
    """A new instance is off until it is enabled, and its SR with it."""
    for section in ("isis", "ospf"):
        for instance in tree.child("router").entries(section):
            if instance.child("sr")["admin_state"] == "enable":
                instance["admin_state"] = "enable"


def _write_switches(instance: Tree, held: Igp, igp: Igp) -> None:
    sr = instance.child("sr")
    if bool(igp.enabled) != bool(held.enabled):
        sr["admin_state"] = "enable" if igp.enabled else None
    # SR needs the router's capability to be flooded.
    if igp.enabled and instance["capability_scope"] not in ("area", "as"):
        instance["capability_scope"] = "area"
    sid_range = sr.child("sid_range")
    if igp.srgb and igp.srgb != held.srgb:
        sid_range.put(start=igp.srgb[0].lower_bound, max_index=igp.srgb[0].size - 1)
    elif not igp.srgb and (held.srgb or (igp.enabled and not sid_range.leaves)):
        sid_range.put(is_global=True)
    if bool(igp.advertise_policies) != bool(held.advertise_policies):
        sr["mapping_server"] = "enable" if igp.advertise_policies else None
    write_copied(instance, held, igp)


def _write_adj_sid(interface: Tree, wanted: Interface) -> None:
    if not wanted.adj_sids:
        interface.child("adjacency_sid").delete()
    for sid in wanted.adj_sids or ():
        interface.child("adjacency_sid")["value"] = sid.value
        if bool(sid.protected) != (interface["is_protected"] is not False):
            interface["is_protected"] = None if sid.protected else False


def _write_srlb(tree: Tree, current: SrosSnapshot, target: Config) -> None:
    """The block that the IGPs name is the SRLB. One of the user's may serve more, so it is never removed."""
    labels = tree.child("router").child("labels")
    running = [own for own in current.instances.values() if igp_of(target, own).enabled]
    old, new = current.srlb_name, _srlb_name(current, target, is_in_use=bool(running))
    if old == OUR_SRLB and new != old:
        labels.child("reserved_blocks", old).delete()
    if new:
        write_block(labels.child("reserved_blocks", new), target.srlb)
    is_changing = target.srlb != current.config.srlb
    for instance in current.instances.values():
        sr = sr_node(tree, instance)
        if sr["srlb_name"]:
            follows = is_changing or sr["srlb_name"] == old
        else:
            follows = instance in running and (is_changing or not igp_of(current.config, instance).enabled)
        if follows:
            sr["srlb_name"] = new


def _srlb_name(current: SrosSnapshot, target: Config, *, is_in_use: bool) -> str | None:
    """The reserved block that is to be the SRLB. One that has the wanted labels already is taken as it is."""
    if not target.srlb:
        return None
    if current.srlb_name and target.srlb == current.config.srlb:
        return current.srlb_name
    alike = [name for name, block in current.reserved.items() if (block,) == target.srlb]
    return alike[0] if alike and is_in_use else current.srlb_name or OUR_SRLB


def _write_mappings(tree: Tree, current: SrosSnapshot, target: Config, refusals: Refusals) -> None:
    """Each instance has a table. Entries go to those that have one or advertise, or else to all."""
    old, new, instances = (
        set(mappings_of(current.config)),
        mappings_of(target),
        list(current.instances.values()),
    )
    advertising = [instance for instance in instances if igp_of(target, instance).advertise_policies]
    old_indexes = {(entry.start_sid,) for entry in old}
    holders = [
        instance
        for instance in instances
        if instance in advertising or old_indexes & sr_node(tree, instance).by_key("mappings").keys()
    ]
    holders = holders or [instance for instance in instances if igp_of(target, instance).enabled] or instances
    if new and not holders:
        refusals.add("mapping_policies", "SR OS keeps these in an IGP, and there is none")
    for instance in holders:
        sr = sr_node(tree, instance)
        starts_to_advertise = (
            instance in advertising and not igp_of(current.config, instance).advertise_policies
        )
        written = [entry for entry in new if starts_to_advertise or entry not in old]
        for entry in written:
            sr.child("mappings", entry.start_sid).put(prefix=entry.prefix, count=entry.range or None)
        written_indexes = {entry.start_sid for entry in written}
        for entry in old.difference(new):
            node = sr.child("mappings", entry.start_sid)
            if node["prefix"] == entry.prefix and entry.start_sid not in written_indexes:
                node.delete()
    for entry in set(mappings_in_effect(tree, instances)).difference(new):
        reason = "an idle mapping server has it, and would now count; list it, or delete it there"
        refusals.add(place_of(entry, "mapping_policies[default].entries"), reason)
