"""The SSH channel under a NETCONF session."""

from __future__ import annotations

import asyncio
import contextlib
import queue
import re
import threading
import time
from collections.abc import Coroutine
from typing import Any

from ..._model import limits
from ..errors import UnreachableError
from .algorithms import offers
from .config import SshConfig
from .endpoint import Endpoint
from .event_loop import ssh_loop
from .host_keys import HostKeys
from .link import Link, RefusedConnectionError
from .login import Login

try:
    import asyncssh

    _ChannelSession = asyncssh.SSHClientSession[bytes]
except ImportError:  # The action reports a missing library.
    _ChannelSession = object  # type: ignore[assignment, misc]

# A jump host's sshd drops connections once ten wait to log in (MaxStartups).
_PROXIED_LOGINS = threading.Semaphore(8)
# Routers that limit their rate of connections count by the second.
_RETRY_SECONDS = 1.05
_CANCEL_SECONDS = 1.0
_WINDOW_BYTES = 8 * 1024 * 1024
_SHOWN_BYTES = 500


class _TurnedAwayError(UnreachableError):
    """The router took the connection, and closed it before the login."""


class _Inbox(_ChannelSession):
    """No bytes stand for the end of the stream."""

    def __init__(self) -> None:
        self.pieces = queue.SimpleQueue[bytes]()
        self.complaints = b""
        # Each has one writer, so they need no lock.
        self.received = self.taken = 0

    def data_received(self, data: bytes, datatype: asyncssh.DataType) -> None:
        if datatype is not None:
            self.complaints = (self.complaints + data)[-_SHOWN_BYTES:]
        elif self.received - self.taken <= 2 * limits.MAX_DOCUMENT_BYTES:
            self.received += len(data)
            self.pieces.put(data)

    def eof_received(self) -> bool:
        self.pieces.put(b"")
        return False

    def connection_lost(self, _error: Exception | None) -> None:
        self.pieces.put(b"")


class SshChannel:
    # Each attempt to log in has its own.
    _inbox: _Inbox

    def __init__(self, endpoint: Endpoint, *, is_patient: bool = True) -> None:
        """With `is_patient`, a connection that is turned away is tried again."""
        self.endpoint = endpoint
        self._loop = ssh_loop()
        # What the operator should know of how it was reached.
        self.warning: str | None = None
        self._connection: asyncssh.SSHClientConnection | None = None
        self._logging_in: asyncio.Task[None] | None = None
        with contextlib.closing(SshConfig(endpoint)) as self._config:
            self.address = f"{self._config.host} port {self._config.port}"
            self._keys = HostKeys(self._config)
            with _PROXIED_LOGINS if self._config.proxy_command else contextlib.nullcontext():
                self._deadline = time.monotonic() + endpoint.connect_timeout
                self._open(is_patient)
        self._link.stop_listening()
        self.leniency = self._keys.leniency

    @property
    def complaints(self) -> bytes:
        """The end of what the subsystem wrote to its stderr."""
        return self._inbox.complaints

    def send(self, data: bytes) -> None:
        self._loop.call_soon_threadsafe(self._write, data)

    def receive(self, timeout: float) -> bytes:
        """Raises TimeoutError when nothing comes, and returns no bytes at the end of the stream."""
        try:
            data = self._inbox.pieces.get(timeout=max(0, timeout))
        except queue.Empty:
            raise TimeoutError from None
        if not data:
            self._inbox.pieces.put(data)
        self._inbox.taken += len(data)
        return data

    def keep_alive(self, seconds: int) -> None:
        self._link.keep_alive(seconds)

    def close(self, *, politely: bool = False) -> None:
        try:
            self._run(self._end(politely))
        finally:
            self._link.close()

    def _run(self, work: Coroutine[Any, Any, None]) -> None:
        asyncio.run_coroutine_threadsafe(work, self._loop).result()

    def _write(self, data: bytes) -> None:
        # The reader learns of a closed channel from its inbox.
        with contextlib.suppress(OSError):
            self._channel.write(data)

    def _open(self, is_patient: bool) -> None:
        older, certificates, may_be_refused = False, True, is_patient
        while True:
            try:
                return self._attempt(offers(self._config, self._keys, older=older, certificates=certificates))
            except asyncssh.HostKeyNotVerifiable as error:
                if self._keys.refusal is None and certificates:
                    # As ssh does, judge the key alone where its certificate does not hold.
                    certificates, self._keys.doubt = False, error.reason
                elif not older and self._keys.may_be_an_older_key:
                    older, self.warning = True, "its known host key needs ssh-rsa"
                else:
                    raise UnreachableError(self._keys.refusal or error.reason) from None
            except asyncssh.KeyExchangeFailed as error:
                offered = re.sub(
                    r",(kex-strict|ext-info)-[^,]*", "", error.reason.rpartition(" received ")[2]
                )
                if older:
                    reason = self._keys.refusal or f"{self.address} and we have no algorithm in common"
                    raise UnreachableError(f"{reason}: it offers {offered}") from None
                older, self.warning = True, f"it offers only {offered}"
            except (RefusedConnectionError, _TurnedAwayError) as error:
                # A closed port is most likely closed for good, so it gets one more try only.
                is_worth_it = is_patient if isinstance(error, _TurnedAwayError) else may_be_refused
                if not is_worth_it or time.monotonic() + _RETRY_SECONDS >= self._deadline:
                    raise UnreachableError(str(error)) from None
                may_be_refused = False
                time.sleep(_RETRY_SECONDS)

    def _attempt(self, algorithms: dict[str, list[str]]) -> None:
        patience = max(0.01, self._deadline - time.monotonic())
        self._link, login = Link(self._config, patience), Login(self._config, self._keys)
        self._inbox = _Inbox()
        try:
            try:
                self._run(self._log_in_within(patience, login, algorithms))
            except (asyncssh.HostKeyNotVerifiable, asyncssh.KeyExchangeFailed):
                raise
            except (asyncssh.Error, OSError, ValueError, asyncio.TimeoutError) as error:
                raise self._explained(error, login) from None
        except BaseException:
            # A task's timeout too. The caller has no channel yet that it could close.
            self.close()
            raise

    async def _log_in_within(self, seconds: float, login: Login, algorithms: dict[str, list[str]]) -> None:
        self._logging_in = asyncio.current_task()
        await asyncio.wait_for(self._log_in(login, algorithms), seconds)

    async def _log_in(self, login: Login, algorithms: dict[str, list[str]]) -> None:
        options = _client_options(self._config, self._keys, login, algorithms)
        with contextlib.closing(login):
            self._connection = await asyncssh.run_client(self._link.socket, **options)
        self._channel, _inbox = await self._connection.create_session(
            lambda: self._inbox, subsystem="netconf", encoding=None, window=_WINDOW_BYTES
        )

    async def _end(self, politely: bool) -> None:
        if self._logging_in and self._logging_in.cancel():
            await asyncio.wait([self._logging_in], timeout=_CANCEL_SECONDS)
        if connection := self._connection:
            self._connection = None
            (connection.close if politely else connection.abort)()
            await connection.wait_closed()
        # The transport closes the socket on the loop's next turn.
        await asyncio.sleep(0)

    def _explained(self, error: Exception, login: Login) -> UnreachableError:
        if isinstance(error, asyncio.TimeoutError):
            seconds = self.endpoint.connect_timeout
            reason = f"{self.address} did not finish the SSH login within {seconds:g} s"
            return UnreachableError(reason + self._link.last_words())
        if (
            isinstance(error, asyncssh.ChannelOpenError)
            and error.code == asyncssh.OPEN_REQUEST_SESSION_FAILED
        ):
            return UnreachableError(
                f"{self.address} has no netconf subsystem; "
                "if that is the CLI's port, set ansible_netconf_port"
            )
        if isinstance(error, asyncssh.PermissionDenied):
            return UnreachableError(login.failure)
        reason = f"SSH to {self.address} failed: {str(error) or 'the connection was closed'}"
        if login.has_begun:
            return UnreachableError(reason if self._connection else f"{login.failure} ({error})")
        if self._link.is_proxied:
            return RefusedConnectionError(reason + self._link.last_words())
        is_closed = isinstance(error, (asyncssh.ConnectionLost, ConnectionError))
        return _TurnedAwayError(reason) if is_closed else UnreachableError(reason)


def _client_options(
    config: SshConfig, keys: HostKeys, login: Login, algorithms: dict[str, list[str]]
) -> dict[str, Any]:
    has_certificates = any("-cert-" in name for name in algorithms["server_host_key_algs"])
    revoked = list(keys.revoked) if has_certificates else []
    options: dict[str, Any] = {
        "client_factory": lambda: login,
        "host": keys.principal,
        "username": config.user,
        # Plain keys are all put to `login`, which can say why it refuses one.
        "known_hosts": ([], list(keys.authorities), revoked) if keys.is_checked else None,
        "host_key_alias": keys.principal,
        "preferred_auth": login.methods,
        "compression_algs": ["none", "zlib@openssh.com", "zlib"],
        "login_timeout": 0,
        # Nothing but our settings counts.
        **dict.fromkeys(("config", "agent_path", "gss_host", "x509_trusted_certs", "client_keys")),
        **algorithms,
    }
    if tuple(map(int, asyncssh.__version__.split(".")[:2])) >= (2, 22):
        # A login banner may be in any encoding. An earlier release may still be installed.
        options["utf8_decode_errors"] = "replace"
    return options
