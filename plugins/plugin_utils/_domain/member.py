"""One router's configuration, seen as the labels that it takes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from .._model import labels
from .._model.config import AdjSid, Block, Config, PrefixSid
from .._model.findings import span
from .._model.operational import LabelBlock
from .._model.prefix import Prefix
from .._model.scalars import SHORTEST_PATH
from .._model.unmodelled import Unmodelled

# Stands for the prefix of a label that a router shows without one.
UNNAMED = Prefix(4, 32, 0)
ANOTHER_ALGORITHM = "(another algorithm)"


def target_name(prefix: Prefix, algorithm: str) -> str:
    if (prefix, algorithm) == (UNNAMED, ANOTHER_ALGORITHM):
        return "a prefix that no member names"
    return str(prefix) if algorithm == SHORTEST_PATH else f"{prefix} {algorithm}"


class Claim(NamedTuple):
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
    def series(self) -> tuple[int, int, str]:
        """Claims can bind the same prefix and algorithm only when this is equal."""
        return self.prefix.version, self.prefix.length, self.algorithm

    @property
    def line(self) -> tuple[object, ...]:
        """Claims with one line give every prefix that they share the same SID."""
        return *self.series, self.prefix.ordinal - self.first, self.in_labels

    def prefix_at(self, sid: int) -> Prefix:
        return self.prefix.step(sid - self.first)

    def target_at(self, sid: int) -> str:
        return target_name(self.prefix_at(sid), self.algorithm)

    def sid_at(self, ordinal: int) -> int:
        return self.first + ordinal - self.prefix.ordinal

    def sids(self, first: int | None = None) -> str:
        nouns = ("label", "labels") if self.in_labels else ("index", "indexes")
        return span(self.first, self.size, *nouns) if first is None else span(first, 1, *nouns)


class Owner(NamedTuple):
    router: str
    section: str
    entry: PrefixSid
    policy: str | None = None

    @property
    def place(self) -> str:
        inside = self.section if self.policy is None else f"{self.section}[{self.policy}].entries"
        return inside if self.entry.position is None else f"{inside}[{self.entry.position}]"


class LocalLabel(NamedTuple):
    """A local prefix SID or an Adj-SID, or the part of one that lies in one block."""

    place: str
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


@dataclass(frozen=True)
class Whereabouts:
    """Where a router stands in the IGPs. Empty for one that was not read."""

    # Every instance, area and interface, with or without SR.
    skeleton: Config | None = None
    isis_levels: Mapping[str, frozenset[str]] = field(default_factory=dict)
    addresses: frozenset[str] = frozenset()
    # What each instance takes part in, by section and name, where the dialect can read that.
    flex_algos: Mapping[tuple[str, str], frozenset[int]] = field(default_factory=dict)


@dataclass(frozen=True)
class Member:
    name: str
    config: Config
    native_sids: tuple[PrefixSid, ...] = ()
    # The router's label-blocks, which stand in for blocks that are not configured.
    reported_blocks: tuple[LabelBlock, ...] = ()
    whereabouts: Whereabouts = field(default_factory=Whereabouts)
    unmodelled: Unmodelled = field(default_factory=Unmodelled)
    # Routers that share one learn each other's SIDs.
    scopes: frozenset[str] | None = None
    # The inventory's intent that `config` comes from.
    stated: Config | None = None

    @cached_property
    def shared_srgb(self) -> tuple[Block, ...]:
        return self.config.srgb or self._reported("global") or self.unmodelled.default_srgb

    @cached_property
    def srgbs(self) -> tuple[tuple[Block, ...], ...]:
        """The SRGB of each IGP that runs SR, without repeats."""
        shared = self.shared_srgb
        in_use = [igp.srgb or shared for igp in self.config.igps if igp.enabled]
        idle = [shared] if shared else [igp.srgb or () for igp in self.config.igps]
        return tuple(dict.fromkeys(filter(None, in_use))) or tuple(dict.fromkeys(filter(None, idle)))

    @property
    def srgb(self) -> tuple[Block, ...]:
        return self.srgbs[0] if self.srgbs else ()

    @cached_property
    def srlb(self) -> tuple[Block, ...]:
        return self.config.srlb or self._reported("local") or self.unmodelled.default_srlb

    @cached_property
    def capacity(self) -> int | None:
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
    def claims(self) -> tuple[tuple[Claim, Owner], ...]:
        return tuple((claim, owner) for owner in self.global_entries() for claim in self._claims_of(owner))

    @cached_property
    def local_labels(self) -> tuple[LocalLabel, ...]:
        return (*self._local_prefix_labels(), *self._adjacency_labels())

    def _claims_of(self, owner: Owner) -> Iterator[Claim]:
        entry, is_mapping = owner.entry, owner.policy is not None
        count = min(entry.count, entry.prefix.room)
        if entry.start_sid is None or not count:
            return
        if not entry.is_absolute or not self.srgb:
            yield Claim(entry.start_sid, count, entry.prefix, entry.algorithm, is_mapping, entry.is_absolute)
            return
        for run in labels.runs_of_labels(self.srgb, entry.start_sid, count):
            prefix = entry.prefix.step(run.first_label - entry.start_sid)
            yield Claim(run.first_index, run.size, prefix, entry.algorithm, is_mapping)

    def _local_prefix_labels(self) -> Iterator[LocalLabel]:
        for owner in self.local_entries():
            entry = owner.entry
            first, count = entry.start_sid, min(entry.count, entry.prefix.room)
            if first is None or not count:
                continue
            name = f"local SID of {target_name(entry.prefix, entry.algorithm)}"
            whole = LocalLabel(
                owner.place, name, count, None, None, prefix=entry.prefix, algorithm=entry.algorithm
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
                place = f"{igp.protocol}[{igp.name}].interfaces[{interface.name}].adj_sids"
                for sid in interface.adj_sids or ():
                    link = f"{interface.name} in {igp.protocol} {igp.name}"
                    local = self._adjacency_label(place, link, sid, igp.srgb or self.srgb)
                    groups = local.adj_groups.union(interface.adj_group_ids or ())
                    yield local._replace(adj_groups=groups, igp=(igp.protocol, igp.name))
        for link, sid in self.unmodelled.adj_sids:
            yield self._adjacency_label("native configuration", link, sid, self.srgb)

    def _adjacency_label(self, place: str, link: str, sid: AdjSid, srgb: tuple[Block, ...]) -> LocalLabel:
        label: int | None = sid.value
        is_index, is_local = sid.value_type != "absolute", self.unmodelled.adj_sids_are_local
        if is_index:
            label = labels.index_to_label(self.srlb if is_local else srgb, sid.value)
        under = None if label is None else self._index_under(label, 1, srgb)
        # With no router to ask, any value that it repeats may be a set that it has.
        may_be_a_set = is_local and self.whereabouts.skeleton is None
        return LocalLabel(
            place,
            f"Adj-SID {sid.value} of {link}",
            1,
            label,
            sid.value if is_index and not is_local else under,
            adjacency=(place, sid.neighbor, bool(sid.protected)),
            adj_groups=frozenset({sid.value})
            if may_be_a_set
            else self.unmodelled.shared_adj_sids & {sid.value},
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
