"""A task's arguments, checked against its module's DOCUMENTATION, which is their one source."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import yaml
from ansible.module_utils.common.arg_spec import ArgumentSpecValidator
from ansible.module_utils.errors import UnsupportedError

from .._model.errors import SrMplsError, quote
from .._model.scalars import whole_number

_SPEC_KEYS = ("type", "elements", "default", "choices", "required")
# Our own readers take these: they know the paths inside, and do not copy ten thousand entries first.
_READ_ELSEWHERE = ("config", "running_config")
# A confirm timeout of 0 is not valid NETCONF, and the others would mean nothing.
_AT_LEAST_ONE = ("confirm_timeout", "count", "domain_size")


class Arguments:
    def __init__(self, *documentation: str) -> None:
        loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
        options = {
            name: option
            for text in documentation
            for name, option in yaml.load(text, loader)["options"].items()
        }
        self._spec: dict[str, dict[str, Any]] = {
            name: {key: option[key] for key in _SPEC_KEYS if key in option}
            for name, option in options.items()
        }
        for option in self._spec.values():
            if "choices" in option:
                # The documentation may give them as a mapping, with a description for each.
                option["choices"] = list(option["choices"])

    @property
    def names(self) -> list[str]:
        return list(self._spec)

    def check(self, given: Mapping[str, Any], group_defaults: Mapping[str, Any]) -> dict[str, Any]:
        """A default for the whole action group may name an option that only some of its modules have."""
        given = {
            name: value for name, value in given.items() if name in self._spec or name not in group_defaults
        }
        unchecked = {name: given.get(name) for name in _READ_ELSEWHERE if name in self._spec}
        to_check = {}
        for name, value in given.items():
            # An optional survey question that is left blank arrives as "".
            is_blank = name in self._spec and value in (None, "")
            if name not in unchecked and not is_blank:
                to_check[name] = self._normalise(name, value)
        result = ArgumentSpecValidator(self._spec).validate(to_check)
        if result.error_messages:
            raise SrMplsError("; ".join(_message(error) for error in result.errors.errors))
        return {**result.validated_parameters, **unchecked}

    def _normalise(self, name: str, value: object) -> object:
        spec = self._spec.get(name, {})
        if spec.get("type") == "int":
            try:
                # Ansible would let true pass as 1.
                return whole_number(0xFFFFFFFF, lowest=1 if name in _AT_LEAST_ONE else 0)(value)
            except ValueError as error:
                raise SrMplsError(f"{name}: {error}") from None
        if isinstance(value, str) and spec.get("type") == "list":
            return [item.strip() for item in value.split(",")]
        if isinstance(value, str) and "choices" in spec:
            return value.strip().lower()
        if spec.get("type") in ("str", "path") and isinstance(value, (list, dict)):
            raise SrMplsError(f"{name}: {quote(value)} is not text")
        return value


def _message(error: Exception) -> str:
    return f"Unsupported option: {error}" if isinstance(error, UnsupportedError) else str(error)
