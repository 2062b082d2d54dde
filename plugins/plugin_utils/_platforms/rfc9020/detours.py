"""Edits in the form that servers with a weakness store rightly."""

from __future__ import annotations

from collections.abc import Collection

from ..._model.changes import Change
from ..._model.config import Area, Config
from ..._model.shapes import CONFIG, Shape

_HAVE_A_YANG_DEFAULT = ("value_type", "protected")


def replace_defaulted_entries(change: Change, more_defaults: Collection[str], shape: Shape = CONFIG) -> None:
    """For a server that loses merged defaults. Replacing the entry that holds the leaf does work."""
    for name, changes in change.lists.items():
        child = shape.lists[name]
        for position, inner in enumerate(changes):
            if child.lists:
                replace_defaulted_entries(inner, more_defaults, child)
            elif inner.before is not None and not inner.written.keys().isdisjoint(
                (*_HAVE_A_YANG_DEFAULT, *more_defaults)
            ):
                leaves = {
                    leaf: value for leaf in child.leaves if (value := getattr(inner.after, leaf)) is not None
                }
                changes[position] = Change(None, inner.after, leaves, replaces=True)


def name_dormant_interfaces(change: Change, skeleton: Config) -> None:
    """Adds every interface below an OSPF area or instance whose SR goes off, for its container to be removed.

    A server may keep that container, though empty, and then find its `when` false.
    """
    outlines = {(igp.name, igp.version): igp for igp in skeleton.ospf or ()}
    for igp in change.lists.get("ospf", ()):
        outline = outlines.get((igp.entry.name, igp.entry.version))
        changes = {area.entry.area_id: area for area in igp.lists.get("areas", ())}
        all_go = bool(igp.before.enabled) and not any(
            area.enabled is not False for area in igp.after.areas or ()
        )
        for area in (outline.areas if outline else None) or ():
            own = changes.get(area.area_id)
            if not all_go and not (own and own.touches("enabled") and own.after.enabled is False):
                continue
            own = changes.setdefault(area.area_id, Change(area, Area(area.area_id, enabled=False)))
            named = {interface.entry.name: interface for interface in own.lists.get("interfaces", ())}
            for interface in area.interfaces or ():
                named.setdefault(interface.name, Change(interface, interface)).is_dormant = True
            own.lists["interfaces"] = list(named.values())
        if changes:
            igp.lists["areas"] = list(changes.values())
