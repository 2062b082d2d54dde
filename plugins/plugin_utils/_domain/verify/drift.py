"""Finds the routers whose running configuration differs from the intent, and so explains a fault."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from ..bindings import Binding, all_bindings
from ..domain import Domain
from ..member import Member


class Drift:
    def __init__(self, intended: Domain, running: Domain) -> None:
        self._intended = intended
        self._running = running

    def routers_to_blame(self, binding: Binding, router: str, owners: Iterable[str]) -> tuple[str, ...]:
        """The routers whose drift explains why a SID is wrong on `router`."""
        if drifted := self._differing_sids.get(binding) or self._extra_indexes.get(binding.sid):
            return drifted
        if self._igps_differ(router):
            return (router,)
        return tuple(owner for owner in owners if self._igps_differ(owner))

    def blocks_differ(self, router: str) -> bool:
        intended, running = self._intended.members[router], self._running.members[router]
        return intended.srgbs != running.srgbs or intended.srlb != running.srlb

    def _igps_differ(self, router: str) -> bool:
        return _igp_settings(self._intended.members[router]) != _igp_settings(self._running.members[router])

    @cached_property
    def _extra_indexes(self) -> dict[int, tuple[str, ...]]:
        """The indexes of SIDs that routers have beside the intent. An intended SID can lose to them."""
        intended = all_bindings(self._intended.owners)
        return {
            binding.sid: routers
            for binding, routers in self._differing_sids.items()
            if binding not in intended
        }

    @cached_property
    def _differing_sids(self) -> dict[Binding, tuple[str, ...]]:
        """The SIDs that are only intended or only running, with their routers."""
        found: dict[Binding, tuple[str, ...]] = {}
        for name, intended in self._intended.members.items():
            running = self._running.members[name]
            if intended.config != running.config:
                for binding in _sids(intended) ^ _sids(running):
                    found[binding] = (*found.get(binding, ()), name)
        return found


def _sids(member: Member) -> set[Binding]:
    return all_bindings(sid_range for sid_range, _owner in member.sid_ranges)


def _igp_settings(member: Member) -> set[tuple[object, ...]]:
    return {
        (igp.protocol, igp.name, igp.receive_bindings is not False, *(igp.advertise_policies or ()))
        for igp in member.config.igps
        if igp.enabled
    }
