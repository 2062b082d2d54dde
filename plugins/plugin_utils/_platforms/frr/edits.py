"""The way from one snapshot to another, as a batch of lines for each daemon."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from ..._model.errors import IntentError, quote
from ..._tree.cli.writer import CliStyle, change_cli
from ..._tree.diff import diff
from ..._tree.tree import Key, Tree
from ..common.blocks import read_block, write_block
from .reader import FrrSnapshot
from .table import DEFAULT_BLOCKS, DEFAULT_SRLB, TABLE

if TYPE_CHECKING:
    from ..dialect import Dialect

# The top rows that each daemon takes, in the order of the batches.
DAEMONS = {"isisd": ("isis", "interfaces"), "ospfd": ("ospf",)}
_PLAIN_NAME = re.compile(r"[A-Za-z0-9_.:/@+=,%-]+")
# An OSPF that shows SIDs and no `on` was refused its blocks, and tries again only after this.
_OSPF_STOP = ("router ospf", " no segment-routing on", "exit")
_HEADINGS = {"isis": "router isis", "interfaces": "interface", "ospf": "router ospf"}


def edit(_dialect: Dialect, found: FrrSnapshot, wanted: FrrSnapshot) -> str:
    """With the snapshots exchanged it is the undo, which may start anywhere between them and be repeated."""
    if problems := [f"{place}: {reason}" for place, reason in unwritable(found.tree, wanted.tree)]:
        raise IntentError(problems)
    lines: list[str] = []
    for daemon, rows in DAEMONS.items():
        batch = [
            line
            for row in rows
            for before, after in _changed_nodes(found.tree, wanted.tree, row)
            for line in _lines(row, before, after, is_predicted=found.is_predicted)
        ]
        if batch:
            lines += (f"! {daemon}", *batch)
    return "\n".join(lines)


def unwritable(found: Tree, wanted: Tree) -> Iterator[tuple[str, str]]:
    """The place and the reason for each instance or interface that changes, and that no line may name."""
    for row, heading in _HEADINGS.items():
        for before, after in _changed_nodes(found, wanted, row):
            place = " ".join((heading, *map(quote, after.key)))
            if not all(map(_PLAIN_NAME.fullmatch, after.key)):
                yield place, "the name cannot be written in this platform's CLI; rename it on the router"
            elif not before.exists:
                yield place, "the router lacks it, and vtysh would create it; configure it there first"


def _changed_nodes(found: Tree, wanted: Tree, row: str) -> Iterator[tuple[Tree, Tree]]:
    for key in {**found.by_key(row), **wanted.by_key(row)}:
        before, after = found.child(row, *key), wanted.child(row, *key)
        if diff(before, after):
            yield before, after


def _lines(row: str, before: Tree, after: Tree, *, is_predicted: bool) -> list[str]:
    start, end = _alone(row, before), _alone(row, after)
    if row == "interfaces":
        return _through(start, end)
    old, new = (tree.child(row, *after.key).child("sr") for tree in (start, end))
    has_other_blocks = _has_other_blocks(old, new)
    _spell_out_srlb(old, new)
    if row == "isis":
        if has_other_blocks and new["on"] and not old["on"]:
            return _through(start, _before_isis_starts(old, end, after.key), end)
        return _through(start, end)
    if new["on"] and not old["on"] and old.entries("sids"):
        return [*_OSPF_STOP, *_ospf_start(_without_sids(start), end)]
    # Only in an undo: after a block that was refused, `on` would leave ospfd waiting for it.
    if is_predicted and has_other_blocks and old["on"] and new["on"]:
        _assume_ospf_stopped(old, new)
    return _ospf_start(start, end) if new["on"] and not old["on"] else _through(start, end)


def _through(*steps: Tree) -> list[str]:
    return [line for start, end in pairwise(steps) for line in change_cli(TABLE, start, end, CliStyle())]


def _without_sids(tree: Tree) -> Tree:
    copied = tree.copy()
    for entry in copied.child("ospf").child("sr").entries("sids"):
        entry.delete()
    return copied


def _ospf_start(start: Tree, end: Tree) -> list[str]:
    """Newer releases forget the user's MSD when SR stops, so it is said again."""
    *lines, last = _through(start, end)
    if msd := end.child("ospf").child("sr")["msd"]:
        lines.append(f" segment-routing node-msd {msd}")
    return [*lines, last]


def _has_other_blocks(old: Tree, new: Tree) -> bool:
    return any(read_block(old.child(kind)) != read_block(new.child(kind)) for kind in DEFAULT_BLOCKS)


def _alone(row: str, node: Tree) -> Tree:
    """A tree with only a copy of the node, so that no other's name has to be spelt."""
    tree = Tree(TABLE.root)
    alone = tree.child(row, *node.key).create()
    alone.leaves = dict(node.leaves)
    if "sr" in node.field.fields:
        alone.take("sr", node)
    return tree


def _spell_out_srlb(old: Tree, new: Tree) -> None:
    """OSPF keeps an SRLB that the line leaves out. A `no` before it would pass through the default SRGB."""
    if old.child("srlb").leaves and new.child("srgb").leaves and not new.child("srlb").leaves:
        write_block(new.child("srlb"), (DEFAULT_SRLB,))


def _assume_ospf_stopped(old: Tree, new: Tree) -> None:
    """When zebra refuses a block, ospfd stops SR and forgets its SIDs. So the undo must say them again."""
    old["on"] = None
    for entry in old.entries("sids"):
        if not diff(entry, new.child("sids", *entry.key)):
            entry.delete()


def _before_isis_starts(old: Tree, wanted: Tree, key: Key) -> Tree:
    """isisd takes the lines up to an `exit` as one, and would start on its old blocks first."""
    tree = wanted.copy()
    sr = tree.child("isis", *key).child("sr")
    sr["on"] = None
    for row in ("sids", "flex_algo_sids"):
        for entry in sr.entries(row):
            if diff(old.child(row, *entry.key), entry):
                entry.delete()
    return tree
