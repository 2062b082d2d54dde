"""A configuration as YAML: for a diff, and for host variables."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import Any

import yaml

from .._model.config import Config
from .._model.scalars import algorithm_number
from .._model.shapes import CONFIG, FLEX_ALGO_SID, Shape

VARIABLE_STEM = "sr_mpls_"
_TEMPLATE_MARK = re.compile(r"\{[{%#]|^#jinja2:")


class _VariablesDumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        """Indent lists under their key, as ansible-lint wants."""
        super().increase_indent(flow, False)

    def represent_text(self, text: str) -> yaml.ScalarNode:
        if _TEMPLATE_MARK.search(text):
            return self.represent_scalar("!unsafe", text, style='"')
        # PyYAML writes these raw inside single quotes, and reads them back as spaces.
        return self.represent_scalar("tag:yaml.org,2002:str", text, style=None if text.isprintable() else '"')


_VariablesDumper.add_representer(str, _VariablesDumper.represent_text)


def as_block(data: object, *, flow: bool = False) -> str:
    """Text that looks like a template is marked, so that Ansible leaves it alone."""
    options: dict[str, Any] = {"sort_keys": False, "allow_unicode": True, "width": float("inf")}
    return str(yaml.dump(data, Dumper=_VariablesDumper, default_flow_style=flow, **options))


def as_flow(data: object) -> str:
    return as_block(data, flow=True).rstrip("\n")


def as_json(data: object) -> str:
    def marked(value: object) -> object:
        if isinstance(value, dict):
            return {key: marked(inner) for key, inner in value.items()}
        if isinstance(value, list):
            return list(map(marked, value))
        return (
            {"__ansible_unsafe": value} if isinstance(value, str) and _TEMPLATE_MARK.search(value) else value
        )

    return json.dumps(marked(data))


def diff(name: str, before: Config, after: Config, defaults: Mapping[str, object]) -> dict[str, str]:
    """In the form that Ansible's callbacks show.

    Neither the router's order nor a default makes a line differ.
    """
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    texts = {}
    for side, config in (("before", before), ("after", after)):
        data = _essentials(CONFIG, config, defaults)
        texts[side] = yaml.dump(data, Dumper=dumper, sort_keys=False, allow_unicode=True) if data else ""
        texts[f"{side}_header"] = name
    return texts


def _essentials(shape: Shape, record: Any, defaults: Mapping[str, object]) -> dict[str, Any]:
    implied = {**shape.defaults, **defaults}
    data = {
        name: str(value) if name == "prefix" else value
        for name in shape.parsers
        if (value := getattr(record, name)) is not None and value != implied.get(name)
    }
    if shape is FLEX_ALGO_SID:
        data["algorithm"] = algorithm_number(record.algorithm)
    data |= {name: sorted(getattr(record, name)) for name in shape.leaf_lists if getattr(record, name)}
    for name, child in shape.lists.items():
        entries = getattr(record, name) or ()
        key: Any = child.key
        shown = (
            essentials
            for entry in (entries if child.ordered else sorted(entries, key=key))
            if (essentials := _essentials(child, entry, defaults))
            and (child.vacant is None or essentials != _essentials(child, child.blank(entry), defaults))
        )
        if listed := list(shown):
            data[name] = listed
    return data
