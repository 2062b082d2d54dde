"""The entries of a long, flat list in a reply, read without building our own tree."""

from __future__ import annotations

from collections.abc import Iterator

from . import limits
from .errors import DocumentError
from .xml_reader import check_size, read_root


def rows_at(reply: bytes, path: str) -> Iterator[bytes]:
    """Each as a document, which is quick to compare. `path` is an ElementPath below the reply's <data>."""
    from lxml import etree  # Late: the offline states have no use for it.

    check_size(reply, "the reply")
    # This refuses a DTD.
    read_root(reply, "the reply")
    parser = etree.XMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, collect_ids=False)
    try:
        data = etree.fromstring(reply, parser).find("{*}data")
    except etree.XMLSyntaxError as error:
        raise DocumentError(f"the reply is not well-formed XML: {error.msg}") from None
    if data is None:
        # Taking this for an empty table would make every SID look free.
        raise DocumentError("the reply holds no <data>")
    entries = data.findall(path)
    if len(entries) > limits.MAX_ENTRIES:
        raise DocumentError(f"the reply has a list that is {limits.TOO_MANY_ENTRIES}")
    return (etree.tostring(entry, with_tail=False) for entry in entries)


def texts_of(row: bytes) -> dict[str, str]:
    """By each leaf's tag."""
    from lxml import etree

    return {str(leaf.tag): leaf.text or "" for leaf in etree.fromstring(row)}
