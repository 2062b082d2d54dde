"""What the control plane needs of an IOS XE or IOS XR configuration."""

from __future__ import annotations

from collections.abc import Iterator
from ipaddress import IPv4Address, ip_network

from ..sites import BACKBONE, ISIS_AREA
from ..xmltools import Element, all_at, local_name, text_at
from .config import Blocks, Instance, Network, RouterConfig, SidRange, isis_zones, ospf_homes

DEFAULT_SRGB = ((16000, 23999),)
DEFAULT_SRLB = ((15000, 15999),)
POLICY = "mapping-server"

_Addresses = dict[tuple[str, str], Network]


def _blocks(nodes: list[Element], lower: str = "lower-bound", upper: str = "upper-bound") -> Blocks:
    return tuple(
        (int(text_at(node, lower)), int(text_at(node, upper))) for node in nodes if text_at(node, lower)
    )


def read_iosxe(_modules: frozenset[str], data: Element) -> RouterConfig:
    """The lab's IOS XE has no IGP to configure, so it floods all that it has in IS-IS and in OSPFv2."""
    for mpls in all_at(data, "native/segment-routing/mpls"):
        lower, upper = (
            text_at(mpls, "global-block/range-start", "16000"),
            text_at(mpls, "global-block/range-end", "23999"),
        )
        srgb = ((int(lower), int(upper)),)
        return RouterConfig(
            srgb=srgb,
            connected=tuple(_xe_sids(mpls, "connected-prefix-sid-map")),
            policies={POLICY: tuple(_xe_sids(mpls, "mapping-server/prefix-sid-map"))},
            instances=tuple(
                Instance(protocol, "core", not all_at(mpls, "shutdown"), (POLICY,), True, srgb, None, zones)
                for protocol, zones in (("isis", isis_zones("", [ISIS_AREA])), ("ospfv2", (BACKBONE,)))
            ),
        )
    return RouterConfig()


def _xe_sids(mpls: Element, table: str) -> Iterator[SidRange]:
    for families in all_at(mpls, f"{table}/address-family"):
        holders = [(0, node) for node in all_at(families, "ipv4")]
        holders += [(1, node) for node in all_at(families, "ipv4-strict-spf/ipv4/strict-spf")]
        holders += [
            (int(text_at(node, "flex-algo-number")), node)
            for node in all_at(families, "ipv4-algorithm/ipv4/algorithm")
        ]
        for algorithm, holder in holders:
            for entry in all_at(holder, "prefixes"):
                prefix = ip_network(text_at(entry, "ipprefix"), strict=False)
                for case in entry:
                    if start := text_at(case, "range-start"):
                        count = int(text_at(case, "range", "1"))
                        yield SidRange(prefix, algorithm, int(start), count, local_name(case) == "absolute")


def read_iosxr(_modules: frozenset[str], data: Element) -> RouterConfig:
    secondary = all_at(data, "sr/secondary-global-blocks/secondary-global-block")
    srgb = _blocks(all_at(data, "sr/global-block")) or DEFAULT_SRGB
    srgb += _blocks(sorted(secondary, key=lambda node: int(text_at(node, "index"))))
    mappings = tuple(
        SidRange(
            ip_network(f"{text_at(node, 'ip')}/{text_at(node, 'mask')}", strict=False),
            0,
            int(text_at(node, "sid-start")),
            int(text_at(node, "sid-range", "1")),
            False,
        )
        for node in all_at(data, "sr/mappings/mapping")
        if text_at(node, "sid-start")
    )
    addresses = dict(_xr_addresses(data))
    instances = (
        *(_isis(node, addresses, mappings, srgb) for node in all_at(data, "router/isis/processes/process")),
        *(_ospf(node, addresses, mappings, srgb) for node in all_at(data, "router/ospf/processes/process")),
    )
    connected = {sid for instance in instances for sid in instance.carries or ()} - set(mappings)
    return RouterConfig(
        srgb=srgb,
        srlb=_blocks(all_at(data, "sr/local-block")) or DEFAULT_SRLB,
        connected=tuple(sorted(connected, key=repr)),
        policies={POLICY: mappings},
        instances=instances,
    )


def _xr_addresses(data: Element) -> Iterator[tuple[tuple[str, str], Network]]:
    for interface in all_at(data, "interfaces/interface"):
        for family, entry, length in (
            ("ipv4", "address", "netmask"),
            ("ipv6", "ipv6-address", "prefix-length"),
        ):
            for node in all_at(interface, f"{family}/addresses/{entry}")[:1]:
                prefix = ip_network(f"{text_at(node, 'address')}/{text_at(node, length)}", strict=False)
                yield (text_at(interface, "interface-name"), family), prefix


def _isis(process: Element, addresses: _Addresses, mappings: tuple[SidRange, ...], srgb: Blocks) -> Instance:
    running = {
        text_at(family, "af-name"): family
        for family in all_at(process, "address-families/address-family")
        if all_at(family, "segment-routing/mpls/enable") or text_at(family, "segment-routing/mpls/sr-prefer")
    }
    carries = {
        sid
        for interface in all_at(process, "interfaces/interface")
        for family in all_at(interface, "address-families/address-family")
        if (name := text_at(family, "af-name")) in running
        for sid in _xr_sids(family, addresses.get((text_at(interface, "interface-name"), name)))
    }
    advertising = {name for name, family in running.items() if family.findall(".//{*}advertise-local")}
    carries |= {entry for entry in mappings if f"ipv{entry.prefix.version}" in advertising}
    own = _blocks(
        all_at(process, "segment-routing/global-block"), "lower-bound-of-srgb", "upper-bound-of-srgb"
    )
    own = own or _blocks(all_at(process, "segment-routing/global-block"))
    name = text_at(process, "process-id")
    # A NET ends in the system id and the selector.
    areas = (text_at(net, "net-id").rsplit(".", 4)[0] for net in all_at(process, "nets/net"))
    zones = isis_zones(text_at(process, "is-type"), areas)
    return Instance(
        "isis",
        name,
        bool(running),
        (POLICY,),
        True,
        own or srgb,
        frozenset(carries),
        zones,
        algorithms=_joined(process),
    )


def _ospf(process: Element, addresses: _Addresses, mappings: tuple[SidRange, ...], srgb: Blocks) -> Instance:
    inherited = bool(all_at(process, "segment-routing/mpls"))
    areas = [
        area
        for area in all_at(process, "areas/area")
        if all_at(area, "segment-routing/mpls") or (inherited and not all_at(area, "segment-routing/disable"))
    ]
    carries = {
        sid
        for area in areas
        for interface in all_at(area, "interfaces/interface")
        for sid in _xr_sids(interface, addresses.get((text_at(interface, "interface-name"), "ipv4")))
    }
    if all_at(process, "segment-routing/prefix-sid-map/advertise-local"):
        carries |= set(mappings)
    own = _blocks(all_at(process, "segment-routing/global-block"), "minimum-mpls-label", "maximum-mpls-label")
    name = text_at(process, "process-name")
    zones = {
        _area_id(text_at(area, "area-id")): [
            node.text or "" for node in all_at(area, "interfaces/interface/interface-name")
        ]
        for area in areas
    }
    flooding = frozenset(carries), tuple(zones), ospf_homes(zones)
    return Instance(
        "ospfv2", name, bool(areas), (POLICY,), True, own or srgb, *flooding, algorithms=_joined(process)
    )


def _joined(process: Element) -> frozenset[int]:
    paths = ("flex-algoes/flex-algo/flex-algo-number", "flex-algos/flex-algo/algorithm-number")
    return frozenset(int(node.text or "") for path in paths for node in all_at(process, path))


def _area_id(text: str) -> str:
    return str(IPv4Address(int(text))) if text.isdigit() else text


def _xr_sids(parent: Element, prefix: Network | None) -> Iterator[SidRange]:
    if prefix is None:
        return
    holders = [(0, node) for node in (*all_at(parent, "prefix-sid"), *all_at(parent, "prefix-sid/sid"))]
    holders += [(1, node) for node in all_at(parent, "prefix-sid/strict-spf")]
    holders += [
        (int(text_at(node, "algorithm-number")), node)
        for node in all_at(parent, "prefix-sid/algorithms/algorithm")
    ]
    for algorithm, holder in holders:
        for path in (
            "index/index-id",
            "index/sid-index",
            "absolute/absolute-id",
            "absolute/sid-label",
            "absolute/sid-value",
        ):
            if value := text_at(holder, path):
                yield SidRange(prefix, algorithm, int(value), 1, path.startswith("absolute"))
