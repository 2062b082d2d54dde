"""A fitted configuration into the nodes of nokia-conf."""

from __future__ import annotations

from ..._model.config import Config, Igp, PrefixSid
from ..native.igps import igp_of, link_changes
from ..native.layout import Content, Layout, put, put_block
from ..native.paths import OURS, below, clear, get_leaf, set_leaf
from ..native.refusals import Refusals, place_of
from ..native.seating import Seating
from ..native.seats import Process, Seat, family_of
from ..native.single_policy import mappings_of
from . import schema
from .schema import (
    OUR_SRLB,
    RANGE,
    SrosSnapshot,
    interface_place,
    mapping_place,
    shared_place,
    sid_name,
    sr_place,
)

_FLOODS_CAPABILITY = ("area", "as")


def lay_out(origin: SrosSnapshot, target: Config, refusals: Refusals) -> Layout:
    layout = dict(origin.layout)
    put_block(layout, schema.SRGB, ("start", "end"), target.srgb)
    for process in origin.processes.values():
        igp = igp_of(target, process)
        _put_switches(layout, process, igp_of(origin.config, process), igp)
        for _place, (seat, *_others), _before, link in link_changes(origin, process, igp):
            place = (*interface_place(seat), sid_name(seat, "adjacency"))
            layout.pop(place, None)
            for sid in link.adj_sids or ():
                layout[place] = Content({"label": sid.value})
                if bool(sid.protected) != (get_leaf(layout, place[:-1], "sid-protection") is not False):
                    set_leaf(layout, place[:-1], "sid-protection", None if sid.protected else False)
    _put_srlb(layout, origin, target)
    _put_mappings(layout, origin, target, refusals)
    _Seating(layout, origin, target, refusals).seat_all()
    return layout


def _put_switches(layout: Layout, process: Process, held: Igp, igp: Igp) -> None:
    place, instance = sr_place(process), schema.instance_place(process)
    starts = igp.enabled and not held.enabled
    if bool(igp.enabled) != bool(held.enabled):
        set_leaf(layout, place, "admin-state", "enable" if igp.enabled else None)
    if starts and get_leaf(layout, instance, "advertise-router-capability") not in _FLOODS_CAPABILITY:
        set_leaf(layout, instance, "advertise-router-capability", _FLOODS_CAPABILITY[0])
    if igp.srgb and igp.srgb != held.srgb:
        put(
            layout,
            (*place, RANGE),
            {"start-label": igp.srgb[0].lower_bound, "max-index": igp.srgb[0].size - 1},
        )
    elif not igp.srgb and (held.srgb or starts):
        put(layout, (*place, RANGE), {"global": True})
    if bool(igp.advertise_policies) != bool(held.advertise_policies):
        set_leaf(layout, place, "mapping-server/admin-state", "enable" if igp.advertise_policies else None)


def _put_srlb(layout: Layout, origin: SrosSnapshot, target: Config) -> None:
    """A block that the user has named may serve other purposes too, so it is only ever unlinked."""
    old, processes = origin.srlb_name, origin.processes.values()
    running = [process for process in processes if igp_of(target, process).enabled]
    alike = (name for name, block in origin.reserved.items() if running and (block,) == target.srlb)
    new = (
        (old if target.srlb == origin.config.srlb else None) or next(alike, old or OUR_SRLB)
        if target.srlb
        else None
    )
    if old == OUR_SRLB and new != old:
        del layout[schema.reserved_place(old)]
    if new:
        put_block(layout, schema.reserved_place(new), ("start-label", "end-label"), target.srlb)
    for process in processes:
        linked = get_leaf(layout, sr_place(process), "srlb")
        joins = process in running and (
            target.srlb != origin.config.srlb or not igp_of(origin.config, process).enabled
        )
        if (linked and (linked == old or not new)) or (not linked and joins):
            set_leaf(layout, sr_place(process), "srlb", new)


def _put_mappings(layout: Layout, origin: SrosSnapshot, target: Config, refusals: Refusals) -> None:
    """Each instance has a table. Entries go to those that have one or advertise, or else to all."""
    old, new, processes = mappings_of(origin.config), mappings_of(target), list(origin.processes.values())
    advertising = [process for process in processes if igp_of(target, process).advertise_policies]
    holders = [
        p for p in processes if p in advertising or any(mapping_place(p, e.start_sid) in layout for e in old)
    ]
    holders = holders or [process for process in processes if igp_of(target, process).enabled] or processes
    if new and not holders:
        refusals.add("mapping_policies", "SR OS keeps these in an IGP, and there is none")
    gone, known = set(old).difference(new), set(old)
    for process in holders:
        is_new = process in advertising and not igp_of(origin.config, process).advertise_policies
        for entry in gone:
            place = mapping_place(process, entry.start_sid)
            if layout.get(place, OURS).leaves.get("ip-prefix") == entry.prefix:
                del layout[place]
        for entry in (entry for entry in new if is_new or entry not in known):
            place = mapping_place(process, entry.start_sid)
            layout[place] = Content(
                {"ip-prefix": entry.prefix, **({"range": entry.range} if entry.range else {})},
                origin.layout.get(place, OURS).others,
            )


class _Seating(Seating[SrosSnapshot]):
    """Instances may have one SID for an interface only in the shared form, so seats are filled at the end."""

    def seat_all(self) -> None:
        self._seated: dict[PrefixSid, set[Seat]] = {}
        super().seat_all()
        for sid, seats in self._seated.items():
            kept = (
                seat
                for seat in self.origin.taken.get((sid.prefix, sid.algorithm), ())
                if seat.interface == sid.interface
            )
            self._put(sid, sorted(seats.union(kept)))
        for interface in {seat.interface for seat in self.origin.seats} - self.origin.crowded:
            place = shared_place(interface)
            if _has_sids(self.origin.layout, interface) and not _has_sids(self.layout, interface):
                clear(self.layout, place)

    def runs_sr(self, layout: Layout, seat: Seat) -> bool:
        return bool(get_leaf(layout, sr_place(seat.process), "admin-state") == "enable")

    def write(self, seat: Seat, sid: PrefixSid, old: PrefixSid | None) -> None:
        self._seated.setdefault(sid, set()).add(seat)

    def erase(self, seat: Seat, sid: PrefixSid) -> None:
        self.layout.pop((*interface_place(seat), sid_name(seat, "node")), None)
        self.layout.pop((*shared_place(seat.interface), f"{seat.family}-sid"), None)

    def _put(self, sid: PrefixSid, seats: list[Seat]) -> None:
        shared, family = shared_place(str(sid.interface)), family_of(sid.prefix)
        value = {"label" if sid.is_absolute else "index": sid.start_sid}
        # An idle instance's copy gives way, or it would force the shared form on the others.
        running = [seat for seat in seats if self.runs_sr(self.layout, seat)] or seats[:1]
        for seat in seats:
            if [seat] != running:
                self.layout.pop((*interface_place(seat), sid_name(seat, "node")), None)
        seats = running
        if len(seats) == 1 and (*shared, f"{family}-sid") not in self.layout:
            put(
                self.layout,
                (*interface_place(seats[0]), sid_name(seats[0], "node")),
                {**value, "clear-n-flag": sid.anycast and schema.flag(True)},
            )
            return
        sibling = next(
            (
                own
                for own in self.target.connected_prefix_sids or ()
                if own.interface == sid.interface and own != sid
            ),
            sid,
        )
        is_sibling_shared = (*shared, f"{family_of(sibling.prefix)}-sid") in self.layout
        if not self.origin.can_share:
            self.refusals.add(place_of(sid), "this release cannot give several instances one SID")
        elif any(igp_of(self.target, seat.process).srgb for seat in seats):
            self.refusals.add(
                place_of(sid), "a SID that several instances share needs the global srgb in each"
            )
        elif is_sibling_shared and sibling.anycast != sid.anycast:
            self.refusals.add(
                place_of(sid), f"it shares its node flag with {sibling.prefix}; give both the same anycast"
            )
        self.layout.pop((*interface_place(seats[0]), sid_name(seats[0], "node")), None)
        self.layout[(*shared, "")] = OURS
        put(self.layout, (*shared, f"{family}-sid"), value)
        if bool(sid.anycast) != (get_leaf(self.layout, shared, "node-sid") is False):
            set_leaf(self.layout, shared, "node-sid", False if sid.anycast else None)


def _has_sids(layout: Layout, interface: str) -> bool:
    return any(place[-1] in ("ipv4-sid", "ipv6-sid") for place in below(layout, shared_place(interface)))
