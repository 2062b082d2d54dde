"""The part of a running configuration that the control plane acts on."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from ipaddress import IPv4Network, IPv6Network, ip_network

from ..sites import ISIS_AREA, Site, is_loopback
from ..xmltools import ROUTING, SR_MPLS, Element, text_of

Block = tuple[int, int]
Blocks = tuple[Block, ...]
Network = IPv4Network | IPv6Network

IP_VERSIONS = {"isis": (4, 6), "ospfv2": (4,), "ospfv3": (6,)}
ALGORITHMS = {"prefix-sid-algorithm-shortest-path": 0, "prefix-sid-algorithm-strict-spf": 1}
# The IGPs carry a range in 16 bits.
LONGEST_RANGE = 65535
LARGEST_SID = 2**32 - 1
LEVEL_2 = "level-2"
FIRST_FLEX_ALGO = 128


@dataclass(frozen=True)
class SidRange:
    prefix: Network
    algorithm: int
    start: int
    count: int
    absolute: bool

    def expand(self) -> Iterator[tuple[Network, int]]:
        prefix = self.prefix
        first = int(prefix.network_address)
        room = (2**prefix.max_prefixlen - first) // prefix.num_addresses
        for step in range(min(self.count, LONGEST_RANGE, room, LARGEST_SID - self.start + 1)):
            yield type(prefix)((first + step * prefix.num_addresses, prefix.prefixlen)), self.start + step


@dataclass(frozen=True)
class Instance:
    protocol: str
    name: str
    enabled: bool
    advertised: tuple[str, ...]
    receives: bool
    # The instance's own SRGB, or else the router's.
    srgb: Blocks
    # The connected SIDs and mappings that it floods, where that is not all of the router's.
    carries: frozenset[SidRange] | None = None
    # The levels and areas that it hears, and those of them that its loopbacks are in.
    zones: tuple[str, ...] = (LEVEL_2, f"level-1 {ISIS_AREA}")
    homes: tuple[str, ...] = ()
    interfaces: tuple[str, ...] = ()
    leaks: bool = False
    # The Flex-Algos that it takes part in; None for all.
    algorithms: frozenset[int] | None = None

    def takes_part(self, algorithm: int) -> bool:
        return algorithm < FIRST_FLEX_ALGO or self.algorithms is None or algorithm in self.algorithms


@dataclass(frozen=True)
class RouterConfig:
    srgb: Blocks = ()
    srlb: Blocks = ()
    connected: tuple[SidRange, ...] = ()
    local: tuple[SidRange, ...] = ()
    policies: dict[str, tuple[SidRange, ...]] = field(default_factory=dict)
    instances: tuple[Instance, ...] = ()
    adjacency_labels: frozenset[int] = frozenset()
    # IOS XR's: the labels that others hold, and the first of them that keeps a block pending, by its scope.
    busy_labels: tuple[int, ...] = ()
    pending: Mapping[str, int] = field(default_factory=dict)


def label_of(index: int, blocks: Blocks) -> int | None:
    for lower, upper in blocks:
        if index <= upper - lower:
            return lower + index
        index -= upper - lower + 1
    return None


def index_of(label: int, blocks: Blocks) -> int | None:
    passed = 0
    for lower, upper in blocks:
        if lower <= label <= upper:
            return passed + label - lower
        passed += upper - lower + 1
    return None


def isis_zones(level: str, areas: Iterable[str]) -> tuple[str, ...]:
    """`level` is the IETF's word or Cisco's."""
    level_1 = () if level in ("level-2", "level-2-only") else (f"level-1 {area}" for area in areas)
    return *(() if level == "level-1" else (LEVEL_2,)), *level_1


def ospf_homes(areas: Mapping[str, Iterable[str]]) -> tuple[str, ...]:
    return tuple(area for area, interfaces in areas.items() if any(map(is_loopback, interfaces)))


def at_site(config: RouterConfig, site: Site) -> RouterConfig:
    """With what a site says, and no datastore does."""
    leaking = {(igp.protocol, igp.name) for igp in site.igps or () if igp.leaks}
    instances = [replace(igp, leaks=(igp.protocol, igp.name) in leaking) for igp in config.instances]
    if site.scopes is not None:
        instances = [replace(igp, zones=tuple(site.scopes), homes=()) for igp in instances]
    return replace(config, instances=tuple(instances))


def read_ietf(modules: frozenset[str], data: Element) -> RouterConfig:
    if "ietf-segment-routing-mpls" not in modules:
        return RouterConfig()
    sr_mpls = f"{{{ROUTING}}}routing/*/{{{SR_MPLS}}}sr-mpls"
    srgb = _blocks(data, f"{sr_mpls}/*/{{*}}srgb")
    srlb = _blocks(data, f"{sr_mpls}/*/{{*}}srlb")
    policies = {
        policy.findtext("{*}name") or "": _ranges(policy, "*/{*}mapping-entry")
        for policy in data.iterfind(f"{sr_mpls}/*/{{*}}mapping-server/{{*}}policy")
    }
    instances = []
    for entry in data.iterfind(f"{{{ROUTING}}}routing/*/{{{ROUTING}}}control-plane-protocol"):
        protocol, name = text_of(entry, "{*}type").rpartition(":")[2], entry.findtext("{*}name") or ""
        if "ietf-isis-sr-mpls" in modules and protocol in IP_VERSIONS:
            instances.append(_instance(entry, protocol, name, srgb))
        elif protocol == "isis":
            # With no switches to configure, a router floods all that it has.
            instances.append(
                replace(_instance(entry, protocol, name, srgb), enabled=True, advertised=tuple(policies))
            )
    adjacency_labels = (_adjacency_label(entry, srlb) for entry in data.iter("{*}adj-sids"))
    return RouterConfig(
        srgb=srgb,
        srlb=srlb,
        connected=_ranges(data, f"{sr_mpls}/*/*/{{*}}connected-prefix-sid"),
        local=_ranges(data, f"{sr_mpls}/*/*/{{*}}local-prefix-sid"),
        policies=policies,
        instances=tuple(instances),
        adjacency_labels=frozenset(label for label in adjacency_labels if label is not None),
    )


def _instance(entry: Element, protocol: str, name: str, srgb: Blocks) -> Instance:
    switches = "*/{*}segment-routing"
    every_area = entry.findall("*/{*}areas/{*}area")
    # Where no area has been given SR, the instance's switch counts for all.
    areas = {
        text_of(area, "{*}area-id"): [name.text or "" for name in area.iterfind("*/{*}interface/{*}name")]
        for area in [area for area in every_area if area.find("{*}segment-routing") is not None] or every_area
    }
    addresses = (address.text or "" for address in entry.iterfind("*/{*}area-address"))
    return Instance(
        zones=isis_zones(text_of(entry, "*/{*}level-type"), addresses)
        if protocol == "isis"
        else tuple(areas),
        homes=ospf_homes(areas),
        interfaces=tuple(name.text or "" for name in entry.iterfind(".//{*}interface/{*}name")),
        protocol=protocol,
        name=name,
        enabled=text_of(entry, f"{switches}/{{*}}enabled") == "true",
        advertised=tuple(policy.text or "" for policy in entry.iterfind(f"{switches}/*/*/{{*}}policies")),
        receives=text_of(entry, f"{switches}/*/{{*}}receive") != "false",
        srgb=_blocks(entry, "*/{*}protocol-srgb/{*}srgb") or srgb,
    )


def _blocks(parent: Element, path: str) -> Blocks:
    return tuple(
        (int(text_of(block, "{*}lower-bound")), int(text_of(block, "{*}upper-bound")))
        for block in parent.iterfind(path)
    )


def _ranges(parent: Element, path: str) -> tuple[SidRange, ...]:
    return tuple(
        SidRange(
            prefix=ip_network(text_of(entry, "{*}prefix"), strict=False),
            algorithm=_algorithm(text_of(entry, "{*}algorithm").rpartition(":")[2]),
            start=int(text_of(entry, "{*}start-sid")),
            count=int(text_of(entry, "{*}range", "1")),
            absolute=text_of(entry, "{*}value-type") == "absolute",
        )
        for entry in parent.iterfind(path)
    )


def _algorithm(identity: str) -> int:
    """A Flex-Algo identity ends in its number."""
    number = re.search(r"\d+$", identity)
    return int(number[0]) if number else ALGORITHMS.get(identity, 0)


def _adjacency_label(entry: Element, srlb: Blocks) -> int | None:
    value = int(text_of(entry, "{*}value"))
    return value if text_of(entry, "{*}value-type") == "absolute" else label_of(value, srlb)
