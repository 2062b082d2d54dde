"""The vtysh driver: one shell reads, and a guard in another does all that needs the lock."""

from __future__ import annotations

import contextlib
import re
import secrets
import shlex
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..._model.errors import SrMplsError, UnsupportedError, quote
from ..._model.findings import some
from ..._model.operational import Device
from ..._model.server import Request
from ..driver import ConnectionWarning, Driver, Features, Undo
from ..errors import DaemonDownError, PendingCommitError, RefusedError, SessionLostError, ShellError
from ..ssh.endpoint import Endpoint
from ..ssh.warnings import ssh_warnings
from ..trace import Trace
from . import saving
from .command import VtyshCommand
from .guard import HOLDER, PENDING, STOP, UNSAVED, Guard, abandoned_commit
from .requests import SEPARATOR, batches
from .saved_file import SavedFile
from .session import Session, refusal

_VERSION = re.compile(r"^FRRouting (?P<release>\S+) \((?P<hostname>[^)]*)\)", re.MULTILINE)


class VtyshDriver(Driver):
    # Its dry run finds unknown words, and no value that a daemon would refuse.
    features = Features(has_confirmed_commit=True, needs_undo=True, needs_saving=True)
    _session: Session
    _undo: Undo

    def __init__(
        self,
        endpoint: Endpoint,
        command: VtyshCommand,
        daemons_read: Sequence[str],
        trace: Trace | None = None,
    ) -> None:
        """`daemons_read` hold the configuration that we read. One that is down would seem to have none."""
        super().__init__(endpoint.host, endpoint.port)
        self._endpoint = replace(endpoint, is_netconf=False)
        self._command = command
        self._daemons_read = frozenset(daemons_read)
        self._trace = trace
        self._job = secrets.token_hex(8)
        self._guard: Guard | None = None
        self._edit = ""
        # From our confirmed commit until it is known to be confirmed or reverted.
        self._may_have_own_pending_commit = False
        self._is_pending_commit_abandoned = False

    # Connecting

    def open(self) -> list[ConnectionWarning]:
        self._session = Session(self._endpoint, self._command, self._trace)
        connection = self._session.connection
        return ssh_warnings(connection.algorithm_warning, connection.host_key_warning)

    def discover(self, wanted: Sequence[str], expected: Sequence[str]) -> Device:
        name = quote(shlex.join(self._command.words))
        try:
            outputs = self._session.show(["show version", "show daemons"])
        except RefusedError as error:
            raise ShellError(f"{name} does not work: {error.details[0].message}") from None
        version, daemons = (output.decode(errors="replace") for output in outputs)
        found = _VERSION.search(version)
        if found is None:
            raise ShellError(f"{name} shows no version that we know: {quote(version.strip()[:100])}")
        self._daemons = frozenset(daemons.split())
        self._state_dir = self._command.state_dir_of(found["hostname"])
        self._saved_file = SavedFile(self._command, version)
        not_running = self._daemons_read - self._daemons
        if not_running and (down := sorted(not_running & self._saved_file.daemons(self._session))):
            raise DaemonDownError(f"{some(down)} is not running, and {self._saved_file.path} configures it")
        return Device(release=found["release"])

    def close(self) -> None:
        self._guard = None
        if hasattr(self, "_session"):
            self._session.close(politely=True)

    def disconnect(self) -> None:
        self._guard = None
        self._session.close()

    def recover(self) -> None:
        if not self._session.is_open:
            self._guard = None
            self._session = Session(self._endpoint, self._command, self._trace, is_reconnect=True)
        if self._guard is None:
            self._lock_after_lost_guard()
        with self._guarding("cancel") as guard:
            # An edit that was refused may be in effect in part.
            guard.cancel()

    def end_recovery(self) -> None:
        with self._guarding("forget") as guard:
            guard.forget_pending_commit()
        self._may_have_own_pending_commit = False

    def _lock_after_lost_guard(self) -> None:
        """The lock proves that our old guard is done. Its undo may be waiting in vain for an index."""
        stop = self._record(f"{STOP}-{self._job}")
        self._session.run(f"set -C; : >{stop}")
        has_taken_over = self._lock()
        self._session.run(f"rm -f {stop}")
        # Our own record has kept other jobs out.
        self.has_reconnected |= not has_taken_over

    # Reading

    def fetch_config(self, requests: Sequence[Request]) -> list[bytes]:
        *replies, daemons = self._session.show([*(request.content for request in requests), "show daemons"])
        if died := (self._daemons_read & self._daemons).difference(daemons.decode(errors="replace").split()):
            raise DaemonDownError(f"{some(sorted(died))} has stopped running")
        return replies

    def fetch_state(self, request: Request, *, is_vendor_model: bool) -> bytes:
        return SEPARATOR.join(self._session.show(request.content.split("\n")))

    def has_pending_commit(self) -> bool:
        folder = shlex.quote(self._state_dir)
        is_pending = f"[ -e {self._record(PENDING)} ]"
        # A guard that ends in between frees the lock and removes its record.
        done = self._session.run(
            f"{is_pending} && {{ flock -s -n 9 && {is_pending} && echo left; :; }} 9<{folder}"
        )
        self._is_pending_commit_abandoned = bool(done.output)
        return done.status == 0

    def pending_commit_error(self) -> SrMplsError:
        return (
            abandoned_commit(self._state_dir) if self._is_pending_commit_abandoned else PendingCommitError()
        )

    def is_unsaved(self) -> bool:
        return self._session.run(f"[ -e {self._record(UNSAVED)} ]").status == 0

    def describe_lock_holder(self, holder: str) -> str | None:
        with contextlib.suppress(SrMplsError):
            done = self._session.run(f'read -r line <{self._record(HOLDER)} && printf %s "$line"')
            return done.output[:100].decode(errors="replace") or None
        return None

    # Writing

    def check_writable(self, edit: str) -> None:
        if down := [batch.daemon for batch in batches(edit) if batch.daemon not in self._daemons]:
            raise UnsupportedError(f"{some(down)} is not running")

    def lock(self) -> None:
        self._lock()

    def _lock(self) -> bool:
        """Returns whether it has taken over a commit of ours that is neither confirmed nor reverted."""
        shell = self._session.new_shell()
        self._guard = Guard(shell, self._state_dir, self._endpoint.command_timeout)
        try:
            with self._guarding("lock") as guard:
                return guard.lock(
                    self._session.vtysh_function, self._job, takes_over=self._may_have_own_pending_commit
                )
        except SrMplsError:
            self._guard = None
            shell.close()
            raise

    def unlock(self) -> None:
        # The guard also ends with the connection.
        with contextlib.suppress(SrMplsError), self._guarding("unlock") as guard:
            guard.unlock()
        self._guard = None

    def stage(self, edit: str) -> None:
        self._edit = edit

    def stage_undo(self, undo: Undo) -> None:
        self._undo = undo

    def validate(self) -> None:
        for batch in batches(self._edit):
            lines = f"printf '%s\\n' {shlex.quote(batch.lines)}"
            done = self._session.run(f"{lines} | run_vtysh -d {batch.daemon} -C -f /dev/stdin")
            if done.status:
                raise refusal("the edit", done)

    def commit(self, confirm_timeout: int | None) -> None:
        with self._guarding("commit", self._edit) as guard:
            if confirm_timeout is None:
                guard.commit(self._edit)
            else:
                self._may_have_own_pending_commit = True
                guard.commit_confirmed(self._edit, confirm_timeout, self._undo)

    def confirm(self) -> None:
        with self._guarding("confirm") as guard:
            guard.confirm()
        self._may_have_own_pending_commit = False

    def cancel(self) -> None:
        with contextlib.suppress(SrMplsError), self._guarding("cancel") as guard:
            guard.cancel()

    def save(self) -> None:
        saving.save(self._session, self._daemons, self._saved_file)
        self._session.run(f"rm -f {self._record(UNSAVED)}")

    @contextlib.contextmanager
    def _guarding(self, step: str, text: str = "") -> Iterator[Guard]:
        """A guard that is lost takes the connection with it, so that `recover` starts afresh."""
        if self._guard is None or not self._session.is_open:
            raise SessionLostError("the lock was lost with the connection")
        self._session.note(f"guard: {step}", text)
        try:
            yield self._guard
        except SrMplsError as error:
            self._session.note(f"guard: {step} failed", str(error))
            if isinstance(error, SessionLostError):
                self.disconnect()
            raise

    def _record(self, name: str) -> str:
        return shlex.quote(f"{self._state_dir}/{name}")
