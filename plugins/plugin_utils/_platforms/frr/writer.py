"""A validated configuration into FRR's tree."""

from __future__ import annotations

from ..._model.config import Block, Config, Igp, PrefixSid
from ..._model.scalars import SHORTEST_PATH, algorithm_number
from ..._tree.tree import Tree
from ..common.blocks import read_block, write_block
from ..common.read_back import check_instances, with_positions
from ..common.sids import chosen_case, sid_changes, with_sids_as_stored
from ..dialect import Dialect
from ..refusals import Refusals, place_of
from ..snapshot import Snapshot
from .checks import check_change
from .reader import (
    LAST_HOPS,
    Instances,
    block_in_effect,
    instances_in,
    main_instance,
    read_snapshot,
    sid_entries,
    srlb_holder,
)
from .table import DEFAULT, DEFAULT_SRGB, DEFAULT_SRLB, TABLE
from .ti_lfa import add_interfaces, write_ti_lfa


def normalise(dialect: Dialect, target: Config, current: Snapshot | None, refusals: Refusals) -> Config:
    check_instances(target, refusals)
    for igp in target.ospf or ():
        if igp.name != DEFAULT:
            refusals.add(f"ospf[{igp.name}]", f"the OSPF instance of FRR is named {DEFAULT}")
    for sid in target.prefix_sids:
        if sid.algorithm != SHORTEST_PATH and not sid.is_flex_algo:
            refusals.lacks(place_of(sid), f"SIDs for the algorithm {sid.algorithm}")
    target = with_sids_as_stored(target, current.config if current else None)
    if current is None:
        return target
    refusals.raise_if_any()
    return with_positions(read_snapshot(write(dialect, current, target, refusals)).config, target)


def write(dialect: Dialect, current: Snapshot, target: Config, refusals: Refusals) -> Tree:
    tree = current.tree.copy()
    instances = instances_in(tree)
    igps = {(igp.section, igp.name): igp for igp in target.igps}
    starting = []
    for key, node in instances.items():
        is_enabled = key in igps and igps[key].enabled
        if is_enabled and not node.child("sr")["on"]:
            starting.append(node)
        if key[0] == "ospf":
            _prepare_ospf(node, is_enabled=bool(is_enabled))
        node.child("sr")["on"] = is_enabled or None
    _write_blocks(instances, igps, target, refusals)
    _write_sids(instances, starting, current.config, target, refusals)
    write_ti_lfa(tree, target, refusals)
    check_change(dialect, current.tree, tree, refusals)
    return tree


def document(dialect: Dialect, config: Config, refusals: Refusals) -> Tree:
    tree = Tree(TABLE.root)
    for igp in config.igps:
        (tree.child("isis", igp.name) if igp.section == "isis" else tree.child("ospf")).create()
    add_interfaces(tree, config)
    tree = write(dialect, Snapshot(tree=tree), config, refusals)
    main = main_instance(instances_in(tree))
    if main and config.srgb and not main.child("sr").child("srgb").leaves:
        write_block(main.child("sr").child("srgb"), config.srgb)
    return tree


def _prepare_ospf(ospf: Tree, *, is_enabled: bool) -> None:
    """What goes with a turn of its switch."""
    sr = ospf.child("sr")
    if is_enabled and not sr["on"]:
        ospf["has_opaque_lsas"] = ospf["has_router_info"] = True
    elif sr["on"] and not is_enabled:
        # ospfd forgets them.
        for entry in sr.entries("sids"):
            entry.delete()


def _write_blocks(
    instances: Instances, igps: dict[tuple[str, str], Igp], target: Config, refusals: Refusals
) -> None:
    main, holder = main_instance(instances), srlb_holder(instances)
    if main is None and (target.srgb or target.srlb):
        refusals.add("srgb" if target.srgb else "srlb", "FRR keeps it in an IGP; name one under isis or ospf")
    for key, node in instances.items():
        is_on = node.child("sr")["on"]
        # An idle instance with the router's SRGB reads as having none of its own.
        is_sharing = node is main or is_on or read_block(node.child("sr").child("srgb")) == target.srgb
        srgb = (igps[key].srgb if key in igps else None) or (target.srgb if is_sharing else None)
        srlb = block_in_effect(node, "srlb")
        if node is holder or (is_on and not target.srlb):
            srlb = target.srlb[0] if target.srlb else DEFAULT_SRLB
        _put_blocks(node, srgb[0] if srgb else DEFAULT_SRGB, srlb)


def _put_blocks(instance: Tree, srgb: Block, srlb: Block) -> None:
    """FRR does not show a default block, but for the SRGB at the start of the SRLB's line."""
    if (srgb, srlb) == (block_in_effect(instance, "srgb"), block_in_effect(instance, "srlb")):
        return
    sr, has_srlb = instance.child("sr"), srlb != DEFAULT_SRLB
    write_block(sr.child("srgb"), (srgb,) if has_srlb or srgb != DEFAULT_SRGB else ())
    write_block(sr.child("srlb"), (srlb,) if has_srlb else ())


def _write_sids(
    instances: Instances, starting: list[Tree], held: Config, target: Config, refusals: Refusals
) -> None:
    """A SID stays in the instances that have it. A new one goes into each that runs SR."""
    holders: dict[object, list[tuple[Tree, Tree]]] = {}
    for node in instances.values():
        for sid, entry in sid_entries(node):
            holders.setdefault(sid.key, []).append((node, entry))
    running = [node for node in instances.values() if node.child("sr")["on"]]
    # IS-IS keeps SIDs while its SR is off, and OSPF does not.
    takers = running or [node for node in instances.values() if _is_isis(node)]
    changed = {own.entry.key: own.after for own in sid_changes(held.prefix_sids, target.prefix_sids)}
    for key, after in changed.items():
        for node, entry in holders.get(key, ()):
            if after is None:
                entry.delete()
            else:
                _write_sid(node, after, refusals)
    for sid in target.prefix_sids:
        if sid.key in holders:
            nodes = [] if sid.is_flex_algo else [node for node in starting if not _entry(node, sid).exists]
        else:
            nodes = takers if sid.key in changed else running
        nodes = [node for node in nodes if _carries(node, sid)]
        if not nodes and sid.key not in holders:
            refusals.add(place_of(sid), _why_no_igp_takes(sid, instances))
        for node in nodes:
            _write_sid(node, sid, refusals)


def _why_no_igp_takes(sid: PrefixSid, instances: Instances) -> str:
    ospf = instances.get(("ospf", DEFAULT))
    if ospf is None:
        return "FRR keeps it in an IGP, and has none that can carry it"
    if _carries(ospf, sid):
        return (
            "FRR's OSPF keeps no SID while its SR is off; give ospf enabled: true, or remove the SID as well"
        )
    return "FRR's OSPF has no IPv6 or Flex-Algo SIDs; enable SR in IS-IS, or leave it out"


def _is_isis(instance: Tree) -> bool:
    return bool(instance.key)


def _carries(instance: Tree, sid: PrefixSid) -> bool:
    return _is_isis(instance) or (sid.prefix.version == 4 and not sid.is_flex_algo)


def _entry(instance: Tree, sid: PrefixSid) -> Tree:
    if sid.is_flex_algo:
        return instance.child("sr").child("flex_algo_sids", sid.prefix, algorithm_number(sid.algorithm))
    return instance.child("sr").child("sids", sid.prefix)


def _write_sid(instance: Tree, sid: PrefixSid, refusals: Refusals) -> None:
    entry = _entry(instance, sid)
    if _is_isis(instance):
        kept = {name: True for case in entry.children for name in LAST_HOPS if case[name]}
        case = chosen_case(entry, sid)
        # The intent has no last hop for a Flex-Algo, so that stays as the router has it.
        case.put(
            value=sid.start_sid, clears_node_flag=sid.anycast or None, **(kept if sid.is_flex_algo else {})
        )
    elif sid.is_absolute:
        refusals.lacks(place_of(sid), "value_type absolute in OSPF; give the index")
        return
    elif sid.anycast:
        refusals.lacks(place_of(sid), "way to clear the node flag in OSPF; give anycast: false")
        return
    else:
        case = entry.child("index")
        case.put(value=sid.start_sid)
    if sid.last_hop_behavior:
        case[sid.last_hop_behavior] = True
