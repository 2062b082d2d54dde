"""The difference between two configuration trees. It is the edit one way, and its undo the other."""

from __future__ import annotations

import enum
from dataclasses import dataclass, field
from typing import Any

from .fields import Field, Kind, Owner
from .tree import Key, Tree


class Operation(enum.Enum):
    MERGE = enum.auto()
    REMOVE = enum.auto()
    REPLACE = enum.auto()


@dataclass(slots=True)
class Difference:
    """What an edit does to one node."""

    # The node as it is to be or, for a removal, as it was.
    node: Tree
    operation: Operation = Operation.MERGE
    is_new: bool = False
    # Leaves with their new values, and with their old ones. Of a leaf-list, the items that come and go.
    written: dict[str, Any] = field(default_factory=dict)
    erased: dict[str, Any] = field(default_factory=dict)
    # Children outside the table that are put back, as XML.
    unknown: tuple[str, ...] = ()
    children: dict[str, list[Difference]] = field(default_factory=dict)
    # The keys as the router has them.
    spelling: dict[str, str] = field(default_factory=dict)

    def __bool__(self) -> bool:
        is_whole = self.is_new or self.operation is not Operation.MERGE
        return is_whole or bool(self.written or self.erased or self.unknown or self.children)

    @property
    def removes_anything(self) -> bool:
        if self.erased or self.operation is Operation.REMOVE:
            return True
        return any(child.removes_anything for siblings in self.children.values() for child in siblings)

    def below(self, name: str, *key: Any) -> Difference:
        """The difference in a child. It is added if there is none, so that the caller can fill it."""
        siblings = self.children.setdefault(name, [])
        for child in siblings:
            if child.node.key == key:
                return child
        node = self.node.child(name, *key)
        siblings.append(Difference(node, spelling=node.spelling))
        return siblings[-1]


def diff(before: Tree, after: Tree, *, loses_merged_defaults: bool = False) -> Difference:
    """Only fields that we write count. Nodes outside the table are put back, and never taken away."""
    return _Comparison(loses_merged_defaults).changed(before, after)


def whole_document(node: Tree) -> Difference:
    """All of a tree, with the router's own nodes and the read-only ones."""
    difference = Difference(node, is_new=True, written=dict(node.leaves), spelling=node.spelling)
    for name in node.field.fields:
        if children := node.entries(name):
            difference.children[name] = list(map(whole_document, children))
    return difference


@dataclass(frozen=True)
class _Comparison:
    loses_merged_defaults: bool

    def changed(self, before: Tree, after: Tree) -> Difference:
        difference = Difference(after, spelling=before.spelling if before.exists else after.spelling)
        for name, row in after.field.written_fields.items():
            if row.is_ordered and _needs_reordering(list(before.by_key(name)), list(after.by_key(name))):
                # yang:insert is not reliable, so a new order replaces the list's container.
                return self._whole(after, Operation.REPLACE, difference.spelling)
            if not row.is_node:
                _compare_leaf(difference, name, before.leaves.get(name), after.leaves.get(name))
            elif children := self._children(row, before.by_key(name), after.by_key(name)):
                difference.children[name] = children
        _leave_out_other_cases(difference)
        if after.field.is_written_together and difference:
            difference.written, difference.erased = dict(after.leaves), {}
        if after.field.owner is Owner.OURS:
            difference.unknown = tuple(xml for xml in after.unknown if xml not in before.unknown)
        if self._needs_replacing(difference):
            return self._whole(after, Operation.REPLACE, difference.spelling)
        return difference

    def _children(self, row: Field, old: dict[Key, Tree], new: dict[Key, Tree]) -> list[Difference]:
        # A key in another spelling is another entry to the router.
        kept = {
            key
            for key in old
            if key in new and (row.owner is not Owner.OURS or old[key].spelling == new[key].spelling)
        }
        differences = []
        for key, node in old.items():
            if key in kept:
                continue
            if row.owner is Owner.ROUTER:
                differences.append(self.changed(node, _absent(node)))
            else:
                differences.append(Difference(node, Operation.REMOVE, spelling=node.spelling))
        for key, node in new.items():
            if key in kept:
                differences.append(self.changed(old[key], node))
            elif row.owner is Owner.ROUTER:
                differences.append(self.changed(_absent(node), node))
            else:
                differences.append(self._created(node))
        return [difference for difference in differences if difference]

    def _created(self, node: Tree) -> Difference:
        # A container whose leaves have defaults is always there.
        is_replaced = (
            self.loses_merged_defaults and node.field.defaulted and node.field.kind is Kind.CONTAINER
        )
        return self._whole(node, Operation.REPLACE if is_replaced else Operation.MERGE, node.spelling)

    def _whole(self, node: Tree, operation: Operation, spelling: dict[str, str]) -> Difference:
        difference = Difference(node, operation, is_new=True, unknown=node.unknown, spelling=spelling)
        for name, row in node.field.written_fields.items():
            if name in node.leaves:
                difference.written[name] = node.leaves[name]
            elif row.is_node and (children := self._children(row, {}, node.by_key(name))):
                difference.children[name] = children
        return difference

    def _needs_replacing(self, difference: Difference) -> bool:
        defaulted = difference.node.field.defaulted if self.loses_merged_defaults else ()
        return any(name in difference.written or name in difference.children for name in defaulted)


def _absent(like: Tree) -> Tree:
    node = Tree(like.field, key=like.key)
    node.exists = False
    return node


def _compare_leaf(difference: Difference, name: str, old: Any, new: Any) -> None:
    row = difference.node.field.fields[name]
    if old == new or {old, new} == {None, row.default}:
        return
    if row.kind is Kind.LEAF_LIST:
        if leaving := tuple(value for value in old or () if value not in (new or ())):
            difference.erased[name] = leaving
        if joining := tuple(value for value in new or () if value not in (old or ())):
            difference.written[name] = joining
    elif new is None:
        difference.erased[name] = old
    else:
        difference.written[name] = new


def _leave_out_other_cases(difference: Difference) -> None:
    """An edit may name one case of a choice, and that removes the others (RFC 7950 7.9, 8.3.1)."""
    rows = difference.node.field.fields
    chosen = {rows[name].case for name in difference.written} - {""}
    if chosen:
        allowed = {"", *chosen}
        difference.erased = {
            name: old for name, old in difference.erased.items() if rows[name].case in allowed
        }


def _needs_reordering(old: list[Key], new: list[Key]) -> bool:
    """Whether removing entries and appending others cannot give the new order."""
    wanted = set(new)
    kept = [key for key in old if key in wanted]
    return new[: len(kept)] != kept
