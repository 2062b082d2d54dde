"""Segment Routing in a document that a dialect does not read."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence

from .._model.findings import WARNING, Finding, some
from .._model.tree import Node

_SR_NAME = re.compile(r"segment-routing|source-packet-routing|(^|-)(sr-mpls|srgbs?|srlbs?|sids?)($|-)")
_SR_MODULE = re.compile(r"segment-routing|[-:/]sr($|[-:/])")


def not_understood(source: str, paths: Sequence[str], *routers: str) -> list[Finding]:
    message = f"{source}: it has SR that we do not understand, and neither audit nor change: {some(paths)}."
    hint = "check that it takes no index or label of the intent; keep such indexes in sr_mpls_reserved."
    return [Finding("not-read", WARNING, message, hint, routers)] if paths else []


def unread_nodes(node: Node, known: Collection[str], parent: str = "") -> Iterator[tuple[str, str]]:
    """The namespace and path of each topmost node that looks like SR-MPLS and is in no known module."""
    for namespace, name, child in node.children():
        is_foreign = namespace not in known and "srv6" not in f"{namespace} {name}"
        if is_foreign and (_SR_NAME.search(name) or _SR_MODULE.search(namespace)):
            yield namespace, f"{parent}/{name}"
        elif isinstance(child.content, dict):
            yield from unread_nodes(child, known, f"{parent}/{name}")
