"""Reaches a router through ProxyCommand or ProxyJump.

asyncssh's own proxy mixes the command's stderr into the SSH stream, and holds three open files for it.
"""

from __future__ import annotations

import os
import re
import shlex
import socket
import subprocess
import tempfile

from ..errors import UnreachableError
from .config import TOKEN, SshConfig

_SHELL_SAFE = re.compile(r"[\w.:@%+][\w.:@%+-]*")
_STDERR_BYTES = 500


class Proxy:
    """A running proxy command, whose stdin and stdout are the other end of `socket`."""

    def __init__(self, command: list[str]) -> None:
        self.socket, child_socket = socket.socketpair()
        with child_socket:
            # A file, because a pipe that nobody reads would fill up.
            self._stderr = tempfile.TemporaryFile()  # noqa: SIM115
            self._process = subprocess.Popen(
                command,
                stdin=child_socket.fileno(),
                stdout=child_socket.fileno(),
                stderr=self._stderr,
                # Ctrl-C must not cut the connection that the rollback needs.
                start_new_session=True,
            )

    def status(self) -> str:
        """The command's exit status and the end of its stderr, for an error message."""
        try:
            state = f"ended with status {self._process.wait(1)}"
        except subprocess.TimeoutExpired:
            state = "is still running"
        size = os.fstat(self._stderr.fileno()).st_size
        output = os.pread(self._stderr.fileno(), _STDERR_BYTES, max(0, size - _STDERR_BYTES))
        return f"the proxy command {state}: {output.decode(errors='replace').strip() or 'no message'}"

    def close_stderr(self) -> None:
        """Free one open file for each router, once `status` is no longer needed."""
        self._stderr.close()

    def close(self) -> None:
        self.close_stderr()
        self._process.kill()
        self._process.wait()


def proxy_command(config: SshConfig) -> list[str] | None:
    """The command that reaches the router, or None for a direct connection."""
    command = config.endpoint.proxy_command or config.get("proxycommand")
    if not command and config.get("proxyjump"):
        command = _jump_command(config)
    if command.lower() in ("", "none"):
        return None
    # ssh runs its commands in the user's shell. A service account's may be nologin.
    shell = os.environ.get("SHELL", "")
    if config.endpoint.proxy_command or not shell.endswith("sh"):
        shell = "/bin/sh"
    return [shell, "-c", f"exec {_expand_tokens(command, config.tokens)}"]


def _jump_command(config: SshConfig) -> str:
    """The ProxyCommand that OpenSSH itself makes of ProxyJump."""
    *earlier_hops, last_hop = config.get("proxyjump").split(",")
    words = [config.endpoint.ssh_program, "-o", "BatchMode=yes"]
    if config.file_for_jump_hosts:
        words += ["-F", config.file_for_jump_hosts]
    if earlier_hops:
        words += ["-J", ",".join(earlier_hops)]
    # Only a URI can hold a port or an address in brackets.
    destination = f"ssh://{last_hop}" if re.search(r"\]$|:\d+$", last_hop) else last_hop
    return f"{shlex.join(words).replace('%', '%%')} -W '[%h]:%p' -- {shlex.quote(destination)}"


def _expand_tokens(command: str, tokens: dict[str, str]) -> str:
    def value_of(token: re.Match[str]) -> str:
        value = tokens.get(token.group(), token.group())
        # The token may stand inside any kind of quotes, so no quoting would be safe.
        if not _SHELL_SAFE.fullmatch(value):
            raise UnreachableError(f"{value!r} cannot be passed to a proxy command as {token.group()}")
        return value

    return TOKEN.sub(value_of, command)
