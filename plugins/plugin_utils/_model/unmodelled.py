"""What the audit must know of a router, and RFC 9020's terms cannot say."""

from __future__ import annotations

from dataclasses import dataclass

from .config import AdjSid, Block


@dataclass(frozen=True)
class Unmodelled:
    # The blocks that it uses while none is configured.
    default_srgb: tuple[Block, ...] = ()
    default_srlb: tuple[Block, ...] = ()
    # The SRLBs that its further IGP instances have for themselves.
    other_srlbs: frozenset[Block] = frozenset()
    # Its SIDs are Node-SIDs unless `anycast` clears the flag.
    has_node_flag: bool = False
    # An Adj-SID must lie in the SRLB, and its index counts into that block and not into the SRGB.
    adj_sids_are_local: bool = False
    # Its vendor's own tools give a loopback's IPv4 and IPv6 address one index, which RFC 8660 forbids.
    shares_index_between_families: bool = False
    # Adj-SIDs outside our model, each with its place. They are never written.
    adj_sids: tuple[tuple[str, AdjSid], ...] = ()
    # The values that it gives several links, which is how it makes an adjacency set.
    shared_adj_sids: frozenset[int] = frozenset()
