"""What a router reports about itself: its schemas and its SR state."""

from __future__ import annotations

import enum
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from urllib.parse import parse_qs

from .prefix import Prefix
from .server import Server

_CAPABILITY_STEM = "urn:ietf:params:netconf:capability:"
# The binding_type of a row from a label table, which tells neither the algorithm nor the source.
LABEL_ROW = "label"


class LabelBlock(NamedTuple):
    lower_bound: int | None
    upper_bound: int | None
    size: int | None
    free: int | None
    used: int | None
    scope: str | None
    # Set for a block that is configured and not in effect: what it takes to apply it.
    pending: str | None = None


class SidBinding(NamedTuple):
    target: str | None
    sid: int | None
    algorithm: int | None
    source: str | None
    used: bool | None
    source_protocol: str | None
    binding_type: str | None
    scope: str | None


class Gap(enum.Enum):
    """Something that a platform's state does not show."""

    BLOCKS = "label blocks"
    OWN_SIDS = "its own SIDs"
    IPV6 = "IPv6 SIDs"
    STRICT_SPF = "strict-spf SIDs"
    FLEX_ALGO = "Flex-Algo SIDs"
    MAPPINGS = "others' mappings"
    OWN_MAPPINGS = "its own mappings"
    PREFIXES = "the prefix of each label"
    # Its rows then have None for that.
    ALGORITHMS = "the algorithm of each SID"


class State(NamedTuple):
    """None stands for a table that the router does not implement."""

    label_blocks: tuple[LabelBlock, ...] | None = None
    sid_db: tuple[SidBinding, ...] | None = None
    gaps: frozenset[Gap] = frozenset()
    # Blocks that only the configuration tells of.
    assumed_blocks: tuple[LabelBlock, ...] = ()
    # The replies prove that the router serves its state, even if the tables are empty.
    is_served: bool = False
    # Why a table that the router announces is None.
    doubt: str | None = None


class SidFilter(NamedTuple):
    """A part of the sid-db. The known SIDs with these prefixes are those with these indexes."""

    prefixes: frozenset[Prefix]
    indexes: frozenset[int]


def table_data(rows: tuple[LabelBlock, ...] | tuple[SidBinding, ...] | None) -> list[dict[str, Any]] | None:
    if rows is None:
        return None
    return [{name: value for name, value in row._asdict().items() if value is not None} for row in rows]


class Module(NamedTuple):
    revision: str = ""
    features: frozenset[str] = frozenset()
    # Names of the modules that deviate from this one.
    deviations: tuple[str, ...] = ()


class Deviation(NamedTuple):
    # Node names from the root, without prefixes.
    path: tuple[str, ...]
    supported: bool
    default: str | None


@dataclass(frozen=True)
class Device:
    capabilities: tuple[str, ...] = ()
    modules: Mapping[str, Module] = field(default_factory=dict)
    # None when the router announces deviations and will not show them.
    deviations: tuple[Deviation, ...] | None = ()
    server: Server = field(default_factory=Server)
    # Why its YANG library could not be read, where the hello left a doubt.
    library_refusal: str | None = None
    # The version of its software, where no YANG library tells what it has.
    release: str | None = None

    def parameters(self, name: str) -> dict[str, list[str]] | None:
        """The parameters of a capability such as `candidate` or `validate:1.1`; None without it."""
        stem = _CAPABILITY_STEM + name
        for capability in self.capabilities:
            if capability.startswith(stem) and capability[len(stem) : len(stem) + 1] in ("", ":", "?"):
                return parse_qs(capability.partition("?")[2])
        return None

    def can(self, name: str) -> bool:
        return self.parameters(name) is not None

    def has_feature(self, module: str, feature: str) -> bool:
        return feature in self.modules.get(module, Module()).features

    @property
    def speaks_base_1_1(self) -> bool:
        return "urn:ietf:params:netconf:base:1.1" in self.capabilities

    @property
    def is_nmda(self) -> bool:
        return self.can("yang-library:1.1") or "ietf-netconf-nmda" in self.modules
