"""RFC 9020, and draft-ietf-spring-sr-yang-29, which has its namespaces and two other names."""

from __future__ import annotations

from collections.abc import Callable

from ..._tree.document import Node
from ..platform import Platform
from ..state_reader import StateReader
from ..support import announced_defaults
from . import writer
from .namespaces import MODULES, ROUTING, SR, SR_MPLS
from .reader import read, sr_mpls_of
from .state import Draft29State, Rfc9020State
from .table import table

_FIRST_REVISION = "2021-05-26"


def _is_draft(revision: str) -> bool:
    return "" < revision < _FIRST_REVISION


def _recognises(data: Node, srgb_container: str) -> bool:
    # Reading another revision's document would lose its SRGB without a word.
    for namespace, name, _node in sr_mpls_of(data).children():
        if namespace == SR_MPLS and name.endswith("srgb") and name != srgb_container:
            return False
    routings = data.all(ROUTING, "routing")
    containers = [own for parent in (*routings, data) for own in parent.all(SR, "segment-routing")]
    if any(_has_misplaced(own, SR) for own in routings) or any(
        _has_misplaced(own, SR_MPLS) for own in containers
    ):
        return False
    return any(namespace in MODULES.values() for namespace, _name, _node in data.children())


def _has_misplaced(parent: Node, expected_namespace: str) -> bool:
    return any(
        name in ("segment-routing", "sr-mpls", "bindings", "srgb", "srlb") and namespace != expected_namespace
        for namespace, name, _node in parent.children()
    )


def _platform(
    name: str, srgb_container: str, has_revision: Callable[[str], bool], state: type[StateReader]
) -> Platform:
    return Platform(
        name=name,
        title="RFC 9020",
        modules=MODULES,
        table=lambda device, _release: table(
            srgb_container, announced_defaults(device).get("last_hop_behavior")
        ),
        state=state,
        recognises=lambda data: _recognises(data, srgb_container),
        read=read,
        # The table says all that there is to refuse.
        normalise=lambda _dialect, target, _current, _refusals: target,
        write=writer.write,
        document=writer.document,
        amend_edit=writer.remove_dormant_containers,
        has_revision=has_revision,
        essential_modules=("ietf-segment-routing-mpls",),
        reads_deviations=True,
    )


RFC9020 = _platform("rfc9020", "srgb", lambda revision: not _is_draft(revision), Rfc9020State)
DRAFT29 = _platform("draft29", "global-srgb", _is_draft, Draft29State)

# The usual table is built before Ansible forks, or each host's worker would build it again.
RFC9020.table(None, None)
