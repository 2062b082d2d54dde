"""A POSIX shell on the router. Its commands come through its input, so the login shell parses none."""

from __future__ import annotations

import asyncio
import contextlib
import secrets
import time
from typing import NamedTuple

from ..._model import limits
from ..errors import SessionLostError, UnreachableError
from . import event_loop
from .channel import ReceiveBuffer, open_channel
from .connection import SshConnection

with contextlib.suppress(ImportError):  # The action reports a missing library.
    import asyncssh


class Reply(NamedTuple):
    text: bytes
    # What follows the marker on its line.
    word: str


class Completed(NamedTuple):
    status: int
    output: bytes
    errors: str


class Shell:
    def __init__(self, connection: SshConnection, timeout: float) -> None:
        # A line that starts with it ends a reply. No output can hold it by chance.
        self.marker = secrets.token_hex(12)
        self._timeout = timeout
        self._buffer = ReceiveBuffer()
        self._unread = bytearray()
        try:
            self._channel = open_channel(connection, self._buffer, timeout, command="sh")
        except asyncio.TimeoutError:
            raise UnreachableError(f"{connection.address} did not start a shell in {timeout:g} s") from None
        except (asyncssh.Error, OSError, ValueError) as error:
            raise UnreachableError(f"{connection.address} did not start a shell: {error}") from None

    @property
    def last_words(self) -> str:
        """What it wrote before it ended, for an error message."""
        return " ".join((bytes(self._unread[-300:]) + self._buffer.stderr).decode(errors="replace").split())

    def run(self, script: str) -> Completed:
        """It takes one round trip. The script gets no input."""
        self.send(
            f"{{ errors=$({{ {script}\n}} </dev/null 2>&1 >&3 3>&-); }} 3>&1\n"
            f"printf '\\n%s %s\\n%s\\n%s end\\n' {self.marker} $? \"$errors\" {self.marker}"
        )
        output, errors = self.receive(), self.receive()
        return Completed(int(output.word), output.text, errors.text.decode(errors="replace").strip())

    def send(self, text: str) -> None:
        event_loop.call_soon(self._write, f"{text}\n".encode())

    def receive(self, extra_seconds: float = 0) -> Reply:
        seconds = self._timeout + extra_seconds
        deadline = time.monotonic() + seconds
        ending, searched = f"\n{self.marker} ".encode(), 0
        while True:
            start = self._unread.find(ending, searched)
            if start >= 0 and (end := self._unread.find(b"\n", start + 1)) >= 0:
                reply = Reply(bytes(self._unread[:start]), self._unread[start + len(ending) : end].decode())
                del self._unread[: end + 1]
                return reply
            searched = start if start >= 0 else max(0, len(self._unread) - len(ending))
            if searched > limits.MAX_DOCUMENT_BYTES:
                raise SessionLostError(f"a reply is longer than {limits.MAX_DOCUMENT_BYTES:,} bytes")
            try:
                data = self._buffer.read(deadline - time.monotonic())
            except TimeoutError:
                raise SessionLostError(f"the router did not answer within {seconds:g} s") from None
            if not data:
                raise SessionLostError("the shell on the router ended")
            self._unread += data

    def close(self) -> None:
        event_loop.call_soon(self._channel.close)

    def _write(self, data: bytes) -> None:
        # `receive` reports a closed channel.
        with contextlib.suppress(OSError):
            self._channel.write(data)
