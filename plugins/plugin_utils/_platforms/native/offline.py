"""With no router to ask, the intent says which IGP instances and interfaces there are."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..._model.config import Config, Igp, Interface
from .refusals import Refusals
from .seats import Addresses, Process, Seat, family_of
from .single_policy import mappings_of


def stated_router(
    config: Config, addresses: Addresses, spell: Callable[[str], str | None], refusals: Refusals
) -> dict[str, Any]:
    """The fields of a SeatedSnapshot. `spell` gives a loopback's name as the router would."""
    if config.prefix_sids and not config.igps:
        refusals.add(
            config.prefix_sids[0].section,
            f"{refusals.platform} keeps these in an IGP; with no router to ask, "
            "name the instance under isis or ospf",
        )
    sids = (*config.prefix_sids, *mappings_of(config))
    families = sorted({family_of(sid.prefix) for sid in sids}) or ["ipv4"]
    any_enabled = any(igp.enabled for igp in config.igps)
    processes: dict[tuple[str, str], Process] = {}
    seats: list[Seat] = []
    for igp in config.isis or ():
        process = processes["isis", igp.name] = Process("isis", igp.name, tuple(families))
        seats += (Seat(process, family, interface, family) for interface, family in addresses)
        seats += (Seat(process, families[0], link, families[0]) for link in _links(igp.interfaces))
    for igp in config.ospf or ():
        areas = igp.areas or ()
        process = processes["ospf", igp.name] = Process("ospf", igp.name, tuple(a.area_id for a in areas))
        for interface, family in addresses if igp.enabled or not any_enabled else ():
            if family == "ipv4":
                seats.append(Seat(process, _area_of(interface, igp, spell, refusals), interface, family))
        seats += (
            Seat(process, area.area_id, link, "ipv4") for area in areas for link in _links(area.interfaces)
        )
    refusals.finish()
    return {"processes": processes, "seats": tuple(dict.fromkeys(seats)), "addresses": addresses}


def _links(interfaces: tuple[Interface, ...] | None) -> list[str]:
    return [interface.name for interface in interfaces or () if interface.ti_lfa or interface.adj_sids]


def _area_of(interface: str, igp: Igp, spell: Callable[[str], str | None], refusals: Refusals) -> str:
    areas = igp.areas or ()
    listing = [a for a in areas if any(spell(inner.name) == interface for inner in a.interfaces or ())]
    if len(listing or areas) == 1:
        return (listing or areas)[0].area_id
    refusals.add(
        f"ospf[{igp.name}].areas", f"with no router to ask, list {interface} in the one area that has it"
    )
    return ""
