"""With no router to ask, the intent says which IGP instances and interfaces there are."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..._model.config import Config, Igp, Interface
from ..refusals import Refusals
from .igp_interfaces import Addresses, IgpInstance, IgpInterface, family_of
from .single_policy import mappings_of

# Gives a loopback's name as the router would spell it.
Spelling = Callable[[str], str | None]


def stated_igps(config: Config, addresses: Addresses, spell: Spelling, refusals: Refusals) -> dict[str, Any]:
    """The fields of an IgpSnapshot."""
    if config.prefix_sids and not config.igps:
        refusals.add(
            config.prefix_sids[0].section,
            f"{refusals.platform} keeps these in an IGP; with no router to ask, "
            "name the instance under isis or ospf",
        )
    sids = (*config.prefix_sids, *mappings_of(config))
    families = tuple(sorted({family_of(sid.prefix) for sid in sids})) or ("ipv4",)
    any_enabled = any(igp.enabled for igp in config.igps)
    instances: dict[tuple[str, str], IgpInstance] = {}
    interfaces: list[IgpInterface] = []
    for igp in config.isis or ():
        instance = instances["isis", igp.name] = IgpInstance("isis", igp.name, families)
        interfaces += (instance.interface(family, loopback) for loopback, family in addresses)
        interfaces += (instance.interface(families[0], link) for link in _links(igp.interfaces))
    for igp in config.ospf or ():
        areas = igp.areas or ()
        instance = instances["ospf", igp.name] = IgpInstance(
            "ospf", igp.name, tuple(a.area_id for a in areas)
        )
        for loopback, family in addresses:
            if family == "ipv4" and (igp.enabled or not any_enabled):
                interfaces.append(instance.interface(_area_of(loopback, igp, spell, refusals), loopback))
        for area in areas:
            interfaces += (instance.interface(area.area_id, link) for link in _links(area.interfaces))
    refusals.raise_if_any()
    return {"instances": instances, "interfaces": tuple(dict.fromkeys(interfaces)), "addresses": addresses}


def _links(interfaces: tuple[Interface, ...] | None) -> list[str]:
    return [interface.name for interface in interfaces or () if interface.ti_lfa or interface.adj_sids]


def _area_of(loopback: str, igp: Igp, spell: Spelling, refusals: Refusals) -> str:
    areas = igp.areas or ()
    listing = [area for area in areas if any(spell(own.name) == loopback for own in area.interfaces or ())]
    candidates = listing or areas
    if len(candidates) == 1:
        return candidates[0].area_id
    refusals.add(
        f"ospf[{igp.name}].areas", f"with no router to ask, list {loopback} in the one area that has it"
    )
    return ""
