"""What a reply says: its errors, and its answer."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Set

from ..._model.server import Server
from ..._tree.document import Node
from ..._tree.xml_reader import reply_content, reply_data
from ..errors import ErrorDetail

_SHORT_REPLY_BYTES = 512
_LONGEST_BLANK_REPLY = 1024
_LONGEST_TEXT = 1000
_JUNOS_ERROR = re.compile(rb"<xnm:error\b")
_ROUTING_ENGINE = re.compile(rb"</?routing-engine\b[^>]*>")
_ANY_FAILURE = "operation-failed"
_SUCCESSES = {"ok", "commit-success", "commit-check-success"}


def failures(reply: bytes, server: Server) -> list[ErrorDetail]:
    """The errors in a reply, without its warnings (RFC 6241 4.3)."""
    if b"rpc-error" not in reply and not (server.nests_answers and _JUNOS_ERROR.search(reply)):
        return []
    names = {"rpc-error", "error"} if server.nests_answers else {"rpc-error"}
    errors = (error for _name, error in _find(_content(reply, server), names, server))
    return [_detail(error) for error in errors if _text(error, "error-severity") != "warning"]


def warnings(reply: bytes, server: Server) -> list[str]:
    """The text of each warning in a reply."""
    if b"warning" not in reply:
        return []
    found = (
        _detail(node)
        for name, node in _find(_content(reply, server), {"rpc-error", "warning"}, server)
        if name == "warning" or _text(node, "error-severity") == "warning"
    )
    return [f"{detail.path} {detail.message or detail.tag}".strip() for detail in found]


def answer(reply: bytes, element: str, server: Server) -> str | None:
    """The text of `element`, empty for a plain success. None where the reply says neither."""
    found = dict(_find(_content(reply, server), {element, "rpc-error", *_SUCCESSES}, server))
    if element in found:
        return found[element].text.strip()
    return "" if found else None


def is_blank(reply: bytes) -> bool:
    """Whether the reply's <data> is empty."""
    return len(reply) < _LONGEST_BLANK_REPLY and not any(reply_data(reply).children())


def _content(reply: bytes, server: Server) -> Node:
    if server.nests_answers:
        reply = _ROUTING_ENGINE.sub(b"", reply)
    return _short_content(reply) if len(reply) < _SHORT_REPLY_BYTES else reply_content(reply)


# Most replies are the same <ok/>.
_short_content = functools.lru_cache(maxsize=16)(reply_content)


def _find(parent: Node, names: Set[str], server: Server) -> Iterator[tuple[str, Node]]:
    for _namespace, name, node in parent.children():
        if name in names:
            yield name, node
        elif server.nests_answers and name.endswith(("-results", "-information")):
            yield from _find(node, names, server)


def _child(parent: Node, *names: str) -> Node:
    return next((node for _namespace, name, node in parent.children() if name in names), Node(None, {}))


def _text(parent: Node, *names: str) -> str:
    return " ".join(_child(parent, *names).text.split())[:_LONGEST_TEXT]


def _detail(error: Node) -> ErrorDetail:
    path = f"{_text(error, 'error-path', 'edit-path')} {_text(error, 'statement')}".strip()
    holder = _text(_child(error, "error-info"), "session-id") or None
    message = _text(error, "error-message", "message")
    return ErrorDetail(_tag(_text(error, "error-tag"), message), path, message, holder)


def _tag(given: str, message: str) -> str:
    """Junos gives most errors no tag, or the one that says nothing."""
    if given not in ("", _ANY_FAILURE):
        return given
    return "access-denied" if message.lower().startswith("permission denied") else _ANY_FAILURE
