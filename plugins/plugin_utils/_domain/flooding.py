"""Which routers a SID should reach, going by the members' configuration."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from .._model.scalars import algorithm_number, is_flex_algo
from .bindings import Binding, Target, bindings
from .domain import Domain
from .instances import IgpInstance, advertising_instances, receiving_instances
from .member import SidRange


class Advertisement(NamedTuple):
    router: str
    sid_range: SidRange
    instances: tuple[IgpInstance, ...]

    @property
    def is_mapping(self) -> bool:
        return self.sid_range.is_mapping


class Flooding:
    """Which routers each SID of a domain should reach."""

    def __init__(self, domain: Domain) -> None:
        self.domain = domain
        self._receiving: dict[tuple[str, bool], tuple[IgpInstance, ...]] = {}
        self._expected_by_group: dict[tuple[object, ...], set[Binding]] = {}

    @cached_property
    def advertisements(self) -> dict[Binding, list[Advertisement]]:
        """Each SID's advertisements. A mapping that a connected SID overrides has none (RFC 8661 3.2)."""
        found: dict[Binding, list[Advertisement]] = {}
        connected: set[Target] = set()
        for advertisement in sorted(self._each_advertisement(), key=lambda each: each.is_mapping):
            for binding in bindings(advertisement.sid_range):
                if not advertisement.is_mapping:
                    connected.add(binding.target)
                elif binding.target in connected:
                    continue
                found.setdefault(binding, []).append(advertisement)
        return found

    @cached_property
    def by_router(self) -> dict[str, list[Binding]]:
        """The SIDs that each member advertises."""
        found: dict[str, list[Binding]] = {}
        for binding, advertisements in self.advertisements.items():
            for advertisement in advertisements:
                found.setdefault(advertisement.router, []).append(binding)
        return found

    @cached_property
    def by_sole_owner(self) -> dict[str, list[Binding]]:
        """The SIDs that each member advertises and no other does."""
        found: dict[str, list[Binding]] = {}
        for binding in self.advertisements:
            owner, *others = self.owners_of(binding)
            if not others:
                found.setdefault(owner, []).append(binding)
        return found

    @cached_property
    def optional(self) -> set[Binding]:
        """SIDs that a router may hold, though none is known to advertise them."""
        found: set[Binding] = set()
        for member in self.domain.members.values():
            for sid_range, owner in member.sid_ranges:
                instances = advertising_instances(member, sid_range, owner)
                if (
                    instances is None
                    or (instances and sid_range.is_mapping)
                    or is_flex_algo(sid_range.algorithm)
                ):
                    found.update(bindings(sid_range))
        return found - self.advertisements.keys()

    @cached_property
    def alone_in_scope(self) -> set[str]:
        """The members that name flooding scopes, and share none with the others that do."""
        scoped = {name: member.scopes for name, member in self.domain.members.items() if member.scopes}
        if len(scoped) < 2:
            return set()
        users = Counter(scope for scopes in scoped.values() for scope in scopes)
        return {name for name, scopes in scoped.items() if all(users[scope] == 1 for scope in scopes)}

    def owners_of(self, binding: Binding) -> tuple[str, ...]:
        """The members that advertise a SID."""
        return tuple({each.router: None for each in self.advertisements.get(binding, ())})

    def is_mapping(self, binding: Binding) -> bool:
        return self.advertisements[binding][0].is_mapping

    def receiving(self, router: str, *, for_mappings: bool = False) -> tuple[IgpInstance, ...]:
        key = router, for_mappings
        if key not in self._receiving:
            self._receiving[key] = receiving_instances(self.domain.members[router], for_mappings=for_mappings)
        return self._receiving[key]

    def group_of(self, router: str) -> tuple[object, ...]:
        """A key that is equal for routers that should receive the same SIDs."""
        scopes = self.domain.members[router].scopes
        return self.receiving(router), self.receiving(router, for_mappings=True), scopes

    def expected_on(self, router: str) -> set[Binding]:
        group = self.group_of(router)
        if group not in self._expected_by_group:
            self._expected_by_group[group] = {
                binding for binding in self.advertisements if self.is_expected(binding, router)
            }
        return self._expected_by_group[group]

    def is_expected(self, binding: Binding, router: str) -> bool:
        return any(self.reaches(advertisement, router) for advertisement in self.advertisements[binding])

    def reaches(self, advertisement: Advertisement, router: str) -> bool:
        """Scopes decide first, then levels and areas. Where neither is known, a SID reaches the whole IGP."""
        shares_scope = self.shares_scope(advertisement, router)
        if shares_scope is not None:
            return shares_scope and self.shares_igp(advertisement, router)
        return any(sender.floods_to(receiver) for sender, receiver in self._same_igp(advertisement, router))

    def shares_igp(self, advertisement: Advertisement, router: str) -> bool:
        return any(self._same_igp(advertisement, router))

    def shares_scope(self, advertisement: Advertisement, router: str) -> bool | None:
        """None unless both routers name their scopes."""
        owner_scopes = self.domain.members[advertisement.router].scopes
        router_scopes = self.domain.members[router].scopes
        if owner_scopes is None or router_scopes is None:
            return None
        return not owner_scopes.isdisjoint(router_scopes)

    def _same_igp(
        self, advertisement: Advertisement, router: str
    ) -> Iterator[tuple[IgpInstance, IgpInstance]]:
        """Pairs of an advertising instance and an instance of the router that are in one IGP."""
        algorithm = advertisement.sid_range.algorithm
        for sender in advertisement.instances:
            for receiver in self.receiving(router, for_mappings=advertisement.is_mapping):
                if sender.protocol != receiver.protocol:
                    continue
                if (sender.protocol, sender.name, receiver.name) in self._separate_igps:
                    continue
                # A Flex-Algo's SID is expected only in an instance that is known to take part.
                if not is_flex_algo(algorithm) or algorithm_number(algorithm) in (receiver.algorithms or ()):
                    yield sender, receiver

    @cached_property
    def _separate_igps(self) -> set[tuple[str, str | None, str | None]]:
        """An instance's name is local to its router, but two names on one router are two IGPs."""
        found: set[tuple[str, str | None, str | None]] = set()
        for member in self.domain.members.values():
            config = member.igp_facts.instances or member.config
            for first, second in itertools.permutations(config.igps, 2):
                if first.protocol == second.protocol:
                    found.add((first.protocol, first.name, second.name))
        return found

    def _each_advertisement(self) -> Iterator[Advertisement]:
        for member in self.domain.members.values():
            for sid_range, owner in member.sid_ranges:
                if instances := advertising_instances(member, sid_range, owner):
                    yield Advertisement(member.name, sid_range, instances)
