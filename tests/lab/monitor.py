"""The control plane's own session to a netconfd."""

from __future__ import annotations

import asyncio
from collections import deque
from collections.abc import Callable
from contextlib import suppress

from .framing import frame
from .netconfd import Link
from .xmltools import NETCONF, Element, parse, text_of

_HELLO = (
    f'<hello xmlns="{NETCONF}"><capabilities>'
    "<capability>urn:ietf:params:netconf:base:1.0</capability></capabilities></hello>"
)
_SUBSCRIBE = '<create-subscription xmlns="urn:ietf:params:xml:ns:netconf:notification:1.0"/>'
_READ = "<get-config><source><running/></source></get-config>"
# The loop holds tasks weakly, and a closed monitor's must still end in order.
_LISTENING: set[asyncio.Task[None]] = set()


class Monitor:
    """Reads the running configuration, and hears of rollbacks.

    It listens instead of polling because netconfd looks at its confirm timer only after an idle second.
    """

    def __init__(self, link: Link, on_change: Callable[[], None]) -> None:
        self.confirm_pending = False
        self._link = link
        self._on_change = on_change
        self._replies: deque[asyncio.Future[bytes]] = deque()

    async def open(self) -> None:
        await self._link.receive()
        self._link.writer.write(frame(_HELLO.encode(), chunked=False))
        await self._link.wait_until_read()
        listening = asyncio.create_task(self._listen())
        _LISTENING.add(listening)
        listening.add_done_callback(_LISTENING.discard)
        await self.ask(_SUBSCRIBE)

    def close(self) -> None:
        self._link.writer.close()

    async def running_config(self) -> Element:
        return parse(await self.ask(_READ))[0]

    async def ask(self, operation: str) -> bytes:
        if self._link.writer.is_closing():
            raise ConnectionResetError("netconfd closed the session")
        reply: asyncio.Future[bytes] = asyncio.get_running_loop().create_future()
        self._replies.append(reply)
        request = f'<rpc message-id="1" xmlns="{NETCONF}">{operation}</rpc>'
        self._link.writer.write(frame(request.encode(), chunked=False))
        return await reply

    async def _listen(self) -> None:
        with suppress(ConnectionError):
            while True:
                body = (await self._link.receive()).body
                if b"<rpc-reply" in body[:100]:
                    if not (reply := self._replies.popleft()).done():
                        reply.set_result(body)
                elif b"<netconf-confirmed-commit" in body[:400]:
                    event = text_of(parse(body), "*/{*}confirm-event")
                    self.confirm_pending = event in ("start", "extend")
                    if event in ("cancel", "timeout"):
                        self._on_change()
        self.close()
        for reply in self._replies:
            if not reply.done():
                reply.set_exception(ConnectionResetError("netconfd closed the session"))
        self._on_change()
