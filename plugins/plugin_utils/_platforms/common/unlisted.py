"""Adj-SIDs and `ti_lfa` change only where the intent gives them. On IOS XR, 0.1.0's intent could not."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..._model.config import Area, Config, Igp, Interface
from ..._model.schema import CONFIG
from ..._model.states import apply_state
from ..snapshot import Snapshot

Interfaces = tuple[Interface, ...]
_CONTENTS = CONFIG.lists["isis"].lists["interfaces"].contents


def with_unlisted_kept(target: Config, state: str, intent: Config, router: Snapshot) -> Config:
    sections: dict[str, Any] = {}
    for section in ("isis", "ospf"):
        wanted, stated, held = (
            {igp.name: igp for igp in getattr(side, section) or ()}
            for side in (target, intent, router.config)
        )
        for name, igp in {**stated, **held}.items():
            blank = Igp(name, igp.version)
            if igp.all_interfaces or stated.get(name, blank).all_interfaces:
                wanted[name] = _instance(state, *(side.get(name, blank) for side in (wanted, stated, held)))
                sections[section] = tuple(wanted.values())
    return replace(target, **sections)


def _instance(state: str, wanted: Igp, stated: Igp, held: Igp) -> Igp:
    if wanted.version is None:
        return replace(wanted, interfaces=_interfaces(state, stated.interfaces or (), held.interfaces or ()))
    areas = {area.area_id: area for area in wanted.areas or ()}
    listed, there = (
        {area.area_id: area.interfaces or () for area in igp.areas or ()} for igp in (stated, held)
    )
    for area_id in {**listed, **there}:
        interfaces = _interfaces(state, listed.get(area_id, ()), there.get(area_id, ()))
        areas[area_id] = replace(areas.get(area_id, Area(area_id, enabled=False)), interfaces=interfaces)
    return replace(wanted, areas=tuple(areas.values()))


def _interfaces(state: str, listed: Interfaces, held: Interfaces) -> Interfaces:
    listed = tuple(own for own in listed if any(getattr(own, name) is not None for name in _CONTENTS))
    if state in ("merged", "deleted"):
        current, intent = (Config(isis=(Igp("", interfaces=own),)) for own in (held, listed))
        return apply_state(state, current, intent).igps[0].interfaces or ()
    result = {interface.name: interface for interface in held}
    for interface in listed:
        given = {name: value for name in _CONTENTS if (value := getattr(interface, name)) is not None}
        result[interface.name] = replace(result.get(interface.name, interface), **given)
    return tuple(result.values())
