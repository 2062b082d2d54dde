"""Namespaces for FRR's daemons. They need no root, and end with the lab's daemon."""

from __future__ import annotations

import asyncio
import os
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ..manifest import LabError

PATH = f"{os.environ.get('PATH', os.defpath)}:/usr/sbin:/sbin"
_IS_ROOT = os.geteuid() == 0
_UNSHARE_WORLD = ("unshare", "--net", *(() if _IS_ROOT else ("--user", "--map-root-user")))
# When the first process of a PID namespace ends, the kernel ends all others in it.
_UNSHARE_SYSTEM = ("unshare", "--mount", "--uts", "--pid", "--fork", "--kill-child")


class Namespace:
    """A shell that holds some namespaces open."""

    def __init__(self, command: Sequence[str], log: Path, *, is_system: bool = False) -> None:
        self._log = log
        self._is_system = is_system
        with log.open("w") as errors:
            # It ends with its input, and so when we die. Unlike dash, bash reaps orphans while it waits.
            self._process = subprocess.Popen(
                [*command, "bash", "--norc", "-e"],
                env={"PATH": PATH},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
            )

    @classmethod
    def world(cls, log: Path) -> Namespace:
        """The user namespace, in which the routers' networks can be joined by links."""
        return cls(_UNSHARE_WORLD, log)

    @classmethod
    def network(cls, world: Namespace, log: Path) -> Namespace:
        """One router's interfaces."""
        return cls([*world.entrance, "unshare", "--net"], log)

    @classmethod
    def system(cls, network: Namespace, log: Path) -> Namespace:
        """One router's processes, mounts and host name."""
        return cls([*network.entrance, *_UNSHARE_SYSTEM], log, is_system=True)

    @property
    def pid(self) -> int:
        return self._process.pid

    @property
    def entrance(self) -> list[str]:
        user = () if _IS_ROOT else ("--user", "--preserve-credentials")
        system = (
            ("--mount", "--uts", f"--pid=/proc/{self.pid}/ns/pid_for_children") if self._is_system else ()
        )
        return ["nsenter", f"--target={self.pid}", *user, "--net", *system]

    async def run(self, *lines: str) -> None:
        """In the shell that holds the namespace."""
        assert self._process.stdin and self._process.stdout
        with suppress(BrokenPipeError):
            os.write(self._process.stdin.fileno(), "\n".join([*lines, "echo done", ""]).encode())
        if not await asyncio.to_thread(self._process.stdout.readline):
            raise LabError(f"FRR's namespace could not be set up: {self._log.read_text().strip()}")

    def end(self) -> None:
        self._process.communicate()


def refusal() -> str | None:
    """Why this machine does not allow the namespaces, if it does not."""
    command = [*_UNSHARE_WORLD, *_UNSHARE_SYSTEM, "mount", "-n", "--bind", "/run", "/run"]
    try:
        done = subprocess.run(command, env={"PATH": PATH}, capture_output=True, text=True, check=False)
    except OSError as error:
        return str(error)
    return (done.stderr.strip() or "unshare failed") if done.returncode else None


def daemon_command(path: str, options: str = "") -> str:
    # The daemons insist on the group of their sockets.
    identity = "--user root --group frrvty"
    log = f"--log file:/run/{Path(path).name}.log"
    return f"{path} --daemon --vty_port 0 {identity} {log} {options} >&2 </dev/null"
