"""The sr-mpls container into our values."""

from __future__ import annotations

from ..._model import scalars
from ..._model.config import SID_EXTRAS, Block, Config, Policy, PrefixSid
from ..._model.errors import DocumentError, quote
from ..._model.shapes import CONNECTED_SID, PREFIX_SID, Shape
from ..._tree.document import EMPTY, Node
from ..reading import entries, leaves, prefix_of, required, spelling
from .namespaces import COMMON, ROUTING, SR, SR_MPLS


def sr_mpls_of(data: Node) -> Node:
    """The sr-mpls container, also where a saved document starts below <routing>."""
    found = [
        sr_mpls
        for routing in (*data.all(ROUTING, "routing"), data)
        for segment_routing in (*routing.all(SR, "segment-routing"), *([data] if routing is data else []))
        for sr_mpls in segment_routing.all(SR_MPLS, "sr-mpls")
    ]
    if len(found) > 1:
        raise DocumentError(f"sr-mpls is given {len(found)} times; give one router's configuration")
    return found[0] if found else EMPTY


def read_sr_mpls(sr_mpls: Node, srgb_container: str) -> Config:
    return Config(
        srgb=read_blocks(sr_mpls, SR_MPLS, srgb_container, "srgb"),
        srlb=read_blocks(sr_mpls, SR_MPLS, "srlb", "srlb"),
        connected_prefix_sids=_sids(
            sr_mpls, "bindings/connected-prefix-sid-map/connected-prefix-sid", CONNECTED_SID
        ),
        local_prefix_sids=_sids(sr_mpls, "bindings/local-prefix-sid/local-prefix-sid", PREFIX_SID),
        mapping_policies=entries(sr_mpls, SR_MPLS, "bindings/mapping-server/policy", _policy),
    )


def read_blocks(parent: Node, namespace: str, container: str, name: str) -> tuple[Block, ...]:
    beside = parent.first(namespace, container).foreign((namespace,))

    def block(node: Node) -> Block:
        bounds = (
            required(node, namespace, bound, scalars.uint32) for bound in ("lower-bound", "upper-bound")
        )
        return Block(*bounds, foreign=node.foreign((namespace,)), beside=beside)

    return entries(parent, namespace, f"{container}/{name}", block)


def _policy(node: Node) -> Policy:
    name = required(node, SR_MPLS, "name", scalars.name)
    return Policy(
        name,
        _sids(node, "entries/mapping-entry", PREFIX_SID),
        spelling=spelling(node, SR_MPLS, "name", name),
        foreign=node.foreign((SR_MPLS,)),
    )


def _sids(parent: Node, path: str, shape: Shape) -> tuple[PrefixSid, ...]:
    optional = {name: parse for name, parse in shape.leaves.items() if name not in ("start_sid", *SID_EXTRAS)}

    def sid(node: Node) -> PrefixSid:
        prefix = required(node, SR_MPLS, "prefix", prefix_of)
        return PrefixSid(
            prefix,
            _algorithm(node.first(SR_MPLS, "algorithm")),
            required(node, SR_MPLS, "start-sid", scalars.uint32),
            **leaves(node, SR_MPLS, optional),
            spelling=spelling(node, SR_MPLS, "prefix", prefix),
            foreign=node.foreign((SR_MPLS,)),
        )

    return entries(parent, SR_MPLS, path, sid)


def _algorithm(node: Node) -> str:
    namespace, name = node.identity()
    if not name:
        raise DocumentError("algorithm is missing")
    # Routers leave the prefix out or undeclared, and mean the standard's identity all the same.
    standard = name.removeprefix(scalars.ALGORITHM_STEM)
    if standard in scalars.ALGORITHM_NUMBERS and namespace in (COMMON, SR_MPLS, "", None):
        return standard
    if not namespace:
        raise DocumentError(
            f"algorithm: the namespace of {quote(node.text.strip())} is not known from this document"
        )
    return scalars.algorithm(f"{{{namespace}}}{name}")
