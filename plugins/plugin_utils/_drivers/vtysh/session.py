"""One SSH connection to a router, with a shell in which vtysh is asked."""

from __future__ import annotations

import shlex
from collections.abc import Sequence

from ..errors import ErrorDetail, RefusedError, SessionLostError, ShellError
from ..ssh.connection import SshConnection
from ..ssh.endpoint import Endpoint
from ..ssh.shell import Completed, Shell
from ..trace import Trace
from .command import VtyshCommand

_TOOLS = ("flock", "timeout", "sort", "tr", "uniq", "wc")
# timeout(1) ends with this when the time is up.
_TIMED_OUT = 124
# So that the router tells of a vtysh that hangs, before we give up on the connection.
_GRACE_SECONDS = 2
_LAST = "! end"


class Session:
    def __init__(
        self, endpoint: Endpoint, command: VtyshCommand, trace: Trace | None, *, is_reconnect: bool = False
    ) -> None:
        self.vtysh_function = command.shell_function(endpoint.command_timeout)
        self._timeout = endpoint.command_timeout
        self._trace = trace
        self.connection = SshConnection(endpoint, retry=not is_reconnect)
        self.is_open = True
        try:
            self._shell = self.new_shell()
            self._require_tools()
        except BaseException:
            self.close()
            raise

    def new_shell(self) -> Shell:
        return Shell(self.connection, self._timeout + _GRACE_SECONDS)

    def run(self, script: str) -> Completed:
        """The script may call run_vtysh."""
        if not self.is_open:
            raise SessionLostError("the connection is closed")
        self.note("sent", script)
        try:
            done = self._shell.run(f"{self.vtysh_function}; {script}")
        except SessionLostError:
            # A late reply would be taken for that to the next request.
            self.close()
            raise
        self.note(f"received, status {done.status}", f"{done.output.decode(errors='replace')}\n{done.errors}")
        return done

    def show(self, commands: Sequence[str]) -> list[bytes]:
        """The output of each command."""
        # -E echoes each command. That of a last comment proves that the output is whole.
        arguments = [word for command in (*commands, _LAST) for word in ("-c", command)]
        done = self.run(f"run_vtysh -E {shlex.join(arguments)}")
        if done.status == _TIMED_OUT:
            raise SessionLostError(f"vtysh did not answer within {self._timeout:g} s")
        outputs = _after_echoes(done.output, (*commands, _LAST))
        if done.status or len(outputs) <= len(commands):
            failed = commands[max(0, min(len(outputs), len(commands)) - 1)].partition(" |")[0]
            raise refusal(f"`{failed}`", done._replace(output=(outputs or [done.output])[-1]), is_read=True)
        return outputs[:-1]

    def note(self, what: str, text: str = "") -> None:
        if self._trace:
            self._trace.note(what, text.encode())

    def close(self, *, politely: bool = False) -> None:
        if self.is_open:
            self.is_open = False
            self.connection.close(graceful=politely)

    def _require_tools(self) -> None:
        script = f"for tool in {' '.join(_TOOLS)}; do command -v $tool >/dev/null || echo $tool >&2; done"
        try:
            missing = self.run(script).errors.split()
        except SessionLostError as error:
            raise ShellError(
                f"our user has no POSIX shell there: {self._shell.last_words or error}"
            ) from None
        if missing:
            raise ShellError(f"the host lacks {' and '.join(missing)}")


def _after_echoes(output: bytes, commands: Sequence[str]) -> list[bytes]:
    """What follows the echo of each command, as far as vtysh got."""
    before, is_echoed, rest = output.partition(f"{commands[0]}\n".encode())
    prompt = before.rpartition(b"\n")[2]
    found = []
    for command in commands[1:]:
        own, has_next, following = rest.partition(prompt + f"{command}\n".encode())
        if not has_next:
            break
        found.append(own)
        rest = following
    return [*found, rest] if is_echoed else []


def refusal(operation: str, done: Completed, *, is_read: bool = False) -> RefusedError:
    said = " ".join(f"{done.output[-500:].decode(errors='replace')} {done.errors[-500:]}".split())
    detail = ErrorDetail("operation-failed", message=said or f"vtysh ended with status {done.status}")
    return RefusedError(operation, [detail], is_read=is_read)
