"""Which loopback has a prefix, and in which IGP instances its SID is written."""

from __future__ import annotations

import re
from dataclasses import replace

from ..._model.config import PrefixSid
from ..._model.prefix import Prefix
from ..native.layout import Layout, put
from ..native.refusals import Refusals, place_of
from ..native.sids import case_of, sid_changes
from .schema import ON, PROTOCOLS, Seat, XrSnapshot, family_of
from .switches import areas_with_sr, extend_to_family, is_enabled

_LOOPBACK = re.compile(r"lo(?:opback)? ?([0-9]+)", re.IGNORECASE)


def loopback_name(name: str) -> str | None:
    """The name as the router spells it; None for any other kind of interface."""
    found = _LOOPBACK.fullmatch(name)
    return f"Loopback{found[1]}" if found else None


def with_loopbacks(
    sids: tuple[PrefixSid, ...], router: XrSnapshot, refusals: Refusals
) -> tuple[PrefixSid, ...]:
    """The SIDs that have a loopback, each with its `interface`."""
    holders: dict[Prefix, list[str]] = {}
    for (name, _family), prefixes in router.addresses.items():
        for prefix in prefixes:
            holders.setdefault(prefix, []).append(name)
    in_igp = {seat.interface for seat in router.seats}
    known = {(sid.prefix, sid.algorithm): sid.interface for sid in router.config.connected_prefix_sids or ()}
    placed = []
    for sid in sids:
        interface = known.get((sid.prefix, sid.algorithm))
        if interface is None or sid.interface not in (None, interface):
            interface = _loopback(sid, holders.get(sid.prefix, []), in_igp, router, refusals)
        if interface is not None:
            placed.append(replace(sid, interface=interface))
    return tuple(placed)


def _loopback(
    sid: PrefixSid, holders: list[str], in_igp: set[str], router: XrSnapshot, refusals: Refusals
) -> str | None:
    loopbacks = [name for name in holders if loopback_name(name) and sid.interface in (None, name)]
    # A loopback outside the IGPs, as in a customer's VRF, does not make the choice ambiguous.
    loopbacks = [name for name in loopbacks if name in in_igp] or loopbacks
    if not loopbacks:
        reason = f"{sid.interface} does not have" if sid.interface else "no loopback of the router has"
        reason += " this address" + (
            f"; it is on {', '.join(holders)}" if holders else "; configure it first"
        )
    elif len(loopbacks) > 1:
        reason = f"{' and '.join(loopbacks)} have this address; choose one with the key interface"
    elif (first := router.addresses[loopbacks[0], family_of(sid.prefix)][0]) != sid.prefix:
        reason = f"a SID on {loopbacks[0]} belongs to its first address, {first}; use another loopback"
    else:
        return loopbacks[0]
    refusals.add(place_of(sid), reason)
    return None


class Seating:
    """Writes connected SIDs into a layout whose switches are already as wanted."""

    def __init__(self, layout: Layout, origin: XrSnapshot, refusals: Refusals) -> None:
        self._layout = layout
        self._origin = origin
        self._refusals = refusals
        self._seats: dict[tuple[str | None, str], list[Seat]] = {}
        for seat in origin.seats:
            self._seats.setdefault((seat.interface, seat.family), []).append(seat)

    def seat(self, sids: tuple[PrefixSid, ...]) -> None:
        for change in sid_changes(self._origin.config.connected_prefix_sids, sids):
            old, new = change.before, change.after
            taken = self._origin.taken[old.prefix, old.algorithm] if old else []
            staying = [
                seat for seat in taken if new and old.interface == new.interface and self._keeps(seat, new)
            ]
            for seat in taken:
                if seat not in staying:
                    self._layout.pop(seat.place(old.algorithm), None)
            if staying:
                self._write(new, staying)
            elif new:
                self._write_first(new)
        # An instance that starts to run SR advertises every connected SID, as it would under RFC 9020.
        for sid in sids:
            seats = (seat for seat in self._seats_for(sid) if seat.place(sid.algorithm) not in self._layout)
            self._write(
                sid, [s for s in seats if _runs_sr(self._layout, s) and not _runs_sr(self._origin.layout, s)]
            )

    def _keeps(self, seat: Seat, sid: PrefixSid) -> bool:
        """A copy in an instance without SR gives way, where it could not follow the change."""
        can_follow = sid.last_hop_behavior in (None, *PROTOCOLS[seat.process.section].last_hops)
        return can_follow or _runs_sr(self._layout, seat)

    def _seats_for(self, sid: PrefixSid) -> list[Seat]:
        return self._seats.get((sid.interface, family_of(sid.prefix)), [])

    def _write_first(self, sid: PrefixSid) -> None:
        """In each instance that runs SR or, while none does, in each that could."""
        family = family_of(sid.prefix)
        able = [p for p in self._origin.processes.values() if p.section == "isis" or family == "ipv4"]
        running = [process for process in able if is_enabled(self._layout, process)]
        seats = [seat for seat in self._seats_for(sid) if not running or _runs_sr(self._layout, seat)]
        if not seats:
            lacking = " or ".join(map(str, running or able))
            reason = f"{sid.interface} is not an {family} interface of {lacking}; add it to the IGP first"
            if not able:
                reason = f"the router has no IGP that carries {family} SIDs; configure one first"
            elif any(seat.process in running for seat in self._seats_for(sid)):
                reason = f"{sid.interface} is in an OSPF area that has SR off"
            self._refusals.add(place_of(sid), reason)
        self._write(sid, seats)
        for seat in seats:
            extend_to_family(self._layout, seat.process, ON, family)

    def _write(self, sid: PrefixSid, seats: list[Seat]) -> None:
        for seat in seats:
            protocol = PROTOCOLS[seat.process.section]
            leaves: dict[str, object] = {protocol.sid_leaves[case_of(sid)]: sid.start_sid}
            if sid.last_hop_behavior is not None and sid.last_hop_behavior in protocol.last_hops:
                leaves[protocol.last_hops[sid.last_hop_behavior]] = True
            elif sid.last_hop_behavior is not None:
                self._refusals.lacks(
                    place_of(sid), f"last_hop_behavior {sid.last_hop_behavior} in {seat.process}"
                )
            put(self._layout, seat.place(sid.algorithm), leaves, case_of(sid))


def _runs_sr(layout: Layout, seat: Seat) -> bool:
    if seat.process.section == "ospf":
        return seat.scope in areas_with_sr(layout, seat.process)
    return is_enabled(layout, seat.process)
