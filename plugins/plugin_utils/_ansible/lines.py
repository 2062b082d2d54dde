"""Hands Ansible a host's line, after a summary has said all that there is to say."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from . import console
from .dispatch import STEP_VARIABLE

# With more hosts, a line for each would push the summary off the screen. The recap has them all.
MOST_LINES = 10


def is_news(line: Mapping[str, Any]) -> bool:
    return any(map(line.get, ("changed", "failed", "unreachable"))) or line.get("verified") is False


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
