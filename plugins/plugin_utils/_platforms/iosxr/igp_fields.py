"""The rows of IOS XR's IS-IS and OSPF. IS-IS has an older and a newer schema under one namespace."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..._model import scalars
from ..._model.labels import HIGHEST_LABEL
from ..._model.scalars import SHORTEST_PATH, STRICT_SPF, uint8, uint32
from ..._tree.fields import ANYTHING, Field, Owner, container, entries, flag, leaf, leaf_list, read_only
from ..common.blocks import bounds
from ..common.sids import ABSOLUTE, INDEX

ISIS_MODULE, OSPF_MODULE = "Cisco-IOS-XR-um-router-isis-cfg", "Cisco-IOS-XR-um-router-ospf-cfg"
LOWEST_GLOBAL_LABEL, LOWEST_LOCAL_LABEL = 16000, 15000

Rows = Mapping[str, Field]

# A SID's flags. Those of the last hop are named as the values of last_hop_behavior.
_OSPF_FLAGS = {
    "explicit-null": flag("explicit-null", intent="last_hop_behavior", cli="... explicit-null"),
    "clears_node_flag": flag("n-flag-clear", intent="anycast", cli="... n-flag-clear"),
}
_ISIS_FLAGS = {**_OSPF_FLAGS, "no-php": flag("php-disable", cli="... php-disable")}


def _switch(path: str, fields: Rows | None = None, **options: Any) -> Field:
    """A leaf or a container that turns something on by being there."""
    return container(path, Owner.OURS, fields or {}, has_presence=True, **options)


def _whole(path: str, fields: Rows, **options: Any) -> Field:
    return container(path, Owner.ROUTER, fields, is_fetched_whole=True, **options)


def _cases(index_leaf: str, label_leaf: str, flags: Rows, others: tuple[str, ...] = ()) -> dict[str, Field]:
    index = leaf(index_leaf, uint32, intent="start_sid", limits=(0, HIGHEST_LABEL))
    label = leaf(label_leaf, uint32, intent="label", limits=(LOWEST_GLOBAL_LABEL, HIGHEST_LABEL))
    return {
        INDEX: _switch(INDEX, {"value": index, **flags}, others=others, case=INDEX, cli="index {value}"),
        ABSOLUTE: _switch(
            ABSOLUTE, {"value": label, **flags}, others=others, case=ABSOLUTE, cli="absolute {value}"
        ),
    }


def _prefix_sid(sid: Rows, plain_path: str, owner: Owner) -> Field:
    """`sid` has the rows of one algorithm's SID."""
    algorithms = {
        SHORTEST_PATH: container(plain_path, owner, sid, intent="/connected_prefix_sids"),
        STRICT_SPF: container("strict-spf", owner, sid, intent="/connected_prefix_sids", cli="strict-spf"),
        "flex_algos": entries(
            "algorithms/algorithm",
            Owner.OURS,
            {"number": leaf("algorithm-number", uint8)},
            sid,
            intent="/flex_algo_sids",
            cli="algorithm {number}",
        ),
    }
    return _whole("prefix-sid", algorithms, is_checked=True, cli="prefix-sid")


def _adjacency_sid(
    index_path: str, index_key: str, label_key: str, more: Rows, lowest_label: int = 0, **options: Any
) -> Field:
    fields = {"protected": flag("protected", intent="protected", cli="... protected"), **more}
    index = leaf(index_key, uint32, intent="value", limits=(0, HIGHEST_LABEL))
    label = leaf(label_key, uint32, intent="label", limits=(lowest_label, HIGHEST_LABEL))
    lists = {
        INDEX: entries(index_path, Owner.OURS, {"value": index}, fields, cli="index {value}"),
        ABSOLUTE: entries(
            "absolutes/absolute", Owner.OURS, {"value": label}, fields, cli="absolute {value}", **options
        ),
    }
    return _whole("adjacency-sid", lists, is_checked=True, intent="adj_sids", cli="adjacency-sid")


def _mapping_switches(parent: str, receive_has_presence: bool = True) -> dict[str, Field]:
    return {
        "advertise": _switch(
            f"{parent}/advertise-local",
            others=("domain-wide",),
            intent="advertise_policies",
            cli="prefix-sid-map advertise-local",
        ),
        "receive": container(
            f"{parent}/receive",
            Owner.OURS,
            {"disable": flag("disable", cli="... disable")},
            has_presence=receive_has_presence,
            intent="receive_bindings",
            cli="prefix-sid-map receive",
        ),
    }


def _sid_map(paths: tuple[str, str, str], prefix: Rows, sid: Rows) -> Field:
    """IS-IS has a connected-prefix-sid-map of its own, beside the SIDs on its interfaces."""
    rows = {**prefix, **sid, "number": leaf("flex-algo", uint8)}
    words = {SHORTEST_PATH: "", STRICT_SPF: "strict-spf", "flex_algos": "flex-algo {number}"}
    lists = {
        name: entries(
            path, Owner.READ_ONLY, {}, rows, others=ANYTHING, cli=f"{{address}}/{{length}} {words[name]}"
        )
        for name, path in zip(words, paths, strict=True)
    }
    return container(
        "mpls/connected-prefix-sid-map",
        Owner.READ_ONLY,
        lists,
        has_presence=True,
        cli="mpls > connected-prefix-sid-map >",
    )


def _isis(sr: Rows, link: Rows, others: str) -> Field:
    """`sr` has the rows below segment-routing, and `link` those of an interface's address family."""
    unread = (
        "srv6,bundle-member-adj-sid,labeled-only,protected-adjacency-sid-delay",
        *filter(None, [others]),
    )
    in_sr = {"sr": _whole("segment-routing", sr, is_checked=True, others=unread, cli="segment-routing")}
    name = {"name": leaf("interface-name", scalars.name)}
    fields = {
        "level": read_only(leaf("is-type", cli="is-type {}")),
        "nets": container(
            "nets", Owner.READ_ONLY, {"ids": leaf_list("net/net-id", cli="net {}")}, is_fetched_whole=True
        ),
        **in_sr,
        **_address_families(in_sr),
        "interfaces": entries(
            "interfaces/interface",
            Owner.ROUTER,
            name,
            _address_families(link),
            intent="interfaces",
            cli="interface {name} >",
        ),
    }
    return entries(
        f"{ISIS_MODULE}:router/isis/processes/process",
        Owner.ROUTER,
        {"name": leaf("process-id", scalars.name)},
        fields,
        intent="isis",
        needs=((ISIS_MODULE, ""),),
        cli="router isis {name} >",
    )


def _address_families(fields: Rows) -> dict[str, Field]:
    family = {"family": leaf("af-name", scalars.choice("ipv4", "ipv6"))}
    return {
        "families": entries(
            "address-families/address-family",
            Owner.ROUTER,
            {**family, "kind": leaf("saf-name")},
            fields,
            cli="address-family {family} {kind} >",
        ),
        "topologies": entries(
            "address-families/address-family-topology", Owner.READ_ONLY, family, fields, is_fetched_whole=True
        ),
    }


def _srgb(lower: str, upper: str) -> Field:
    return container(
        "global-block", Owner.OURS, bounds(lower, upper), intent="srgb", cli="global-block ;= {lower} {upper}"
    )


def _reroute(rows: Rows, *others: str) -> Field:
    """It is checked, as an unknown node in it could be another release's spelling of TI-LFA."""
    tuning = ("per-prefix,per-link/exclude,lfa-candidate", "per-prefix/remote-lfa,tiebreaker")
    return _whole("fast-reroute", rows, is_checked=True, others=(*tuning, *others), cli="fast-reroute")


def _isis_reroute(
    *, per_prefix: str, per_link: str, ti_lfa: str, in_level: str, ti_lfa_levels: str, others: tuple[str, ...]
) -> Field:
    rows = {
        "per_prefix": _switch(per_prefix, cli="per-prefix $"),
        "per_link": _switch(per_link, cli="per-link $"),
        "ti_lfa_on": _switch(ti_lfa, intent="ti_lfa", cli="per-prefix ti-lfa $"),
        "per_prefix_in_level": read_only(flag(in_level, cli="per-prefix level {_}")),
        "ti_lfa_levels": container(ti_lfa_levels, Owner.OURS, {}, cli="per-prefix ti-lfa level"),
    }
    return _reroute(rows, *others)


def _with_reroute(row: Field, reroute: Field) -> Field:
    """IS-IS with another release's fast-reroute on its interfaces."""
    fields = {
        name: reroute if name == "reroute" else _with_reroute(inner, reroute)
        for name, inner in row.fields.items()
    }
    return replace(row, fields=fields)


_NEW_SID = _cases("index-id", "absolute-id", _ISIS_FLAGS, others=("level",))
NEWER_ISIS = _isis(
    {
        "srgb": _srgb("lower-bound-of-srgb", "upper-bound-of-srgb"),
        "on": _switch("mpls/enable", intent="enabled", cli="mpls"),
        "sr_prefer": flag("mpls/sr-prefer", intent="sr_prefer", cli="mpls ... sr-prefer"),
        **_mapping_switches("mpls/prefix-sid-map"),
        "sid_map": _sid_map(
            ("addresses/address", "addresses/strict-spf-address", "addresses/flex-algo-address"),
            {
                "address": leaf("ip-address", is_required=True),
                "length": leaf("address-prefix", is_required=True),
            },
            _NEW_SID,
        ),
    },
    {
        "prefix_sid": _prefix_sid(_NEW_SID, "", Owner.ROUTER),
        "adjacency_sid": _adjacency_sid("indices/index", "index-number", "absolute-number", {}),
        "reroute": _isis_reroute(
            per_prefix="enable/per-prefix",
            per_link="enable/per-link",
            ti_lfa="per-prefix/ti-lfa",
            in_level="enable-levels/enable-level/per-prefix",
            ti_lfa_levels="per-prefix/ti-lfa-levels",
            others=("enable-levels/enable-level/level-number,per-link",),
        ),
    },
    others="mpls/unlabeled",
)

# Here a plain SID has a container of its own, flags stand beside the case, and `mpls` itself is the switch.
OLDER_ISIS = _isis(
    {
        "srgb": _srgb("lower-bound", "upper-bound"),
        "on": _switch(
            "mpls",
            {
                "sr_prefer": leaf(
                    "sr-prefer", scalars.boolean, intent="/isis.sr_prefer", cli="... sr-prefer = true"
                )
            },
            others=("unlabeled",),
            intent="enabled",
            cli="mpls",
        ),
        **_mapping_switches("prefix-sid-map"),
        "sid_map": _sid_map(
            ("prefixes/prefix", "strict-spf/prefix", "flex-algo/prefix"),
            {"prefix": leaf("address-prefix", is_required=True)},
            {**_cases("index-id", "absolute-value", {}), **_ISIS_FLAGS},
        ),
    },
    {
        "prefix_sid": _prefix_sid({**_cases("sid-index", "sid-value", {}), **_ISIS_FLAGS}, "sid", Owner.OURS),
        "adjacency_sid": _adjacency_sid("indexes/index", "sid-index", "sid-value", {}),
        "reroute": _isis_reroute(
            per_prefix="computation/per-prefix-computation",
            per_link="computation/per-link-computation",
            ti_lfa="per-prefix/per-prefix/ti-lfa",
            in_level="computation/levels/level/per-prefix-computation",
            ti_lfa_levels="per-prefix/per-prefix/levels",
            others=("computation/levels/level/level-id,per-link-computation",),
        ),
    },
    others="",
)

# Releases 7.2 and 7.3 have the older schema, without its container `computation`.
ISIS_OF_7_3 = _with_reroute(
    OLDER_ISIS,
    _isis_reroute(
        per_prefix="per-prefix/per-prefix-computation",
        per_link="per-link/per-link-computation",
        ti_lfa="per-prefix/per-prefix/ti-lfa",
        in_level="per-prefix/levels/level/per-prefix-computation",
        ti_lfa_levels="per-prefix/per-prefix/levels",
        others=("per-prefix/levels/level/level-id", "per-link/levels"),
    ),
)

# Release 24.3 has the newer schema, and says "pre" for "per" in its switches.
ISIS_OF_24_3 = _with_reroute(
    NEWER_ISIS,
    _isis_reroute(
        per_prefix="enable/pre-prefix",
        per_link="enable/pre-link",
        ti_lfa="per-prefix/ti-lfa",
        in_level="enable-levels/enable-level/pre-prefix",
        ti_lfa_levels="per-prefix/ti-lfa-levels",
        others=("enable-levels/enable-level/level-number,pre-link",),
    ),
)


def _ospf() -> Field:
    sr_rows = {
        "srgb": _srgb("minimum-mpls-label", "maximum-mpls-label"),
        "off": _switch("disable", cli="disable"),
        "on": _switch("mpls", intent="enabled", cli="mpls"),
        "sr_prefer": _switch("sr-prefer", intent="sr_prefer", cli="sr-prefer"),
        **_mapping_switches("prefix-sid-map", receive_has_presence=False),
    }
    sr = _whole("segment-routing", sr_rows, is_checked=True, others=("forwarding",), cli="segment-routing")
    reroute_rows = {
        "per_prefix": _switch("per-prefix/enable", cli="per-prefix $"),
        "per_link": _switch("per-link/enable", cli="per-link $"),
        "ti_lfa_on": _switch(
            "per-prefix/ti-lfa/enable",
            intent="ti_lfa",
            cli=("per-prefix ti-lfa enable", "per-prefix ti-lfa $"),
        ),
        # These two override what an interface inherits.
        "disabled": _switch("disable", cli="disable"),
        "ti_lfa_off": _switch("per-prefix/ti-lfa/disable", cli="per-prefix ti-lfa disable"),
    }
    reroute = _reroute(
        reroute_rows,
        "per-prefix,per-link/use-candidate-only,priority-limit",
        "per-prefix/load-sharing,srlg-protection",
    )
    inherited_reroute = read_only(
        replace(reroute, fields={n: replace(r, intent="") for n, r in reroute_rows.items()})
    )

    def areas(label_key: str, **more: Field) -> Field:
        neighbor = {
            "neighbor_address": leaf(
                "neighbor-address", scalars.ip_address, intent="neighbor", cli="... neighbor-address {}"
            )
        }
        link = {
            "prefix_sid": _prefix_sid(_cases("sid-index", "sid-label", _OSPF_FLAGS), "", Owner.ROUTER),
            "adjacency_sid": _adjacency_sid(
                "indexes/index", "sid-index", label_key, neighbor, LOWEST_LOCAL_LABEL, others=("sid-label",)
            ),
            "reroute": reroute,
        }
        name = {"name": leaf("interface-name", scalars.name)}
        interfaces = entries(
            "interfaces/interface", Owner.ROUTER, name, link, intent="interfaces", cli="interface {name} >"
        )
        area_id = {"id": leaf("area-id", scalars.area_id)}
        return entries(
            "areas/area",
            Owner.ROUTER,
            area_id,
            {**more, "interfaces": interfaces},
            intent="areas",
            cli="area {id} >",
        )

    fields = {
        "reroute": inherited_reroute,
        "sr": sr,
        "areas": areas("sid-value", sr=sr, reroute=inherited_reroute),
        "vrfs": entries(
            "vrfs/vrf",
            Owner.READ_ONLY,
            {},
            {"name": leaf("vrf-name"), "areas": areas("sid-label")},
            cli="vrf {name} >",
        ),
    }
    return entries(
        f"{OSPF_MODULE}:router/ospf/processes/process",
        Owner.ROUTER,
        {"name": leaf("process-name", scalars.name)},
        fields,
        intent="ospf",
        needs=((OSPF_MODULE, ""),),
        cli="router ospf {name} >",
    )


OSPF = _ospf()
