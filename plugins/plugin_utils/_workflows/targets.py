"""From an intent and what a router has to what it should have."""

from __future__ import annotations

from collections.abc import Iterator

from .._domain.member import IgpFacts, Member
from .._model.config import Config
from .._model.errors import IntentError
from .._model.findings import ERROR, WARNING, Finding
from .._model.ospf_areas import dormant_areas
from .._model.states import apply_state, require_igps
from .._platforms.dialect import Dialect
from .._platforms.snapshot import Snapshot
from .._transaction.router import Router


def wanted_config(state: str, intent: Config | None, dialect: Dialect, current: Snapshot) -> Config:
    if intent is not None:
        intent = dialect.translate(intent, current)
        if state != "deleted":
            # A missing module explains more than the missing instance that follows from it.
            if (intent.isis and current.config.isis is None) or (intent.ospf and current.config.ospf is None):
                dialect.validate(Config(isis=intent.isis, ospf=intent.ospf), current)
            require_igps(intent, current.all_igps)
    return dialect.keep_unlisted(apply_state(state, current.config, intent), state, intent, current)


def member_of(router: Router, config: Config | None = None) -> Member:
    """The router as the audit sees it, with `config` in place of its own."""
    snapshot = router.snapshot
    live = snapshot.config
    # Reported blocks show the router's defaults only where nothing is configured now.
    configured = {"global": live.srgb or any(igp.srgb for igp in live.igps), "local": live.srlb}
    defaults = tuple(
        block
        for block in router.state.label_blocks or ()
        if not configured.get(str(block.scope), True) and not block.pending
    )
    igp_facts = IgpFacts(snapshot.all_igps, snapshot.isis_levels, snapshot.own_addresses, snapshot.flex_algos)
    return Member(router.name, config or live, snapshot.native_sids, defaults, igp_facts, snapshot.unmodelled)


def refusals(name: str, error: IntentError) -> list[Finding]:
    hint = "fix the intent; nothing was written."
    return [
        Finding("invalid-intent", ERROR, f"{name}: {problem}", hint, (name,)) for problem in error.problems
    ]


def dormant_warnings(name: str, intent: Config) -> Iterator[Finding]:
    for place in dormant_areas(intent):
        message = f"{name}: {place}: SR is off here, so the area's SR nodes and Adj-SIDs are left out."
        yield Finding("ospf-sr-off", WARNING, message, "set enabled: true to have them configured.", (name,))
