from __future__ import annotations

import contextlib
from collections.abc import Mapping, Sequence, Set
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_outcome import DOCUMENTATION
from ..plugin_utils._ansible import compat, lines
from ..plugin_utils._ansible.action import Result, SrAction
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.attendance import is_read
from ..plugin_utils._ansible.dispatch import (
    ACTION_GROUP,
    STEP_VARIABLE,
    Dispatch,
    HostLoop,
    defaults_of,
    dispatch_of,
)
from ..plugin_utils._ansible.standing import Standings
from ..plugin_utils._ansible.typed_arguments import TypedArguments
from ..plugin_utils._ansible.variables import HostVariables
from ..plugin_utils._model.errors import SrMplsError

_ARGUMENTS = Arguments(DOCUMENTATION, ModuleDocFragment.RECAP)


def _registered(task_vars: Mapping[str, Any], name: str, hosts: Sequence[str]) -> Mapping[str, Any] | None:
    for host in hosts:
        # The raw variables: hostvars would template the whole domain's result again for every host.
        holder = compat.untemplated_variables(task_vars, host)
        whole = holder.get(name) if isinstance(holder, Mapping) else None
        if isinstance(whole, Mapping) and not whole.get("skipped"):
            return whole
    return None


def _decide(task: Any, task_vars: Mapping[str, Any], dispatch: Dispatch) -> None:
    """After a failed deploy, no later task may count on the change, not even on a router without fault."""
    dispatch.runs_once = False
    variables = HostVariables(task_vars, task)
    with contextlib.suppress(SrMplsError):
        given = TypedArguments(dispatch.arguments).on(variables).values
        whole = _registered(task_vars, str(given.get("registered")), dispatch.hosts) or {}
        is_denied = "impact" in whole and bool(whole["summary"]["errors"])
        dispatch.halts = is_denied and not dispatch.is_rescued and task.vars.get(STEP_VARIABLE) != "drift"
        options = _ARGUMENTS.check(given, defaults_of(task, ACTION_GROUP))
        if options["recap"] == "changes" and "routers" in whole and not (options["host"] or is_read(task)):
            standings = _standings(whole, set(dispatch.hosts), options, dispatch)
            news = {host for host in standings.hosts if lines.is_news(standings.line(host))}
            dispatch.spared = set(dispatch.hosts) - news


def _standings(
    whole: Mapping[str, Any], queued: Set[str], options: Mapping[str, Any], dispatch: Dispatch
) -> Standings:
    hosts = [name for name in whole["hosts"] if name in queued]
    return Standings(whole, hosts, options["fail_on_drift"], dispatch.halts)


class ActionModule(SrAction):
    BYPASS_HOST_LOOP = HostLoop(_decide, otherwise=False)
    arguments = _ARGUMENTS

    def act(self, options: dict[str, Any]) -> Result:
        dispatch = dispatch_of(self._task, self.task_vars)
        holders = [options["host"]] if options["host"] else []
        whole = _registered(self.task_vars, options["registered"], [*holders, *dispatch.hosts])
        if whole is None or "routers" not in whole:
            line: Result = {"failed": True, "msg": _why_not(options["registered"], whole)}
            return lines.unexplained(self._task, line, is_first=self.host == dispatch.hosts[0])
        queued = {self.host} if self._task.run_once else set(dispatch.hosts)
        standings = _standings(whole, queued, options, dispatch)
        if self.host not in standings.hosts:
            return {"skipped": True, "msg": f"{self.host}: it took no part in the run over the domain."}
        line = standings.line(self.host)
        if line.get("unreachable") and dispatch.halts and self._task.ignore_unreachable:
            # The play ends all the same, and the recap must show why.
            line = {**line, "unreachable": False, "failed": True}
        is_told = STEP_VARIABLE in self._task.vars
        return lines.briefly(self._task, self.host, line, len(standings.hosts)) if is_told else line


def _why_not(name: str, whole: Mapping[str, Any] | None) -> str:
    if whole is None:
        return (
            f"No host has a result named {name}: the task over the domain did not run. "
            "With --start-at-task or --step, do not skip it."
        )
    return str(whole.get("msg") or whole.get("module_stderr") or "The task over the domain gave no result.")
