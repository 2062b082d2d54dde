"""RFC 7951 JSON into the same tree as XML."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from .._model import limits
from .._model.errors import DocumentError, quote
from .document import SEPARATOR, Node


def parse_json(source: str | Mapping[Any, Any], namespaces: Mapping[str, str], what: str) -> Node:
    """`namespaces` maps module names to namespaces. Other modules' nodes keep the module's name."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        members: dict[str, Any] = {}
        for name, value in pairs:
            if name in members:
                raise DocumentError(f"{what} has the member {quote(name)} twice in one object")
            members[name] = value
        return members

    def convert(value: object, namespace: str, depth: int) -> Any:
        if depth > limits.MAX_DEPTH:
            raise DocumentError(f"{what} is {limits.TOO_DEEP}")
        if isinstance(value, Mapping):
            converted = {}
            for member, inner in value.items():
                module, _colon, name = str(member).rpartition(":")
                if not str(member).startswith("@"):
                    space = namespaces.get(module, module) if module else namespace
                    converted[f"{space}{SEPARATOR}{name}"] = convert(inner, space, depth + 1)
            for member, marks in value.items():
                if str(member).startswith("@") and isinstance(marks, Mapping):
                    _annotate(converted, str(member)[1:].rpartition(":")[2], marks)
            return converted
        if isinstance(value, list):
            return [convert(item, namespace, depth + 1) for item in value]
        if isinstance(value, int):
            return quote(value)
        return None if value is None else str(value)

    if isinstance(source, str):
        if source.count(",") > limits.MAX_ELEMENTS:
            raise DocumentError(f"{what} is {limits.TOO_MANY_ELEMENTS}")
        try:
            source = json.loads(source, object_pairs_hook=without_repeats)
        except RecursionError:
            raise DocumentError(f"{what} is {limits.TOO_DEEP}") from None
        except ValueError as error:
            raise DocumentError(f"{what} is not valid JSON: {error}") from None
    return Node(convert(source, "", 0), namespaces)


def _annotate(converted: dict[str, Any], leaf: str, marks: Mapping[Any, Any]) -> None:
    """RFC 7952 5.2: the marks of an object, or of one of its leaves, become attributes."""
    attributes = {
        f"@{SEPARATOR}{str(name).rpartition(':')[2]}": str(mark).lower() for name, mark in marks.items()
    }
    if not leaf:
        converted.update(attributes)
    for key, content in converted.items():
        if key.rpartition(SEPARATOR)[2] == leaf and not isinstance(content, dict):
            converted[key] = {"#text": content, **attributes}
