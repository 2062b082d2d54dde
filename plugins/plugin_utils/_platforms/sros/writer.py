"""A fitted configuration into the nodes of nokia-conf."""

from __future__ import annotations

from ..._model.config import Config, Igp, PrefixSid
from ..native.igps import igp_of, link_changes
from ..native.layout import Content, Entry, Layout, Place, put, put_block
from ..native.paths import OURS, below, claim, clear, get_leaf, set_leaf
from ..native.refusals import Refusals, place_of
from ..native.seating import Seating
from ..native.seats import Process, Seat, family_of
from ..native.single_policy import mappings_of
from . import schema
from .schema import (
    OUR_SRLB,
    RANGE,
    SrosSnapshot,
    holder_place,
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
    if bool(igp.enabled) != bool(held.enabled):
        set_leaf(layout, place, "admin-state", "enable" if igp.enabled else None)
    if igp.enabled and get_leaf(layout, instance, "advertise-router-capability") not in _FLOODS_CAPABILITY:
        set_leaf(layout, instance, "advertise-router-capability", _FLOODS_CAPABILITY[0])
    if igp.srgb and igp.srgb != held.srgb:
        put(
            layout,
            (*place, RANGE),
            {"start-label": igp.srgb[0].lower_bound, "max-index": igp.srgb[0].size - 1},
        )
    elif not igp.srgb and (held.srgb or (igp.enabled and not layout.get((*place, RANGE), OURS).leaves)):
        put(layout, (*place, RANGE), {"global": True})
    if bool(igp.advertise_policies) != bool(held.advertise_policies):
        set_leaf(layout, place, "mapping-server/admin-state", "enable" if igp.advertise_policies else None)


def _put_srlb(layout: Layout, origin: SrosSnapshot, target: Config) -> None:
    """The block that the IGPs name is the SRLB. One of the user's may serve more, so it is never removed."""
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
        if (linked and (linked == old or target.srlb != origin.config.srlb)) or (not linked and joins):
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
    for entry in set(schema.shown_mappings(layout, processes)).difference(new):
        reason = "an idle mapping server has it, and would now count; list it, or delete it there"
        refusals.add(place_of(entry, "mapping_policies[default].entries"), reason)


class _Seating(Seating[SrosSnapshot]):
    """Instances may have one SID for an interface only in the shared form, so seats are filled at the end."""

    def seat_all(self) -> None:
        self._seated: dict[PrefixSid, set[Seat]] = {}
        super().seat_all()
        for sid in self.target.prefix_sids:
            taken = self.origin.taken.get((sid.prefix, sid.algorithm), ())
            # An instance that gets an srgb of its own can no longer use a shared SID.
            if _shared_place(sid) in self.layout and any(self._gets_own_srgb(seat.process) for seat in taken):
                self._seated.setdefault(sid, set())
        for sid, seats in self._seated.items():
            kept = (
                seat
                for seat in self.origin.taken.get((sid.prefix, sid.algorithm), ())
                if seat.interface == sid.interface
            )
            self._put(sid, sorted(seats.union(kept)))
        # An entry that is there for SIDs comes and goes with them.
        algorithms = {place[:-1] for place in self.layout if _is_in_flex_algo(place)}
        for place in algorithms:
            claim(self.layout, place)
        shared = {
            shared_place(seat.interface)
            for seat in self.origin.seats
            if seat.interface not in self.origin.crowded
        }
        for place in (*algorithms, *shared):
            if _has_sids(self.origin.layout, place) and not _has_sids(self.layout, place):
                clear(self.layout, place)

    def runs_sr(self, layout: Layout, seat: Seat) -> bool:
        return bool(get_leaf(layout, sr_place(seat.process), "admin-state") == "enable")

    def write(self, seat: Seat, sid: PrefixSid, old: PrefixSid | None) -> None:
        self._seated.setdefault(sid, set()).add(seat)

    def erase(self, seat: Seat, sid: PrefixSid) -> None:
        self.layout.pop(_own_place(seat, sid), None)
        self.layout.pop(_shared_place(sid), None)

    def _put(self, sid: PrefixSid, seats: list[Seat]) -> None:
        value = {"label" if sid.is_absolute else "index": sid.start_sid}
        # An idle instance's copy gives way, or it would force the shared form on the others.
        running = [seat for seat in seats if self.runs_sr(self.layout, seat)] or seats[:1]
        if len(running) == 1 and igp_of(self.target, running[0].process).srgb:
            self.layout.pop(_shared_place(sid), None)
        is_shared = len(running) > 1 or _shared_place(sid) in self.layout
        for seat in (seat for seat in seats if is_shared or seat not in running):
            self.layout.pop(_own_place(seat, sid), None)
        if not is_shared:
            clears_flag = sid.anycast and not sid.is_flex_algo
            put(
                self.layout,
                _own_place(running[0], sid),
                {**value, "clear-n-flag": "true" if clears_flag else None},
            )
            return
        self._check_sharing(sid, running)
        shared = shared_place(str(sid.interface))
        claim(self.layout, shared)
        put(self.layout, _shared_place(sid), value)
        if not sid.is_flex_algo and bool(sid.anycast) != (get_leaf(self.layout, shared, "node-sid") is False):
            set_leaf(self.layout, shared, "node-sid", False if sid.anycast else None)

    def _gets_own_srgb(self, process: Process) -> bool:
        return bool(igp_of(self.target, process).srgb) and not igp_of(self.origin.config, process).srgb

    def _check_sharing(self, sid: PrefixSid, seats: list[Seat]) -> None:
        if not self.origin.can_share:
            self.refusals.add(place_of(sid), "this release cannot give several instances one SID")
        elif any(igp_of(self.target, seat.process).srgb for seat in seats):
            self.refusals.add(
                place_of(sid), "a SID that several instances share needs the global srgb in each"
            )
        for other in () if sid.is_flex_algo else self.target.connected_prefix_sids or ():
            if (
                other.interface == sid.interface
                and other.anycast != sid.anycast
                and _shared_place(other) in self.layout
            ):
                self.refusals.add(
                    place_of(sid), f"it shares its node flag with {other.prefix}; give both the same anycast"
                )


def _own_place(seat: Seat, sid: PrefixSid) -> Place:
    return *holder_place(interface_place(seat), sid.algorithm), sid_name(seat, "node")


def _shared_place(sid: PrefixSid) -> Place:
    return *holder_place(shared_place(str(sid.interface)), sid.algorithm), f"{family_of(sid.prefix)}-sid"


def _is_in_flex_algo(place: Place) -> bool:
    return len(place) > 1 and isinstance(place[-2], Entry) and place[-2].name == "flex-algo"


def _has_sids(layout: Layout, parent: Place) -> bool:
    return any(
        str(place[-1]).endswith("-sid") and place[-1] != "=node-sid" for place in below(layout, parent)
    )
