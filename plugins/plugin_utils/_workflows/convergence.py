"""Waits until the routers' state shows their configuration."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping

from .._domain.domain import Domain
from .._domain.problems import merge
from .._domain.sightings import View, view_of
from .._domain.verification import Verdict, Verifier
from .._model.config import Config
from .._model.findings import Finding, count
from .._transaction.fleet import Fleet, failures
from .._transaction.interruption import Interruption
from .._transaction.router import Router

_FIRST_PAUSE = 0.2
_LONGEST_PAUSE = 3.0
# A router that has never shown state gets this long to show some, before it counts as having none.
_SILENCE_SECONDS = 2.0
# An IGP on fast timers has flooded a change and computed its labels by then.
_SETTLING_SECONDS = 3.0


def look_at(router: Router, config: Config | None = None) -> View:
    """`config` is what the router runs, if that is no longer its snapshot."""
    return view_of(router.read_state(config or router.snapshot.config))


def await_state(
    fleet: Fleet,
    verifier: Verifier,
    deadline: float,
    interruption: Interruption | None = None,
    first: Mapping[str, View] | None = None,
) -> list[Finding]:
    """Reads every router unless `first` has it, and again those that do not match yet.

    Harm may come later than a change's own SIDs, so a change ends with one more look at all routers.
    """
    sleep: Callable[[float], None] = interruption.sleep if interruption else time.sleep
    domain, known = verifier.domain, first or {}
    verdicts: dict[str, Verdict] = {}
    lost: list[Finding] = []
    waiting, pause = list(fleet.routers), _FIRST_PAUSE
    silence_end = time.monotonic() + _SILENCE_SECONDS * (not first)
    fleet.progress(f"verifying {count(waiting)}")
    settled = time.monotonic() + _SETTLING_SECONDS * verifier.needs_settling
    owes_last_look = interruption is not None and not first
    while True:
        is_last_look = time.monotonic() >= settled and len(waiting) == len(fleet.routers)
        views, failed = _read_views(fleet, domain, waiting, known)
        verdicts |= {**dict.fromkeys(failed, Verdict([], False)), **verifier.check(views)}
        lost += failures(failed)
        patient = time.monotonic() < silence_end or any(verdicts[name].may_improve for name in views)
        waiting = [
            name
            for name, view in views.items()
            if verdicts[name].may_improve or (patient and _may_wake(fleet.routers[name], view, domain))
        ]
        # A change is undone at the first loss, while a mere check goes on with the others.
        is_over = interruption is not None and (bool(lost) or interruption.requested)
        if owes_last_look and not (is_over or waiting or is_last_look) and time.monotonic() < deadline:
            sleep(max(0, min(settled, deadline) - time.monotonic()))
            waiting, owes_last_look = list(fleet.routers), False
            continue
        if is_over or not waiting or time.monotonic() >= deadline:
            return [*lost, *merge(finding for verdict in verdicts.values() for finding in verdict.findings)]
        if pause > 1 and pause < _LONGEST_PAUSE:
            fleet.progress(
                f"waiting up to {deadline - time.monotonic():.0f} s for {count(waiting)} to converge"
            )
        sleep(max(0, min(pause, deadline - time.monotonic())))
        known, pause = {}, min(pause * 2, _LONGEST_PAUSE)


def _read_views(
    fleet: Fleet, domain: Domain, names: list[str], known: Mapping[str, View]
) -> tuple[dict[str, View], dict[str, Exception]]:
    views: dict[str, View] = {}

    def read(router: Router) -> None:
        view = known.get(router.name) or look_at(router, domain.members[router.name].config)
        # With no block configured either, empty tables prove nothing, and refute nothing.
        views[router.name] = view if router.has_shown_state or not domain.owners else View(doubt=view.doubt)

    failed = fleet.each(read, names)
    return {name: views[name] for name in names if name in views}, failed


def _may_wake(router: Router, view: View, domain: Domain) -> bool:
    """Whether a silent router announces state, and has just been given something to show."""
    config = domain.members[router.name].config
    is_silent = view.sid_db is None and view.doubt is None
    return is_silent and router.announces_state and bool(router.difference(router.snapshot.config, config))
