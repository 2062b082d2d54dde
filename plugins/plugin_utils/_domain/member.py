"""One router's configuration, seen as the SIDs and labels that it uses."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from .._model import labels
from .._model.config import AdjSid, Block, Config, PrefixSid
from .._model.findings import span
from .._model.operational import LabelBlock
from .._model.prefix import Prefix
from .._model.scalars import SHORTEST_PATH
from .._model.source import Source
from .._model.unmodelled import Unmodelled

# Stands for the prefix of a label that a router shows without one.
UNKNOWN_PREFIX = Prefix(4, 32, 0)
ANOTHER_ALGORITHM = "(another algorithm)"


def target_name(prefix: Prefix, algorithm: str) -> str:
    if (prefix, algorithm) == (UNKNOWN_PREFIX, ANOTHER_ALGORITHM):
        return "a prefix that no member names"
    return str(prefix) if algorithm == SHORTEST_PATH else f"{prefix} {algorithm}"


class SidRange(NamedTuple):
    """Consecutive prefixes bound to consecutive SIDs."""

    first: int
    size: int
    prefix: Prefix
    algorithm: str
    is_mapping: bool
    # True for an absolute SID that its owner's SRGB cannot turn into an index.
    in_labels: bool = False

    @property
    def end(self) -> int:
        return self.first + self.size

    @property
    def prefix_kind(self) -> tuple[int, int, str]:
        """Two ranges can share a prefix and an algorithm only when this is equal."""
        return self.prefix.version, self.prefix.length, self.algorithm

    @property
    def numbering(self) -> tuple[object, ...]:
        """Ranges with the same numbering give the same SID to every prefix that they share."""
        return *self.prefix_kind, self.prefix.ordinal - self.first, self.in_labels

    def prefix_at(self, sid: int) -> Prefix:
        return self.prefix.step(sid - self.first)

    def target_at(self, sid: int) -> str:
        return target_name(self.prefix_at(sid), self.algorithm)

    def sid_at(self, ordinal: int) -> int:
        return self.first + ordinal - self.prefix.ordinal

    def sid_text(self, sid: int | None = None) -> str:
        """The whole range, or one SID of it, for a message: "indexes 100-199"."""
        nouns = ("label", "labels") if self.in_labels else ("index", "indexes")
        return span(self.first, self.size, *nouns) if sid is None else span(sid, 1, *nouns)


class Owner(NamedTuple):
    """The router and the configuration entry that a range of SIDs comes from."""

    router: str
    section: str
    entry: PrefixSid
    policy: str | None = None

    @property
    def path(self) -> str:
        """Where the entry is in the intent or in a saved file, for a message."""
        if self.entry.source:
            return str(self.entry.source)
        inside = self.section if self.policy is None else f"{self.section}[{self.policy}].entries"
        return inside if self.entry.position is None else f"{inside}[{self.entry.position}]"


class LocalLabel(NamedTuple):
    """A local prefix SID or an Adj-SID, or the part of one that lies in one block."""

    path: str
    name: str
    size: int
    # None where the router has no block to map an index through.
    label: int | None
    # Set where the SID is an index into the SRGB, or a label inside it.
    global_index: int | None
    local_index: int | None = None
    prefix: Prefix | None = None
    algorithm: str = ""
    # What an Adj-SID stands for, whatever its value.
    adjacency: tuple[str, str | None, bool] | None = None
    adj_groups: frozenset[int] = frozenset()
    # An Adj-SID's protocol and instance.
    igp: tuple[str, str] | None = None
    source: Source | None = None


@dataclass(frozen=True)
class IgpFacts:
    """What a router's IGP configuration says beside SR. Empty for a router that was not read."""

    # Every instance, area and interface, with or without SR.
    instances: Config | None = None
    isis_levels: Mapping[str, frozenset[str]] = field(default_factory=dict)
    # The addresses by which other routers may list this one.
    addresses: frozenset[str] = frozenset()
    # The Flex-Algos that each instance takes part in, by section and name, where the dialect can read that.
    flex_algos: Mapping[tuple[str, str], frozenset[int]] = field(default_factory=dict)
    # The instances in which each SID is in effect, by its prefix, algorithm and value. Empty if not known.
    sid_instances: Mapping[tuple[object, ...], Set[object]] = field(default_factory=dict)


@dataclass(frozen=True)
class Member:
    """A router of the domain."""

    name: str
    config: Config
    native_sids: tuple[PrefixSid, ...] = ()
    # The router's label-blocks, which stand in for blocks that are not configured.
    reported_blocks: tuple[LabelBlock, ...] = ()
    igp_facts: IgpFacts = field(default_factory=IgpFacts)
    unmodelled: Unmodelled = field(default_factory=Unmodelled)
    # Routers that share a flooding scope learn each other's SIDs.
    scopes: frozenset[str] | None = None
    # The inventory's intent that `config` comes from.
    intent: Config | None = None

    @property
    def has_igp_settings(self) -> bool:
        """False where the dialect cannot read the IGPs, or an unread router's intent leaves them out."""
        return self.config.isis is not None or self.config.ospf is not None

    @cached_property
    def shared_srgb(self) -> tuple[Block, ...]:
        """The SRGB of the IGPs that have none of their own."""
        return self.config.srgb or self._reported("global") or self.unmodelled.default_srgb

    @cached_property
    def srgbs(self) -> tuple[tuple[Block, ...], ...]:
        """The SRGB of each IGP that runs SR, without repeats."""
        shared = self.shared_srgb
        in_use = [igp.srgb or shared for igp in self.config.igps if igp.enabled]
        if not any(in_use):
            in_use = [shared] if shared else [igp.srgb or () for igp in self.config.igps]
        return tuple(dict.fromkeys(srgb for srgb in in_use if srgb))

    @property
    def srgb(self) -> tuple[Block, ...]:
        return self.srgbs[0] if self.srgbs else ()

    @cached_property
    def srlb(self) -> tuple[Block, ...]:
        return self.config.srlb or self._reported("local") or self.unmodelled.default_srlb

    @cached_property
    def capacity(self) -> int | None:
        """How many indexes the smallest SRGB holds."""
        return min(map(labels.capacity, self.srgbs), default=None)

    def global_entries(self) -> Iterator[Owner]:
        for entry in self.config.prefix_sids:
            yield Owner(self.name, entry.section, entry)
        for entry in self.native_sids:
            yield Owner(self.name, "native configuration", entry)
        for policy in self.config.mapping_policies or ():
            for entry in policy.entries or ():
                yield Owner(self.name, "mapping_policies", entry, policy.name)

    def local_entries(self) -> Iterator[Owner]:
        return (Owner(self.name, "local_prefix_sids", entry) for entry in self.config.local_prefix_sids or ())

    @cached_property
    def sid_ranges(self) -> tuple[tuple[SidRange, Owner], ...]:
        return tuple(
            (sid_range, owner) for owner in self.global_entries() for sid_range in self._ranges_of(owner)
        )

    @cached_property
    def local_labels(self) -> tuple[LocalLabel, ...]:
        return (*self._local_prefix_labels(), *self._adjacency_labels())

    def _ranges_of(self, owner: Owner) -> Iterator[SidRange]:
        entry, is_mapping = owner.entry, owner.policy is not None
        count = min(entry.count, entry.prefix.room)
        if entry.start_sid is None or not count:
            return
        if not entry.is_absolute or not self.srgb:
            yield SidRange(
                entry.start_sid, count, entry.prefix, entry.algorithm, is_mapping, entry.is_absolute
            )
            return
        for run in labels.runs_of_labels(self.srgb, entry.start_sid, count):
            prefix = entry.prefix.step(run.first_label - entry.start_sid)
            yield SidRange(run.first_index, run.size, prefix, entry.algorithm, is_mapping)

    def _local_prefix_labels(self) -> Iterator[LocalLabel]:
        for owner in self.local_entries():
            entry = owner.entry
            first, count = entry.start_sid, min(entry.count, entry.prefix.room)
            if first is None or not count:
                continue
            name = f"local SID of {target_name(entry.prefix, entry.algorithm)}"
            whole = LocalLabel(
                owner.path, name, count, None, None, prefix=entry.prefix, algorithm=entry.algorithm
            )
            if entry.is_absolute:
                yield whole._replace(label=first, global_index=self._index_under(first, count))
            elif not self.srlb:
                yield whole._replace(local_index=first)
            else:
                for run in labels.runs_of_indexes(self.srlb, first, count):
                    prefix = entry.prefix.step(run.first_index - first)
                    yield whole._replace(
                        size=run.size, label=run.first_label, local_index=run.first_index, prefix=prefix
                    )

    def _adjacency_labels(self) -> Iterator[LocalLabel]:
        for igp in self.config.igps:
            for interface in igp.all_interfaces:
                path = f"{igp.protocol}[{igp.name}].interfaces[{interface.name}].adj_sids"
                for sid in interface.adj_sids or ():
                    link = f"{interface.name} in {igp.protocol} {igp.name}"
                    local = self._adjacency_label(path, link, sid, igp.srgb or self.srgb)
                    groups = local.adj_groups.union(interface.adj_group_ids or ())
                    yield local._replace(adj_groups=groups, igp=(igp.protocol, igp.name))
        for link, sid in self.unmodelled.adj_sids:
            yield self._adjacency_label("native configuration", link, sid, self.srgb)

    def _adjacency_label(self, path: str, link: str, sid: AdjSid, srgb: tuple[Block, ...]) -> LocalLabel:
        is_index = sid.value_type != "absolute"
        uses_srlb = self.unmodelled.adj_sids_are_local
        label: int | None = sid.value
        if is_index:
            label = labels.index_to_label(self.srlb if uses_srlb else srgb, sid.value)
        global_index: int | None = None
        if is_index and not uses_srlb:
            global_index = sid.value
        elif label is not None:
            global_index = self._index_under(label, 1, srgb)
        groups = frozenset({sid.value})
        # With no router to ask, any value that is repeated may be an adjacency set that it has.
        if not uses_srlb or self.igp_facts.instances is not None:
            groups &= self.unmodelled.shared_adj_sids
        return LocalLabel(
            path,
            f"Adj-SID {sid.value} of {link}",
            size=1,
            label=label,
            global_index=global_index,
            adjacency=(path, sid.neighbor, bool(sid.protected)),
            adj_groups=groups,
            source=sid.source,
        )

    def _index_under(self, label: int, count: int, *more: tuple[Block, ...]) -> int | None:
        """The first index that these labels cover.

        A router has one label space, so every IGP's SRGB counts.
        """
        runs = (run for srgb in (*more, *self.srgbs) for run in labels.runs_of_labels(srgb, label, count))
        return next((run.first_index for run in runs), None)

    def _reported(self, scope: str) -> tuple[Block, ...]:
        return tuple(
            Block(block.lower_bound, block.upper_bound)
            for block in self.reported_blocks
            if block.scope == scope and block.lower_bound is not None and block.upper_bound is not None
        )
