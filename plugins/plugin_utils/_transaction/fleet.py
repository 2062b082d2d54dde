"""Runs one step on many routers at once, and turns their errors into findings."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from .._drivers.errors import (
    AbandonedCommitError,
    BusyError,
    DaemonDownError,
    LockedError,
    PendingCommitError,
    RefusedError,
    SessionLostError,
    ShellError,
    StateDirError,
    UnreachableError,
)
from .._model.errors import DocumentError, SrMplsError, UnsupportedError
from .._model.findings import ERROR, Finding, count, internal_error
from .router import Router

UNREACHABLE = "unreachable"
_WAIT_HINT = "wait for the holder to finish, or raise lock_timeout (sr_mpls_lock_timeout)."
Progress = Callable[[str], None]
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


class ReadBackError(SrMplsError):
    """The router accepted an edit and holds something else."""


class ConfigChangedError(SrMplsError):
    """The router's configuration changed in the middle of the transaction."""


# The finding code and the hint for each kind of error.
_KINDS: dict[type[Exception], tuple[str, str]] = {
    UnreachableError: (UNREACHABLE, "check the address, the port, the credentials and the host key."),
    SessionLostError: ("session-lost", "run again; if the router is slow, raise ansible_command_timeout."),
    RefusedError: ("rejected", "fix the intent at the node that the router's message names."),
    LockedError: ("locked", _WAIT_HINT),
    PendingCommitError: (
        "locked",
        "wait until the router has reverted it, or its owner has confirmed it, and run again.",
    ),
    AbandonedCommitError: (
        "locked",
        "paste that undo into the router or keep the change, then remove the file, and run again.",
    ),
    DaemonDownError: (
        "daemon-down",
        "see in the router's log why, start it with its saved configuration, and run drift.",
    ),
    ShellError: (
        "unsupported",
        "log in as that user and try vtysh; sr_mpls_vtysh names another command, such as sudo -n vtysh.",
    ),
    StateDirError: (
        "locked",
        "let all who deploy write there, or name another folder in sr_mpls_frr_state_dir.",
    ),
    ConfigChangedError: (
        "config-changed",
        "see in the router's log whether its confirm timer ended early or someone changed it, and run again.",
    ),
    BusyError: ("locked", _WAIT_HINT),
    UnsupportedError: (
        "unsupported",
        "check the dialect (sr_mpls_dialect), or take the router out of the domain.",
    ),
    DocumentError: ("bad-reply", "check what the router returns with another client."),
    ReadBackError: ("readback-differs", "give the intent the value that the router stores, or leave it out."),
}


def failure(name: str, error: Exception) -> Finding:
    if type(error) not in _KINDS and not isinstance(error, SrMplsError):
        return internal_error(error, name)
    code, hint = _KINDS.get(type(error), _KINDS[DocumentError])
    if isinstance(error, RefusedError) and error.is_access_denied:
        hint = "give our user the right to do that on the router."
    elif code == "rejected" and isinstance(error, RefusedError) and error.is_read:
        hint = "check with another client that the router answers that request."
    return Finding(code, ERROR, f"{name}: {error}", hint, (name,))


def failures(errors: Mapping[str, Exception]) -> list[Finding]:
    return [failure(name, error) for name, error in errors.items()]


class Fleet:
    """A thread for each router, so that a step takes as long as its slowest router."""

    def __init__(self, routers: Iterable[Router], progress: Progress = lambda _phase: None) -> None:
        self._all = list(routers)
        self.routers = {router.name: router for router in self._all}
        self.progress = progress
        self._pool = ThreadPoolExecutor(max(1, len(self._all)))

    def __enter__(self) -> Fleet:
        return self

    def __exit__(self, *_exception: object) -> None:
        def close(router: Router) -> None:
            # The work is done, and a failure here must not take the place of its result.
            with contextlib.suppress(Exception):
                router.close()

        # Side by side, as each waits for its router's answer.
        self._map(close, self._all)
        self._pool.shutdown(cancel_futures=True)

    def open(self, step: Callable[[Router], object] | None = None) -> dict[str, Exception]:
        """Connect, read the configuration, and then run `step`. Routers that fail leave the fleet."""

        def connect(router: Router) -> None:
            router.connect()
            router.refresh()

        self.progress(f"reading {count(self.routers)}")
        errors = self.each(connect)
        if step:
            # Afterwards, since work on long tables would make the logins run out of time.
            errors |= self.each(step, (name for name in self.routers if name not in errors))
            errors = {name: errors[name] for name in self.routers if name in errors}
        self.routers = {name: router for name, router in self.routers.items() if name not in errors}
        return errors

    def pending_commits(self) -> list[Finding]:
        """An error for each router whose running configuration is about to be reverted."""
        pending = (router for router in self.routers.values() if router.has_pending_commit)
        return [failure(router.name, router.driver.pending_commit_error()) for router in pending]

    def each(
        self, step: Callable[[Router], object], names: Iterable[str] | None = None
    ) -> dict[str, Exception]:
        """Even a bug in a step comes back as that router's error, as the others may need rolling back."""

        def attempt(name: str) -> Exception | None:
            try:
                step(self.routers[name])
            except Exception as error:
                return error
            return None

        chosen = list(self.routers if names is None else names)
        results = self._map(attempt, chosen)
        return {name: error for name, error in zip(chosen, results, strict=True) if error is not None}

    def _map(self, function: Callable[[_Item], _Result], items: Sequence[_Item]) -> list[_Result]:
        """A single item needs no thread."""
        if len(items) > 1:
            return list(self._pool.map(function, items))
        return [function(item) for item in items]
