"""The table of keys, leaves and defaults that drives parsing, the states and comparison."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from operator import attrgetter
from typing import Any

from . import scalars
from .config import AdjSid, Area, Block, Config, Igp, Interface, Policy, PrefixSid
from .prefix import parse_prefix

Parser = Callable[[object], Any]


@dataclass(frozen=True)
class Schema:
    record: Callable[..., Any]
    keys: Mapping[str, Parser] = field(default_factory=dict)
    leaves: Mapping[str, Parser] = field(default_factory=dict)
    leaf_lists: Mapping[str, Parser] = field(default_factory=dict)
    lists: Mapping[str, Schema] = field(default_factory=dict)
    # What an absent key or leaf means.
    defaults: Mapping[str, object] = field(default_factory=dict)
    # Leaves that only an intent which gives them changes, whatever the state. Every leaf that is added to
    # the model belongs here, or released intent would start to remove what it used to leave alone.
    optional: tuple[str, ...] = ()
    ordered: bool = False
    # Set for IGP instances, areas and interfaces, which are the router's: we never add or remove
    # one, only the SR nodes inside. It gives the leaves of such an entry without SR.
    without_sr: Mapping[str, object] | None = None

    @cached_property
    def key(self) -> Callable[[Any], Hashable]:
        return attrgetter(*self.keys)

    @cached_property
    def parsers(self) -> Mapping[str, Parser]:
        return {**self.keys, **self.leaves}

    @cached_property
    def contents(self) -> tuple[str, ...]:
        return (*self.leaves, *self.leaf_lists, *self.lists)

    def blank(self, entry: Any) -> Any:
        """The entry with its key and none of our contents."""
        keys = {name: getattr(entry, name) for name in self.keys}
        return self.record(**keys, **(self.without_sr or {}))

    def label(self, entry: Any) -> str:
        """The entry's key for a message, without the parts that are defaults."""
        if self.ordered:
            return str(entry)
        parts = ((name, getattr(entry, name)) for name in self.keys)
        return " ".join(
            f"version {value}" if name == "version" else str(value)
            for name, value in parts
            if value != self.defaults.get(name)
        )


_value_type = scalars.choice("index", "absolute")

BLOCK = Schema(Block, keys={"lower_bound": scalars.uint32, "upper_bound": scalars.uint32}, ordered=True)
PREFIX_SID = Schema(
    PrefixSid,
    keys={"prefix": parse_prefix, "algorithm": scalars.algorithm},
    leaves={"start_sid": scalars.uint32, "value_type": _value_type, "range": scalars.uint32},
    defaults={"algorithm": scalars.SHORTEST_PATH, "value_type": "index", "range": 1},
)
CONNECTED_SID = replace(
    PREFIX_SID,
    leaves={
        **PREFIX_SID.leaves,
        # RFC 9020's prose says non-php where its enum says no-php.
        "last_hop_behavior": scalars.choice("explicit-null", "no-php", "php", aliases={"non-php": "no-php"}),
        "interface": scalars.name,
        "anycast": scalars.boolean,
    },
    defaults={**PREFIX_SID.defaults, "anycast": False},
)
FLEX_ALGO_SID = Schema(
    PrefixSid,
    keys={"prefix": parse_prefix, "algorithm": scalars.flex_algo},
    leaves={name: parse for name, parse in CONNECTED_SID.leaves.items() if name != "last_hop_behavior"},
    defaults={name: value for name, value in CONNECTED_SID.defaults.items() if name != "algorithm"},
)
POLICY = Schema(Policy, keys={"name": scalars.name}, lists={"entries": PREFIX_SID})


def _interface(neighbor: Parser) -> Schema:
    adj_sid = Schema(
        AdjSid,
        keys={"value": scalars.uint32},
        leaves={
            "value_type": _value_type,
            "protected": scalars.boolean,
            "weight": scalars.uint8,
            "neighbor": neighbor,
        },
        defaults={"value_type": "index", "protected": False},
    )
    return Schema(
        Interface,
        keys={"name": scalars.name},
        leaves={"advertise_protection": scalars.choice("single", "dual"), "ti_lfa": scalars.boolean},
        leaf_lists={"adj_group_ids": scalars.uint32},
        lists={"adj_sids": adj_sid},
        defaults={"ti_lfa": False},
        without_sr={},
    )


ISIS = Schema(
    Igp,
    keys={"name": scalars.name},
    leaves={"enabled": scalars.boolean, "receive_bindings": scalars.boolean, "sr_prefer": scalars.boolean},
    leaf_lists={"advertise_policies": scalars.name},
    lists={"srgb": BLOCK, "interfaces": _interface(scalars.system_id)},
    defaults={"enabled": False, "receive_bindings": True, "sr_prefer": False},
    optional=("sr_prefer",),
    without_sr={},
)
AREA = Schema(
    Area,
    keys={"area_id": scalars.area_id},
    leaves={"enabled": scalars.boolean},
    lists={"interfaces": _interface(scalars.ip_address)},
    defaults={"enabled": True},
    without_sr={"enabled": False},
)
OSPF = replace(
    ISIS,
    keys={"name": scalars.name, "version": scalars.whole_number(3, lowest=2)},
    lists={"srgb": BLOCK, "areas": AREA},
    defaults={**ISIS.defaults, "version": 2},
)
CONFIG = Schema(
    Config,
    lists={
        "srgb": BLOCK,
        "srlb": BLOCK,
        "connected_prefix_sids": CONNECTED_SID,
        "local_prefix_sids": PREFIX_SID,
        "mapping_policies": POLICY,
        "isis": ISIS,
        "ospf": OSPF,
        "flex_algo_sids": FLEX_ALGO_SID,
    },
)
SECTIONS = tuple(CONFIG.lists)
# RFC 9020's own. The others change only when they are given, under every state.
SR_MPLS_SECTIONS = tuple(name for name in SECTIONS if name not in ("isis", "ospf", "flex_algo_sids"))
