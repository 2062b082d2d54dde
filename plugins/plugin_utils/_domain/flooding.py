"""Through which IGP instances, levels and areas a router advertises and hears, by its configuration."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from .._model import limits
from .._model.config import Igp
from .._model.prefix import Prefix
from .._model.scalars import algorithm_number, is_flex_algo
from .domain import Domain
from .member import Claim, Member, Owner

OTHER_ALGORITHM = -1
FAMILIES = {"isis": (4, 6), "ospfv2": (4,), "ospfv3": (6,)}
_LOOPBACK_STEMS = ("lo", "system")

# A prefix with its algorithm's number.
Target = tuple[Prefix, int]
Binding = tuple[Target, int]


class Channel(NamedTuple):
    """An IGP instance that runs SR."""

    protocol: str
    # None where the dialect cannot read it.
    name: str | None = None
    areas: frozenset[str] | None = None
    # A SID is in one of the areas, and it is not known in which.
    is_in_one: bool = False
    # The Flex-Algos that it takes part in. None where the dialect cannot read them.
    algorithms: frozenset[int] | None = None

    def __str__(self) -> str:
        return f"{self.protocol} {self.name}"

    def covers(self, other: Channel) -> bool:
        """Whether it is the same instance, with at least the same areas."""
        return self[:2] == other[:2] and (self.areas or frozenset()) >= (other.areas or frozenset())


class Advert(NamedTuple):
    router: str
    claim: Claim
    outlets: tuple[Channel, ...]


class Flooding:
    def __init__(self, domain: Domain) -> None:
        self.domain = domain
        self._inlets: dict[tuple[str, bool], tuple[Channel, ...]] = {}
        self._due: dict[tuple[object, ...], set[Binding]] = {}

    @cached_property
    def adverts(self) -> dict[Binding, list[Advert]]:
        """Without the mappings that a connected SID overrides (RFC 8661 3.2)."""
        found: dict[Binding, list[Advert]] = {}
        connected: set[Target] = set()
        for advert in sorted(self._all_adverts, key=lambda advert: advert.claim.is_mapping):
            for binding in bindings(advert.claim) if advert.outlets else ():
                if not advert.claim.is_mapping:
                    connected.add(binding[0])
                if not advert.claim.is_mapping or binding[0] not in connected:
                    found.setdefault(binding, []).append(advert)
        return found

    @cached_property
    def tolerated(self) -> set[Binding]:
        """What a router may hold without being asked to."""
        return {
            binding
            for member in self.domain.members.values()
            for claim, owner in member.claims
            if (channels := outlets(member, claim, owner)) is None
            or (channels and claim.is_mapping)
            or is_flex_algo(claim.algorithm)
            for binding in bindings(claim)
        } - self.adverts.keys()

    @cached_property
    def alone(self) -> set[str]:
        """The members that name scopes, and share none with the others that do."""
        scoped = {name: member.scopes for name, member in self.domain.members.items() if member.scopes}
        users = Counter(scope for scopes in scoped.values() for scope in scopes)
        return {name for name, own in scoped.items() if len(scoped) > 1 and all(users[s] == 1 for s in own)}

    def footing(self, router: str) -> tuple[object, ...]:
        """What labels rest on, beside the bindings themselves."""
        member = self.domain.members[router]
        absolute = {claim for claim, owner in member.claims if owner.entry.is_absolute}
        return member.srgbs, self.inlets(router, for_mappings=False), absolute

    def inlets(self, router: str, *, for_mappings: bool) -> tuple[Channel, ...]:
        key = router, for_mappings
        if key not in self._inlets:
            member = self.domain.members[router]
            if _igps_unknown(member):
                self._inlets[key] = () if for_mappings else tuple(map(Channel, FAMILIES))
            else:
                igps = (igp for igp in member.config.igps if igp.enabled)
                hearing = (igp for igp in igps if not for_mappings or igp.receive_bindings is not False)
                self._inlets[key] = tuple(_channel(member, igp) for igp in hearing)
        return self._inlets[key]

    def kind_of(self, router: str) -> tuple[object, ...]:
        """The same SIDs are due on all routers of a kind."""
        inlets = (self.inlets(router, for_mappings=for_mappings) for for_mappings in (False, True))
        return *inlets, self.domain.members[router].scopes

    def due_on(self, router: str) -> set[Binding]:
        kind = self.kind_of(router)
        if kind not in self._due:
            self._due[kind] = {
                b for b, own in self.adverts.items() if any(self.is_due(one, router) for one in own)
            }
        return self._due[kind]

    def shares_igp(self, advert: Advert, router: str) -> bool:
        return any(self._meetings(advert, router))

    def shares_scope(self, advert: Advert, router: str) -> bool | None:
        """None unless both routers name their scopes."""
        own, other = (self.domain.members[name].scopes for name in (advert.router, router))
        return None if own is None or other is None else not own.isdisjoint(other)

    def is_due(self, advert: Advert, router: str) -> bool:
        """By the scopes; else by levels and areas, where both are known; else throughout the IGP."""
        if (shared := self.shares_scope(advert, router)) is not None:
            return shared and self.shares_igp(advert, router)
        return any(
            outlet.areas is None
            or inlet.areas is None
            or (outlet.areas <= inlet.areas if outlet.is_in_one else not outlet.areas.isdisjoint(inlet.areas))
            for outlet, inlet in self._meetings(advert, router)
        )

    def _meetings(self, advert: Advert, router: str) -> Iterator[tuple[Channel, Channel]]:
        """A Flex-Algo's SID is owed only to an instance that is known to take part."""
        algorithm = advert.claim.algorithm
        return (
            (outlet, inlet)
            for outlet in advert.outlets
            for inlet in self.inlets(router, for_mappings=advert.claim.is_mapping)
            if outlet.protocol == inlet.protocol
            and (outlet.protocol, outlet.name, inlet.name) not in self._apart
            and (not is_flex_algo(algorithm) or algorithm_number(algorithm) in (inlet.algorithms or ()))
        )

    @cached_property
    def _apart(self) -> set[tuple[str, str | None, str | None]]:
        """An instance's name is its router's own, but two names on one router are two IGPs."""
        return {
            (first.protocol, first.name, second.name)
            for member in self.domain.members.values()
            for first, second in itertools.permutations(
                (member.whereabouts.skeleton or member.config).igps, 2
            )
            if first.protocol == second.protocol
        }

    @cached_property
    def _all_adverts(self) -> list[Advert]:
        return [
            Advert(member.name, claim, outlets(member, claim, owner) or ())
            for member in self.domain.members.values()
            for claim, owner in member.claims
        ]


def outlets(member: Member, claim: Claim, owner: Owner) -> tuple[Channel, ...] | None:
    """The instances that advertise a claim; None where that cannot be told."""
    number, is_flex = algorithm_number(claim.algorithm), is_flex_algo(claim.algorithm)
    if claim.in_labels or number is None or (is_flex and owner.section != owner.entry.section):
        return None
    family = claim.prefix.version
    if _igps_unknown(member):
        return (
            None
            if claim.is_mapping
            else tuple(Channel(name) for name in FAMILIES if family in FAMILIES[name])
        )
    channels = (
        _outlet(member, igp, owner)
        for igp in member.config.igps
        if igp.enabled and family in FAMILIES[igp.protocol]
        if not claim.is_mapping or owner.policy in (igp.advertise_policies or ())
    )
    found = filter(None, channels)
    return tuple(own for own in found if not is_flex or own.algorithms is None or number in own.algorithms)


def bindings(claim: Claim) -> Iterator[Binding]:
    number = algorithm_number(claim.algorithm)
    algorithm = OTHER_ALGORITHM if number is None else number
    for offset in range(min(claim.size, limits.MAX_ENTRIES)):
        yield (claim.prefix.step(offset), algorithm), claim.first + offset


def _igps_unknown(member: Member) -> bool:
    return member.config.isis is None and member.config.ospf is None


def _outline(member: Member, igp: Igp) -> Igp | None:
    """The instance with all its areas and interfaces, with or without SR."""
    outlines = member.whereabouts.skeleton.igps if member.whereabouts.skeleton else ()
    return next((own for own in outlines if (own.protocol, own.name) == (igp.protocol, igp.name)), None)


def _channel(member: Member, igp: Igp) -> Channel:
    algorithms = member.whereabouts.flex_algos.get((igp.protocol[:4], igp.name))
    if igp.protocol == "isis":
        return Channel(
            igp.protocol, igp.name, member.whereabouts.isis_levels.get(igp.name), algorithms=algorithms
        )
    outline = _outline(member, igp)
    every_area = frozenset(area.area_id for area in (outline and outline.areas) or ())
    # Where no area has been given SR, the instance's switch counts for all.
    with_sr = every_area.intersection(area.area_id for area in igp.areas or () if area.enabled is not False)
    return Channel(igp.protocol, igp.name, with_sr or every_area or None, algorithms=algorithms)


def _outlet(member: Member, igp: Igp, owner: Owner) -> Channel | None:
    channel, outline, interface = _channel(member, igp), _outline(member, igp), owner.entry.interface
    if outline is None:
        return channel
    if interface and all(own.name != interface for own in outline.all_interfaces):
        return None
    if igp.protocol == "isis" or channel.areas is None:
        return channel
    # OSPF floods a SID in its prefix's area, which RFC 9020 does not name.
    homes = channel.areas.intersection(
        area.area_id
        for area in outline.areas or ()
        for own in area.interfaces or ()
        if owner.policy is None
        if (own.name == interface if interface else own.name.lower().startswith(_LOOPBACK_STEMS))
    )
    return channel._replace(areas=homes or channel.areas, is_in_one=True)
