"""The routers whose running configuration is not the intent, and so explains what others lack."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from .domain import Domain
from .flooding import Binding, bindings


class Undeployed:
    def __init__(self, intended: Domain, running: Domain) -> None:
        self._sides = intended, running

    def behind(self, binding: Binding, router: str, owners: Iterable[str]) -> tuple[str, ...]:
        if found := self._bindings.get(binding) or self._taken_indexes.get(binding[1]):
            return found
        return (router,) if self._switches_differ(router) else tuple(filter(self._switches_differ, owners))

    def blocks_differ(self, router: str) -> bool:
        wanted, running = (domain.members[router] for domain in self._sides)
        return (wanted.srgbs, wanted.srlb) != (running.srgbs, running.srlb)

    def _switches_differ(self, router: str) -> bool:
        wanted, running = (
            {
                (igp.protocol, igp.name, igp.receive_bindings is not False, *(igp.advertise_policies or ()))
                for igp in domain.members[router].config.igps
                if igp.enabled
            }
            for domain in self._sides
        )
        return wanted != running

    @cached_property
    def _taken_indexes(self) -> dict[int, tuple[str, ...]]:
        """The indexes of SIDs that routers have beside the intent. An intended SID can lose to them."""
        intended = {binding for claim in self._sides[0].owners for binding in bindings(claim)}
        return {binding[1]: routers for binding, routers in self._bindings.items() if binding not in intended}

    @cached_property
    def _bindings(self) -> dict[Binding, tuple[str, ...]]:
        """Those that only one side has, with their routers."""
        found: dict[Binding, tuple[str, ...]] = {}
        for name in self._sides[0].members:
            sides = [domain.members[name] for domain in self._sides]
            if sides[0].config != sides[1].config:
                wanted, held = (
                    {b for claim, _owner in side.claims for b in bindings(claim)} for side in sides
                )
                for binding in wanted ^ held:
                    found[binding] = (*found.get(binding, ()), name)
        return found
