"""XML into a tree, within the limits and without any DTD."""

from __future__ import annotations

import contextlib
from typing import Any
from xml.parsers import expat

from .._model import limits
from .._model.errors import DocumentError
from .document import SEPARATOR, Node

with contextlib.suppress(ImportError):  # The action reports a missing library.
    import xmltodict
    from lxml import etree

_ROOT_READ_BYTES = 512
_ENDS_EARLY = {
    expat.errors.codes[text]
    for text in (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)
}


class SeveralRootsError(DocumentError):
    """Something follows the first top-level element."""


def parse_xml(data: bytes, what: str) -> Node:
    """Parse UTF-8 XML. The result's one child is the root element; `what` names the source in errors."""
    check_size(data, what)
    try:
        _check_nesting(data, what)
        content = xmltodict.parse(
            data,
            encoding="utf-8",
            process_namespaces=True,
            namespace_separator=SEPARATOR,
            strip_whitespace=False,
        )
    except expat.ExpatError as error:
        if error.code in _ENDS_EARLY:
            raise DocumentError(f"{what} is truncated: the XML ends early, at line {error.lineno}") from None
        junk = error.code == expat.errors.codes[expat.errors.XML_ERROR_JUNK_AFTER_DOC_ELEMENT]
        raise (SeveralRootsError if junk else DocumentError)(
            f"{what} is not well-formed XML: {error}"
        ) from None
    return Node(content, {})


def reply_content(reply: bytes) -> Node:
    return next(parse_xml(reply, "the reply").children())[2]


def reply_data(reply: bytes) -> Node:
    return data_of(reply_content(reply))


def data_of(reply: Node) -> Node:
    for _namespace, name, data in reply.children():
        if name == "data":
            return data
    # Taking this for an empty datastore would make every SID look free.
    raise DocumentError("the reply holds no <data>")


def lxml_root(reply: bytes) -> Any:
    """For long tables, which our own tree is too slow for."""
    check_size(reply, "the reply")
    # This refuses a DTD.
    read_root(reply, "the reply")
    parser = etree.XMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, collect_ids=False)
    try:
        return etree.fromstring(reply, parser)
    except etree.XMLSyntaxError as error:
        raise DocumentError(f"the reply is not well-formed XML: {error.msg}") from None


def check_length(entries: int) -> None:
    if entries > limits.MAX_ENTRIES:
        raise DocumentError(f"the reply has a list that is {limits.TOO_MANY_ENTRIES}")


def check_size(data: bytes, what: str) -> None:
    if len(data) > limits.MAX_DOCUMENT_BYTES:
        raise DocumentError(f"{what} is {limits.TOO_LARGE}")
    # An attribute takes as much memory as an element, so it counts as one.
    if (
        len(data) > limits.MAX_ELEMENTS
        and data.count(b"<") - data.count(b"</") + data.count(b"=") > limits.MAX_ELEMENTS
    ):
        raise DocumentError(f"{what} is {limits.TOO_MANY_ELEMENTS}")


def read_root(data: bytes, what: str) -> tuple[str, dict[str, str]]:
    """The root element's name, as `{namespace}name`, and its attributes, without parsing the rest."""
    roots: list[tuple[str, dict[str, str]]] = []
    parser = _parser_without_dtd(what)
    parser.StartElementHandler = lambda name, attributes: roots.append((name, attributes))
    try:
        for start in range(0, len(data), _ROOT_READ_BYTES):
            parser.Parse(data[start : start + _ROOT_READ_BYTES], False)
            if roots:
                break
    except expat.ExpatError as error:
        if not roots:
            raise DocumentError(f"{what} is not well-formed XML: {error}") from None
    if not roots:
        raise DocumentError(f"{what} holds no XML element")
    name, attributes = roots[0]
    return f"{{{name}" if "}" in name else name, attributes


def _check_nesting(data: bytes, what: str) -> None:
    """A pass of its own, as xmltodict has no option to refuse a DTD or to limit depth."""
    depth = 0

    def start(_name: str, _attributes: object) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.MAX_DEPTH:
            raise DocumentError(f"{what} is {limits.TOO_DEEP}")

    def end(_name: str) -> None:
        nonlocal depth
        depth -= 1

    parser = _parser_without_dtd(what)
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.Parse(data, True)


def _parser_without_dtd(what: str) -> expat.XMLParserType:
    def refuse(*_declaration: object) -> None:
        raise DocumentError(f"{what} has a DTD, which NETCONF forbids (RFC 6241 3.2)")

    parser = expat.ParserCreate("utf-8", "}")
    parser.StartDoctypeDeclHandler = refuse
    return parser
