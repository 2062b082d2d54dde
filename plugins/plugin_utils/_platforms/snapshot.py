"""One datastore of one router, as it was read."""

from __future__ import annotations

import enum
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from .._model.config import Config, PrefixSid
from .._model.findings import WARNING, Finding
from .._model.unmodelled import Unmodelled
from .._tree.fields import Table
from .._tree.tree import Tree

_NO_FIELDS = Table({}, {})


class SidStatus(enum.Enum):
    # An IGP instance that runs SR has it.
    IN_EFFECT = enum.auto()
    # An instance is given it for an address that the router lacks.
    NO_ADDRESS = enum.auto()
    # Another statement decides the prefix's SID in that instance.
    OVERRIDDEN = enum.auto()
    # No instance that runs SR uses it.
    IDLE = enum.auto()
    # The configuration does not tell whether it is in effect. A warning says why.
    UNKNOWN = enum.auto()


class ConfiguredSid(NamedTuple):
    # Its prefix is 0.0.0.0/32 or ::/128 where the configuration gives none.
    sid: PrefixSid
    # The instance's section and name.
    instance: tuple[str, str] | None
    status: SidStatus


class ConfigWarning(NamedTuple):
    code: str
    # Without the router's name.
    message: str
    hint: str
    sid: PrefixSid | None = None

    def finding(self, source: str, *routers: str) -> Finding:
        return Finding(self.code, WARNING, f"{source}: {self.message}", self.hint, routers)


@dataclass(frozen=True, kw_only=True)
class Snapshot:
    # The SR in the intent's terms, and the same in the router's own.
    config: Config = field(default_factory=Config)
    tree: Tree = field(default_factory=lambda: Tree(_NO_FIELDS.root), compare=False)
    # Every IGP instance, area and interface that is there, with or without SR.
    all_igps: Config = field(default_factory=Config)
    # SIDs that the intent cannot express. They are never written, and count in the audit.
    native_sids: tuple[PrefixSid, ...] = ()
    # Each SID outside `config.mapping_policies`, once for each instance that has it. Only platforms
    # that keep their SIDs in the IGPs fill it.
    configured_sids: tuple[ConfiguredSid, ...] = ()
    warnings: tuple[ConfigWarning, ...] = ()
    # By instance, where the platform can read them.
    isis_levels: Mapping[str, frozenset[str]] = field(default_factory=dict)
    # Addresses by which other routers may list this one.
    own_addresses: frozenset[str] = frozenset()
    unmodelled: Unmodelled = field(default_factory=Unmodelled)
    # SR nodes that the field table does not know.
    unknown_nodes: tuple[str, ...] = ()
    # The Flex-Algos that each instance takes part in, by section and name. One that is absent does not tell.
    flex_algos: Mapping[tuple[str, str], frozenset[int]] = field(default_factory=dict)
    # It comes from a backup, so the vendor's flags in it are wanted even on entries that the router has.
    is_restored: bool = False
    # For a backup: the optional keys that its release did not know, and that a restore leaves alone.
    unrecorded_keys: frozenset[str] = frozenset()

    @property
    def users_settings(self) -> tuple[object, ...]:
        """The user's settings that our nodes depend on. A restore is exact only while they are the same."""
        return self.native_sids, self.unknown_nodes, self.unmodelled.adj_sids

    @property
    def native_settings(self) -> Mapping[str, object]:
        """The settings that a read-back must match beside `config`, by their paths."""
        return {}
