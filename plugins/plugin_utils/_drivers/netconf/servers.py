"""How each kind of NETCONF server behaves, chosen from its hello. Nothing else tests for a server."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..._model.server import Request, Server

_CISCO_IA = "http://cisco.com/yang/cisco-ia"
_CISCO_MODULE = "http://cisco.com/ns/yang/Cisco-IOS-"
# Modules that mark a server, and that a hello may leave to the YANG library.
MARKING_MODULES = {"cisco-ia": _CISCO_IA}

# How each kind differs from the RFCs, by the start of a capability that only that kind announces.
_SERVERS: dict[str, dict[str, Any]] = {
    "http://yuma123.org/": {
        "sits_on_first_rpc": True,
        "forgets_edits_on_validate": True,
        "cannot_revert_while_locked": True,
        "loses_merged_defaults": True,
    },
    _CISCO_IA: {
        "saves_with": Request("", "save-config", _CISCO_IA),
        "needs_saving": True,
        "saved_result": r"(?<!not )\bsuccessful",
        "saves_unlocked": True,
        "shows_startup": False,
        "unsaved_flag": (
            f"{_CISCO_MODULE}XE-device-hardware-oper",
            "device-hardware-data/device-hardware/device-system-data/unsaved-config",
        ),
        "lock_order": ("running", "candidate"),
        "syncing": r"yang_mgmt_infra|sync is in progress",
    },
    f"{_CISCO_MODULE}XR-": {"lock_order": ("running", "candidate"), "blank_seconds": 5},
    "http://xml.juniper.net/netconf/junos/": {
        "saves_with": None,
        "needs_saving": True,
        "reverts_with_session": False,
        "commit_history": Request("", "get-commit-information"),
        "has_routing_engines": True,
        "nests_answers": True,
        "timer_seconds": 60,
        "lock_order": ("candidate",),
    },
    # Its lock on the candidate is an exclusive session, which keeps running too.
    "urn:nokia.com:sros:ns:yang:sr:major-release-": {
        "shows_startup": False,
        "reverts_with_session": False,
        "lock_order": ("candidate",),
    },
}


def server_of(capabilities: Sequence[str]) -> Server:
    fields: dict[str, Any] = {}
    for prefix, quirks in _SERVERS.items():
        if any(uri.startswith(prefix) for uri in capabilities):
            fields.update(quirks)
    return Server(**fields)
