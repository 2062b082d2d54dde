"""In which IGP instances a connected SID is written."""

from __future__ import annotations

import abc
from collections.abc import Sequence
from typing import Generic, TypeVar

from ..._model.config import Config, PrefixSid
from ..._model.scalars import algorithm_number
from .igps import igp_of
from .layout import Layout
from .refusals import Refusals, place_of
from .seats import Seat, SeatedSnapshot, family_of
from .sids import sid_changes

S = TypeVar("S", bound=SeatedSnapshot)


class Seating(abc.ABC, Generic[S]):
    """Writes connected SIDs into a layout whose switches are already as wanted."""

    def __init__(self, layout: Layout, origin: S, target: Config, refusals: Refusals) -> None:
        self.layout = layout
        self.origin = origin
        self.refusals = refusals
        self.target = target
        self._seats: dict[tuple[str | None, str], list[Seat]] = {}
        for seat in origin.seats:
            self._seats.setdefault((seat.interface, seat.family), []).append(seat)

    @abc.abstractmethod
    def runs_sr(self, layout: Layout, seat: Seat) -> bool: ...

    @abc.abstractmethod
    def write(self, seat: Seat, sid: PrefixSid, old: PrefixSid | None) -> None:
        """`old` is the SID as the router has it, if that is in this seat."""

    @abc.abstractmethod
    def erase(self, seat: Seat, sid: PrefixSid) -> None: ...

    def can_hold(self, seat: Seat, sid: PrefixSid) -> bool:
        return True

    def seat_all(self) -> None:
        sids = self.target.prefix_sids
        seated = dict(self.origin.taken)
        changes = sid_changes(self.origin.config.prefix_sids, sids)
        for change in changes:
            old, new = change.before, change.after
            key = change.entry.prefix, change.entry.algorithm
            taken = seated.get(key, [])
            seated[key] = [
                seat for seat in taken if new and old.interface == new.interface and self._keeps(seat, new)
            ]
            for seat in taken:
                if seat not in seated[key]:
                    self.erase(seat, old)
        for change in (change for change in changes if change.after):
            new = change.after
            staying = seated[new.prefix, new.algorithm]
            seated[new.prefix, new.algorithm] = staying or self._first_seats(new)
            for seat in seated[new.prefix, new.algorithm]:
                self.write(seat, new, change.before if staying else None)
        for sid in sids:
            held = seated.get((sid.prefix, sid.algorithm), ())
            for seat in self._seats_to_follow(sid, held):
                self.write(seat, sid, None)

    def _seats_to_follow(self, sid: PrefixSid, held: Sequence[Seat]) -> list[Seat]:
        """An instance that starts to run SR advertises every connected SID, as it would under RFC 9020.

        A SID whose instances all stop goes to those that are left. Only then does a Flex-Algo's move.
        """
        was_heard, is_heard = (
            any(self.runs_sr(side, seat) for seat in held) for side in (self.origin.layout, self.layout)
        )
        others = [
            seat for seat in self._seats_for(sid) if seat not in held and self.runs_sr(self.layout, seat)
        ]
        if was_heard and not is_heard:
            return self._taking_part(others, sid) if sid.is_flex_algo else others
        return [seat for seat in others if not (sid.is_flex_algo or self.runs_sr(self.origin.layout, seat))]

    def _taking_part(self, seats: list[Seat], sid: PrefixSid) -> list[Seat]:
        number, joined = algorithm_number(sid.algorithm), self.origin.flex_algos
        return [seat for seat in seats if number in joined.get(seat.process[:2], ())]

    def _keeps(self, seat: Seat, sid: PrefixSid) -> bool:
        """A copy in an instance without SR gives way, where it could not follow the change."""
        return self.can_hold(seat, sid) or self.runs_sr(self.layout, seat)

    def _seats_for(self, sid: PrefixSid) -> list[Seat]:
        return self._seats.get((sid.interface, family_of(sid.prefix)), [])

    def _first_seats(self, sid: PrefixSid) -> list[Seat]:
        """In each instance that runs SR or, while none does, in each that could."""
        family = family_of(sid.prefix)
        able = [p for p in self.origin.processes.values() if p.section == "isis" or family == "ipv4"]
        running = [process for process in able if igp_of(self.target, process).enabled]
        seats = [seat for seat in self._seats_for(sid) if not running or self.runs_sr(self.layout, seat)]
        if not seats:
            lacking = " or ".join(map(str, running or able))
            reason = f"{sid.interface} is not an {family} interface of {lacking}; add it to the IGP first"
            if not able:
                reason = f"the router has no IGP that carries {family} SIDs; configure one first"
            elif any(seat.process in running for seat in self._seats_for(sid)):
                reason = f"{sid.interface} is in an OSPF area that has SR off"
            self.refusals.add(place_of(sid), reason)
        # A Flex-Algo's goes to those that take part in it, if any does.
        return self._taking_part(seats, sid) or seats
