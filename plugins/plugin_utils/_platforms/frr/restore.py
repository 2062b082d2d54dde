"""The way back to the SR of a backup."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..._model.states import require_igps
from ..._tree.tree import Tree
from ..refusals import Refusals
from ..snapshot import Snapshot
from ..table_checks import check_against_table
from .checks import check_change
from .reader import instances_in, read_snapshot

if TYPE_CHECKING:
    from ..dialect import Dialect


def restored(dialect: Dialect, current: Snapshot, saved: Snapshot) -> Snapshot:
    """Line for line, in the instances and interfaces that the router has now. It is checked as any change."""
    require_igps(saved.config, current.all_igps)
    tree = current.tree.copy()
    for instance in instances_in(tree).values():
        then = saved.tree.child("isis", *instance.key) if instance.key else saved.tree.child("ospf")
        _copy_leaves(instance, then)
        instance.take("sr", then)
    for interface in tree.entries("interfaces"):
        if interface["isis"]:
            _copy_leaves(interface, saved.tree.child("interfaces", *interface.key))
    with Refusals(dialect.platform.title) as refusals:
        check_against_table(saved.config, dialect.support, refusals)
        check_change(dialect, current.tree, tree, refusals)
    return replace(current, config=read_snapshot(tree).config, tree=tree, is_restored=True)


def _copy_leaves(node: Tree, source: Tree) -> None:
    for name, row in node.field.written_fields.items():
        if not row.is_node:
            node[name] = source[name]
