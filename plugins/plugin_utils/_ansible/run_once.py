"""Whether a task over the domain gets one worker, or one for each host."""

from __future__ import annotations

import contextlib
from collections.abc import Mapping
from typing import Any

from .._model.errors import SrMplsError
from .raw_arguments import RawArguments, names_in
from .role import role_step
from .strategy import QueuedTask
from .variables import HostVariables, PlayVariables

# A task with one of these takes its result as the whole domain's.
_RESULT_KEYWORDS = ("register", "changed_when", "failed_when", "notify")
_LOOP_KEYWORDS = ("loop", "loop_with", "until", "retries")


def decide(task: Any, task_vars: Mapping[str, Any], queued: QueuedTask) -> None:
    """A task runs on every host, so that each gets its own line, unless the play uses one result of it."""
    if any(getattr(task, keyword) for keyword in _LOOP_KEYWORDS) or len(queued.hosts) == 1:
        return
    if task.run_once and uses_result(task):
        return
    with contextlib.suppress(SrMplsError):
        if not HostVariables(task_vars, task).satisfy(queued.conditions):
            # Ansible would skip the task for all hosts if it skips the one that runs it.
            queued.runs_once = False
        elif not uses_result(task):
            queued.runs_once = not _every_host_can_run(task, task_vars, queued)
    if not queued.runs_once:
        task.run_once = False
        queued.any_errors_fatal = not queued.is_rescued and not role_step(task)


def uses_result(task: Any) -> bool:
    return any(getattr(task, keyword) for keyword in (*_RESULT_KEYWORDS, *_LOOP_KEYWORDS))


def _every_host_can_run(task: Any, task_vars: Mapping[str, Any], queued: QueuedTask) -> bool:
    """False if the task uses a variable that some host lacks, such as an earlier task's one result."""
    variables = PlayVariables(task, task_vars)
    if variables.copy_first_hosts_results() & names_in((queued.conditions, queued.arguments)):
        return False
    arguments = RawArguments(queued.arguments)
    try:
        for name in queued.hosts:
            if variables[name].satisfy(queued.conditions) and arguments.evaluate(variables[name]).problems:
                return False
    except SrMplsError:
        return False
    return True
