"""Nodes in a dialect's own namespace that it does not know, as another release may have."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .._model.errors import DocumentError
from .._tree.document import Node
from .._tree.names import Names


def strangers(node: Node, namespace: str, known: Names, parent: str) -> list[str]:
    return list(dict.fromkeys(_paths(node.content, f"{namespace} ", known, parent)))


def refuse_strangers(node: Node, namespace: str, known: Names, parent: str) -> None:
    """For where passing over one could hide a SID, or make SR read as off."""
    for path in strangers(node, namespace, known, parent):
        place, _slash, name = path.rpartition("/")
        module = namespace.replace(":", "/").rpartition("/")[2]
        raise DocumentError(
            f"{place} holds <{name}>, which we do not understand in this revision of {module}"
        )


def _paths(content: Any, stem: str, known: Names, parent: str) -> Iterator[str]:
    """On xmltodict's own form, as it passes every SID."""
    for entry in content if isinstance(content, list) else (content,):
        for key, inner in entry.items() if isinstance(entry, dict) else ():
            if key.startswith(stem):
                name = key[len(stem) :]
                if name not in known:
                    yield f"{parent}/{name}"
                elif known[name]:
                    yield from _paths(inner, stem, known[name], f"{parent}/{name}")
