"""Nodes in the standard's namespaces that the standard does not have."""

from __future__ import annotations

import functools
from collections.abc import Iterator

from ..._tree.document import Node
from ..._tree.names import Names, names
from ..strangers import refuse_strangers, strangers
from .igp_reader import INSTANCES, PROTOCOLS
from .namespaces import ROUTING, SR_MPLS
from .reader import sr_mpls_of

_SID = "prefix,algorithm,start-sid,value-type,range"
_SWITCHES = names("enabled", "bindings/receive", "bindings/advertise/policies")


@functools.cache
def _sr_mpls(srgb_container: str) -> Names:
    return names(
        f"{srgb_container}/srgb/lower-bound,upper-bound",
        "srlb/srlb/lower-bound,upper-bound",
        f"bindings/connected-prefix-sid-map/connected-prefix-sid/{_SID},last-hop-behavior",
        f"bindings/local-prefix-sid/local-prefix-sid/{_SID}",
        "bindings/mapping-server/policy/name",
        f"bindings/mapping-server/policy/entries/mapping-entry/{_SID}",
        # State, which a saved reply to get has.
        "label-blocks,sid-db,msd,node-capabilities",
    )


def strange_nodes(data: Node, srgb_container: str) -> Iterator[str]:
    yield from strangers(sr_mpls_of(data), SR_MPLS, _sr_mpls(srgb_container), "sr-mpls")
    for instance in data.all(ROUTING, INSTANCES):
        for section, own, sr, *_others in PROTOCOLS:
            switches = instance.first(own, section).first(sr, "segment-routing")
            place = f"{section}[{instance.leaf(ROUTING, 'name')}]/segment-routing"
            if switches.leaf(sr, "enabled") is None:
                refuse_strangers(switches, sr, _SWITCHES, place)
            yield from strangers(switches, sr, _SWITCHES, place)
