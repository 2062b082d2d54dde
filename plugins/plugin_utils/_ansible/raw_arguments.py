"""A task's untemplated arguments, and their values on each host."""

from __future__ import annotations

import re
from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

from .._model.errors import SrMplsError
from .variables import TEMPLATE_MARK, HostVariables

_NAME = re.compile(r"[A-Za-z_]\w*")


def names_in(raw: object) -> set[str]:
    """Every word that could be a variable."""
    return set(_NAME.findall(str(raw)))


def _identity(value: object) -> object:
    """Equal for equal scalars, and for the very same list or mapping."""
    return (type(value), value) if isinstance(value, (str, int, float)) else id(value)


class TemplateNames:
    """Finds the words in a value's templates. It reads no vaulted text, and each value only once."""

    def __init__(self) -> None:
        # By the value's identity.
        self._names: dict[int, frozenset[str]] = {}
        # Keeps the values alive, so that no identity is used again.
        self._seen: list[object] = []

    def of(self, value: object) -> frozenset[str]:
        if id(value) not in self._names:
            self._seen.append(value)
            # Set before the search, as a value may hold itself.
            self._names[id(value)] = frozenset()
            self._names[id(value)] = self._search(value)
        return self._names[id(value)]

    def _search(self, value: object) -> frozenset[str]:
        if isinstance(value, str) and TEMPLATE_MARK.search(value):
            return frozenset(map(str, _NAME.findall(value)))
        if isinstance(value, (dict, list)):
            items = value.values() if isinstance(value, dict) else value
            return frozenset().union(*map(self.of, items))
        return frozenset()


class Evaluation(NamedTuple):
    # None stands for an option that is omitted, or that cannot be evaluated.
    values: dict[str, Any]
    problems: list[str]


class RawArguments:
    """A template is evaluated again only where a variable that it uses differs.

    So a look-up or a clock in it gives one value for all, and a thousand members cost little.
    """

    def __init__(self, layers: Sequence[Any] = ()) -> None:
        """Each layer outranks those before it, and is a mapping or a template for one."""
        self._layers = layers
        self._values: dict[Hashable, Any] = {}
        self._names = TemplateNames()

    def reuse(self, variables: HostVariables, given: Mapping[str, Any]) -> None:
        """Takes the values that Ansible has evaluated for one host, in place of evaluating them again."""
        raw, _problems = self._merge_layers(variables)
        for option, argument in raw.items():
            self._values[self._key(option, argument, variables)] = given.get(option)

    def evaluate(self, variables: HostVariables) -> Evaluation:
        raw, problems = self._merge_layers(variables)
        values = dict.fromkeys(raw)
        for option, argument in raw.items():
            try:
                values[option] = self.value(option, argument, variables)
            except SrMplsError as error:
                problems.append(str(error))
        return Evaluation(values, problems)

    def value(self, label: str, raw: object, variables: HostVariables) -> Any:
        """Raises SrMplsError, with `label` in its text, where it cannot be evaluated."""
        key = self._key(label, raw, variables)
        if key not in self._values:
            self._values[key] = variables.evaluate(raw, label)
        return self._values[key]

    def _merge_layers(self, variables: HostVariables) -> tuple[dict[str, Any], list[str]]:
        """The arguments of all layers, and why a layer that is a template cannot be evaluated."""
        raw: dict[str, Any] = {}
        problems = []
        for layer in self._layers:
            try:
                mapping = layer if isinstance(layer, Mapping) else self.value("args", layer, variables)
            except SrMplsError as error:
                problems.append(str(error))
                continue
            if isinstance(mapping, Mapping):
                raw.update(mapping)
        return raw, problems

    def _key(self, label: str, raw: object, variables: HostVariables) -> Hashable:
        """Equal for hosts that agree on every variable that `raw` uses, directly or through another."""
        used: dict[str, object] = {}
        waiting = set(self._names.of(raw))
        while waiting:
            name = waiting.pop()
            if name in variables.raw and name not in used:
                value = variables.raw[name]
                used[name] = _identity(value)
                waiting |= self._names.of(value)
        return label, _identity(raw), frozenset(used.items())
