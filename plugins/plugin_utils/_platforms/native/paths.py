"""A layout whose places are the schema's own paths, so that one macro writes it.

A last step "=name" is a leaf or a leaf-list's item in a node that is not ours. A last step "" says that the
node above is ours, and goes whole when that place does.
"""

from __future__ import annotations

from typing import Any

from ..._model.shapes import Parser
from ..._tree.document import Node
from ..reading import optional
from .layout import Content, Entry, Layout, Place

OURS = Content()
# Each step is a name, and the key of a list entry or an item of a leaf-list.
Path = tuple[tuple[str, str], ...]


def leaf_place(parent: Place, path: str) -> Place:
    *containers, name = path.split("/")
    return *parent, *containers, f"={name}"


def note_leaf(layout: Layout, parent: Place, node: Node, namespace: str, path: str, parse: Parser) -> Any:
    """The leaf's value, which is also noted in the layout."""
    value = optional(node, namespace, path, parse)
    set_leaf(layout, parent, path, value)
    return value


def get_leaf(layout: Layout, parent: Place, path: str) -> Any:
    return layout.get(leaf_place(parent, path), OURS).leaves.get(path.rpartition("/")[2])


def set_leaf(layout: Layout, parent: Place, path: str, value: object) -> None:
    """None removes it."""
    if value is None:
        layout.pop(leaf_place(parent, path), None)
    else:
        layout[leaf_place(parent, path)] = Content({path.rpartition("/")[2]: value})


def below(layout: Layout, parent: Place) -> list[Place]:
    return [place for place in layout if place[: len(parent)] == parent and place != (*parent, "")]


def clear(layout: Layout, parent: Place) -> None:
    for place in (*below(layout, parent), (*parent, "")):
        layout.pop(place, None)


def claim(layout: Layout, place: Place) -> None:
    layout[(*place, "")] = OURS


def path_of(place: Place) -> Path:
    def step(own: str | Entry) -> tuple[str, str]:
        if isinstance(own, Entry):
            return own.name, str(own.keys[0][1])
        name, _space, item = own.lstrip("=").partition(" ")
        return name, item

    return tuple(step(own) for own in place if own)


def shown(path: Path) -> str:
    return " ".join(word for step in path for word in step if word)
