"""The thread in which asyncssh serves all routers, so that it answers keepalives while callers work."""

from __future__ import annotations

import asyncio
import functools
import os
import threading
from collections.abc import Awaitable, Callable
from typing import TypeVar

_T = TypeVar("_T")
_START_LOCK = threading.Lock()
_CANCEL_SECONDS = 1.0


def run(work: Awaitable[_T], timeout: float | None = None) -> _T:
    """Wait for the result of `work`. An interruption, such as a task's timeout, cancels it."""
    has_ended = threading.Event()

    async def run_with_timeout() -> _T:
        try:
            return await asyncio.wait_for(work, timeout)
        finally:
            has_ended.set()

    future = asyncio.run_coroutine_threadsafe(run_with_timeout(), _loop())
    try:
        return future.result()
    finally:
        if future.cancel():
            # The caller may close the socket only once asyncssh has stopped using it.
            has_ended.wait(_CANCEL_SECONDS)


def call_soon(function: Callable[..., object], *arguments: object) -> None:
    _loop().call_soon_threadsafe(function, *arguments)


def _loop() -> asyncio.AbstractEventLoop:
    with _START_LOCK:
        return _loop_of(os.getpid())


@functools.cache
def _loop_of(_process_id: int) -> asyncio.AbstractEventLoop:
    """Start one loop for each process, because threads do not survive a fork."""
    loop = asyncio.new_event_loop()
    threading.Thread(target=loop.run_forever, name="ssh", daemon=True).start()
    return loop
