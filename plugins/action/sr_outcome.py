from __future__ import annotations

import contextlib
from collections.abc import Mapping, Sequence, Set
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_outcome import DOCUMENTATION
from ..plugin_utils._ansible import compat, console, host_lines
from ..plugin_utils._ansible.action import SrAction
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.domain_result import Result
from ..plugin_utils._ansible.host_status import HostStatuses
from ..plugin_utils._ansible.module_defaults import group_defaults
from ..plugin_utils._ansible.raw_arguments import RawArguments
from ..plugin_utils._ansible.role import role_step
from ..plugin_utils._ansible.run_once import uses_result
from ..plugin_utils._ansible.strategy import BypassHostLoop, QueuedTask, queued_task
from ..plugin_utils._ansible.variables import HostVariables
from ..plugin_utils._model.errors import SrMplsError

_ARGUMENTS = Arguments(DOCUMENTATION, ModuleDocFragment.RECAP)


def _before_first_fork(task: Any, task_vars: Mapping[str, Any], queued: QueuedTask) -> None:
    """Decides whether a failure ends the play, and which hosts need no worker."""
    queued.runs_once = False
    variables = HostVariables(task_vars, task)
    with contextlib.suppress(SrMplsError):
        given = RawArguments(queued.arguments).evaluate(variables).values
        domain = _registered(task_vars, str(given.get("registered")), queued.hosts) or {}
        # After a failed deploy, no later task may count on the change, not even on a router without fault.
        is_failed_deploy = "impact" in domain and bool(domain["summary"]["errors"])
        queued.any_errors_fatal = is_failed_deploy and not queued.is_rescued and role_step(task) != "drift"
        options = _ARGUMENTS.check(given, group_defaults(task))
        if "routers" not in domain or options["host"] or uses_result(task):
            return
        if _recap(task, variables, options) == "changes":
            statuses = _statuses(task, domain, set(queued.hosts), options, queued)
            shown = {host for host in statuses.hosts if host_lines.needs_line(statuses.result_of(host))}
            queued.dropped_hosts = set(queued.hosts) - shown


class ActionModule(SrAction):
    BYPASS_HOST_LOOP = BypassHostLoop(_before_first_fork, default=False)
    arguments = _ARGUMENTS

    def act(self, options: dict[str, Any]) -> Result:
        queued = queued_task(self._task, self.task_vars)
        named_host = [options["host"]] if options["host"] else []
        domain = _registered(self.task_vars, options["registered"], [*named_host, *queued.hosts])
        if domain is None or "routers" not in domain:
            return self._fail_all_hosts(_why_no_result(options["registered"], domain), queued)
        hosts = {self.host} if self._task.run_once else set(queued.hosts)
        statuses = _statuses(self._task, domain, hosts, options, queued)
        if self.host not in statuses.hosts:
            return {"skipped": True, "msg": f"{self.host}: it took no part in the run over the domain."}
        result = statuses.result_of(self.host)
        if result.get("unreachable") and queued.any_errors_fatal and self._task.ignore_unreachable:
            # The play ends all the same, and the recap must show why.
            result = {**result, "unreachable": False, "failed": True}
        if role_step(self._task):
            return host_lines.after_summary(self._task, self.host, result, len(statuses.hosts))
        return result

    def _fail_all_hosts(self, message: str, queued: QueuedTask) -> Result:
        """Under the role, the message is shown once and not for each host."""
        result: Result = {"failed": True, "msg": message}
        if not role_step(self._task):
            return result
        if self.host == queued.hosts[0] and not self._task.no_log:
            console.show([message], failed=True)
        host_lines.fail_without_line(self._task, result)


def _registered(task_vars: Mapping[str, Any], name: str, hosts: Sequence[str]) -> Mapping[str, Any] | None:
    """The domain's result, from the first of the hosts that has one under this name."""
    for host in hosts:
        # The raw variables: hostvars would template the whole domain's result again for every host.
        variables = compat.untemplated_variables(task_vars, host)
        result = variables.get(name) if isinstance(variables, Mapping) else None
        if isinstance(result, Mapping) and not result.get("skipped"):
            return result
    return None


def _recap(task: Any, variables: HostVariables, options: Mapping[str, Any]) -> object:
    """The role passes no `recap`, as Ansible would compile its template again in every worker."""
    step = role_step(task)
    if not step:
        return options["recap"]
    host_count = len(variables.raw["ansible_play_batch"])
    return variables.get("sr_mpls_recap") or host_lines.default_recap(step, host_count)


def _statuses(
    task: Any, domain: Mapping[str, Any], hosts: Set[str], options: Mapping[str, Any], queued: QueuedTask
) -> HostStatuses:
    return HostStatuses(
        domain,
        [name for name in domain["hosts"] if name in hosts],
        fail_on_drift=options["fail_on_drift"] or role_step(task) == "drift",
        any_errors_fatal=queued.any_errors_fatal,
    )


def _why_no_result(name: str, result: Mapping[str, Any] | None) -> str:
    if result is None:
        return (
            f"No host has a result named {name}: the task over the domain did not run. "
            "With --start-at-task or --step, do not skip it."
        )
    return str(result.get("msg") or result.get("module_stderr") or "The task over the domain gave no result.")
