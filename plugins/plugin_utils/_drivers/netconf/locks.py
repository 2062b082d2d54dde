"""The datastore locks of one NETCONF session, and the sessions that stand in their way."""

from __future__ import annotations

import contextlib
from xml.sax.saxutils import escape

from ..._model.errors import SrMplsError
from ..._model.operational import Device
from ..._tree.xml_reader import reply_data
from ..errors import ErrorDetail, LockedError, RefusedError
from .session import MONITORING, Session


class Locks:
    def __init__(self, session: Session, device: Device) -> None:
        self._session = session
        self._device = device
        # The locked datastores, in the order of locking.
        self.held: list[str] = []

    def lock_all(self) -> None:
        """Lock every datastore that a write goes through."""
        for datastore in self._device.server.lock_order:
            if datastore == "running" or self._device.can("candidate"):
                self._lock(datastore)

    def unlock_all(self) -> None:
        while self.held:
            self.unlock(self.held[-1])

    def unlock(self, datastore: str) -> None:
        self._session.execute("unlock", f"<target><{datastore}/></target>")
        self.held.remove(datastore)

    def _lock(self, datastore: str) -> None:
        try:
            self._session.execute("lock", f"<target><{datastore}/></target>")
        except RefusedError as error:
            if self._is_in_use(datastore, error):
                raise self._locked_error(datastore, error.details[0]) from None
            # Some routers lock only the datastore that can be edited.
            is_optional = datastore == "running" and not self._device.can("writable-running")
            if is_optional and error.has_tag("operation-not-supported", "invalid-value"):
                return
            raise
        self.held.append(datastore)

    def _is_in_use(self, datastore: str, error: RefusedError) -> bool:
        # That is how some servers say that the candidate holds someone's edits.
        if datastore == "candidate" and error.has_tag("operation-failed"):
            return True
        first = error.details[0]
        return error.has_tag("resource-denied") or self._device.server.is_busy(first.tag, first.message)

    def _locked_error(self, datastore: str, detail: ErrorDetail) -> LockedError:
        # Session 0 stands for a holder outside NETCONF (RFC 6241 7.5).
        holder = detail.session_id if detail.session_id != "0" else None
        timeout_factor = self._device.server.timeout_factor(f"{detail} {holder}")
        if timeout_factor > 1:
            message = f"{datastore} is locked by the router itself, as it syncs with its CLI ({detail})"
        elif holder:
            message = f"{datastore} is locked by NETCONF session {holder}"
        elif datastore == "candidate":
            message = f"candidate holds someone's uncommitted edits, or is locked outside NETCONF ({detail})"
        else:
            message = f"{datastore} is locked outside NETCONF, or a commit awaits confirming ({detail})"
        return LockedError(message, holder, timeout_factor)


def kill_older_session(session: Session, session_id: str) -> None:
    """Ids start again after a reboot, so one that is not below `session`'s could be someone else's."""
    if session_id.isdigit() and session.id.isdigit() and int(session_id) < int(session.id):
        with contextlib.suppress(RefusedError):
            session.execute("kill-session", f"<session-id>{escape(session_id)}</session-id>")


def describe_session(session: Session, session_id: str) -> str | None:
    """The user and host behind another session, if the router says."""
    wanted = f"<sessions><session><session-id>{escape(session_id)}</session-id></session></sessions>"
    with contextlib.suppress(SrMplsError):
        state = reply_data(session.get(f'<netconf-state xmlns="{MONITORING}">{wanted}</netconf-state>'))
        for entry in state.all(MONITORING, "netconf-state/sessions/session"):
            user = entry.leaf(MONITORING, "username")
            host = entry.leaf(MONITORING, "source-host")
            if user and entry.leaf(MONITORING, "session-id") == session_id:
                return f"user {user} from {host}" if host else f"user {user}"
    return None
