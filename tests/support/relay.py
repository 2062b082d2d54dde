"""A jump host on loopback. It forwards to the ports that it is given, on loopback, and nowhere else."""

import asyncio
import contextlib
import threading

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
