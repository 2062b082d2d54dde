"""What a task's arguments come to on each host."""

from __future__ import annotations

import re
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from .._model.errors import SrMplsError
from .variables import TEMPLATE_MARK, HostVariables

_NAME = re.compile(r"[A-Za-z_]\w*")


def names_in(typed: object) -> set[str]:
    """Every word that could be a variable."""
    return set(_NAME.findall(str(typed)))


def _identity(value: object) -> object:
    """Equal for equal scalars, and for the very same list or mapping."""
    return (type(value), value) if isinstance(value, (str, int, float)) else id(value)


class TemplateNames:
    """Finds the words in a value's templates. It reads no vaulted text, and each value only once."""

    def __init__(self) -> None:
        # By identity, with the value itself so that the identity is not used again.
        self._found: dict[int, tuple[object, frozenset[str]]] = {}

    def of(self, value: object) -> frozenset[str]:
        if id(value) not in self._found:
            # It stands first, as a value may hold itself.
            self._found[id(value)] = value, frozenset()
            if isinstance(value, str) and TEMPLATE_MARK.search(value):
                self._found[id(value)] = value, frozenset(map(str, _NAME.findall(value)))
            elif isinstance(value, (dict, list)):
                inner = value.values() if isinstance(value, dict) else value
                self._found[id(value)] = value, frozenset().union(*map(self.of, inner))
        return self._found[id(value)][1]


class Evaluation(NamedTuple):
    # None stands for an option that is omitted, or that cannot be evaluated.
    values: dict[str, Any]
    problems: list[str]


class TypedArguments:
    """A template is evaluated again only where a variable that it uses differs.

    So a look-up or a clock in it gives one value for all, and a thousand members cost little.
    """

    def __init__(self, layers: Sequence[Any] = ()) -> None:
        """Each layer outranks those before it, and is a mapping or a template for one."""
        self._layers = layers
        self._values: dict[Hashable, Any] = {}
        self._names = TemplateNames()

    def assume(self, variables: HostVariables, given: Mapping[str, Any]) -> None:
        """Take over what Ansible has evaluated for one host."""
        typed, _problems = self._typed_on(variables)
        for option, argument in typed.items():
            self._values[self._key(option, argument, variables)] = given.get(option)

    def on(self, variables: HostVariables) -> Evaluation:
        typed, problems = self._typed_on(variables)
        values = dict.fromkeys(typed)
        for option, argument in typed.items():
            try:
                values[option] = self.value(option, argument, variables)
            except SrMplsError as error:
                problems.append(str(error))
        return Evaluation(values, problems)

    def value(self, place: str, typed: object, variables: HostVariables) -> Any:
        """Raises SrMplsError, with `place` in its text, where it cannot be evaluated."""
        key = self._key(place, typed, variables)
        if key not in self._values:
            self._values[key] = variables.evaluate(typed, place)
        return self._values[key]

    def _typed_on(self, variables: HostVariables) -> tuple[dict[str, Any], list[str]]:
        """The arguments of all layers, and why a layer that is a template cannot be evaluated."""
        typed: dict[str, Any] = {}
        problems = []
        for layer in self._layers:
            try:
                mapping = layer if isinstance(layer, Mapping) else self.value("args", layer, variables)
            except SrMplsError as error:
                problems.append(str(error))
                continue
            if isinstance(mapping, Mapping):
                typed.update(mapping)
        return typed, problems

    def _key(self, place: str, typed: object, variables: HostVariables) -> Hashable:
        used: dict[str, object] = {}
        waiting = set(self._names.of(typed))
        while waiting:
            name = waiting.pop()
            if name in variables.raw and name not in used:
                value = variables.raw[name]
                used[name] = _identity(value)
                waiting |= self._names.of(value)
        return place, _identity(typed), frozenset(used.items())
