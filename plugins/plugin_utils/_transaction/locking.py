"""Locks on every router or on none, without deadlock between jobs."""

from __future__ import annotations

import contextlib
import random
import time

from .._drivers.errors import LockedError, RefusedError
from .fleet import Fleet
from .interruption import Interruption
from .router import Router

_FIRST_PAUSE = 0.05
_LONGEST_PAUSE = 1.0


def lock_all(fleet: Fleet, timeout: float, interruption: Interruption) -> dict[str, Exception]:
    """Jobs on one domain meet at its lowest address, and a job never waits while it holds a lock."""
    started = time.monotonic()
    first, *rest = sorted(fleet.routers, key=lambda name: _address(fleet.routers[name]))
    pause = _FIRST_PAUSE
    while True:
        errors = fleet.each(_lock, [first]) or fleet.each(_lock, rest)
        if not errors:
            return {}
        release_all(fleet)
        patience = min(error.patience if isinstance(error, LockedError) else 0 for error in errors.values())
        if not patience:
            return errors
        deadline = started + timeout * patience
        if time.monotonic() >= deadline or interruption.requested:
            for name, error in errors.items():
                _name_holder(fleet.routers[name], error, timeout * patience)
            return errors
        if pause == _FIRST_PAUSE:
            fleet.progress(f"waiting for a lock on {', '.join(list(errors)[:3])}")
        interruption.sleep(min(random.uniform(pause / 2, pause), deadline - time.monotonic()))
        pause = min(pause * 2, _LONGEST_PAUSE)


def release_all(fleet: Fleet) -> None:
    fleet.each(lambda router: router.datastore.release())


def relock(router: Router) -> None:
    """Lock over a new session. Holding the lock proves that the router is done with our old one."""
    if not router.session.is_open:
        router.reconnect()
    try:
        router.datastore.lock()
    except LockedError as error:
        # After a reboot ids start again, and our old one could be a stranger's.
        if error.holder in router.former_session_ids and _is_older(str(error.holder), router.session.id):
            with contextlib.suppress(RefusedError):
                router.datastore.kill(str(error.holder))
        raise


def _lock(router: Router) -> None:
    router.datastore.lock()


def _address(router: Router) -> tuple[str, int]:
    return router.endpoint.host, router.endpoint.port or 0


def _is_older(session_id: str, than: str) -> bool:
    return session_id.isdigit() and than.isdigit() and int(session_id) < int(than)


def _name_holder(router: Router, error: Exception, waited: float) -> None:
    holder = error.holder if isinstance(error, LockedError) else None
    who = router.datastore.describe_session(holder) if holder else ""
    error.args = (f"{error}{who}; gave up after {waited:g} s",)
