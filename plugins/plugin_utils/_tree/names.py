"""Trees of node names, for subtree filters and for telling which nodes are known."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any
from xml.sax.saxutils import escape

from .document import SEPARATOR, Node

# Each name leads to the names below it. An empty one stands for all that is below.
Names = dict[str, Any]
# By a list's name, the leaves that each wanted entry must match (RFC 6241 6.2.5).
Entries = Mapping[str, Sequence[Mapping[str, object]]]


def names(*paths: str) -> Names:
    """A step of a path may give several names, parted by commas."""
    tree: Names = {}
    for path in paths:
        branches = [tree]
        for step in path.split("/"):
            branches = [branch.setdefault(name, {}) for branch in branches for name in step.split(",")]
    return tree


def unknown_paths(node: Node, namespace: str, known: Names) -> tuple[str, ...]:
    """The topmost nodes below, in the namespace, that are not known. Another release may have such."""
    return tuple(dict.fromkeys(_unknown_below(node.content, f"{namespace}{SEPARATOR}", known)))


def _unknown_below(content: Any, stem: str, known: Names) -> Iterator[str]:
    """It works on xmltodict's own form, as it passes every entry of long lists."""
    for entry in content if isinstance(content, list) else (content,):
        for key, inner in entry.items() if isinstance(entry, dict) else ():
            if not key.startswith(stem):
                continue
            name = key[len(stem) :]
            if name not in known:
                yield name
            elif known[name]:
                yield from (f"{name}/{path}" for path in _unknown_below(inner, stem, known[name]))


def subtree_filter(namespace: str, *paths: str, only: Entries | None = None) -> str:
    return _elements(names(*paths), only or {}, f' xmlns="{namespace}"')


def _elements(tree: Names, only: Entries, attributes: str = "") -> str:
    xml = ""
    for name, inner in tree.items():
        for match in only.get(name, ({},)):
            content = "".join(f"<{leaf}>{escape(str(value))}</{leaf}>" for leaf, value in match.items())
            content += _elements({key: inner[key] for key in inner if key not in match}, only)
            if content:
                xml += f"<{name}{attributes}>{content}</{name}>"
            elif not inner:
                xml += f"<{name}{attributes}/>"
    return xml
