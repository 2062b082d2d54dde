"""A configuration as people save it: XML or JSON, in any wrapping and encoding."""

from __future__ import annotations

import re
from collections.abc import Mapping

from .._model import limits
from .._model.errors import DocumentError, quote
from .._model.text import decode
from .document import SEPARATOR, Node
from .json_reader import parse_json
from .xml_reader import SeveralRootsError, parse_xml

_UNDECODED = re.compile(r"[\x00\ud800-\udfff]")
_DECLARATION = re.compile(r"<\?xml\s[^>]*\?>")
_DOCUMENT_START = re.compile(r"\s*(?:<[?!\w]|\{(?!(?:master|backup|primary|secondary|linecard)\b))")
_IETF = "urn:ietf:params:xml:ns:yang:"
_ENVELOPES = ("rpc-reply", "rpc", "edit-config", "data", "config")


def parse_saved(source: object, namespaces: Mapping[str, str], what: str = "running_config") -> Node:
    """The node whose children are the document's top-level data nodes. `what` names the source in errors."""
    if isinstance(source, Mapping):
        return _unwrapped(parse_json(source, namespaces, what), what)
    text = as_text(source, what).strip().removesuffix("]]>]]>")
    if text.startswith("{"):
        return _unwrapped(parse_json(text, namespaces, what), what)
    declaration = _DECLARATION.match(text)
    body = text[declaration.end() if declaration else 0 :].encode("utf-8", "surrogatepass")
    try:
        return _unwrapped(parse_xml(body, what), what)
    except SeveralRootsError:
        return _unwrapped(parse_xml(b"<data>" + body + b"</data>", what), what)


def is_document(text: str) -> bool:
    """Whether the text is XML or JSON. A Junos prompt starts with a brace too, as in {master:0}."""
    return bool(_DOCUMENT_START.match(text))


def as_text(source: object, what: str) -> str:
    if not isinstance(source, (str, bytes)):
        raise DocumentError(f"{what} is {quote(source)}, not XML, JSON or CLI text")
    if len(source) > limits.MAX_DOCUMENT_BYTES:
        raise DocumentError(f"{what} is {limits.TOO_LARGE}")
    text = _decoded(source, what).lstrip("\ufeff")
    if not text or text.isspace():
        raise DocumentError(f"{what} is empty")
    return text


def _decoded(source: str | bytes, what: str) -> str:
    if isinstance(source, bytes):
        return decode(source, what)
    if not _UNDECODED.search(source):
        # A plain copy, as Ansible's subclasses of str wrap what their methods return.
        return str.__getitem__(source, slice(None))
    # Ansible reads every file as UTF-8 and keeps the bytes that are not as surrogates.
    try:
        return decode(source.encode("utf-8", "surrogateescape"), what)
    except UnicodeEncodeError:
        raise DocumentError(f"{what} holds a broken Unicode character") from None


def _unwrapped(node: Node, what: str) -> Node:
    children = list(node.children())
    if any(name == "rpc-error" for _space, name, _child in children):
        raise DocumentError(f"{what} is an rpc-error, not a configuration")
    for _space, name, child in children:
        if name in _ENVELOPES:
            return _unwrapped(child, what)
    _refuse_capitals(node.content, what)
    return node


def _refuse_capitals(content: object, what: str) -> None:
    """<SRGB> would pass as an unknown element, and its blocks would be lost without a word."""
    for key, inner in content.items() if isinstance(content, dict) else ():
        if key.startswith(_IETF) and not key.islower():
            name = key.rpartition(SEPARATOR)[2]
            raise DocumentError(f"{what} has {quote(name)}; the standard's names are in lower case")
        if not isinstance(inner, str):
            for item in inner if isinstance(inner, list) else (inner,):
                _refuse_capitals(item, what)
