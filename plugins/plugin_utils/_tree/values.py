"""Typed values out of a parsed document, with errors that name the place."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from .._model import limits
from .._model.errors import DocumentError
from .._model.prefix import Prefix, parse_prefix
from .document import Node

T = TypeVar("T")


def entries(parent: Node, namespace: str, path: str, read: Callable[[Node], T]) -> tuple[T, ...]:
    nodes = parent.all(namespace, path)
    if len(nodes) > limits.MAX_ENTRIES:
        raise DocumentError(f"{path} is {limits.TOO_MANY_ENTRIES}")
    found: list[T] = []
    try:
        for node in nodes:
            found.append(read(node))
    except (ValueError, DocumentError) as error:
        raise DocumentError(f"{path}[{len(found)}]: {error}") from None
    return tuple(found)


def optional(node: Node, namespace: str, path: str, parse: Callable[[object], T]) -> T | None:
    found = node.texts(namespace, path)
    if not found:
        return None
    if len(found) > 1:
        raise DocumentError(f"{path} is given {len(found)} times")
    try:
        return parse(found[0])
    except ValueError as error:
        raise DocumentError(f"{path}: {error}") from None


def required(node: Node, namespace: str, path: str, parse: Callable[[object], T]) -> T:
    value = optional(node, namespace, path, parse)
    if value is None:
        raise DocumentError(f"{path} is missing")
    return value


def prefix_of(text: object) -> Prefix:
    """A router may keep host bits as they were typed. They mean nothing (RFC 6991, ipv4-prefix)."""
    return parse_prefix(text, mask_host_bits=True)


def prefix_at(node: Node, namespace: str, address_path: str, length: int) -> Prefix:
    return required(node, namespace, address_path, lambda text: prefix_of(f"{str(text).strip()}/{length}"))


def prefix_from(address: str, length: int | str) -> Prefix:
    """An empty length is that of a host."""
    try:
        return prefix_of(address if length == "" else f"{address}/{length}")
    except ValueError as error:
        raise DocumentError(str(error)) from None


def leaves(node: Node, namespace: str, parsers: Mapping[str, Callable[[object], Any]]) -> dict[str, Any]:
    """The leaves whose YANG names are ours with hyphens."""
    return {name: optional(node, namespace, name.replace("_", "-"), parse) for name, parse in parsers.items()}
