"""How an action learns that the collection's own role or playbook has called it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any


def role_step(task: Any) -> str | None:
    """The role's entry point, such as "deploy". None for a task that is not the role's."""
    step: str | None = task.get_vars().get("sr_mpls_step")
    return step


def is_our_playbook(task_vars: Mapping[str, Any]) -> bool:
    return bool(task_vars.get("sr_mpls_playbook"))
