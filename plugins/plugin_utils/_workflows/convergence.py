"""Waits until the routers' state shows their configuration."""

from __future__ import annotations

import time
from collections.abc import Callable

from .._domain.domain import Domain
from .._domain.verification import Verifier, merge
from .._model.findings import Finding, count, errors
from .._model.operational import State
from .fleet import Fleet, failures
from .interruption import Interruption
from .router import ParsedReplies, Router

_FIRST_PAUSE = 0.2
_LONGEST_PAUSE = 3.0
# A router that has never shown state gets this long to show some, before it counts as having none.
_SILENCE_SECONDS = 2.0


def await_state(
    fleet: Fleet,
    domain: Domain,
    verifier: Verifier,
    deadline: float,
    interruption: Interruption | None = None,
) -> list[Finding]:
    """Reads every router at least once, and again only those that do not match yet."""
    sleep: Callable[[float], None] = interruption.sleep if interruption else time.sleep
    results: dict[str, list[Finding]] = {}
    lost: list[Finding] = []
    waiting, pause = list(fleet.routers), _FIRST_PAUSE
    silence_end = time.monotonic() + _SILENCE_SECONDS
    fleet.progress(f"verifying {count(waiting)}")
    while True:
        states, failed = _read_states(fleet, domain, waiting)
        results |= {name: verifier.check(name, states[name]) if name in states else [] for name in waiting}
        verifier.forget_tables()
        patient = time.monotonic() < silence_end
        waiting = [
            name
            for name in waiting
            if name in states
            # No waiting mends what a router's configuration explains.
            if any(not finding.blamed for finding in errors(results[name]))
            or (patient and _may_wake(fleet.routers[name], states[name], domain))
        ]
        lost += failures(failed)
        # A change is undone at the first loss, while a mere check goes on with the others.
        is_over = interruption is not None and (bool(lost) or interruption.requested)
        if is_over or not waiting or time.monotonic() >= deadline:
            return [
                *lost,
                *merge(finding for findings in results.values() for finding in findings),
            ]
        if pause > 1:
            fleet.progress(
                f"waiting for {count(waiting)} to converge, {deadline - time.monotonic():.0f} s left"
            )
        sleep(max(0, min(pause, deadline - time.monotonic())))
        pause = min(pause * 2, _LONGEST_PAUSE)


def _read_states(
    fleet: Fleet, domain: Domain, names: list[str]
) -> tuple[dict[str, State], dict[str, Exception]]:
    states: dict[str, State] = {}
    replies = ParsedReplies()

    def read(router: Router) -> None:
        state = router.read_state(domain.members[router.name].config, replies)
        # With no block configured either, empty tables prove nothing, and refute nothing.
        states[router.name] = state if router.has_shown_state or not domain.owners else State()

    return states, fleet.each(read, names)


def _may_wake(router: Router, state: State, domain: Domain) -> bool:
    """Whether a silent router announces state, and has just been given something to show."""
    config = domain.members[router.name].config
    announced = router.dialect.state_filter("label_blocks") is not None
    return state == State() and announced and bool(router.difference(router.snapshot.config, config))
