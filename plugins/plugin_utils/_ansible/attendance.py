"""Which hosts take part in a task over the domain."""

from __future__ import annotations

import contextlib
from collections.abc import Mapping, Sequence
from typing import Any

from ansible.module_utils.parsing.convert_bool import boolean

from .._model.errors import SrMplsError
from .._model.findings import ERROR, WARNING, Finding, some
from .dispatch import STEP_VARIABLE, Dispatch, includes_around
from .typed_arguments import TypedArguments, names_in
from .variables import HostVariables, PlayVariables

# A task with one of these reads its result as the whole domain's.
_READS_THE_RESULT = ("register", "changed_when", "failed_when", "notify")
_REPEATS = ("loop", "loop_with", "until", "retries")


class RefusalError(SrMplsError):
    """The task cannot be run as it is written, whatever the routers hold."""

    def __init__(self, code: str, message: str, hint: str) -> None:
        super().__init__(message)
        self.finding = Finding(code, ERROR, message, hint)


def decide(task: Any, task_vars: Mapping[str, Any], dispatch: Dispatch) -> None:
    """A task runs on every host, so that each gets its own line, unless the play reads one result from it."""
    if any(getattr(task, keyword) for keyword in _REPEATS) or len(dispatch.hosts) == 1:
        return
    if task.run_once and is_read(task):
        return
    # Ansible would skip the task for all hosts if it skips the one that runs it.
    with contextlib.suppress(SrMplsError):
        if not HostVariables(task_vars, task).satisfy(dispatch.conditions):
            dispatch.runs_once = False
        elif not is_read(task):
            dispatch.runs_once = not _every_host_can_run(task, task_vars, dispatch)
    if not dispatch.runs_once:
        task.run_once = False
        dispatch.halts = not dispatch.is_rescued and STEP_VARIABLE not in task.vars


def is_read(task: Any) -> bool:
    return any(getattr(task, keyword) for keyword in (*_READS_THE_RESULT, *_REPEATS))


def _every_host_can_run(task: Any, task_vars: Mapping[str, Any], dispatch: Dispatch) -> bool:
    """Not so where the task uses what an earlier one has registered on the first host alone."""
    variables, typed = PlayVariables(task, task_vars), TypedArguments(dispatch.arguments)
    if variables.lend_results() & names_in((dispatch.conditions, dispatch.arguments)):
        return False
    try:
        for name in dispatch.hosts:
            if variables[name].satisfy(dispatch.conditions) and typed.on(variables[name]).problems:
                return False
    except SrMplsError:
        return False
    return True


def attending(dispatch: Dispatch, variables: PlayVariables, host: str) -> tuple[list[str], dict[str, str]]:
    """The hosts that `when` does not skip, and why it cannot be evaluated on some of them."""
    hosts, doubts = [], {}
    for name in dispatch.hosts:
        try:
            if name == host or not dispatch.conditions or variables[name].satisfy(dispatch.conditions):
                hosts.append(name)
        except SrMplsError as error:
            hosts.append(name)
            doubts[name] = str(error)
    return hosts, doubts


def require_one_mode(dispatch: Dispatch, variables: PlayVariables, hosts: list[str]) -> None:
    if isinstance(dispatch.check_mode, str):
        modes = {name: variables[name].evaluate(dispatch.check_mode, "check_mode") for name in hosts}
        dry = [name for name, mode in modes.items() if boolean(mode, strict=False)]
        if 0 < len(dry) < len(hosts):
            message = f"check_mode is true on {some(dry)} alone, and a transaction is written or is not."
            raise RefusalError(
                "options-differ", message, "take those routers out with a when, or with --limit."
            )


def require_whole_include(
    task: Any,
    task_vars: Mapping[str, Any],
    dispatch: Dispatch,
    variables: PlayVariables,
    members: Sequence[str],
) -> None:
    """An include may take members out by its `when`, and in no other way."""
    includes = includes_around(task)
    if not includes:
        return
    if not dispatch.is_known:
        message = "Under this strategy, we cannot tell which hosts an include has taken."
        raise RefusalError("split-play", message, "import the role, or use the linear strategy.")
    absent = set(task_vars["ansible_play_batch"]) - set(dispatch.hosts)
    conditions = [condition for include in includes for condition in include.when]
    if left_out := [name for name in members if name in absent and variables[name].satisfy(conditions)]:
        raise RefusalError(
            "split-play",
            f"An include leaves {some(left_out)} out, by run_once or by taking another file for them.",
            "include it once for all members, without run_once; a when on it takes routers out.",
        )


def strategy_warnings(dispatch: Dispatch, host: str) -> list[Finding]:
    if dispatch.is_known:
        return []
    message = (
        "This strategy does not show which hosts run the task, nor their arguments. So all hosts of the "
        f"play take part, with the options of {host}. Another router allows a relabel or an "
        "overwrite only by its own sr_mpls_ variable, and a failure may not end the play."
    )
    hint = "use the linear strategy; if this is the linear one, please report the ansible-core release."
    return [Finding("unknown-strategy", WARNING, message, hint)]
