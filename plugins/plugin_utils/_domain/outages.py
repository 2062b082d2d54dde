"""SIDs that work before a change and after it, but not while only some routers have it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .._model.findings import some
from .bindings import Target
from .domain import Domain
from .flooding import Advertisement, Flooding


class Outage(NamedTuple):
    # The routers whose change may end the outage.
    routers: set[str]
    message: str


class Outages:
    def __init__(self, before: Domain, after: Domain) -> None:
        self._before = _Reachability(before)
        self._after = _Reachability(after)

    def in_state(self, state: Domain) -> Iterator[Outage]:
        """Routers and SIDs fall into few groups that flood alike, and one of each group is tried."""
        before, now, after = self._before, _Reachability(state), self._after
        stages = before, now, after
        router_groups: dict[object, list[str]] = {}
        for name in state.members:
            key = tuple(stage.flooding.group_of(name) for stage in stages)
            router_groups.setdefault(key, []).append(name)
        target_groups: dict[object, list[Target]] = {}
        for target in before.advertisements:
            if target in after.advertisements:
                target_groups.setdefault(tuple(stage.group_of(target) for stage in stages), []).append(target)
        for targets in target_groups.values():
            affected = []
            for routers in router_groups.values():
                sample = targets[0], routers[0]
                if before.reaches(*sample) and after.reaches(*sample) and not now.reaches(*sample):
                    affected += routers
            if not affected:
                continue
            for target in targets:
                owners = _owners(target, stages)
                if target in now.advertisements:
                    message = f"{some(affected)} would lose the SID of {target} for a while."
                    yield Outage({*owners, *affected}, message)
                else:
                    yield Outage(owners, f"no router would advertise the SID of {target} for a while.")


class _Reachability:
    """Which routers have a SID for each prefix and algorithm, whatever its index."""

    def __init__(self, domain: Domain) -> None:
        self.flooding = Flooding(domain)
        self.advertisements: dict[Target, list[Advertisement]] = {}
        for binding, advertisements in self.flooding.advertisements.items():
            self.advertisements.setdefault(binding.target, []).extend(advertisements)

    def reaches(self, target: Target, router: str) -> bool:
        return any(self.flooding.reaches(each, router) for each in self.advertisements.get(target, ()))

    def group_of(self, target: Target) -> object:
        """A key that is equal for targets whose SIDs reach the same routers."""
        members = self.flooding.domain.members
        senders = frozenset(
            (each.instances, each.is_mapping, members[each.router].scopes)
            for each in self.advertisements.get(target, ())
        )
        return target.algorithm, senders


def _owners(target: Target, stages: Sequence[_Reachability]) -> set[str]:
    return {each.router for stage in stages for each in stage.advertisements.get(target, ())}
