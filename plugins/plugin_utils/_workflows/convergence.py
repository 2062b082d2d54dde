"""Waits until the routers' state shows their configuration."""

from __future__ import annotations

import contextlib
import threading
import time
from collections.abc import Callable, Mapping

from .._domain.domain import Domain
from .._domain.problems import merge
from .._domain.sightings import View, view_of
from .._domain.verification import Verdict, Verifier
from .._drivers.errors import RefusedError
from .._model.config import Config
from .._model.errors import DocumentError
from .._model.findings import Finding, count, errors
from .._model.operational import Focus
from .._transaction.confirm_timer import ConfirmTimeoutError, ConfirmTimer
from .._transaction.fleet import Fleet, failures
from .._transaction.interruption import Interruption
from .._transaction.router import Router

_FIRST_PAUSE = 0.2
_LONGEST_PAUSE = 3.0
# A router that has never shown state gets this long to show some, before it counts as having none.
_SILENCE_SECONDS = 2.0
# An IGP on fast timers has flooded a change and computed its labels by then.
_SETTLING_SECONDS = 3.0
# Enough to keep us busy over any distance. More would only wait, in memory and against their timeouts.
_TABLES_IN_HAND = threading.Semaphore(100)


def look_at(router: Router, config: Config | None = None, focus: Focus | None = None) -> View:
    """`config` is what the router runs, if that is no longer its snapshot."""
    with contextlib.nullcontext() if focus else _TABLES_IN_HAND:
        return view_of(router.state.read(config or router.snapshot.config, focus))


def await_state(
    fleet: Fleet,
    verifier: Verifier,
    deadline: float,
    interruption: Interruption | None = None,
    first: Mapping[str, View] | None = None,
    timer: ConfirmTimer | None = None,
) -> list[Finding]:
    """Reads every router unless `first` has it, and again those that do not match yet.

    Only a whole table that was asked for after the deadline counts against a router, however slow we are.
    Harm may come later than a change's own SIDs, so a change ends with one more look at all routers.
    """
    sleep: Callable[[float], None] = interruption.sleep if interruption else time.sleep
    domain, known = verifier.domain, first or {}
    verdicts: dict[str, Verdict] = {}
    lost: list[Finding] = []
    waiting, pause = list(fleet.routers), _FIRST_PAUSE
    silence_end = time.monotonic() + _SILENCE_SECONDS * (not first)
    briefly = sum(bool(_focus_of(fleet, verifier, name)) for name in waiting)
    fleet.progress(f"verifying {count(waiting)}{f', {briefly} on the changed SIDs alone' * bool(briefly)}")
    settled = time.monotonic() + _SETTLING_SECONDS * verifier.needs_settling
    owes_last_look, is_owed_look = interruption is not None and not first, False
    while True:
        asked = time.monotonic()
        is_final = asked >= deadline and not is_owed_look
        is_last_look = asked >= settled and len(waiting) == len(fleet.routers)
        views, failed = _read_views(fleet, verifier, waiting, known, may_focus=not is_final)
        fresh = {**dict.fromkeys(failed, Verdict([], False)), **verifier.check(views)}
        lost += failures(failed)
        # A change is undone at the first loss, while a mere check goes on with the others.
        is_over = interruption is not None and (bool(lost) or interruption.requested)
        if timer and timer.has_ended and not is_over:
            raise ConfirmTimeoutError(errors(_findings(verdicts)))
        verdicts |= fresh
        patient = asked < silence_end or any(verdicts[name].may_improve for name in views)
        waiting = [
            name
            for name, view in views.items()
            if verdicts[name].may_improve or (patient and _may_wake(fleet.routers[name], view, domain))
        ]
        if is_owed_look := owes_last_look and not (is_over or waiting or is_last_look):
            sleep(max(0, min(settled, deadline) - time.monotonic()))
            waiting, owes_last_look = list(fleet.routers), False
            continue
        if is_over or not waiting or is_final:
            return [*lost, *_findings(verdicts)]
        left = max(0, deadline - time.monotonic())
        if pause > 1 and pause < _LONGEST_PAUSE:
            fleet.progress(f"waiting up to {left:.0f} s for {count(waiting)} to converge")
        sleep(min(pause, left))
        known, pause = {}, min(pause * 2, _LONGEST_PAUSE)


def _findings(verdicts: Mapping[str, Verdict]) -> list[Finding]:
    return merge(finding for verdict in verdicts.values() for finding in verdict.findings)


def _focus_of(fleet: Fleet, verifier: Verifier, name: str) -> Focus | None:
    focus = verifier.focus(name)
    return focus if focus and fleet.routers[name].state.can_filter(focus) else None


def _read_views(
    fleet: Fleet, verifier: Verifier, names: list[str], known: Mapping[str, View], *, may_focus: bool
) -> tuple[dict[str, View], dict[str, Exception]]:
    domain = verifier.domain
    unread = (name for name in names if may_focus and name not in known)
    foci = {name: focus for name in unread if (focus := _focus_of(fleet, verifier, name))}
    views: dict[str, View] = {}

    def read(router: Router) -> None:
        config, focus = domain.members[router.name].config, foci.get(router.name)
        try:
            view = known.get(router.name) or look_at(router, config, focus)
        except (RefusedError, DocumentError):
            if focus is None:
                raise
            view = View()
        # With no block configured either, empty tables prove nothing, and refute nothing.
        views[router.name] = view if router.state.is_served or not domain.owners else View(doubt=view.doubt)

    failed = fleet.each(read, names)
    whole = {name: verifier.whole_view(name, foci.pop(name), views.pop(name)) for name in foci.keys() & views}
    views |= {name: view for name, view in whole.items() if view}
    failed |= fleet.each(read, (name for name, view in whole.items() if view is None))
    return {name: views[name] for name in names if name in views}, failed


def _may_wake(router: Router, view: View, domain: Domain) -> bool:
    """Whether a silent router announces state, and has just been given something to show."""
    config = domain.members[router.name].config
    is_silent = view.sid_db is None and view.doubt is None
    return is_silent and router.state.is_announced and bool(router.difference(router.snapshot.config, config))
