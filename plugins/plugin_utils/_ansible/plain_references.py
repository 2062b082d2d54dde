"""Follows `{{ name }}` to plain data without Jinja, which wraps and unwraps every entry on the way."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from ansible import template

from .._model import limits
from .variables import TEMPLATE_MARK

# Jinja reads its own words as such, and Ansible warns of some of its variables when they are used.
_SPECIAL = r"ansible_|(?i:true|false|none|not|self|play_hosts|vars)\b"
_REFERENCE = re.compile(rf"\{{\{{ *(?!{_SPECIAL})([A-Za-z_]\w*) *\}}\}}", re.ASCII)


class NotPlainError(Exception):
    """Only Ansible's templar can tell what it comes to, or what is wrong with it."""


def plain_value(value: Any, variables: Mapping[str, Any], depth: int = 0) -> Any:
    if depth > limits.MAX_DEPTH:
        raise NotPlainError
    if isinstance(value, str):
        if not TEMPLATE_MARK.search(value) and not value.startswith("#jinja2"):
            return value
        reference = _REFERENCE.fullmatch(value)
        if reference and reference[1] in variables and template.is_trusted_as_template(value):
            return plain_value(variables[reference[1]], variables, depth + 1)
    elif value is None or isinstance(value, (int, float)):
        return value
    elif isinstance(value, dict):
        return {key: plain_value(item, variables, depth + 1) for key, item in value.items()}
    elif isinstance(value, list):
        return [plain_value(item, variables, depth + 1) for item in value]
    raise NotPlainError
