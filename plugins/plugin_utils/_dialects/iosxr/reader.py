"""The blocks, the mapping server and the interface addresses into our values."""

from __future__ import annotations

import ipaddress
from collections.abc import Callable
from typing import Any

from ..._model import scalars
from ..._model.config import Block, Config, PrefixSid
from ..._model.errors import DocumentError, quote
from ..._model.prefix import Prefix, parse_prefix
from ..._model.shapes import CONFIG
from ..._model.tree import EMPTY, Node
from ..native.layout import Content, Layout, read_block, read_content
from ..native.single_policy import as_policies
from ..reading import entries, required, spelling, without_vacant
from .igp_reader import IgpReader
from .schema import (
    ADDRESSES,
    BOUNDS,
    DEFAULT_SRGB,
    INTERFACES,
    PROTOCOLS,
    SR,
    XrSnapshot,
    mapping_place,
    module_of,
)

_MAPPING_LEAVES = dict.fromkeys(("sid-start", "sid-range"), scalars.uint32)


def read_snapshot(data: Node, has: Callable[[str], bool], *, is_saved: bool) -> XrSnapshot:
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
        section: igps.read(data, protocol) if has(protocol.module) else None
        for section, protocol in PROTOCOLS.items()
    }
    if is_saved and igps.unaddressed:
        raise DocumentError(
            f"{igps.unaddressed[0]} has a prefix SID, and the document lacks its address; "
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
        connected_prefix_sids=tuple(igps.connected.values()) if can_seat else None,
        mapping_policies=as_policies(_mappings(sr, layout), Config(**sections).igps),
        **sections,
    )
    return XrSnapshot(
        config=config,
        skeleton=Config(**skeleton),
        native_sids=tuple(dict.fromkeys(igps.native_sids)),
        isis_levels=igps.isis_levels,
        own_addresses=frozenset(
            str(prefix).partition("/")[0] for own in addresses.values() for prefix in own if prefix.is_host
        ),
        layout=layout,
        processes=igps.processes,
        seats=tuple(igps.seats),
        addresses=addresses,
        taken=igps.taken,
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
        prefix = _prefix(node, SR, "ip", required(node, SR, "mask", scalars.uint8))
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
        return _prefix(node, ADDRESSES, "address", required(node, ADDRESSES, "netmask", _mask_length))

    def ipv6(node: Node) -> Prefix:
        return _prefix(node, ADDRESSES, "address", required(node, ADDRESSES, "prefix-length", scalars.uint8))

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


def _prefix(node: Node, namespace: str, leaf: str, length: int) -> Prefix:
    return required(node, namespace, leaf, lambda text: parse_prefix(f"{text}/{length}", mask_host_bits=True))


def _mask_length(text: object) -> int:
    try:
        return ipaddress.IPv4Network(f"0.0.0.0/{str(text).strip()}").prefixlen
    except ValueError:
        raise ValueError(f"{quote(text)} is not a netmask") from None
