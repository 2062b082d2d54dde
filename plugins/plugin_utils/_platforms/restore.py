"""The way back to an earlier snapshot, and what then still differs from it."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from .._model.changes import compare
from .._model.optional_keys import with_keys_from
from .._model.states import require_igps
from .._tree.fields import Owner, Table
from .._tree.settings import settings, shown
from .._tree.tree import Tree
from .snapshot import Snapshot

if TYPE_CHECKING:
    from .dialect import Dialect


def with_unrecorded_keys(saved: Snapshot, current: Snapshot, keys: frozenset[str]) -> Snapshot:
    """A backup's snapshot, with the router's present values for the keys that its release did not know."""
    return replace(saved, config=with_keys_from(saved.config, current.config, keys), unrecorded_keys=keys)


def restored(dialect: Dialect, current: Snapshot, saved: Snapshot) -> Snapshot:
    """Node for node, unless the user has since changed settings that our nodes depend on."""
    require_igps(saved.config, current.all_igps)
    if current.users_settings == saved.users_settings:
        tree = saved.tree.copy()
    else:
        dialect.validate(saved.config, current)
        is_same = not compare(current.config, saved.config)
        tree = current.tree.copy() if is_same else dialect.predict(current, saved.config).tree
    _restore_flags(tree, current.tree, saved.tree)
    for names in _rows_of(dialect.support.table, saved.unrecorded_keys):
        _leave_alone(tree, current.tree, saved.tree, names)
    return replace(current, config=saved.config, tree=tree, is_restored=True)


def without_keys(snapshot: Snapshot, table: Table, keys: Collection[str]) -> Snapshot:
    """The snapshot without the rows that carry these keys, for `native_differences`."""
    tree = snapshot.tree.copy()
    for *parents, name in _rows_of(table, keys):
        nodes = [tree]
        for parent in parents:
            nodes = [child for node in nodes for child in node.entries(parent)]
        for node in nodes:
            _copy_row(node, Tree(node.field), name)
    return replace(snapshot, tree=tree)


def lacking_flags(found: Snapshot, wanted: Snapshot) -> list[str]:
    """A line for each node of ours that lacks a child outside the field table."""
    held = {path: setting.unknown for path, setting in settings(found.tree).items()}
    return [
        f"{shown(path)} lacks a native flag"
        for path, setting in settings(wanted.tree).items()
        if setting.unknown.difference(held.get(path, ()))
    ]


def native_differences(found: Snapshot, wanted: Snapshot) -> list[str]:
    """A line for each setting that differs between two snapshots with the same `config`."""
    held, asked = settings(found.tree), settings(wanted.tree)
    differing = (path for path in {**held, **asked} if held.get(path) != asked.get(path))
    return [f"the native setting {shown(path)} differs" for path in differing]


def _rows_of(table: Table, keys: Collection[str]) -> Iterator[tuple[str, ...]]:
    """The names that lead to each row which carries one of the keys, or a part of one."""
    starts = tuple(f"{key}." for key in keys)
    return (row.names for row in table.rows if f"{row.intent}.".startswith(starts))


def _leave_alone(node: Tree, current: Tree, saved: Tree | None, names: tuple[str, ...]) -> None:
    """Gives a row what it has in `current`. In a node of ours, it goes and comes back with that node."""
    name, below = names[0], names[1:]
    if saved is not None and name not in saved.field.fields:
        saved = None
    if node.field.owner is Owner.OURS and not (node.exists and current.exists):
        if not node.exists or saved is None or not saved.exists:
            return
        current = saved
    if not below:
        _copy_row(node, current, name)
        return
    for key in {**node.by_key(name), **current.by_key(name)}:
        _leave_alone(
            node.child(name, *key), current.child(name, *key), saved and saved.child(name, *key), below
        )


def _copy_row(node: Tree, source: Tree, name: str) -> None:
    if not node.field.fields[name].is_node:
        node[name] = source.leaves.get(name)
        return
    node.take(name, source)
    if node.entries(name):
        node.create()


def _restore_flags(node: Tree, current: Tree, saved: Tree) -> None:
    """The vendor's flags that have gone since the backup come back. Those that were added since stay.

    An entry that comes back also has its key spelt as it was.
    """
    # Another release may have the row in another node, where the flags would not fit.
    is_same_node = saved.field.path == node.field.path
    has_lost_some = is_same_node and not set(saved.unknown) <= set(current.unknown)
    node.unknown = saved.unknown if has_lost_some else current.unknown
    if not current.exists and saved.exists:
        node.spelling = saved.spelling
    for name in node.field.written_fields:
        for child in node.entries(name):
            _restore_flags(child, current.child(name, *child.key), saved.child(name, *child.key))
