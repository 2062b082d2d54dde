"""The steps of a write on one router, each in the safest form that the router offers."""

from __future__ import annotations

import contextlib
import math
import re
from xml.sax.saxutils import escape

from ..._model.errors import DocumentError, SrMplsError, UnsupportedError
from ..._model.operational import Device
from ..._tree.document import EMPTY, Node
from ..._tree.names import subtree_filter
from ..._tree.xml_reader import reply_content, reply_data
from ..errors import LockedError, PendingCommitError, RefusedError, RpcProblem
from .session import MONITORING, Session


class Datastore:
    def __init__(self, session: Session, device: Device) -> None:
        self.session = session
        self._device = device
        self._server = device.server
        self.has_candidate = device.can("candidate")
        self.needs_saving = device.can("startup") or self._server.needs_saving
        self.shows_startup = device.can("startup") and self._server.shows_startup
        self.confirms = self.has_candidate and device.can("confirmed-commit")
        self._locks: list[str] = []
        self._staged = False
        self._may_be_on_trial = not self._server.reverts_with_session and session.follows_another

    @property
    def is_locked(self) -> bool:
        return bool(self._locks) and self.session.is_open

    @property
    def is_writable(self) -> bool:
        return self.has_candidate or self._device.can("writable-running")

    @property
    def can_try_edits(self) -> bool:
        return self.has_candidate or self._device.can("validate:1.1")

    def require_writable(self) -> None:
        if not self.is_writable:
            raise UnsupportedError("the router announces neither :candidate nor :writable-running")

    def lock(self) -> None:
        """Lock every datastore that a write goes through, or none."""
        try:
            for name in self._server.lock_order:
                if name == "running" or self.has_candidate:
                    self._lock(name)
            if not self._may_be_on_trial and self.has_pending_commit():
                # Any commit of ours would confirm it.
                raise PendingCommitError
        except SrMplsError:
            self.release()
            raise

    def stage(self, edit: str) -> None:
        """Have the router check the edit, without changing what it runs."""
        if self.has_candidate:
            # A change through the CLI may have left the candidate behind, and our commit would undo it.
            self.session.execute("discard-changes")
            self._staged = True
            self._edit("candidate", edit)
            # A validation may count as confirming.
            if self._device.can("validate") and not self._may_be_on_trial:
                self._validate(edit)
        elif self._device.can("validate:1.1"):
            self._edit("running", edit, "<test-option>test-only</test-option>")

    def apply(self, edit: str, confirm_timeout: int | None) -> None:
        """Make the staged edit live, to be undone by the router unless confirmed, where it can do that.

        There is no <persist>: if we die, the router must revert at once, or a rerun would take the
        unconfirmed change for a finished one.
        """
        if not self.has_candidate:
            atomic = self._device.can("rollback-on-error")
            self._edit("running", edit, "<error-option>rollback-on-error</error-option>" if atomic else "")
            return
        trial = self.confirms and confirm_timeout is not None
        if trial and self._server.cannot_revert_while_locked and "running" in self._locks:
            # There only a commit writes running, and our lock on the candidate bars that.
            self._unlock("running")
        self._may_be_on_trial |= trial and not self._server.reverts_with_session
        step = self._server.timer_seconds
        seconds = step * math.ceil((confirm_timeout or 0) / step)
        self.session.execute(
            "commit", f"<confirmed/><confirm-timeout>{seconds}</confirm-timeout>" if trial else ""
        )
        self._staged = False

    def confirm(self) -> None:
        self.session.execute("commit")

    def cancel(self) -> None:
        """Revert a confirmed commit. Without cancel-commit, ending the session does it, or else an edit."""
        operation, capability = self._server.cancels_with
        if self._device.can(capability):
            with contextlib.suppress(SrMplsError):
                self.session.execute(operation)
                # Not every server resets the candidate along with running.
                self._staged = True
                return
        if self._server.reverts_with_session:
            self.session.drop()

    def discard(self) -> None:
        if self._staged:
            self.session.execute("discard-changes")
            self._staged = False

    def save(self) -> None:
        request, expected = self._server.saves_with, self._server.saved_result
        if request is None:
            return
        result = self.session.result_of(request, "result")
        if result and expected and not re.search(expected, result, re.IGNORECASE):
            raise RefusedError(request.operation, [RpcProblem("operation-failed", "", result, None)])

    def is_unsaved(self) -> bool:
        """Whether the router says that running holds anything unsaved. Not every one can."""
        if self._server.unsaved_flag is None:
            return False
        namespace, path = self._server.unsaved_flag
        with contextlib.suppress(RefusedError, DocumentError):
            reply = self.session.get(subtree_filter(namespace, path))
            return reply_data(reply).leaf(namespace, path) == "true"
        return False

    def release(self) -> None:
        """Leave a clean candidate and no lock. Ending the session does both too (RFC 6241 8.3.5.2)."""
        try:
            self.discard()
            while self._locks:
                self._unlock(self._locks[-1])
        except SrMplsError:
            self._locks.clear()
            self.session.drop()

    def kill(self, session_id: str) -> None:
        self.session.execute("kill-session", f"<session-id>{escape(session_id)}</session-id>")

    def describe_session(self, session_id: str) -> str:
        """Who is behind a session, where the router tells."""
        wanted = f"<sessions><session><session-id>{escape(session_id)}</session-id></session></sessions>"
        with contextlib.suppress(SrMplsError):
            state = reply_data(
                self.session.get(f'<netconf-state xmlns="{MONITORING}">{wanted}</netconf-state>')
            )
            for entry in state.all(MONITORING, "netconf-state/sessions/session"):
                user, host = (entry.leaf(MONITORING, name) for name in ("username", "source-host"))
                if user and entry.leaf(MONITORING, "session-id") == session_id:
                    return f" (user {user}{f' from {host}' if host else ''})"
        return ""

    def has_pending_commit(self) -> bool:
        """Whether running shows a confirmed commit that the router is going to revert. Few routers tell."""
        if self._server.commit_history is None:
            return False
        try:
            history = reply_content(self.session.ask(self._server.commit_history))
        except RefusedError:
            return False
        commits = (node for name, node in history.descendants() if name == "commit-history")
        return _is_pending(next(commits, EMPTY))

    def _lock(self, name: str) -> None:
        try:
            self.session.execute("lock", f"<target><{name}/></target>")
        except RefusedError as error:
            problem = error.problems[0]
            # That is how some servers say that the candidate holds someone's edits.
            is_dirty = name == "candidate" and error.has_tag("operation-failed")
            if (
                is_dirty
                or error.has_tag("resource-denied")
                or self._server.is_busy(problem.tag, problem.message)
            ):
                holder = problem.session_id if problem.session_id != "0" else None
                patience = self._server.patience(f"{problem} {holder}")
                raise LockedError(name, holder, str(problem), patience) from None
            # Some routers lock only the datastore that can be edited.
            optional = name == "running" and not self._device.can("writable-running")
            if optional and error.has_tag("operation-not-supported", "invalid-value"):
                return
            raise
        self._locks.append(name)

    def _unlock(self, name: str) -> None:
        self.session.execute("unlock", f"<target><{name}/></target>")
        self._locks.remove(name)

    def _validate(self, edit: str) -> None:
        self.session.execute("validate", "<source><candidate/></source>")
        if self._server.forgets_edits_on_validate:
            self.session.execute("copy-config", "<target><candidate/></target><source><running/></source>")
            self._edit("candidate", edit)

    def _edit(self, target: str, edit: str, options: str = "") -> None:
        self.session.execute("edit-config", f"<target><{target}/></target>{options}{edit}")


def _is_pending(commit: Node) -> bool:
    """Junos marks the entry. What the user wrote about the commit proves nothing."""
    for _namespace, name, node in commit.children():
        text = node.text.strip()
        is_users_text = name == "log" or (name == "comment" and not text.startswith("commit confirmed"))
        if name == "rollback-pending" and text not in ("false", "0"):
            return True
        if "rollback pending" in text and not is_users_text:
            return True
    return False
