"""Waits until the routers' state shows their configuration."""

from __future__ import annotations

import contextlib
import threading
import time
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from .._domain.verify.problems import merge
from .._domain.verify.sid_database import RouterState, router_state
from .._domain.verify.verifier import Verdict, Verifier
from .._drivers.errors import RefusedError
from .._model.config import Config
from .._model.errors import DocumentError
from .._model.findings import Finding, count, errors
from .._model.operational import SidFilter
from .._transaction.confirm_timer import ConfirmTimeoutError, ConfirmTimer
from .._transaction.fleet import Fleet, failures
from .._transaction.interruption import Interruption
from .._transaction.router import Router

_FIRST_PAUSE = 0.2
_LONGEST_PAUSE = 3.0
# A router that has never shown state gets this long to show some, before it counts as having none.
_FIRST_STATE_SECONDS = 2.0
# An IGP on fast timers has flooded a change and computed its labels by then.
_SETTLING_SECONDS = 3.0
# Enough to keep us busy over any distance. More would only wait, in memory and against their timeouts.
_WHOLE_READS_AT_ONCE = threading.Semaphore(100)


def read_state(
    router: Router, config: Config | None = None, sid_filter: SidFilter | None = None
) -> RouterState:
    """`config` is what the router runs, if that is no longer its snapshot."""
    with contextlib.nullcontext() if sid_filter else _WHOLE_READS_AT_ONCE:
        return router_state(router.state.read(config or router.snapshot.config, sid_filter))


def await_state(
    fleet: Fleet,
    verifier: Verifier,
    deadline: float,
    interruption: Interruption | None = None,
    already_read: Mapping[str, RouterState] | None = None,
    timer: ConfirmTimer | None = None,
) -> list[Finding]:
    """Checks every router, and polls those that do not match until they do or the deadline has passed.

    A transaction gives `interruption`, and `timer` during a confirmed commit.
    `already_read` serves for the first round, where nothing has been written since.
    """
    poller = _Poller(fleet, verifier, deadline, interruption, timer, already_read or {})
    poller.announce()
    settled_at = time.monotonic() + (_SETTLING_SECONDS if verifier.needs_settling else 0)
    last = poller.poll_until_done(is_final=poller.is_past_deadline)
    if interruption and not already_read and last.has_converged:
        # Harm may show later than the change's own SIDs, so a change ends with a read of all routers.
        has_read_all = last.started_at >= settled_at and len(last.routers) == len(fleet.routers)
        if not has_read_all:
            interruption.sleep(max(0, min(settled_at, deadline) - time.monotonic()))
            poller.poll_until_done(is_final=False)
    return poller.findings()


class _Round(NamedTuple):
    """One read and check of some routers."""

    started_at: float
    routers: list[str]
    # The routers to read again.
    pending: list[str]
    is_aborted: bool

    @property
    def has_converged(self) -> bool:
        return not self.pending and not self.is_aborted


class _Poller:
    def __init__(
        self,
        fleet: Fleet,
        verifier: Verifier,
        deadline: float,
        interruption: Interruption | None,
        timer: ConfirmTimer | None,
        already_read: Mapping[str, RouterState],
    ) -> None:
        self._fleet = fleet
        self._verifier = verifier
        self._deadline = deadline
        self._interruption = interruption
        self._timer = timer
        self._already_read = already_read
        self._reader = _Reader(fleet, verifier)
        self._first_state_deadline = time.monotonic() + (0 if already_read else _FIRST_STATE_SECONDS)
        self._pause = _FIRST_PAUSE
        self._verdicts: dict[str, Verdict] = {}
        self._failures: list[Finding] = []

    @property
    def is_past_deadline(self) -> bool:
        return time.monotonic() >= self._deadline

    def announce(self) -> None:
        message = f"verifying {count(self._fleet.routers)}"
        if filters := self._reader.filters(self._fleet.routers):
            message += f", {len(filters)} on the changed SIDs alone"
        self._fleet.progress(message)

    def poll_until_done(self, *, is_final: bool) -> _Round:
        """Starts with all routers, and returns the last round. `is_final` applies to the first.

        A final round starts after the deadline and reads whole tables. Only such a round can fail
        a router, so that a slow controller rolls nothing back.
        """
        routers = list(self._fleet.routers)
        while True:
            result = self._poll(routers, may_filter=not is_final)
            if is_final or result.is_aborted or not result.pending:
                return result
            self._wait_for(result.pending)
            routers, is_final = result.pending, self.is_past_deadline

    def findings(self) -> list[Finding]:
        return [*self._failures, *self._state_findings()]

    def _state_findings(self) -> list[Finding]:
        return merge(finding for verdict in self._verdicts.values() for finding in verdict.findings)

    def _poll(self, routers: list[str], *, may_filter: bool) -> _Round:
        started_at = time.monotonic()
        states, failed = self._reader.read(routers, self._already_read, may_filter=may_filter)
        self._already_read = {}
        verdicts = self._verifier.check(states)
        self._failures += failures(failed)
        # A transaction is undone at the first failure, while a mere check goes on with the other routers.
        is_aborted = self._interruption is not None and (bool(self._failures) or self._interruption.requested)
        if self._timer and self._timer.has_ended and not is_aborted:
            # These verdicts may show the routers after their rollback, so the earlier ones are reported.
            raise ConfirmTimeoutError(errors(self._state_findings()))
        self._verdicts |= dict.fromkeys(failed, Verdict([], may_converge=False))
        self._verdicts |= verdicts
        pending = {name for name, verdict in verdicts.items() if verdict.may_converge}
        if pending or started_at < self._first_state_deadline:
            pending.update(
                name for name, state in states.items() if name not in pending and self._may_start(name, state)
            )
        return _Round(started_at, routers, [name for name in states if name in pending], is_aborted)

    def _may_start(self, name: str, state: RouterState) -> bool:
        """Whether a router without state may yet show some: it announces state, and has just been changed."""
        router = self._fleet.routers[name]
        if state.sid_db is not None or state.why_missing is not None or not router.state.is_announced:
            return False
        return bool(router.difference(router.snapshot.config, self._verifier.domain.members[name].config))

    def _wait_for(self, routers: list[str]) -> None:
        seconds_left = max(0, self._deadline - time.monotonic())
        if 1 < self._pause < _LONGEST_PAUSE:
            self._fleet.progress(f"waiting up to {seconds_left:.0f} s for {count(routers)} to converge")
        sleep = self._interruption.sleep if self._interruption else time.sleep
        sleep(min(self._pause, seconds_left))
        self._pause = min(self._pause * 2, _LONGEST_PAUSE)


class _Reader:
    """Reads routers' state, through a filter where the verifier has one and the router takes it."""

    def __init__(self, fleet: Fleet, verifier: Verifier) -> None:
        self._fleet = fleet
        self._domain = verifier.domain
        self._filtered_reads = verifier.filtered_reads

    def filters(self, names: Iterable[str]) -> dict[str, SidFilter]:
        found = {}
        if self._filtered_reads:
            for name in names:
                sid_filter = self._filtered_reads.filter_for(name)
                if sid_filter and self._fleet.routers[name].state.can_filter(sid_filter):
                    found[name] = sid_filter
        return found

    def read(
        self, names: list[str], already_read: Mapping[str, RouterState], *, may_filter: bool
    ) -> tuple[dict[str, RouterState], dict[str, Exception]]:
        """The state of the routers that answered, and the errors of the others."""
        filters = self.filters(name for name in names if name not in already_read) if may_filter else {}
        states: dict[str, RouterState] = {}

        def read_one(router: Router) -> None:
            states[router.name] = self._state_of(
                router, already_read.get(router.name), filters.get(router.name)
            )

        failed = self._fleet.each(read_one, names)
        to_read_whole = []
        if self._filtered_reads:
            for name in filters.keys() & states.keys():
                if state := self._filtered_reads.complete(name, filters.pop(name), states.pop(name)):
                    states[name] = state
                else:
                    to_read_whole.append(name)
        failed |= self._fleet.each(read_one, to_read_whole)
        return {name: states[name] for name in names if name in states}, failed

    def _state_of(
        self, router: Router, known: RouterState | None, sid_filter: SidFilter | None
    ) -> RouterState:
        try:
            state = known or read_state(router, self._domain.members[router.name].config, sid_filter)
        except (RefusedError, DocumentError):
            if sid_filter is None:
                raise
            # An empty reply lacks the control SIDs, so the router is then read whole.
            state = RouterState()
        if self._domain.owners and not router.state.is_served:
            # With no block configured either, empty tables prove nothing, and refute nothing.
            return RouterState(why_missing=state.why_missing)
        return state
