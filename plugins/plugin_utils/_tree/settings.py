"""A tree as a flat mapping of XML paths, for comparisons and messages."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from .fields import Field, Kind, Owner
from .tree import Tree

# Each step is an element's name, with the first key of a list entry or the text of an item.
Path = tuple[tuple[str, str], ...]


class Setting(NamedTuple):
    """A node of ours with its leaves, a shared node without them, or one leaf outside our nodes."""

    leaves: dict[str, Any]
    unknown: frozenset[str] = frozenset()


def settings(tree: Tree) -> dict[Path, Setting]:
    """All that we write."""
    found: dict[Path, Setting] = {}
    for path, node in walk(tree):
        rows = node.field.written_fields
        leaves = {
            name: value for name, value in node.leaves.items() if name in rows and value != rows[name].default
        }
        if node.field.owner is Owner.OURS:
            found[path] = Setting(leaves, frozenset(node.unknown))
            continue
        if node.field.owner is Owner.SHARED:
            found[path] = Setting({})
        for name, value in leaves.items():
            is_unordered = rows[name].kind is Kind.LEAF_LIST
            found[path_below(path, rows[name])] = Setting({name: frozenset(value) if is_unordered else value})
    return found


def walk(tree: Tree, path: Path = ()) -> Iterator[tuple[Path, Tree]]:
    """Each node that is not read-only, with its path."""
    yield path, tree
    for name, row in tree.field.written_fields.items():
        for node in tree.entries(name):
            key = node.spelling.get(row.keys[0], str(node.key[0])).strip() if row.keys else ""
            yield from walk(node, path_below(path, row, key))


def path_below(parent: Path, row: Field, key: str = "") -> Path:
    if not row.steps:
        return parent
    *containers, last = row.steps
    return *parent, *((step.name, "") for step in containers), (last.name, key or row.item)


def shown(path: Path) -> str:
    return " ".join(word for step in path for word in step if word)
