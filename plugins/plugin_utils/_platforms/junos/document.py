"""A Junos reply, whatever its namespaces, without the statements that have no effect."""

from __future__ import annotations

from typing import Any

from ..._model.errors import DocumentError
from ..._tree.document import EMPTY, SEPARATOR, Node
from ..._tree.settings import Path

# Replies are matched by local name, so all their elements are moved into this namespace.
ANY = "junos"
# The leaf-lists that name policies.
CHAINS = ("export", "prefix-segment")


class Document:
    def __init__(self, data: Node) -> None:
        roots = [(space, node) for space, name, node in data.children() if name == "configuration"]
        if len(roots) > 1:
            raise DocumentError(f"configuration is given {len(roots)} times; give one router's")
        namespace, root = roots[0] if roots else (None, EMPTY)
        self.namespace: str | None = namespace
        self.inactive: set[Path] = set()
        self.active: set[Path] = set()
        # The active statements that are not marked as coming from a group.
        self.explicit: set[Path] = set()
        self.root = Node(self._converted(root, (("configuration", ""),), is_inherited=False), {})

    def _converted(self, node: Node, parent: Path, *, is_inherited: bool) -> Any:
        converted: dict[str, Any] = {}
        for _namespace, name, child in node.children():
            if name == "comment":
                continue
            path, marks = (*parent, (name, _key_of(name, child))), _attributes(child)
            if marks.get("inactive", "false") != "false" or marks.get("active") == "false":
                self.inactive.add(path)
                continue
            from_group = is_inherited or "group" in marks
            self.active.add(path)
            if not from_group:
                self.explicit.add(path)
            own = self._converted(child, path, is_inherited=from_group)
            converted.setdefault(f"{ANY}{SEPARATOR}{name}", []).append(own)
        return converted or node.text


def _key_of(name: str, node: Node) -> str:
    """A list entry's first key, or the policy that an item of a chain names."""
    key_name = "address" if name == "route-filter" else "name"
    for _namespace, child_name, child in node.children():
        if child_name == key_name:
            return child.text.strip()
    return node.text.strip() if name in CHAINS else ""


def _attributes(node: Node) -> dict[str, Any]:
    """By their local names."""
    content = node.content if isinstance(node.content, dict) else {}
    return {
        key.rpartition(SEPARATOR)[2].lstrip("@"): value for key, value in content.items() if key[0] == "@"
    }
