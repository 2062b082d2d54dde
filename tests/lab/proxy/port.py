"""A router's port on loopback, which can refuse connections."""

from __future__ import annotations

import asyncio
import socket
import time
from contextlib import suppress

from ..manifest import HOST
from .delay import delayed


class Port:
    def __init__(self, round_trip: float) -> None:
        self._round_trip = round_trip
        # Bound and never listening, it keeps the port ours while connections are refused.
        self._reservation = _bound(0)
        self.port: int = self._reservation.getsockname()[1]
        self._socket: socket.socket | None = None
        # A connection that comes sooner after the last is closed.
        self.login_interval = 0.0
        self._last_login = 0.0
        self._connections: set[asyncio.Task[None]] = set()

    def set_open(self, accepting: bool) -> None:
        loop = asyncio.get_running_loop()
        if accepting and self._socket is None:
            self._socket = _bound(self.port)
            self._socket.listen(socket.SOMAXCONN)
            loop.add_reader(self._socket, self._accept, self._socket)
        elif not accepting and self._socket is not None:
            loop.remove_reader(self._socket)
            self._socket.close()
            self._socket = None

    def drop_connections(self) -> None:
        for connection in self._connections:
            connection.cancel()

    def _accept(self, listening: socket.socket) -> None:
        with suppress(BlockingIOError, ConnectionError):
            peer, _address = listening.accept()
            if time.monotonic() < self._last_login + self.login_interval:
                peer.close()
                return
            self._last_login = time.monotonic()
            peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            if self._round_trip:
                peer = delayed(peer, self._round_trip)
            connection = asyncio.create_task(self._serve(peer))
            self._connections.add(connection)
            connection.add_done_callback(self._connections.discard)

    async def _serve(self, peer: socket.socket) -> None:
        raise NotImplementedError


def _bound(port: int) -> socket.socket:
    bound = socket.socket()
    bound.setblocking(False)
    bound.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    bound.bind((HOST, port))
    return bound
