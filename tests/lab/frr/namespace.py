"""Namespaces for FRR's daemons. They need no root, and end with the lab's daemon."""

from __future__ import annotations

import asyncio
import os
import shlex
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ..manifest import LabError
from ..netconfd import program


class Namespace:
    """With no `parent`, it is the user namespace in which the routers' own ones can be joined by links."""

    def __init__(self, parent: Namespace | None, log: Path) -> None:
        self._is_root = os.geteuid() == 0
        if parent is None:
            command = ["unshare", "--net", *(() if self._is_root else ("--user", "--map-root-user"))]
        else:
            # When the first process of a PID namespace ends, the kernel ends all others in it.
            command = [*parent.entrance, "unshare", "--net", "--mount", "--pid", "--fork", "--kill-child"]
        self._log = log
        with log.open("w") as errors:
            # The shell ends with its input, and so when we die.
            self._process = subprocess.Popen(
                [*command, "sh", "-e"],
                env={"PATH": f"{os.environ['PATH']}:/usr/sbin:/sbin"},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
            )

    @property
    def pid(self) -> int:
        return self._process.pid

    @property
    def entrance(self) -> list[str]:
        user = () if self._is_root else ("--user", "--preserve-credentials")
        return ["nsenter", f"--target={self.pid}", *user, "--net"]

    async def run(self, *lines: str) -> None:
        """In the shell that holds the namespace."""
        assert self._process.stdin and self._process.stdout
        with suppress(BrokenPipeError):
            os.write(self._process.stdin.fileno(), "\n".join([*lines, "echo done", ""]).encode())
        if not await asyncio.to_thread(self._process.stdout.readline):
            raise LabError(f"FRR's namespace could not be set up: {self._log.read_text().strip()}")

    def end(self) -> None:
        self._process.communicate()


def daemon_script(home: Path, daemons: Sequence[str]) -> list[str]:
    """Runs each daemon on NAME.conf in `home`, which gets its socket and its log."""
    lines = [f"cd {shlex.quote(str(home))}", "mkdir -p tmp", "mount -n --bind tmp /var/tmp"]
    # The sockets' paths must be short, and FRR keeps more of its own in there.
    lines.append("mount -n --bind . /run && mkdir -p /run/frr")
    for name in daemons:
        # They insist on the group of their sockets.
        identity = "--user root --group frrvty"
        files = f"--config_file /run/{name}.conf --log file:/run/{name}.log"
        lines.append(f"{program(name, 'frr')} --daemon --vty_port 0 {identity} {files} >&2 </dev/null")
    return lines
