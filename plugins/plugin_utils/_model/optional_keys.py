"""The model's optional keys by their paths, such as isis.sr_prefer."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

from .config import Config
from .schema import CONFIG, Schema
from .states import with_sr_only


def _optional_keys(schema: Schema, parent: str) -> Iterator[str]:
    yield from (parent + name for name in schema.optional)
    for name, child in schema.lists.items():
        yield from _optional_keys(child, f"{parent}{name}.")


OPTIONAL_KEYS = frozenset(_optional_keys(CONFIG, ""))


def with_keys_from(target: Config, source: Config, keys: Collection[str]) -> Config:
    """`target` with the values that `source` has for these optional keys. Both are as read from a router."""
    merged: Config = _with_keys_from(CONFIG, target, source, keys)
    return merged


def _with_keys_from(schema: Schema, target: Any, source: Any, keys: Collection[str]) -> Any:
    updates = {name: getattr(source, name) for name in schema.optional if name in keys}
    for name, child in schema.lists.items():
        below = [key.removeprefix(f"{name}.") for key in keys if key.startswith(f"{name}.")]
        own, others = getattr(target, name) or (), getattr(source, name) or ()
        if below and name not in updates and (own or others):
            updates[name] = _entries(child, own, others, below)
    return replace(target, **updates)


def _entries(schema: Schema, own: Any, others: Any, keys: Collection[str]) -> tuple[Any, ...]:
    targets, sources = ({schema.key(entry): entry for entry in side} for side in (own, others))
    is_routers = schema.without_sr is not None
    if is_routers:
        # An IGP instance is there even where a configuration does not list it.
        targets |= {key: schema.blank(entry) for key, entry in sources.items() if key not in targets}
        sources |= {key: schema.blank(entry) for key, entry in targets.items() if key not in sources}
    merged = tuple(
        _with_keys_from(schema, entry, sources.get(key, entry), keys) for key, entry in targets.items()
    )
    return with_sr_only(schema, merged) if is_routers else merged
