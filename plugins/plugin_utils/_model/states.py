"""What each writing state makes of a router's configuration."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from typing import Any

from .config import Area, Config
from .errors import IntentError
from .ospf_areas import settle_areas
from .shapes import CONFIG, SECTIONS, SR_MPLS_SECTIONS, Shape

WRITING_STATES = ("merged", "replaced", "overridden", "deleted")


def apply_state(state: str, current: Config, intent: Config | None) -> Config:
    """The configuration that should result."""
    require_intent(state, intent)
    emptied = dict.fromkeys(SR_MPLS_SECTIONS, ())
    if intent is None:
        target = _replace_sections(current, emptied)
    elif state == "merged":
        target = _merge(CONFIG, current, intent)
    elif state == "deleted":
        target = _without_emptied_policies(_delete(CONFIG, current, intent), intent)
    else:
        given = {name: getattr(intent, name) for name in SECTIONS if getattr(intent, name) is not None}
        target = _replace_sections(current, (emptied if state == "overridden" else {}) | given)
    return settle_areas(current, target, None if state == "deleted" else intent)


def standing_alone(intent: Config) -> Config:
    """The intent on a router of which nothing is known but that it has the sections given."""
    given: dict[str, Any] = {name: () for name in SECTIONS if getattr(intent, name) is not None}
    return apply_state("replaced", Config(**given), intent)


def require_intent(state: str, intent: Config | None) -> None:
    if intent is None and state != "deleted":
        raise IntentError([f"config: state {state} needs it"])
    if state == "overridden" and not any(getattr(intent, name) for name in SECTIONS):
        raise IntentError(
            ["config: state overridden refuses an empty one; use state deleted to remove everything"]
        )


def require_sids(config: Config) -> None:
    lists = {
        "connected_prefix_sids": config.connected_prefix_sids,
        "flex_algo_sids": config.flex_algo_sids,
        "local_prefix_sids": config.local_prefix_sids,
        **{
            f"mapping_policies[{policy.name}].entries": policy.entries
            for policy in config.mapping_policies or ()
        },
    }
    missing = [
        f"{place}: {entry.prefix} has no start_sid; only sr_deploy allocates one, to connected prefixes"
        for place, entries in lists.items()
        for entry in entries or ()
        if entry.start_sid is None
    ]
    if missing:
        raise IntentError(missing)


def require_anchors(intent: Config, skeleton: Config) -> None:
    """Refuse IGP instances, areas and interfaces that the router lacks: they are not ours to create."""
    if missing := list(_missing_anchors(CONFIG, intent, skeleton, "")):
        raise IntentError(missing)


def _missing_anchors(shape: Shape, wanted: Any, present: Any, parent: str) -> Iterator[str]:
    for name, child in shape.lists.items():
        if child.vacant is None:
            continue
        existing = _by_key(child, getattr(present, name))
        for entry in getattr(wanted, name) or ():
            place = f"{parent}{name}[{child.label(entry)}]"
            if child.key(entry) in existing:
                yield from _missing_anchors(child, entry, existing[child.key(entry)], f"{place}.")
            else:
                kind = {"areas": "area", "interfaces": "interface"}.get(name, "instance")
                others = ", ".join(map(child.label, existing.values())) or "none"
                yield (
                    f"{place}: the router has no such {kind} (it has {others}); configure it in the IGP first"
                )


def _by_key(shape: Shape, entries: tuple[Any, ...] | None) -> dict[Hashable, Any]:
    return {shape.key(entry): entry for entry in entries or ()}


def _replace_sections(current: Config, sections: dict[str, Any]) -> Config:
    respelled: dict[str, Any] = {
        name: _respell(CONFIG.lists[name], getattr(current, name), entries)
        for name, entries in sections.items()
        if entries or getattr(current, name) is not None
    }
    return replace(current, **respelled)


def _respell(shape: Shape, current: tuple[Any, ...] | None, wanted: tuple[Any, ...]) -> tuple[Any, ...]:
    """The wanted entries, under the keys' spelling on the router."""
    existing = _by_key(shape, current)
    result = []
    for entry in wanted:
        old = existing.get(shape.key(entry))
        if old is None or not (old.spelling or old.foreign or shape.lists):
            result.append(entry)
            continue
        children = {
            name: _respell(child, getattr(old, name), getattr(entry, name))
            for name, child in shape.lists.items()
            if getattr(entry, name)
        }
        result.append(replace(entry, spelling=old.spelling, foreign=old.foreign, **children))
    return tuple(result)


def _merge(shape: Shape, current: Any, intent: Any) -> Any:
    updates = {name: getattr(intent, name) for name in shape.leaves if getattr(intent, name) is not None}
    if isinstance(intent, Area):
        updates["enabled"] = intent.enabled
    for name in shape.leaf_lists:
        if values := getattr(intent, name):
            updates[name] = tuple(dict.fromkeys((*(getattr(current, name) or ()), *values)))
    for name, child in shape.lists.items():
        if wanted := _by_key(child, getattr(intent, name)):
            old = getattr(current, name) or ()
            existing = _by_key(child, old)
            kept = (_merge(child, e, wanted[child.key(e)]) if child.key(e) in wanted else e for e in old)
            updates[name] = (*kept, *(entry for key, entry in wanted.items() if key not in existing))
    return replace(current, **updates, position=intent.position)


def _delete(shape: Shape, current: Any, intent: Any) -> Any:
    updates = {
        name: (shape.vacant or {}).get(name) for name in shape.leaves if getattr(intent, name) is not None
    }
    for name in shape.leaf_lists:
        if values := getattr(intent, name):
            updates[name] = tuple(value for value in getattr(current, name) or () if value not in values)
    for name, child in shape.lists.items():
        named = _by_key(child, getattr(intent, name))
        if named and getattr(current, name):
            updates[name] = tuple(
                _delete(child, entry, named[child.key(entry)]) if child.key(entry) in named else entry
                for entry in getattr(current, name)
                if child.key(entry) not in named or _names_contents(child, named[child.key(entry)])
            )
    return replace(current, **updates)


def _names_contents(shape: Shape, entry: Any) -> bool:
    """Whether a deletion points inside the entry. A SID goes whole, whatever leaves come with its key."""
    return bool(shape.lists) and any(getattr(entry, name) is not None for name in shape.contents)


def _without_emptied_policies(target: Config, intent: Config) -> Config:
    advertised = {name for igp in target.igps for name in igp.advertise_policies or ()}
    emptied = {policy.name for policy in intent.mapping_policies or () if policy.entries} - advertised
    policies = target.mapping_policies
    return replace(
        target, mapping_policies=policies and tuple(p for p in policies if p.entries or p.name not in emptied)
    )
