"""Refuses what a field table has no row for, and values outside a row's limits."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .._model.config import SID_EXTRAS, Config
from .._model.schema import CONFIG, Schema
from .._tree.fields import Table
from .refusals import Refusals
from .support import Support

# The keys that hold an index or, with value_type absolute, a label. A table calls the latter `label`.
_INDEX_KEYS = ("start_sid", "value")


def has_key(table: Table, key: str) -> bool:
    parent, _dot, name = key.rpartition(".")
    return table.carries(key) or (name == "value_type" and table.carries(f"{parent}.label"))


def check_against_table(target: Config, support: Support, refusals: Refusals) -> Config:
    """Returns the target without the missing keys that only repeat a default."""
    checked: Config = _Check(support, refusals).record(CONFIG, target, "", "")
    return checked


class _Check:
    """`path` is a key's in the intent, as isis.srgb. `place` is a value's, as isis[core].srgb."""

    def __init__(self, support: Support, refusals: Refusals) -> None:
        self._table = support.table
        self._gaps = support.gaps
        self._refusals = refusals

    def record(self, schema: Schema, record: Any, path: str, place: str) -> Any:
        updates: dict[str, Any] = {}
        for name in (*schema.keys, *schema.contents):
            value, key = getattr(record, name), _below(path, name)
            if value is None or name in SID_EXTRAS:
                continue
            if name not in schema.keys and (key in self._gaps or not has_key(self._table, key)):
                says_nothing = value == () or (
                    value == schema.defaults.get(name) and name not in schema.optional
                )
                if not says_nothing:
                    self._refuse(schema, name, value, key, place)
                if says_nothing or name in schema.lists:
                    updates[name] = None
            elif name in schema.lists:
                updates[name] = self._entries(schema.lists[name], value, key, _below(place, name))
            else:
                is_label = name in _INDEX_KEYS and record.value_type == "absolute"
                row = self._table.by_intent.get(f"{path}.label" if is_label else key)
                if row and row.limits:
                    self._refusals.check_range(place, name, value, *row.limits)
        return replace(record, **updates) if updates else record

    def _entries(self, schema: Schema, entries: tuple[Any, ...], key: str, place: str) -> tuple[Any, ...]:
        if not self._has_rules_below(schema, key):
            return entries
        checked = tuple(
            self.record(schema, entry, key, f"{place}[{schema.label(entry)}]") for entry in entries
        )
        row = self._table.by_intent.get(key)
        if row and row.max_entries:
            self._refusals.check_block_count(place, entries, row.max_entries)
        return checked

    def _has_rules_below(self, schema: Schema, path: str) -> bool:
        """Most lists have none, and some are long."""
        for name in (*schema.keys, *schema.contents):
            key = _below(path, name)
            row = self._table.by_intent.get(key)
            is_missing = name not in (*schema.keys, *SID_EXTRAS) and not has_key(self._table, key)
            if is_missing or key in self._gaps or name in schema.lists or (row and row.limits):
                return True
        return False

    def _refuse(self, schema: Schema, name: str, value: Any, key: str, place: str) -> None:
        if key in self._gaps:
            self._refusals.add(_below(place, name), self._gaps[key])
            return
        reason = self._table.reasons.get(key, f"{self._refusals.platform} has no {name}")
        if name not in schema.lists:
            self._refusals.add(place, reason.format(value=value))
            return
        for entry in value:
            self._refusals.add(f"{_below(place, name)}[{schema.lists[name].label(entry)}]", reason)


def _below(parent: str, name: str) -> str:
    return f"{parent}.{name}" if parent else name
