"""Which hosts Ansible's strategy runs a task on, and with which arguments. It does not tell an action.

An include, a rescue or a handler runs on some of the play's hosts only, and a worker gets its own host's
arguments alone. The linear strategy reads an action's BYPASS_HOST_LOOP just before each fork. That is where
we look at its variables, and the worker inherits what we saw.
"""

from __future__ import annotations

import inspect
import secrets
from collections.abc import Callable, Mapping, Set
from dataclasses import dataclass, field
from typing import Any

from ansible.playbook.task_include import TaskInclude

from . import compat
from .compat import StrategyLoop
from .module_defaults import ACTION_GROUP, default_layers


@dataclass
class QueuedTask:
    """A task as the strategy queues it for all its hosts."""

    task_id: str
    # Before `when` has skipped any.
    hosts: tuple[str, ...]
    # Untemplated: the module's defaults, and last the task's own. Each is a mapping, or a template for one.
    arguments: tuple[Any, ...] = ()
    conditions: tuple[Any, ...] = ()
    check_mode: Any = None
    # A block takes a failure, so that one host's does not stop the others.
    is_rescued: bool = False
    # False under a strategy that we cannot look into: the hosts are then the play's.
    is_known_strategy: bool = True
    runs_once: bool = True
    # One host's failure stops the others.
    any_errors_fatal: bool = False
    # The hosts that need no line in the recap, and so no worker.
    dropped_hosts: Set[str] = frozenset()
    # Tells this run of the task from others, as in a handler that runs twice.
    run_id: str = field(default_factory=lambda: secrets.token_hex(8))

    @property
    def expressions(self) -> list[Any]:
        """All that the user has written on the task and that may use variables."""
        layers = (list(layer.values()) if isinstance(layer, Mapping) else layer for layer in self.arguments)
        return [*layers, *self.conditions, self.check_mode]


class BypassHostLoop:
    """An action's BYPASS_HOST_LOOP, which is worked out when the strategy reads it."""

    # The task under way, and the strategy's list of hosts for it.
    current: QueuedTask | None = None
    _current_host_tasks: object = None

    def __init__(
        self,
        prepare: Callable[[Any, Mapping[str, Any], QueuedTask], None],
        *,
        default: bool,
        hosts_to_drop: Callable[[QueuedTask], Set[str]] | None = None,
    ) -> None:
        """`prepare` gets the task and its first host's variables, and decides how the task runs.

        `hosts_to_drop` is asked before each fork, until it names some. Other strategies get `default`.
        """
        self._prepare = prepare
        self._hosts_to_drop = hosts_to_drop
        self._default = default

    def __get__(self, _instance: object, _owner: type) -> bool:
        frame = inspect.currentframe()
        caller = frame and frame.f_back
        if caller is None:
            return self._default
        if loop := StrategyLoop.running_in(caller):
            return self._runs_once(loop)
        # A task that runs once is skipped for all hosts, in silence, if its `when` fails on the first.
        return self._default and not any(task.when for task in compat.tasks_in(caller))

    def _runs_once(self, loop: StrategyLoop) -> bool:
        queued = BypassHostLoop.current
        if queued is None or BypassHostLoop._current_host_tasks is not loop.host_tasks:
            queued = self._start_task(loop)
        if self._hosts_to_drop and not (queued.runs_once or queued.dropped_hosts):
            queued.dropped_hosts = self._hosts_to_drop(queued)
            if queued.dropped_hosts:
                loop.drop_hosts(queued.dropped_hosts)
        return queued.runs_once

    def _start_task(self, loop: StrategyLoop) -> QueuedTask:
        queued = _read_task(loop)
        self._prepare(loop.task, loop.task_vars, queued)
        BypassHostLoop.current = queued
        BypassHostLoop._current_host_tasks = loop.host_tasks
        if queued.any_errors_fatal:
            loop.task.any_errors_fatal = True
        if queued.dropped_hosts:
            loop.drop_hosts(queued.dropped_hosts)
        return queued


def queued_task(task: Any, task_vars: Mapping[str, Any]) -> QueuedTask:
    """In a worker: what was seen of its task before the fork."""
    task_id = compat.task_id(task)
    if BypassHostLoop.current is not None and BypassHostLoop.current.task_id == task_id:
        return BypassHostLoop.current
    hosts = tuple(task_vars["ansible_play_batch"])
    return QueuedTask(task_id, hosts, conditions=tuple(task.when), is_known_strategy=False)


def includes_around(task: Any) -> list[Any]:
    """The include_role and include_tasks that the task came through."""
    includes = (parent for parent in compat.parents(task) if isinstance(parent, TaskInclude))
    return [include for include in includes if not include.statically_loaded]


def _read_task(loop: StrategyLoop) -> QueuedTask:
    task = loop.task
    # Until ansible-core 2.17, `always` keeps any_errors_fatal from stopping the other hosts.
    has_always = compat.CORE < (2, 17) and any(getattr(one, "always", None) for one in compat.parents(task))
    # Ansible warns when it is asked to resolve a templated name this early.
    module = task.action if "{" in task.action else task.resolved_action
    own = dict(task.args)
    templated = [own.pop(name) for name in compat.TEMPLATED_ARGUMENTS if name in own]
    return QueuedTask(
        task_id=compat.task_id(task),
        hosts=loop.hosts,
        arguments=(*default_layers(task, ACTION_GROUP), *default_layers(task, module), *templated, own),
        conditions=tuple(task.when),
        check_mode=task.check_mode,
        is_rescued=loop.is_rescued or has_always,
    )
