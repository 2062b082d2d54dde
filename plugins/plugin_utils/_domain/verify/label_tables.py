"""Works out the SIDs behind a label table, whose rows give an index and at most a prefix."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Mapping

from ..._model.prefix import Prefix
from ..bindings import OTHER_ALGORITHM, Binding, Target, bindings
from ..domain import Domain
from ..member import UNKNOWN_PREFIX
from .sid_database import LabelRow, RouterState, SidDatabase, SidEntry, combined

# SIDs, each with whether it is a mapping.
KnownSids = Iterable[tuple[Binding, bool]]


def known_sids(domain: Domain, *sid_dbs: SidDatabase) -> Iterator[tuple[Binding, bool]]:
    """The SIDs that the members have configured, and then those of the databases."""
    for sid_range in domain.owners:
        for binding in bindings(sid_range):
            yield binding, sid_range.is_mapping
    for sid_db in sid_dbs:
        for binding, entry in sid_db.items():
            yield binding, entry.is_mapping


class LabelResolver:
    def __init__(self, *candidates: KnownSids) -> None:
        """A label stands for the matching SIDs in the first of `candidates` that has any."""
        self._candidates = candidates
        # Every router has the same labels.
        self._entries_of = functools.cache(self._make_entries)

    def resolve_all(self, states: Mapping[str, RouterState]) -> dict[str, RouterState]:
        return {name: self.resolve(state) for name, state in states.items()}

    def resolve(self, state: RouterState) -> RouterState:
        if not state.labels and not state.flex_algo_sids:
            return state
        sid_db = dict(state.sid_db or {})
        for binding in state.flex_algo_sids:
            # An RFC 9020 router is configured with a vendor's identity, and shows its number.
            unnumbered = Binding(Target(binding.prefix, OTHER_ALGORITHM), binding.sid)
            known = self._matching(binding.prefix, binding.sid)
            if unnumbered in known and binding not in known:
                sid_db[unnumbered] = sid_db.pop(binding)
        for label in state.labels:
            for binding, entry in self._entries_of(label):
                earlier = sid_db.setdefault(binding, entry)
                if label.entry and earlier is not entry:
                    sid_db[binding] = combined(entry, earlier)
        return state._replace(sid_db=sid_db, labels=(), flex_algo_sids=())

    def _make_entries(self, label: LabelRow) -> list[tuple[Binding, SidEntry]]:
        return [
            (binding, label.entry or SidEntry(is_used=True, sources=frozenset(), is_mapping=is_mapping))
            for binding, is_mapping in self._matching(label.prefix, label.sid).items()
        ]

    def _matching(self, prefix: Prefix | None, index: int) -> dict[Binding, bool]:
        for by_index in self._candidates_by_index:
            matching = {
                binding: is_mapping
                for binding, is_mapping in by_index.get(index, {}).items()
                if prefix is None or prefix == binding.prefix
            }
            if matching:
                return matching
        target = Target(UNKNOWN_PREFIX, OTHER_ALGORITHM) if prefix is None else Target(prefix, 0)
        return {Binding(target, index): False}

    @functools.cached_property
    def _candidates_by_index(self) -> list[dict[int, dict[Binding, bool]]]:
        """Built on first use, because most domains have no label table."""
        found = []
        for sids in self._candidates:
            by_index: dict[int, dict[Binding, bool]] = {}
            for binding, is_mapping in sids:
                by_index.setdefault(binding.sid, {}).setdefault(binding, is_mapping)
            found.append(by_index)
        return found
