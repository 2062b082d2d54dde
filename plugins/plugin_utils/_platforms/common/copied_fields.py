"""Rows that need no code: one that is named as the key that it carries is copied to and from the intent."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..._model import scalars
from ..._tree.fields import Field, Kind, Owner
from ..._tree.tree import Tree


def copied(**rows: Field) -> dict[str, Field]:
    return {name: replace(row, intent=name) for name, row in rows.items()}


def copied_rows(node: Tree) -> Iterator[tuple[Tree, str]]:
    """The name of each copied row of one record, with the node that has it: this one, or a container in it.

    A container of ours is a switch, so it counts only while it exists.
    """
    for name, row in node.field.fields.items():
        if row.intent.rpartition(".")[2] == name and name not in node.field.keys:
            yield node, name
        elif row.kind is Kind.CONTAINER:
            inner = node.child(name)
            if inner.exists or row.owner is not Owner.OURS:
                yield from copied_rows(inner)


def read_copied(node: Tree) -> dict[str, Any]:
    """The copied leaves of one record that are set."""
    found = {}
    for holder, name in _copied_leaves(node):
        value = holder.child(name).exists if holder.field.fields[name].is_node else holder[name]
        if value:
            found[name] = value
    return found


def write_copied(node: Tree, held: object, wanted: object) -> None:
    for holder, name in _copied_leaves(node):
        old, new, row = getattr(held, name), getattr(wanted, name), holder.field.fields[name]
        if (old or None) == (new or None):
            continue
        if row.is_node and new:
            holder.child(name).create()
        elif row.is_node:
            holder.child(name).delete()
        elif row.type is scalars.boolean:
            holder[name] = bool(new)
        else:
            holder[name] = new or None


def _copied_leaves(node: Tree) -> list[tuple[Tree, str]]:
    """A presence container without rows counts as a boolean leaf."""
    return [(holder, name) for holder, name in copied_rows(node) if not holder.field.fields[name].fields]
