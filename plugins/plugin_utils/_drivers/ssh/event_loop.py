"""The event loop in which asyncssh serves all of a process's routers, in a thread of its own."""

from __future__ import annotations

import asyncio
import functools
import os
import threading

_STARTING = threading.Lock()


def ssh_loop() -> asyncio.AbstractEventLoop:
    with _STARTING:
        return _loop_of(os.getpid())


@functools.cache
def _loop_of(_process_id: int) -> asyncio.AbstractEventLoop:
    """One loop for each process, as a fork does not take threads along."""
    loop = asyncio.new_event_loop()
    threading.Thread(target=loop.run_forever, name="ssh", daemon=True).start()
    return loop
