"""Long lists of nested entries. An IGP floods the same to all, so each distinct row is parsed only once."""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import Any, TypeVar
from xml.sax.saxutils import quoteattr

from .errors import DocumentError
from .tree import SEPARATOR, Node
from .xml_reader import check_length, check_size, data_of, lxml_root

T = TypeVar("T")
_KEPT_ROWS = 1 << 17
# The attribute of an element that stands for a run of rows.
_RUN = "sr-mpls-run"


def content_with_rows(reply: bytes, *row_names: str, namespace: str | None = None) -> Node:
    """Elements with those names stay unread, for `read_rows`. `namespace` replaces that of all the others."""
    check_size(reply, "the reply")
    runs: list[list[bytes]] = []
    # Without comments, CDATA and processing instructions, every < starts a tag.
    if not (b"<!" in reply or reply.find(b"<?", 1) > 0 or _RUN.encode() in reply):
        for name in row_names:
            reply = _cut_out(reply, name.encode(), runs)
    return Node(_Tree(row_names, namespace, runs).content(lxml_root(reply)), {})


def data_with_rows(reply: bytes, *row_names: str) -> Node:
    return data_of(content_with_rows(reply, *row_names))


def read_rows(rows: Sequence[Node], read: Callable[..., T], *context: Hashable) -> Iterator[T]:
    """`read(row, *context)` for each."""
    check_length(len(rows))
    return map(_read_once, itertools.repeat(_reader(read, context)), [row.content for row in rows])


def flat(groups: Iterable[Iterable[T]]) -> list[T]:
    return list(itertools.chain.from_iterable(groups))


def _cut_out(reply: bytes, name: bytes, runs: list[list[bytes]]) -> bytes:
    """Moves the content of plainly written rows to `runs`, as parsing them would take most of the time."""
    head, *pieces = reply.split(b"<%s>" % name)
    rows = list(map(bytes.partition, pieces, itertools.repeat(b"</%s>" % name)))
    if not all(end for _content, end, _tail in rows) or re.search(rb"</%s\s" % name, reply):
        return reply
    kept, follows_a_row = [head], False
    for content, _end, tail in rows:
        if not follows_a_row:
            kept.append(b'<%s %s="%d"/>' % (name, _RUN.encode(), len(runs)))
            runs.append([])
        runs[-1].append(content)
        if not (follows_a_row := not tail.strip()):
            kept.append(tail)
    return b"".join(kept)


class _Tree:
    """As xmltodict gives it, without attributes. A row is a document of its own."""

    def __init__(
        self, row_names: Sequence[str] = (), namespace: str | None = None, runs: Sequence[list[bytes]] = ()
    ) -> None:
        self._row_names = row_names
        self._namespace = namespace
        self._runs = runs

    def content(self, element: Any) -> dict[str, Any]:
        found: dict[str, list[Any]] = {}
        for child in element:
            key, name = _key(child.tag, self._namespace)
            if name in self._row_names:
                found.setdefault(key, []).extend(self._rows(child, name))
            else:
                found.setdefault(key, []).append(self.content(child) if len(child) else child.text)
        return {key: items if len(items) > 1 else items[0] for key, items in found.items()}

    def _rows(self, element: Any, name: str) -> list[bytes]:
        if not self._runs or (run := element.get(_RUN)) is None:
            from lxml import etree  # Late: see lxml_root.

            return [etree.tostring(element, with_tail=False)]
        start, end = _tags(name, tuple(element.nsmap.items()))
        return [start + content + end for content in self._runs[int(run)]]


@functools.lru_cache(1024)
def _key(tag: str, namespace: str | None) -> tuple[str, str]:
    own, _brace, name = tag.removeprefix("{").rpartition("}")
    return f"{own if namespace is None else namespace}{SEPARATOR}{name}", name


@functools.lru_cache(64)
def _tags(name: str, prefixes: tuple[tuple[str | None, str], ...]) -> tuple[bytes, bytes]:
    declared = "".join(f" xmlns{f':{prefix}' if prefix else ''}={quoteattr(uri)}" for prefix, uri in prefixes)
    return f"<{name}{declared}>".encode(), f"</{name}>".encode()


@functools.lru_cache(1024)
def _reader(read: Callable[..., T], context: tuple[Hashable, ...]) -> Callable[[bytes], T]:
    """One object for both, which is quick to hash."""

    def reader(row: bytes) -> T:
        element = lxml_root(row)
        try:
            return read(Node(_Tree().content(element), {}), *context)
        except (ValueError, DocumentError) as error:
            raise DocumentError(f"{_key(element.tag, None)[1]}: {error}") from None

    return reader


@functools.lru_cache(_KEPT_ROWS)
def _read_once(reader: Callable[[bytes], T], row: bytes) -> T:
    return reader(row)
