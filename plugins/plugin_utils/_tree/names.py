"""Trees of node names, for subtree filters and for telling which nodes are known."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any
from xml.sax.saxutils import escape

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
