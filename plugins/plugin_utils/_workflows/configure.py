"""The states of one router."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Mapping, Set
from dataclasses import dataclass, replace

from .._domain.audit import audit
from .._domain.domain import Domain
from .._domain.member import Member
from .._domain.verify.blocks import pending_blocks
from .._domain.verify.problems import finding_of, merge
from .._model.config import Block, Config
from .._model.errors import IntentError, SrMplsError
from .._model.findings import WARNING, Finding, errors
from .._model.states import on_empty_router, require_intent, require_sids
from .._platforms import registry
from .._transaction.confirm_timer import ConfirmTimer
from .._transaction.fleet import Fleet, failure, failures
from .._transaction.interruption import Interruption
from .._transaction.router import Router
from .._transaction.transaction import Planner, Settings, Transaction
from .._transaction.write import Write
from .targets import dormant_warnings, member_of, refusals, wanted_config

# A router needs a moment to take a new block, even if its labels are free.
_ALLOCATION_SECONDS = 3.0


def configure(
    router: Router,
    state: str,
    intent: Config | None,
    settings: Settings,
    interruption: Interruption,
    warn: Callable[[Finding], None],
) -> tuple[Write | None, list[Finding]]:
    """There is no Write where the router could not be read, or the intent not applied to it."""
    require_intent(state, intent)
    with Fleet([router]) as fleet:
        if failed := fleet.open():
            return None, failures(failed)
        transaction = Transaction(fleet, _StatePlanner(router, state, intent), settings, interruption, warn)
        transaction.run()
    return transaction.writes.get(router.name), transaction.findings


def render(
    name: str, intent: Config, dialect_name: str, release: str | None = None, output_format: str | None = None
) -> tuple[str | None, list[Finding]]:
    dialect = registry.offline_dialect(dialect_name, release)
    left_out = []
    if intent.flex_algo_sids and not dialect.support.table.carries("flex_algo_sids"):
        # So that what `parsed` gives can still be converted.
        message = f"{name}: flex_algo_sids: {dialect.name} has no place for them, so the document lacks them."
        left_out.append(
            Finding("not-rendered", WARNING, message, "render them in a vendor's dialect.", (name,))
        )
        intent = replace(intent, flex_algo_sids=None)
    config = on_empty_router(dialect.translate(intent, None))
    require_sids(config)
    config = dialect.validate(config, None)
    findings = [
        *left_out,
        *dormant_warnings(name, intent),
        *_audit_alone(Member(name, config, unmodelled=dialect.platform.unmodelled)),
    ]
    return None if errors(findings) else dialect.render(config, output_format), findings


def _audit_alone(member: Member) -> list[Finding]:
    """A collision that is only between the address families warns where the platform is used that way."""
    findings = audit(Domain([member]))
    if not member.unmodelled.shares_index_between_families:
        return findings
    for version in (4, 6):
        config = member.config.with_prefix_sids(
            sid for sid in member.config.prefix_sids if sid.prefix.version == version
        )
        if errors(audit(Domain([replace(member, config=config)]))):
            return findings
    return [replace(finding, severity=WARNING) for finding in findings]


@dataclass
class _StatePlanner(Planner):
    router: Router
    state: str
    intent: Config | None

    def plan(self) -> tuple[Mapping[str, Config], list[Finding]]:
        router = self.router
        try:
            target = wanted_config(self.state, self.intent, router.dialect, router.snapshot)
            require_sids(target)
            target = router.dialect.validate(target, router.snapshot)
            member = member_of(router, target)
            if (
                not member.srgb
                and not router.snapshot.config.srgb
                and (member.sid_ranges or member.local_labels)
            ):
                router.state.read_label_blocks()
        except IntentError as error:
            return {}, refusals(router.name, error)
        except SrMplsError as error:
            return {}, [failure(router.name, error)]
        findings = audit(Domain([member_of(router, target)]), Domain([member_of(router)]))
        if self.intent is not None and self.state != "deleted":
            findings += dormant_warnings(router.name, self.intent)
        self._target = target
        return {router.name: target}, findings

    def verify(
        self, timer: ConfirmTimer | None, interruption: Interruption, waiting: Set[str]
    ) -> list[Finding]:
        """One router cannot tell what the domain should hold, so this only warns of a pending block."""
        router = self.router
        if not router.dialect.state.differs_by_release or _blocks(self._target) == _blocks(
            router.snapshot.config
        ):
            return []
        deadline = min(timer.deadline if timer else math.inf, time.monotonic() + _ALLOCATION_SECONDS)
        while True:
            try:
                pending = list(pending_blocks(router.state.read_label_blocks() or ()))
            except SrMplsError as error:
                return [failure(router.name, error)]
            if not pending or time.monotonic() >= deadline or interruption.requested:
                return merge(finding_of(router.name, p._replace(severity=WARNING), [p.text]) for p in pending)
            interruption.sleep(_ALLOCATION_SECONDS / 10)


def _blocks(config: Config) -> set[Block]:
    return {*(config.srgb or ()), *(config.srlb or ()), *(b for igp in config.igps for b in igp.srgb or ())}
