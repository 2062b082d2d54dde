"""What a transaction needs from the connection to a router, whatever the protocol."""

from __future__ import annotations

import abc
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .._model.errors import SrMplsError
from .._model.operational import Deviation, Device
from .._model.server import Request
from .errors import PendingCommitError


@dataclass(frozen=True)
class Features:
    """Which of the optional steps a driver has on its router."""

    # A staged edit can be fetched, as the datastore `candidate`, before it is committed.
    has_candidate: bool = False
    # `stage` and `validate` have the router check an edit without applying it.
    can_validate: bool = False
    # `commit` takes a timer, and `confirm` and `cancel` work.
    has_confirmed_commit: bool = False
    # An unconfirmed commit may stay in effect after the connection has ended, until its timer ends.
    commit_outlives_connection: bool = False
    # The router cannot work out how to revert, so `stage_undo` must come before a confirmed commit.
    needs_undo: bool = False
    # A reboot loses a commit unless `save` follows it.
    needs_saving: bool = False
    # The saved configuration can be fetched, as the datastore `startup`.
    can_read_startup: bool = False


class ConnectionWarning(NamedTuple):
    code: str
    message: str
    hint: str


class Undo(NamedTuple):
    """The way back from any point of a change, which the router can take without the controller."""

    # An edit that goes first, and may be empty.
    withdrawal: str
    # It is repeated while the router turns it down.
    edit: str
    # A command whose output must then be as before the change.
    read_back: str


class Driver(abc.ABC):
    """The connection to one router. Requests, replies and edits are text that the platform understands.

    A change goes: lock, stage, validate, commit, confirm or cancel, save, unlock. Any step may raise the
    errors of `errors.py`. One thread at a time uses a driver.
    """

    # Known after `discover`.
    features: Features

    def __init__(self, host: str, port: int | None) -> None:
        self.host = host
        self.port = port
        # The lock lapsed with a lost connection, so someone else may have written since.
        self.has_reconnected = False
        # What the router warned of when it validated or committed our edits.
        self.commit_warnings: list[str] = []

    # Connecting

    @abc.abstractmethod
    def open(self) -> list[ConnectionWarning]:
        """Connect and log in. Returns what the operator should know about the connection."""

    @abc.abstractmethod
    def discover(self, wanted: Sequence[str], expected: Sequence[str]) -> Device:
        """Find out which of the `wanted` models the router has, and set `features`.

        The search may stop once it has found all that are `expected`.
        """

    @abc.abstractmethod
    def close(self) -> None:
        """Log out. It does nothing if there is no connection."""

    @abc.abstractmethod
    def disconnect(self) -> None:
        """Cut the connection without waiting for the router. `recover` makes a new one."""

    @abc.abstractmethod
    def recover(self) -> None:
        """After a failure, hold the lock again with nothing staged, over a new connection if need be."""

    def end_recovery(self) -> None:  # noqa: B027
        """After `recover`: running has been read back, and is as the transaction wants it."""

    # Reading

    @abc.abstractmethod
    def fetch_config(self, requests: Sequence[Request]) -> list[bytes]:
        """The reply to each of the requests that together read one datastore."""

    @abc.abstractmethod
    def fetch_state(self, request: Request, *, is_vendor_model: bool) -> bytes:
        """The reply to a request for operational state."""

    def fetch_deviations(self, modules: Sequence[str]) -> tuple[Deviation, ...] | None:
        """How the router deviates from these YANG modules. None if it does, and will not say how."""
        return ()

    def has_pending_commit(self) -> bool:
        """Whether running shows a commit that nobody has confirmed. False if the router does not say."""
        return False

    def pending_commit_error(self) -> SrMplsError:
        """What to tell the operator, once `has_pending_commit` has found one."""
        return PendingCommitError()

    def leaves_backup_behind(self) -> bool:
        """Whether a commit would miss a backup Routing Engine. False if the router does not say."""
        return False

    def is_unsaved(self) -> bool:
        """Whether running holds anything unsaved. False if the router does not say."""
        return False

    def describe_lock_holder(self, holder: str) -> str | None:
        """Who is behind the `holder` of a LockedError, such as "user alice from 192.0.2.9"."""
        return None

    # Writing

    @abc.abstractmethod
    def check_writable(self, edit: str) -> None:
        """Raise UnsupportedError if this edit cannot be sent. The router is not asked."""

    @abc.abstractmethod
    def lock(self) -> None:
        """Keep other writers out, or raise LockedError at once and hold nothing."""

    @abc.abstractmethod
    def unlock(self) -> None:
        """Discard what is staged and give up the lock. It never fails, and needs no lock to be held."""

    @abc.abstractmethod
    def stage(self, edit: str) -> None:
        """Make this the edit that `validate` and `commit` act on. Running does not change."""

    def stage_undo(self, undo: Undo) -> None:
        """Only with `needs_undo`. It must also undo the earlier commits that are still unconfirmed."""
        raise NotImplementedError

    @abc.abstractmethod
    def validate(self) -> None:
        """Have the router check the staged edit, as far as it can."""

    @abc.abstractmethod
    def commit(self, confirm_timeout: int | None) -> None:
        """Apply the staged edit. With a timeout, the router reverts it unless `confirm` comes in time."""

    def confirm(self) -> None:
        """Make a confirmed commit permanent. Only with `has_confirmed_commit`."""
        raise NotImplementedError

    def cancel(self) -> None:
        """Try to revert a confirmed commit now. The caller reads back, and undoes what is left by an edit."""
        raise NotImplementedError

    def save(self) -> None:
        """Make running survive a reboot. Only with `needs_saving`. It may give up the lock."""
        raise NotImplementedError
