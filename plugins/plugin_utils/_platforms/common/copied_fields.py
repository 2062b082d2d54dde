"""Rows that need no code: one that is named as the key that it carries is copied to and from the intent."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from ..._tree.fields import Field, Kind, Owner
from ..._tree.tree import Tree


def copied(**rows: Field) -> dict[str, Field]:
    return {name: replace(row, intent=name) for name, row in rows.items()}


def copied_rows(node: Tree) -> Iterator[tuple[Tree, str]]:
    """The name of each copied row of one record, with the node that has it: this one, or a container in it.

    A container of ours is a switch, so it counts only while it exists.
    """
    for name, row in node.field.fields.items():
        if row.intent == name and name not in node.field.keys:
            yield node, name
        elif row.kind is Kind.CONTAINER:
            inner = node.child(name)
            if inner.exists or row.owner is not Owner.OURS:
                yield from copied_rows(inner)


def read_copied(nodes: Iterable[Tree]) -> dict[str, Any]:
    """The copied leaves of one record that a vendor spreads over these nodes. One that is set anywhere is."""
    leaves = (pair for node in nodes for pair in _copied_leaves(node))
    return {name: holder[name] for holder, name in leaves if holder[name]}


def write_copied(nodes: Iterable[Tree], held: object, wanted: object) -> None:
    for node in nodes:
        for holder, name in _copied_leaves(node):
            old, new = getattr(held, name), getattr(wanted, name)
            if (old or None) == (new or None):
                continue
            if isinstance(new or old, bool) and holder.field.fields[name].kind is Kind.LEAF:
                holder[name] = bool(new)
            else:
                holder[name] = new or None


def _copied_leaves(node: Tree) -> list[tuple[Tree, str]]:
    return [(holder, name) for holder, name in copied_rows(node) if not holder.field.fields[name].is_node]
