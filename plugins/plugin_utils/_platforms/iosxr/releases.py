"""Which of the two IS-IS schemas a router or a document has."""

from __future__ import annotations

import re

from ..._model.errors import IntentError, quote
from ..._model.operational import Device, Module
from ..._tree.document import Node
from ..._tree.fields import Table
from ..._tree.names import unknown_paths
from .igp_fields import ISIS_MODULE
from .table import MODULES, NEWER, OLDER, UNCERTAIN

_FIRST_NEW_REVISION = "2024-02-28"
_SURELY_NEW_REVISION = "2025-01-01"
_FIRST_NEW_RELEASE = (24, 3)
_RELEASE = re.compile(r"\s*([0-9]{1,3})\.([0-9]{1,3})(\.[0-9A-Za-z]+)*\s*")
_ISIS = MODULES[ISIS_MODULE]
_PROCESSES = "router/isis/processes/process"


def announced_table(device: Device | None, release: str | None) -> Table:
    if device is not None:
        revision = device.modules.get(ISIS_MODULE, Module()).revision
        if not revision or _FIRST_NEW_REVISION <= revision < _SURELY_NEW_REVISION:
            return UNCERTAIN
        return OLDER if revision < _FIRST_NEW_REVISION else NEWER
    if release is None:
        return UNCERTAIN
    found = _RELEASE.fullmatch(release)
    if not found:
        raise IntentError([f"release: {quote(release)} is not an IOS XR release like 7.11.2 or 24.4.1"])
    return OLDER if (int(found[1]), int(found[2])) < _FIRST_NEW_RELEASE else NEWER


def shown_table(data: Node, so_far: Table) -> Table:
    """What a router shows outranks its revision, as the date of the change is not certain."""
    in_older, in_newer = _unexplained_nodes(data, OLDER), _unexplained_nodes(data, NEWER)
    if in_older != in_newer:
        return OLDER if in_older < in_newer else NEWER
    # Only the older schema has a use for an empty `mpls`: it turns SR on.
    switches = data.all(_ISIS, f"{_PROCESSES}/address-families/address-family/segment-routing/mpls")
    return OLDER if so_far is UNCERTAIN and any(not mpls.names for mpls in switches) else so_far


def _unexplained_nodes(data: Node, table: Table) -> int:
    processes = data.all(_ISIS, _PROCESSES)
    families = [
        family
        for process in processes
        for parent in (process, *process.all(_ISIS, "interfaces/interface"))
        for kind in ("address-family", "address-family-topology")
        for family in parent.all(_ISIS, f"address-families/{kind}")
    ]
    link = table.field("isis", "interfaces", "families").fields
    count = 0
    for row in (table.field("isis", "sr"), link["prefix_sid"], link["adjacency_sid"]):
        for parent in (*processes, *families):
            count += sum(
                len(unknown_paths(node, _ISIS, row.known_names)) for node in parent.all(_ISIS, row.path)
            )
    others_reroute = (NEWER if table is OLDER else OLDER).field("isis", "interfaces", "families", "reroute")
    for family in families:
        # sr-prefer is a boolean in the older schema, and a flag in the newer.
        values = family.texts(_ISIS, "segment-routing/mpls/sr-prefer")
        count += sum(bool(value.strip()) != (table is OLDER) for value in values)
        for name in ("per_prefix", "ti_lfa_on"):
            count += len(family.all(_ISIS, f"fast-reroute/{others_reroute.fields[name].path}"))
    return count
