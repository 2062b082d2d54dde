"""Hands Ansible a host's line, after a summary has said all that there is to say."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from . import console
from .dispatch import STEP_VARIABLE
from .standing import Standings

# With more hosts, a line for each would push the summary off the screen. The recap has them all.
MOST_LINES = 10


def is_news(line: Mapping[str, Any]) -> bool:
    return any(map(line.get, ("changed", "failed", "unreachable"))) or line.get("verified") is False


def of_hosts(standings: Standings, *, is_rescued: bool, is_report: bool) -> dict[str, dict[str, Any]]:
    """Each host's line under a module alone. A failure stops the play, as in any task that runs once."""
    whole, hosts = standings.whole, standings.hosts
    found = {name: standings.line(name) for name in hosts}
    for name, line in found.items():
        if line.pop("unreachable", False):
            # So that ignore_errors and rescue take it.
            line["failed"] = True
        elif whole.get("failed") and is_rescued and not line.get("failed"):
            line |= {"failed": True, "skipped": False, "msg": whole["msg"]}
        elif standings.is_refusal and name != hosts[0] and not is_rescued:
            found[name] = {"skipped": True, "msg": line["msg"]}
    bearer = next((name for name in hosts if not found[name].get("skipped")), hosts[0])
    # The report's files are no router's change, so its `changed` goes along.
    shared = whole.keys() - {"failed", "msg", "diff", *(() if is_report else ("changed",))}
    found[bearer] |= {key: whole[key] for key in shared}
    return found


def briefly(task: Any, host: str, line: dict[str, Any], hosts: int) -> dict[str, Any]:
    if line.get("skipped"):
        return line
    if line.get("unreachable"):
        return line if console.is_verbose() else {**line, "msg": f"{host} could not be reached."}
    if line.get("failed"):
        if hosts <= MOST_LINES and not (console.is_verbose() or task.no_log):
            console.show([f"failed: [{host}]"], failed=True)
        console.fail_without_repeating(task, line)
    return line if hosts <= MOST_LINES or "diff" in line else console.folded(task, line)


def unexplained(task: Any, line: dict[str, Any], *, is_first: bool) -> dict[str, Any]:
    """For a failure of all hosts that no summary has told."""
    if STEP_VARIABLE not in task.vars:
        return line
    if is_first and not task.no_log:
        console.show([line["msg"]], failed=True)
    console.fail_without_repeating(task, line)
