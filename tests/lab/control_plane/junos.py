"""What the control plane needs of a Junos configuration. It runs each route through the policies.

Unlike the other vendors here, it advertises a Flex-Algo's SID without taking part.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from ipaddress import ip_address, ip_interface, ip_network

from ..xmltools import Element, all_at, text_at, text_of
from .config import Blocks, Instance, Network, RouterConfig, SidRange, isis_zones, ospf_homes

SPR = "source-packet-routing"
# What the router picks when it is given none.
PICKED_SRGB = ((800_000, 804_095),)
_ROUTER_IDS = {"inet": "router-id", "inet6": "ipv6-router-id"}


def instance_name(protocol: str, name: str) -> str:
    """Tables name an instance without its protocol, and here both protocols use the same names."""
    return name if protocol == "isis" else f"ospf {name}"


def read_junos(_modules: frozenset[str], data: Element) -> RouterConfig:
    for root in all_at(data, "configuration"):
        ranges = all_at(root, "protocols/mpls/label-range/srgb-label-range")
        srgb = tuple((int(text_at(n, "name")), int(text_at(n, "range-end"))) for n in ranges) or PICKED_SRGB
        policies = {
            text_at(server, "name"): tuple(_mappings(server))
            for server in all_at(root, f"routing-options/{SPR}/mapping-server-entry")
        }
        instances = tuple(
            _instance(root, node, srgb, policies)
            for path in ("isis", "isis-instance", "ospf")
            for node in all_at(root, f"protocols/{path}")
            if len(node)
        )
        mapped = {entry for entries in policies.values() for entry in entries}
        connected = {sid for igp in instances for sid in igp.carries or ()} - mapped
        return RouterConfig(srgb, (), tuple(sorted(connected, key=repr)), (), policies, instances)
    return RouterConfig()


def _mappings(server: Element) -> Iterator[SidRange]:
    for node in all_at(server, "prefix-segment"):
        yield SidRange(ip_network(text_at(node, "name"), False), 0, int(text_at(node, "index")), 1, False)
    for node in all_at(server, "prefix-segment-range"):
        start, size = int(text_at(node, "start-index")), int(text_at(node, "size", "1"))
        yield SidRange(ip_network(text_at(node, "start-prefix"), False), 0, start, size, False)


def _instance(
    root: Element, node: Element, srgb: Blocks, policies: Mapping[str, tuple[SidRange, ...]]
) -> Instance:
    protocol = "ospfv2" if str(node.tag).endswith("ospf") else "isis"
    if protocol == "isis":
        off = {
            text_at(level, "name")
            for level in all_at(node, "level")
            if all_at(level, "disable") or all_at(level, f"{SPR}/disable")
        }
        nets = all_at(root, "interfaces/interface/unit/family/iso/address/name")
        level = "level-2" if "1" in off else "level-1" if "2" in off else ""
        area_addresses = (text_of(net, ".").rsplit(".", 4)[0] for net in nets)
        zones = isis_zones(level, area_addresses) if len(off) < 2 else ()
        homes, chain = tuple[str, ...](), all_at(node, "export")
        has_loopback = "lo0.0" in (text_at(link, "name") for link in all_at(node, "interface"))
    else:
        areas = {
            text_at(area, "name"): [text_at(link, "name") for link in all_at(area, "interface")]
            for area in all_at(node, "area")
            if not all_at(area, f"no-{SPR}")
        }
        zones, homes, chain = tuple(areas), ospf_homes(areas), all_at(node, f"{SPR}/prefix-segment")
        has_loopback = bool(homes)
    carries = set(policies.get(text_at(node, f"{SPR}/mapping-server"), ()))
    for prefix, has_node_segment in _loopback(root) if has_loopback else ():
        is_accepted, indexes = evaluate(root, [text_of(name, ".") for name in chain], prefix, "direct")
        own = text_at(node, f"{SPR}/node-segment/ipv{prefix.version}-index")
        indexes = {**({0: int(own)} if own and has_node_segment else {}), **(indexes if is_accepted else {})}
        # A rejected loopback is not advertised at all.
        if is_accepted is not False:
            carries |= {SidRange(prefix, algorithm, index, 1, False) for algorithm, index in indexes.items()}
    if start := text_at(node, f"{SPR}/srgb/start-label"):
        srgb = ((int(start), int(start) + int(text_at(node, f"{SPR}/srgb/index-range")) - 1),)
    name, is_on = instance_name(protocol, text_at(node, "name", "default")), bool(all_at(node, SPR) and zones)
    is_on = is_on and not all_at(node, "disable")
    return Instance(protocol, name, is_on, tuple(policies), True, srgb, frozenset(carries), zones, homes)


def _loopback(root: Element) -> Iterator[tuple[Network, bool]]:
    """Each address, and whether node-segment goes to it.

    Juniper's reference gives that to the family's router-id if the loopback has it, and else to the lowest.
    """
    for interface in all_at(root, "interfaces/interface"):
        for family, leaf in _ROUTER_IDS.items() if text_at(interface, "name") == "lo0" else ():
            nodes = all_at(interface, f"unit/family/{family}/address")
            given = (ip_interface(text_at(node, "name")) for node in nodes)
            addresses = {own.ip: own.network for own in given if not own.ip.is_loopback}
            text = text_at(root, f"routing-options/{leaf}")
            router_id = ip_address(text) if text else None
            owner = router_id if router_id in addresses else min(addresses, key=int, default=None)
            yield from ((prefix, address == owner) for address, prefix in addresses.items())


def evaluate(
    root: Element, chain: list[str], prefix: Network, protocol: str
) -> tuple[bool | None, dict[int, int]]:
    """Whether the policies accept a route, None if they leave it to the IGP; and its index by algorithm."""
    policies = {text_at(node, "name"): node for node in all_at(root, "policy-options/policy-statement")}
    verdict, indexes = None, dict[int, int]()
    for policy in (policies[name] for name in chain if name in policies):
        for term in (*all_at(policy, "term"), policy):
            if not _matches(term, prefix, protocol):
                continue
            for node in (
                *all_at(term, "then/prefix-segment"),
                *all_at(term, "then/prefix-segment/algorithm"),
            ):
                if index := text_at(node, "index"):
                    indexes[int(text_at(node, "name", "0"))] = int(index)
            if all_at(term, "then/accept") or all_at(term, "then/reject"):
                return bool(all_at(term, "then/accept")), indexes
            if action := text_at(term, "then/default-action"):
                verdict = action == "accept"
            if text_at(term, "then/next") == "policy":
                break
    return verdict, indexes


def _matches(term: Element, prefix: Network, protocol: str) -> bool:
    def covers(route_filter: Element) -> bool:
        own = ip_network(text_at(route_filter, "address"), False)
        is_inside = prefix.network_address in own and prefix.prefixlen >= own.prefixlen
        return own == prefix or (text_at(route_filter, "choice-ident") == "orlonger" and is_inside)

    protocols = [text_of(node, ".") for node in all_at(term, "from/protocol")]
    interfaces = [text_of(node, ".") for node in all_at(term, "from/interface")]
    family = "inet" if prefix.version == 4 else "inet6"
    if (interfaces and "lo0.0" not in interfaces) or text_at(term, "from/family", family) != family:
        return False
    filters = all_at(term, "from/route-filter")
    return (not protocols or protocol in protocols) and (not filters or any(map(covers, filters)))
