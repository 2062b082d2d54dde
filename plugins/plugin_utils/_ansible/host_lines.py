"""Which hosts get a line in Ansible's output, and how it is kept from repeating the summary."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NoReturn

from . import console
from .compat import CORE, ShownFailure
from .domain_result import Result
from .host_status import HostStatuses

# With more hosts, a line for each would push the summary off the screen. The recap has them all.
_MOST_LINES = 10
# From then on, Ansible expects its own record of a loop behind an ok result.
_CAN_HIDE_OK = CORE < (2, 21)


def default_recap(step: str, host_count: int) -> str:
    """A plan asks no router, so a long list of those without fault would say nothing."""
    return "changes" if step == "plan" and host_count > _MOST_LINES else "all"


def needs_line(result: Mapping[str, Any]) -> bool:
    """Whether a host with this result keeps its line under `recap: changes`."""
    return any(map(result.get, ("changed", "failed", "unreachable"))) or result.get("verified") is False


def module_results(statuses: HostStatuses, *, is_rescued: bool, is_report: bool) -> dict[str, Result]:
    """Each host's result of a task that no sr_outcome follows. One of them also gets the domain's keys."""
    domain, hosts = statuses.domain_result, statuses.hosts
    results = {name: statuses.result_of(name) for name in hosts}
    for name, result in results.items():
        if result.pop("unreachable", False):
            # So that ignore_errors and rescue take it.
            result["failed"] = True
        elif domain.get("failed") and is_rescued and not result.get("failed"):
            result |= {"failed": True, "skipped": False, "msg": domain["msg"]}
        elif statuses.is_refusal and name != hosts[0] and not is_rescued:
            results[name] = {"skipped": True, "msg": result["msg"]}
    keys = domain.keys() - {"failed", "msg", "diff"}
    if not is_report:
        # Each router has its own `changed`, but a report's files are no router's change.
        keys.discard("changed")
    first_shown = next((name for name in hosts if not results[name].get("skipped")), hosts[0])
    results[first_shown] |= {key: domain[key] for key in keys}
    return results


def after_summary(task: Any, host: str, result: Result, host_count: int) -> Result:
    """A host's result, for Ansible to show without what the summary has said. Raises if it is a failure."""
    if result.get("skipped"):
        return result
    if result.get("unreachable"):
        return result if console.is_verbose() else {**result, "msg": f"{host} could not be reached."}
    if result.get("failed"):
        if host_count <= _MOST_LINES and not (console.is_verbose() or task.no_log):
            console.show([f"failed: [{host}]"], failed=True)
        fail_without_line(task, result)
    return result if host_count <= _MOST_LINES or "diff" in result else without_line(task, result)


def without_line(task: Any, result: Result) -> Result:
    """An ok result that counts in the recap and reaches every callback, and gets no line of its own.

    The default callback leaves the lines of a loop to its items, so the result poses as a loop's.
    """
    if not _CAN_HIDE_OK or console.is_verbose() or task.no_log or task.notify:
        return result
    task.loop = [None]
    item = {"ansible_stats": result["ansible_stats"]} if "ansible_stats" in result else {}
    return {**result, "results": [item]}


def fail_without_line(task: Any, result: Result) -> NoReturn:
    """Fails the host, for a reason that is on the screen already."""
    if not (console.is_verbose() or task.no_log):
        task.loop = [None]
        result = {**result, "results": []}
    failure = ShownFailure(result["msg"], result=result)
    if "exception" in vars(failure).get("result", ()):
        # Before ansible-core 2.19 it holds a traceback, which is announced.
        del failure.result["exception"]
    raise failure
