"""Locks every router or none, without deadlock between jobs."""

from __future__ import annotations

import random
import time

from .._drivers.errors import LockedError
from .fleet import Fleet
from .interruption import Interruption
from .router import Router

_FIRST_PAUSE = 0.05
_LONGEST_PAUSE = 1.0


def lock_all(fleet: Fleet, timeout: float, interruption: Interruption) -> dict[str, Exception]:
    """Returns the errors by router. If there is one, no router stays locked.

    Every job locks the lowest address first, and never waits while it holds a lock.
    """
    started = time.monotonic()
    first, *rest = sorted(fleet.routers, key=lambda name: _address(fleet.routers[name]))
    pause = _FIRST_PAUSE
    while True:
        errors = fleet.each(_lock, [first]) or fleet.each(_lock, rest)
        if not errors:
            return {}
        unlock_all(fleet)
        locked = {name: error for name, error in errors.items() if isinstance(error, LockedError)}
        if len(locked) < len(errors):
            # Waiting does not help with the other errors.
            return errors
        longest_wait = timeout * min(error.timeout_factor for error in locked.values())
        deadline = started + longest_wait
        if time.monotonic() >= deadline or interruption.requested:
            for name, error in locked.items():
                _add_holder_and_wait(error, fleet.routers[name], longest_wait)
            return errors
        if pause == _FIRST_PAUSE:
            fleet.progress(f"waiting for a lock on {', '.join(list(errors)[:3])}")
        interruption.sleep(min(random.uniform(pause / 2, pause), deadline - time.monotonic()))
        pause = min(pause * 2, _LONGEST_PAUSE)


def unlock_all(fleet: Fleet) -> None:
    fleet.each(lambda router: router.driver.unlock())


def _lock(router: Router) -> None:
    router.driver.lock()


def _address(router: Router) -> tuple[str, int]:
    return router.driver.host, router.driver.port or 0


def _add_holder_and_wait(error: LockedError, router: Router, waited: float) -> None:
    """Make the error's message say who holds the lock, and how long we waited for it."""
    who = router.driver.describe_lock_holder(error.holder) if error.holder else None
    message = f"{error} ({who})" if who else str(error)
    error.args = (f"{message}; gave up after {waited:g} s",)
