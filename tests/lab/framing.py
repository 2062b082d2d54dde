"""NETCONF's two framings (RFC 6242)."""

from __future__ import annotations

import re
from typing import NamedTuple

END_OF_MESSAGE = b"]]>]]>"
CHUNK_SIZE = 32768
_CHUNK_HEADER = re.compile(rb"\n#(#|[1-9]\d{0,9})\n")
_LONGEST_HEADER = 13


class FramingError(Exception):
    """The peer sent something other than a chunk."""


class Message(NamedTuple):
    body: bytes
    wire: bytes


def frame(body: bytes, chunked: bool) -> bytes:
    if not chunked:
        return body + END_OF_MESSAGE
    parts, start = [], 0
    while start < len(body):
        end = min(start + CHUNK_SIZE, len(body))
        # ncclient decodes each chunk alone, so keep a character in one piece.
        while end < len(body) and body[end] & 0xC0 == 0x80:
            end += 1
        parts += [b"\n#%d\n" % (end - start), body[start:end]]
        start = end
    return b"".join([*parts, b"\n##\n"])


class Deframer:
    def __init__(self) -> None:
        self.chunked = False
        self._buffer = bytearray()
        self._scanned = 0
        self._chunks: list[bytearray] = []

    def feed(self, data: bytes) -> None:
        self._buffer += data

    def take(self) -> Message | None:
        """The next message, if all of it has come."""
        return self._take_chunked() if self.chunked else self._take_delimited()

    def _take_delimited(self) -> Message | None:
        end = self._buffer.find(END_OF_MESSAGE, self._scanned)
        if end < 0:
            self._scanned = max(0, len(self._buffer) - len(END_OF_MESSAGE))
            return None
        return self._cut(bytes(self._buffer[:end]), end + len(END_OF_MESSAGE))

    def _take_chunked(self) -> Message | None:
        while header := _CHUNK_HEADER.match(self._buffer, self._scanned):
            if header[1] == b"#":
                return self._cut(b"".join(self._chunks), header.end())
            end = header.end() + int(header[1])
            if end > len(self._buffer):
                return None
            self._chunks.append(self._buffer[header.end() : end])
            self._scanned = end
        if len(self._buffer) - self._scanned >= _LONGEST_HEADER:
            raise FramingError
        return None

    def _cut(self, body: bytes, end: int) -> Message:
        wire = bytes(self._buffer[:end])
        del self._buffer[:end]
        self._scanned, self._chunks = 0, []
        return Message(body, wire)
