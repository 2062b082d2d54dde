"""The field table of Nokia SR OS in model-driven mode: its Base router."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..._model import scalars
from ..._model.labels import HIGHEST_LABEL
from ..._model.scalars import boolean, uint32
from ..._tree.fields import (
    ANYTHING,
    Field,
    Owner,
    Table,
    container,
    entries,
    flag,
    leaf,
    leaf_list,
    read_only,
)
from ..._tree.values import prefix_of
from ..common.blocks import bounds

CONF, STATE = (f"urn:nokia.com:sros:ns:yang:sr:{name}" for name in ("conf", "state"))
MODULES = {"nokia-conf": CONF}
FIRST_STATIC_LABEL = 32

_LABELS = (FIRST_STATIC_LABEL, HIGHEST_LABEL)
_GROUPS = read_only(leaf_list("apply-groups"))
_INTERFACE_NAME = {"name": leaf("interface-name", scalars.name)}
_INTERFACE = 'interface "{name}"'
_FLEX_ALGO_ID = {"number": leaf("flex-algo-id", scalars.flex_algo_number)}


def _admin_state(path: str, **options: Any) -> Field:
    """Here and below, a row's further spellings are those of the classic CLI."""
    parent = path.replace("/", " ").removesuffix("admin-state")
    cli = (f"{parent}admin-state {{}}", f"{parent}no shutdown = enable", f"{parent}shutdown = disable")
    return leaf(path, scalars.choice("enable", "disable"), cli=cli, **options)


def _boolean(path: str, **options: Any) -> Field:
    return leaf(path, boolean, cli=(f"{path} {{}}", f"{path} $ = true", f"no {path} = false"), **options)


def _instance_number(text: object) -> str:
    return str(scalars.uint8(text))


def _sids(paths: Mapping[str, str], intent: str) -> dict[str, Field]:
    """A row for each address family's SID."""
    leaves = {
        "index": leaf("index", uint32, case="index", intent="start_sid", limits=(0, HIGHEST_LABEL)),
        "absolute": leaf("label", uint32, case="label", intent="label", limits=_LABELS),
        "clears_node_flag": _boolean("clear-n-flag", intent="anycast"),
    }
    return {
        family: container(path, Owner.OURS, leaves, is_checked=True, intent=intent)
        for family, path in paths.items()
    }


def _sid_rows(**paths: str) -> dict[str, Field]:
    flex_algos = entries("flex-algo", Owner.SHARED, _FLEX_ALGO_ID, _sids(paths, "/flex_algo_sids"))
    return {**_sids(paths, "/connected_prefix_sids"), "flex_algos": flex_algos}


def _interfaces(adjacency_sid: str, **node_sids: str) -> Field:
    label = {"value": leaf("label", uint32, intent="label")}
    fields = {
        **_sid_rows(**node_sids),
        "adjacency_sid": container(adjacency_sid, Owner.SHARED, label, intent="adj_sids"),
        "is_protected": _boolean("sid-protection", intent="adj_sids.protected"),
        "ipv6_adjacency_sid": read_only(leaf("ipv6-adjacency-sid/label", uint32)),
    }
    return entries("interface", Owner.ROUTER, _INTERFACE_NAME, fields, intent="interfaces", cli=_INTERFACE)


_MAPPINGS = entries(
    "mapping-server/node-sid-map",
    Owner.OURS,
    {"index": leaf("sid-index", uint32, intent="start_sid")},
    {
        "prefix": leaf("ip-prefix", prefix_of, is_required=True, cli=("ip-prefix {}", "prefix {}")),
        "count": leaf("range", uint32, intent="range", limits=(1, 65535)),
    },
    others=ANYTHING,
    intent="/mapping_policies.entries",
    cli=("mapping-server node-sid-map {index}", "mapping-server sid-map node-sid index {index}"),
)
_IGP_SR = container(
    "segment-routing",
    Owner.ROUTER,
    {
        "admin_state": _admin_state("admin-state", intent="enabled"),
        "srlb_name": leaf("srlb", scalars.name, cli='srlb "{}"'),
        "sid_range": container(
            "prefix-sid-range",
            Owner.OURS,
            {
                "is_global": flag("global", case="global"),
                "start": leaf("start-label", uint32, case="own", intent="lower_bound", limits=_LABELS),
                "max_index": leaf("max-index", uint32, case="own", intent="upper_bound", limits=_LABELS),
            },
            has_presence=True,
            intent="srgb",
            max_entries=1,
        ),
        "mapping_server": _admin_state("mapping-server/admin-state", intent="advertise_policies"),
        "mappings": _MAPPINGS,
        "adjacency_sets": entries(
            "adjacency-set",
            Owner.READ_ONLY,
            {},
            {"id": leaf("id"), "label": leaf("sid/label", uint32)},
            cli="adjacency-set {id}",
            others=ANYTHING,
        ),
    },
    is_checked=True,
    others=(
        "adj-sid-hold,class-forwarding,entropy-label,export-tunnel-table,tunnel-mtu,tunnel-table-pref",
        "adjacency-sid,micro-loop-avoidance,multi-topology,maximum-sid-depth,backup-node-sid",
        "egress-statistics,ingress-statistics,apply-groups,apply-groups-exclude",
        "mapping-server/apply-groups,apply-groups-exclude",
    ),
)


def _instances(section: str, **own_fields: Field) -> Field:
    algorithms = entries(
        "flex-algo",
        Owner.READ_ONLY,
        {},
        {
            "number": leaf("flex-algo-id"),
            "participates": leaf("participate", cli=("participate {}", "participate $ = true")),
        },
        cli="flex-algo {number}",
    )
    fields = {
        "admin_state": read_only(_admin_state("admin-state")),
        "capability_scope": leaf("advertise-router-capability", scalars.name),
        "sr": _IGP_SR,
        "flex_algos": container(
            "flexible-algorithms",
            Owner.READ_ONLY,
            {"admin_state": _admin_state("admin-state"), "algorithms": algorithms},
        ),
        **own_fields,
    }
    number = {"name": leaf(f"{section}-instance", _instance_number)}
    return entries(section, Owner.ROUTER, number, fields, is_fetched_whole=True, intent=section)


def _address(path: str) -> dict[str, Field]:
    return {"address": leaf(path), "length": leaf("prefix-length", scalars.uint8)}


_OSPF_AREAS = entries(
    "area",
    Owner.ROUTER,
    {"id": leaf("area-id", scalars.area_id)},
    {"interfaces": _interfaces("adjacency-sid", ipv4="node-sid")},
    intent="areas",
)
_LABEL_RANGES = {
    "static_labels": read_only(leaf("static-label-range", uint32)),
    "srgb": container(
        "sr-labels", Owner.OURS, bounds("start", "end", FIRST_STATIC_LABEL), intent="srgb", max_entries=1
    ),
    "reserved_blocks": entries(
        "reserved-label-block",
        Owner.OURS,
        {"name": leaf("label-block-name", scalars.name)},
        bounds("start-label", "end-label", FIRST_STATIC_LABEL),
        intent="srlb",
        cli='reserved-label-block "{name}"',
        max_entries=1,
    ),
}
# SIDs that all IGPs share.
_SHARED_SIDS = entries(
    "sr-mpls/prefix-sids",
    Owner.SHARED,
    _INTERFACE_NAME,
    {
        "is_node_sid": _boolean("node-sid"),
        **_sid_rows(ipv4="ipv4-sid", ipv6="ipv6-sid"),
        "groups": _GROUPS,
    },
    cli='sr-mpls prefix-sids "{name}"',
)
_ROUTER = {
    "groups": _GROUPS,
    "router_id": read_only(leaf_list("router-id")),
    "labels": container("mpls-labels", Owner.ROUTER, _LABEL_RANGES, is_fetched_whole=True),
    "interfaces": entries(
        "interface",
        Owner.READ_ONLY,
        _INTERFACE_NAME,
        {
            "groups": _GROUPS,
            "is_loopback": flag("loopback"),
            "ipv4": container(
                "ipv4/primary",
                Owner.READ_ONLY,
                _address("address"),
                is_fetched_whole=True,
                cli=("ipv4 primary", "address {address}/{length}"),
            ),
            "ipv6": entries(
                "ipv6/address",
                Owner.READ_ONLY,
                {},
                _address("ipv6-address"),
                is_fetched_whole=True,
                cli=("ipv6 address {address}", "ipv6 address {address}/{length}"),
            ),
        },
        cli=_INTERFACE,
    ),
    "isis": _instances(
        "isis",
        level=read_only(leaf("level-capability")),
        area_addresses=read_only(leaf_list("area-address", cli=("area-address {}", "area-id {}"))),
        interfaces=_interfaces("ipv4-adjacency-sid", ipv4="ipv4-node-sid", ipv6="ipv6-node-sid"),
    ),
    "ospf": _instances("ospf", areas=_OSPF_AREAS),
    "ospf3": entries(
        "ospf3", Owner.READ_ONLY, {}, {"name": leaf("ospf-instance"), "sr": flag("segment-routing")}, cli=()
    ),
    "shared": container(
        "segment-routing",
        Owner.ROUTER,
        {"sids": _SHARED_SIDS},
        is_fetched_whole=True,
        only_newer_releases=True,
    ),
}

# The first release that is known to have each row that older ones lack. No edit gives it to those.
SHARED_FLEX_ALGOS = ("router", "shared", "sids", "flex_algos")
OSPF_FLEX_ALGOS = ("router", "ospf", "areas", "interfaces", "flex_algos")
FIRST_RELEASE = {SHARED_FLEX_ALGOS: (25, 7), OSPF_FLEX_ALGOS: (21, 0)}

_NO_RANGE = "SR OS has no range for a connected SID; give each prefix an entry"
_NO_TI_LFA = "SR OS has no ti_lfa for one interface; set loopfree-alternate ti-lfa on the instance"
ONLY_PLAIN_MAPPINGS = "SR OS has no mappings but for IPv4, by index and for shortest-path"
TABLE = Table(
    MODULES,
    {
        "groups": read_only(leaf_list("nokia-conf:configure/apply-groups", cli=())),
        "group_definitions": entries(
            "nokia-conf:configure/groups/group",
            Owner.READ_ONLY,
            {},
            {"name": leaf("name"), "router": flag("router")},
            cli=(),
        ),
        "mode": read_only(
            leaf("nokia-conf:configure/system/management-interface/configuration-mode", cli=())
        ),
        "router": container(
            "nokia-conf:configure/router",
            Owner.ROUTER,
            _ROUTER,
            match={"router-name": "Base"},
            cli='router "Base"',
        ),
    },
    implied=(
        "mapping_policies",
        "connected_prefix_sids.interface",
        "connected_prefix_sids.last_hop_behavior",
        "flex_algo_sids.interface",
        "ospf.areas.enabled",
    ),
    reasons={
        "local_prefix_sids": "SR OS has no local prefix SIDs",
        "connected_prefix_sids.range": _NO_RANGE,
        "flex_algo_sids.range": _NO_RANGE,
        "mapping_policies.entries.value_type": ONLY_PLAIN_MAPPINGS,
        "isis.receive_bindings": "SR OS has no receive_bindings: false",
        "ospf.receive_bindings": "SR OS has no receive_bindings: false",
        "isis.interfaces.ti_lfa": _NO_TI_LFA,
        "ospf.areas.interfaces.ti_lfa": _NO_TI_LFA,
    },
    cli_follows_xml=True,
)
