"""Host variables as YAML or JSON text, which Ansible reads back unchanged."""

from __future__ import annotations

import json
import re
from typing import Any

import yaml

VARIABLE_PREFIX = "sr_mpls_"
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
