"""Relays on loopback. They forward to the ports that they are given, on loopback, and nowhere else."""

import asyncio
import contextlib
import select
import socket
import socketserver
import threading
import time

import asyncssh


@contextlib.contextmanager
def jump_host(client_key, ports):
    """Gives its port, its host key, and the list of ports that it has forwarded to."""
    forwarded = []

    class Server(asyncssh.SSHServer):
        def connection_requested(self, host, port, _origin_host, _origin_port):
            forwarded.append(port)
            return host == "127.0.0.1" and port in ports

    async def listen():
        public = asyncssh.read_private_key(client_key).export_public_key().decode()
        return await asyncssh.create_server(
            Server,
            "127.0.0.1",
            0,
            server_host_keys=[host_key],
            authorized_client_keys=asyncssh.import_authorized_keys(public),
        )

    host_key = asyncssh.generate_private_key("ssh-ed25519")
    loop = asyncio.new_event_loop()
    server = loop.run_until_complete(listen())
    thread = threading.Thread(target=loop.run_forever)
    thread.start()
    try:
        yield server.get_port(), host_key.export_public_key().decode().strip(), forwarded
    finally:
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        server.close()
        loop.close()


@contextlib.contextmanager
def rate_limited(port):
    """Closes a connection that comes within a second of the last. Gives its port, and when it did so."""
    taken, turned_away = [-1.0], []

    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            is_early = time.monotonic() - taken[-1] < 1
            (turned_away if is_early else taken).append(time.monotonic())
            if not is_early:
                with socket.create_connection(("127.0.0.1", port)) as far, contextlib.suppress(OSError):
                    other = {far: self.request, self.request: far}
                    while data := (source := select.select(other, (), ())[0][0]).recv(65536):
                        other[source].sendall(data)

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever).start()
        try:
            yield server.server_address[1], turned_away
        finally:
            server.shutdown()
