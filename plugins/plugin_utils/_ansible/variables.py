"""One host's variables, as a task on that host would see them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from ansible.errors import AnsibleError

from .._model import limits
from .._model.errors import SrMplsError

_TEMPLATE_MARK = re.compile(r"\{[{%#]")


class HostVariables:
    def __init__(self, variables: Mapping[str, Any], templar: Any) -> None:
        self.raw = variables
        self._base_templar = templar
        self._templar: Any = None

    def get(self, name: str) -> Any:
        try:
            return self._resolve(self.raw.get(name), 0)
        except (AnsibleError, SrMplsError) as error:
            raise SrMplsError(f"{name}: {getattr(error, 'message', error)}") from None

    def _resolve(self, value: Any, depth: int) -> Any:
        """Only templates go through the templar, which costs far more than a walk over plain data."""
        if depth > limits.MAX_DEPTH:
            raise SrMplsError(f"it is {limits.TOO_DEEP}")
        if (
            value is None
            or isinstance(value, (int, float))
            or (isinstance(value, str) and not _TEMPLATE_MARK.search(value))
        ):
            return value
        if isinstance(value, dict):
            return {key: self._resolve(item, depth + 1) for key, item in value.items()}
        if isinstance(value, (list, tuple)):
            return [self._resolve(item, depth + 1) for item in value]
        return self._template(value)

    def _template(self, value: Any) -> Any:
        if getattr(value, "__ENCRYPTED__", False):
            # A vaulted value before ansible-core 2.19, whose templar passes it through.
            return value.data
        if self._templar is None:
            self._templar = self._base_templar.copy_with_new_env(available_variables=self.raw)
        try:
            result = self._templar.template(value)
        except AnsibleError as error:
            if type(error).__name__ == "AnsibleValueOmittedError":
                return None
            raise
        return _without_placeholders(result)


def _without_placeholders(value: Any) -> Any:
    """Before ansible-core 2.19, `omit` is a string that the caller must drop."""
    if isinstance(value, str) and value.startswith("__omit_place_holder__"):
        return None
    if isinstance(value, dict):
        return {key: _without_placeholders(item) for key, item in value.items()}
    return [_without_placeholders(item) for item in value] if isinstance(value, list) else value
