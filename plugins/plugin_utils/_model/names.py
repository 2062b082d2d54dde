"""Trees of node names, for subtree filters and for telling which nodes are known."""

from __future__ import annotations

from typing import Any

# Each name leads to the names below it. An empty one stands for all that is below.
Names = dict[str, Any]


def names(*paths: str) -> Names:
    """A step of a path may give several names, parted by commas."""
    tree: Names = {}
    for path in paths:
        branches = [tree]
        for step in path.split("/"):
            branches = [branch.setdefault(name, {}) for branch in branches for name in step.split(",")]
    return tree


def subtree_filter(namespace: str, *paths: str) -> str:
    return _elements(names(*paths), f' xmlns="{namespace}"')


def _elements(tree: Names, attributes: str = "") -> str:
    return "".join(
        f"<{name}{attributes}>{_elements(inner)}</{name}>" if inner else f"<{name}{attributes}/>"
        for name, inner in tree.items()
    )
