"""Every private name of Ansible that the collection uses. A test watches each one for a change."""

from __future__ import annotations

import multiprocessing
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass
from types import FrameType
from typing import Any

from ansible.errors import AnsibleActionFail
from ansible.playbook.task import Task
from ansible.release import __version__

CORE = tuple(map(int, __version__.split(".")[:2]))
# The arguments in which Ansible keeps `args: "{{ mapping }}"` and `module: "{{ mapping }}"`.
TEMPLATED_ARGUMENTS = ("_variable_params", "_raw_params")
_STRATEGY_LOCALS = ("host_tasks", "host", "task", "task_vars", "iterator")
# Ansible's lists of the play's hosts. It makes a copy of each for every host's variables.
_HOST_LISTS = ("ansible_play_hosts_all", "ansible_play_hosts", "ansible_play_batch", "play_hosts")


class NeedsNoConnection:
    """Keeps Ansible from starting a persistent connection for a host on another connection plugin."""

    _requires_connection = False


class RunsOnController:
    """Tells Ansible that a connection's files and commands are the controller's own."""

    _remote_is_local = True


class ShownFailure(AnsibleActionFail):  # type: ignore[misc]
    """A failure that ansible-core 2.19 and later do not print once more, around the task's YAML."""

    omit_exception_key = True


@dataclass(frozen=True)
class StrategyLoop:
    """The linear strategy's loop over the hosts of one task, just before it forks a worker for `host`."""

    host_tasks: list[tuple[Any, Any]]
    host: Any
    task: Any
    task_vars: Mapping[str, Any]
    iterator: Any

    @classmethod
    def running_in(cls, frame: FrameType) -> StrategyLoop | None:
        names = frame.f_locals
        if not all(name in names for name in _STRATEGY_LOCALS):
            return None
        return cls(*(names[name] for name in _STRATEGY_LOCALS))

    @property
    def hosts(self) -> tuple[str, ...]:
        return tuple(str(host.name) for host, task in self.host_tasks if task_id(task) == task_id(self.task))

    @property
    def is_rescued(self) -> bool:
        """Whether a block around the task has a `rescue`."""
        return bool(self.iterator.is_any_block_rescuing(self.iterator.get_state_for_host(self.host.name)))

    def drop_hosts(self, hosts: Set[str]) -> None:
        """Takes hosts out of the rest of the loop. They go on with the next task."""
        rest = 1 + [host for host, _task in self.host_tasks].index(self.host)
        self.host_tasks[rest:] = [
            (host, task)
            for host, task in self.host_tasks[rest:]
            if task_id(task) != task_id(self.task) or host.name not in hosts
        ]


def tasks_in(frame: FrameType) -> list[Any]:
    """The tasks among a strategy's local variables, whatever it calls them."""
    return [value for value in frame.f_locals.values() if isinstance(value, Task)]


def task_id(task: Any) -> str:
    return str(task._uuid)


def parents(task: Any) -> Iterator[Any]:
    """The blocks and includes around a task, the innermost first."""
    while task := task._parent:
        yield task


def inventory_of(task: Any) -> Any:
    return task.get_variable_manager()._inventory


def variables_on(host: Any, task: Any, task_vars: Mapping[str, Any]) -> dict[str, Any]:
    """The variables that the task would have on another host.

    All hosts share the lists of the play's hosts, as copies would take time and memory by the square.
    """
    first_host = list(task_vars["ansible_play_batch"][:1])
    variables: dict[str, Any] = task.get_variable_manager().get_vars(
        play=task.get_play(), host=host, task=task, _hosts=first_host, _hosts_all=first_host
    )
    lists = {name: task_vars[name] for name in _HOST_LISTS if name in task_vars}
    variables.get("vars", {}).update(lists)
    return variables | lists


def untemplated_variables(task_vars: Mapping[str, Any], host: str) -> object:
    return task_vars["hostvars"].raw_get(host)


def play_context_of_worker() -> Any:
    """The play context as the command line made it, before a host's variables went into it."""
    return getattr(multiprocessing.current_process(), "_play_context", None)


def is_vaulted(value: object) -> bool:
    """For ansible-core before 2.19, whose templar passes such a value through."""
    return bool(getattr(value, "__ENCRYPTED__", False))


def is_omit_placeholder(value: object) -> bool:
    """Before ansible-core 2.19, `omit` is a string that the caller must drop."""
    return isinstance(value, str) and value.startswith("__omit_place_holder__")


def is_omit_error(error: Exception) -> bool:
    """From ansible-core 2.19, a template that comes to `omit` raises."""
    return type(error).__name__ == "AnsibleValueOmittedError"
