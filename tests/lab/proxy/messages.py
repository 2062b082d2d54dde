"""Requests as the proxy reads them, and the replies that it writes itself."""

from __future__ import annotations

from dataclasses import dataclass
from xml.sax.saxutils import escape, quoteattr

from lxml import etree

from ..xmltools import NETCONF, Element, leaves, local_name, parse

OK = "<ok/>"


@dataclass(frozen=True)
class Request:
    body: bytes
    message_id: str
    # A request that cannot be read has a placeholder here, and is netconfd's to refuse.
    operation: Element

    @classmethod
    def read(cls, body: bytes) -> Request:
        try:
            rpc = parse(body)
            return cls(body, rpc.get("message-id", ""), rpc[0])
        except (etree.XMLSyntaxError, IndexError):
            return cls(body, "", etree.Element("malformed"))

    @property
    def name(self) -> str:
        return local_name(self.operation)

    def parameter(self, path: str) -> Element | None:
        return self.operation.find("/".join(f"{{*}}{step}" for step in path.split("/")))

    def has(self, path: str) -> bool:
        return self.parameter(path) is not None

    def instead(self, operation: str) -> bytes:
        """Another operation under this request's message-id."""
        return self._envelope("rpc", operation)

    def reply(self, content: str) -> bytes:
        return self._envelope("rpc-reply", content)

    def _envelope(self, name: str, content: str) -> bytes:
        return (
            f'<{name} message-id={quoteattr(self.message_id)} xmlns="{NETCONF}">{content}</{name}>'.encode()
        )


def rpc_error(
    tag: str, message: str, path: str = "", severity: str = "error", layer: str = "protocol"
) -> str:
    fields = {
        "error-type": layer,
        "error-tag": tag,
        "error-severity": severity,
        "error-path": path,
        "error-message": message,
    }
    return leaves({"rpc-error": leaves({name: escape(value) for name, value in fields.items() if value})})


def with_warning(reply: bytes, warning: str) -> bytes:
    start = reply.index(b">", reply.index(b"<rpc-reply")) + 1
    return reply[:start] + warning.encode() + reply[start:]


def succeeded(reply: bytes) -> bool:
    return b"<rpc-error" not in reply
