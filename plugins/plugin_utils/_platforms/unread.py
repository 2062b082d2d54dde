"""Segment Routing in a document that a dialect does not read."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from .._model.findings import WARNING, Finding, some
from .._tree.document import Node

_SR_NAME = re.compile(r"segment-routing|source-packet-routing|(^|-)(sr-mpls|srgbs?|srlbs?|sids?)($|-)")
_SR_MODULE = re.compile(r"segment-routing|[-:/]sr($|[-:/])")


def not_understood(source: str, paths: Sequence[str], *routers: str) -> list[Finding]:
    message = f"{source}: it has SR that we do not understand, and neither audit nor change: {some(paths)}."
    hint = "check that it takes no index or label of the intent; keep such indexes in sr_mpls_reserved."
    return [Finding("not-read", WARNING, message, hint, routers)] if paths else []


def unread_nodes(node: Node, known: Collection[str]) -> list[tuple[str, str]]:
    """The namespace and path of each topmost node that looks like SR-MPLS and is in no known module."""

    def is_unread(namespace: str, name: str) -> bool:
        is_foreign = namespace not in known and "srv6" not in f"{namespace} {name}"
        return is_foreign and bool(_SR_NAME.search(name) or _SR_MODULE.search(namespace))

    return node.topmost(is_unread)
