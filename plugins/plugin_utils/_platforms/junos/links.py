"""Adj-SIDs and TI-LFA. IS-IS has them in each level of an interface, OSPF on the interface."""

from __future__ import annotations

from collections.abc import Iterator

from ..._model import scalars
from ..._model.config import AdjSid, Igp, Interface
from ..._tree.document import Node
from ..native.igps import LinkChange
from ..native.layout import Content, Layout, Place, present, read_content
from ..native.paths import OURS, below, claim, path_of
from ..native.seats import Process, Seat
from ..native.sids import ABSOLUTE
from ..reading import optional
from .document import by_name
from .schema import ANY, LEVELS, JunosSnapshot, instance_place, interface_place, named

_LFA, _SEGMENT = "post-convergence-lfa", "ipv4-adjacency-segment"
_VALUES = {ABSOLUTE: "label", None: "index/index-number"}


def lfa_switch(process: Process) -> Place:
    return *instance_place(process), "backup-spf-options", f"use-{_LFA}"


def read_link(router: JunosSnapshot, seat: Seat, node: Node, native: list[tuple[str, AdjSid]]) -> Interface:
    """`native` gets the Adj-SIDs that the model has no room for."""
    link, layout, where = interface_place(seat), router.layout, f"{seat.interface} in {seat.process}"
    holders = {link: node} if seat.process.section == "ospf" else dict(_entries(router, link, node, "level"))
    sids: dict[int, AdjSid] = {}
    for place, holder in holders.items():
        layout |= {(*place, _LFA): read_content(lfa, ANY, {}) for lfa in holder.all(ANY, _LFA)}
        for inner, parent in ((place, holder), *_entries(router, place, holder, "lan-neighbor")):
            neighbor = None if parent is holder else str(parent.leaf(ANY, "name")).lower()
            found = _adj_sids(layout, (*inner, _SEGMENT), parent, neighbor)
            native += ((where, sid) for sid in found if sids.setdefault(sid.value, sid) != sid)
            native += (
                (f"ipv6 on {where}", sid) for sid in _adj_sids({}, ("ipv6-adjacency-segment",), parent)
            )
    is_protected = lfa_switch(seat.process) in layout and any((*own, _LFA) in layout for own in holders)
    return Interface(seat.interface, ti_lfa=is_protected, adj_sids=tuple(sids.values()))


def _entries(router: JunosSnapshot, parent: Place, node: Node, tag: str) -> Iterator[tuple[Place, Node]]:
    for name, inner in by_name(node, tag).items():
        place = (*parent, named(tag, name))
        claim(router.layout, place)
        if inner.names - {"name", _LFA, _SEGMENT, "lan-neighbor"}:
            router.crowded.update((parent, place))
        yield place, inner


def _adj_sids(layout: Layout, place: Place, parent: Node, neighbor: str | None = None) -> Iterator[AdjSid]:
    for kind in ("protected", "unprotected"):
        node = parent.first(ANY, f"{place[-1]}/{kind}")
        if optional(node, ANY, "dynamic", present):
            layout[(*place, kind)] = Content({"dynamic": True})
        for value_type, path in _VALUES.items():
            if (value := optional(node, ANY, path, scalars.uint32)) is not None:
                layout[(*place, kind)] = Content({path: value})
                yield AdjSid(value, value_type, kind == "protected" or None, None, neighbor)


def write_link(layout: Layout, origin: JunosSnapshot, change: LinkChange) -> None:
    _place, (seat, *_others), before, after = change
    link = interface_place(seat)
    every = running = [link]
    if seat.process.section == "isis":
        levels = origin.levels.get((seat.process, seat.interface), LEVELS[1:]) or LEVELS
        every, running = ([(*link, named("level", level)) for level in own] for own in (LEVELS, levels))
    old, new = before.adj_sids or (), after.adj_sids or ()
    held = [(own, sid) for own in every for sid in old if layout.get(_slot(own, sid)) == _content(sid)]
    for holder, sid in held:
        if sid not in new:
            del layout[_slot(holder, sid)]
    for holder in dict(held) or running[-1:]:
        layout |= {_slot(holder, sid): _content(sid) for sid in new if sid not in old}
    if after.ti_lfa and not before.ti_lfa:
        for place in (lfa_switch(seat.process), *((*holder, _LFA) for holder in running)):
            layout.setdefault(place, OURS)
    elif before.ti_lfa and not after.ti_lfa:
        for holder in every:
            layout.pop((*holder, _LFA), None)
        is_needed = any(place[-1] == _LFA for place in below(layout, instance_place(seat.process)))
        if not is_needed and layout.get(lfa_switch(seat.process)) == OURS:
            del layout[lfa_switch(seat.process)]
    # A level or a neighbour that is there only for our nodes comes and goes with them.
    neighbors = (_slot(holder, sid)[:-2] for holder in every for sid in (*old, *new) if sid.neighbor)
    for place in (*neighbors, *(holder for holder in every if holder != link)):
        if below(layout, place):
            claim(layout, place)
        elif place not in origin.crowded and below(origin.layout, place):
            layout.pop((*place, ""), None)


def woken_links(layout: Layout, origin: JunosSnapshot, process: Process, igp: Igp) -> set[str]:
    """Those that the IGP's switch would give TI-LFA unasked."""
    if lfa_switch(process) not in layout.keys() - origin.layout.keys():
        return set()
    paths = (dict(path_of(own)) for own in below(layout, instance_place(process)) if own[-1] == _LFA)
    return {path["interface"] for path in paths} - {link.name for link in igp.all_interfaces if link.ti_lfa}


def _slot(holder: Place, sid: AdjSid) -> Place:
    neighbor = (named("lan-neighbor", sid.neighbor),) if sid.neighbor else ()
    return *holder, *neighbor, _SEGMENT, "protected" if sid.protected else "unprotected"


def _content(sid: AdjSid) -> Content:
    return Content({_VALUES[ABSOLUTE if sid.value_type == ABSOLUTE else None]: sid.value})
