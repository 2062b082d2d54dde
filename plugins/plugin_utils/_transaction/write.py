"""One router's part in a transaction, and how it is brought to one side after a failure."""

from __future__ import annotations

import contextlib
import itertools
import time
from collections.abc import Callable

from .._drivers.errors import BusyError, LockedError, RefusedError, SessionLostError, UnreachableError
from .._model.changes import describe, describe_edit
from .._model.config import Config, PrefixSid
from .._model.errors import DocumentError, SrMplsError, UnsupportedError, quote
from .._model.findings import some
from .._model.text import REPLACEMENT
from .._platforms.dialect import Snapshot
from .fleet import ConfigChangedError, ReadBackError
from .locking import relock
from .router import Router

UNCHANGED = "unchanged"
COMMITTED = "committed"
WOULD_CHANGE = "would_change"
VALIDATED = "validated"
ABORTED = "aborted"
ROLLED_BACK = "rolled_back"
UNKNOWN = "unknown"

_LEAST_ATTEMPTS = 3
_LONGEST_PAUSE = 2.0


class Write:
    def __init__(self, router: Router, target: Config | Snapshot) -> None:
        """A snapshot also says how the router is to hold the configuration."""
        self.router = router
        self.before = router.snapshot.config
        self.target = target.config if isinstance(target, Snapshot) else target
        self.change = router.difference(self.before, self.target)
        self._old = self._new = router.snapshot
        self.native_differences: list[str] = []
        if isinstance(target, Snapshot):
            self._new = target
            self.native_differences = (
                [] if self.change else router.dialect.native_differences(self._old, target)
            )
        elif self.change:
            self._new = router.dialect.foresee(self._old, target)
        is_needed = self.change or self.native_differences
        self.edit = router.dialect.edit(self._old, self._new) if is_needed else None
        # Running is right already, and startup is not.
        self.only_saves = False
        self.outcome = UNCHANGED
        # The transaction got as far as sending edits.
        self.is_begun = False
        # The router took its trial back, and then got the change outright.
        self.was_applied_again = False
        # What running held when it was last read; None once that may no longer be true.
        self.after: Config | None = self.before
        self._on_trial = False
        self._refused = False
        self._seen = [self.before, self.target]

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
    def commands(self) -> list[str]:
        return [] if self.edit is None else [self.edit]

    def changes(self, is_told: Callable[[PrefixSid], bool]) -> list[str]:
        """What the write does, in words, but for the SIDs that are told elsewhere."""
        if self.only_saves:
            return ["running saved to startup"]
        if self.native_differences:
            return ["the vendor's own SR settings put back as in the backup"]
        return list(describe_edit(self.change, is_told))

    def check_startup(self) -> None:
        """A run that was cut between the commit and the save must not look finished to the next."""
        router = self.router
        if self.edit is None and router.datastore.shows_startup:
            self.only_saves = bool(router.difference(router.read("startup").config, self.before))
        elif self.edit is None:
            self.only_saves = router.datastore.is_unsaved()

    def require_writable(self) -> None:
        self.router.datastore.require_writable()
        if self.router.session.has_replaced_text:
            for line in (self.edit or "").splitlines():
                if REPLACEMENT in line:
                    raise UnsupportedError(
                        "the edit needs text that the router does not send as UTF-8, "
                        f"in {quote(line.strip())}; change that text on the router"
                    )

    def stage(self) -> None:
        datastore = self.router.datastore
        datastore.stage(str(self.edit))
        if datastore.has_candidate and not datastore.confirms:
            # Nothing would undo this commit by itself, so look before it.
            self._expect(self.router.read("candidate"), self._new)

    def apply(self, confirm_timeout: int) -> None:
        self.outcome, self.after = UNKNOWN, None
        try:
            self.router.datastore.apply(str(self.edit), confirm_timeout)
        except RefusedError:
            self._refused = True
            raise
        self._on_trial = self.router.datastore.confirms
        found = self.router.read()
        self._seen.append(found.config)
        self._expect(found, self._new)
        self.after = found.config

    def check_unchanged(self) -> None:
        """Raises unless the router still runs what this transaction left there."""
        expected = self._new if self.outcome == UNKNOWN else self._old
        found = self.router.read()
        self.after = found.config
        if found is not expected and (lines := self._mismatches(found, expected)):
            raise ConfigChangedError(f"its configuration changed before the confirm: {some(lines)}")

    def confirm(self, window_end: float, patience: float) -> None:
        if self._on_trial and not self._confirmed_before(window_end):
            # The router reverts with the session unless our commit got through. Either way we then see which.
            self.router.session.drop()
            self.was_applied_again = self._settle(self._new, patience)
        self.outcome = COMMITTED

    def roll_back(self, patience: float) -> None:
        if self._on_trial:
            self.router.datastore.cancel()
        fixed = self._settle(self._old, patience)
        self.outcome = ABORTED if self._refused and not fixed else ROLLED_BACK

    def save(self, patience: float) -> None:
        try:
            self._save()
        except BusyError:
            raise
        except (SessionLostError, RefusedError):
            self._settle(self._new, patience)
            self._save()
        self.outcome = COMMITTED

    def _save(self) -> None:
        router = self.router
        if router.device.server.saves_unlocked:
            router.datastore.release()
            if not router.session.is_open:
                router.reconnect()
        router.datastore.save()
        if router.datastore.shows_startup:
            self._expect(router.read("startup"), self._new)

    def _confirmed_before(self, window_end: float) -> bool:
        with contextlib.suppress(RefusedError, SessionLostError, DocumentError):
            self.router.datastore.confirm()
            is_in_time = time.monotonic() < window_end
            # A router that has just reverted says ok to the confirm too.
            return is_in_time and not self._mismatches(self.router.read(), self._new)
        return False

    def _settle(self, wanted: Snapshot, patience: float) -> bool:
        """Bring running to `wanted`, over new sessions if need be. Tells whether that took an edit."""
        deadline = time.monotonic() + patience
        edits: list[str] = []
        for attempt in itertools.count(1):
            try:
                self._settle_once(wanted, edits)
                break
            except (UnreachableError, SessionLostError, LockedError, RefusedError) as error:
                waiting_helps = not isinstance(error, RefusedError) and time.monotonic() < deadline
                if attempt >= _LEAST_ATTEMPTS and not waiting_helps:
                    raise
                time.sleep(min(0.05 * 2 ** min(attempt, 10), _LONGEST_PAUSE))
        return bool(edits)

    def _settle_once(self, wanted: Snapshot, edits: list[str]) -> None:
        router, self.after = self.router, None
        if not router.datastore.is_locked:
            relock(router)
        router.datastore.discard()
        found = router.read()
        self.after = found.config
        lines = self._mismatches(found, wanted)
        if not lines:
            if self._on_trial and wanted is self._new and not router.device.server.reverts_with_session:
                # What it shows may still be our trial.
                self.after = None
                router.datastore.confirm()
                self._on_trial = False
                self._settle_once(wanted, edits)
            return
        if router.former_session_ids and all(router.difference(found.config, seen) for seen in self._seen):
            raise SrMplsError(
                f"its configuration changed while we had no lock, and was left alone: {some(lines)}"
            )
        edits.append(router.dialect.edit(found, wanted))
        router.datastore.stage(edits[-1])
        self.after = None
        router.datastore.apply(edits[-1], None)
        found = router.read()
        self.after = found.config
        self._expect(found, wanted)

    def _expect(self, found: Snapshot, wanted: Snapshot) -> None:
        if lines := self._mismatches(found, wanted):
            raise ReadBackError(f"the router said ok and stored something else: {some(lines)}")

    def _mismatches(self, found: Snapshot, wanted: Snapshot) -> list[str]:
        held, asked = found.native_settings, wanted.native_settings
        return list(describe(self.router.difference(found.config, wanted.config))) or [
            *(
                f"the native setting {place} differs"
                for place in {**held, **asked}
                if held.get(place) != asked.get(place)
            ),
            *(self.router.dialect.lacking_flags(found, wanted) if wanted.is_restored else ()),
        ]
