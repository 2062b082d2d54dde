"""Adj-SIDs and TI-LFA on the interfaces of IOS XR's IGPs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import astuple

from ..._model import scalars
from ..._model.config import AdjSid, Interface
from ..._model.shapes import Parser
from ..._tree.document import Node
from ..native.layout import Content, Entry, Layout, Place, present, put, read_content
from ..native.refusals import Refusals
from ..native.seats import Seat
from ..native.sids import ABSOLUTE, INDEX, value_type_of
from ..reading import required
from .protocols import FastReroute, Protocol
from .schema import loopback_name

_ADJ_LEAVES: Mapping[str, Parser] = {"protected": present, "neighbor-address": scalars.ip_address}
# Whether per-prefix fast reroute is on, and whether TI-LFA is.
Protection = tuple[bool, bool]
UNPROTECTED: Protection = (False, False)


def adj_sids(parent: Node, protocol: Protocol) -> Iterator[tuple[AdjSid, Content]]:
    namespace = protocol.namespace
    for case, (container, name, own_key) in protocol.adj_lists.items():
        for node in parent.all(namespace, f"adjacency-sid/{container}/{name}"):
            # An OSPF VRF has another name for it.
            key = "sid-label" if node.all(namespace, "sid-label") else own_key
            content = read_content(node, namespace, _ADJ_LEAVES, keys=(key,))
            value, leaves = required(node, namespace, key, scalars.uint32), content.leaves
            yield (
                AdjSid(
                    value, value_type_of(case), leaves.get("protected"), None, leaves.get("neighbor-address")
                ),
                content,
            )


def adj_place(seat: Seat, sid: AdjSid, protocol: Protocol) -> Place:
    container, name, key = protocol.adj_lists[ABSOLUTE if sid.value_type == ABSOLUTE else INDEX]
    return *seat.place("links"), "adjacency-sid", container, Entry(name, ((key, sid.value),))


def reroute_settings(parent: Node, protocol: Protocol) -> dict[str, Content]:
    """By their paths."""
    paths, namespace = protocol.fast_reroute, protocol.namespace
    found = {
        path: read_content(node, namespace, {})
        for path in filter(None, astuple(paths))
        for node in parent.all(namespace, f"fast-reroute/{path}")
    }
    # The container of the levels says nothing while it is empty.
    return {path: content for path, content in found.items() if content.others or path != paths.ti_lfa_levels}


def reroute_place(seat: Seat, path: str) -> Place:
    return *seat.place("links"), "fast-reroute", *path.split("/")


def protection(settings: Sequence[str], paths: FastReroute, inherited: Protection) -> Protection:
    def setting(on: Sequence[str], off: Sequence[str], otherwise: bool) -> bool:
        return any(path in settings for path in on) or (
            otherwise and not any(path in settings for path in off)
        )

    return (
        setting(
            (paths.per_prefix, paths.per_prefix_in_level), (paths.per_link, paths.disabled), inherited[0]
        ),
        setting((paths.ti_lfa, paths.ti_lfa_levels), (paths.no_ti_lfa,), inherited[1]),
    )


class Link:
    """One interface of one instance. IS-IS has a seat for each of its address families."""

    def __init__(
        self, layout: Layout, seats: Sequence[Seat], protocol: Protocol, inherited: Protection
    ) -> None:
        self._layout = layout
        self._seats = sorted(seats, key=lambda seat: seat.family)
        self._protocol = protocol
        self._inherited = UNPROTECTED if loopback_name(seats[0].interface) else inherited

    @property
    def has_ti_lfa(self) -> bool:
        """TI-LFA does nothing without per-prefix fast reroute."""
        return any(all(self._protection(seat)) for seat in self._seats)

    def write(self, held: Interface, wanted: Interface, place: str, refusals: Refusals) -> None:
        self._write_adj_sids(held.adj_sids or (), wanted.adj_sids or ())
        if bool(wanted.ti_lfa) == self.has_ti_lfa:
            return
        for seat in self._seats:
            if not wanted.ti_lfa:
                self._unprotect(seat)
            elif reroute_place(seat, self._protocol.fast_reroute.per_link) in self._layout:
                refusals.add(f"{place}.ti_lfa", "the interface has per-link fast reroute; remove that first")
            else:
                self._protect(seat)

    def restore_reroute(self, saved: Layout) -> None:
        """Puts back the settings that `ti_lfa: true` changes, for a link that is to have no TI-LFA."""
        paths = self._protocol.fast_reroute
        for seat in self._seats:
            for path in filter(None, (paths.per_prefix, paths.ti_lfa, paths.disabled, paths.no_ti_lfa)):
                place = reroute_place(seat, path)
                if place in saved:
                    self._layout.setdefault(place, saved[place])
                else:
                    self._layout.pop(place, None)
            # What the link inherits may have changed since.
            if all(self._protection(seat)):
                self._unprotect(seat)

    def _write_adj_sids(self, held: tuple[AdjSid, ...], wanted: tuple[AdjSid, ...]) -> None:
        old, new = ({sid.value: sid for sid in sids} for sids in (held, wanted))
        for value in (value for value in {**old, **new} if old.get(value) != new.get(value)):
            was, sid = old.get(value), new.get(value)
            seats = [
                seat for seat in self._seats if was and adj_place(seat, was, self._protocol) in self._layout
            ]
            for seat in seats or self._seats[:1]:
                if was and (not sid or sid.value_type != was.value_type):
                    del self._layout[adj_place(seat, was, self._protocol)]
                if sid:
                    leaves = {"protected": sid.protected or None, "neighbor-address": sid.neighbor}
                    put(self._layout, adj_place(seat, sid, self._protocol), leaves)

    def _protection(self, seat: Seat) -> Protection:
        paths = self._protocol.fast_reroute
        settings = [
            path for path in filter(None, astuple(paths)) if reroute_place(seat, path) in self._layout
        ]
        return protection(settings, paths, self._inherited)

    def _protect(self, seat: Seat) -> None:
        paths = self._protocol.fast_reroute
        for path in (paths.disabled, paths.no_ti_lfa):
            self._layout.pop(reroute_place(seat, path), None)
        for is_on, path in zip(self._protection(seat), (paths.per_prefix, paths.ti_lfa), strict=True):
            if not is_on:
                self._layout[reroute_place(seat, path)] = Content()

    def _unprotect(self, seat: Seat) -> None:
        """Plain per-prefix fast reroute stays, as it is no part of SR."""
        paths = self._protocol.fast_reroute
        for path in (paths.ti_lfa, paths.ti_lfa_levels):
            self._layout.pop(reroute_place(seat, path), None)
        if self._protection(seat)[1]:
            self._layout[reroute_place(seat, paths.no_ti_lfa)] = Content()
