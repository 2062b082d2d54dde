"""Connects to a router over SSH and logs in."""

from __future__ import annotations

import asyncio
import contextlib
import errno
import re
import resource
import socket
import threading
import time
from typing import Any

from ..errors import UnreachableError
from . import event_loop
from .algorithms import algorithm_options
from .config import SshConfig
from .endpoint import Endpoint
from .host_keys import HostKeyCheck
from .login import Login
from .proxy import Proxy, proxy_command

with contextlib.suppress(ImportError):  # The action reports a missing library.
    import asyncssh

# A jump host's sshd drops connections once ten wait to log in (MaxStartups).
_PROXIED_LOGINS = threading.Semaphore(8)
# Routers that limit their rate of connections count by the second.
_RETRY_SECONDS = 1.05
_ADDRESS_FAMILIES = {"inet": socket.AF_INET, "inet6": socket.AF_INET6}


class _RefusedError(UnreachableError):
    """The port is closed, or the proxy command did not reach it."""


class _ClosedBeforeLoginError(UnreachableError):
    """The router accepted the TCP connection and then closed it, as a rate limit does."""


class SshConnection:
    """An authenticated connection. Use its `client` only through `event_loop`."""

    client: asyncssh.SSHClientConnection

    def __init__(self, endpoint: Endpoint, *, retry: bool = True) -> None:
        """Connect and log in. With `retry`, a connection that is refused or closed is tried again."""
        # Why legacy algorithms were needed.
        self.algorithm_warning: str | None = None
        self._offer_certificates = True
        self._is_logged_in = False
        self._socket: socket.socket | None = None
        self._proxy: Proxy | None = None
        with contextlib.closing(SshConfig(endpoint)) as self._config:
            self.address = f"{self._config.host} port {self._config.port}"
            self._host_keys = HostKeyCheck(self._config)
            self._proxy_command = proxy_command(self._config)
            with _PROXIED_LOGINS if self._proxy_command else contextlib.nullcontext():
                self._connect(retry)
        self.host_key_warning = self._host_keys.warning

    def keep_alive(self, seconds: int) -> None:
        """Have the kernel probe an idle TCP connection, so that a dead router is noticed."""
        if self._socket and not self._proxy:
            self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
            for option, value in {
                "TCP_KEEPIDLE": seconds,
                "TCP_KEEPINTVL": seconds,
                "TCP_KEEPCNT": 3,
            }.items():
                if hasattr(socket, option):
                    self._socket.setsockopt(socket.IPPROTO_TCP, getattr(socket, option), value)

    def close(self, *, graceful: bool = False) -> None:
        """Close the connection and end its proxy command. `graceful` tells the router first."""
        try:
            event_loop.run(self._disconnect(graceful))
        finally:
            if self._socket:
                self._socket.close()
            if self._proxy:
                self._proxy.close()

    def describe_failure(self, error: Exception) -> str:
        return f"SSH to {self.address} failed: {str(error) or 'the connection was closed'}"

    def _connect(self, retry: bool) -> None:
        deadline = time.monotonic() + self._config.endpoint.connect_timeout
        has_retried = False
        while not self._is_logged_in:
            try:
                self._attempt(timeout=max(0.01, deadline - time.monotonic()))
            except asyncssh.HostKeyNotVerifiable as error:
                self._fall_back_after_host_key(error)
            except asyncssh.KeyExchangeFailed as error:
                self._fall_back_after_key_exchange(error)
            except (_RefusedError, _ClosedBeforeLoginError) as error:
                # A closed port most likely stays closed, so it gets only one more try.
                stays_closed = has_retried and isinstance(error, _RefusedError)
                if not retry or stays_closed or time.monotonic() + _RETRY_SECONDS >= deadline:
                    raise UnreachableError(str(error)) from None
                has_retried = True
                time.sleep(_RETRY_SECONDS)

    def _fall_back_after_host_key(self, error: asyncssh.HostKeyNotVerifiable) -> None:
        """Ask for another type of host key in the next attempt, or raise if that cannot help."""
        if self._offer_certificates and self._host_keys.error is None:
            # As ssh does, check the plain key when its certificate is not valid.
            self._offer_certificates = False
            self._host_keys.certificate_error = error.reason
        elif not self.algorithm_warning and self._host_keys.may_need_ssh_rsa:
            self.algorithm_warning = "its known host key needs ssh-rsa"
        else:
            raise UnreachableError(self._host_keys.error or error.reason) from None

    def _fall_back_after_key_exchange(self, error: asyncssh.KeyExchangeFailed) -> None:
        """Offer legacy algorithms in the next attempt, or raise if they were offered already."""
        # asyncssh gives the router's list only in its message.
        _ours, _separator, theirs = error.reason.rpartition(" received ")
        theirs = re.sub(r",(kex-strict|ext-info)-[^,]*", "", theirs)
        if self.algorithm_warning:
            reason = self._host_keys.error or f"{self.address} and we have no algorithm in common"
            raise UnreachableError(f"{reason}: it offers {theirs}") from None
        self.algorithm_warning = f"it offers only {theirs}"

    def _attempt(self, timeout: float) -> None:
        algorithms = algorithm_options(
            self._config,
            self._host_keys,
            legacy=self.algorithm_warning is not None,
            certificates=self._offer_certificates,
        )
        login = Login(self._config, self._host_keys)
        self._socket = self._open_socket(timeout)
        try:
            try:
                event_loop.run(self._log_in(self._socket, login, algorithms), timeout)
            except (asyncssh.HostKeyNotVerifiable, asyncssh.KeyExchangeFailed):
                raise
            except (asyncssh.Error, OSError, ValueError, asyncio.TimeoutError) as error:
                raise self._login_error(error, login) from None
        except BaseException:
            # A task's timeout too. The caller has no connection yet that it could close.
            self.close()
            raise
        if self._proxy:
            self._proxy.close_stderr()

    def _open_socket(self, timeout: float) -> socket.socket:
        try:
            if not self._proxy_command:
                return _connect_tcp(self._config, timeout)
            self._proxy = Proxy(self._proxy_command)
            return self._proxy.socket
        except (OSError, UnicodeError) as error:
            reason = f"cannot connect to {self.address}: {getattr(error, 'strerror', None) or error}"
            if isinstance(error, ConnectionError):
                raise _RefusedError(reason) from None
            if isinstance(error, OSError) and error.errno == errno.EMFILE:
                limit, _hard_limit = resource.getrlimit(resource.RLIMIT_NOFILE)
                reason += f"; raise `ulimit -n` above {limit}"
            raise UnreachableError(reason) from None

    async def _log_in(self, sock: socket.socket, login: Login, algorithms: dict[str, list[str]]) -> None:
        options: dict[str, Any] = dict(algorithms)
        if tuple(map(int, asyncssh.__version__.split(".")[:2])) >= (2, 22):
            # A login banner may be in any encoding. An earlier release may still be installed.
            options["utf8_decode_errors"] = "replace"
        with contextlib.closing(login):
            self.client = await asyncssh.run_client(
                sock,
                client_factory=lambda: login,
                host=self._host_keys.host,
                username=self._config.user,
                known_hosts=self._host_keys.for_asyncssh(algorithms["server_host_key_algs"]),
                preferred_auth=login.methods,
                compression_algs=["none", "zlib@openssh.com", "zlib"],
                login_timeout=0,
                # asyncssh must not look for settings or credentials by itself.
                config=None,
                client_keys=None,
                agent_path=None,
                gss_host=None,
                x509_trusted_certs=None,
                **options,
            )
        self._is_logged_in = True

    def _login_error(self, error: Exception, login: Login) -> UnreachableError:
        if isinstance(error, asyncio.TimeoutError):
            timeout = self._config.endpoint.connect_timeout
            reason = f"{self.address} did not finish the SSH login within {timeout:g} s"
            return UnreachableError(f"{reason}; {self._proxy.status()}" if self._proxy else reason)
        if isinstance(error, asyncssh.PermissionDenied):
            return UnreachableError(login.failure)
        if login.has_begun:
            return UnreachableError(f"{login.failure} ({error})")
        reason = self.describe_failure(error)
        if self._proxy:
            return _RefusedError(f"{reason}; {self._proxy.status()}")
        if isinstance(error, (asyncssh.ConnectionLost, ConnectionError)):
            return _ClosedBeforeLoginError(reason)
        return UnreachableError(reason)

    async def _disconnect(self, graceful: bool) -> None:
        if self._is_logged_in:
            if graceful:
                self.client.close()
            else:
                self.client.abort()
            await self.client.wait_closed()
        # asyncio releases the socket on the loop's next turn.
        await asyncio.sleep(0)


def _connect_tcp(config: SshConfig, timeout: float) -> socket.socket:
    """Connect in the caller's thread: asyncio loses the errno when all of a name's addresses fail."""
    host = config.host
    if family := _ADDRESS_FAMILIES.get(config.get("addressfamily")):
        _family, _type, _protocol, _name, (address, *_port) = socket.getaddrinfo(host, None, family)[0]
        host = str(address)
    source = config.get("bindaddress")
    return socket.create_connection((host, config.port), timeout, (source, 0) if source else None)
