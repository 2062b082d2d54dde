"""How Ansible hands a task out to its hosts, which it does not tell an action.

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

ACTION_GROUP = "group/segment_routing.mpls.sr"
# The role sets it on its own tasks.
STEP_VARIABLE = "sr_mpls_step"


@dataclass
class Dispatch:
    task_id: str
    # Before `when`.
    hosts: tuple[str, ...]
    # As typed: the module's defaults, and last the task's own. Each is a mapping, or a template for one.
    arguments: tuple[Any, ...] = ()
    conditions: tuple[Any, ...] = ()
    check_mode: Any = None
    # A block takes a failure, so that one host's does not stop the others.
    is_rescued: bool = False
    # False under a strategy that we cannot look into: the hosts are then the play's.
    is_known: bool = True
    runs_once: bool = True
    # One host's failure stops the others.
    halts: bool = False
    # The hosts that need no line, and so no worker.
    spared: Set[str] = frozenset()
    token: str = field(default_factory=lambda: secrets.token_hex(8))

    @property
    def expressions(self) -> list[Any]:
        """All that the user has typed on the task and that may use variables."""
        layers = (list(layer.values()) if isinstance(layer, Mapping) else layer for layer in self.arguments)
        return [*layers, *self.conditions, self.check_mode]


Decision = Callable[[Any, Mapping[str, Any], Dispatch], None]


class HostLoop:
    """Stands as BYPASS_HOST_LOOP. `decide` sets `runs_once` and `halts`, given the first host's variables."""

    # The strategy's list of hosts for the task under way, and what we made of it.
    latest: tuple[object, Dispatch] | None = None

    def __init__(
        self, decide: Decision, *, otherwise: bool, spared: Callable[[Dispatch], Set[str]] | None = None
    ) -> None:
        """`spared` is asked before each fork, until it names some hosts."""
        self._decide = decide
        self._spared = spared
        self._otherwise = otherwise

    def __get__(self, _instance: object, _owner: type) -> bool:
        frame = inspect.currentframe()
        caller = frame and frame.f_back
        if caller is None:
            return self._otherwise
        if loop := StrategyLoop.running_in(caller):
            return self._runs_once(loop)
        # A task that runs once is skipped for all hosts, in silence, if its `when` fails on the first.
        return self._otherwise and not any(task.when for task in compat.tasks_in(caller))

    def _runs_once(self, loop: StrategyLoop) -> bool:
        if HostLoop.latest is None or HostLoop.latest[0] is not loop.host_tasks:
            dispatch = _observe(loop)
            self._decide(loop.task, loop.task_vars, dispatch)
            HostLoop.latest = loop.host_tasks, dispatch
            if dispatch.halts:
                loop.task.any_errors_fatal = True
            if dispatch.spared:
                loop.pass_over(dispatch.spared)
        dispatch = HostLoop.latest[1]
        if self._spared and not (dispatch.runs_once or dispatch.spared):
            dispatch.spared = self._spared(dispatch)
            if dispatch.spared:
                loop.pass_over(dispatch.spared)
        return dispatch.runs_once


def dispatch_of(task: Any, task_vars: Mapping[str, Any]) -> Dispatch:
    if HostLoop.latest is not None and HostLoop.latest[1].task_id == compat.task_id(task):
        return HostLoop.latest[1]
    hosts = tuple(task_vars["ansible_play_batch"])
    return Dispatch(compat.task_id(task), hosts, conditions=tuple(task.when), is_known=False)


def includes_around(task: Any) -> list[Any]:
    """The include_role and include_tasks that the task came through."""
    return [one for one in compat.parents(task) if isinstance(one, TaskInclude) and not one.statically_loaded]


def defaults_of(task: Any, name: str) -> dict[str, Any]:
    mappings = (given for given in _default_layers(task, name) if isinstance(given, Mapping))
    return {key: value for given in mappings for key, value in given.items()}


def _default_layers(task: Any, name: str) -> list[Any]:
    layers = task.module_defaults or []
    return [layer[name] for layer in (layers if isinstance(layers, list) else [layers]) if name in layer]


def _observe(loop: StrategyLoop) -> Dispatch:
    task = loop.task
    # Until ansible-core 2.17, `always` keeps any_errors_fatal from stopping the other hosts.
    has_always = compat.CORE < (2, 17) and any(getattr(one, "always", None) for one in compat.parents(task))
    # Ansible warns when it is asked to resolve a templated name this early.
    module = task.action if "{" in task.action else task.resolved_action
    own = dict(task.args)
    templated = [own.pop(name) for name in compat.TEMPLATED_ARGUMENTS if name in own]
    arguments = (*_default_layers(task, ACTION_GROUP), *_default_layers(task, module), *templated, own)
    return Dispatch(
        compat.task_id(task),
        loop.hosts,
        arguments,
        tuple(task.when),
        task.check_mode,
        loop.is_rescued or has_always,
    )
