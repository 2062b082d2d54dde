"""The prefix SIDs of IOS XR's IGPs: reading them, and writing them into their seats."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..._model import scalars
from ..._model.config import PrefixSid
from ..._model.errors import DocumentError
from ..._model.prefix import Prefix
from ..._model.scalars import SHORTEST_PATH, STRICT_SPF
from ..._tree.document import Node
from ..native.layout import Content, Layout, present, put, read_cases
from ..native.refusals import place_of
from ..native.seating import Seating
from ..native.seats import Seat
from ..native.sids import ABSOLUTE, INDEX, case_of, flex_algorithm, value_type_of
from ..reading import prefix_at, prefix_of, required
from .protocols import NODE_FLAG, ON, Protocol
from .schema import XrSnapshot, sid_place
from .switches import areas_with_sr, extend_to_family, is_enabled

# The lists of IS-IS's connected-prefix-sid-map, for shortest path, strict SPF and Flex-Algo.
_MAP_LISTS = {
    False: ("addresses/address", "addresses/strict-spf-address", "addresses/flex-algo-address"),
    True: ("prefixes/prefix", "strict-spf/prefix", "flex-algo/prefix"),
}


def prefix_sids(node: Node, prefix: Prefix, protocol: Protocol) -> Iterator[tuple[PrefixSid, Content]]:
    namespace = protocol.namespace
    holders = [
        (SHORTEST_PATH, node.first(namespace, "sid") if protocol.is_old else node),
        (STRICT_SPF, node.first(namespace, STRICT_SPF)),
        *(
            (flex_algorithm(holder, namespace, "algorithm-number"), holder)
            for holder in node.all(namespace, "algorithms/algorithm")
        ),
    ]
    for algorithm, holder in holders:
        yield from _sids_in(holder, prefix, algorithm, protocol)


def mapped_sids(family: Node, protocol: Protocol) -> Iterator[PrefixSid]:
    """IS-IS has a connected-prefix-sid-map of its own, beside the SIDs on its interfaces."""
    isis = protocol.namespace
    table = family.first(isis, "segment-routing/mpls/connected-prefix-sid-map")
    in_table = replace(protocol, sid_leaves={INDEX: "index-id", ABSOLUTE: "absolute-value"})
    for path, standard in zip(_MAP_LISTS[protocol.is_old], (SHORTEST_PATH, STRICT_SPF, ""), strict=True):
        for node in table.all(isis, path):
            if protocol.is_old:
                prefix = required(node, isis, "address-prefix", prefix_of)
            else:
                prefix = prefix_at(
                    node, isis, "ip-address", required(node, isis, "address-prefix", scalars.uint8)
                )
            algorithm = standard or flex_algorithm(node, isis, "flex-algo")
            yield from (
                sid
                for sid, _rest in _sids_in(node, prefix, algorithm, in_table if protocol.is_old else protocol)
            )


def _sids_in(
    holder: Node, prefix: Prefix, algorithm: str, protocol: Protocol
) -> Iterator[tuple[PrefixSid, Content]]:
    flags = dict.fromkeys(protocol.flags, present)
    parsers = {case: {leaf: scalars.uint32, **flags} for case, leaf in protocol.sid_leaves.items()}
    beside = {flag: True for flag in flags if protocol.is_old and holder.all(protocol.namespace, flag)}
    for content in read_cases(holder, protocol.namespace, parsers):
        leaves, leaf = {**content.leaves, **beside}, protocol.sid_leaves[content.case]
        if leaf not in leaves:
            raise DocumentError(
                f"a prefix SID lacks {leaf}: this revision of {protocol.module} is not supported"
            )
        last_hop = next((name for name, flag in protocol.last_hops.items() if flag in leaves), None)
        sid = PrefixSid(prefix, algorithm, leaves[leaf], value_type_of(content.case), None, last_hop)
        yield replace(sid, anycast=leaves.get(NODE_FLAG)), replace(content, leaves=leaves)


class XrSeating(Seating[XrSnapshot]):
    def runs_sr(self, layout: Layout, seat: Seat) -> bool:
        if seat.process.section == "ospf":
            return seat.scope in areas_with_sr(layout, seat.process)
        return is_enabled(layout, seat.process)

    def can_hold(self, seat: Seat, sid: PrefixSid) -> bool:
        return sid.last_hop_behavior in (None, *self.origin.protocol(seat.process.section).last_hops)

    def erase(self, seat: Seat, sid: PrefixSid) -> None:
        self.layout.pop(sid_place(seat, sid.algorithm), None)

    def write(self, seat: Seat, sid: PrefixSid, old: PrefixSid | None) -> None:
        protocol, place = self.origin.protocol(seat.process.section), sid_place(seat, sid.algorithm)
        leaves: dict[str, object] = {protocol.sid_leaves[case_of(sid)]: sid.start_sid}
        if not self.can_hold(seat, sid):
            self.refusals.lacks(place_of(sid), f"last_hop_behavior {sid.last_hop_behavior} in {seat.process}")
        elif sid.last_hop_behavior is not None:
            leaves[protocol.last_hops[sid.last_hop_behavior]] = True
        if sid.is_flex_algo and old is not None:
            leaves |= {flag: self.layout[place].leaves.get(flag) for flag in protocol.last_hops.values()}
        keeps_own_flag = old is not None and old.anycast == sid.anycast
        leaves[NODE_FLAG] = self.layout[place].leaves.get(NODE_FLAG) if keeps_own_flag else sid.anycast
        put(self.layout, place, leaves, case_of(sid))
        if old is None:
            extend_to_family(self.layout, seat.process, ON, seat.family)
