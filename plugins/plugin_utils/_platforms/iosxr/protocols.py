"""Where IOS XR's IGP models keep SR. IS-IS has two layouts under one namespace."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ..._tree.names import Names, names
from ..native.sids import ABSOLUTE, INDEX

STEM = "http://cisco.com/ns/yang/Cisco-IOS-XR-"
# The switches of an IGP. IS-IS has them in each address family, OSPF in the process and in its areas.
ON, OFF, ADVERTISE, RECEIVE = "on", "off", "advertise-local", "receive"
NODE_FLAG = "n-flag-clear"


@dataclass(frozen=True)
class FastReroute:
    """Paths below an interface's fast-reroute. An empty one is a node that the model lacks."""

    per_prefix: str
    per_link: str
    ti_lfa: str
    per_prefix_in_level: str = ""
    ti_lfa_levels: str = ""
    # They override what an OSPF interface inherits.
    disabled: str = ""
    no_ti_lfa: str = ""


@dataclass(frozen=True)
class Protocol:
    section: str
    title: str
    name_leaf: str
    longest_name: int
    bounds: tuple[str, str]
    # Paths below segment-routing.
    switches: Mapping[str, str]
    # The leaf that holds a SID, in each case.
    sid_leaves: Mapping[str, str]
    # The flag of each last_hop_behavior but php.
    last_hops: Mapping[str, str]
    # The container, list and key of the Adj-SIDs of each case.
    adj_lists: Mapping[str, tuple[str, str, str]]
    fast_reroute: FastReroute
    # All that the model has below each of these containers.
    known: Mapping[str, Names]
    # A plain SID is in a container `sid`, flags stand beside the case, and `mpls` itself is the switch.
    is_old: bool = False

    @property
    def namespace(self) -> str:
        return f"{STEM}um-router-{self.section}-cfg"

    @property
    def module(self) -> str:
        return self.namespace.rpartition("/")[2]

    @property
    def flags(self) -> tuple[str, ...]:
        return *self.last_hops.values(), NODE_FLAG


def _sids(plain: str, *inside: str) -> Names:
    holders = (plain, "strict-spf/", "algorithms/algorithm/")
    return names(
        "algorithms/algorithm/algorithm-number", *(holder + path for holder in holders for path in inside)
    )


_ISIS_FLAGS = f"php-disable,explicit-null,{NODE_FLAG}"
_ISIS_OTHERS = "srv6,bundle-member-adj-sid,labeled-only,protected-adjacency-sid-delay"
_MAP = ("prefix-sid-map/receive/disable", "prefix-sid-map/advertise-local/domain-wide")
_MAP_SWITCHES = {switch: f"prefix-sid-map/{switch}" for switch in (ADVERTISE, RECEIVE)}
_BY_PREFIX = "mpls/connected-prefix-sid-map"
_KEYED_BY_SID = {INDEX: ("indexes", INDEX, "sid-index"), ABSOLUTE: ("absolutes", ABSOLUTE, "sid-value")}

ISIS_NEW = Protocol(
    "isis",
    "IS-IS",
    "process-id",
    36,
    ("lower-bound-of-srgb", "upper-bound-of-srgb"),
    {ON: "mpls/enable", **{switch: f"mpls/{path}" for switch, path in _MAP_SWITCHES.items()}},
    {INDEX: "index-id", ABSOLUTE: "absolute-id"},
    {"explicit-null": "explicit-null", "no-php": "php-disable"},
    {INDEX: ("indices", INDEX, "index-number"), ABSOLUTE: ("absolutes", ABSOLUTE, "absolute-number")},
    FastReroute(
        "enable/per-prefix",
        "enable/per-link",
        "per-prefix/ti-lfa",
        "enable-levels/enable-level/per-prefix",
        "per-prefix/ti-lfa-levels",
    ),
    {
        "segment-routing": names(
            "global-block/lower-bound-of-srgb,upper-bound-of-srgb",
            _ISIS_OTHERS,
            "mpls/enable,sr-prefer,unlabeled",
            *(f"mpls/{path}" for path in _MAP),
            f"{_BY_PREFIX}/addresses/address,flex-algo-address,strict-spf-address",
        ),
        "prefix-sid": _sids(
            "", f"index/index-id,level,{_ISIS_FLAGS}", f"absolute/absolute-id,level,{_ISIS_FLAGS}"
        ),
        "adjacency-sid": names(
            "indices/index/index-number,protected", "absolutes/absolute/absolute-number,protected"
        ),
    },
)
ISIS_OLD = replace(
    ISIS_NEW,
    bounds=("lower-bound", "upper-bound"),
    switches={ON: "mpls", **_MAP_SWITCHES},
    sid_leaves={INDEX: "sid-index", ABSOLUTE: "sid-value"},
    adj_lists=_KEYED_BY_SID,
    fast_reroute=FastReroute(
        "computation/per-prefix-computation",
        "computation/per-link-computation",
        "per-prefix/per-prefix/ti-lfa",
        "computation/levels/level/per-prefix-computation",
        "per-prefix/per-prefix/levels",
    ),
    known={
        "segment-routing": names(
            "global-block/lower-bound,upper-bound",
            _ISIS_OTHERS,
            "mpls/sr-prefer,unlabeled",
            *_MAP,
            f"{_BY_PREFIX}/prefixes,flex-algo,strict-spf/prefix",
        ),
        "prefix-sid": _sids("sid/", "index/sid-index", "absolute/sid-value", _ISIS_FLAGS),
        "adjacency-sid": names("indexes/index/sid-index,protected", "absolutes/absolute/sid-value,protected"),
    },
    is_old=True,
)
OSPF = Protocol(
    "ospf",
    "OSPF",
    "process-name",
    32,
    ("minimum-mpls-label", "maximum-mpls-label"),
    {ON: "mpls", OFF: "disable", **_MAP_SWITCHES},
    {INDEX: "sid-index", ABSOLUTE: "sid-label"},
    {"explicit-null": "explicit-null"},
    _KEYED_BY_SID,
    FastReroute(
        "per-prefix/enable",
        "per-link/enable",
        "per-prefix/ti-lfa/enable",
        disabled="disable",
        no_ti_lfa="per-prefix/ti-lfa/disable",
    ),
    {
        "segment-routing": names(
            "global-block/minimum-mpls-label,maximum-mpls-label", "mpls,disable,forwarding,sr-prefer", *_MAP
        ),
        "prefix-sid": _sids(
            "", f"index/sid-index,explicit-null,{NODE_FLAG}", f"absolute/sid-label,explicit-null,{NODE_FLAG}"
        ),
        "adjacency-sid": names(
            "indexes/index/sid-index,protected,neighbor-address",
            "absolutes/absolute/sid-value,sid-label,protected,neighbor-address",
        ),
    },
)
