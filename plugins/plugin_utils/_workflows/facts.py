"""What sr_facts gathers."""

from __future__ import annotations

import contextlib
from collections.abc import Collection
from typing import Any

from .._model.intent import to_data
from .._model.operational import Module, table_data
from .._transaction.router import Router

SUBSETS = ("config", "label_blocks", "sid_db", "device", "msd")
_TABLES = ("label_blocks", "sid_db")


def gather(router: Router, subsets: Collection[str]) -> dict[str, Any]:
    facts: dict[str, Any] = {}
    with contextlib.closing(router):
        router.connect()
        if {"config", "label_blocks", "sid_db"} & set(subsets):
            router.refresh()
        if "config" in subsets:
            facts["config"] = to_data(router.snapshot.config)
        if "label_blocks" in subsets and "sid_db" not in subsets and router.state.read_label_blocks():
            facts["label_blocks"] = table_data(router.state.label_blocks)
        elif "label_blocks" in subsets or "sid_db" in subsets:
            state = router.state.read(router.snapshot.config)
            facts |= {table: table_data(getattr(state, table)) for table in _TABLES if table in subsets}
            if unshown := [*sorted(gap.value for gap in state.gaps), *filter(None, [state.doubt])]:
                facts["not_shown"] = unshown
        if "msd" in subsets:
            facts["msd"] = router.state.read_msd()
        if "device" in subsets:
            facts["device"] = _device(router)
    return facts


def _revision(router: Router) -> str | None:
    """That of the platform's main YANG module or, where it has none, the software's version."""
    platform, device = router.dialect.platform, router.device
    if not platform.modules:
        return device.release
    return device.modules.get(platform.main_module, Module()).revision or None


def _device(router: Router) -> dict[str, Any]:
    modules = {
        name: module
        for name, module in router.device.modules.items()
        if name in router.dialect.platform.modules
    }
    segment_routing = (
        module for name, module in modules.items() if "segment-routing" in name or "-sr-" in name
    )
    return {
        "dialect": router.dialect.name,
        "revision": _revision(router),
        "features": sorted({feature for module in segment_routing for feature in module.features}),
        "capabilities": [
            uri for uri in router.device.capabilities if uri.startswith("urn:ietf:params:netconf:")
        ],
        "modules": {name: module.revision or None for name, module in sorted(modules.items())},
    }
