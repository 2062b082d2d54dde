"""A validated configuration into Junos's tree."""

from __future__ import annotations

from dataclasses import replace

from ..._model.config import Config, Igp
from ..._tree.settings import Path, settings, shown
from ..._tree.tree import Tree
from ..common.copied_fields import write_copied
from ..common.igp_interfaces import IgpInstance, family_of
from ..common.igps import igp_of, link_changes
from ..common.loopbacks import stated_loopbacks
from ..common.offline import stated_igps
from ..dialect import Dialect
from ..refusals import Refusals
from . import switches
from .commit_rules import new_faults
from .document import CHAINS
from .links import links_gaining_ti_lfa, write_link
from .mappings import write_mapping_policies
from .nodes import LOOPBACK, address_order, instance_node, interface_node, protocols_node, sr_node
from .sids import JunosSidPlacement
from .snapshot import JunosSnapshot
from .table import OUR_POLICY, TABLE


def write(_dialect: Dialect, current: JunosSnapshot, target: Config, refusals: Refusals) -> Tree:
    tree = current.tree.copy()
    for node in protocols_node(tree).entries("srgb"):
        node.delete()
    for block in target.srgb or ():
        protocols_node(tree).child("srgb", block.lower_bound)["upper"] = block.upper_bound
    write_mapping_policies(tree, target)
    for instance in current.instances.values():
        _write_instance(tree, current, instance, igp_of(target, instance), refusals)
    JunosSidPlacement(tree, current, target, refusals).place_all()
    for instance in current.instances.values():
        if not igp_of(target, instance).enabled:
            switches.turn_off(tree, current, instance, refusals)
    for place, reason in new_faults(current.tree, tree, current.instances.values()):
        refusals.add(place, reason)
    if current.inherited or current.inactive:
        _check_writable(current, tree, refusals)
    return tree


def document(dialect: Dialect, config: Config, refusals: Refusals) -> Tree:
    """The first Node-SID of each family is that of the primary address, which is also the router-id."""
    given = (replace(sid, interface=LOOPBACK) for sid in config.prefix_sids)
    node_sids_first = tuple(sorted(given, key=lambda sid: bool(sid.anycast) or not sid.prefix.is_host))
    sids, addresses = stated_loopbacks(node_sids_first, refusals, only_primary=False)
    primaries = {prefixes[0] for prefixes in addresses.values() if prefixes[0].is_host}
    lowest = {min(prefixes, key=address_order) for prefixes in addresses.values()}
    tree = Tree(TABLE.root)
    router = JunosSnapshot(
        tree=tree,
        node_segment_prefixes=frozenset(primaries & lowest),
        **stated_igps(config, addresses, str, refusals),
    )
    unit = tree.child("configuration").create().child("loopback").child("unit")
    for sid in sids:
        unit.child(family_of(sid.prefix), str(sid.prefix)).put(is_primary=sid.prefix in primaries or None)
    for interface in router.interfaces:
        interface_node(tree, interface).create()
    for instance in router.instances.values():
        for area in instance.areas:
            instance_node(tree, instance).child("areas", area).create()
    # The router is taken to have protocols mpls, which the document leaves out.
    protocols_node(tree).child("mpls").create().holds_others = True
    written = write(dialect, router, config.with_prefix_sids(sids), refusals)
    protocols_node(written).child("mpls").delete()
    if protocols_node(written).is_empty:
        protocols_node(written).delete()
    return written


def _write_instance(
    tree: Tree, current: JunosSnapshot, instance: IgpInstance, igp: Igp, refusals: Refusals
) -> None:
    node, place = instance_node(tree, instance), f"{instance.section}[{igp.name}]"
    sr = node.child("sr")
    if igp.enabled and switches.is_igp_disabled(tree, instance):
        refusals.add(place, f"{instance} is disabled on the router; enable it there, or say enabled: false")
    elif igp.enabled:
        switches.turn_on(tree, instance, igp)
    if igp.srgb:
        if sr.child("node_segment")["index_range"]:
            refusals.add(f"{place}.srgb", "remove node-segment index-range first")
        sr.child("srgb").put(start=igp.srgb[0].lower_bound, size=igp.srgb[0].size)
    elif sr.child("srgb").leaves:
        sr.child("srgb").delete()
    sr["mapping_server"] = igp.advertise_policies[0] if igp.advertise_policies else None
    if not instance.is_isis and sr["mapping_server"] not in (
        None,
        sr_node(current.tree, instance)["mapping_server"],
    ):
        # OSPF's mapping-server commits only beside node-segment, which needs no index.
        sr.child("node_segment").create()
    write_copied(node, igp_of(current.config, instance), igp)
    for change in link_changes(current, instance, igp):
        write_link(tree, current, change)
    for name in links_gaining_ti_lfa(tree, current, instance, igp):
        refusals.add(
            place, f"it would wake post-convergence-lfa on {name}; give that ti_lfa: true, or delete it"
        )


def _check_writable(current: JunosSnapshot, tree: Tree, refusals: Refusals) -> None:
    """Refuses changes to statements that come from a group, or that are inactive."""
    old, new = settings(current.tree), settings(tree)
    for path in {**old, **new}:
        if old.get(path) == new.get(path):
            continue
        for inherited in sorted(own for own in current.inherited if _is_same_statement(own, path)):
            reason = "it is inherited from a group, which we never edit; change it there"
            refusals.add(shown(inherited[1:]), reason)
        for inactive in sorted(current.inactive):
            if path[: len(inactive)] == inactive or _is_same_statement(inactive, path):
                reason = "it is inactive, and an edit would not revive it; activate or delete it"
                refusals.add(shown(inactive[1:]), reason)
            elif path not in new and inactive[: len(path)] == path:
                reason = "it is inactive, and would be removed with its parent; delete it first"
                refusals.add(shown(inactive[1:]), reason)


def _is_same_statement(other: Path, ours: Path) -> bool:
    """A chain of policies is inherited or inactive as a whole."""
    name, key = ours[-1]
    if name in CHAINS and key == OUR_POLICY:
        return other[:-1] == ours[:-1] and other[-1][0] == name
    return other == ours
