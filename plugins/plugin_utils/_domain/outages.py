"""What works before a change and after it, and not while only some routers have it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from .._model.findings import some
from .domain import Domain
from .flooding import Advert, Flooding, Target
from .sightings import shown_target


class Outage(NamedTuple):
    # Those whose change may end it.
    routers: set[str]
    message: str


class _Reach:
    def __init__(self, domain: Domain) -> None:
        self.flooding = Flooding(domain)
        self.adverts: dict[Target, list[Advert]] = {}
        for (target, _index), adverts in self.flooding.adverts.items():
            self.adverts.setdefault(target, []).extend(adverts)

    def has(self, target: Target, router: str) -> bool:
        return any(self.flooding.is_due(advert, router) for advert in self.adverts.get(target, ()))

    def of_target(self, target: Target) -> object:
        members, adverts = self.flooding.domain.members, self.adverts.get(target, ())
        return target[1], frozenset(
            (a.outlets, a.claim.is_mapping, members[a.router].scopes) for a in adverts
        )


class Outages:
    def __init__(self, before: Domain, after: Domain) -> None:
        self._before, self._after = _Reach(before), _Reach(after)

    def in_state(self, state: Domain) -> Iterator[Outage]:
        """Routers and SIDs come in few kinds, and one of each kind is tried."""
        sides = (before, now, after) = self._before, _Reach(state), self._after
        routers: dict[object, list[str]] = {}
        for name in state.members:
            routers.setdefault(tuple(side.flooding.kind_of(name) for side in sides), []).append(name)
        targets: dict[object, list[Target]] = {}
        for target in (target for target in before.adverts if target in after.adverts):
            targets.setdefault(tuple(side.of_target(target) for side in sides), []).append(target)
        for alike in targets.values():
            first = alike[0]
            deaf = [
                name
                for own in routers.values()
                if before.has(first, own[0]) and after.has(first, own[0]) and not now.has(first, own[0])
                for name in own
            ]
            for target in alike if deaf else ():
                owners = {a.router for side in sides for a in side.adverts.get(target, ())}
                name = shown_target((target, 0))
                if target in now.adverts:
                    yield Outage({*owners, *deaf}, f"{some(deaf)} would lose the SID of {name} for a while.")
                else:
                    yield Outage(owners, f"no router would advertise the SID of {name} for a while.")
