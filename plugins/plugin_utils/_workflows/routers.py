"""Makes a router with the driver that reaches it."""

from __future__ import annotations

from .._drivers.ssh.endpoint import Endpoint
from .._platforms.registry import AUTO
from .._transaction.router import Router


def new_router(
    name: str,
    endpoint: Endpoint,
    dialect: str = AUTO,
    *,
    busy_timeout: float = 30,
    trace_dir: str | None = None,
) -> Router:
    return Router(name, endpoint, dialect, busy_timeout=busy_timeout, trace_dir=trace_dir)
