"""Which IS-IS layout a router or a document has."""

from __future__ import annotations

import re

from ..._model.errors import IntentError, quote
from ..._tree.document import Node
from ..strangers import strangers
from .protocols import ISIS_NEW, ISIS_OLD, Protocol

_FIRST_NEW_REVISION = "2024-02-28"
_SURELY_NEW_REVISION = "2025-01-01"
_FIRST_NEW_RELEASE = (24, 3)
_RELEASE = re.compile(r"\s*([0-9]{1,3})\.([0-9]{1,3})(\.[0-9A-Za-z]+)*\s*")
_ISIS = ISIS_NEW.namespace
_PROCESSES = "router/isis/processes/process"


def of_revision(revision: str) -> Protocol | None:
    """None in the months in which either is possible."""
    if not revision or _FIRST_NEW_REVISION <= revision < _SURELY_NEW_REVISION:
        return None
    return ISIS_OLD if revision < _FIRST_NEW_REVISION else ISIS_NEW


def of_release(release: str) -> Protocol:
    found = _RELEASE.fullmatch(release)
    if not found:
        raise IntentError([f"release: {quote(release)} is not an IOS XR release like 7.11.2 or 24.4.1"])
    return ISIS_OLD if (int(found[1]), int(found[2])) < _FIRST_NEW_RELEASE else ISIS_NEW


def shown_in(data: Node) -> Protocol | None:
    """The one that explains more of the data; None where both do alike."""
    old, new = (_misfits(data, layout) for layout in (ISIS_OLD, ISIS_NEW))
    return None if old == new else ISIS_OLD if old < new else ISIS_NEW


def hinted_in(data: Node) -> Protocol | None:
    """With nothing else to go by. Only the old layout has a use for an empty `mpls`: it turns SR on."""
    switches = data.all(_ISIS, f"{_PROCESSES}/address-families/address-family/segment-routing/mpls")
    return ISIS_OLD if any(not any(mpls.children()) for mpls in switches) else None


def _misfits(data: Node, layout: Protocol) -> int:
    processes = data.all(_ISIS, _PROCESSES)
    families = [
        family
        for process in processes
        for parent in (process, *process.all(_ISIS, "interfaces/interface"))
        for kind in ("address-family", "address-family-topology")
        for family in parent.all(_ISIS, f"address-families/{kind}")
    ]
    count = sum(
        len(strangers(node, _ISIS, known, ""))
        for parent in (*processes, *families)
        for name, known in layout.known.items()
        for node in parent.all(_ISIS, name)
    )
    other = (ISIS_NEW if layout.is_old else ISIS_OLD).fast_reroute
    for family in families:
        # A boolean in the old layout, and a flag in the new.
        values = family.texts(_ISIS, "segment-routing/mpls/sr-prefer")
        count += sum(bool(value.strip()) != layout.is_old for value in values)
        count += sum(
            len(family.all(_ISIS, f"fast-reroute/{path}")) for path in (other.per_prefix, other.ti_lfa)
        )
    return count
