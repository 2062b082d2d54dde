"""An instance's one `enabled`, `advertise_policies` and `receive_bindings`, over IOS XR's several
switches.
"""

from __future__ import annotations

from ..._model import scalars
from ..._model.config import Igp
from ..native.layout import Content, Layout, put
from ..native.seats import Process
from .protocols import ADVERTISE, OFF, ON, RECEIVE
from .schema import PROCESS, switch_place


def is_enabled(layout: Layout, process: Process) -> bool:
    return any(switch_place(process, scope, ON) in layout for scope in (PROCESS, *process.scopes))


def is_advertising(layout: Layout, process: Process) -> bool:
    return any(switch_place(process, scope, ADVERTISE) in layout for scope in _main_scopes(process))


def is_receiving(layout: Layout, process: Process) -> bool:
    places = (switch_place(process, scope, RECEIVE) for scope in _main_scopes(process))
    return not any("disable" in layout[place].leaves for place in places if place in layout)


def areas_with_sr(layout: Layout, process: Process) -> list[str]:
    """An area follows its process, unless it has a switch of its own."""
    inherited = switch_place(process, PROCESS, ON) in layout
    return [
        scope
        for scope in (process.scopes if process.section == "ospf" else ())
        if switch_place(process, scope, ON) in layout
        or (inherited and switch_place(process, scope, OFF) not in layout)
    ]


def areas_to_follow(layout: Layout, process: Process) -> list[str]:
    """The areas that have SR once the process is enabled."""
    if is_enabled(layout, process):
        return areas_with_sr(layout, process)
    return [scope for scope in process.scopes if switch_place(process, scope, OFF) not in layout]


def set_switches(layout: Layout, process: Process, igp: Igp) -> None:
    """Switches that already add up to what is wanted stay as they are."""
    if not igp.enabled:
        for scope in (PROCESS, *process.scopes):
            layout.pop(switch_place(process, scope, ON), None)
    elif not is_enabled(layout, process):
        _turn_on(layout, process)
    if igp.enabled and process.section == "ospf":
        _set_areas(layout, process, igp)
    advertises, receives = bool(igp.advertise_policies), igp.receive_bindings is not False
    if advertises != is_advertising(layout, process):
        _set(layout, process, ADVERTISE, {} if advertises else None)
    if receives != is_receiving(layout, process):
        _set(layout, process, RECEIVE, None if receives else {"disable": True})


def extend_to_family(layout: Layout, process: Process, switch: str, family: str) -> None:
    """An IS-IS switch that is on in the other address family must also cover a new SID in this one."""
    if family in process.scopes and any(
        switch_place(process, scope, switch) in layout for scope in process.scopes
    ):
        layout.setdefault(switch_place(process, family, switch), Content())


def _main_scopes(process: Process) -> tuple[str, ...]:
    return process.scopes if process.section == "isis" else (PROCESS,)


def _turn_on(layout: Layout, process: Process) -> None:
    layout.pop(switch_place(process, PROCESS, OFF), None)
    _set(layout, process, ON, {})


def _set(layout: Layout, process: Process, switch: str, leaves: dict[str, bool] | None) -> None:
    for scope in _main_scopes(process):
        if leaves is None:
            layout.pop(switch_place(process, scope, switch), None)
        else:
            put(layout, switch_place(process, scope, switch), leaves)


def _set_areas(layout: Layout, process: Process, igp: Igp) -> None:
    wanted = {area.area_id for area in igp.areas or () if area.enabled is not False}
    if not wanted:
        # No area's own switch is left to say that the instance is enabled.
        _turn_on(layout, process)
    for scope in process.scopes:
        on = scalars.area_id(scope) in wanted
        if on != (scope in areas_with_sr(layout, process)):
            layout.pop(switch_place(process, scope, OFF if on else ON), None)
        if on != (scope in areas_with_sr(layout, process)):
            layout[switch_place(process, scope, ON if on else OFF)] = Content()
