"""The NETCONF driver: each step in the safest form that the router offers."""

from __future__ import annotations

import contextlib
import math
import re
import time
from collections.abc import Sequence

from ..._model.errors import DocumentError, SrMplsError, UnsupportedError, quote
from ..._model.operational import Deviation, Device
from ..._model.server import Request, Server
from ..._model.text import REPLACEMENT
from ..._tree.document import Node
from ..._tree.names import subtree_filter
from ..._tree.xml_reader import reply_data
from ..driver import ConnectionWarning, Driver
from ..errors import ErrorDetail, LockedError, PendingCommitError, RefusedError
from ..ssh.endpoint import Endpoint
from ..ssh.warnings import ssh_warnings
from ..trace import Trace
from . import commit_history, discovery, locks, replies, routing_engines
from .session import Session

_BLANK_REPLY_PAUSE = 0.25


class NetconfDriver(Driver):
    _session: Session
    _device: Device
    _locks: locks.Locks

    def __init__(self, endpoint: Endpoint, trace: Trace | None = None, busy_timeout: float = 30) -> None:
        """`busy_timeout` is how long a request is repeated while a datastore is in use."""
        super().__init__(endpoint.host, endpoint.port)
        self._endpoint = endpoint
        self._trace = trace
        self._busy_timeout = busy_timeout
        self._lost_session_ids: list[str] = []
        self._has_seen_config = False
        self._edit = ""
        self._is_candidate_dirty = False
        # A confirmed commit of ours may be pending on a router where it outlives its session.
        self._may_have_own_pending_commit = False

    @property
    def _server(self) -> Server:
        return self._device.server

    # Connecting

    def open(self) -> list[ConnectionWarning]:
        self._session = Session(self._endpoint, self._trace, self._busy_timeout)
        return ssh_warnings(self._session.ssh_warning, self._session.ssh_leniency)

    def discover(self, wanted: Sequence[str], expected: Sequence[str]) -> Device:
        self._device = discovery.discover(self._session, wanted, expected)
        self.features = discovery.features_of(self._device)
        self._locks = locks.Locks(self._session, self._device)
        return self._device

    def close(self) -> None:
        if hasattr(self, "_session"):
            self._session.close()

    def disconnect(self) -> None:
        self._session.drop()

    def recover(self) -> None:
        if not self._session.is_open:
            self._reconnect()
        if not self._locks.held:
            self._lock_after_lost_session()
        self._discard()

    def _reconnect(self) -> None:
        lost_id = self._session.id
        self._session = Session(self._endpoint, self._trace, self._busy_timeout, is_reconnect=True)
        # The hello alone may not tell which server this is, and discovery is not repeated.
        self._session.server = self._server
        self._lost_session_ids.append(lost_id)
        self.has_reconnected = True
        self._locks = locks.Locks(self._session, self._device)
        self._is_candidate_dirty = False
        self._may_have_own_pending_commit = self.features.commit_outlives_connection

    def _lock_after_lost_session(self) -> None:
        """Holding the lock proves that the router is done with our old session."""
        try:
            self.lock()
        except LockedError as error:
            if error.holder is not None and error.holder in self._lost_session_ids:
                locks.kill_older_session(self._session, error.holder)
            raise

    # Reading

    def fetch_config(self, requests: Sequence[Request]) -> list[bytes]:
        """Some routers answer with nothing for a while after a commit, which must not read as a deletion."""
        timeout = self._server.blank_seconds
        deadline = time.monotonic() + timeout
        while True:
            answers = [self._session.ask(request) for request in requests]
            if not timeout or not replies.is_blank(answers[0]):
                self._has_seen_config = True
                return answers
            if time.monotonic() >= deadline:
                if self._has_seen_config:
                    raise DocumentError(f"the replies have been empty for {timeout:g} s")
                return answers
            time.sleep(_BLANK_REPLY_PAUSE)

    def fetch_state(self, request: Request, *, is_vendor_model: bool) -> bytes:
        # Vendors serve their own state models through get, whatever else they announce.
        return self._session.ask(request, nmda=self._device.is_nmda and not is_vendor_model)

    def fetch_deviations(self, modules: Sequence[str]) -> tuple[Deviation, ...] | None:
        return discovery.fetch_deviations(self._session, self._device, modules)

    def has_pending_commit(self) -> bool:
        request = self._server.commit_history
        return request is not None and commit_history.has_pending_commit(self._session, request)

    def leaves_backup_behind(self) -> bool:
        return self._server.has_routing_engines and routing_engines.leaves_backup_behind(self._session)

    def is_unsaved(self) -> bool:
        if self._server.unsaved_flag is None:
            return False
        namespace, path = self._server.unsaved_flag
        try:
            reply = self._session.get(subtree_filter(namespace, path))
            return reply_data(reply).leaf(namespace, path) == "true"
        except (RefusedError, DocumentError):
            return False

    def describe_lock_holder(self, holder: str) -> str | None:
        return locks.describe_session(self._session, holder)

    # Writing

    def check_writable(self, edit: str) -> None:
        if not self.features.has_candidate and not self._device.can("writable-running"):
            raise UnsupportedError("the router announces neither :candidate nor :writable-running")
        if self._session.has_replaced_text:
            for line in edit.splitlines():
                if REPLACEMENT in line:
                    raise UnsupportedError(
                        "the edit needs text that the router does not send as UTF-8, "
                        f"in {quote(line.strip())}; change that text on the router"
                    )

    def lock(self) -> None:
        try:
            self._locks.lock_all()
            if not self._may_have_own_pending_commit and self.has_pending_commit():
                # Any commit of ours would confirm it.
                raise PendingCommitError
        except SrMplsError:
            self.unlock()
            raise

    def unlock(self) -> None:
        try:
            self._discard()
            self._locks.unlock_all()
        except SrMplsError:
            # Ending the session discards and unlocks too (RFC 6241 8.3.5.2).
            self._session.drop()

    def stage(self, edit: str) -> None:
        self._edit = edit
        if self.features.has_candidate:
            # A change through the CLI may have left the candidate behind, and our commit would undo it.
            self._session.execute("discard-changes")
            self._is_candidate_dirty = True
            self._edit_config("candidate")

    def validate(self) -> None:
        if not self.features.has_candidate:
            if self._device.can("validate:1.1"):
                self._edit_config("running", "<test-option>test-only</test-option>")
            return
        # A router may take a validation for the confirmation of a pending commit.
        if not self._device.can("validate") or self._may_have_own_pending_commit:
            return
        self.commit_warnings += self._session.execute("validate", "<source><candidate/></source>")
        if self._server.forgets_edits_on_validate:
            self._session.execute("copy-config", "<target><candidate/></target><source><running/></source>")
            self._edit_config("candidate")

    def commit(self, confirm_timeout: int | None) -> None:
        if not self.features.has_candidate:
            is_atomic = self._device.can("rollback-on-error")
            options = "<error-option>rollback-on-error</error-option>" if is_atomic else ""
            self._edit_config("running", options)
        elif confirm_timeout is None:
            self._commit()
        else:
            self._commit_confirmed(confirm_timeout)
        self._is_candidate_dirty = False

    def _commit_confirmed(self, timeout: int) -> None:
        """There is no <persist>. If we die the router must revert at once, or a rerun would take the
        unconfirmed change for a finished one.
        """
        if self._server.cannot_revert_while_locked and "running" in self._locks.held:
            # There only a commit writes running, and our lock on the candidate bars that.
            self._locks.unlock("running")
        if self.features.commit_outlives_connection:
            self._may_have_own_pending_commit = True
        step = self._server.timer_seconds
        seconds = step * math.ceil(timeout / step)
        self._commit(f"<confirmed/><confirm-timeout>{seconds}</confirm-timeout>")

    def confirm(self) -> None:
        self._commit()

    def _commit(self, arguments: str = "") -> None:
        self.commit_warnings += self._session.execute("commit", arguments)

    def cancel(self) -> None:
        operation, capability = self._server.cancels_with
        if self._device.can(capability):
            with contextlib.suppress(SrMplsError):
                self._session.execute(operation)
                # Not every server resets the candidate along with running.
                self._is_candidate_dirty = True
                return
        if self._server.reverts_with_session:
            self._session.drop()

    def save(self) -> None:
        if self._server.saves_unlocked:
            self.unlock()
            if not self._session.is_open:
                self._reconnect()
        request, success = self._server.saves_with, self._server.saved_result
        if request is None:
            return
        result = self._session.result_of(request, "result")
        if result and success and not re.search(success, result, re.IGNORECASE):
            raise RefusedError(request.operation, [ErrorDetail("operation-failed", message=result)])

    def _discard(self) -> None:
        if self._is_candidate_dirty:
            self._session.execute("discard-changes")
            self._is_candidate_dirty = False

    def _edit_config(self, target: str, options: str = "") -> None:
        self._session.execute("edit-config", f"<target><{target}/></target>{options}{self._edit}")

    # Notifications, which other drivers lack

    def subscribe(self, stream: str, subtree: str, since: str | None) -> bool:
        """Returns whether the router replays its log from `since`."""
        if not self._device.can("notification"):
            raise UnsupportedError("the router does not announce :notification (RFC 5277)")
        try:
            self._session.subscribe(stream, subtree, since)
        except RefusedError as error:
            # A stream without a log refuses startTime (RFC 5277 2.1.1).
            # bad-element is the answer to a time that the router's clock has not reached.
            cannot_replay = error.has_tag("operation-failed", "operation-not-supported", "bad-element")
            if since is None or not cannot_replay:
                raise
            self._session.subscribe(stream, subtree, None)
            return False
        return since is not None

    def next_notification(self, timeout: float) -> Node | None:
        return self._session.next_notification(timeout)
