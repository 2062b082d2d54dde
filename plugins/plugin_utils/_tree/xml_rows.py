"""Long lists of nested entries. An IGP floods the same to all, so each distinct row is parsed only once."""

from __future__ import annotations

import contextlib
import functools
import itertools
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from .._model.errors import DocumentError
from .document import SEPARATOR, Node
from .xml_reader import check_length, data_of, lxml_root

with contextlib.suppress(ImportError):  # The action reports a missing library.
    from lxml import etree

T = TypeVar("T")
_KEPT_ROWS = 1 << 17


def content_with_rows(reply: bytes, *row_names: str, namespace: str | None = None) -> Node:
    """Elements with those names stay unread, for `read_rows`. `namespace` replaces that of all the others."""
    return Node(_content(lxml_root(reply), row_names, namespace), {})


def data_with_rows(reply: bytes, *row_names: str) -> Node:
    return data_of(content_with_rows(reply, *row_names))


def read_rows(rows: Sequence[Node], read: Callable[..., T], *context: Hashable) -> Iterator[T]:
    """`read(row, *context)` for each."""
    check_length(len(rows))
    return map(_read_once, itertools.repeat(_reader(read, context)), [row.content for row in rows])


def flat(groups: Iterable[Iterable[T]]) -> list[T]:
    return list(itertools.chain.from_iterable(groups))


def _content(element: Any, row_names: Sequence[str] = (), namespace: str | None = None) -> dict[str, Any]:
    """The children as xmltodict gives them, without attributes. A row stays XML, as a document of its own."""
    found: dict[str, list[Any]] = {}
    for child in element:
        key, name = _key(child.tag, namespace)
        value: object
        if name in row_names:
            value = etree.tostring(child, with_tail=False)
        elif len(child):
            value = _content(child, row_names, namespace)
        else:
            value = child.text
        found.setdefault(key, []).append(value)
    return {key: items if len(items) > 1 else items[0] for key, items in found.items()}


@functools.lru_cache(1024)
def _key(tag: str, namespace: str | None) -> tuple[str, str]:
    own, _brace, name = tag.removeprefix("{").rpartition("}")
    return f"{own if namespace is None else namespace}{SEPARATOR}{name}", name


@functools.lru_cache(1024)
def _reader(read: Callable[..., T], context: tuple[Hashable, ...]) -> Callable[[bytes], T]:
    """One object for both, which is quick to hash."""

    def reader(row: bytes) -> T:
        element = lxml_root(row)
        try:
            return read(Node(_content(element), {}), *context)
        except (ValueError, DocumentError) as error:
            raise DocumentError(f"{_key(element.tag, None)[1]}: {error}") from None

    return reader


@functools.lru_cache(_KEPT_ROWS)
def _read_once(reader: Callable[[bytes], T], row: bytes) -> T:
    return reader(row)
