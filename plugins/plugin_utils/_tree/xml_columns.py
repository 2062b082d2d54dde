"""A long, flat list in a reply, read leaf by leaf with no loop of ours over its entries."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Sequence
from typing import Any

from .._model.errors import DocumentError
from .xml_reader import check_length, lxml_root

with contextlib.suppress(ImportError):  # The action reports a missing library.
    from lxml import etree


def columns(reply: bytes, path: str, tags: Sequence[str]) -> list[Sequence[str | None]]:
    """For each leaf, its text in every entry. `path` leads from <data> to the entries."""
    data = lxml_root(reply).find("{*}data")
    if data is None:
        # Taking this for an empty table would make every SID look free.
        raise DocumentError("the reply holds no <data>")
    size = int(_query(f"count({path})")(data))
    check_length(size)

    def column(tag: str) -> Sequence[str | None]:
        texts: list[str] = _query(f"{path}/{tag}[1]/text()[1]")(data)
        if len(texts) == size:
            return texts
        by_entry = {leaf.getparent(): leaf.text or "" for leaf in _query(f"{path}/{tag}")(data)}
        return list(map(by_entry.get, _query(path)(data))) if by_entry else [None] * size

    return list(map(column, tags))


@functools.cache
def _query(path: str) -> Any:
    return etree.ETXPath(path, smart_strings=False)
