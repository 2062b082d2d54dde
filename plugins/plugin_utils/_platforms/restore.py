"""The way back to an earlier snapshot, and what then still differs from it."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from .._model.changes import compare
from .._model.states import require_igps
from .._tree.settings import settings, shown
from .._tree.tree import Tree
from .snapshot import Snapshot

if TYPE_CHECKING:
    from .dialect import Dialect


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
    return replace(current, config=saved.config, tree=tree, is_restored=True)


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
