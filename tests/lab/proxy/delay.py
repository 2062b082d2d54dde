"""Distance: a relay that holds every byte for half a round trip in each direction."""

from __future__ import annotations

import asyncio
import socket
from contextlib import suppress

READ_SIZE = 1 << 18

_relays: set[asyncio.Task[None]] = set()


def delayed(peer: socket.socket, round_trip: float) -> socket.socket:
    """A socket that stands for `peer`, further away."""
    near, far = socket.socketpair()
    relay = asyncio.create_task(_relay(peer, far, round_trip))
    _relays.add(relay)
    relay.add_done_callback(_relays.discard)
    return near


async def _relay(client: socket.socket, server: socket.socket, round_trip: float) -> None:
    from_client, to_client = await asyncio.open_connection(sock=client)
    from_server, to_server = await asyncio.open_connection(sock=server)
    try:
        await asyncio.sleep(round_trip)  # TCP's own handshake
        await asyncio.gather(
            _carry(from_client, to_server, round_trip / 2), _carry(from_server, to_client, round_trip / 2)
        )
    finally:
        to_client.close()
        to_server.close()


async def _carry(source: asyncio.StreamReader, sink: asyncio.StreamWriter, delay: float) -> None:
    loop = asyncio.get_running_loop()
    in_flight: asyncio.Queue[tuple[float, bytes]] = asyncio.Queue()

    async def depart() -> None:
        with suppress(OSError):
            while data := await source.read(READ_SIZE):
                in_flight.put_nowait((loop.time() + delay, data))
        in_flight.put_nowait((loop.time() + delay, b""))

    async def arrive() -> None:
        while not sink.is_closing():
            due, data = await in_flight.get()
            await asyncio.sleep(due - loop.time())
            if not data:
                sink.close()
            elif not sink.is_closing():
                sink.write(data)

    await asyncio.gather(depart(), arrive())
