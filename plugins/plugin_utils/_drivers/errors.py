"""How a NETCONF session can fail."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .._model.errors import SrMplsError


class UnreachableError(SrMplsError):
    """No session could be opened."""


class SessionLostError(SrMplsError):
    """The session ended or timed out, so the router may or may not have acted on the last request."""


class RpcProblem(NamedTuple):
    tag: str
    path: str
    message: str
    session_id: str | None

    def __str__(self) -> str:
        where = f" at {self.path}" if self.path else ""
        return f"{self.tag}{where}" + (f": {self.message}" if self.message else "")


class RefusedError(SrMplsError):
    """The router answered with rpc-error."""

    def __init__(self, operation: str, problems: Sequence[RpcProblem]) -> None:
        self.operation = operation
        self.problems = tuple(problems)
        super().__init__(f"the router refused {operation}: " + "; ".join(map(str, problems[:10])))

    def has_tag(self, *tags: str) -> bool:
        return any(problem.tag in tags for problem in self.problems)


class BusyError(RefusedError):
    """The router went on saying that a datastore is in use."""


class LockedError(SrMplsError):
    """Someone else holds a lock, or left edits in the candidate."""

    def __init__(self, datastore: str, holder: str | None, reason: str, patience: int = 1) -> None:
        """`patience` is how many times the usual wait it deserves, which is more for a sync."""
        self.holder = holder
        self.patience = patience
        if patience > 1:
            super().__init__(
                f"{datastore} is locked by the router itself, as it syncs with its CLI ({reason})"
            )
        elif holder:
            super().__init__(f"{datastore} is locked by NETCONF session {holder}")
        elif datastore == "candidate":
            super().__init__(
                f"candidate holds someone's uncommitted edits, or is locked outside NETCONF ({reason})"
            )
        else:
            super().__init__(
                f"{datastore} is locked outside NETCONF, or a commit awaits confirming ({reason})"
            )


class PendingCommitError(LockedError):
    """Running shows a confirmed commit that nobody has confirmed."""

    def __init__(self) -> None:
        super().__init__("running", None, "")
        self.args = ("an earlier commit is on trial until its timer ends, so what it runs now may not stay",)
