"""RFC 6242 framing. ncclient's is quadratic, unbounded, and breaks on a character split between reads."""

from __future__ import annotations

import re

from ..._model import limits
from ..._model.errors import DocumentError

BASE = "urn:ietf:params:xml:ns:netconf:base:1.0"
_END_OF_MESSAGE = b"]]>]]>"
_CHUNK_HEADER = re.compile(rb"\s{0,8}#(#|[1-9][0-9]{0,9})\n")
_HELLO = re.compile(rb"<(?:[\w.-]+:)?hello\s+xmlns")
_LONGEST_HEADER = 20


class Framer:
    def __init__(self) -> None:
        self.chunked = False
        self._buffer = bytearray()
        self._message = bytearray()
        self._searched = 0
        self._awaits_hello = True

    @property
    def unread(self) -> bytes:
        return bytes(self._buffer)

    def frame(self, message: bytes) -> bytes:
        return b"\n#%d\n%s\n##\n" % (len(message), message) if self.chunked else message + _END_OF_MESSAGE

    def feed(self, data: bytes) -> None:
        self._buffer += data

    def take(self) -> bytes | None:
        """The next whole message, if it has come."""
        return self._take_chunked() if self.chunked else self._take_delimited()

    def _take_delimited(self) -> bytes | None:
        end = self._buffer.find(_END_OF_MESSAGE, self._searched)
        if end < 0:
            _check_size(len(self._buffer))
            self._searched = max(0, len(self._buffer) - len(_END_OF_MESSAGE))
            return None
        message = bytes(self._buffer[:end])
        del self._buffer[: end + len(_END_OF_MESSAGE)]
        self._searched = 0
        if self._awaits_hello and (hello := _HELLO.search(message)):
            # A message of the day may come before it.
            message = message[hello.start() :]
        self._awaits_hello = False
        return message.strip()

    def _take_chunked(self) -> bytes | None:
        while header := _CHUNK_HEADER.match(self._buffer):
            start, size = header.end(), bytes(header[1])
            if size == b"#":
                del self._buffer[:start]
                message, self._message = bytes(self._message), bytearray()
                return message.strip()
            end = start + int(size)
            _check_size(len(self._message) + int(size))
            if len(self._buffer) < end:
                return None
            self._message += self._buffer[start:end]
            del self._buffer[:end]
        if len(self._buffer) > _LONGEST_HEADER:
            raise DocumentError(f"the reply breaks NETCONF's chunked framing at {bytes(self._buffer[:20])!r}")
        return None


def _check_size(size: int) -> None:
    if size > limits.MAX_DOCUMENT_BYTES:
        raise DocumentError(f"the reply is {limits.TOO_LARGE}")
