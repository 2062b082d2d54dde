"""The IGP sections of a platform that keeps its SIDs in them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..._model import scalars
from ..._model.config import AdjSid, Area, Config, Igp, Interface
from ..._model.shapes import CONFIG
from ..reading import without_vacant
from .seats import Process, Seat, SeatedSnapshot
from .sids import value_type_of


class LinkChange(NamedTuple):
    # For messages.
    place: str
    seats: list[Seat]
    before: Interface
    after: Interface


def each_igp(config: Config) -> Iterator[tuple[str, Igp]]:
    """With its place, for messages."""
    for section in ("isis", "ospf"):
        yield from (
            (f"{section}[{CONFIG.lists[section].label(igp)}]", igp) for igp in getattr(config, section) or ()
        )


def running_igps(config: Config) -> list[tuple[str, Igp]]:
    """With its section."""
    return [("isis" if igp.version is None else "ospf", igp) for igp in config.igps if igp.enabled]


def each_interface(place: str, igp: Igp) -> Iterator[tuple[str, Interface]]:
    for (area_id, name), interface in _by_area(igp).items():
        yield f"{place}{f'.areas[{area_id}]' * bool(area_id)}.interfaces[{name}]", interface


def igp_of(config: Config, process: Process) -> Igp:
    return next(
        (igp for igp in getattr(config, process.section) or () if igp.name == process.name), Igp(process.name)
    )


def link_changes(origin: SeatedSnapshot, process: Process, wanted: Igp) -> Iterator[LinkChange]:
    old, new = _by_area(igp_of(origin.config, process)), _by_area(wanted)
    seats: dict[tuple[str, str], list[Seat]] = {}
    for seat in origin.seats if old != new else ():
        if seat.process == process:
            area_id = scalars.area_id(seat.scope) if process.section == "ospf" else ""
            seats.setdefault((area_id, seat.interface), []).append(seat)
    for key in {**old, **new}:
        area_id, name = key
        before, after = (side.get(key, Interface(name)) for side in (old, new))
        if (bool(before.ti_lfa), before.adj_sids or ()) != (bool(after.ti_lfa), after.adj_sids or ()):
            place = (
                f"{process.section}[{wanted.name}]{f'.areas[{area_id}]' * bool(area_id)}.interfaces[{name}]"
            )
            yield LinkChange(place, seats.get(key, []), before, after)


def igps_as_stored(section: str, igps: tuple[Igp, ...] | None) -> tuple[Igp, ...] | None:
    """Without the leaves, areas and instances that say nothing."""
    stored = (
        replace(
            igp,
            enabled=igp.enabled or None,
            receive_bindings=False if igp.receive_bindings is False else None,
            interfaces=_interfaces_as_stored(igp.interfaces),
            areas=tuple(
                Area(
                    area.area_id,
                    None if igp.enabled and area.enabled is not False else False,
                    _interfaces_as_stored(area.interfaces),
                )
                for area in igp.areas or ()
            )
            or None,
        )
        for igp in igps or ()
    )
    return igps and without_vacant(CONFIG.lists[section], tuple(stored))


def _interfaces_as_stored(interfaces: tuple[Interface, ...] | None) -> tuple[Interface, ...]:
    return tuple(
        Interface(
            interface.name,
            ti_lfa=interface.ti_lfa or None,
            adj_sids=tuple(
                AdjSid(
                    sid.value, value_type_of(str(sid.value_type)), sid.protected or None, None, sid.neighbor
                )
                for sid in interface.adj_sids or ()
            ),
        )
        for interface in interfaces or ()
    )


def _by_area(igp: Igp) -> dict[tuple[str, str], Interface]:
    in_areas = {(area.area_id, own.name): own for area in igp.areas or () for own in area.interfaces or ()}
    return {("", own.name): own for own in igp.interfaces or ()} | in_areas
