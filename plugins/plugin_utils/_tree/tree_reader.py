"""Reads a parsed document into a configuration tree, row by row of a field table."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .._model import limits
from .._model.errors import DocumentError
from .document import Node
from .fields import FIRST, LISTED, Field, Kind, Owner, Step, Table
from .names import unknown_paths
from .tree import Tree


def read_tree(
    table: Table,
    data: Node,
    *,
    found: Mapping[str, list[Node]] | None = None,
    namespaces: Mapping[str, str] | None = None,
) -> Tree:
    """`found` has the elements of containers, by row name, that the caller has looked up in its own way."""
    tree = Tree(table.root)
    _Reader(namespaces or table.namespaces, found or {}).fill(tree, data)
    return tree


class _Reader:
    def __init__(self, namespaces: Mapping[str, str], found: Mapping[str, list[Node]]) -> None:
        self._namespaces = namespaces
        self._found = found

    def fill(self, tree: Tree, element: Node) -> None:
        field = tree.field
        for name, row in field.fields.items():
            if row.kind is Kind.CONTAINER:
                self._read_container(tree, name, element)
            elif row.kind is Kind.LIST:
                self._read_list(tree, name, element)
            elif name not in field.keys and (value := self._value(row, element)) is not None:
                if name in tree.leaves:
                    raise DocumentError(f"{_shown(row)} is given 2 times")
                tree[name] = value
        if field.owner is not Owner.READ_ONLY and field.steps:
            self._note_other_children(tree, element)
        if field.is_checked:
            tree.unknown_paths += unknown_paths(element, self._namespaces[field.module], field.known_names)

    def _read_container(self, parent: Tree, name: str, parent_element: Node) -> None:
        row = parent.field.fields[name]
        elements = self._found[name] if name in self._found else self._elements(row, parent_element)
        for element in elements:
            node = parent.child(name)
            self.fill(node, element)
            is_path = row.owner in (Owner.ROUTER, Owner.READ_ONLY)
            if row.has_presence or node.holds_others or (is_path and element.names):
                node.create()

    def _read_list(self, parent: Tree, name: str, parent_element: Node) -> None:
        row = parent.field.fields[name]
        elements = self._elements(row, parent_element)
        if len(elements) > limits.MAX_ENTRIES:
            raise DocumentError(f"{_shown(row)} is {limits.TOO_MANY_ENTRIES}")
        for position, element in enumerate(elements):
            try:
                if row.select is None or row.select(element):
                    self._read_entry(parent, name, element)
            except (ValueError, DocumentError) as error:
                raise DocumentError(f"{_shown(row)}[{position}]: {error}") from None

    def _read_entry(self, parent: Tree, name: str, element: Node) -> None:
        row = parent.field.fields[name]
        key, spelling = [], {}
        for key_name in row.keys:
            key_row = row.fields[key_name]
            texts = self._texts(key_row, element)
            if not texts:
                raise DocumentError(f"{_shown(key_row)} is missing")
            key.append(self._value(key_row, element))
            if key_row.kind is Kind.LEAF and texts[0] != str(key[-1]):
                spelling[key_name] = texts[0]
        entry = parent.append(name, tuple(key))
        entry.spelling = spelling
        self.fill(entry, element)

    def _value(self, row: Field, parent: Node) -> Any:
        texts = self._texts(row, parent)
        if not texts:
            if row.is_required:
                raise DocumentError(f"{_shown(row)} is missing")
            return None
        if row.kind is Kind.FLAG:
            return True
        if row.kind is Kind.ITEM:
            return position_of(row.item, [text.strip() for text in texts])
        if len(texts) > 1 and row.kind is not Kind.LEAF_LIST:
            raise DocumentError(f"{_shown(row)} is given {len(texts)} times")
        try:
            if row.kind is Kind.LEAF_LIST:
                return tuple(map(row.type, texts))
            return row.type(self._elements(row, parent)[0] if row.kind is Kind.IDENTITY else texts[0])
        except ValueError as error:
            raise DocumentError(f"{_shown(row)}: {error}") from None

    def _texts(self, row: Field, parent: Node) -> list[str]:
        if len(row.steps) == 1:
            return list(parent.texts(self._namespaces[row.module], row.steps[0].name))
        return [element.text for element in self._elements(row, parent)]

    def _elements(self, row: Field, parent: Node) -> list[Node]:
        elements = [parent]
        for module, name in row.steps:
            elements = [
                child for element in elements for child in element.all(self._namespaces[module], name)
            ]
        for name, value in row.match.items():
            elements = [own for own in elements if own.leaf(self._namespaces[row.module], name) == value]
        return elements

    def _note_other_children(self, tree: Tree, element: Node) -> None:
        field = tree.field
        others = element.children_except(self._own_children(field.own_children))
        tree.holds_others |= bool(others)
        # A list is put into another order by replacing its container, with all else that this holds.
        if others and (field.owner is Owner.OURS or any(row.is_ordered for row in field.fields.values())):
            namespace = self._namespaces[field.module]
            tree.unknown += tuple(child.as_xml(space, name, namespace) for space, name, child in others)

    def _own_children(self, steps: frozenset[Step]) -> set[tuple[str, str]]:
        return {(self._namespaces[step.module], step.name) for step in steps}


def position_of(item: str, items: list[str]) -> str | None:
    if item not in items:
        return None
    return FIRST if items[0] == item and len(items) > 1 else LISTED


def _shown(row: Field) -> str:
    return "/".join(step.name for step in row.steps)
