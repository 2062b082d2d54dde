"""What a task's arguments come to on each host."""

from __future__ import annotations

import re
from collections.abc import Hashable, Mapping
from typing import Any

from .variables import TEMPLATE_MARK, HostVariables

_NAME = re.compile(r"[A-Za-z_]\w*")
# Where Ansible keeps `args: "{{ mapping }}"`.
_WHOLE_MAPPING = "_variable_params"


def names_in(typed: object) -> set[str]:
    """Every word that could be a variable."""
    return set(_NAME.findall(str(typed)))


class TypedArguments:
    """A template is evaluated again only where a variable that it uses differs.

    So a look-up or a clock in it gives one value for all, and a thousand members cost little.
    """

    def __init__(self, typed: Mapping[str, Any]) -> None:
        self._typed = typed
        self._values: dict[Hashable, Any] = {}
        # By identity, with the value itself so that the identity is not used again.
        self._names: dict[int, tuple[object, frozenset[str]]] = {}

    def assume(self, variables: HostVariables, given: Mapping[str, Any]) -> None:
        """Take over what Ansible has evaluated for one host."""
        for option in self._typed.keys() - {_WHOLE_MAPPING}:
            self._values[self._key(option, variables)] = given.get(option)

    def on(self, variables: HostVariables) -> dict[str, Any]:
        """None stands for an omitted option. Raises SrMplsError where one cannot be evaluated."""
        values = {option: self.value(option, variables) for option in self._typed}
        whole = values.pop(_WHOLE_MAPPING, None)
        return {**values, **whole} if isinstance(whole, Mapping) else values

    def value(self, option: str, variables: HostVariables) -> Any:
        key = self._key(option, variables)
        if key not in self._values:
            self._values[key] = variables.evaluate(self._typed[option], option)
        return self._values[key]

    def _key(self, option: str, variables: HostVariables) -> Hashable:
        used: dict[str, object] = {}
        waiting = set(self._names_in(self._typed[option]))
        while waiting:
            name = waiting.pop()
            if name in variables.raw and name not in used:
                value = variables.raw[name]
                used[name] = value if isinstance(value, (str, int, float)) else id(value)
                waiting |= self._names_in(value)
        return option, frozenset(used.items())

    def _names_in(self, value: object) -> frozenset[str]:
        if id(value) not in self._names:
            # It stands first, as a value may hold itself.
            self._names[id(value)] = value, frozenset()
            if isinstance(value, str) and TEMPLATE_MARK.search(value):
                self._names[id(value)] = value, frozenset(map(str, _NAME.findall(value)))
            elif isinstance(value, (dict, list)):
                inner = value.values() if isinstance(value, dict) else value
                self._names[id(value)] = value, frozenset().union(*map(self._names_in, inner))
        return self._names[id(value)][1]
