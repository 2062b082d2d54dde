"""The field table of Arista EOS. It has only a CLI, so a row's path is just its name in messages."""

from __future__ import annotations

from typing import Any

from ..._model import scalars
from ..._model.config import Block
from ..._model.labels import HIGHEST_LABEL, LOWEST_LABEL
from ..._model.scalars import uint32
from ..._tree.fields import Field, Owner, Table, container, entries, flag, leaf, leaf_list, read_only
from ..._tree.values import prefix_of
from ..common.sids import ABSOLUTE, INDEX

DEFAULT_SRGB, DEFAULT_SRLB = Block(900000, 965535), Block(965536, 1031071)

_NAME = {"name": leaf("name", scalars.name)}
_LABELS = (LOWEST_LABEL, HIGHEST_LABEL)
_PREFIX = {"prefix": leaf("prefix", prefix_of)}
# Those of the last hop are named as the values of last_hop_behavior.
_SID_OPTIONS = {
    "flex_algo": leaf("flex-algo", scalars.name, cli="... flex-algo {}"),
    "no-php": flag("no-php", cli="... no-php", intent="last_hop_behavior"),
    "explicit-null": flag("explicit-null", cli="... explicit-null"),
}


def _label_range(use: str, **options: Any) -> Field:
    rows = {
        "start": leaf("start", uint32, intent="lower_bound", limits=_LABELS),
        "size": leaf("size", uint32, intent="upper_bound", limits=_LABELS),
    }
    return container(use, Owner.OURS, rows, cli=f"mpls label range {use} {{start}} {{size}}", **options)


def _sids(keyword: str, key: dict[str, Field]) -> dict[str, Field]:
    """The value is a key, as lines that differ only in it and in their Flex-Algo stand side by side."""
    (key_name,) = key
    index = leaf("index", uint32, intent="start_sid", limits=(0, HIGHEST_LABEL))
    label = leaf("label", uint32, intent="label", limits=_LABELS)
    return {
        case: entries(
            keyword,
            Owner.OURS,
            {**key, "value": value},
            _SID_OPTIONS,
            intent="/connected_prefix_sids",
            cli=f"{keyword} {{{key_name}}} {value.path} {{value}}",
        )
        for case, value in ((INDEX, index), (ABSOLUTE, label))
    }


_INTERFACE = {
    "ipv4": read_only(leaf("ip-address", prefix_of, cli="ip address {} $")),
    "ipv6": read_only(leaf_list("ipv6-address", prefix_of, cli="ipv6 address {}")),
    "isis": read_only(leaf("isis", scalars.name, cli=("isis enable {}", "isis instance {}"))),
    "adj_sids": entries(
        "adjacency-segment",
        Owner.READ_ONLY,
        {},
        {"label": leaf("label", uint32)},
        cli=tuple(f"adjacency-segment {{_}} p2p {words} {{label}}" for words in ("label", "multiple label")),
    ),
    "area": read_only(leaf("area", scalars.area_id, cli="ip ospf area {}")),
    **_sids("node-segment", {"family": leaf("family", scalars.choice("ipv4", "ipv6"))}),
}
_SR = container(
    "segment-routing",
    Owner.SHARED,
    {
        "on": flag("no-shutdown", cli="no shutdown", intent="enabled"),
        "flex_algos": read_only(leaf_list("flex-algo", scalars.name, cli="flex-algo {}")),
        **_sids("prefix-segment", _PREFIX),
        "mappings": entries(
            "proxy-node-segment",
            Owner.OURS,
            _PREFIX,
            {
                "index": leaf("index", uint32, intent="start_sid", limits=(0, HIGHEST_LABEL)),
                "count": leaf("range", uint32, intent="range", cli="... range {}"),
            },
            intent="/mapping_policies.entries",
            cli="proxy-node-segment {prefix} index {index}",
        ),
    },
    has_presence=True,
    others=("shutdown,router-id",),
    cli="segment-routing mpls >",
)
_ISIS = {
    "level": read_only(leaf("is-type", cli="is-type {}")),
    "nets": read_only(leaf_list("net", cli="net {}")),
    "sr": _SR,
}
_OSPF = {
    "areas": read_only(
        leaf_list("area", scalars.area_id, cli=("network {_} area {}", "network {_} {_} area {}"))
    ),
    "sr": _SR,
}
_NO_RANGE = "EOS has no range for a SID; give each prefix an entry"
TABLE = Table(
    {},
    {
        "has_mpls": flag("mpls-ip", cli="mpls ip"),
        "isis_range": _label_range("isis-sr", intent="srgb", max_entries=1),
        "ospf_range": _label_range("ospf-sr", intent="ospf.srgb", max_entries=1),
        "srlb": _label_range("srlb", intent="srlb", max_entries=1),
        "flex_algos": entries(
            "flex-algo",
            Owner.SHARED,
            {"number": leaf("number", scalars.flex_algo_number)},
            _NAME,
            cli="router traffic-engineering > flex-algo > flex-algo {number} {name} >",
        ),
        "interfaces": entries("interface", Owner.ROUTER, _NAME, _INTERFACE, cli="interface {name} >"),
        "isis": entries("isis", Owner.ROUTER, _NAME, _ISIS, intent="isis", cli="router isis {name} >"),
        "ospf": entries("ospf", Owner.ROUTER, _NAME, _OSPF, intent="ospf", cli="router ospf {name} >"),
    },
    implied=(
        *("mapping_policies", "isis.advertise_policies", "ospf.advertise_policies"),
        *("connected_prefix_sids.interface", "connected_prefix_sids.anycast"),
        *("flex_algo_sids", "flex_algo_sids.start_sid", "flex_algo_sids.label"),
        *("flex_algo_sids.interface", "flex_algo_sids.anycast"),
        *("isis.interfaces", "ospf.areas", "ospf.areas.enabled", "ospf.areas.interfaces"),
    ),
    reasons={
        "local_prefix_sids": "EOS has no local prefix SIDs",
        "connected_prefix_sids.range": _NO_RANGE,
        "flex_algo_sids.range": _NO_RANGE,
        "isis.srgb": "EOS has one SRGB for all IS-IS instances; give it as the router's srgb",
        "isis.interfaces.ti_lfa": "ti_lfa is not managed on EOS",
        "ospf.areas.interfaces.ti_lfa": "ti_lfa is not managed on EOS",
        "isis.interfaces.adj_sids": "Adj-SIDs are not managed on EOS",
        "ospf.areas.interfaces.adj_sids": "Adj-SIDs are not managed on EOS",
    },
)
