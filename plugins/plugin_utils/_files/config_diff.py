"""Two configurations as YAML, and the way between them as CLI lines, for `--diff`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import yaml

from .._model.config import Config
from .._model.scalars import algorithm_number
from .._model.schema import CONFIG, FLEX_ALGO_SID, Schema


def diff(
    name: str, before: Config, after: Config, defaults: Mapping[str, object], cli: Sequence[str] = ()
) -> dict[str, str]:
    """The diff as Ansible's callbacks take it, with the change's CLI lines below.

    Neither the router's order nor a default makes a line differ.
    """
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    texts = {}
    for side, config in (("before", before), ("after", after)):
        data = _without_defaults(CONFIG, config, defaults)
        texts[side] = yaml.dump(data, Dumper=dumper, sort_keys=False, allow_unicode=True) if data else ""
        texts[f"{side}_header"] = name
    if cli:
        texts["prepared"] = "\n".join(cli) + "\n"
    return texts


def _without_defaults(schema: Schema, record: Any, defaults: Mapping[str, object]) -> dict[str, Any]:
    implied = {**schema.defaults, **defaults}
    data = {
        name: str(value) if name == "prefix" else value
        for name in schema.parsers
        if (value := getattr(record, name)) is not None and value != implied.get(name)
    }
    if schema is FLEX_ALGO_SID:
        data["algorithm"] = algorithm_number(record.algorithm)
    for name in schema.leaf_lists:
        if values := getattr(record, name):
            data[name] = sorted(values)
    for name, child in schema.lists.items():
        if entries := _entries(child, getattr(record, name) or (), defaults):
            data[name] = entries
    return data


def _entries(schema: Schema, records: Any, defaults: Mapping[str, object]) -> list[dict[str, Any]]:
    """A list's entries in a fixed order, without those that configure nothing."""
    key: Any = schema.key
    entries = []
    for record in records if schema.ordered else sorted(records, key=key):
        data = _without_defaults(schema, record, defaults)
        if data and (
            schema.without_sr is None or data != _without_defaults(schema, schema.blank(record), defaults)
        ):
            entries.append(data)
    return entries
