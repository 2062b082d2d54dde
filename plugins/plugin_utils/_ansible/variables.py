"""The hosts' variables, as a task on each host would see them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from ansible.errors import AnsibleError
from ansible.template import Templar

from .._model import limits
from .._model.errors import SrMplsError

TEMPLATE_MARK = re.compile(r"\{[{%#]")


class PlayVariables:
    """Each host's variables. hostvars would lack the play's and the role's, which may hold intent."""

    def __init__(self, task: Any, task_vars: Mapping[str, Any]) -> None:
        self._task = task
        self._manager = task.get_variable_manager()
        self._inventory = self._manager._inventory
        # Without these lists, each host's look-up would match the play's pattern against the inventory again.
        self._context = {
            "play": task.get_play(),
            "task": task,
            "_hosts": list(task_vars["ansible_play_batch"]),
            "_hosts_all": list(task_vars["ansible_play_hosts_all"]),
        }
        loop_names = (task_vars.get("ansible_loop_var"), task_vars.get("ansible_index_var"), "ansible_loop")
        self._loop = {name: task_vars[name] for name in loop_names if name and name in task_vars}
        self._found: dict[str, HostVariables] = {}
        self._lent: dict[str, Any] = {}

    def __contains__(self, name: str) -> bool:
        return self._inventory.get_host(name) is not None

    def __getitem__(self, name: str) -> HostVariables:
        if name not in self._found:
            variables = self._manager.get_vars(host=self._inventory.get_host(name), **self._context)
            self._found[name] = HostVariables({**self._lent, **variables, **self._loop}, self._task)
        return self._found[name]

    def lend_results(self) -> set[str]:
        """A task that ran once has registered on the play's first host alone, for all. Gives their names."""
        first, *others = self._context["_hosts"]
        own = self[first].raw
        results = (name for name, value in own.items() if isinstance(value, dict) and "changed" in value)
        self._lent = {name: own[name] for name in results if others and name not in self[others[0]].raw}
        for variables in self._found.values() if self._lent else ():
            variables.raw = {**self._lent, **variables.raw}
        return set(self._lent)

    def yields_to_host_vars(self, name: str, variable: str) -> bool:
        """Tried with an inventory variable, which ranks just below host_vars and ends with the worker."""
        host, probe = self._inventory.get_host(name), "the inventory's"
        host.set_variable(variable, probe)
        return bool(self._manager.get_vars(host=host, **self._context).get(variable) == probe)


class HostVariables:
    def __init__(self, variables: Mapping[str, Any], task: Any) -> None:
        self.raw = variables
        self._task = task
        self._templar: Any = None
        # Plain data that stands in for what Ansible has.
        self.newer: Mapping[str, Any] = {}

    def get(self, name: str) -> Any:
        return self.newer[name] if name in self.newer else self.evaluate(self.raw.get(name), name)

    def evaluate(self, value: Any, place: str) -> Any:
        try:
            return self._resolve(value, 0)
        except (AnsibleError, SrMplsError) as error:
            raise SrMplsError(f"{place}: {getattr(error, 'message', error)}") from None

    def satisfy(self, conditions: Sequence[Any]) -> bool:
        """`conditions` is a task's `when`."""
        if not conditions:
            return True
        try:
            if hasattr(self.templar, "evaluate_conditional"):
                return all(map(self.templar.evaluate_conditional, conditions))
            # Before ansible-core 2.19.
            asking = self._task.copy(exclude_parent=True)
            asking.when = list(conditions)
            return bool(asking.evaluate_conditional(self.templar, self.raw))
        except AnsibleError as error:
            raise SrMplsError(f"when: {error.message.splitlines()[0]}") from None

    @property
    def templar(self) -> Any:
        if self._templar is None:
            self._templar = Templar(loader=self._task.get_loader(), variables=self.raw)
        return self._templar

    def _resolve(self, value: Any, depth: int) -> Any:
        """Only templates go through the templar, which costs far more than a walk over plain data."""
        if depth > limits.MAX_DEPTH:
            raise SrMplsError(f"it is {limits.TOO_DEEP}")
        if (
            value is None
            or isinstance(value, (int, float))
            or (isinstance(value, str) and not TEMPLATE_MARK.search(value))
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
        try:
            result = self.templar.template(value)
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
