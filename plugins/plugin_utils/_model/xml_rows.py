"""Long lists in a reply. Every router has the whole domain's, so our own tree is too slow for them."""

from __future__ import annotations

import functools
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from . import limits
from .errors import DocumentError
from .tree import SEPARATOR, Node
from .xml_reader import check_size, data_of, parse_xml, read_root

T = TypeVar("T")
_KEPT_ROWS = 1 << 17


def columns(reply: bytes, path: str, tags: Sequence[str]) -> list[Sequence[str | None]]:
    """For each leaf of a flat list, its text in every entry. `path` leads from <data> to the entries."""
    data = _root_of(reply).find("{*}data")
    if data is None:
        # Taking this for an empty table would make every SID look free.
        raise DocumentError("the reply holds no <data>")
    size = int(_query(f"count({path})")(data))
    _check_length(size)

    def column(tag: str) -> Sequence[str | None]:
        texts: list[str] = _query(f"{path}/{tag}[1]/text()[1]")(data)
        if len(texts) == size:
            return texts
        by_entry = {leaf.getparent(): leaf.text or "" for leaf in _query(f"{path}/{tag}")(data)}
        return list(map(by_entry.get, _query(path)(data))) if by_entry else [None] * size

    return list(map(column, tags))


def content_with_rows(reply: bytes, *row_names: str, namespace: str | None = None) -> Node:
    """Elements with those names stay unread, for `read_rows`. `namespace` replaces that of all the others."""

    @functools.cache
    def key_of(tag: str) -> tuple[str, bool]:
        own, _brace, name = tag.removeprefix("{").rpartition("}")
        return f"{own if namespace is None else namespace}{SEPARATOR}{name}", name in row_names

    def content_of(element: Any) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for child in element:
            key, is_row = key_of(child.tag)
            item = (
                serialise(child, with_tail=False)
                if is_row
                else content_of(child)
                if len(child)
                else child.text
            )
            if key not in found:
                found[key] = item
            elif isinstance(found[key], list):
                found[key].append(item)
            else:
                found[key] = [found[key], item]
        return found

    serialise = _lxml().tostring
    return Node(content_of(_root_of(reply)), {})


def data_with_rows(reply: bytes, *row_names: str) -> Node:
    return data_of(content_with_rows(reply, *row_names))


def read_rows(rows: Sequence[Node], read: Callable[..., T], *context: Hashable) -> Iterator[T]:
    """`read(row, *context)` for each. An IGP floods the same to all, so most rows have been read before."""
    _check_length(len(rows))
    reader = _reader(read, context)
    return (_read_once(reader, row.content) for row in rows)


def flat(groups: Iterable[Iterable[T]]) -> list[T]:
    return [item for group in groups for item in group]


@functools.lru_cache(1024)
def _reader(read: Callable[..., T], context: tuple[Hashable, ...]) -> Callable[[bytes], T]:
    """One object for both, which is quick to hash."""

    def reader(row: bytes) -> T:
        _namespace, name, node = next(parse_xml(row, "the reply").children())
        try:
            return read(node, *context)
        except (ValueError, DocumentError) as error:
            raise DocumentError(f"{name}: {error}") from None

    return reader


@functools.lru_cache(_KEPT_ROWS)
def _read_once(reader: Callable[[bytes], T], row: bytes) -> T:
    return reader(row)


def _root_of(reply: bytes) -> Any:
    check_size(reply, "the reply")
    # This refuses a DTD.
    read_root(reply, "the reply")
    etree = _lxml()
    parser = etree.XMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, collect_ids=False)
    try:
        return etree.fromstring(reply, parser)
    except etree.XMLSyntaxError as error:
        raise DocumentError(f"the reply is not well-formed XML: {error.msg}") from None


def _check_length(entries: int) -> None:
    if entries > limits.MAX_ENTRIES:
        raise DocumentError(f"the reply has a list that is {limits.TOO_MANY_ENTRIES}")


@functools.cache
def _query(path: str) -> Any:
    return _lxml().ETXPath(path, smart_strings=False)


def _lxml() -> Any:
    from lxml import etree  # Late: the offline states have no use for it.

    return etree
