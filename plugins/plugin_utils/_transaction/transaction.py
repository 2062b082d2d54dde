"""The one transaction engine: every router changes, or none. One router is a domain of one."""

from __future__ import annotations

import abc
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field

from .._drivers.driver import Features
from .._drivers.errors import DaemonDownError, DiskFullError, SessionLostError, UnreachableError
from .._model.config import Config
from .._model.findings import ERROR, INTERRUPTED, WARNING, Finding, count, errors, internal_error, some
from .._platforms.snapshot import Snapshot
from . import router_warnings
from .confirm_timer import ConfirmTimeoutError, ConfirmTimer, check_waves_fit
from .fleet import Fleet, failures
from .index_moves import IndexMoves
from .interruption import Interruption
from .locking import lock_all, unlock_all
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
    """What a workflow gives the transaction: the targets, their order, and the check that they work."""

    # The most that one verification waits.
    verify_timeout: float = 0

    @abc.abstractmethod
    def plan(self) -> tuple[Mapping[str, Config | Snapshot], list[Finding]]:
        """What each router should get, judged by the routers' snapshots."""

    def waves(self, changing: Sequence[str]) -> Sequence[Sequence[str]]:
        """The routers that change, in the groups and the order in which they commit."""
        return [changing]

    def before_commit(self) -> list[Finding]:
        """Called when the edits are staged and validated. An error still leaves the routers as they are."""
        return []

    @abc.abstractmethod
    def verify(
        self, timer: ConfirmTimer | None, interruption: Interruption, waiting: Set[str]
    ) -> list[Finding]:
        """Check that the last plan is in effect. `waiting` names later waves. An error rolls it back."""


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
            self._record_interruption()

    def _lock_and_write(self) -> None:
        self.fleet.progress(f"locking {count(self.fleet.routers)}")
        if self._may_go_on(lock_all(self.fleet, self.settings.lock_timeout, self.interruption)):
            try:
                self._write_under_lock()
            except Exception as error:
                if not any(write.is_begun for write in self.writes.values()):
                    raise
                # Routers may have changed, so the caller must still get their outcomes.
                self.findings.append(internal_error(error))
            finally:
                unlock_all(self.fleet)
            for warning in router_warnings.commit_warnings(self.fleet):
                self._warn(*warning)

    def _plan(self) -> bool:
        targets, self.findings = self.planner.plan()
        self.writes = {name: Write(self.fleet.routers[name], target) for name, target in targets.items()}
        if self.settings.save and not errors(self.findings):
            saving = [name for name in self.writes if self._features(name).needs_saving]
            self.findings += failures(self._each(Write.check_startup, saving))
        if not errors(self.findings):
            self._ask_for_warnings()
            self._plan_waves()
            self._plan_index_moves()
        for write in self._pending().values():
            # It stays so unless a later step gets further.
            write.outcome = ABORTED
        self.findings += failures(self._each(Write.check_writable, self._pending()))
        self._warn(
            "unsaved",
            [name for name, write in self.writes.items() if write.only_saves],
            "running is as intended, but startup is not, so a reboot would lose it.",
            "a deploy outside check mode saves it, unless save (sr_mpls_save) is false.",
        )
        self._warn(
            "no-confirmed-commit",
            [name for name in self._editing() if not self._features(name).has_confirmed_commit],
            "no confirmed commit, so a failure is undone by a second edit.",
            "if the controller dies or loses the router in between, the change stays until the next run.",
        )
        return not errors(self.findings)

    def _plan_waves(self) -> None:
        self._waves = self.planner.waves(self._editing())
        settings = self.settings
        if error := check_waves_fit(
            settings.confirm_timeout, len(self._waves), settings.wave_pause, self.planner.verify_timeout
        ):
            self.findings.append(error)

    def _plan_index_moves(self) -> None:
        editing = [self.writes[name] for name in self._editing()]
        if asking := [write for write in editing if write.router.dialect.platform.index_in_use]:
            moves = IndexMoves(config for write in editing for config in (write.before, write.target))
            for write in asking:
                write.index_moves = moves

    def _ask_for_warnings(self) -> None:
        editing = {name: self.writes[name] for name in self._editing()}
        for ask in (router_warnings.labels_in_use, router_warnings.backup_engines):
            answers = ask(self.fleet, editing)
            self.findings += failures(answers.errors)
            for warning in answers.warnings:
                self._warn(*warning)

    def _write_under_lock(self) -> None:
        if not self._refresh_plan():
            return
        if self.settings.validate_only:
            self._validate()
            return
        if not self._stage():
            return
        timer = ConfirmTimer(self.settings.confirm_timeout, reverts=bool(self._with_timer()))
        is_verified = False
        try:
            is_verified = all(self._run_wave(number, timer) for number in range(len(self._waves)))
        finally:
            if not is_verified:
                self._roll_back()
        if is_verified:
            self._confirm(timer)
            self._save()

    def _refresh_plan(self) -> bool:
        """Read every router under its lock, and plan again if any reply differs from the first."""
        routers = self.fleet.routers
        planned_from = {name: router.snapshot for name, router in routers.items()}
        if not self._may_go_on(self.fleet.each(Router.refresh)):
            return False
        if all(routers[name].snapshot is planned_from[name] for name in routers):
            return True
        # Replies can differ in what is none of ours, such as the time of a commit.
        if changed := [name for name in routers if routers[name].snapshot != planned_from[name]]:
            self.fleet.progress(f"planning again, as {some(changed)} changed before the lock")
        return self._plan()

    def _stage(self) -> bool:
        self._begin(self._pending().keys() - self._routers_after_wave(0))
        self.fleet.progress(f"staging and validating on {count(self._editing())}")
        if not self._may_go_on(self._each(Write.stage, self._editing())):
            return False
        if self._editing():
            self.findings += self.planner.before_commit()
        return self._may_go_on()

    def _validate(self) -> None:
        self.fleet.progress(f"validating on {count(self._editing())}")
        able = [name for name in self._editing() if self._features(name).can_validate]
        refused = self._each(Write.stage, able)
        for name in able:
            self.writes[name].outcome = ABORTED if name in refused else VALIDATED
        self._record(refused)
        self._warn(
            "not-validated",
            [name for name in self._editing() if name not in able],
            "it cannot judge an edit without applying it, so it was sent none.",
            "deploy to it in a wave of its own, or with --limit.",
        )

    def _begin(self, names: Iterable[str]) -> None:
        for name in names:
            self.writes[name].is_begun = True

    def _run_wave(self, number: int, timer: ConfirmTimer) -> bool:
        """Commit one wave and verify the domain. Returns whether the transaction may go on."""
        if not self._commit_wave(number, timer):
            return False
        is_last = number == len(self._waves) - 1
        with_timer = self._with_timer()
        unconfirmed = [name for name in with_timer if self.writes[name].outcome == UNKNOWN] or with_timer
        try:
            found = self.planner.verify(timer, self.interruption, self._routers_after_wave(number))
        except ConfirmTimeoutError as error:
            found = [timer.finding(unconfirmed, error.unmet)]
        # A warning between two waves is either gone after the last, or is given again then.
        if is_last or errors(found):
            self.findings += found
        if not is_last and self.settings.wave_pause and self._may_go_on():
            self.fleet.progress(f"pausing for {self.settings.wave_pause:g} s")
            self.interruption.sleep(min(self.settings.wave_pause, timer.seconds_left))
        if self._may_go_on() and not timer.has_ended:
            self._record(self._read_again())
        is_out_of_time = timer.is_too_late_to_confirm if is_last else not timer.seconds_left
        if with_timer and is_out_of_time and not errors(self.findings):
            self.findings.append(timer.finding(unconfirmed))
        return self._may_go_on()

    def _commit_wave(self, number: int, timer: ConfirmTimer) -> bool:
        wave = set(self._waves[number])
        self._begin(wave)
        heading = f"wave {number + 1} of {len(self._waves)}: " if len(self._waves) > 1 else ""
        self.fleet.progress(f"{heading}committing on {count(wave)}")

        def may_wait() -> bool:
            return bool(timer.seconds_left) and not self.interruption.requested

        def withdraw(write: Write) -> None:
            write.withdraw(self.settings.confirm_timeout)

        def commit(write: Write) -> None:
            write.commit(self.settings.confirm_timeout, may_wait)

        with_timer = wave.intersection(self._with_timer())
        waiting = {name for name in wave if self.writes[name].must_wait}
        # Routers that cannot revert by themselves go late, so that fewer failures need undoing there.
        for group in (with_timer - waiting, wave - with_timer - waiting):
            if not self._may_go_on(self._each(commit, sorted(group))):
                return False
        if waiting:
            self.fleet.progress(f"{heading}withdrawing moved indexes, and adding them on {count(waiting)}")
        return all(self._may_go_on(self._each(step, sorted(waiting))) for step in (withdraw, commit))

    def _routers_after_wave(self, number: int) -> set[str]:
        return {name for wave in self._waves[number + 1 :] for name in wave}

    def _read_again(self) -> dict[str, Exception]:
        """Before the next wave or the confirm: a router may have died, reverted or been changed meanwhile."""

        def check(router: Router) -> None:
            write = self.writes.get(router.name)
            if write is None:
                write = Write(router, router.snapshot.config)
            write.check_unchanged()

        return self.fleet.each(check)

    def _confirm(self, timer: ConfirmTimer) -> None:
        self.fleet.progress(f"confirming on {count(self._editing())}")
        failed = self._each(
            lambda write: write.confirm(timer.end, self.settings.lock_timeout), self._editing()
        )
        self._report_unfinished("confirm-failed", "the change could not be confirmed", failed)
        self._warn(
            "reapplied",
            [name for name, write in self.writes.items() if write.was_applied_again],
            "the confirming commit did not get through, so the router reverted. The change was applied again "
            "with a plain commit, and read back.",
            "run verify, as its state was checked before that; the router's log may say why.",
        )

    def _save(self) -> None:
        if not self.settings.save:
            return
        saving = [
            name
            for name, write in self._pending().items()
            if self._features(name).needs_saving and (write.outcome == COMMITTED or write.only_saves)
        ]
        failed = self._each(lambda write: write.save(self.settings.lock_timeout), saving)
        for name, error in failed.items():
            message = f"{name}: running has the change, but saving it to startup failed: {error}"
            hint = "run again to save it."
            if isinstance(error, DaemonDownError):
                hint = f"start that daemon with its saved configuration, and {hint}"
            elif isinstance(error, DiskFullError):
                hint = f"make room on its disk, and {hint}"
            elif not self._features(name).can_read_startup:
                hint = "save it on the router itself, as another run may not see that it is unsaved."
            write = self.writes[name]
            if write.outcome == COMMITTED and isinstance(error, (UnreachableError, SessionLostError)):
                # It may have rebooted, and then runs the old configuration.
                write.outcome = UNKNOWN
                message = f"{name}: it took the change, and was lost before it had saved it: {error}"
                hint = (
                    f"run drift once it answers, as a reboot loses the change. If it has the change, {hint}"
                )
            self.findings.append(Finding("save-failed", ERROR, message, hint, (name,)))

    def _roll_back(self) -> None:
        touched = [name for name, write in self.writes.items() if write.outcome == UNKNOWN]
        self.fleet.progress(f"rolling back {count(touched)}")
        failed = self._each(lambda write: write.roll_back(self.settings.lock_timeout), touched)
        self._report_unfinished("rollback-failed", "the rollback could not be completed", failed)

    def _report_unfinished(self, code: str, what: str, failed: Mapping[str, Exception]) -> None:
        """Give each router whose confirm or rollback failed the outcome that its last read shows."""
        for name, error in failed.items():
            write = self.writes[name]
            known = "its configuration is not known"
            if write.after is not None and not write.router.difference(write.after, write.before):
                write.outcome, known = ROLLED_BACK, "it has the old configuration"
            elif write.after is not None and not write.router.difference(write.after, write.target):
                write.outcome, known = COMMITTED, "it has the new configuration"
            hint = "run again once it answers; that brings all routers to the intent."
            if write.outcome == UNKNOWN and self._features(name).has_confirmed_commit:
                hint += " It reverts an unconfirmed commit by itself."
            self.findings.append(Finding(code, ERROR, f"{name}: {what}, and {known}: {error}", hint, (name,)))

    def _may_go_on(self, failed: Mapping[str, Exception] | None = None) -> bool:
        """Record a step's failures, and tell whether the transaction is still free of errors."""
        self._record(failed or {})
        return not errors(self.findings)

    def _record(self, failed: Mapping[str, Exception]) -> None:
        self.findings += failures(failed)
        self._record_interruption()

    def _record_interruption(self) -> None:
        if self.interruption.requested and not errors(self.findings):
            self.findings.append(Finding(INTERRUPTED, ERROR, "The run was interrupted.", "run again."))

    def _warn(self, code: str, names: list[str], message: str, hint: str) -> None:
        if names:
            self.findings.append(Finding(code, WARNING, f"{some(names)}: {message}", hint, tuple(names)))
            self.warn(self.findings[-1])

    def _pending(self) -> dict[str, Write]:
        """The writes that have something to do: an edit, or only a save."""
        return {name: write for name, write in self.writes.items() if write}

    def _editing(self) -> list[str]:
        return [name for name, write in self.writes.items() if write.edit is not None]

    def _with_timer(self) -> list[str]:
        """The routers that get their edit by a confirmed commit."""
        return [name for name in self._editing() if self._features(name).has_confirmed_commit]

    def _features(self, name: str) -> Features:
        return self.fleet.routers[name].driver.features

    def _each(self, step: Callable[[Write], None], names: Iterable[str]) -> dict[str, Exception]:
        return self.fleet.each(lambda router: step(self.writes[router.name]), names)
