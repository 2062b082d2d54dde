"""Which SIDs each router should learn, given what the IGPs are set to advertise."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from .._model import limits
from .._model.prefix import Prefix
from .._model.scalars import ALGORITHM_NUMBERS
from .domain import Domain
from .member import Claim, Member, Owner

OTHER_ALGORITHM = -1
_FAMILIES = {"isis": (4, 6), "ospfv2": (4,), "ospfv3": (6,)}

# A prefix with its algorithm's number.
Target = tuple[Prefix, int]


class Listener(NamedTuple):
    """The protocols over which a router takes connected SIDs, and those over which it takes mappings."""

    connected: frozenset[str]
    mappings: frozenset[str]


class Expectation(NamedTuple):
    # For each target its SIDs, with the claim behind each.
    required: dict[Target, dict[int, Claim]]
    # What a router may hold without being asked to.
    tolerated: set[tuple[Target, int]]


def listener_of(member: Member) -> Listener:
    if _igps_unknown(member):
        return Listener(frozenset(_FAMILIES), frozenset())
    enabled = [igp for igp in member.config.igps if igp.enabled]
    receiving = (igp.protocol for igp in enabled if igp.receive_bindings is not False)
    return Listener(frozenset(igp.protocol for igp in enabled), frozenset(receiving))


def expectation(domain: Domain, listener: Listener) -> Expectation:
    connected: dict[Target, dict[int, Claim]] = {}
    mapped: dict[Target, dict[int, Claim]] = {}
    tolerated: set[tuple[Target, int]] = set()
    for member in domain.members.values():
        for claim, owner in member.claims:
            carriers = _carriers(member, claim, owner)
            if claim.in_labels or carriers is None:
                tolerated.update(bindings(claim))
            elif carriers & (listener.mappings if claim.is_mapping else listener.connected):
                for target, sid in bindings(claim):
                    (mapped if claim.is_mapping else connected).setdefault(target, {})[sid] = claim
            elif carriers & listener.connected:
                # A router that does not use mappings may still list them.
                tolerated.update(bindings(claim))
    tolerated.update((target, sid) for target in mapped.keys() & connected.keys() for sid in mapped[target])
    return Expectation(mapped | connected, tolerated)


def is_advertised(domain: Domain, claim: Claim) -> bool:
    """Also where that cannot be told."""
    return any(
        _carriers(domain.members[owner.router], claim, owner) != set() for owner in domain.owners[claim]
    )


def bindings(claim: Claim) -> Iterator[tuple[Target, int]]:
    algorithm = ALGORITHM_NUMBERS.get(claim.algorithm, OTHER_ALGORITHM)
    for offset in range(min(claim.size, limits.MAX_ENTRIES)):
        yield (claim.prefix.step(offset), algorithm), claim.first + offset


def _igps_unknown(member: Member) -> bool:
    return member.config.isis is None and member.config.ospf is None


def _carriers(member: Member, claim: Claim, owner: Owner) -> set[str] | None:
    """The protocols that advertise a claim; None where that cannot be told."""
    if claim.algorithm not in ALGORITHM_NUMBERS or (claim.is_mapping and _igps_unknown(member)):
        return None
    protocols = set(_FAMILIES)
    if not _igps_unknown(member):
        advertising = (
            igp
            for igp in member.config.igps
            if not claim.is_mapping or owner.policy in (igp.advertise_policies or ())
        )
        protocols = {igp.protocol for igp in advertising if igp.enabled}
    return {protocol for protocol in protocols if claim.prefix.version in _FAMILIES[protocol]}
