"""Tells the faults that a change has caused from those that the baseline had."""

from __future__ import annotations

from collections.abc import Iterator, Set
from dataclasses import dataclass
from functools import cached_property

from ..._model.findings import ERROR, WARNING
from ..bindings import Binding, Target, all_bindings
from ..conflicts import conflicting_ranges
from ..member import UNKNOWN_PREFIX
from .blocks import block_problems
from .expected import Expectation, ExpectedAfterChange
from .problems import HINTS, Problem
from .rules import Rules
from .sid_database import SidDatabase, SidEntry, works

_UNMANAGED_HINT = "it worked before the change, and belongs to a router outside the inventory"


@dataclass(frozen=True)
class Change:
    """What verification needs to know of a change, beside the domain before and after it."""

    # The job sees only a part of the domain.
    is_partial: bool = False
    has_later_waves: bool = False
    # The routers that were written, if nothing but their prefix SIDs changed. Otherwise empty.
    only_sids_on: Set[str] = frozenset()


class ChangeRules(Rules):
    """A fault that the change has caused is an error. One that the baseline had is a warning."""

    def __init__(self, expected: ExpectedAfterChange, change: Change) -> None:
        self._expected = expected
        self._change = change
        self._flooding = expected.flooding
        self._baseline = expected.baseline

    def worked_before(self, router: str, binding: Binding) -> bool:
        return self._baseline.worked_on(router, binding)

    def wrong_block(self, router: str, problem: Problem) -> Problem:
        old_state = self._baseline.states.get(router)
        if problem.severity != ERROR or old_state is None or old_state.label_blocks is None:
            return problem
        old_problems = block_problems(self._baseline.domain.members[router], old_state)
        return _as_old(problem) if problem in old_problems else problem

    def missing_sid(
        self, router: str, binding: Binding, problem: Problem, expectation: Expectation
    ) -> Problem:
        worked = self.worked_before(router, binding)
        if expectation == Expectation.MISSING_BEFORE or (binding in self._conflicting and not worked):
            return _as_old(problem)
        was_not_advertised = bool(problem.blamed) and all(
            self._expected.on_owner(binding, owner) == Expectation.MISSING_BEFORE for owner in problem.blamed
        )
        if was_not_advertised and (router in problem.blamed or not worked):
            return _as_old(problem)
        if self._change.has_later_waves and self._may_need_later_waves(router, binding):
            return problem._replace(severity=WARNING)
        capacity = self._flooding.domain.members[router].capacity
        if problem.code == "sid-unused" and (capacity is None or binding.sid >= capacity):
            # The audit has warned that the SID may not fit this SRGB.
            return problem._replace(severity=WARNING)
        return problem

    def unexpected_sid(self, router: str, binding: Binding, entry: SidEntry) -> Problem | None:
        baseline = self._baseline
        if binding in baseline.unmanaged:
            return None
        problem = Problem("sid-unexpected", ERROR, str(binding))
        if binding in baseline.stale:
            # A stale SID must be gone before its prefix or its index serves another.
            is_in_the_way = binding.target in self._new_targets or binding.sid in self._new_indexes
            # One that has just lost a collision to the change is not gone.
            is_alive = entry.is_used or self.worked_before(router, binding)
            return problem if is_in_the_way and is_alive else None
        if binding in baseline.flooding.advertisements:
            # An unmanaged router with the same anycast SID goes on advertising what we withdraw.
            if binding.target not in self._expected.by_target and self._has_unmanaged_owner(binding, entry):
                return None
            return problem if self.worked_before(router, binding) else _as_old(problem)
        if binding in baseline.sid_dbs.get(router, {}):
            return problem if binding in baseline.flooding.optional else _as_old(problem)
        return problem if binding.target in self._new_targets else None

    def lost_unmanaged_sids(self, router: str, sid_db: SidDatabase) -> Iterator[Problem]:
        for binding, entry in self._baseline.unmanaged.items():
            if works(sid_db, binding) or not self.worked_before(router, binding):
                continue
            if self._is_taken_over(binding, entry):
                continue
            if not self._expected.receives_as_before(router, for_mappings=entry.is_mapping):
                continue
            code = "sid-unused" if binding in sid_db else "sid-missing"
            # Another slice of the job may be changing it just now.
            severity = WARNING if self._change.is_partial and binding not in sid_db else ERROR
            yield Problem(code, severity, str(binding), f"{_UNMANAGED_HINT}; {HINTS[code]}")

    def _is_taken_over(self, binding: Binding, entry: SidEntry) -> bool:
        """Whether a member's SID now stands in the place of an unmanaged router's."""
        is_overridden = entry.is_mapping and binding.target in self._expected.by_target
        # The audit has let a member take this index, as the same anycast SID.
        is_shared = binding.prefix == UNKNOWN_PREFIX and binding.sid in self._new_indexes
        return binding in self._expected.advertised or is_overridden or is_shared

    def _may_need_later_waves(self, router: str, binding: Binding) -> bool:
        """While SR is first turned on, the routers between two that have it may still lack it."""
        owners = self._flooding.owners_of(binding)
        return router not in owners and not all(self._ran_sr(name) for name in (router, *owners))

    def _ran_sr(self, router: str) -> bool:
        return self._baseline.had_srgb(router) and bool(self._baseline.flooding.receiving(router))

    def _has_unmanaged_owner(self, binding: Binding, entry: SidEntry) -> bool:
        sources = self._baseline.sources
        owners = set(self._baseline.flooding.owners_of(binding))
        old_entries = {sid_db[binding] for sid_db in self._baseline.sid_dbs.values() if binding in sid_db}
        were_named = {name for old in old_entries for name in sources.members_in(old)}
        names_only_unmanaged = bool(entry.sources) and len(sources.unmanaged_in(entry)) == len(entry.sources)
        if owners <= were_named and names_only_unmanaged:
            return True
        return any(len(old.sources) > len(owners) and not sources.are_all_members(old) for old in old_entries)

    @cached_property
    def _new_sids(self) -> set[Binding]:
        return self._expected.advertised.difference(self._baseline.flooding.advertisements)

    @cached_property
    def _new_targets(self) -> set[Target]:
        return {binding.target for binding in self._new_sids}

    @cached_property
    def _new_indexes(self) -> set[int]:
        return {binding.sid for binding in self._new_sids}

    @cached_property
    def _conflicting(self) -> set[Binding]:
        return all_bindings(conflicting_ranges(self._flooding.domain))


def _as_old(problem: Problem) -> Problem:
    return problem._replace(severity=WARNING, is_old=True)
