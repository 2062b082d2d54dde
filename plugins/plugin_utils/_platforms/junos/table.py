"""The field table of Junos: its main routing instance."""

from __future__ import annotations

from collections.abc import Mapping

from ..._model import scalars
from ..._model.labels import HIGHEST_LABEL, LOWEST_LABEL
from ..._model.scalars import uint32
from ..._tree.fields import Field, Owner, Table, container, entries, flag, item, leaf, leaf_list, read_only
from ..._tree.values import prefix_of
from ..common.sids import ABSOLUTE, INDEX

MODULES = {
    f"junos-conf-{name}": f"http://yang.juniper.net/junos/conf/{name}"
    for name in ("root", "interfaces", "policy-options", "routing-options", "protocols")
}
ROOT = MODULES["junos-conf-root"]
SPR = "source-packet-routing"
OUR_POLICY = "sr-mpls-prefix-sids"
# The highest index in OSPF and in mappings.
HIGHEST_SHORT_INDEX = 199999

Rows = Mapping[str, Field]

_NAME = {"name": leaf("name", scalars.name)}
_LABELS = (LOWEST_LABEL, HIGHEST_LABEL)
_GROUPS = "apply-groups,apply-groups-except,apply-macro"


def _addresses(family: str) -> Field:
    return entries(f"family/{family}/address", Owner.READ_ONLY, _NAME, {"is_primary": flag("primary")})


_IS_DISABLED = {"is_disabled": read_only(flag("disable"))}
_UNIT = {"ipv4": _addresses("inet"), "ipv6": _addresses("inet6"), "nets": _addresses("iso"), **_IS_DISABLED}
_LOOPBACK = container(
    "junos-conf-interfaces:interfaces/interface",
    Owner.READ_ONLY,
    {"unit": container("unit", Owner.READ_ONLY, _UNIT, match={"name": "0"}), **_IS_DISABLED},
    match={"name": "lo0"},
    cli="interfaces lo0",
    is_fetched_whole=True,
)


def _segment(intent: str) -> dict[str, Field]:
    return {
        "index": leaf("index", uint32, intent=f"{intent}.start_sid", limits=(0, HIGHEST_LABEL)),
        "is_node_sid": flag("node-segment", intent=f"{intent}.anycast"),
    }


_ACTIONS = {
    "segment": container(
        "prefix-segment",
        Owner.ROUTER,
        {
            **_segment("connected_prefix_sids"),
            "algorithms": entries("algorithm", Owner.SHARED, _NAME, _segment("flex_algo_sids")),
        },
        has_presence=True,
    ),
    "default_action": leaf("default-action", scalars.name),
    "accepts": flag("accept"),
    "rejects": flag("reject"),
    "next": read_only(leaf("next")),
}
WIDER_MATCHES = ("orlonger", "longer", "upto", "prefix-length-range", "through", "address-mask")
# A release spells a route filter's match either in its keys, or as a leaf of its own.
_ROUTE_FILTER = {
    "match": leaf("choice-ident", cli=tuple(f"{name} = {name}" for name in ("exact", *WIDER_MATCHES))),
    "match_value": flag("choice-value", cli=""),
    "match_argument": read_only(
        leaf("choice-value", cli=tuple(f"{name} {{}}" for name in WIDER_MATCHES[2:]))
    ),
    "is_exact": flag("exact"),
    **{name: read_only(leaf(name, cli=())) for name in WIDER_MATCHES},
    **_ACTIONS,
}
_TERM = {
    "protocols": leaf_list("from/protocol"),
    "interfaces": read_only(leaf_list("from/interface")),
    "family": read_only(leaf("from/family")),
    "route_filters": entries(
        "from/route-filter", Owner.SHARED, {"prefix": leaf("address", prefix_of)}, _ROUTE_FILTER
    ),
    "then": container("then", Owner.ROUTER, _ACTIONS, has_presence=True),
}
# A SID is in effect whichever level it goes to.
_ANY_LEVEL = ("to/level",)
# Terms are checked, as a condition that is no row keeps us from evaluating them.
_POLICIES = entries(
    "junos-conf-policy-options:policy-options/policy-statement",
    Owner.SHARED,
    _NAME,
    {"terms": entries("term", Owner.SHARED, _NAME, _TERM, is_checked=True, others=_ANY_LEVEL), **_TERM},
    is_checked=True,
    others=_ANY_LEVEL,
    is_fetched_whole=True,
)

_SHORT_INDEXES = (0, HIGHEST_SHORT_INDEX)
_MAPPING_SERVERS = entries(
    "mapping-server-entry",
    Owner.SHARED,
    _NAME,
    {
        "singles": entries(
            "prefix-segment",
            Owner.OURS,
            {"prefix": leaf("name", prefix_of)},
            {"index": leaf("index", uint32, is_required=True, intent="start_sid", limits=_SHORT_INDEXES)},
            intent="entries",
        ),
        "ranges": entries(
            "prefix-segment-range",
            Owner.OURS,
            _NAME,
            {
                "prefix": leaf("start-prefix", prefix_of, is_required=True),
                "index": leaf("start-index", uint32, is_required=True),
                "count": leaf("size", uint32, intent="range", limits=(1, 1024)),
            },
            intent="entries",
        ),
    },
    intent="mapping_policies",
)
_ROUTING_OPTIONS = {
    "ipv4_router_id": read_only(leaf("router-id")),
    "ipv6_router_id": read_only(leaf("ipv6-router-id", only_newer_releases=True)),
    "sr": container(SPR, Owner.ROUTER, {"mapping_servers": _MAPPING_SERVERS}, is_fetched_whole=True),
}


def _adjacency_segments(path: str, owner: Owner, highest_index: int) -> Field:
    leaves = {
        ABSOLUTE: leaf("label", uint32, case="label", intent="label", limits=_LABELS),
        INDEX: leaf(
            "index/index-number",
            uint32,
            case="index",
            intent="value",
            limits=(0, highest_index),
            cli="index {}",
        ),
        "is_dynamic": flag("dynamic", case="dynamic"),
    }
    kinds = {kind: container(kind, Owner.SHARED, leaves) for kind in ("protected", "unprotected")}
    return container(path, owner, kinds, intent="adj_sids")


_NO_ADJ_SIDS = {"has_no_adj_sids": read_only(flag("no-advertise-adjacency-segment"))}


def _link(highest_index: int) -> dict[str, Field]:
    """The rows of an OSPF interface, and of each level of an IS-IS interface."""
    adj_sids = {
        "ipv4": _adjacency_segments("ipv4-adjacency-segment", Owner.ROUTER, highest_index),
        "ipv6": _adjacency_segments("ipv6-adjacency-segment", Owner.READ_ONLY, highest_index),
    }
    return {
        "lfa": container("post-convergence-lfa", Owner.OURS, {}, has_presence=True, intent="ti_lfa"),
        **adj_sids,
        "neighbors": entries("lan-neighbor", Owner.SHARED, _NAME, adj_sids),
        **_NO_ADJ_SIDS,
        **_IS_DISABLED,
    }


def _sr(node_segment: Field, **more: Field) -> Field:
    """SR is on while this container is there."""
    srgb = {
        "start": leaf("start-label", uint32, intent="lower_bound", limits=_LABELS),
        "size": leaf("index-range", uint32, intent="upper_bound", limits=_LABELS),
    }
    fields = {
        "srgb": container("srgb", Owner.OURS, srgb, intent="srgb", max_entries=1),
        "node_segment": node_segment,
        "explicit_null": flag("explicit-null", intent="/connected_prefix_sids.last_hop_behavior"),
        "mapping_server": leaf("mapping-server", scalars.name, intent="advertise_policies"),
        "flex_algos": read_only(leaf_list("flex-algorithm")),
        **more,
    }
    unread = (
        "adjacency-segment,udp-tunneling,srv6,use-flex-algorithm-metric-always,strict-asla-based-flex-algorithm",
        "new-capability-subtlv,no-strict-spf,no-binding-sid-leaking,ldp-stitching,entropy-label",
        "sensor-based-stats,traffic-statistics,install-prefix-sid-for-best-route",
        f"prefix-segment,{_GROUPS}",
    )
    return container(SPR, Owner.SHARED, fields, has_presence=True, is_checked=True, others=unread)


def _node_segment(owner: Owner, ipv6: Field) -> Field:
    fields = {
        "ipv4": leaf("ipv4-index", uint32),
        "ipv6": ipv6,
        "index_range": read_only(flag("index-range", cli="index-range {_}")),
    }
    return container("node-segment", owner, fields, has_presence=owner is Owner.SHARED, others=(_GROUPS,))


def _policy_chain(path: str) -> dict[str, Field]:
    return {"our_policy": item(path, OUR_POLICY), "policies": read_only(leaf_list(path))}


_BACKUP_OPTIONS = {
    "lfa_switch": container("backup-spf-options/use-post-convergence-lfa", Owner.OURS, {}, has_presence=True),
    "has_sr_backups": read_only(flag(f"backup-spf-options/use-{SPR}")),
    "has_remote_lfa": read_only(flag("backup-spf-options/remote-backup-calculation")),
}
_ISIS = {
    "sr": _sr(_node_segment(Owner.ROUTER, leaf("ipv6-index", uint32))),
    **_policy_chain("export"),
    **_BACKUP_OPTIONS,
    **_IS_DISABLED,
    "has_srm6": read_only(flag("srm6")),
    "levels": entries(
        "level",
        Owner.SHARED,
        _NAME,
        {"sr": container(SPR, Owner.SHARED, {"is_off": flag("disable")}), **_IS_DISABLED},
    ),
    "interfaces": entries(
        "interface",
        Owner.ROUTER,
        _NAME,
        {
            "levels": entries("level", Owner.SHARED, _NAME, _link(HIGHEST_LABEL)),
            "is_point_to_point": read_only(flag("point-to-point")),
            **_NO_ADJ_SIDS,
            **_IS_DISABLED,
        },
        intent="interfaces",
    ),
}
_OSPF_LINK = {**_link(HIGHEST_SHORT_INDEX), "type": read_only(leaf("interface-type"))}
_AREA = {
    "is_off": flag(f"no-{SPR}", intent="enabled"),
    "interfaces": entries("interface", Owner.ROUTER, _NAME, _OSPF_LINK, intent="interfaces"),
}
_OSPF = {
    # Here node-segment is a presence container, which stays when its index goes.
    "sr": _sr(
        _node_segment(Owner.SHARED, read_only(leaf("ipv6-index", uint32))),
        **_policy_chain("prefix-segment"),
    ),
    **_BACKUP_OPTIONS,
    **_IS_DISABLED,
    "areas": entries("area", Owner.ROUTER, {"id": leaf("name", scalars.area_id)}, _AREA, intent="areas"),
}


def _instances(section: str, fields: Rows) -> dict[str, Field]:
    return {
        section: container(section, Owner.ROUTER, fields, intent=section),
        f"named_{section}": entries(f"{section}-instance", Owner.ROUTER, _NAME, fields, intent=section),
    }


_PROTOCOLS = {
    "srgb": entries(
        "mpls/label-range/srgb-label-range",
        Owner.SHARED,
        {"lower": leaf("name", uint32, intent="lower_bound", limits=_LABELS)},
        {"upper": leaf("range-end", uint32, is_required=True, intent="upper_bound", limits=_LABELS)},
        intent="srgb",
        max_entries=1,
        cli="mpls label-range srgb-label-range {lower} {upper}",
    ),
    # It is checked to learn whether it holds more than our SRGB.
    "mpls": container(
        "mpls",
        Owner.READ_ONLY,
        _IS_DISABLED,
        has_presence=True,
        is_checked=True,
        others=("label-range/srgb-label-range",),
    ),
    **_instances("isis", _ISIS),
    **_instances("ospf", _OSPF),
    "ospf3_sr": read_only(flag(f"ospf3/{SPR}")),
}
_CONFIGURATION = {
    "groups": read_only(leaf_list("apply-groups")),
    "loopback": _LOOPBACK,
    "policies": _POLICIES,
    "routing_options": container(
        "junos-conf-routing-options:routing-options", Owner.ROUTER, _ROUTING_OPTIONS
    ),
    # All protocols are fetched, as Junos refuses a name that its release lacks.
    "protocols": container("junos-conf-protocols:protocols", Owner.ROUTER, _PROTOCOLS, is_fetched_whole=True),
}

_NO_RANGE = "Junos has no range for a connected SID; give each prefix an entry"
_NO_LABEL = "Junos has no value_type absolute; give the index"
ONLY_PLAIN_MAPPINGS = "Junos has no mappings but by index and for shortest-path"
TABLE = Table(
    MODULES,
    {"configuration": container("junos-conf-root:configuration", Owner.ROUTER, _CONFIGURATION, cli="")},
    implied=(
        *(
            "connected_prefix_sids",
            "connected_prefix_sids.interface",
            "flex_algo_sids",
            "flex_algo_sids.interface",
        ),
        *("isis.enabled", "isis.interfaces.adj_sids.protected", "isis.interfaces.adj_sids.neighbor"),
        *(
            "ospf.enabled",
            "ospf.areas.interfaces.adj_sids.protected",
            "ospf.areas.interfaces.adj_sids.neighbor",
        ),
    ),
    reasons={
        "local_prefix_sids": "Junos has no local prefix SIDs",
        "connected_prefix_sids.range": _NO_RANGE,
        "flex_algo_sids.range": _NO_RANGE,
        "connected_prefix_sids.value_type": _NO_LABEL,
        "flex_algo_sids.value_type": _NO_LABEL,
        "mapping_policies.entries.value_type": ONLY_PLAIN_MAPPINGS,
        "isis.receive_bindings": "Junos has no receive_bindings: false",
        "ospf.receive_bindings": "Junos has no receive_bindings: false",
    },
    gaps={"srlb": "Junos has no SRLB; give these routers sr_mpls_srlb: []"},
    cli_follows_xml=True,
)
