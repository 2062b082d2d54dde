"""A NETCONF router's SSH server."""

from __future__ import annotations

import hmac
import socket
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import asyncssh

from ..manifest import USER
from .port import Port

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


class Listener(Port):
    def __init__(self, credentials: Credentials, round_trip: float, new_session: SessionFactory) -> None:
        super().__init__(round_trip)
        self.host_key = asyncssh.generate_private_key("ssh-ed25519")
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

    async def _serve(self, peer: socket.socket) -> None:
        with suppress(OSError, asyncssh.Error):
            connection = await asyncssh.run_server(peer, options=self._options)
            try:
                await connection.wait_closed()
            finally:
                connection.abort()
