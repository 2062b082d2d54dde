"""One router's SSH port."""

from __future__ import annotations

import asyncio
import hmac
import socket
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import asyncssh

from ..manifest import HOST, USER
from .delay import delayed

SessionFactory = Callable[[], asyncssh.SSHServerSession[bytes]]


@dataclass(frozen=True)
class Credentials:
    password: str
    public_key: bytes


class _Server(asyncssh.SSHServer):
    def __init__(self, credentials: Credentials, new_session: SessionFactory) -> None:
        self._credentials = credentials
        self._new_session = new_session

    def password_auth_supported(self) -> bool:
        return True

    def validate_password(self, username: str, password: str) -> bool:
        return username == USER and hmac.compare_digest(
            password.encode(), self._credentials.password.encode()
        )

    def public_key_auth_supported(self) -> bool:
        return True

    def validate_public_key(self, username: str, key: asyncssh.SSHKey) -> bool:
        return username == USER and key.public_data == self._credentials.public_key

    def session_requested(self) -> asyncssh.SSHServerSession[bytes]:
        return self._new_session()


class Listener:
    def __init__(self, credentials: Credentials, round_trip: float, new_session: SessionFactory) -> None:
        self.host_key = asyncssh.generate_private_key("ssh-ed25519")
        self._round_trip = round_trip
        self._options = asyncssh.SSHServerConnectionOptions(
            server_factory=lambda: _Server(credentials, new_session),
            server_host_keys=[self.host_key],
            kex_algs=["curve25519-sha256", "curve25519-sha256@libssh.org", "ecdh-sha2-nistp256"],
            encryption_algs=["aes128-gcm@openssh.com", "aes256-gcm@openssh.com", "aes128-ctr", "aes256-ctr"],
            compression_algs=["none"],
            encoding=None,
            gss_host=None,
            allow_pty=False,
            agent_forwarding=False,
            config=None,
        )
        # Bound and never listening, it keeps the port ours while connections are refused.
        self._reservation = _bound(0)
        self.port: int = self._reservation.getsockname()[1]
        self._socket: socket.socket | None = None
        # A connection that comes sooner after the last is closed.
        self.login_interval = 0.0
        self._last_login = 0.0
        self._connections: set[asyncio.Task[None]] = set()

    def set_open(self, accepting: bool) -> None:
        loop = asyncio.get_running_loop()
        if accepting and self._socket is None:
            self._socket = _bound(self.port)
            self._socket.listen(socket.SOMAXCONN)
            loop.add_reader(self._socket, self._accept, self._socket)
        elif not accepting and self._socket is not None:
            loop.remove_reader(self._socket)
            self._socket.close()
            self._socket = None

    def drop_connections(self) -> None:
        for connection in self._connections:
            connection.cancel()

    def _accept(self, listening: socket.socket) -> None:
        with suppress(BlockingIOError, ConnectionError):
            peer, _address = listening.accept()
            if time.monotonic() < self._last_login + self.login_interval:
                peer.close()
                return
            self._last_login = time.monotonic()
            peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            connection = asyncio.create_task(self._serve(peer))
            self._connections.add(connection)
            connection.add_done_callback(self._connections.discard)

    async def _serve(self, peer: socket.socket) -> None:
        if self._round_trip:
            peer = delayed(peer, self._round_trip)
        with suppress(OSError, asyncssh.Error):
            connection = await asyncssh.run_server(peer, options=self._options)
            try:
                await connection.wait_closed()
            finally:
                connection.abort()


def _bound(port: int) -> socket.socket:
    bound = socket.socket()
    bound.setblocking(False)
    bound.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    bound.bind((HOST, port))
    return bound
