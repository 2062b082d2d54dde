"""The blocks, the mapping server and the interface addresses into our values."""

from __future__ import annotations

import ipaddress
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from ..._model import scalars
from ..._model.config import AdjSid, Block, Config, PrefixSid
from ..._model.errors import DocumentError, quote
from ..._model.prefix import Prefix
from ..._model.shapes import CONFIG
from ..._model.unmodelled import Unmodelled
from ..._tree.document import EMPTY, Node
from ..native.layout import Content, Layout, read_block, read_content
from ..native.seats import host_addresses
from ..native.sids import ABSOLUTE, INDEX, value_type_of, with_sections
from ..native.single_policy import as_policies
from ..reading import entries, optional, prefix_at, required, spelling, without_vacant
from ..strangers import strangers
from .igp_reader import IgpReader
from .protocols import OSPF, Protocol
from .schema import (
    ADDRESSES,
    BOUNDS,
    DEFAULT_SRGB,
    DEFAULT_SRLB,
    INTERFACES,
    KNOWN_IN_SR,
    SR,
    TRAITS,
    XrSnapshot,
    loopback_name,
    mapping_place,
    module_of,
)

_MAPPING_LEAVES = dict.fromkeys(("sid-start", "sid-range"), scalars.uint32)


def read_snapshot(data: Node, isis: Protocol, has: Callable[[str], bool], *, is_saved: bool) -> XrSnapshot:
    found = data.all(SR, "sr")
    if len(found) > 1:
        raise DocumentError(f"sr is given {len(found)} times; give one router's configuration")
    sr = found[0] if found else EMPTY
    layout: Layout = {("enable",): Content()} if sr.all(SR, "enable") else {}
    addresses = dict(
        pair for pairs in entries(data, INTERFACES, "interfaces/interface", _addresses) for pair in pairs
    )
    igps = IgpReader(layout, addresses)
    skeleton: dict[str, Any] = {
        protocol.section: igps.read(data, protocol) if has(protocol.module) else None
        for protocol in (isis, OSPF)
    }
    if is_saved and igps.occupants.unaddressed:
        raise DocumentError(
            f"{igps.occupants.unaddressed[0]} has a prefix SID, and the document lacks its address; "
            f"add the interfaces of {module_of(INTERFACES)}"
        )
    sections: dict[str, Any] = {
        section: found and without_vacant(CONFIG.lists[section], found)
        for section, found in igps.sections.items()
    }
    can_seat = has(module_of(ADDRESSES)) and bool(sections)
    config = Config(
        srgb=_srgb(sr, layout),
        srlb=read_block(sr.first(SR, "local-block"), SR, BOUNDS, layout, ("local-block",)),
        mapping_policies=as_policies(_mappings(sr, layout), Config(**sections).igps),
        **sections,
    )
    return XrSnapshot(
        config=with_sections(config, igps.occupants.connected.values()) if can_seat else config,
        skeleton=Config(**skeleton),
        native_sids=tuple(dict.fromkeys(igps.occupants.native)),
        isis_levels=igps.isis_levels,
        own_addresses=host_addresses(addresses),
        unmodelled=_unmodelled(config, (*igps.native_adj_sids, *_member_adj_sids(sr))),
        strange_nodes=(*strangers(sr, SR, KNOWN_IN_SR, "sr"), *igps.strange_nodes),
        layout=layout,
        processes=igps.processes,
        seats=tuple(igps.seats),
        addresses=addresses,
        loopbacks=frozenset(name for name, _family in addresses if loopback_name(name)),
        taken=igps.occupants.taken,
        isis=isis,
        inherited=igps.inherited,
    )


def _unmodelled(config: Config, native: tuple[tuple[str, AdjSid], ...]) -> Unmodelled:
    ours = (sid for igp in config.igps for link in igp.all_interfaces for sid in link.adj_sids or ())
    uses = Counter((sid.value, sid.value_type) for sid in (*ours, *(sid for _link, sid in native)))
    return replace(
        TRAITS,
        default_srgb=(DEFAULT_SRGB,),
        default_srlb=(DEFAULT_SRLB,),
        adj_sids=native,
        shared_adj_sids=frozenset(value for (value, _kind), count in uses.items() if count > 1),
    )


def _member_adj_sids(sr: Node) -> Iterator[tuple[str, AdjSid]]:
    """Those of a bundle's member links, which no IGP holds."""
    for interface in sr.all(SR, "adjacency-sid/interfaces/interface"):
        for node in interface.all(SR, "address-families/address-family/next-hops/next-hop/l2-adjacency-sid"):
            for case in (INDEX, ABSOLUTE):
                if (value := optional(node, SR, f"{case}-sid", scalars.uint32)) is not None:
                    yield (
                        f"the bundle member {interface.leaf(SR, 'interface')}",
                        AdjSid(value, value_type_of(case)),
                    )


def _srgb(sr: Node, layout: Layout) -> tuple[Block, ...]:
    def secondary(node: Node) -> tuple[int, Block]:
        index = required(node, SR, "index", scalars.uint8)
        required(node, SR, BOUNDS[0], scalars.uint32)
        return index, read_block(node, SR, BOUNDS, layout, ("secondary", str(index)), keys=("index",))[0]

    first = read_block(sr.first(SR, "global-block"), SR, BOUNDS, layout, ("global-block",))
    later = dict(entries(sr, SR, "secondary-global-blocks/secondary-global-block", secondary))
    # Secondary blocks follow the default one where no other is configured, and their indexes count from it.
    return (*(first or (DEFAULT_SRGB,)), *(later[index] for index in sorted(later))) if later else first


def _mappings(sr: Node, layout: Layout) -> tuple[PrefixSid, ...]:
    def mapping(node: Node) -> PrefixSid:
        prefix = prefix_at(node, SR, "ip", required(node, SR, "mask", scalars.uint8))
        content = read_content(node, SR, _MAPPING_LEAVES, keys=("af", "ip", "mask"))
        entry = PrefixSid(
            prefix,
            start_sid=content.leaves.get("sid-start"),
            range=content.leaves.get("sid-range"),
            spelling=spelling(node, SR, "ip", str(prefix).partition("/")[0]),
        )
        layout[mapping_place(entry)] = content
        return entry

    # The schema lets an entry stand without a SID.
    return tuple(
        entry for entry in entries(sr, SR, "mappings/mapping", mapping) if entry.start_sid is not None
    )


def _addresses(interface: Node) -> list[tuple[tuple[str, str], tuple[Prefix, ...]]]:
    def ipv4(node: Node) -> Prefix:
        return prefix_at(node, ADDRESSES, "address", required(node, ADDRESSES, "netmask", _mask_length))

    def ipv6(node: Node) -> Prefix:
        return prefix_at(
            node, ADDRESSES, "address", required(node, ADDRESSES, "prefix-length", scalars.uint8)
        )

    name = required(interface, INTERFACES, "interface-name", scalars.name)
    four, six = (
        interface.first(INTERFACES, family).first(ADDRESSES, "addresses") for family in ("ipv4", "ipv6")
    )
    primary = entries(four, ADDRESSES, "address", ipv4)
    found = {
        "ipv4": primary and (*primary, *entries(four, ADDRESSES, "secondaries/secondary", ipv4)),
        # IPv6 has no primary address, and the order of a reply means nothing.
        "ipv6": tuple(
            sorted(entries(six, ADDRESSES, "ipv6-address", ipv6), key=lambda p: (not p.is_host, p))
        ),
    }
    return [((name, family), prefixes) for family, prefixes in found.items() if prefixes]


def _mask_length(text: object) -> int:
    try:
        return ipaddress.IPv4Network(f"0.0.0.0/{str(text).strip()}").prefixlen
    except ValueError:
        raise ValueError(f"{quote(text)} is not a netmask") from None
