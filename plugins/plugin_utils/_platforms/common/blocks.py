"""A label block that is a node with a first and a last label."""

from __future__ import annotations

from typing import Any

from ..._model.config import Block
from ..._model.errors import DocumentError
from ..._model.labels import HIGHEST_LABEL
from ..._model.scalars import uint32
from ..._tree.fields import Field, leaf
from ..._tree.tree import Tree


def bounds(
    lower_path: str, upper_path: str, lowest_label: int | None = None, **options: Any
) -> dict[str, Field]:
    """The rows of a block's node."""
    limits = None if lowest_label is None else (lowest_label, HIGHEST_LABEL)
    return {
        "lower": leaf(lower_path, uint32, intent="lower_bound", limits=limits, **options),
        "upper": leaf(upper_path, uint32, intent="upper_bound", limits=limits, **options),
    }


def read_block(node: Tree) -> tuple[Block, ...]:
    """The node's block, if it has one."""
    if not node.leaves:
        return ()
    for name in ("lower", "upper"):
        if node[name] is None:
            raise DocumentError(f"{node.field.path}: {node.field.fields[name].path} is missing")
    return (Block(node["lower"], node["upper"], source=node.source_of("lower")),)


def write_block(node: Tree, blocks: tuple[Block, ...] | None) -> None:
    """Make the node the first of the blocks, or remove it."""
    if blocks:
        node.put(lower=blocks[0].lower_bound, upper=blocks[0].upper_bound)
    elif node.leaves:
        node.delete()
