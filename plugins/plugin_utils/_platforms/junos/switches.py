"""SR is on while source-packet-routing is there, except in the levels and areas that turn it off.

That container also holds the SIDs and the user's settings. While it has any, only they can turn SR off.
"""

from __future__ import annotations

from ..._model import scalars
from ..._model.config import Igp
from ..native.layout import Layout, Place
from ..native.paths import below, claim, clear, get_leaf, path_of, set_leaf
from ..native.refusals import Refusals
from ..native.seats import Process
from .schema import LEVELS, OFF, JunosSnapshot, attachment, node_segment_place, off_place, spr_place


def left_on(layout: Layout, process: Process, scopes: tuple[str, ...]) -> list[str]:
    return [own for own in scopes if not get_leaf(layout, off_place(process, own), OFF[process.section])]


def areas_with_sr(layout: Layout, process: Process) -> list[str]:
    return left_on(layout, process, process.scopes) if (*spr_place(process), "") in layout else []


def is_enabled(layout: Layout, process: Process, router: JunosSnapshot) -> bool:
    scopes = _scopes(process, router)
    return (*spr_place(process), "") in layout and (not scopes or bool(left_on(layout, process, scopes)))


def turn_on(layout: Layout, origin: JunosSnapshot, process: Process, igp: Igp) -> None:
    claim(layout, spr_place(process))
    wanted = {area.area_id for area in igp.areas or () if area.enabled is not False}
    if process.section == "ospf" or not is_enabled(layout, process, origin):
        for scope in _scopes(process, origin):
            _set(
                layout,
                origin,
                process,
                scope,
                process.section == "ospf" and scalars.area_id(scope) not in wanted,
            )


def turn_off(layout: Layout, origin: JunosSnapshot, process: Process, refusals: Refusals) -> None:
    """Once all else is laid out."""
    place, scopes = spr_place(process), _scopes(process, origin)
    was_on = is_enabled(origin.layout, process, origin)
    is_emptied = was_on or _settings(layout, process) != _settings(origin.layout, process)
    is_unused = place not in origin.crowded and attachment(process) not in layout
    if is_emptied and is_unused and _settings(layout, process) == [(*place, "=explicit-null")]:
        set_leaf(layout, place, "explicit-null", None)
    if _settings(layout, process) or place in origin.crowded or path_of(place) in origin.inherited:
        if not scopes:
            refusals.add(f"{process.section}[{process.name}]", "with no area, any SR setting turns SR on")
        claim(layout, place)
        for scope in scopes:
            _set(layout, origin, process, scope, True)
    elif was_on or _settings(origin.layout, process):
        clear(layout, place)
        for scope in () if was_on else scopes:
            _set(layout, origin, process, scope, False)


def _settings(layout: Layout, process: Process) -> list[Place]:
    """The nodes in source-packet-routing that keep it from being removed. An empty node-segment does not."""
    return [
        place for place in below(layout, spr_place(process)) if place != (*node_segment_place(process), "")
    ]


def _scopes(process: Process, router: JunosSnapshot) -> tuple[str, ...]:
    return process.scopes if process.section == "ospf" else router.levels.get((process, ""), LEVELS)


def _set(layout: Layout, origin: JunosSnapshot, process: Process, scope: str, is_off: bool) -> None:
    """A level that is there only to turn SR off comes and goes with that."""
    place = off_place(process, scope)
    set_leaf(layout, place, OFF[process.section], is_off or None)
    if not is_off:
        layout.pop((*place, ""), None)
        layout.pop((*place[:-1], ""), None)
    elif process.section == "isis" and place[:-1] not in origin.crowded:
        claim(layout, place[:-1])
