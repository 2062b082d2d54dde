"""The byte stream under SSH: a TCP connection, or a proxy command."""

from __future__ import annotations

import errno
import os
import resource
import socket
import subprocess
import tempfile
from typing import IO

from ..errors import UnreachableError
from .config import SshConfig

_FAMILIES = {"inet": socket.AF_INET, "inet6": socket.AF_INET6}
_SHOWN_BYTES = 500


class RefusedConnectionError(UnreachableError):
    """Nothing listens there, or it turns connections away for now."""


class Link:
    def __init__(self, config: SshConfig, timeout: float) -> None:
        self._proxy: subprocess.Popen[bytes] | None = None
        self._complaints: IO[bytes] | None = None
        try:
            command = config.proxy_command
            self.socket = self._run(command, config) if command else _dial(config, timeout)
        except (OSError, UnicodeError) as error:
            reason = getattr(error, "strerror", None) or error
            if getattr(error, "errno", None) == errno.EMFILE:
                reason = f"{reason}; raise `ulimit -n` above {resource.getrlimit(resource.RLIMIT_NOFILE)[0]}"
            kind = RefusedConnectionError if isinstance(error, ConnectionError) else UnreachableError
            raise kind(f"cannot connect to {config.host} port {config.port}: {reason}") from None

    @property
    def is_proxied(self) -> bool:
        return self._proxy is not None

    def last_words(self) -> str:
        """Of a proxy command, to follow a reason."""
        if self._proxy is None or self._complaints is None:
            return ""
        try:
            state = f"ended with status {self._proxy.wait(1)}"
        except subprocess.TimeoutExpired:
            state = "still runs"
        size = os.fstat(self._complaints.fileno()).st_size
        said = os.pread(self._complaints.fileno(), _SHOWN_BYTES, max(0, size - _SHOWN_BYTES))
        return f"; the proxy command {state}: {said.decode(errors='replace').strip() or 'no message'}"

    def stop_listening(self) -> None:
        """Frees a file for each router, once the login is through."""
        if self._complaints is not None:
            self._complaints.close()
            self._complaints = None

    def keep_alive(self, seconds: int) -> None:
        """Have the kernel probe an idle connection, so that a dead peer is noticed."""
        if self._proxy is None:
            self.socket.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
            for option, value in (("TCP_KEEPIDLE", seconds), ("TCP_KEEPINTVL", seconds), ("TCP_KEEPCNT", 3)):
                if hasattr(socket, option):
                    self.socket.setsockopt(socket.IPPROTO_TCP, getattr(socket, option), value)

    def close(self) -> None:
        self.socket.close()
        self.stop_listening()
        if self._proxy is not None and self._proxy.returncode is None:
            self._proxy.kill()
            self._proxy.wait()

    def _run(self, command: str, config: SshConfig) -> socket.socket:
        # As ssh does, for its own settings. A service account's shell may run nothing.
        own = os.environ.get("SHELL", "")
        shell = own if own.endswith("sh") and not config.endpoint.proxy_command else "/bin/sh"
        ours, theirs = socket.socketpair()
        # A file, as a pipe that nobody reads would fill up.
        self._complaints = tempfile.TemporaryFile()  # noqa: SIM115
        with theirs:
            # A session of its own keeps Ctrl-C from cutting the link that the rollback needs.
            self._proxy = subprocess.Popen(
                [shell, "-c", f"exec {command}"],
                stdin=theirs.fileno(),
                stdout=theirs.fileno(),
                stderr=self._complaints,
                start_new_session=True,
            )
        return ours


def _dial(config: SshConfig, timeout: float) -> socket.socket:
    family = _FAMILIES.get(config.get("addressfamily"))
    host = config.host if family is None else str(socket.getaddrinfo(config.host, None, family)[0][4][0])
    source = (config.get("bindaddress"), 0) if config.get("bindaddress") else None
    connection = socket.create_connection((host, config.port), timeout, source)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return connection
