"""Between intent as people type it and the frozen values."""

from __future__ import annotations

import json
import re
from collections.abc import Hashable, Mapping
from typing import Any

from . import limits, scalars
from .config import Config, PrefixSid
from .errors import IntentError, quote
from .prefix import Prefix
from .schema import CONFIG, Parser, Schema
from .spelling import nearest

_BLOCK_TEXT = re.compile(r"\s*([0-9]+)\s*(?:-|\u2013|\.\.)\s*([0-9]+)\s*")


def parse_config(data: object) -> Config:
    """Normalise an intent, or raise IntentError with every problem in it."""
    config: Config = parse_record(CONFIG, data, "")
    return config


def parse_record(schema: Schema, data: object, place: str) -> Any:
    reader = _Reader()
    record = reader.record(schema, _decoded(data), place)
    reader.finish()
    return record


def parse_list(schema: Schema, data: object, place: str) -> tuple[Any, ...]:
    reader = _Reader()
    entries = reader.entries(schema, data, place)
    reader.finish()
    return entries


def parse_names(data: object, place: str) -> frozenset[str]:
    return frozenset(parse_values(scalars.name, data, place))


def parse_values(parse: Parser, data: object, place: str) -> tuple[Any, ...]:
    reader = _Reader()
    values = reader.values(parse, data, place)
    reader.finish()
    return values


def to_data(record: Any, schema: Schema = CONFIG) -> dict[str, Any]:
    """Plain data with only what is there. It is valid as intent."""
    data: dict[str, Any] = {}
    for name in schema.parsers:
        value = getattr(record, name)
        if value is not None:
            data[name] = str(value) if isinstance(value, Prefix) else value
    if isinstance(record, PrefixSid) and record.is_flex_algo:
        data["algorithm"] = scalars.algorithm_number(record.algorithm)
    for name in schema.leaf_lists:
        if values := getattr(record, name):
            data[name] = list(values)
    for name, child in schema.lists.items():
        if entries := getattr(record, name):
            data[name] = [to_data(entry, child) for entry in entries]
    return data


def _decoded(data: object) -> object:
    """A survey or `-e name=value` hands lists and mappings over as JSON text."""
    if isinstance(data, str) and data.lstrip().startswith(("[", "{")):
        try:
            return json.loads(data)
        except (ValueError, RecursionError):
            return data
    return data


class _Reader:
    def __init__(self) -> None:
        self._problems: list[str] = []

    def finish(self) -> None:
        if self._problems:
            raise IntentError(self._problems)

    def _refuse(self, place: str, reason: str) -> None:
        self._problems.append(f"{place or 'config'}: {reason}")

    def record(self, schema: Schema, data: object, place: str, position: int | None = None) -> Any:
        if schema.ordered and isinstance(data, str) and (bounds := _BLOCK_TEXT.fullmatch(data)):
            data = {"lower_bound": bounds[1], "upper_bound": bounds[2]}
        if not isinstance(data, Mapping):
            wanted = "a block like 16000-23999" if schema.ordered else "a mapping"
            self._refuse(place, f"{quote(data)} is not {wanted}")
            return None
        problems_before = len(self._problems)
        values: dict[str, Any] = {}
        for typed, value in data.items():
            name = typed if typed in schema.parsers else self._known_name(schema, typed, place)
            if name in values:
                self._refuse(place, f"{name} is given twice")
            elif name is not None and value is not None:
                values[name] = self._value(schema, name, value, place)
        for name in schema.keys:
            if name not in values:
                values[name] = schema.defaults.get(name)
                if name not in schema.defaults:
                    self._refuse(place, f"{name} is missing")
        return schema.record(**values, position=position) if len(self._problems) == problems_before else None

    def entries(self, schema: Schema, data: object, place: str) -> tuple[Any, ...]:
        found: dict[Hashable, tuple[int, Any]] = {}
        for position, item in enumerate(self._items(data, place, split=schema.ordered)):
            entry = self.record(schema, item, f"{place}[{position}]", position)
            if entry is None:
                continue
            first_position, first = found.setdefault(schema.key(entry), (position, entry))
            if first is not entry and not _say_the_same(schema, first, entry):
                self._refuse(
                    f"{place}[{position}]",
                    f"{schema.label(entry)} is already given, differently, as {place}[{first_position}]",
                )
        return tuple(entry for _position, entry in found.values())

    def values(self, parse: Parser, data: object, place: str) -> tuple[Any, ...]:
        items = enumerate(self._items(data, place, split=True))
        return tuple(self._scalar(parse, item, f"{place}[{n}]") for n, item in items)

    def _known_name(self, schema: Schema, typed: object, place: str) -> str | None:
        known = [*schema.keys, *schema.contents]
        name = typed.strip().lower().replace("-", "_") if isinstance(typed, str) else ""
        if name in known:
            return known[known.index(name)]
        meant = nearest(name, known)
        advice = f"did you mean {meant}?" if meant else f"the keys are {', '.join(known)}"
        self._refuse(place, f"unknown key {quote(typed)}; {advice}")
        return None

    def _value(self, schema: Schema, name: str, value: object, parent: str) -> Any:
        place = f"{parent}.{name}" if parent else name
        if name in schema.lists:
            return self.entries(schema.lists[name], value, place)
        if name in schema.leaf_lists:
            items = enumerate(self._items(value, place, split=False))
            parse = schema.leaf_lists[name]
            return tuple(dict.fromkeys(self._scalar(parse, item, f"{place}[{n}]") for n, item in items))
        return self._scalar(schema.parsers[name], value, place)

    def _scalar(self, parse: Parser, value: object, place: str) -> Any:
        try:
            return parse(value)
        except ValueError as error:
            self._refuse(place, str(error))
            return None

    def _items(self, data: object, place: str, *, split: bool) -> list[object]:
        data = _decoded(data)
        if split and isinstance(data, str):
            data = re.split(r"[,\n]", data.strip())
        items = list(data) if isinstance(data, (list, tuple)) else [data]
        if len(items) > limits.MAX_ENTRIES:
            self._refuse(place, f"the list is {limits.TOO_MANY_ENTRIES}")
            return []
        return items


def _say_the_same(schema: Schema, first: Any, second: Any) -> bool:
    return {**schema.defaults, **to_data(first, schema)} == {**schema.defaults, **to_data(second, schema)}
