"""With SR off in an OSPF instance or area, the router deletes the SR nodes below (RFC 9903, RFC 7950 8.2)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from .changes import compare
from .config import Area, Config, Igp, Interface
from .errors import IntentError


def settle_areas(current: Config, target: Config, intent: Config | None) -> Config:
    """The target without the nodes that the router would delete.

    Instances that stay as they are keep theirs.
    """
    if not target.ospf:
        return target
    changes = compare(Config(ospf=current.ospf), Config(ospf=target.ospf)).lists.get("ospf", ())
    changing = {(change.entry.name, change.entry.version) for change in changes}
    off = {(igp.name, igp.version) for igp in target.ospf if not igp.enabled} & changing
    forgotten = [
        f"ospf[{igp.name}].areas[{area.area_id}]: an area takes SR only while its instance has enabled: true"
        for igp in (intent.ospf if intent else None) or ()
        if igp.enabled is None and (igp.name, igp.version) in off
        for area in igp.areas or ()
        if area.enabled is not False
    ]
    if forgotten:
        raise IntentError(forgotten)
    settled = (_settled(igp) if (igp.name, igp.version) in changing else igp for igp in target.ospf)
    return replace(target, ospf=tuple(settled))


def dormant_areas(intent: Config) -> Iterator[str]:
    """The places where an intent switches SR off above nodes that it lists."""
    for igp in intent.ospf or ():
        for area in igp.areas or ():
            off = igp.enabled is False or area.enabled is False
            if off and compare(_holding(area), _holding(_switched_off(area))):
                yield f"ospf[{igp.name}].areas[{area.area_id}]"


def _holding(area: Area) -> Config:
    return Config(ospf=(Igp("", areas=(area,)),))


def _settled(igp: Igp) -> Igp:
    areas = (
        area if igp.enabled and area.enabled is not False else _switched_off(area) for area in igp.areas or ()
    )
    return replace(igp, areas=igp.areas and tuple(areas))


def _switched_off(area: Area) -> Area:
    kept = tuple(Interface(i.name, ti_lfa=i.ti_lfa) for i in area.interfaces or ())
    return replace(area, enabled=False, interfaces=kept)
