"""The controller's side of guard.sh, which holds the lock and reverts what is not confirmed."""

from __future__ import annotations

import re
import shlex
from pathlib import Path

from ..driver import Undo
from ..errors import (
    AbandonedCommitError,
    ErrorDetail,
    LockedError,
    RefusedError,
    SessionLostError,
    StateDirError,
)
from ..ssh.shell import Reply, Shell
from .requests import batches

# The records in the state folder.
PENDING, UNSAVED, HOLDER, STOP = "pending", "unsaved", "holder", "stop"
# A second apart. On default timers, IS-IS holds an LSP back for 30 s.
_UNDO_TRIES = 60
# An undo starts vtysh for each of two daemons in each of two steps, and then reads back.
_VTYSH_RUNS = 5
_SCRIPT = (Path(__file__).parent / "guard.sh").read_text()
_NEEDS_ESCAPE = re.compile(r"[\\|;\x00-\x1f]")


class Guard:
    def __init__(self, shell: Shell, state_dir: str, vtysh_timeout: float) -> None:
        self._shell = shell
        self._state_dir = state_dir
        self._vtysh_timeout = vtysh_timeout
        self._longest_run = _VTYSH_RUNS * vtysh_timeout

    def lock(self, vtysh_function: str, job: str, *, takes_over: bool) -> bool:
        """Returns whether an earlier guard has left a commit behind. That is an error unless `takes_over`."""
        settings = {
            "state_dir": self._state_dir,
            "job": job,
            "marker": self._shell.marker,
            "undo_tries": _UNDO_TRIES,
        }
        assignments = (f"{name}={shlex.quote(str(value))}" for name, value in settings.items())
        answer = self._ask("\n".join((*assignments, vtysh_function, _SCRIPT, "serve"))).word
        if answer == "busy":
            raise LockedError(f"another job holds the lock on {self._state_dir}", HOLDER)
        if answer == "abandoned" and not takes_over:
            self.unlock()
            raise abandoned_commit(self._state_dir)
        return answer == "abandoned"

    def commit(self, edit: str) -> None:
        self._commit("", _encoded_edit(edit))

    def commit_confirmed(self, edit: str, seconds: int, undo: Undo) -> None:
        """The undo takes the place of that of an earlier commit which is still unconfirmed."""
        edits = map(_encoded_edit, (edit, undo.withdrawal, undo.edit))
        for_people = "\n".join(filter(None, (undo.withdrawal, undo.edit)))
        self._commit(str(seconds), *edits, _encoded(undo.read_back), _encoded(for_people))

    def confirm(self) -> None:
        self._ask("confirm")

    def cancel(self) -> None:
        self._ask("cancel", self._longest_run + 2 * _UNDO_TRIES)

    def forget_pending_commit(self) -> None:
        self._ask("forget")

    def unlock(self) -> None:
        """It reverts what is unconfirmed, and ends."""
        self._ask("unlock")
        self._shell.close()

    def _commit(self, *fields: str) -> None:
        reply = self._ask("|".join(("commit", *fields)), self._longest_run)
        if reply.word == "late":
            raise SessionLostError(f"vtysh did not finish the edit within {self._vtysh_timeout:g} s")
        if reply.word != "applied":
            message = " ".join(reply.text.decode(errors="replace").split())
            raise RefusedError("the edit", [ErrorDetail("operation-failed", message=message)])

    def _ask(self, request: str, extra_seconds: float = 0) -> Reply:
        self._shell.send(request)
        reply = self._shell.receive(extra_seconds)
        if reply.word == "unwritable":
            raise StateDirError(f"{self._state_dir} is no folder that our user can make or write")
        return reply


def abandoned_commit(state_dir: str) -> AbandonedCommitError:
    return AbandonedCommitError(
        f"an earlier change was neither confirmed nor reverted; {state_dir}/{PENDING} has its undo"
    )


def _encoded_edit(edit: str) -> str:
    return ";".join(f"{batch.daemon}:{_encoded(batch.lines)}" for batch in batches(edit))


def _encoded(text: str) -> str:
    """As one field of one line, which printf's %b turns back into the text."""
    return _NEEDS_ESCAPE.sub(lambda found: f"\\0{ord(found[0]):03o}", text)
