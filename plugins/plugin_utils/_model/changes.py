"""The difference between two configurations in the intent's terms, and its description in words."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from .config import Config, PrefixSid
from .schema import CONFIG, Schema

Defaults = Mapping[str, object]


@dataclass(slots=True)
class Change:
    """What differs in one entry. An entry that the router owns is never added or removed."""

    before: Any
    after: Any
    # Leaves with their new value, and leaves to remove with their old one.
    written: dict[str, Any] = field(default_factory=dict)
    erased: dict[str, Any] = field(default_factory=dict)
    # Values that join or leave a leaf-list.
    joined: dict[str, list[Any]] = field(default_factory=dict)
    left: dict[str, list[Any]] = field(default_factory=dict)
    lists: dict[str, list[Change]] = field(default_factory=dict)
    # Ordered lists that removing and appending cannot bring into the wanted order.
    reordered: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        whole = self.before is None or self.after is None
        return whole or bool(self.written or self.erased or self.joined or self.left or self.lists)

    @property
    def entry(self) -> Any:
        return self.after if self.before is None else self.before


def compare(before: Config, after: Config, defaults: Defaults | None = None) -> Change:
    """`defaults` holds leaves that this router fills in beyond the standard's."""
    return _Comparison(defaults or {}).entry(CONFIG, before, after)


def describe(change: Change, schema: Schema = CONFIG, parent: str = "") -> Iterator[str]:
    """One line for each difference, where `before` is what was found and `after` what was wanted."""
    for name in (*change.written, *change.erased, *change.joined, *change.left):
        found, wanted = _both_values(change, schema, name)
        yield f"{parent}{name} is {_shown(found)}, not {_shown(wanted)}"
    for name, changes in change.lists.items():
        child = schema.lists[name]
        if name in change.reordered:
            found, wanted = (getattr(side, name) for side in (change.before, change.after))
            yield f"{parent}{name} is {_shown(found)}, not {_shown(wanted)}"
            continue
        for inner in changes:
            place = f"{parent}{name}[{child.label(inner.entry)}]"
            if inner.before is None or inner.after is None:
                yield f"{place} is {'missing' if inner.before is None else 'extra'}"
            else:
                yield from describe(inner, child, f"{place}.")


def describe_edit(
    change: Change, is_told: Callable[[PrefixSid], bool], schema: Schema = CONFIG, parent: str = ""
) -> Iterator[str]:
    """One line for each thing that the change does. `is_told` leaves out a SID that comes, goes or moves."""
    for name in (*change.written, *change.erased, *change.joined, *change.left):
        old, new = _both_values(change, schema, name)
        if not (name == "start_sid" and is_told(change.entry)):
            yield f"{parent}{name} {_shown(old)} → {_shown(new)}"
    for name, changes in change.lists.items():
        child = schema.lists[name]
        if child.ordered:
            old, new = (
                ", ".join(map(str, getattr(side, name) or ())) for side in (change.before, change.after)
            )
            yield f"{parent}{name.upper()} {old or 'unset'} → {new or 'unset'}"
            continue
        for inner in changes:
            place = f"{parent}{name}[{child.label(inner.entry)}]"
            if inner.before is not None and inner.after is not None:
                yield from describe_edit(inner, is_told, child, f"{place}.")
            elif not (isinstance(inner.entry, PrefixSid) and is_told(inner.entry)):
                yield f"{place} {'added' if inner.before is None else 'removed'}"


def _both_values(change: Change, schema: Schema, name: str) -> list[object]:
    """An optional leaf is shown with its default, since "unset" would read as "left alone"."""
    absent = schema.defaults.get(name) if name in schema.optional else None
    values = (getattr(side, name) for side in (change.before, change.after))
    return [absent if value is None else value for value in values]


def _shown(value: object) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(str, value))}]"
    return "unset" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


@dataclass(frozen=True)
class _Comparison:
    defaults: Defaults

    def entry(self, schema: Schema, before: Any, after: Any) -> Change:
        change = Change(before, after)
        if after is None:
            return change
        for name in schema.leaves:
            old, new = getattr(before, name, None), getattr(after, name)
            if old == new:
                continue
            default = self.defaults.get(name, schema.defaults.get(name))
            same_meaning = (default if old is None else old) == (default if new is None else new)
            if same_meaning and before is not None:
                continue
            if new is None:
                change.erased[name] = old
            else:
                change.written[name] = new
        for name in schema.leaf_lists:
            old, new = getattr(before, name, None) or (), getattr(after, name) or ()
            if joined := [value for value in new if value not in old]:
                change.joined[name] = joined
            if left := [value for value in old if value not in new]:
                change.left[name] = left
        for name, child in schema.lists.items():
            old, new = getattr(before, name, None) or (), getattr(after, name) or ()
            if child.ordered and _needs_reordering(old, new):
                change.reordered += (name,)
                change.lists[name] = [Change(None, entry) for entry in new]
            elif old is not new and (changes := self._entries(child, old, new)):
                change.lists[name] = changes
        return change

    def _entries(self, schema: Schema, old: tuple[Any, ...], new: tuple[Any, ...]) -> list[Change]:
        # A router may hold one key twice, in two spellings, so a key has a list of entries.
        unmatched: dict[object, list[Any]] = {}
        for entry in old:
            unmatched.setdefault(schema.key(entry), []).append(entry)
        changes = []
        for entry in new:
            candidates = unmatched.get(schema.key(entry))
            before = candidates.pop(0) if candidates else None
            if before is None and schema.without_sr is not None:
                before = schema.blank(entry)
            if before != entry and (change := self.entry(schema, before, entry)):
                changes.append(change)
        removals = (
            self.entry(schema, entry, None if schema.without_sr is None else schema.blank(entry))
            for entries in unmatched.values()
            for entry in entries
        )
        return [*filter(None, removals), *changes]


def _needs_reordering(old: tuple[Any, ...], new: tuple[Any, ...]) -> bool:
    wanted = set(new)
    kept = tuple(entry for entry in old if entry in wanted)
    return new[: len(kept)] != kept
