"""How a driver's steps can fail."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .._model.errors import SrMplsError

_SHOWN_DETAILS = 10


class UnreachableError(SrMplsError):
    """No session could be opened."""


class SessionLostError(SrMplsError):
    """The session ended or timed out, so the router may or may not have acted on the last request."""


class ErrorDetail(NamedTuple):
    """One of the errors in a refusal. Every driver uses the tags of RFC 6241, appendix A."""

    tag: str
    path: str = ""
    message: str = ""
    # The session that holds a lock.
    session_id: str | None = None

    def __str__(self) -> str:
        where = f" at {self.path}" if self.path else ""
        why = f": {self.message}" if self.message else ""
        return f"{self.tag}{where}{why}"


class RefusedError(SrMplsError):
    """The router answered with an error."""

    def __init__(self, operation: str, details: Sequence[ErrorDetail], *, is_read: bool = False) -> None:
        self.details = tuple(details)
        self.is_read = is_read
        super().__init__(f"the router refused {operation}: " + "; ".join(map(str, details[:_SHOWN_DETAILS])))

    def has_tag(self, *tags: str) -> bool:
        return any(detail.tag in tags for detail in self.details)

    @property
    def is_access_denied(self) -> bool:
        return self.has_tag("access-denied")

    @property
    def is_not_implemented(self) -> bool:
        return self.has_tag("operation-not-supported", "unknown-element", "unknown-namespace")


class BusyError(RefusedError):
    """The router went on saying that a datastore is in use."""


class LockedError(SrMplsError):
    """Someone else holds a lock, or left edits in the candidate."""

    def __init__(self, message: str, holder: str | None = None, timeout_factor: int = 1) -> None:
        """`timeout_factor` multiplies the lock timeout, for a lock that is known to be held for long."""
        super().__init__(message)
        self.holder = holder
        self.timeout_factor = timeout_factor


class ShellError(SrMplsError):
    """We logged in, and the shell or a command that we need does not work."""


class StateDirError(SrMplsError):
    """The router has no folder for our lock and our records."""


class DaemonDownError(SrMplsError):
    """One of the router's daemons is not running."""


class DiskFullError(SrMplsError):
    """The router has no room for its saved configuration."""


class AbandonedCommitError(SrMplsError):
    """Running shows a commit that nobody has confirmed, and that nothing will revert."""


class PendingCommitError(LockedError):
    """Running shows a confirmed commit that nobody has confirmed."""

    def __init__(self) -> None:
        super().__init__(
            "an earlier commit awaits confirmation until its timer ends, so what it runs now may not stay"
        )
