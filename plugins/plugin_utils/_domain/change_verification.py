"""Tells the faults that a change has made from those that the baseline had."""

from __future__ import annotations

from collections.abc import Iterator, Set
from functools import cached_property

from .._model.findings import ERROR, WARNING
from .._model.operational import Focus, Gap
from .audit import disputed_claims
from .baseline import Baseline
from .block_checks import block_problems
from .domain import Domain
from .duties import DutiesAfterChange, Duty
from .flooding import Binding, Target, bindings
from .focus import Focusing
from .member import UNNAMED
from .problems import HINTS, Problem
from .sightings import Sighting, Table, View, shown, works
from .verification import Verifier

_OUTSIDER_HINT = "it worked before the change, and belongs to a router outside the inventory."


class ChangeVerifier(Verifier):
    """Judges a change by what it did. A fault that the baseline had is a warning."""

    def __init__(
        self,
        domain: Domain,
        baseline: Baseline,
        *,
        partial: bool = False,
        is_interim: bool = False,
        new_sids_on: Set[str] = frozenset(),
    ) -> None:
        """`is_interim` is for a state between two waves. `new_sids_on` means that nothing else changed."""
        super().__init__(domain, baseline)
        self._duties: DutiesAfterChange = DutiesAfterChange(self._flooding, baseline)
        self._partial = partial
        self._is_interim = is_interim
        self._new_sids_on = new_sids_on

    @cached_property
    def needs_settling(self) -> bool:
        """After a change that can break working SIDs, and gives no new row to wait for."""
        before = self._baseline.flooding
        return any(self._baseline.tables.values()) and any(
            before.domain.members[name].srgb and before.footing(name) != self._flooding.footing(name)
            for name in self.domain.members
        )

    def focus(self, name: str) -> Focus | None:
        return self._focusing.of(name) if self._new_sids_on and not self.needs_settling else None

    def whole_view(self, name: str, focus: Focus, part: View) -> View | None:
        return self._focusing.whole_view(name, focus, self._namer.named({name: part})[name])

    def _sid_problems(self, name: str, table: Table) -> Iterator[Problem]:
        yield from super()._sid_problems(name, table)
        for binding, seen in self._baseline.outsiders.items():
            if works(table, binding) or not self._worked(name, binding) or binding in self._flooding.adverts:
                continue
            is_overridden = seen.is_mapping and binding[0] in self._targets
            # The audit has let a member take it, as the same anycast SID.
            is_joined = binding[0][0] == UNNAMED and binding[1] in self._new_indexes
            if not (is_overridden or is_joined) and self._duties.hears_as_before(
                name, for_mappings=seen.is_mapping
            ):
                # Another slice of the job may be changing it just now.
                severity = WARNING if self._partial and binding not in table else ERROR
                code = "sid-unused" if binding in table else "sid-missing"
                yield Problem(code, severity, shown(binding), f"{_OUTSIDER_HINT[:-1]}; {HINTS[code]}")

    def _own_duty(self, name: str, binding: Binding) -> Duty:
        was_its = any(advert.router == name for advert in self._baseline.flooding.adverts.get(binding, ()))
        if name in self._baseline.tables and Gap.OWN_SIDS not in self._baseline.views[name].gaps:
            was_fine = self._worked(name, binding) and self._shows(name, self._baseline.tables[name], binding)
        else:
            was_fine = any(works(table, binding) for table in self._baseline.tables.values())
        return (
            Duty.OLD if was_its and not was_fine and self._baseline.domain.members[name].srgb else Duty.MUST
        )

    def _is_configured(self, binding: Binding) -> bool:
        return True

    def _worked(self, name: str, binding: Binding) -> bool:
        return works(self._baseline.tables.get(name, {}), binding)

    def _judge_block(self, name: str, problem: Problem) -> Problem:
        view = self._baseline.views.get(name, View())
        earlier = (
            () if view.label_blocks is None else block_problems(self._baseline.domain.members[name], view)
        )
        return _as_old(problem) if problem.severity == ERROR and problem in earlier else problem

    def _judge_lack(self, name: str, binding: Binding, problem: Problem, duty: Duty) -> Problem:
        if duty == Duty.OLD or (binding in self._disputed and not self._worked(name, binding)):
            return _as_old(problem)
        # Its owner did not advertise it before either.
        was_mute = problem.blamed and all(self._own_duty(own, binding) == Duty.OLD for own in problem.blamed)
        if was_mute and (name in problem.blamed or not self._worked(name, binding)):
            return _as_old(problem)
        if self._is_interim and self._may_need_later_waves(name, binding):
            return problem._replace(severity=WARNING)
        capacity = self.domain.members[name].capacity
        # The audit has warned of that.
        is_unfit = problem.code == "sid-unused" and (capacity is None or binding[1] >= capacity)
        return problem._replace(severity=WARNING) if is_unfit else problem

    def _may_need_later_waves(self, name: str, binding: Binding) -> bool:
        """While SR is first turned on, the routers between two that have it may still lack it."""
        before, owners = (
            self._baseline.flooding,
            [advert.router for advert in self._flooding.adverts[binding]],
        )
        return name not in owners and any(
            not (before.domain.members[router].srgb and before.inlets(router, for_mappings=False))
            for router in (name, *owners)
        )

    def _stray(self, name: str, table: Table, binding: Binding) -> Problem | None:
        baseline, problem = self._baseline, Problem("sid-unexpected", ERROR, shown(binding))
        if binding in baseline.outsiders:
            return None
        if binding in baseline.fading:
            # It must be gone before its prefix or its index serves another.
            is_in_the_way = binding[0] in self._new_targets or binding[1] in self._new_indexes
            # One that has just lost a collision to the change is not gone.
            is_alive = table[binding].is_used or self._worked(name, binding)
            return problem if is_in_the_way and is_alive else None
        if binding in baseline.flooding.adverts:
            # An outsider with the same anycast SID goes on advertising it.
            is_shared = binding[0] not in self._targets and self._has_other_owners(binding, table[binding])
            return None if is_shared else problem if self._worked(name, binding) else _as_old(problem)
        if binding in baseline.tables.get(name, {}):
            return _as_old(problem) if binding not in baseline.flooding.tolerated else problem
        return problem if binding[0] in self._new_targets else None

    def _has_other_owners(self, binding: Binding, now: Sighting) -> bool:
        tables, sources = self._baseline.tables.values(), self._baseline.sources
        owners = {advert.router for advert in self._baseline.flooding.adverts[binding]}
        seen = {table[binding] for table in tables if binding in table}
        named = set().union(*(sources.behind(source) for one in seen for source in one.sources))
        if (
            owners <= named
            and now.sources
            and all(source and not sources.behind(source) for source in now.sources)
        ):
            return True
        return any(len(one.sources) > len(owners) and not sources.are_members(one) for one in seen)

    @cached_property
    def _focusing(self) -> Focusing:
        return Focusing(self._baseline, self._flooding, self._new_sids_on)

    @cached_property
    def _targets(self) -> set[Target]:
        return {target for target, _sid in self._flooding.adverts}

    @cached_property
    def _new_targets(self) -> set[Target]:
        return {
            target for target, _sid in self._flooding.adverts.keys() - self._baseline.flooding.adverts.keys()
        }

    @cached_property
    def _new_indexes(self) -> set[int]:
        return {
            sid for _target, sid in self._flooding.adverts.keys() - self._baseline.flooding.adverts.keys()
        }

    @cached_property
    def _disputed(self) -> set[Binding]:
        return {binding for claim in disputed_claims(self.domain) for binding in bindings(claim)}


def _as_old(problem: Problem) -> Problem:
    return problem._replace(severity=WARNING, is_old=True)
