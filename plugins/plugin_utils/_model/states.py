"""What each writing state makes of a router's configuration."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from typing import Any

from .config import Area, Config
from .errors import IntentError
from .ospf_areas import settle_areas
from .schema import CONFIG, SECTIONS, SR_MPLS_SECTIONS, Schema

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
    target = _with_optional_leaves(CONFIG, target, current, intent)
    return settle_areas(current, target, None if state == "deleted" else intent)


def on_empty_router(intent: Config) -> Config:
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


def require_igps(intent: Config, all_igps: Config) -> None:
    """Refuse IGP instances, areas and interfaces that the router lacks: they are not ours to create."""
    if missing := list(_missing_igps(CONFIG, intent, all_igps, "")):
        raise IntentError(missing)


def with_sr_only(schema: Schema, found: tuple[Any, ...]) -> tuple[Any, ...]:
    """Drop the IGP instances, areas and interfaces that hold no SR node."""
    kept = []
    for entry in found:
        inner = {
            name: with_sr_only(child, getattr(entry, name) or ())
            for name, child in schema.lists.items()
            if child.without_sr is not None
        }
        pruned = replace(entry, **inner)
        blank = schema.blank(pruned)
        if any(getattr(pruned, name) not in (getattr(blank, name), ()) for name in schema.contents):
            kept.append(pruned)
    return tuple(kept)


def _missing_igps(schema: Schema, wanted: Any, present: Any, parent: str) -> Iterator[str]:
    for name, child in schema.lists.items():
        if child.without_sr is None:
            continue
        existing = _by_key(child, getattr(present, name))
        for entry in getattr(wanted, name) or ():
            place = f"{parent}{name}[{child.label(entry)}]"
            if child.key(entry) in existing:
                yield from _missing_igps(child, entry, existing[child.key(entry)], f"{place}.")
            else:
                kind = {"areas": "area", "interfaces": "interface"}.get(name, "instance")
                others = ", ".join(map(child.label, existing.values())) or "none"
                yield (
                    f"{place}: the router has no such {kind} (it has {others}); configure it in the IGP first"
                )


def _by_key(schema: Schema, entries: tuple[Any, ...] | None) -> dict[Hashable, Any]:
    return {schema.key(entry): entry for entry in entries or ()}


def _replace_sections(current: Config, sections: dict[str, Any]) -> Config:
    """A section that the router does not implement stays None, unless there are entries for it."""
    given = {
        name: entries for name, entries in sections.items() if entries or getattr(current, name) is not None
    }
    return replace(current, **given)


def _with_optional_leaves(schema: Schema, target: Any, current: Any, intent: Any) -> Any:
    """The target with the router's own value of each optional leaf that the intent omits."""
    updates = {
        name: getattr(current, name) for name in schema.optional if getattr(intent, name, None) is None
    }
    for name, child in schema.lists.items():
        if child.without_sr is None or getattr(target, name) is getattr(current, name):
            continue
        entries, given = _by_key(child, getattr(target, name)), _by_key(child, getattr(intent, name, None))
        for key, held in _by_key(child, getattr(current, name)).items():
            blank = child.blank(held)
            kept = _with_optional_leaves(child, entries.get(key, blank), held, given.get(key))
            if kept != entries.get(key, blank):
                entries[key] = kept
                updates[name] = tuple(entries.values())
    return replace(target, **updates)


def _merge(schema: Schema, current: Any, intent: Any) -> Any:
    updates = {name: getattr(intent, name) for name in schema.leaves if getattr(intent, name) is not None}
    if isinstance(intent, Area):
        updates["enabled"] = intent.enabled
    for name in schema.leaf_lists:
        if values := getattr(intent, name):
            updates[name] = tuple(dict.fromkeys((*(getattr(current, name) or ()), *values)))
    for name, child in schema.lists.items():
        if wanted := _by_key(child, getattr(intent, name)):
            old = getattr(current, name) or ()
            existing = _by_key(child, old)
            kept = (_merge(child, e, wanted[child.key(e)]) if child.key(e) in wanted else e for e in old)
            updates[name] = (*kept, *(entry for key, entry in wanted.items() if key not in existing))
    return replace(current, **updates, position=intent.position)


def _delete(schema: Schema, current: Any, intent: Any) -> Any:
    updates = {
        name: (schema.without_sr or {}).get(name)
        for name in schema.leaves
        if getattr(intent, name) is not None
    }
    for name in schema.leaf_lists:
        if values := getattr(intent, name):
            updates[name] = tuple(value for value in getattr(current, name) or () if value not in values)
    for name, child in schema.lists.items():
        named = _by_key(child, getattr(intent, name))
        if named and getattr(current, name):
            updates[name] = tuple(
                _delete(child, entry, named[child.key(entry)]) if child.key(entry) in named else entry
                for entry in getattr(current, name)
                if child.key(entry) not in named or _names_contents(child, named[child.key(entry)])
            )
    return replace(current, **updates)


def _names_contents(schema: Schema, entry: Any) -> bool:
    """Whether a deletion points inside the entry. A SID goes whole, whatever leaves come with its key."""
    return bool(schema.lists) and any(getattr(entry, name) is not None for name in schema.contents)


def _without_emptied_policies(target: Config, intent: Config) -> Config:
    advertised = {name for igp in target.igps for name in igp.advertise_policies or ()}
    emptied = {policy.name for policy in intent.mapping_policies or () if policy.entries} - advertised
    policies = target.mapping_policies
    return replace(
        target, mapping_policies=policies and tuple(p for p in policies if p.entries or p.name not in emptied)
    )
