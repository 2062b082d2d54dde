"""Makes a router with the driver that reaches it."""

from __future__ import annotations

from .._drivers.netconf.driver import NetconfDriver
from .._drivers.ssh.endpoint import Endpoint
from .._drivers.trace import Trace
from .._drivers.vtysh.command import VtyshCommand
from .._drivers.vtysh.driver import VtyshDriver
from .._model.errors import UnsupportedError
from .._platforms.platform import Protocol
from .._platforms.registry import AUTO, candidates
from .._transaction.router import Router


def new_router(
    name: str,
    endpoint: Endpoint,
    dialect: str = AUTO,
    *,
    busy_timeout: float = 30,
    trace_dir: str | None = None,
    vtysh: VtyshCommand | None = None,
) -> Router:
    platform = candidates(dialect)[0]
    if platform.protocol is None:
        raise UnsupportedError(
            f"dialect {dialect} has no driver; it serves for saved configurations (sr_mpls_configs)"
        )
    secrets = (endpoint.password, endpoint.key_passphrase)
    trace = Trace(trace_dir, name, secrets) if trace_dir else None
    if platform.protocol is Protocol.VTYSH:
        return Router(name, VtyshDriver(endpoint, vtysh or VtyshCommand(), platform.daemons, trace), dialect)
    return Router(name, NetconfDriver(endpoint, trace, busy_timeout), dialect)
