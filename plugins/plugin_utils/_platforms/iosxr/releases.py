"""Which release's field table for IS-IS a router or a document has."""

from __future__ import annotations

import re

from ..._model.errors import IntentError, quote
from ..._model.operational import Device, Module
from ..._tree.document import Node
from ..._tree.fields import Table
from ..._tree.names import unknown_paths
from .igp_fields import ISIS_MODULE
from .table import MODULES, NEWER, OLDER, OLDER_TABLES, RELEASE_7_3, RELEASE_24_3, UNCERTAIN, UNCERTAIN_24_3

# Each table with the first revision of the IS-IS module that gets it, and with the first release.
_BY_REVISION = {
    "": RELEASE_7_3,
    "2021-02-11": OLDER,
    "2024-02-28": UNCERTAIN_24_3,
    "2024-11-08": UNCERTAIN,
    "2025-01-01": NEWER,
}
_BY_RELEASE = {(0, 0): RELEASE_7_3, (7, 4): OLDER, (24, 3): RELEASE_24_3, (24, 4): NEWER}
# It is later than the revisions of 7.4 to 24.1.
_REVISION_OF_7_3_6 = "2023-10-13"
_ONCE_SHOWN = {UNCERTAIN: NEWER, UNCERTAIN_24_3: RELEASE_24_3}
_RELEASE = re.compile(r"\s*([0-9]{1,3})\.([0-9]{1,3})(\.[0-9A-Za-z]+)*\s*")
_ISIS = MODULES[ISIS_MODULE]
_PROCESSES = "router/isis/processes/process"


def announced_table(device: Device | None, release: str | None) -> Table:
    if device is not None:
        revision = device.modules.get(ISIS_MODULE, Module()).revision
        if not revision:
            return UNCERTAIN
        if revision == _REVISION_OF_7_3_6:
            return RELEASE_7_3
        return _BY_REVISION[max(first for first in _BY_REVISION if first <= revision)]
    if release is None:
        return UNCERTAIN
    found = _RELEASE.fullmatch(release)
    if not found:
        raise IntentError([f"release: {quote(release)} is not an IOS XR release like 7.11.2 or 24.4.1"])
    return _BY_RELEASE[max(first for first in _BY_RELEASE if first <= (int(found[1]), int(found[2])))]


def shown_table(data: Node, so_far: Table) -> Table:
    """What a router shows outranks its revision, as the dates of the changes are not certain."""
    if so_far not in _ONCE_SHOWN and not _unexplained_nodes(data, so_far):
        return so_far
    tables = dict.fromkeys((_ONCE_SHOWN.get(so_far, so_far), OLDER, NEWER, RELEASE_7_3, RELEASE_24_3))
    counts = {table: _unexplained_nodes(data, table) for table in tables}
    best = [table for table in tables if counts[table] == min(counts.values())]
    older = [table for table in best if table in OLDER_TABLES]
    if so_far not in _ONCE_SHOWN or not older or _ONCE_SHOWN[so_far] not in best:
        return best[0]
    # Both schemas fit. Only the older has a use for an empty `mpls`: it turns SR on.
    switches = data.all(_ISIS, f"{_PROCESSES}/address-families/address-family/segment-routing/mpls")
    return older[0] if any(not mpls.names for mpls in switches) else so_far


def _unexplained_nodes(data: Node, table: Table) -> int:
    processes = data.all(_ISIS, _PROCESSES)
    families = _families(processes)
    of_links = _families(
        [link for process in processes for link in process.all(_ISIS, "interfaces/interface")]
    )
    link = table.field("isis", "interfaces", "families").fields
    # An instance's address family has a fast-reroute too, with other nodes than an interface's.
    places = [
        (table.field("isis", "sr"), [*processes, *families]),
        *((row, of_links) for row in link.values() if row.is_checked),
    ]
    count = 0
    for row, parents in places:
        for parent in parents:
            count += sum(
                len(unknown_paths(node, _ISIS, row.known_names)) for node in parent.all(_ISIS, row.path)
            )
    for family in families:
        # sr-prefer is a boolean in the older schema, and a flag in the newer.
        values = family.texts(_ISIS, "segment-routing/mpls/sr-prefer")
        count += sum(bool(value.strip()) != (table in OLDER_TABLES) for value in values)
    return count


def _families(parents: list[Node]) -> list[Node]:
    kinds = ("address-family", "address-family-topology")
    return [
        family
        for parent in parents
        for kind in kinds
        for family in parent.all(_ISIS, f"address-families/{kind}")
    ]
