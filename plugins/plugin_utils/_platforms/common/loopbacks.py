"""Which loopback has a prefix."""

from __future__ import annotations

from dataclasses import replace

from ..._model.config import Config, PrefixSid
from ..._model.prefix import Prefix
from ..refusals import Refusals, place_of
from .igp_interfaces import Addresses, IgpSnapshot, family_of
from .igps import with_igps_as_stored


def as_stored_on(
    target: Config, router: IgpSnapshot | None, refusals: Refusals, *, only_primary: bool = True
) -> Config:
    """The target with each SID's `interface`, and with its IGPs as stored.

    With no router the instances and areas stay as given, since they tell a document where the SIDs go.
    `only_primary` is false where a loopback's other addresses can have SIDs too.
    """
    if router is None:
        return target
    holders: dict[Prefix, list[str]] = {}
    for (name, _family), prefixes in router.addresses.items():
        for prefix in prefixes:
            holders.setdefault(prefix, []).append(name)
    in_igp = {interface.name for interface in router.interfaces}
    known = {sid.key: sid.interface for sid in router.config.prefix_sids}
    placed = []
    for sid in target.prefix_sids:
        interface = known.get(sid.key)
        if interface is None or sid.interface not in (None, interface):
            having = holders.get(sid.prefix, [])
            loopbacks = [
                name for name in having if name in router.loopbacks and sid.interface in (None, name)
            ]
            # A loopback outside the IGPs, as in a customer's VRF, does not make the choice ambiguous.
            loopbacks = [name for name in loopbacks if name in in_igp] or loopbacks
            if reason := _why_no_loopback(sid, loopbacks, having, router.addresses, only_primary):
                refusals.add(place_of(sid), reason)
                continue
            interface = loopbacks[0]
        placed.append(replace(sid, interface=interface))
    return with_igps_as_stored(target.with_prefix_sids(placed))


def stated_loopbacks(
    sids: tuple[PrefixSid, ...], refusals: Refusals, *, only_primary: bool = True
) -> tuple[tuple[PrefixSid, ...], Addresses]:
    """With no router to ask, the intent says which loopbacks there are."""
    named = {sid.prefix: sid.interface for sid in sids if sid.interface}
    addresses: dict[tuple[str, str], tuple[Prefix, ...]] = {}
    placed = []
    for sid in sids:
        interface = sid.interface or named.get(sid.prefix)
        if interface is None:
            refusals.add(place_of(sid), "with no router to ask, name its loopback with the key interface")
            continue
        key = interface, family_of(sid.prefix)
        first, *_others = addresses[key] = tuple(dict.fromkeys((*addresses.get(key, ()), sid.prefix)))
        if only_primary and first != sid.prefix:
            refusals.add(place_of(sid), f"{interface} already has the SID of {first}; use another loopback")
        placed.append(replace(sid, interface=interface))
    return tuple(placed), addresses


def _why_no_loopback(
    sid: PrefixSid, loopbacks: list[str], holders: list[str], addresses: Addresses, only_primary: bool
) -> str | None:
    if not loopbacks:
        lacking = f"{sid.interface} does not have" if sid.interface else "no loopback of the router has"
        return f"{lacking} this address; " + (
            f"it is on {', '.join(holders)}" if holders else "configure it first"
        )
    if len(loopbacks) > 1:
        return f"{' and '.join(loopbacks)} have this address; choose one with the key interface"
    if only_primary and (first := addresses[loopbacks[0], family_of(sid.prefix)][0]) != sid.prefix:
        return f"a SID on {loopbacks[0]} belongs to its first address, {first}; use another loopback"
    return None
