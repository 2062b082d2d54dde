"""A confirmed commit that outlives its session, which netconfd cannot offer."""

from __future__ import annotations

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress

from .xmltools import nested

# Runs one operation on netconfd.
Asker = Callable[[str], Awaitable[bytes]]
_ATTEMPTS = 20


class ConfirmedCommit:
    def __init__(self, own_session: Asker, on_change: Callable[[], None]) -> None:
        # The session that has locked the candidate, through which alone netconfd lets it be written.
        self.holder: Asker | None = None
        self._own_session = own_session
        self._on_change = on_change
        self._before: str | None = None
        self._timer: asyncio.Task[None] | None = None

    @property
    def is_pending(self) -> bool:
        return self._before is not None

    def begin(self, before: str, seconds: int) -> None:
        """Another confirmed commit only renews the timer (RFC 6241 8.4.1)."""
        before = self._before or before
        self.confirm()
        self._before, self._timer = before, asyncio.create_task(self._wait(seconds))

    def confirm(self) -> None:
        if self._timer:
            self._timer.cancel()
        self._before = self._timer = None

    async def revert(self) -> None:
        before = self._before
        self.confirm()
        if before is not None:
            # A session that is just ending may take its lock along, or hold it for another moment.
            for _attempt in range(_ATTEMPTS):
                with suppress(ConnectionError):
                    ask = self.holder or self._own_session
                    await ask(
                        nested("copy-config", f"<target><candidate/></target><source>{before}</source>")
                    )
                    if b"rpc-error" not in await ask("<commit/>"):
                        break
                await asyncio.sleep(0.05)
            self._on_change()

    async def _wait(self, seconds: int) -> None:
        await asyncio.sleep(seconds)
        self._timer = None
        await self.revert()
