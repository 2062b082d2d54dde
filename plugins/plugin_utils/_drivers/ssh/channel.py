"""The SSH channel to a router's netconf subsystem."""

from __future__ import annotations

import asyncio
import contextlib
import queue
from typing import Any

from ..._model import limits
from ..errors import UnreachableError
from . import event_loop
from .connection import SshConnection
from .endpoint import Endpoint

try:
    import asyncssh

    _ClientSession = asyncssh.SSHClientSession[bytes]
except ImportError:  # The action reports a missing library.
    _ClientSession = object  # type: ignore[assignment, misc]

_WINDOW_BYTES = 8 * 1024 * 1024
_STDERR_BYTES = 500


class ReceiveBuffer(_ClientSession):
    """Passes data from the event loop to the caller's thread. An empty chunk ends the stream."""

    def __init__(self) -> None:
        self.stderr = b""
        self._chunks = queue.SimpleQueue[bytes]()
        # Only one thread writes each counter, so they need no lock.
        self._bytes_received = 0
        self._bytes_read = 0

    def data_received(self, data: bytes, datatype: asyncssh.DataType) -> None:
        if datatype is not None:
            self.stderr = (self.stderr + data)[-_STDERR_BYTES:]
        elif self._bytes_received - self._bytes_read <= 2 * limits.MAX_DOCUMENT_BYTES:
            self._bytes_received += len(data)
            self._chunks.put(data)

    def eof_received(self) -> bool:
        self._chunks.put(b"")
        return False

    def connection_lost(self, _error: Exception | None) -> None:
        self._chunks.put(b"")

    def read(self, timeout: float) -> bytes:
        try:
            data = self._chunks.get(timeout=max(0, timeout))
        except queue.Empty:
            raise TimeoutError from None
        if not data:
            # Every later read must see the end too.
            self._chunks.put(data)
        self._bytes_read += len(data)
        return data


def open_channel(
    connection: SshConnection, buffer: ReceiveBuffer, timeout: float, **request: Any
) -> asyncssh.SSHClientChannel[bytes]:
    """`request` names a subsystem or a command. It raises asyncssh's errors."""
    opening = connection.client.create_session(lambda: buffer, encoding=None, window=_WINDOW_BYTES, **request)
    channel, _buffer = event_loop.run(opening, timeout)
    return channel


class SshChannel:
    """The netconf subsystem as a blocking byte stream, on an SSH connection of its own."""

    def __init__(self, endpoint: Endpoint, *, is_patient: bool = True) -> None:
        """Connect and open the subsystem. With `is_patient`, a refused connection is tried again."""
        self.endpoint = endpoint
        self._buffer = ReceiveBuffer()
        self._connection = SshConnection(endpoint, retry=is_patient)
        try:
            self.address = self._connection.address
            self.warning = self._connection.algorithm_warning
            self.leniency = self._connection.host_key_warning
            self._channel = self._open_subsystem()
        except BaseException:
            # A task's timeout too. The caller has no channel yet that it could close.
            self.close()
            raise

    @property
    def complaints(self) -> bytes:
        """The end of what the subsystem wrote to its stderr."""
        return self._buffer.stderr

    def send(self, data: bytes) -> None:
        event_loop.call_soon(self._write, data)

    def receive(self, timeout: float) -> bytes:
        """Return the next data, or no bytes at the end of the stream. Raises TimeoutError."""
        return self._buffer.read(timeout)

    def keep_alive(self, seconds: int) -> None:
        self._connection.keep_alive(seconds)

    def close(self, *, politely: bool = False) -> None:
        self._connection.close(graceful=politely)

    def _open_subsystem(self) -> asyncssh.SSHClientChannel[bytes]:
        timeout = self.endpoint.connect_timeout
        try:
            return open_channel(self._connection, self._buffer, timeout, subsystem="netconf")
        except asyncio.TimeoutError:
            raise UnreachableError(
                f"{self.address} did not open the netconf subsystem within {timeout:g} s"
            ) from None
        except (asyncssh.Error, OSError, ValueError) as error:
            if (
                isinstance(error, asyncssh.ChannelOpenError)
                and error.code == asyncssh.OPEN_REQUEST_SESSION_FAILED
            ):
                raise UnreachableError(
                    f"{self.address} has no netconf subsystem; "
                    "if that is the CLI's port, set ansible_netconf_port"
                ) from None
            raise UnreachableError(self._connection.describe_failure(error)) from None

    def _write(self, data: bytes) -> None:
        # `receive` reports a closed channel.
        with contextlib.suppress(OSError):
            self._channel.write(data)
