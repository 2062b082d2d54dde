"""The entries of a task's `module_defaults` that apply to our modules."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

ACTION_GROUP = "group/segment_routing.mpls.sr"


def default_layers(task: Any, name: str) -> list[Any]:
    """The defaults for a module or a group, the play's first. Each is a mapping, or a template for one."""
    layers = task.module_defaults or []
    if not isinstance(layers, list):
        layers = [layers]
    return [layer[name] for layer in layers if name in layer]


def group_defaults(task: Any) -> dict[str, Any]:
    defaults: dict[str, Any] = {}
    for layer in default_layers(task, ACTION_GROUP):
        if isinstance(layer, Mapping):
            defaults.update(layer)
    return defaults
