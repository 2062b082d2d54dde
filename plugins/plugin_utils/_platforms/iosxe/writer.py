"""A validated configuration into IOS XE's tree."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..._model.config import Config, PrefixSid
from ..._model.scalars import algorithm_number
from ..._tree.tree import Tree
from ..common.blocks import write_block
from ..common.sids import changed_entries, chosen_case
from ..common.single_policy import mappings_of
from ..dialect import Dialect
from ..refusals import Refusals
from ..snapshot import Snapshot
from .reader import Entry, connected_entries, flex_algo_entries, standard_entries
from .table import BLOCKS, TABLE


def write(_dialect: Dialect, current: Snapshot, target: Config, _refusals: Refusals) -> Tree:
    tree = current.tree.copy()
    mpls = tree.child("mpls")
    for section, (row, _default) in BLOCKS.items():
        if getattr(target, section) != getattr(current.config, section):
            write_block(mpls.child(row), getattr(target, section))
    connected, mappings = mpls.child("connected"), mpls.child("mappings")
    used_algorithms = [node for node in connected.entries("flex_algos") if not node.is_empty]
    _write_sids(connected, [*connected_entries(mpls), *flex_algo_entries(connected)], target.prefix_sids)
    # An algorithm's entry goes with its last SID.
    for node in used_algorithms:
        if node.is_empty:
            node.delete()
    _write_sids(mappings, standard_entries(mappings), mappings_of(target))
    if target.connected_prefix_sids:
        mpls["explicit_null"] = target.connected_prefix_sids[0].last_hop_behavior == "explicit-null" or None
    return tree


def document(dialect: Dialect, config: Config, refusals: Refusals) -> Tree:
    tree = Tree(TABLE.root)
    tree.child("mpls").create()
    return write(dialect, Snapshot(tree=tree), config, refusals)


def _write_sids(sid_map: Tree, held: Iterable[Entry], wanted: Sequence[PrefixSid]) -> None:
    for node, sid in changed_entries(held, wanted):
        if sid is not None:
            chosen_case(node or _new_entry(sid_map, sid), sid).put(start=sid.start_sid, count=sid.range)
        elif node is not None:
            node.delete()


def _new_entry(sid_map: Tree, sid: PrefixSid) -> Tree:
    if sid.is_flex_algo:
        return sid_map.child("flex_algos", algorithm_number(sid.algorithm)).child("prefixes", sid.prefix)
    return sid_map.child(sid.algorithm, sid.prefix)
