"""How Ansible hands a task out to its hosts, which it does not tell an action.

An include, a rescue or a handler runs on some of the play's hosts only, and a worker gets its own host's
arguments alone. The linear strategy reads an action's BYPASS_HOST_LOOP just before each fork. That is where
we look at its variables, and the worker inherits what we saw.
"""

from __future__ import annotations

import secrets
import sys
from collections.abc import Callable, Iterator, Mapping, Set
from dataclasses import dataclass, field
from typing import Any

from ansible.playbook.task_include import TaskInclude
from ansible.release import __version__

CORE = tuple(map(int, __version__.split(".")[:2]))
ACTION_GROUP = "group/segment_routing.mpls.sr"
# The role sets it on its own tasks.
STEP_VARIABLE = "sr_mpls_step"


@dataclass
class Dispatch:
    task_id: str
    # Before `when`.
    hosts: tuple[str, ...]
    # As typed, with the module's defaults.
    arguments: Mapping[str, Any] = field(default_factory=dict)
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
        strategy = sys._getframe(1).f_locals
        if not all(name in strategy for name in ("host_tasks", "host", "task", "task_vars", "iterator")):
            return self._otherwise
        task = strategy["task"]
        if HostLoop.latest is None or HostLoop.latest[0] is not strategy["host_tasks"]:
            dispatch = _observe(task, strategy["host_tasks"], strategy["iterator"])
            self._decide(task, strategy["task_vars"], dispatch)
            HostLoop.latest = strategy["host_tasks"], dispatch
            if dispatch.halts:
                task.any_errors_fatal = True
            _spare(dispatch, strategy)
        dispatch = HostLoop.latest[1]
        if self._spared and not (dispatch.runs_once or dispatch.spared):
            dispatch.spared = self._spared(dispatch)
            _spare(dispatch, strategy)
        return dispatch.runs_once


def dispatch_of(task: Any, task_vars: Mapping[str, Any]) -> Dispatch:
    if HostLoop.latest is not None and HostLoop.latest[1].task_id == task._uuid:
        return HostLoop.latest[1]
    hosts = tuple(task_vars["ansible_play_batch"])
    return Dispatch(task._uuid, hosts, conditions=tuple(task.when), is_known=False)


def includes_around(task: Any) -> list[Any]:
    """The include_role and include_tasks that the task came through."""
    return [one for one in _parents(task) if isinstance(one, TaskInclude) and not one.statically_loaded]


def _parents(task: Any) -> Iterator[Any]:
    while task := task._parent:
        yield task


def _spare(dispatch: Dispatch, strategy: Mapping[str, Any]) -> None:
    """Takes them out of the list that the strategy is going through. They go on with the next task."""
    if dispatch.spared:
        pairs = strategy["host_tasks"]
        rest = 1 + [host for host, _task in pairs].index(strategy["host"])
        pairs[rest:] = [
            (host, task)
            for host, task in pairs[rest:]
            if task._uuid != dispatch.task_id or host.name not in dispatch.spared
        ]


def _observe(task: Any, host_tasks: list[Any], iterator: Any) -> Dispatch:
    hosts = tuple(str(host.name) for host, own in host_tasks if own._uuid == task._uuid)
    is_rescued = iterator.is_any_block_rescuing(iterator.get_state_for_host(hosts[0]))
    # Until ansible-core 2.17, `always` keeps any_errors_fatal from stopping the other hosts.
    is_rescued |= CORE < (2, 17) and any(getattr(parent, "always", None) for parent in _parents(task))
    # Ansible warns when it is asked to resolve a templated name this early.
    module = task.action if "{" in task.action else task.resolved_action
    arguments = {**defaults_of(task, ACTION_GROUP), **defaults_of(task, module), **task.args}
    return Dispatch(task._uuid, hosts, arguments, tuple(task.when), task.check_mode, is_rescued)


def defaults_of(task: Any, name: str) -> dict[str, Any]:
    layers = task.module_defaults or []
    found = (layer.get(name) for layer in (layers if isinstance(layers, list) else [layers]))
    return {key: value for given in found if isinstance(given, Mapping) for key, value in given.items()}
