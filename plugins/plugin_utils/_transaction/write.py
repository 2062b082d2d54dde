"""One router's part in a transaction, and how it gets the old or the new configuration after a failure."""

from __future__ import annotations

import itertools
import re
import time
from collections.abc import Callable
from functools import cached_property

from .._drivers.driver import Undo
from .._drivers.errors import BusyError, LockedError, RefusedError, SessionLostError, UnreachableError
from .._model.changes import describe, describe_edit
from .._model.config import Config, PrefixSid
from .._model.errors import DocumentError, SrMplsError
from .._model.findings import some
from .._platforms.restore import lacking_flags, native_differences
from .._platforms.snapshot import Snapshot
from .fleet import ConfigChangedError, ReadBackError
from .index_moves import IndexMoves
from .router import Router

UNCHANGED = "unchanged"
COMMITTED = "committed"
WOULD_CHANGE = "would_change"
VALIDATED = "validated"
ABORTED = "aborted"
ROLLED_BACK = "rolled_back"
# Also the outcome from the commit until its confirmation or rollback.
UNKNOWN = "unknown"

_LEAST_ATTEMPTS = 3
_FIRST_PAUSE = 0.1
_LONGEST_PAUSE = 2.0
# How long a withdrawn index may take to leave a router's view. IS-IS may hold an LSP back for 30 s.
_FLOODING_SECONDS = 60
_FLOODING_PAUSE = 0.5


class Write:
    def __init__(self, router: Router, target: Config | Snapshot) -> None:
        """A snapshot as the target also says in which nodes the router is to hold the configuration."""
        self.router = router
        self._driver = router.driver
        self.before = router.snapshot.config
        self.target = target.config if isinstance(target, Snapshot) else target
        self.change = router.difference(self.before, self.target)
        self._old = self._new = router.snapshot
        self.native_differences: list[str] = []
        if isinstance(target, Snapshot):
            self._new = target
            if not self.change:
                self.native_differences = native_differences(self._old, target)
        elif self.change:
            self._new = router.dialect.predict(self._old, target)
        is_needed = self.change or self.native_differences
        self.edit = router.dialect.edit(self._old, self._new) if is_needed else None
        # Running is right already, and startup is not.
        self.only_saves = False
        self.outcome = UNCHANGED
        # The transaction got as far as sending edits.
        self.is_begun = False
        # The router reverted the confirmed commit, and then got the change by a plain one.
        self.was_applied_again = False
        # What running held when it was last read; None once that may no longer be true.
        self.after: Config | None = self.before
        self._awaits_confirm = False
        self._was_commit_refused = False
        # Whether it took another edit to get the old or the new configuration after a failure.
        self._needed_second_edit = False
        # Any other configuration that we find after a reconnect is someone else's work.
        self._own_configs = [self.before, self.target]
        # The transaction sets it, where the platform asks for withdraw, wait and add.
        self.index_moves = IndexMoves()

    def __bool__(self) -> bool:
        return self.edit is not None or self.only_saves

    @property
    def changed(self) -> bool:
        return self.outcome in (COMMITTED, WOULD_CHANGE, UNKNOWN)

    @property
    def result(self) -> Config | None:
        """What the router has now or, in check mode, would have."""
        return self.target if self.outcome == WOULD_CHANGE else self.after

    @property
    def wanted(self) -> Snapshot:
        return self._new

    @property
    def must_wait(self) -> bool:
        """Whether the router refuses its edit until other prefixes have given up their indexes."""
        return self.index_moves.must_wait(self.before, self.target)

    @property
    def commands(self) -> list[str]:
        return [] if self.edit is None else [self.edit]

    @cached_property
    def cli(self) -> list[str]:
        return [] if self.edit is None else self.router.dialect.cli(self._old, self._new)

    def changes(self, is_listed_elsewhere: Callable[[PrefixSid], bool]) -> list[str]:
        """What the write does, in words, without the SIDs that the caller lists itself."""
        if self.only_saves:
            return ["running saved to startup"]
        if self.native_differences:
            return ["the vendor's own SR settings put back as in the backup"]
        return list(describe_edit(self.change, is_listed_elsewhere))

    def check_startup(self) -> None:
        """A run that was cut between the commit and the save must not look finished to the next."""
        if self.edit is not None:
            return
        if self._driver.features.can_read_startup:
            startup = self.router.read("startup")
            self.only_saves = bool(self.router.difference(startup.config, self.before))
        else:
            self.only_saves = self._driver.is_unsaved()

    def check_writable(self) -> None:
        self._driver.check_writable(self.edit or "")

    def stage(self) -> None:
        """Send the edit and have it validated."""
        self._driver.stage(str(self.edit))
        self._driver.validate()
        features = self._driver.features
        if features.has_candidate and not features.has_confirmed_commit:
            # Nothing would undo this commit by itself, so look before it.
            self._require_match(self.router.read("candidate"), self._new)

    def withdraw(self, confirm_timeout: int) -> None:
        """Before `commit`: give up the indexes that other prefixes take, and stage the rest of the edit."""
        if waiting := self._while_waiting(self._old, self._new):
            self._driver.stage(self.router.dialect.edit(self._old, waiting))
            self._commit_and_read_back(waiting, confirm_timeout, lambda: False)
            self._driver.stage(self.router.dialect.edit(waiting, self._new))

    def commit(self, confirm_timeout: int, may_wait: Callable[[], bool]) -> None:
        """Commit, with a timer if the router has one, and read back."""
        self._commit_and_read_back(self._new, confirm_timeout, may_wait)

    def _commit_and_read_back(
        self, wanted: Snapshot, confirm_timeout: int, may_wait: Callable[[], bool]
    ) -> None:
        has_timer = self._driver.features.has_confirmed_commit
        if self._driver.features.needs_undo:
            self._driver.stage_undo(self._undo_from(wanted))
        self.outcome, self.after = UNKNOWN, None
        try:
            self._commit_once_free(confirm_timeout if has_timer else None, may_wait)
        except RefusedError:
            self._was_commit_refused = not self._awaits_confirm
            raise
        self._awaits_confirm = has_timer
        found = self.router.read()
        self._own_configs.append(found.config)
        self._require_match(found, wanted)
        self.after = found.config

    def _commit_once_free(self, confirm_timeout: int | None, may_wait: Callable[[], bool]) -> None:
        """Only the router's own answer tells when it has stopped seeing an index on another prefix."""
        in_use = self.router.dialect.platform.index_in_use
        deadline = time.monotonic() + _FLOODING_SECONDS
        while True:
            try:
                self._driver.commit(confirm_timeout)
                return
            except RefusedError as error:
                if not (
                    in_use and re.search(in_use, str(error)) and time.monotonic() < deadline and may_wait()
                ):
                    raise
            time.sleep(_FLOODING_PAUSE)

    def _while_waiting(self, found: Snapshot, wanted: Snapshot) -> Snapshot | None:
        config = self.index_moves.withdrawn(found.config, wanted.config)
        if config is None:
            return None
        self._own_configs.append(config)
        return self.router.dialect.predict(found, config)

    def _undo_from(self, found: Snapshot) -> Undo:
        dialect = self.router.dialect
        waiting = self._while_waiting(found, self._old)
        withdrawal = dialect.edit(found, waiting) if waiting else ""
        return Undo(withdrawal, dialect.edit(waiting or found, self._old), dialect.platform.written_lines)

    def check_unchanged(self) -> None:
        """Raises unless the router still runs what this transaction left there."""
        expected = self._new if self.outcome == UNKNOWN else self._old
        found = self._read_running()
        if found is not expected and (lines := self._mismatches(found, expected)):
            raise ConfigChangedError(f"its configuration changed before the confirm: {some(lines)}")

    def confirm(self, timer_end: float, reconnect_timeout: float) -> None:
        if self._awaits_confirm and not self._try_confirm(timer_end):
            # The router reverts when the connection ends, unless the confirm got through. A read shows which.
            self._driver.disconnect()
            self._enforce(self._new, reconnect_timeout)
            self.was_applied_again = self._needed_second_edit
        self.outcome = COMMITTED

    def roll_back(self, reconnect_timeout: float) -> None:
        if self._awaits_confirm:
            self._driver.cancel()
        self._enforce(self._old, reconnect_timeout)
        never_changed = self._was_commit_refused and not self._needed_second_edit
        self.outcome = ABORTED if never_changed else ROLLED_BACK

    def save(self, reconnect_timeout: float) -> None:
        try:
            self._save_and_read_back()
        except BusyError:
            # The driver has waited already.
            raise
        except (SessionLostError, UnreachableError, RefusedError):
            self._enforce(self._new, reconnect_timeout)
            self._save_and_read_back()
        self.outcome = COMMITTED

    def _save_and_read_back(self) -> None:
        self._driver.save()
        if self._driver.features.can_read_startup:
            self._require_match(self.router.read("startup"), self._new)

    def _try_confirm(self, timer_end: float) -> bool:
        """Whether the change is certain to stay."""
        try:
            self._driver.confirm()
            is_in_time = time.monotonic() < timer_end
            # A router that has just reverted says ok to the confirm too.
            return is_in_time and not self._mismatches(self.router.read(), self._new)
        except (RefusedError, SessionLostError, DocumentError):
            return False

    def _enforce(self, wanted: Snapshot, reconnect_timeout: float) -> None:
        """Bring running to `wanted` after a failure, over new connections if need be."""
        deadline = time.monotonic() + reconnect_timeout
        pause = _FIRST_PAUSE
        for attempt in itertools.count(1):
            try:
                self._enforce_once(wanted)
                self._driver.end_recovery()
                return
            except (UnreachableError, SessionLostError, LockedError, RefusedError) as error:
                waiting_helps = not isinstance(error, RefusedError) and time.monotonic() < deadline
                if attempt >= _LEAST_ATTEMPTS and not waiting_helps:
                    raise
            time.sleep(pause)
            pause = min(2 * pause, _LONGEST_PAUSE)

    def _enforce_once(self, wanted: Snapshot) -> None:
        self.after = None
        self._driver.recover()
        found = self._read_running()
        if lines := self._mismatches(found, wanted):
            if self._driver.has_reconnected and not self._is_own_config(found.config):
                raise SrMplsError(
                    f"its configuration changed while we had no lock, and was left alone: {some(lines)}"
                )
            self._send_second_edit(found, wanted)
        elif (
            self._awaits_confirm and wanted is self._new and self._driver.features.commit_outlives_connection
        ):
            # What the router shows may still be our unconfirmed commit.
            self.after = None
            self._driver.confirm()
            self._awaits_confirm = False
            self._enforce_once(wanted)

    def _send_second_edit(self, found: Snapshot, wanted: Snapshot) -> None:
        self._needed_second_edit = True
        for step in filter(None, (self._while_waiting(found, wanted), wanted)):
            self._driver.stage(self.router.dialect.edit(found, step))
            self._driver.validate()
            self.after = None
            self._commit_once_free(None, lambda: True)
            found = self._read_running()
            self._require_match(found, step)

    def _is_own_config(self, config: Config) -> bool:
        return any(not self.router.difference(config, own) for own in self._own_configs)

    def _read_running(self) -> Snapshot:
        found = self.router.read()
        self.after = found.config
        return found

    def _require_match(self, found: Snapshot, wanted: Snapshot) -> None:
        if lines := self._mismatches(found, wanted):
            raise ReadBackError(f"the router said ok and stored something else: {some(lines)}")

    def _mismatches(self, found: Snapshot, wanted: Snapshot) -> list[str]:
        """A line for each difference in our model or, if there is none, in the vendor's own settings."""
        lines = list(describe(self.router.difference(found.config, wanted.config)))
        if lines:
            return lines
        found_settings, wanted_settings = found.native_settings, wanted.native_settings
        for path in {**found_settings, **wanted_settings}:
            if found_settings.get(path) != wanted_settings.get(path):
                lines.append(f"the native setting {path} differs")
        if wanted.is_restored:
            lines += lacking_flags(found, wanted)
        return lines
