"""The names and defaults of Cisco-IOS-XE-segment-routing."""

from __future__ import annotations

from dataclasses import dataclass

from ..._model.config import Block, PrefixSid
from ..._model.scalars import SHORTEST_PATH, STRICT_SPF, algorithm_number
from ..._tree.names import names
from ..native.dialect import NativeSnapshot
from ..native.layout import Place

MODULES = {
    module: f"http://cisco.com/ns/yang/{module}"
    for module in ("Cisco-IOS-XE-segment-routing", "Cisco-IOS-XE-native")
}
SR, NATIVE = MODULES.values()

BOUNDS = ("range-start", "range-end")
# For each section, its container and the block that the router uses without one.
BLOCKS = {"srgb": ("global-block", Block(16000, 23999)), "srlb": ("local-block", Block(15000, 15999))}

CONNECTED = "connected-prefix-sid-map"
MAPPINGS = "mapping-server/prefix-sid-map"
FAMILIES = {SHORTEST_PATH: "ipv4", STRICT_SPF: "ipv4-strict-spf/ipv4/strict-spf"}

# The presence container, which turns SR on.
MPLS: Place = ("mpls",)
EXPLICIT_NULL: Place = ("explicit-null",)
SHUTDOWN: Place = ("shutdown",)

_ENTRY = ("prefixes/ipprefix", "prefixes/index,absolute/range-start,range,attach")
FLEX_ALGO = "ipv4-algorithm/ipv4/algorithm"
KNOWN = names(
    "shutdown",
    "global-block,local-block/range-start,range-end",
    "set-attributes/address-family/ipv4/explicit-null,sr-label-preferred",
    *(f"{table}/address-family/{FLEX_ALGO}/flex-algo-number" for table in (CONNECTED, MAPPINGS)),
    *(
        f"{table}/address-family/{family}/{path}"
        for table in (CONNECTED, MAPPINGS)
        for family in (*FAMILIES.values(), FLEX_ALGO)
        for path in _ENTRY
    ),
)


@dataclass(frozen=True)
class XeSnapshot(NativeSnapshot):
    prefers_sr: bool = False

    @property
    def surroundings(self) -> tuple[object, ...]:
        return *super().surroundings, self.prefers_sr, SHUTDOWN in self.layout


def place_in(table: str, sid: PrefixSid) -> Place:
    family = str(algorithm_number(sid.algorithm)) if sid.is_flex_algo else FAMILIES[sid.algorithm]
    return table, family, sid.spelling or str(sid.prefix)
