"""A validated configuration into EOS's tree."""

from __future__ import annotations

import re
from dataclasses import replace

from ..._model.config import Block, Config, Igp, PrefixSid
from ..._model.scalars import SHORTEST_PATH, algorithm_number
from ..._tree.tree import Tree
from ..common.igp_interfaces import family_of
from ..common.igps import each_igp
from ..common.loopbacks import stated_loopbacks
from ..common.read_back import check_instances, with_positions
from ..common.sids import case_of, sid_changes, with_sids_as_stored
from ..common.single_policy import check_advertised, checked_mappings, mappings_of
from ..dialect import Dialect
from ..refusals import Refusals, place_of
from ..snapshot import Snapshot
from .reader import (
    LAST_HOPS,
    address_of_interface,
    instances_in,
    main_range,
    read_snapshot,
    runs_sr,
    sid_entries,
)
from .table import DEFAULT_SRGB, DEFAULT_SRLB, TABLE

_LOOPBACK = re.compile(r"Loopback[0-9]+")


def normalise(dialect: Dialect, target: Config, current: Snapshot | None, refusals: Refusals) -> Config:
    check_instances(target, refusals)
    for place, igp in each_igp(target):
        check_advertised(place, igp, refusals)
    for place, entry in checked_mappings(target, refusals):
        if entry.algorithm != SHORTEST_PATH:
            refusals.lacks(place, f"mappings for the algorithm {entry.algorithm}")
    for sid in target.prefix_sids:
        if sid.algorithm != SHORTEST_PATH and not sid.is_flex_algo:
            refusals.lacks(place_of(sid), f"SIDs for the algorithm {sid.algorithm}")
        if sid.interface and not _LOOPBACK.fullmatch(sid.interface):
            refusals.add(place_of(sid), f"interface {sid.interface} is not a loopback like Loopback0")
    target = with_sids_as_stored(target, current.config if current else None)
    if current is None:
        return target
    refusals.raise_if_any()
    return with_positions(read_snapshot(write(dialect, current, target, refusals)).config, target)


def write(_dialect: Dialect, current: Snapshot, target: Config, refusals: Refusals) -> Tree:
    tree = current.tree.copy()
    igps = {(igp.section, igp.name): igp for igp in target.igps}
    for key, node in instances_in(tree).items():
        is_enabled = key in igps and igps[key].enabled
        if is_enabled and not runs_sr(node):
            tree["has_mpls"] = True
        node.child("sr")["on"] = is_enabled or None
    _write_ranges(tree, target)
    _write_sids(tree, current.config, target, refusals)
    if set(mappings_of(target)) != set(mappings_of(current.config)) or _advertising(target) != _advertising(
        current.config
    ):
        _write_mappings(tree, target, refusals)
    return tree


def document(dialect: Dialect, config: Config, refusals: Refusals) -> Tree:
    """The loopbacks' addresses are part of it: nothing else says which prefix a node-segment belongs to."""
    tree = Tree(TABLE.root)
    for igp in config.igps:
        tree.child(igp.section, igp.name).create()
    named = {sid.prefix: sid.interface for sid in config.prefix_sids if sid.interface}
    on_loopbacks = tuple(
        replace(sid, interface=named.get(sid.prefix, "Loopback0"))
        for sid in config.prefix_sids
        if _is_node_sid(sid)
    )
    for (name, family), (prefix, *_others) in stated_loopbacks(on_loopbacks, refusals)[1].items():
        tree.child("interfaces", name)[family] = prefix if family == "ipv4" else (prefix,)
        tree.child("interfaces", name)["isis"] = next(
            (igp.name for igp in config.isis or () if igp.enabled), None
        )
    refusals.raise_if_any()
    return write(dialect, Snapshot(tree=tree), config, refusals)


def _write_ranges(tree: Tree, target: Config) -> None:
    _write_range(tree.child(main_range(tree)), target.srgb, DEFAULT_SRGB)
    _write_range(tree.child("srlb"), target.srlb, DEFAULT_SRLB)
    for igp in target.ospf or ():
        if igp.enabled:
            _write_range(tree.child("ospf_range"), igp.srgb or target.srgb, DEFAULT_SRGB)


def _write_range(node: Tree, blocks: tuple[Block, ...] | None, default: Block) -> None:
    """EOS does not show a range that is the default."""
    if not blocks:
        node.delete()
    elif node.leaves or blocks != (default,):
        node.put(start=blocks[0].lower_bound, size=blocks[0].size)


def _is_node_sid(sid: PrefixSid) -> bool:
    return sid.prefix.is_host and not sid.anycast


def _write_sids(tree: Tree, held: Config, target: Config, refusals: Refusals) -> None:
    entries: dict[object, list[Tree]] = {}
    for holder in (*tree.entries("interfaces"), *(node.child("sr") for node in instances_in(tree).values())):
        for sid, node in sid_entries(tree, holder):
            entries.setdefault(sid.key, []).append(node)
    changes = sid_changes(held.prefix_sids, target.prefix_sids)
    old = [entries.get(change.entry.key, []) for change in changes]
    last_hops = [{name: True for node in nodes for name in LAST_HOPS if node[name]} for nodes in old]
    # All go first, as a value is part of an entry's key and may move to another SID.
    for nodes in old:
        for node in nodes:
            node.delete()
    for change, kept in zip(changes, last_hops, strict=True):
        if change.after is not None:
            _write_sid(tree, change.after, kept, refusals)


def _write_sid(tree: Tree, sid: PrefixSid, last_hops: dict[str, bool], refusals: Refusals) -> None:
    family = family_of(sid.prefix)
    if _is_node_sid(sid):
        nodes = [
            interface.child(case_of(sid), family, sid.start_sid)
            for interface in tree.entries("interfaces")
            if _LOOPBACK.fullmatch(interface["name"])
            and sid.interface in (None, interface["name"])
            and address_of_interface(interface, family) == sid.prefix
        ][:1]
        reason = "no loopback of the router has this as its first address; configure it first"
    else:
        nodes = [
            own.child("sr").child(case_of(sid), sid.prefix, sid.start_sid) for own in _holders(tree, sid)
        ]
        reason = "EOS keeps it in an IGP, and has none that can carry it"
    if not nodes:
        refusals.add(place_of(sid), reason)
    for node in nodes:
        if sid.is_flex_algo:
            # The intent has no last hop for a Flex-Algo, so that stays as the router has it.
            node.put(flex_algo=_flex_algo_name(tree, sid), **last_hops)
        else:
            node.put(**({sid.last_hop_behavior: True} if sid.last_hop_behavior else {}))


def _holders(tree: Tree, sid: PrefixSid) -> list[Tree]:
    """The instances that run SR or, while none does, those that could."""
    able = [
        node
        for (section, _name), node in instances_in(tree).items()
        if section == "isis" or sid.prefix.version == 4
    ]
    return [node for node in able if runs_sr(node)] or able


def _flex_algo_name(tree: Tree, sid: PrefixSid) -> str:
    """A SID names its algorithm, so one that the router lacks is given a name."""
    number = algorithm_number(sid.algorithm)
    node = tree.child("flex_algos", number)
    node["name"] = node["name"] or f"algo-{number}"
    return str(node["name"])


def _advertising(config: Config) -> list[Igp]:
    return [Igp(igp.name, igp.version) for igp in config.igps if igp.advertise_policies]


def _write_mappings(tree: Tree, target: Config, refusals: Refusals) -> None:
    """An instance advertises the entries that it has."""
    for node in instances_in(tree).values():
        for entry in node.child("sr").entries("mappings"):
            entry.delete()
    if mappings_of(target) and not _advertising(target):
        refusals.add(
            "mapping_policies", "EOS keeps these in the IGP that advertises them; set advertise_policies"
        )
    for igp in _advertising(target):
        for mapping in mappings_of(target):
            sr = tree.child(igp.section, igp.name).child("sr")
            sr.child("mappings", mapping.prefix).put(index=mapping.start_sid, count=mapping.range)
