"""A validated configuration into FRR's tree."""

from __future__ import annotations

from ..._model.config import Block, Config, Igp, PrefixSid
from ..._model.scalars import SHORTEST_PATH, algorithm_number
from ..._tree.tree import Tree
from ..common.blocks import read_block, write_block
from ..common.read_back import check_instances, with_positions
from ..common.sids import as_stored, chosen_case, sid_changes, with_node_flag
from ..dialect import Dialect
from ..refusals import Refusals, place_of
from ..snapshot import Snapshot
from .reader import LAST_HOPS, Instances, instances_in, main_instance, read_snapshot, sid_entries
from .table import DEFAULT, DEFAULT_SRGB, DEFAULT_SRLB, TABLE


def normalise(dialect: Dialect, target: Config, current: Snapshot | None, refusals: Refusals) -> Config:
    check_instances(target, refusals)
    for igp in target.ospf or ():
        if igp.name != DEFAULT:
            refusals.add(f"ospf[{igp.name}]", f"the OSPF instance of FRR is named {DEFAULT}")
    for sid in target.prefix_sids:
        if sid.algorithm != SHORTEST_PATH and not sid.is_flex_algo:
            refusals.lacks(place_of(sid), f"SIDs for the algorithm {sid.algorithm}")
    held = {sid.key: sid for sid in current.config.prefix_sids} if current else {}
    target = target.with_prefix_sids(
        with_node_flag(as_stored(sid), held.get(sid.key)) for sid in target.prefix_sids
    )
    if current is None:
        return target
    refusals.raise_if_any()
    return with_positions(read_snapshot(write(dialect, current, target, refusals)).config, target)


def write(_dialect: Dialect, current: Snapshot, target: Config, refusals: Refusals) -> Tree:
    tree = current.tree.copy()
    instances = instances_in(tree)
    igps = {(igp.section, igp.name): igp for igp in target.igps}
    starting = []
    for key, node in instances.items():
        is_enabled = key in igps and igps[key].enabled
        if is_enabled and not node.child("sr")["on"]:
            starting.append(node)
            if key[0] == "ospf":
                node["has_opaque_lsas"] = node["has_router_info"] = True
        node.child("sr")["on"] = is_enabled or None
    _write_blocks(instances, igps, target, refusals)
    _write_sids(instances, starting, current.config, target, refusals)
    return tree


def document(dialect: Dialect, config: Config, refusals: Refusals) -> Tree:
    tree = Tree(TABLE.root)
    for igp in config.igps:
        (tree.child("isis", igp.name) if igp.section == "isis" else tree.child("ospf")).create()
    tree = write(dialect, Snapshot(tree=tree), config, refusals)
    main = main_instance(instances_in(tree))
    if main and config.srgb and not main.child("sr").child("srgb").leaves:
        write_block(main.child("sr").child("srgb"), config.srgb)
    return tree


def _write_blocks(
    instances: Instances, igps: dict[tuple[str, str], Igp], target: Config, refusals: Refusals
) -> None:
    main = main_instance(instances)
    if main is None and (target.srgb or target.srlb):
        refusals.add("srgb" if target.srgb else "srlb", "FRR keeps it in an IGP; name one under isis or ospf")
    for key, node in instances.items():
        sr, own = node.child("sr"), igps[key].srgb if key in igps else None
        _write_block(sr.child("srgb"), own or (target.srgb if node is main or sr["on"] else ()), DEFAULT_SRGB)
        if node is main:
            _write_block(sr.child("srlb"), target.srlb, DEFAULT_SRLB)
        if sr.child("srlb").leaves and not sr.child("srgb").leaves:
            # The SRLB has no line of its own.
            write_block(sr.child("srgb"), (DEFAULT_SRGB,))
    running = [node.child("sr") for node in instances.values() if node.child("sr")["on"]]
    if len({read_block(sr.child("srgb")) or (DEFAULT_SRGB,) for sr in running}) < len(running):
        refusals.add("srgb", "on FRR each IGP needs an SRGB of its own; give the instances an srgb each")


def _write_block(node: Tree, blocks: tuple[Block, ...] | None, default: Block) -> None:
    """FRR does not show a block that is the default."""
    if node.leaves or blocks != (default,):
        write_block(node, blocks)


def _write_sids(
    instances: Instances, starting: list[Tree], held: Config, target: Config, refusals: Refusals
) -> None:
    """A SID stays in the instances that have it. A new one goes into each that runs SR."""
    holders: dict[object, list[tuple[Tree, Tree]]] = {}
    for node in instances.values():
        for sid, entry in sid_entries(node):
            holders.setdefault(sid.key, []).append((node, entry))
    running = [node for node in instances.values() if node.child("sr")["on"]] or list(instances.values())
    for change in sid_changes(held.prefix_sids, target.prefix_sids):
        sid, found = change.entry, holders.get(change.entry.key, [])
        if change.after is None:
            for _node, entry in found:
                entry.delete()
            continue
        nodes = [node for node, _entry in found] or [node for node in running if _carries(node, sid)]
        if not nodes:
            refusals.add(place_of(sid), "FRR keeps it in an IGP, and has none that can carry it")
        for node in nodes:
            _write_sid(node, change.after, refusals)
    for sid in target.connected_prefix_sids or ():
        for node in starting:
            if _carries(node, sid) and not _entry(node, sid).exists:
                _write_sid(node, sid, refusals)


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
    else:
        case = entry.child("index")
        case.put(value=sid.start_sid)
    if sid.last_hop_behavior:
        case[sid.last_hop_behavior] = True
