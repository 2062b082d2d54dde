"""A login to a server inside this process, over a socket pair. It reaches no network and no credential."""

from __future__ import annotations

import asyncio
import contextlib
import socket

from .algorithms import offers
from .host_keys import HostKeys
from .login import Login
from .loops import OwnLoop
from .quiet import unlogged
from .ssh import client_options
from .ssh_config import rehearsal_config

try:
    import asyncssh
    from asyncssh import SSHServer
except ImportError:  # The action reports a missing library.
    SSHServer = object  # type: ignore[assignment, misc]

_PATIENCE_SECONDS = 5


class _Server(SSHServer):
    def password_auth_supported(self) -> bool:
        return True

    def validate_password(self, _user: str, _password: str) -> bool:
        return True


def dry_login() -> None:
    ours, theirs = socket.socketpair()
    with ours, theirs, unlogged(), contextlib.closing(OwnLoop()) as loop:
        loop.run(asyncio.wait_for(_log_in(ours, theirs), _PATIENCE_SECONDS))


async def _log_in(ours: socket.socket, theirs: socket.socket) -> None:
    config, host_key = rehearsal_config(), asyncssh.generate_private_key("ssh-ed25519")
    keys = HostKeys(config)
    keys.trusted[asyncssh.import_public_key(host_key.export_public_key())] = "the dry login"
    options = client_options(
        config, keys, Login(config, keys), offers(config, keys, older=False, certificates=True)
    )
    server, client = await asyncio.gather(
        asyncssh.run_server(
            theirs,
            config=None,
            server_factory=_Server,
            server_host_keys=[host_key],
            gss_host=None,
            x509_trusted_certs=None,
            kex_algs=["curve25519-sha256"],
            encoding=None,
            session_factory=lambda *_streams: None,
        ),
        asyncssh.run_client(ours, **options),
    )
    channel, _session = await client.create_session(
        asyncssh.SSHClientSession, subsystem="netconf", encoding=None
    )
    channel.write(b" ")
    client.close()
    await asyncio.gather(client.wait_closed(), server.wait_closed())
