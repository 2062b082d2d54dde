"""The one transaction engine: every router changes, or none. One router is a domain of one."""

from __future__ import annotations

import abc
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field

from .._model.config import Config
from .._model.findings import ERROR, INTERRUPTED, WARNING, Finding, count, errors, internal_error, some
from .._platforms.dialect import Snapshot
from .confirm_timer import ConfirmTimeoutError, ConfirmTimer, misfit
from .fleet import Fleet, failures
from .interruption import Interruption
from .locking import lock_all, release_all
from .router import Router
from .write import ABORTED, COMMITTED, ROLLED_BACK, UNKNOWN, VALIDATED, WOULD_CHANGE, Write


@dataclass(frozen=True)
class Settings:
    check: bool = False
    confirm_timeout: int = 120
    lock_timeout: float = 30
    save: bool = True
    validate_only: bool = False
    wave_pause: float = 0


class Planner(abc.ABC):
    # The most that one verification waits.
    patience: float = 0

    @abc.abstractmethod
    def plan(self) -> tuple[Mapping[str, Config | Snapshot], list[Finding]]:
        """What each router should get, judged by the routers' snapshots."""

    def waves(self, changing: Sequence[str]) -> Sequence[Sequence[str]]:
        return [changing]

    def before_commit(self) -> list[Finding]:
        """The routers are locked, and have taken the edits. An error still leaves them as they are."""
        return []

    @abc.abstractmethod
    def verify(
        self, timer: ConfirmTimer | None, interruption: Interruption, waiting: Set[str]
    ) -> list[Finding]:
        """Whether the last plan is in effect, but for the routers `waiting`. An error rolls it back."""


@dataclass
class Transaction:
    fleet: Fleet
    planner: Planner
    settings: Settings
    interruption: Interruption
    # For warnings that the operator should see before anything is written.
    warn: Callable[[Finding], None] = lambda _finding: None
    writes: dict[str, Write] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    _waves: Sequence[Sequence[str]] = ()

    def run(self) -> None:
        if self._plan() and self._pending() and not self.settings.check:
            # Taking the locks waits for a pending commit to end.
            self.interruption.hold()
            self._lock_and_write()
            return
        self.findings += self.fleet.pending_commits()
        if errors(self.findings):
            return
        if self.settings.check:
            for write in self._pending().values():
                write.outcome = WOULD_CHANGE
        else:
            self.interruption.hold()
            self.findings += self.planner.verify(None, self.interruption, frozenset())
            self._note_interruption()

    def _lock_and_write(self) -> None:
        self.fleet.progress(f"locking {count(self.fleet.routers)}")
        if self._passed(lock_all(self.fleet, self.settings.lock_timeout, self.interruption)):
            try:
                self._write_under_lock()
            except Exception as error:
                if not any(write.is_begun for write in self.writes.values()):
                    raise
                # Routers may have changed, so the caller must still get their outcomes.
                self.findings.append(internal_error(error))
            finally:
                release_all(self.fleet)

    def _plan(self) -> bool:
        targets, self.findings = self.planner.plan()
        self.writes = {name: Write(self.fleet.routers[name], target) for name, target in targets.items()}
        if self.settings.save and not errors(self.findings):
            saving = [name for name, write in self.writes.items() if write.router.datastore.needs_saving]
            self.findings += failures(self._each(Write.check_startup, saving))
        if not errors(self.findings):
            self._warn_of_blockers()
            self._waves = self.planner.waves(self._editing())
            timing = self.settings.confirm_timeout, len(self._waves), self.settings.wave_pause
            self.findings += filter(None, [misfit(*timing, self.planner.patience)])
        for write in self._pending().values():
            write.outcome = ABORTED
        self.findings += failures(self._each(Write.require_writable, self._pending()))
        self._note(
            "unsaved",
            [name for name, write in self.writes.items() if write.only_saves],
            "running is as intended, but startup is not, so a reboot would lose it.",
            "a deploy outside check mode saves it, unless save (sr_mpls_save) is false.",
        )
        self._note(
            "no-confirmed-commit",
            [name for name in self._editing() if not self.fleet.routers[name].datastore.confirms],
            "no confirmed commit, so a failure is undone by a second edit.",
            "if the controller dies or loses the router in between, the change stays until the next run.",
        )
        return not errors(self.findings)

    def _warn_of_blockers(self) -> None:
        found: dict[str, list[tuple[str, str]]] = {}

        def look(write: Write) -> None:
            found[write.router.name] = write.router.blockers(write.target)

        self.findings += failures(self._each(look, self._editing()))
        alike: dict[tuple[str, str], list[str]] = {}
        for name in sorted(found):
            for blocker in found[name]:
                alike.setdefault(blocker, []).append(name)
        for (message, hint), names in alike.items():
            self._note("labels-in-use", names, f"{message}.", hint)

    def _write_under_lock(self) -> None:
        planned_from = {name: router.snapshot for name, router in self.fleet.routers.items()}
        if not self._passed(self.fleet.each(Router.refresh)):
            return
        routers = self.fleet.routers
        if reread := [name for name in routers if routers[name].snapshot is not planned_from[name]]:
            # Replies can differ in what is none of ours, such as the time of a commit.
            if changed := [name for name in reread if routers[name].snapshot != planned_from[name]]:
                self.fleet.progress(f"planning again, as {some(changed)} changed before the lock")
            if not self._plan():
                return
        if self.settings.validate_only:
            self._validate()
            return
        self._begin(self._pending().keys() - {name for wave in self._waves[1:] for name in wave})
        self.fleet.progress(f"staging and validating on {count(self._editing())}")
        if not self._passed(self._each(Write.stage, self._editing())):
            return
        self.findings += self.planner.before_commit() if self._editing() else ()
        if not self._passed({}):
            return
        window = ConfirmTimer(self.settings.confirm_timeout, reverts=bool(self._confirming()))
        is_sound = False
        try:
            is_sound = all(self._try_wave(number, window) for number in range(len(self._waves)))
        finally:
            if not is_sound:
                self._roll_back()
        if is_sound:
            self._confirm(window.end)

    def _validate(self) -> None:
        self.fleet.progress(f"validating on {count(self._editing())}")
        able = [name for name in self._editing() if self.fleet.routers[name].datastore.can_try_edits]
        refused = self._each(Write.stage, able)
        for name in able:
            self.writes[name].outcome = ABORTED if name in refused else VALIDATED
        self._passed(refused)
        self._note(
            "not-validated",
            [name for name in self._editing() if name not in able],
            "it cannot judge an edit without applying it, so it was sent none.",
            "deploy to it in a wave of its own, or with --limit.",
        )

    def _begin(self, names: Iterable[str]) -> None:
        for name in names:
            self.writes[name].is_begun = True

    def _try_wave(self, number: int, window: ConfirmTimer) -> bool:
        wave, later = self._waves[number], self._waves[number + 1 :]
        self._begin(wave)
        place = f"wave {number + 1} of {len(self._waves)}: " * (len(self._waves) > 1)
        self.fleet.progress(f"{place}committing on {count(wave)}")
        confirming = self._confirming()
        # Routers that cannot revert by themselves go last, so that fewer failures need undoing there.
        for names in (set(wave).intersection(confirming), set(wave).difference(confirming)):
            if not self._passed(
                self._each(lambda write: write.apply(self.settings.confirm_timeout), sorted(names))
            ):
                return False
        on_trial = [name for name in confirming if self.writes[name].outcome == UNKNOWN] or confirming
        try:
            found = self.planner.verify(window, self.interruption, {name for own in later for name in own})
        except ConfirmTimeoutError as ended:
            found = [window.finding(on_trial, ended.unmet)]
        # What only warns between two waves is gone, or is said again after the last.
        self.findings += found if errors(found) or not later else ()
        if later and self.settings.wave_pause and self._passed({}):
            self.fleet.progress(f"pausing for {self.settings.wave_pause:g} s")
            self.interruption.sleep(min(self.settings.wave_pause, window.seconds_left))
        if self._passed({}) and not window.has_ended:
            self._passed(self._read_again())
        if (
            confirming
            and not errors(self.findings)
            and (not window.seconds_left if later else window.is_spent)
        ):
            self.findings.append(window.finding(on_trial))
        return self._passed({})

    def _read_again(self) -> dict[str, Exception]:
        """Before the next wave or the confirm: a router may have died, reverted or been changed meanwhile."""

        def check(router: Router) -> None:
            write = self.writes.get(router.name)
            if write is None:
                write = Write(router, router.snapshot.config)
            write.check_unchanged()

        return self.fleet.each(check)

    def _confirm(self, window_end: float) -> None:
        self.fleet.progress(f"confirming on {count(self._editing())}")
        patience = self.settings.lock_timeout
        cut = self._each(lambda write: write.confirm(window_end, patience), self._editing())
        self._report_unsettled("confirm-failed", "the change could not be confirmed", cut)
        self._note(
            "reapplied",
            [name for name, write in self.writes.items() if write.was_applied_again],
            "the confirming commit did not get through, so the router reverted. The change was applied again "
            "with no trial, and read back.",
            "run verify, as its state was checked before that; the router's log may say why.",
        )
        saving = [
            name
            for name, write in self._pending().items()
            if self.settings.save
            and write.router.datastore.needs_saving
            and (write.outcome == COMMITTED or write.only_saves)
        ]
        for name, error in self._each(lambda write: write.save(patience), saving).items():
            message = f"{name}: running has the change, but saving it to startup failed: {error}"
            hint = "run again to save it."
            if not self.fleet.routers[name].datastore.shows_startup:
                hint = "save it on the router itself, as another run may not see that it is unsaved."
            self.findings.append(Finding("save-failed", ERROR, message, hint, (name,)))

    def _roll_back(self) -> None:
        touched = [name for name, write in self.writes.items() if write.outcome == UNKNOWN]
        self.fleet.progress(f"rolling back {count(touched)}")
        stuck = self._each(lambda write: write.roll_back(self.settings.lock_timeout), touched)
        self._report_unsettled("rollback-failed", "the rollback could not be completed", stuck)

    def _report_unsettled(self, code: str, what: str, unsettled: Mapping[str, Exception]) -> None:
        for name, error in unsettled.items():
            write = self.writes[name]
            side = "its configuration is not known"
            if write.after is not None and not write.router.difference(write.after, write.before):
                write.outcome, side = ROLLED_BACK, "it has the old configuration"
            elif write.after is not None and not write.router.difference(write.after, write.target):
                write.outcome, side = COMMITTED, "it has the new configuration"
            hint = "run again once it answers; that brings all routers to the intent."
            if write.outcome == UNKNOWN and write.router.datastore.confirms:
                hint += " It reverts an unconfirmed commit by itself."
            self.findings.append(Finding(code, ERROR, f"{name}: {what}, and {side}: {error}", hint, (name,)))

    def _passed(self, failed: Mapping[str, Exception]) -> bool:
        self.findings += failures(failed)
        self._note_interruption()
        return not errors(self.findings)

    def _note_interruption(self) -> None:
        if self.interruption.requested and not errors(self.findings):
            self.findings.append(Finding(INTERRUPTED, ERROR, "The run was interrupted.", "run again."))

    def _note(self, code: str, names: list[str], message: str, hint: str) -> None:
        if names:
            self.findings.append(Finding(code, WARNING, f"{some(names)}: {message}", hint, tuple(names)))
            self.warn(self.findings[-1])

    def _pending(self) -> dict[str, Write]:
        return {name: write for name, write in self.writes.items() if write}

    def _editing(self) -> list[str]:
        return [name for name, write in self.writes.items() if write.edit is not None]

    def _confirming(self) -> list[str]:
        return [name for name in self._editing() if self.fleet.routers[name].datastore.confirms]

    def _each(self, step: Callable[[Write], None], names: Iterable[str]) -> dict[str, Exception]:
        return self.fleet.each(lambda router: step(self.writes[router.name]), names)
