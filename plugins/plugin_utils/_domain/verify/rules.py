"""How a difference between the expected and the observed state is graded."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Protocol

from ..._model.findings import ERROR, some
from ..bindings import Binding
from .drift import Drift
from .expected import Expectation, ExpectedSids
from .problems import Problem
from .sid_database import SidDatabase, SidEntry

_DRIFT_HINT = "the configuration of {} differs from the intent; run deploy, or change the intent."


class Rules(Protocol):
    def worked_before(self, router: str, binding: Binding) -> bool:
        """Whether the SID worked on the router before the change, if there is a change."""

    def wrong_block(self, router: str, problem: Problem) -> Problem:
        """Grades a problem with a label block."""

    def missing_sid(
        self, router: str, binding: Binding, problem: Problem, expectation: Expectation
    ) -> Problem:
        """Grades an expected SID that is missing, unused, or there with another index."""

    def unexpected_sid(self, router: str, binding: Binding, entry: SidEntry) -> Problem | None:
        """Grades a SID that no member advertises. None if it is no fault."""

    def lost_unmanaged_sids(self, router: str, sid_db: SidDatabase) -> Iterable[Problem]:
        """The SIDs of unmanaged routers that no longer work on the router."""


class SteadyStateRules(Rules):
    """With no change to judge, every fault is an error. Where drift explains a fault, the hint says so."""

    def __init__(self, expected: ExpectedSids) -> None:
        self._flooding = expected.flooding
        self._baseline = expected.baseline
        self._drift = Drift(expected.flooding.domain, expected.baseline.domain)

    def worked_before(self, router: str, binding: Binding) -> bool:
        return False

    def wrong_block(self, router: str, problem: Problem) -> Problem:
        if problem.severity == ERROR and self._drift.blocks_differ(router):
            return _as_drift(problem, (router,))
        return problem

    def missing_sid(
        self, router: str, binding: Binding, problem: Problem, expectation: Expectation
    ) -> Problem:
        owners = [each.router for each in self._flooding.advertisements[binding]]
        drifted = self._drift.routers_to_blame(binding, router, owners)
        return _as_drift(problem, drifted) if drifted else problem

    def unexpected_sid(self, router: str, binding: Binding, entry: SidEntry) -> Problem | None:
        baseline = self._baseline
        is_ours = (
            binding in baseline.configured
            or binding in baseline.stale
            or baseline.sources.are_all_members(entry)
        )
        # The audit deals with the SIDs of unmanaged routers.
        if not is_ours or binding in baseline.unmanaged:
            return None
        problem = Problem("sid-unexpected", ERROR, str(binding))
        owners = [each.router for each in baseline.flooding.advertisements.get(binding, ())]
        drifted = self._drift.routers_to_blame(binding, router, owners)
        return _as_drift(problem, drifted) if drifted else problem

    def lost_unmanaged_sids(self, router: str, sid_db: SidDatabase) -> Iterable[Problem]:
        return ()


def _as_drift(problem: Problem, drifted: tuple[str, ...]) -> Problem:
    return problem._replace(hint=_DRIFT_HINT.format(some(drifted)), blamed=drifted, is_drift=True)
