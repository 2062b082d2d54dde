"""Compares one router's SID database with the SIDs that are expected there."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..._model.findings import ERROR, WARNING, some
from ..._model.operational import Gap
from ..bindings import Binding, Target, bindings
from .expected import Expectation, ExpectedSids
from .observed import ObservedSids
from .problems import HINTS, Problem
from .rules import Rules
from .sid_database import SidDatabase

_SCOPES_HINT = " If it is not meant to come this far, name each router's areas in sr_mpls_flooding_scopes."
_OWNER_HINT = "{} does not advertise it; check that it has the prefix, and that its IGP announces it."


class SidComparison:
    def __init__(
        self, router: str, sid_db: SidDatabase, expected: ExpectedSids, observed: ObservedSids, rules: Rules
    ) -> None:
        self._router = router
        self._sid_db = sid_db
        self._expected = expected
        self._observed = observed
        self._rules = rules
        self._flooding = expected.flooding
        self._member = expected.flooding.domain.members[router]

    def problems(self) -> Iterator[Problem]:
        unexpected = self._unexpected()
        for binding in self._not_working(unexpected):
            if binding in self._sid_db:
                problem = self._missing_problem(binding, [])
            elif self._observed.gap_for(self._router, binding):
                continue
            else:
                # A wrong SID in the place of the right one is one fault, not two.
                problem = self._missing_problem(binding, unexpected.pop(binding.target, []))
            if problem:
                yield problem
        for others in unexpected.values():
            for binding in others:
                if problem := self._rules.unexpected_sid(self._router, binding, self._sid_db[binding]):
                    yield problem
        yield from self._rules.lost_unmanaged_sids(self._router, self._sid_db)

    def gaps(self) -> set[Gap]:
        """The limits of the platform that hide a SID that this router should have."""
        found: set[Gap] = set()
        for binding in self._not_working():
            gap = self._observed.gap_for(self._router, binding)
            if gap is None or gap in found:
                continue
            is_own = self._router in self._flooding.owners_of(binding)
            # Without its IGP settings, it is not known whether the router should have a mapping.
            is_unknown = gap == Gap.MAPPINGS and not self._member.config.igps
            if is_own or is_unknown or self._expectation(binding) != Expectation.OPTIONAL:
                found.add(gap)
        return found

    def _unexpected(self) -> dict[Target, list[Binding]]:
        """The router's SIDs that no member advertises."""
        extra = set(self._sid_db) - self._expected.advertised - self._flooding.optional
        for sid_range, _owner in self._member.sid_ranges:
            extra.difference_update(bindings(sid_range))
        found: dict[Target, list[Binding]] = {}
        for binding in sorted(extra):
            if binding.target not in self._expected.without_index and not self._is_of_unread_member(binding):
                found.setdefault(binding.target, []).append(binding)
        return found

    def _is_of_unread_member(self, binding: Binding) -> bool:
        """Nothing is known of what a member that could not be read advertises."""
        baseline = self._expected.baseline
        owners = {*baseline.flooding.owners_of(binding), *baseline.sources.members_in(self._sid_db[binding])}
        return not owners <= self._flooding.domain.members.keys()

    def _not_working(self, with_wrong_sid: Iterable[Target] = ()) -> list[Binding]:
        """Advertised SIDs that do not work here, and may be expected. Sets are far quicker than a loop."""
        expected = self._expected
        absent = expected.advertised.difference(self._sid_db)
        found = absent & expected.mappings.union(expected.own_sids(self._router))
        if len(found) < len(absent):
            found |= expected.candidates(absent, self._router)
            for target in with_wrong_sid:
                found |= absent.intersection(expected.by_target.get(target, ()))
        found |= self._observed.unadvertised(self._router)
        found.update([binding for binding, entry in self._sid_db.items() if not entry.is_used])
        return expected.in_order(found & expected.advertised)

    def _expectation(self, binding: Binding) -> Expectation:
        if self._router in self._flooding.owners_of(binding):
            return self._expected.on_owner(binding, self._router)
        return self._expected.on_receiver(binding, self._router)

    def _missing_problem(self, binding: Binding, wrong: list[Binding]) -> Problem | None:
        """`wrong` are the unexpected SIDs that the router has for the same prefix and algorithm."""
        expectation = self._expectation(binding)
        for other in wrong:
            # A wrong SID that is a fault by itself counts even where the right one is optional.
            unexpected = self._rules.unexpected_sid(self._router, other, self._sid_db[other])
            if unexpected and unexpected.severity == ERROR:
                expectation = Expectation.REQUIRED
            elif unexpected:
                expectation = max(expectation, Expectation.MISSING_BEFORE)
        if expectation == Expectation.OPTIONAL:
            return None
        if wrong:
            text = f"{binding.target} has index {wrong[0].sid}, not {binding.sid}"
            problem = Problem("sid-different", ERROR, text)
        elif binding in self._sid_db and binding not in self._observed.unadvertised(self._router):
            problem = Problem("sid-unused", ERROR, str(binding))
            if self._flooding.is_mapping(binding) and not self._rules.worked_before(self._router, binding):
                # A mapping may cover prefixes that nobody announces (RFC 8661 3.2).
                return problem._replace(severity=WARNING)
        else:
            problem = Problem("sid-missing", ERROR, str(binding))
        return self._rules.missing_sid(self._router, binding, self._with_cause(problem, binding), expectation)

    def _with_cause(self, problem: Problem, binding: Binding) -> Problem:
        """The problem with the routers that are at fault, and a hint that fits."""
        owners = self._flooding.owners_of(binding)
        silent = tuple(owner for owner in owners if binding in self._observed.unadvertised(owner))
        if self._router in silent or silent == owners:
            blamed = (self._router,) if self._router in silent else silent
            return problem._replace(hint=_OWNER_HINT.format(some(blamed)), blamed=blamed)
        if self._observed.is_owners_fault(self._router, binding):
            problem = problem._replace(blamed=owners)
        advertisement = self._flooding.advertisements[binding][0]
        if problem.code == "sid-missing" and self._flooding.shares_scope(advertisement, self._router) is None:
            problem = problem._replace(hint=HINTS[problem.code] + _SCOPES_HINT)
        return problem
