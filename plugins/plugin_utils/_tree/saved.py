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

_WHAT = "running_config"
_UNDECODED = re.compile(r"[\x00\ud800-\udfff]")
_DECLARATION = re.compile(r"<\?xml\s[^>]*\?>")
_IETF = "urn:ietf:params:xml:ns:yang:"
_ENVELOPES = ("rpc-reply", "rpc", "edit-config", "data", "config")


def parse_saved(source: object, namespaces: Mapping[str, str]) -> Node:
    """The node whose children are the document's top-level data nodes."""
    if isinstance(source, Mapping):
        return _unwrapped(parse_json(source, namespaces, _WHAT))
    if not isinstance(source, (str, bytes)):
        raise DocumentError(f"{_WHAT} is {quote(source)}, not XML or JSON text")
    if len(source) > limits.MAX_DOCUMENT_BYTES:
        raise DocumentError(f"{_WHAT} is {limits.TOO_LARGE}")
    text = _as_text(source).lstrip("\ufeff").strip().removesuffix("]]>]]>")
    if text.startswith("{"):
        return _unwrapped(parse_json(text, namespaces, _WHAT))
    if not text:
        raise DocumentError(f"{_WHAT} is empty")
    if not text.startswith("<"):
        raise DocumentError(
            f"{_WHAT} is neither XML nor JSON; it starts with {quote(text.splitlines()[0])}. "
            "CLI text cannot be parsed: give the reply to get-config"
        )
    declaration = _DECLARATION.match(text)
    body = text[declaration.end() if declaration else 0 :].encode("utf-8", "surrogatepass")
    try:
        return _unwrapped(parse_xml(body, _WHAT))
    except SeveralRootsError:
        return _unwrapped(parse_xml(b"<data>" + body + b"</data>", _WHAT))


def _as_text(source: str | bytes) -> str:
    if isinstance(source, bytes):
        return decode(source, _WHAT)
    if not _UNDECODED.search(source):
        # A plain copy, as Ansible's subclasses of str wrap what their methods return.
        return str.__getitem__(source, slice(None))
    # Ansible reads every file as UTF-8 and keeps the bytes that are not as surrogates.
    try:
        return decode(source.encode("utf-8", "surrogateescape"), _WHAT)
    except UnicodeEncodeError:
        raise DocumentError(f"{_WHAT} holds a broken Unicode character") from None


def _unwrapped(node: Node) -> Node:
    children = list(node.children())
    if any(name == "rpc-error" for _space, name, _child in children):
        raise DocumentError(f"{_WHAT} is an rpc-error, not a configuration")
    for _space, name, child in children:
        if name in _ENVELOPES:
            return _unwrapped(child)
    _refuse_capitals(node.content)
    return node


def _refuse_capitals(content: object) -> None:
    """<SRGB> would pass as an unknown element, and its blocks would be lost without a word."""
    for key, inner in content.items() if isinstance(content, dict) else ():
        if key.startswith(_IETF) and not key.islower():
            name = key.rpartition(SEPARATOR)[2]
            raise DocumentError(f"{_WHAT} has {quote(name)}; the standard's names are in lower case")
        if not isinstance(inner, str):
            for item in inner if isinstance(inner, list) else (inner,):
                _refuse_capitals(item)
