"""Segment Routing in a configuration that we do not understand."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence

from .._model.errors import DocumentError
from .._model.findings import WARNING, Finding, some
from .._tree.document import Node
from .._tree.tree import Tree

_SR_NAME = re.compile(r"segment-routing|source-packet-routing|(^|-)(sr-mpls|srgbs?|srlbs?|sids?)($|-)")
_SR_MODULE = re.compile(r"segment-routing|[-:/]sr($|[-:/])")


def unknown_below(node: Tree, place: str) -> list[str]:
    """The unknown nodes in a checked node, which messages call `place`."""
    return [f"{place}/{path}" for path in node.unknown_paths]


def refuse_unknown(node: Tree, place: str, paths: Iterable[str] | None = None) -> None:
    """For where passing over an unknown node could hide a SID, or make SR read as off."""
    if node.source is not None:
        # Each such line of CLI text is reported with its number.
        return
    for path in node.unknown_paths if paths is None else paths:
        parent, _slash, name = f"{place}/{path}".rpartition("/")
        raise DocumentError(
            f"{parent} holds <{name}>, which we do not understand in this revision of {node.field.module}"
        )


def not_understood(source: str, paths: Sequence[str], *routers: str) -> list[Finding]:
    message = f"{source}: it has SR that we do not understand, and neither audit nor change: {some(paths)}."
    hint = "check that it takes no index or label of the intent; keep such indexes in sr_mpls_reserved."
    return [Finding("not-read", WARNING, message, hint, routers)] if paths else []


def sr_in_other_modules(node: Node, known: Collection[str]) -> list[tuple[str, str]]:
    """The namespace and path of each topmost node that looks like SR-MPLS and is in no known module."""

    def is_unread(namespace: str, name: str) -> bool:
        is_foreign = namespace not in known and "srv6" not in f"{namespace} {name}"
        return is_foreign and bool(_SR_NAME.search(name) or _SR_MODULE.search(namespace))

    return node.topmost(is_unread)
