"""The hosts' variables, as a task on each host would see them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from ansible.errors import AnsibleError
from ansible.inventory.host import Host
from ansible.template import Templar

from .._model import limits
from .._model.errors import SrMplsError
from . import compat

TEMPLATE_MARK = re.compile(r"\{[{%#]")


def is_registered_result(value: object) -> bool:
    return isinstance(value, dict) and "changed" in value


class PlayVariables:
    """Each host's variables. hostvars would lack the play's and the role's, which may hold intent."""

    def __init__(self, task: Any, task_vars: Mapping[str, Any]) -> None:
        self._task = task
        self._task_vars = task_vars
        self._inventory = compat.inventory_of(task)
        self._templar = Templar(loader=task.get_loader())
        loop_names = (task_vars.get("ansible_loop_var"), task_vars.get("ansible_index_var"), "ansible_loop")
        self._loop = {name: task_vars[name] for name in loop_names if name and name in task_vars}
        self._by_host: dict[str, HostVariables] = {}
        self._of_groups: dict[frozenset[str], Mapping[str, Any]] = {}
        self._copied_results: dict[str, Any] = {}

    def __contains__(self, name: str) -> bool:
        return self._inventory.get_host(name) is not None

    def __getitem__(self, name: str) -> HostVariables:
        if name not in self._by_host:
            variables = compat.variables_on(self._inventory.get_host(name), self._task, self._task_vars)
            self._by_host[name] = HostVariables(
                {**self._copied_results, **variables, **self._loop}, self._task, self._templar
            )
        return self._by_host[name]

    def of_groups(self, name: str) -> Mapping[str, Any]:
        """What a host would have without variables of its own, untemplated."""
        groups = self._inventory.get_host(name).get_groups()
        key = frozenset(group.name for group in groups)
        if key not in self._of_groups:
            blank = Host("a host without variables")
            for group in groups:
                blank.add_group(group)
            self._of_groups[key] = self._task.get_variable_manager().get_vars(host=blank)
        return self._of_groups[key]

    def copy_first_hosts_results(self) -> set[str]:
        """Gives all hosts the results that only the play's first host has, and returns their names.

        A task over the domain that runs once registers its result there alone.
        """
        first, *others = self._task_vars["ansible_play_batch"]
        self._copied_results = {
            name: value
            for name, value in self[first].raw.items()
            if is_registered_result(value) and others and name not in self[others[0]].raw
        }
        if self._copied_results:
            for variables in self._by_host.values():
                variables.raw = {**self._copied_results, **variables.raw}
        return set(self._copied_results)

    def host_vars_can_set(self, name: str, variable: str) -> bool:
        """Whether a value in host_vars would outrank the one that the host has.

        It tries an inventory variable, which ranks just below host_vars and ends with the worker.
        """
        host, probe = self._inventory.get_host(name), "the inventory's"
        host.set_variable(variable, probe)
        return bool(compat.variables_on(host, self._task, self._task_vars).get(variable) == probe)


class HostVariables:
    def __init__(self, variables: Mapping[str, Any], task: Any, templar: Any = None) -> None:
        """Hosts may share a templar, as each new one sets Jinja up again."""
        self.raw = variables
        self._task = task
        self._templar = templar or Templar(loader=task.get_loader())
        # What adopt has written in this run. It replaces what Ansible read earlier.
        self.adopted: Mapping[str, Any] = {}

    def get(self, name: str) -> Any:
        return self.adopted[name] if name in self.adopted else self.evaluate(self.raw.get(name), name)

    def evaluate(self, value: Any, name: str) -> Any:
        """Resolves the templates in `value`. An error starts with `name`."""
        try:
            return self._resolve(value, 0)
        except (AnsibleError, SrMplsError) as error:
            raise SrMplsError(f"{name}: {getattr(error, 'message', error)}") from None

    def satisfy(self, conditions: Sequence[Any]) -> bool:
        """`conditions` is a task's `when`."""
        if not conditions:
            return True
        try:
            if hasattr(self.templar, "evaluate_conditional"):
                return all(map(self.templar.evaluate_conditional, conditions))
            # Before ansible-core 2.19.
            task = self._task.copy(exclude_parent=True)
            task.when = list(conditions)
            return bool(task.evaluate_conditional(self.templar, self.raw))
        except AnsibleError as error:
            raise SrMplsError(f"when: {error.message.splitlines()[0]}") from None

    @property
    def templar(self) -> Any:
        self._templar.available_variables = self.raw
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
        if compat.is_vaulted(value):
            return value.data
        try:
            result = self.templar.template(value)
        except AnsibleError as error:
            if compat.is_omit_error(error):
                return None
            raise
        return _without_placeholders(result)


def _without_placeholders(value: Any) -> Any:
    if compat.is_omit_placeholder(value):
        return None
    if isinstance(value, dict):
        return {key: _without_placeholders(item) for key, item in value.items()}
    return [_without_placeholders(item) for item in value] if isinstance(value, list) else value
