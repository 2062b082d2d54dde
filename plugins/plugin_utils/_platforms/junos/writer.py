"""A fitted configuration into Junos's nodes."""

from __future__ import annotations

from ..._model.config import Config, PrefixSid
from ..._model.scalars import SHORTEST_PATH
from ..native.igps import igp_of, link_changes
from ..native.layout import Content, Layout, put
from ..native.paths import claim, clear, get_leaf, path_of, set_leaf, shown
from ..native.refusals import Refusals, place_of
from ..native.seating import Seating
from ..native.seats import Process, Seat, family_of
from . import policies, schema, switches
from .links import woken_links, write_link
from .mappings import write_policies
from .schema import CHAIN, OUR_POLICY, JunosSnapshot, attachment, spr_place


def lay_out(origin: JunosSnapshot, target: Config, refusals: Refusals) -> Layout:
    layout = dict(origin.layout)
    for block in origin.config.srgb or ():
        del layout[schema.srgb_place(block.lower_bound)]
    layout |= {
        schema.srgb_place(b.lower_bound): Content({"range-end": b.upper_bound}) for b in target.srgb or ()
    }
    write_policies(layout, origin, target)
    for process in origin.processes.values():
        igp, place = igp_of(target, process), spr_place(process)
        if igp.enabled:
            switches.turn_on(layout, origin, process, igp)
        for block in igp.srgb or ():
            if process in origin.has_index_range:
                refusals.add(f"{process.section}[{igp.name}].srgb", "remove node-segment index-range first")
            put(layout, (*place, "srgb"), {"start-label": block.lower_bound, "index-range": block.size})
        if not igp.srgb:
            layout.pop((*place, "srgb"), None)
        set_leaf(layout, place, "mapping-server", next(iter(igp.advertise_policies or ()), None))
        for change in link_changes(origin, process, igp):
            write_link(layout, origin, change)
        for name in woken_links(layout, origin, process, igp):
            reason = f"it would wake post-convergence-lfa on {name}; give that ti_lfa: true, or delete it"
            refusals.add(f"{process.section}[{igp.name}]", reason)
    _Seating(layout, origin, target, refusals).seat_all()
    for process in origin.processes.values():
        if not igp_of(target, process).enabled:
            switches.turn_off(layout, origin, process, refusals)
    _check_writable(origin, layout, refusals)
    return layout


def _check_writable(origin: JunosSnapshot, layout: Layout, refusals: Refusals) -> None:
    for place in {**origin.layout, **layout}:
        if origin.layout.get(place) == layout.get(place):
            continue
        path = path_of(place)
        # A leaf-list is inherited or inactive as a whole.
        is_item = path[-1][0] in CHAIN.values() and path[-1][1] == OUR_POLICY
        for own in origin.inherited if is_item else origin.inherited & {path}:
            if own == path or (own[:-1], own[-1][0]) == (path[:-1], path[-1][0]):
                refusals.add(shown(own), "it is inherited from a group, which we never edit; change it there")
        for idle in sorted(origin.inactive):
            if path[: len(idle)] == idle or (
                is_item and (idle[:-1], idle[-1][0]) == (path[:-1], path[-1][0])
            ):
                refusals.add(
                    shown(idle), "it is inactive, and an edit would not revive it; activate or delete it"
                )
            elif place not in layout and idle[: len(path)] == path:
                refusals.add(
                    shown(idle), "it is inactive, and would be removed with its parent; delete it first"
                )


def _carries(process: Process, sid: PrefixSid) -> bool:
    return process.section == "isis" or sid.prefix.version == 4


class _Seating(Seating[JunosSnapshot]):
    """node-segment holds the Node-SID of one address. Our policy holds all others, for every IGP.

    Where that address is in doubt, node-segment only keeps the index that it has, or is removed.
    """

    def seat_all(self) -> None:
        layout, origin = self.layout, self.origin
        wanted = {(sid.prefix, sid.algorithm): sid for sid in self.target.prefix_sids}
        self._by_policy = {key: sid for key, sid in origin.by_policy.items() if key in origin.taken}
        self._is_touched = False
        super().seat_all()
        if not self._is_touched:
            return
        sids = self._by_policy.values()
        attached = [process for process in origin.processes.values() if attachment(process) in layout]
        running = [process for process in attached if igp_of(self.target, process).enabled]
        for process in attached:
            own = [sid for sid in sids if _carries(process, sid)]
            # An idle instance names the policy only for the SIDs that no other could keep.
            if not own or (process not in running and all(any(_carries(p, s) for p in running) for s in own)):
                del layout[attachment(process)]
            elif process not in running:
                for sid in own:
                    self._set_last_hop(process, wanted[sid.prefix, sid.algorithm])
        policies.write_ours(layout, origin, self._by_policy)
        if not self._by_policy and schema.POLICY not in origin.crowded:
            clear(layout, schema.POLICY)

    def runs_sr(self, layout: Layout, seat: Seat) -> bool:
        if layout is self.layout and not igp_of(self.target, seat.process).enabled:
            return False
        if seat.process.section == "ospf":
            return seat.scope in switches.areas_with_sr(layout, seat.process)
        return switches.is_enabled(layout, seat.process, self.origin)

    def erase(self, seat: Seat, sid: PrefixSid) -> None:
        self._is_touched |= self._by_policy.pop((sid.prefix, sid.algorithm), None) is not None
        if self._is_of_node_segment(sid):
            set_leaf(self.layout, spr_place(seat.process), f"node-segment/{seat.family}-index", None)

    def write(self, seat: Seat, sid: PrefixSid, old: PrefixSid | None) -> None:
        process, place, path = seat.process, spr_place(seat.process), f"node-segment/{seat.family}-index"
        is_kept = get_leaf(self.layout, place, path) == sid.start_sid
        is_safe = is_kept or sid.prefix in self.origin.node_segment_prefixes
        self.erase(seat, sid)
        self._set_last_hop(process, sid)
        if is_safe and self._is_of_node_segment(sid) and not sid.anycast:
            if process.section == "ospf":
                self.refusals.check_range(
                    place_of(sid), "start_sid", sid.start_sid, 0, schema.HIGHEST_SHORT_INDEX
                )
                claim(self.layout, schema.node_segment_place(process))
            set_leaf(self.layout, place, path, sid.start_sid)
            return
        self._by_policy[sid.prefix, sid.algorithm], self._is_touched = sid, True
        position = "first" * (process in self.origin.has_policies)
        self.layout.setdefault(
            attachment(process), Content({CHAIN[process.section]: OUR_POLICY}, case=position)
        )

    def _set_last_hop(self, process: Process, sid: PrefixSid) -> None:
        if sid.is_flex_algo:
            return
        set_leaf(
            self.layout, spr_place(process), "explicit-null", sid.last_hop_behavior == "explicit-null" or None
        )

    def _is_of_node_segment(self, sid: PrefixSid) -> bool:
        held = self.origin.addresses.get((schema.LOOPBACK, family_of(sid.prefix)), ())
        return sid.algorithm == SHORTEST_PATH and held[:1] == (sid.prefix,)
