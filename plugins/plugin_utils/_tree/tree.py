"""The configuration tree: what a router holds in the fields of a table."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .._model.source import Source
from .fields import Field

Key = tuple[Any, ...]
_NO_SOURCES: Mapping[str, Source] = {}


class Tree:
    """A container or a list entry, with all below it. Rows go by their names in the table.

    `child` also gives a node that does not exist, so steps can be chained. Such a node reads as empty,
    and comes to exist with its parents when something is written to it:

        tree.child("isis", "core").child("sr")["admin_state"] = "enable"
    """

    __slots__ = (
        *("_children", "exists", "field", "holds_others"),
        *("key", "leaves", "parent", "source", "sources", "spelling", "unknown", "unknown_paths"),
    )  # fmt: skip

    def __init__(self, field: Field, parent: Tree | None = None, key: Key = ()) -> None:
        self.field = field
        self.key = key
        self.exists = parent is None
        self.leaves: dict[str, Any] = {}
        # Keys as the router wrote them, where that differs from ours. An edit must use the same text.
        self.spelling: dict[str, str] = {}
        # Whether it has children that we do not write; and in a node of ours, each of them as XML.
        self.holds_others = False
        self.unknown: tuple[str, ...] = ()
        # In a checked node, the paths below that the table does not know.
        self.unknown_paths: tuple[str, ...] = ()
        # In CLI text, the line of the node, and of each leaf that has a line of its own.
        self.source: Source | None = None
        self.sources: Mapping[str, Source] = _NO_SOURCES
        self.parent = parent
        self._children: dict[str, dict[Key, Tree]] = {}

    def __getitem__(self, name: str) -> Any:
        """The value of a leaf or a key; None if the leaf is absent."""
        if name in self.leaves:
            return self.leaves[name]
        if name in self.field.keys:
            return self.key[self.field.keys.index(name)]
        if name not in self.field.fields:
            raise KeyError(name)
        return None

    def __setitem__(self, name: str, value: Any) -> None:
        """None removes the leaf."""
        if value is None:
            self.leaves.pop(name, None)
        elif name not in self.field.fields:
            raise KeyError(name)
        else:
            self.create().leaves[name] = value

    def source_of(self, *leaves: str) -> Source | None:
        """The line that gives the first of these leaves that the node has."""
        return next((self.sources[name] for name in leaves if name in self.sources), self.source)

    def put(self, **leaves: Any) -> None:
        """Give the node these leaves and no others."""
        self.create().leaves = {}
        for name, value in leaves.items():
            self[name] = value

    def child(self, name: str, *key: Any) -> Tree:
        """A container, or the list entry with that key."""
        siblings = self._children.setdefault(name, {})
        if key not in siblings:
            siblings[key] = Tree(self.field.fields[name], self, key)
        return siblings[key]

    def append(self, name: str, key: Key) -> Tree:
        """A new entry, even if another has the key: a router may hold one key in two spellings."""
        siblings = self._children.setdefault(name, {})
        slot = key
        while slot in siblings and siblings[slot].exists:
            slot = (*slot, "again")
        siblings.pop(slot, None)
        siblings[slot] = Tree(self.field.fields[name], self, key).create()
        return siblings[slot]

    def entries(self, name: str) -> list[Tree]:
        return list(self.by_key(name).values())

    def by_key(self, name: str) -> dict[Key, Tree]:
        return {key: node for key, node in self._children.get(name, {}).items() if node.exists}

    def take(self, name: str, other: Tree) -> None:
        """Take over a row's nodes from the same node of another tree."""
        self._children[name] = {key: node.copy(self) for key, node in other.by_key(name).items()}

    def sort(self, name: str, order: list[Tree]) -> None:
        """Put all the entries of a list into this order."""
        rank = {id(node): position for position, node in enumerate(order)}
        self._children[name] = dict(sorted(self.by_key(name).items(), key=lambda pair: rank[id(pair[1])]))

    @property
    def children(self) -> list[Tree]:
        return [node for siblings in self._children.values() for node in siblings.values() if node.exists]

    @property
    def is_empty(self) -> bool:
        return not self.leaves and not self.children

    def create(self) -> Tree:
        node: Tree | None = self
        while node is not None and not node.exists:
            node.exists = True
            node = node.parent
        return self

    def delete(self) -> None:
        for node in self.children:
            node.delete()
        self.exists, self.leaves, self.unknown, self.holds_others = False, {}, (), False

    def copy(self, parent: Tree | None = None) -> Tree:
        copied = Tree(self.field, parent, self.key)
        copied.exists, copied.leaves, copied.spelling = True, dict(self.leaves), self.spelling
        copied.holds_others, copied.unknown = self.holds_others, self.unknown
        for name in self._children:
            copied._children[name] = {key: node.copy(copied) for key, node in self.by_key(name).items()}
        return copied
