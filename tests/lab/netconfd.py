"""One netconfd process, and connections to it."""

from __future__ import annotations

import asyncio
import fcntl
import os
import pwd
import shutil
import socket
import subprocess
import termios
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .framing import END_OF_MESSAGE, Deframer, Message
from .manifest import HOST, USER, LabError
from .processes import ROUTER_PID, record

# netconfd never listens on this port: it only checks that a session claims to have come through it.
NOMINAL_PORT = 830
SOCKET = "ncx.sock"
SAVED_CONFIG = "startup-cfg.xml"
TRANSACTION_COUNTER = "startup-cfg-txid.txt"
LOG = "netconfd.log"
BOOT_SECONDS = 60
READ_SIZE = 1 << 18


@cache
def program(name: str, package: str) -> str:
    path = shutil.which(name, path=f"{os.environ.get('PATH', os.defpath)}:/usr/sbin:/usr/lib/frr")
    if path is None:
        raise LabError(f"{name} is missing: install the package {package}")
    return path


def _make_work_folder() -> None:
    """netconfd makes it whatever HOME says, and gives up if another netconfd makes it at the same moment."""
    folder = Path(pwd.getpwuid(os.getuid()).pw_dir, ".yuma")
    try:
        folder.mkdir(mode=0o700, exist_ok=True)
    except OSError as error:
        raise LabError(f"netconfd needs the folder {folder}: {error.strerror}") from None


@cache
def session_opener() -> bytes:
    """What netconf-subsystem sends first. After that it only copies bytes, so no session needs to run it."""
    path = Path("opener.sock")
    path.unlink(missing_ok=True)
    with socket.socket(socket.AF_UNIX) as listener:
        listener.bind(str(path))
        listener.listen()
        listener.settimeout(BOOT_SECONDS)
        with subprocess.Popen(
            [program("netconf-subsystem", "netconfd"), f"--ncxserver-sockname={NOMINAL_PORT}@{path}"],
            env={"USER": USER, "SSH_CONNECTION": f"{HOST} 1 {HOST} {NOMINAL_PORT}"},
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
        ):
            opener = b""
            with listener.accept()[0] as peer:
                while END_OF_MESSAGE not in opener and (data := peer.recv(READ_SIZE)):
                    opener += data
    path.unlink()
    return opener


@dataclass
class Link:
    """A NETCONF session's byte stream."""

    reader: asyncio.StreamReader
    writer: asyncio.StreamWriter
    deframer: Deframer

    async def receive(self) -> Message:
        while (message := self.deframer.take()) is None:
            data = await self.reader.read(READ_SIZE)
            if not data:
                raise ConnectionResetError("netconfd closed the session")
            self.deframer.feed(data)
        return message

    async def wait_until_read(self) -> None:
        """netconfd leaves an RPC that it reads with the hello unanswered, until more input comes."""
        stream = self.writer.get_extra_info("socket")
        while not self.writer.is_closing() and any(fcntl.ioctl(stream, termios.TIOCOUTQ, bytes(4))):
            await asyncio.sleep(0.001)


class Netconfd:
    """Paths are relative to the lab's folder, which keeps the socket's short."""

    def __init__(self, home: Path, modules: list[Path], options: tuple[str, ...]) -> None:
        self._home = home
        self._process: subprocess.Popen[bytes] | None = None
        relative = [Path(os.path.relpath(module, home)) for module in modules]
        self._arguments = [
            f"--port={NOMINAL_PORT}",
            f"--ncxserver-sockname={SOCKET}",
            f"--superuser={USER}",
            f"--startup=./{SAVED_CONFIG}",
            f"--modpath={relative[0].parent}",
            "--log-level=error",
            "--indent=0",
            "--idle-timeout=0",
            "--with-url=false",
            *options,
            *(f"--module={module}" for module in relative),
        ]

    @property
    def running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    def install(self, config: str) -> None:
        shutil.rmtree(self._home, ignore_errors=True)
        self._home.mkdir(parents=True)
        (self._home / SAVED_CONFIG).write_text(config)
        # Without one here, all routers would race on a counter in the user's ~/.yuma.
        (self._home / TRANSACTION_COUNTER).write_text("0\n")

    async def boot(self) -> Link:
        """Start the process, and return its first session."""
        _make_work_folder()
        (self._home / SOCKET).unlink(missing_ok=True)
        # Should the daemon be killed, the kernel ends netconfd with it.
        tied = [program("setpriv", "util-linux"), "--pdeathsig", "KILL"]
        with (self._home / LOG).open("w") as log:
            self._process = subprocess.Popen(
                [*tied, program("netconfd", "netconfd"), *self._arguments],
                cwd=self._home,
                env={"HOME": str(self._home.resolve())},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )
        record(self._home / ROUTER_PID, self._process.pid)
        try:
            return await asyncio.wait_for(self.connect(), BOOT_SECONDS)
        except (ConnectionError, asyncio.TimeoutError):
            raise LabError(f"netconfd did not start:\n{(self._home / LOG).read_text()}") from None

    def kill(self) -> None:
        if self._process:
            self._process.kill()
            self._process.wait()
            self._process = None

    async def connect(self) -> Link:
        while self.running:
            stream = socket.socket(socket.AF_UNIX)
            stream.setblocking(False)
            # It fails while netconfd boots, and while its backlog of one is full.
            if stream.connect_ex(str(self._home / SOCKET)) == 0:
                reader, writer = await asyncio.open_unix_connection(sock=stream, limit=READ_SIZE)
                writer.write(session_opener())
                return Link(reader, writer, Deframer())
            stream.close()
            await asyncio.sleep(0.005)
        raise ConnectionRefusedError("netconfd is not running")
