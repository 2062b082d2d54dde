"""SR is on while source-packet-routing is there, except in the levels and areas that turn it off.

That container also holds the SIDs and the user's settings. While it has any, only they can turn SR off.
"""

from __future__ import annotations

from ..._model.config import Igp
from ..._tree.settings import walk
from ..._tree.tree import Tree
from ..common.igp_interfaces import IgpInstance
from ..refusals import Refusals
from .nodes import chain_node, instance_node, running_levels, sr_node
from .snapshot import JunosSnapshot


def scopes_left_on(tree: Tree, instance: IgpInstance) -> list[str]:
    """The levels or areas that do not turn SR off."""
    return [scope for scope in _scopes(tree, instance) if not _off_switch(tree, instance, scope)["is_off"]]


def areas_with_sr(tree: Tree, instance: IgpInstance) -> list[str]:
    return scopes_left_on(tree, instance) if is_enabled(tree, instance) else []


def is_enabled(tree: Tree, instance: IgpInstance) -> bool:
    return _is_switched_on(tree, instance) and not is_igp_disabled(tree, instance)


def is_igp_disabled(tree: Tree, instance: IgpInstance) -> bool:
    node = instance_node(tree, instance)
    return bool(node["is_disabled"]) or (instance.is_isis and not running_levels(node))


def _is_switched_on(tree: Tree, instance: IgpInstance) -> bool:
    return sr_node(tree, instance).exists and (
        not _scopes(tree, instance) or bool(scopes_left_on(tree, instance))
    )


def turn_on(tree: Tree, instance: IgpInstance, igp: Igp) -> None:
    sr_node(tree, instance).create()
    wanted = {area.area_id for area in igp.areas or () if area.enabled is not False}
    for area in instance.areas:
        _set_off(tree, instance, area, area not in wanted)
    if instance.is_isis and not is_enabled(tree, instance):
        for level in _scopes(tree, instance):
            _set_off(tree, instance, level, False)


def turn_off(tree: Tree, current: JunosSnapshot, instance: IgpInstance, refusals: Refusals) -> None:
    """Call it once all else is written."""
    sr, old_sr, scopes = sr_node(tree, instance), sr_node(current.tree, instance), _scopes(tree, instance)
    if is_igp_disabled(tree, instance) and _is_switched_on(current.tree, instance):
        # It reads as off already, and must come back with SR when the user enables the IGP.
        return
    was_on = is_enabled(current.tree, instance)
    had_backups, has_backups = _has_backups(current.tree, instance), _has_backups(tree, instance)
    is_needed = has_backups and (sr.exists or not had_backups)
    is_changing = was_on or _our_settings(sr) != _our_settings(old_sr)
    is_unused = not sr.holds_others and not chain_node(tree, instance)["our_policy"]
    if is_changing and is_unused and _our_settings(sr) == {"explicit_null"}:
        sr["explicit_null"] = None
    if _our_settings(sr) or sr.holds_others or is_needed or _is_inherited(old_sr, current):
        sr.create()
        if not scopes:
            refusals.add(f"{instance.section}[{instance.name}]", "with no area, any SR setting turns SR on")
        for scope in scopes:
            _set_off(tree, instance, scope, True)
    elif was_on or _our_settings(old_sr) or (had_backups and old_sr.exists):
        sr.delete()
        if not was_on:
            for scope in scopes:
                _set_off(tree, instance, scope, False)


def _has_backups(tree: Tree, instance: IgpInstance) -> bool:
    """Junos commits these backup-spf-options only beside source-packet-routing."""
    node = instance_node(tree, instance)
    return node.child("lfa_switch").exists or bool(node["has_sr_backups"])


def _is_inherited(node: Tree, current: JunosSnapshot) -> bool:
    return bool(current.inherited) and any(
        own is node and path in current.inherited for path, own in walk(current.tree)
    )


def _our_settings(sr: Tree) -> set[str]:
    """The rows in source-packet-routing that keep it from being removed. An empty node-segment does not."""
    node_segment = sr.child("node_segment")
    found = sr.leaves.keys() & sr.field.written_fields.keys()
    found |= node_segment.leaves.keys() & node_segment.field.written_fields.keys()
    return found | {"srgb"} if sr.child("srgb").leaves else found


def _scopes(tree: Tree, instance: IgpInstance) -> tuple[str, ...]:
    return running_levels(instance_node(tree, instance)) if instance.is_isis else instance.areas


def _off_switch(tree: Tree, instance: IgpInstance, scope: str) -> Tree:
    node = instance_node(tree, instance)
    return node.child("levels", scope).child("sr") if instance.is_isis else node.child("areas", scope)


def _set_off(tree: Tree, instance: IgpInstance, scope: str, is_off: bool) -> None:
    """A level that is there only to turn SR off goes when SR is on again."""
    switch = _off_switch(tree, instance, scope)
    was_off = switch["is_off"]
    switch["is_off"] = is_off or None
    if instance.is_isis and was_off and not is_off and not switch.holds_others:
        switch.delete()
        level = instance_node(tree, instance).child("levels", scope)
        if not level.holds_others:
            level.delete()
