"""The field table of FRR. It has only a CLI, so a row's path is just its name in messages."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

from ..._model import scalars
from ..._model.config import Block
from ..._model.labels import HIGHEST_LABEL, LOWEST_LABEL
from ..._model.operational import Device
from ..._model.prefix import Prefix
from ..._model.scalars import uint32
from ..._tree.fields import Field, Owner, Table, container, entries, flag, leaf, leaf_list, read_only
from ..._tree.values import prefix_of
from ..common.blocks import bounds
from ..common.sids import ABSOLUTE, INDEX

# The name that we give the unnamed OSPF instance.
DEFAULT = "default"
DEFAULT_SRGB, DEFAULT_SRLB = Block(16000, 23999), Block(15000, 15999)
DEFAULT_BLOCKS = {"srgb": DEFAULT_SRGB, "srlb": DEFAULT_SRLB}

# Each way to write TI-LFA is a row, named as its line, so that an undo brings back the user's options.
# The plain one is first. Those of IS-IS have their level, or "" for both.
_LEVELS = ("", "level-1", "level-2")
ISIS_TI_LFA = {
    " ".join(f"isis fast-reroute ti-lfa {level} {option}".split()): level
    for level in _LEVELS
    for option in ("", "node-protection", "node-protection link-fallback")
}
OSPF_TI_LFA = ("fast-reroute ti-lfa", "fast-reroute ti-lfa node-protection")

_NAME = {"name": leaf("name", scalars.name)}
_PREFIX = {"prefix": leaf("prefix", prefix_of)}
# Those of the last hop are named as the values of last_hop_behavior.
_LAST_HOPS = {
    "no-php": flag("no-php-flag", cli="... no-php-flag", intent="last_hop_behavior"),
    "explicit-null": flag("explicit-null", cli="... explicit-null"),
}
_ISIS_FLAGS = {
    **_LAST_HOPS,
    "clears_node_flag": flag("n-flag-clear", cli="... n-flag-clear", intent="anycast"),
}


class Address(NamedTuple):
    host: Prefix
    subnet: Prefix


def interface_address(text: str) -> Address:
    return Address(prefix_of(text.partition("/")[0]), prefix_of(text))


def _case(name: str, flags: Mapping[str, Field]) -> Field:
    index = leaf("index", uint32, intent="start_sid", limits=(0, 65535))
    label = leaf("label", uint32, intent="label", limits=(LOWEST_LABEL, HIGHEST_LABEL))
    rows = {"value": index if name == INDEX else label, **flags}
    return container(name, Owner.OURS, rows, has_presence=True, case=name, cli=f"; {name} {{value}}")


def _sr(cases: Mapping[str, Field], **more: Field) -> Field:
    """The blocks come first, as an IGP that starts with the other's blocks stays down."""
    block = bounds("lower", "upper", LOWEST_LABEL)
    rows = {
        "srgb": container(
            "global-block",
            Owner.OURS,
            block,
            intent="srgb",
            max_entries=1,
            cli="global-block ;= {lower} {upper}",
        ),
        "srlb": container(
            "local-block",
            Owner.OURS,
            block,
            intent="/srlb",
            max_entries=1,
            cli=("global-block {_} {_} ... local-block {lower} {upper}", "local-block {lower} {upper}"),
        ),
        "on": flag("on", cli="on", intent="enabled"),
        "sids": entries(
            "prefix", Owner.OURS, _PREFIX, cases, intent="/connected_prefix_sids", cli="prefix {prefix}"
        ),
        **more,
    }
    return container("segment-routing", Owner.ROUTER, rows, others=("node-msd,srv6",), cli="segment-routing")


_ISIS_CASES = {name: _case(name, _ISIS_FLAGS) for name in (INDEX, ABSOLUTE)}
_FLEX_ALGO_SIDS = entries(
    "algorithm",
    Owner.OURS,
    {**_PREFIX, "number": leaf("number", scalars.flex_algo_number)},
    _ISIS_CASES,
    intent="/flex_algo_sids",
    cli="prefix {prefix} algorithm {number}",
)
_ISIS = {
    "level": read_only(leaf("is-type", cli="is-type {}")),
    "nets": read_only(leaf_list("net", cli="net {}")),
    "flex_algos": read_only(leaf_list("flex-algo", scalars.flex_algo_number, cli="flex-algo {}")),
    "sr": _sr(_ISIS_CASES, flex_algo_sids=_FLEX_ALGO_SIDS),
}
_OSPF = {
    # OSPF floods SR in opaque LSAs.
    "has_opaque_lsas": flag("capability", cli="capability opaque"),
    "has_router_info": flag("router-info", cli="router-info ; area"),
    "has_as_wide_router_info": read_only(flag("router-info-as", cli="router-info as")),
    "networks": entries(
        "network",
        Owner.READ_ONLY,
        {"prefix": leaf("prefix"), "area": leaf("area", scalars.area_id)},
        {},
        cli="network {prefix} area {area}",
    ),
    "passive": read_only(leaf_list("passive-interface", cli="passive-interface {}")),
    "sr": _sr({INDEX: _case(INDEX, _LAST_HOPS)}, msd=read_only(leaf("node-msd", uint32, cli="node-msd {}"))),
    **{line: flag(line, cli=f"{line} $") for line in OSPF_TI_LFA},
}
_INTERFACE = {
    "addresses": read_only(leaf_list("address", interface_address, cli=("ip address {}", "ipv6 address {}"))),
    "isis": read_only(leaf("isis", scalars.name, cli=("ip router isis {}", "ipv6 router isis {}"))),
    "level": read_only(leaf("circuit-type", cli="isis circuit-type {}")),
    "has_classic_lfa": read_only(
        flag("lfa", cli=tuple(f"isis fast-reroute lfa {level} $" for level in _LEVELS))
    ),
    "area": read_only(leaf("area", scalars.area_id, cli="ip ospf area {}")),
    "is_passive": read_only(flag("passive", cli="ip ospf passive")),
    **{line: flag(line, cli=f"{line} $") for line in ISIS_TI_LFA},
}
_NO_RANGE = "FRR has no range for a connected SID; give each prefix an entry"
_NO_ADJ_SIDS = "FRR has no fixed Adj-SIDs; it takes them from the SRLB by itself"


def _table(gaps: Mapping[str, str]) -> Table:
    rows = {
        "isis": entries("isis", Owner.ROUTER, _NAME, _ISIS, intent="isis", cli="router isis {name} >"),
        "ospf": container("ospf", Owner.ROUTER, _OSPF, intent="ospf", cli="router ospf >"),
        "interfaces": entries("interface", Owner.ROUTER, _NAME, _INTERFACE, cli="interface {name} >"),
    }
    return Table(
        {},
        rows,
        implied=(
            *("srgb", "ospf.areas", "ospf.areas.enabled"),
            *("isis.interfaces", "ospf.areas.interfaces"),
            *("isis.interfaces.ti_lfa", "ospf.areas.interfaces.ti_lfa"),
        ),
        reasons={
            "local_prefix_sids": "FRR has no local prefix SIDs",
            "mapping_policies": "FRR has no mapping server",
            "connected_prefix_sids.range": _NO_RANGE,
            "flex_algo_sids.range": _NO_RANGE,
            "isis.interfaces.adj_sids": _NO_ADJ_SIDS,
            "ospf.areas.interfaces.adj_sids": _NO_ADJ_SIDS,
        },
        gaps=gaps,
    )


TABLE = _table({})
TABLE_BEFORE_9 = _table(
    {"flex_algo_sids": "FRR has Flex-Algo from release 9.0; upgrade it, or leave these out"}
)


def table_for(device: Device | None, release: str | None) -> Table:
    """A release that is not known counts as the newest."""
    major = re.match(r"\d{1,4}", (device and device.release) or release or "")
    return TABLE_BEFORE_9 if major and int(major[0]) < 9 else TABLE
