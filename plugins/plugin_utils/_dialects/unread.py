"""Segment Routing in a document that a dialect does not read."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

from .._model.tree import Node

_SR_NAME = re.compile(r"segment-routing|source-packet-routing|(^|-)(sr-mpls|srgbs?|srlbs?|sids?)($|-)")
_SR_MODULE = re.compile(r"segment-routing|[-:/]sr($|[-:/])")


def unread_nodes(node: Node, known: Collection[str], parent: str = "") -> Iterator[tuple[str, str]]:
    """The namespace and path of each topmost node that looks like SR-MPLS and is in no known module."""
    for namespace, name, child in node.children():
        is_foreign = namespace not in known and "srv6" not in f"{namespace} {name}"
        if is_foreign and (_SR_NAME.search(name) or _SR_MODULE.search(namespace)):
            yield namespace, f"{parent}/{name}"
        elif isinstance(child.content, dict):
            yield from unread_nodes(child, known, f"{parent}/{name}")
