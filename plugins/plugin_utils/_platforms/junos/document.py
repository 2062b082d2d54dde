"""A Junos reply, whatever its namespaces, without the statements that have no effect."""

from __future__ import annotations

from typing import Any

from ..._model import scalars
from ..._model.errors import DocumentError
from ..._tree.document import EMPTY, SEPARATOR, Node
from ..native.paths import Path
from ..reading import required
from .schema import ANY, CHAIN


class Document:
    def __init__(self, data: Node) -> None:
        roots = [(space, node) for space, name, node in data.children() if name == "configuration"]
        if len(roots) > 1:
            raise DocumentError(f"configuration is given {len(roots)} times; give one router's")
        self.namespace = roots[0][0] if roots else None
        self.inactive: set[Path] = set()
        self.active: set[Path] = set()
        # The active ones that are not marked as coming from a group.
        self.explicit: set[Path] = set()
        self.root = Node(self._converted(roots[0][1] if roots else EMPTY, (), is_inherited=False), {})

    def _converted(self, node: Node, path: Path, *, is_inherited: bool) -> Any:
        converted: dict[str, Any] = {}
        for _namespace, name, child in (own for own in node.children() if own[1] != "comment"):
            key = "address" if name == "route-filter" else "name"
            keys = (own for _ns, tag, own in child.children() if tag == key)
            inner = (*path, (name, next(keys, child if name in CHAIN.values() else EMPTY).text.strip()))
            content = child.content if isinstance(child.content, dict) else {}
            marks = {k.rpartition(SEPARATOR)[2].lstrip("@"): content[k] for k in content if k[0] == "@"}
            if marks.get("inactive", "false") != "false" or marks.get("active") == "false":
                self.inactive.add(inner)
                continue
            from_group = is_inherited or "group" in marks
            self.active.add(inner)
            self.explicit.update([inner] * (not from_group))
            own = self._converted(child, inner, is_inherited=from_group)
            converted.setdefault(f"{ANY}{SEPARATOR}{name}", []).append(own)
        return converted or node.text


def by_name(parent: Node, path: str) -> dict[str, Node]:
    return {required(node, ANY, "name", scalars.name): node for node in parent.all(ANY, path)}
