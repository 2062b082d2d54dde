"""The SSH channel under a NETCONF session: one socket, one thread, no polling."""

from __future__ import annotations

import contextlib
import errno
import logging
import resource
import socket
import subprocess
import threading
from collections.abc import Iterator

from .endpoint import Endpoint
from .errors import UnreachableError
from .host_keys import KnownHost
from .login import log_in
from .ssh_config import complete

with contextlib.suppress(ImportError):  # The action reports a missing library.
    import paramiko

# Without a handler, paramiko's tracebacks for a dropped connection would reach stderr.
logging.getLogger("paramiko").addHandler(logging.NullHandler())

# A jump host's sshd drops connections once ten wait to log in (MaxStartups).
_PROXIED_LOGINS = threading.Semaphore(8)
_READ_BYTES = 1024 * 1024
# More than this may not fit the socket's buffer, and paramiko would wait on it for ever.
_SEND_MAY_BLOCK_BYTES = 16 * 1024


class SshChannel:
    def __init__(self, endpoint: Endpoint) -> None:
        self.endpoint = complete(endpoint)
        self.address = f"{self.endpoint.host} port {self.endpoint.port}"
        self._proxy: subprocess.Popen[bytes] | None = None
        self._transport: paramiko.Transport | None = None
        self._timed_out = False
        known_host = KnownHost(self.endpoint) if endpoint.check_host_key else None
        with _PROXIED_LOGINS if self.endpoint.proxy_command else contextlib.nullcontext():
            self._socket = self._open_socket()
            try:
                with self._watchdog(endpoint.connect_timeout):
                    self._channel = self._open_channel(known_host)
            except (UnreachableError, paramiko.SSHException, OSError, EOFError) as error:
                reason = self._explain(error)
                self.close()
                raise UnreachableError(reason) from None

    def send(self, data: bytes, timeout: float) -> None:
        self._channel.settimeout(timeout)
        with self._watchdog(timeout) if len(data) > _SEND_MAY_BLOCK_BYTES else contextlib.nullcontext():
            self._channel.sendall(data)

    def receive(self, timeout: float) -> bytes:
        """Raises TimeoutError when nothing comes, and returns no bytes at the end of the stream."""
        if timeout <= 0:
            raise TimeoutError
        self._channel.settimeout(timeout)
        return self._channel.recv(_READ_BYTES)

    def keep_alive(self, seconds: int) -> None:
        """Have the kernel probe an idle connection, so that a dead peer is noticed."""
        if self._proxy is None:
            self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
            for option, value in (("TCP_KEEPIDLE", seconds), ("TCP_KEEPINTVL", seconds), ("TCP_KEEPCNT", 3)):
                if hasattr(socket, option):
                    self._socket.setsockopt(socket.IPPROTO_TCP, getattr(socket, option), value)

    def close(self) -> None:
        self._cut()
        if self._transport is not None:
            self._transport.close()
        self._socket.close()
        if self._proxy is not None:
            self._proxy.kill()
            self._proxy.wait()
            if self._proxy.stderr:
                self._proxy.stderr.close()

    def _open_socket(self) -> socket.socket:
        endpoint = self.endpoint
        try:
            if endpoint.proxy_command:
                ours, theirs = socket.socketpair()
                with theirs:
                    command = ["/bin/sh", "-c", f"exec {endpoint.proxy_command}"]
                    # A session of its own keeps Ctrl-C from cutting the link that the rollback needs.
                    self._proxy = subprocess.Popen(
                        command,
                        stdin=theirs.fileno(),
                        stdout=theirs.fileno(),
                        stderr=subprocess.PIPE,
                        start_new_session=True,
                    )
                return ours
            connection = socket.create_connection((endpoint.host, endpoint.port), endpoint.connect_timeout)
        except (OSError, UnicodeError) as error:
            reason = getattr(error, "strerror", None) or error
            if getattr(error, "errno", None) == errno.EMFILE:
                reason = f"{reason}; raise `ulimit -n` above {resource.getrlimit(resource.RLIMIT_NOFILE)[0]}"
            raise UnreachableError(f"cannot connect to {self.address}: {reason}") from None
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return connection

    def _start_transport(self, known_host: KnownHost | None) -> paramiko.Transport:
        if self._transport is not None:
            self.close()
            self._socket = self._open_socket()
        if self._timed_out:
            raise TimeoutError
        transport = self._transport = paramiko.Transport(self._socket)
        # paramiko wakes ten times a second to see if it was closed. _cut wakes it instead.
        self._socket.settimeout(None)
        for name in ("banner_timeout", "handshake_timeout", "auth_timeout"):
            setattr(transport, name, self.endpoint.connect_timeout + 1)
        if known_host is not None:
            options, known = transport.get_security_options(), known_host.key_types
            options.key_types = sorted(options.key_types, key=lambda name: name not in known)
        transport.start_client()
        if known_host is not None:
            key = transport.get_remote_server_key()
            known_host.check(key.get_name(), key.asbytes())
        return transport

    def _open_channel(self, known_host: KnownHost | None) -> paramiko.Channel:
        transport = log_in(lambda: self._start_transport(known_host), self.endpoint)
        channel = transport.open_session()
        try:
            channel.invoke_subsystem("netconf")
        except paramiko.SSHException:
            raise UnreachableError(
                f"{self.address} has no netconf subsystem; if that is the CLI's port, "
                "set ansible_netconf_port"
            ) from None
        return channel

    def _explain(self, error: Exception) -> str:
        if self._timed_out:
            return f"{self.address} did not finish the SSH login within {self.endpoint.connect_timeout:g} s"
        if isinstance(error, UnreachableError):
            return str(error)
        reason = f"SSH to {self.address} failed: {str(error) or 'the connection was closed'}"
        if self._proxy is not None:
            with contextlib.suppress(subprocess.TimeoutExpired, ValueError):
                said = self._proxy.communicate(timeout=1)[1].decode(errors="replace").strip()
                reason += f"; the proxy command ended with status {self._proxy.returncode}: {said[-500:]}"
        return reason

    @contextlib.contextmanager
    def _watchdog(self, seconds: float) -> Iterator[None]:
        """One deadline over paramiko's steps, some of which have no timeout."""

        def expire() -> None:
            self._timed_out = True
            self._cut()

        timer = threading.Timer(seconds, expire)
        timer.daemon = True
        timer.start()
        try:
            yield
        finally:
            timer.cancel()

    def _cut(self) -> None:
        with contextlib.suppress(OSError):
            self._socket.shutdown(socket.SHUT_RDWR)
