"""Typed values out of a tree, with errors that name the place."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from .._model import limits
from .._model.errors import DocumentError
from .._model.prefix import Prefix, parse_prefix
from .._model.shapes import Parser, Shape
from .._tree.document import Node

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


def leaves(node: Node, namespace: str, parsers: Mapping[str, Parser]) -> dict[str, Any]:
    """The leaves whose YANG names are ours with hyphens."""
    return {name: optional(node, namespace, name.replace("_", "-"), parse) for name, parse in parsers.items()}


def spelling(node: Node, namespace: str, name: str, canonical: object) -> str | None:
    written = node.texts(namespace, name)[0]
    return None if written == str(canonical) else written


def isis_levels(level: str | None, areas: Iterable[str]) -> frozenset[str]:
    """What an instance floods in. `level` starts with level-1 or level-2 where it has only that one."""
    level_1 = {f"level-1 {area.strip().lower()}" for area in areas}
    if level == "level-1":
        return frozenset(level_1)
    return frozenset({"level-2", *(() if (level or "").startswith("level-2") else level_1)})


def without_vacant(shape: Shape, found: tuple[Any, ...]) -> tuple[Any, ...]:
    """Drop the IGP instances, areas and interfaces that hold no SR node."""
    kept = []
    for entry in found:
        inner = {
            name: without_vacant(child, getattr(entry, name) or ())
            for name, child in shape.lists.items()
            if child.vacant is not None
        }
        pruned = replace(entry, **inner)
        blank = shape.blank(pruned)
        if any(getattr(pruned, name) not in (getattr(blank, name), ()) for name in shape.contents):
            kept.append(pruned)
    return tuple(kept)
