"""The field table of IOS XE: the segment-routing part of its native model."""

from __future__ import annotations

from dataclasses import replace

from ..._model import scalars
from ..._model.config import Block
from ..._model.labels import HIGHEST_LABEL, LOWEST_LABEL
from ..._model.scalars import SHORTEST_PATH, STRICT_SPF, uint32
from ..._tree.fields import Field, Owner, Table, container, entries, flag, leaf, read_only
from ..._tree.values import prefix_of
from ..common.blocks import bounds
from ..common.sids import ABSOLUTE, INDEX

MODULES = {
    module: f"http://cisco.com/ns/yang/{module}"
    for module in ("Cisco-IOS-XE-segment-routing", "Cisco-IOS-XE-native")
}
SR, NATIVE = MODULES.values()
# By section: the row, and the block that the router uses without one.
BLOCKS = {"srgb": ("global_block", Block(16000, 23999)), "srlb": ("local_block", Block(15000, 15999))}
_NO_IGPS = "the IGPs of IOS XE are not managed; turn SR on in them by other means"


def _block(path: str, section: str) -> Field:
    # Each bound has a default and is checked against the other, so they are written together.
    # They are merged, as a server may not store a replace that holds only defaults.
    return container(
        path,
        Owner.OURS,
        bounds("range-start", "range-end", LOWEST_LABEL),
        intent=section,
        max_entries=1,
        is_written_together=True,
        defaulted=("lower", "upper"),
        cli=f"{path} ;= {{lower}} {{upper}}",
    )


def _prefixes(path: str, intent: str, mode: str = "") -> Field:
    def case(name: str, key: str) -> Field:
        leaves = {
            "start": leaf("range-start", uint32, intent=key, limits=(0, HIGHEST_LABEL)),
            "count": leaf("range", uint32, intent="range", limits=(1, HIGHEST_LABEL), cli="... range {}"),
        }
        # The first releases wrote an index without its keyword.
        cli = (f"{name} {{start}}", "{start}") if name == INDEX else f"{name} {{start}}"
        return container(name, Owner.OURS, leaves, others=("attach",), case=name, cli=cli)

    cases = {INDEX: case(INDEX, "start_sid"), ABSOLUTE: case(ABSOLUTE, "label")}
    # `range` has a default.
    return entries(
        path,
        Owner.OURS,
        {"prefix": leaf("ipprefix", prefix_of)},
        cases,
        intent=intent,
        defaulted=tuple(cases),
        cli=f"{mode} {{prefix}}",
    )


def _sid_map(path: str, intent: str, flex_algos: Field) -> Field:
    lists = {
        SHORTEST_PATH: _prefixes("ipv4/prefixes", intent, "address-family ipv4 >"),
        STRICT_SPF: _prefixes(
            "ipv4-strict-spf/ipv4/strict-spf/prefixes", intent, "address-family ipv4 strict-spf >"
        ),
        "flex_algos": flex_algos,
    }
    return container(f"{path}/address-family", Owner.ROUTER, lists, cli=f"{path.replace('/', ' > ')} >")


_FLEX_ALGOS = entries(
    "ipv4-algorithm/ipv4/algorithm",
    Owner.SHARED,
    {"number": leaf("flex-algo-number", scalars.flex_algo_number)},
    {"prefixes": _prefixes("prefixes", "/flex_algo_sids")},
    cli="address-family ipv4 algorithm {number} >",
)
_ATTRIBUTES = "set-attributes > address-family ipv4 >"
_MPLS = {
    "global_block": _block("global-block", "srgb"),
    "local_block": _block("local-block", "srlb"),
    "connected": _sid_map("connected-prefix-sid-map", "connected_prefix_sids", _FLEX_ALGOS),
    "mappings": replace(
        _sid_map("mapping-server/prefix-sid-map", "entries", read_only(_FLEX_ALGOS)),
        intent="mapping_policies",
    ),
    "explicit_null": flag(
        "set-attributes/address-family/ipv4/explicit-null",
        intent="connected_prefix_sids.last_hop_behavior",
        cli=f"{_ATTRIBUTES} explicit-null",
    ),
    "prefers_sr": read_only(
        flag("set-attributes/address-family/ipv4/sr-label-preferred", cli=f"{_ATTRIBUTES} sr-label-preferred")
    ),
    "shutdown": read_only(flag("shutdown", cli="shutdown")),
}
TABLE = Table(
    MODULES,
    {
        # The container turns SR on.
        "mpls": container(
            "Cisco-IOS-XE-native:native/segment-routing/Cisco-IOS-XE-segment-routing:mpls",
            Owner.SHARED,
            _MPLS,
            has_presence=True,
            is_fetched_whole=True,
            is_checked=True,
            cli="segment-routing mpls >",
        )
    },
    reasons={"local_prefix_sids": "IOS XE has no local prefix SIDs", "isis": _NO_IGPS, "ospf": _NO_IGPS},
)
