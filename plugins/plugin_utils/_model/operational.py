"""What a router reports about itself: its schemas and its SR state."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from urllib.parse import parse_qs

_CAPABILITY_STEM = "urn:ietf:params:netconf:capability:"
_LOCKED = re.compile(r"\blocked\b", re.IGNORECASE)


class LabelBlock(NamedTuple):
    lower_bound: int | None
    upper_bound: int | None
    size: int | None
    free: int | None
    used: int | None
    scope: str | None


class SidBinding(NamedTuple):
    target: str | None
    sid: int | None
    algorithm: int | None
    source: str | None
    used: bool | None
    source_protocol: str | None
    binding_type: str | None
    scope: str | None


class State(NamedTuple):
    """None stands for a table that the router does not implement."""

    label_blocks: tuple[LabelBlock, ...] | None = None
    sid_db: tuple[SidBinding, ...] | None = None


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
class Server:
    """How one kind of NETCONF server behaves. The defaults are the RFCs'."""

    name: str = "standard"
    # An operation and its arguments.
    saves_with: tuple[str, str] = ("copy-config", "<target><startup/></target><source><running/></source>")
    # The operation, and the capability that announces it. Without that, ending the session cancels.
    cancels_with: tuple[str, str] = ("cancel-commit", "confirmed-commit:1.1")
    # What one step of confirm-timeout stands for.
    timer_seconds: int = 1
    busy_tags: tuple[str, ...] = ("in-use", "lock-denied")
    # It answers an RPC that came in the same read as our hello only when another comes.
    sits_on_first_rpc: bool = False
    # After validate, commit and discard-changes say ok and do nothing.
    forgets_edits_on_validate: bool = False
    # While running is locked, it keeps a confirmed commit without a word.
    cannot_revert_while_locked: bool = False
    # In a list entry, it goes on taking a leaf for its default after a merge has set it, and later loses it.
    loses_merged_defaults: bool = False

    def is_busy(self, tag: str, message: str) -> bool:
        """Not every server uses the tags that are meant for this."""
        return tag in self.busy_tags or (tag == "operation-failed" and bool(_LOCKED.search(message)))


@dataclass(frozen=True)
class Device:
    capabilities: tuple[str, ...] = ()
    modules: Mapping[str, Module] = field(default_factory=dict)
    # None when the router announces deviations and will not show them.
    deviations: tuple[Deviation, ...] | None = ()
    server: Server = Server()
    # Why its YANG library could not be read, where the hello left a doubt.
    library_refusal: str | None = None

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
