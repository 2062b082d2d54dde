"""After a change of a few SIDs, most routers are asked for those SIDs alone.

Whole SID databases are still read where the change was made, and on one more router of each kind.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Set

from ..._model.operational import Gap, SidFilter
from ..._model.prefix import Prefix
from ..bindings import Binding
from ..flooding import Flooding
from ..member import UNKNOWN_PREFIX
from .baseline import Baseline
from .label_tables import LabelResolver
from .sid_database import RouterState, SidDatabase, works

_MAX_SIDS_IN_FILTER = 64
# A database that is not this many times as long as the filter is as quickly read whole.
_MIN_SAVING_FACTOR = 4
# A filtered read misses a fault of one router alone, so it must save more than a second or so.
_MIN_ROWS_IN_DOMAIN = 20_000


class FilteredReads:
    def __init__(
        self, baseline: Baseline, after: Flooding, written: Set[str], resolver: LabelResolver
    ) -> None:
        """`written` are the routers that have changed, in nothing but their prefix SIDs."""
        self._baseline = baseline
        self._after = after
        self._resolver = resolver
        self._by_prefix: dict[Prefix, list[Binding]] = {}
        self._by_index: dict[int, list[Binding]] = {}
        known = set(after.advertisements).union(baseline.flooding.advertisements, *baseline.sid_dbs.values())
        for binding in known:
            self._by_prefix.setdefault(binding.prefix, []).append(binding)
            self._by_index.setdefault(binding.sid, []).append(binding)
        old, new = _advertised_by(written, baseline.flooding), _advertised_by(written, after)
        self._changed = {binding for _router, binding in old ^ new}
        on_written = {binding for _router, binding in old | new}
        self._to_check = self._with_related(on_written) or self._with_related(self._changed)
        self._read_whole = {*written, *self._one_of_each_kind(written)}
        self._is_large_domain = sum(map(len, baseline.sid_dbs.values())) >= _MIN_ROWS_IN_DOMAIN
        self._controls: dict[str, list[Binding]] = {}

    def filter_for(self, router: str) -> SidFilter | None:
        """None where the router's whole SID database is to be read."""
        if router in self._read_whole or not self._is_large_domain or not self._to_check:
            return None
        if len(self._baseline.sid_dbs.get(router, {})) < _MIN_SAVING_FACTOR * len(self._to_check):
            return None
        self._controls[router] = self._control_sids(router)
        if not self._controls[router]:
            return None
        asked = self._with_related(self._to_check.union(self._controls[router]))
        prefixes = frozenset(binding.prefix for binding in asked) - {UNKNOWN_PREFIX}
        return SidFilter(prefixes, frozenset(binding.sid for binding in asked)) if prefixes else None

    def complete(self, router: str, sid_filter: SidFilter, reply: RouterState) -> RouterState | None:
        """The router's baseline, updated with a filtered reply. None if the reply cannot be relied on."""
        reply = self._resolver.resolve(reply)
        entries, old = reply.sid_db or {}, self._baseline.states[router]
        has_controls = all(works(entries, control) for control in self._controls[router])
        if not has_controls or self._has_new_unknown_source(entries, old.sid_db or {}):
            self._read_whole.add(router)
            return None
        sid_db = dict(old.sid_db or {})
        for index in sid_filter.indexes:
            for binding in self._by_index[index]:
                sid_db.pop(binding, None)
        for binding, entry in entries.items():
            if binding.sid in sid_filter.indexes or binding.prefix in sid_filter.prefixes:
                sid_db[binding] = entry
        # A filtered reply lacks much that the router does show.
        return reply._replace(sid_db=sid_db, gaps=old.gaps & (reply.gaps | {Gap.PREFIXES}))

    def _has_new_unknown_source(self, new: SidDatabase, old: SidDatabase) -> bool:
        """A dialect may need other rows to name a source. Without them, a member looks unmanaged."""
        return any(
            not self._baseline.sources.members_at(source)
            for binding in self._to_check.intersection(new, old)
            for source in new[binding].sources - old[binding].sources
        )

    def _control_sids(self, router: str) -> list[Binding]:
        """An unchanged SID of each address family, whose presence in a reply proves that the filter works."""
        controls = []
        for family in sorted({binding.prefix.version for binding in self._to_check}):
            for binding in itertools.chain(sorted(self._to_check), self._baseline.sid_dbs[router]):
                if binding.prefix.version == family and self._can_be_control(binding, router):
                    controls.append(binding)
                    break
            else:
                return []
        return controls

    def _can_be_control(self, binding: Binding, router: str) -> bool:
        advertisements = self._after.advertisements.get(binding, ())
        if len(advertisements) != 1 or advertisements[0].router == router or advertisements[0].is_mapping:
            return False
        return binding not in self._changed and self._baseline.worked_on(router, binding)

    def _with_related(self, bindings: Iterable[Binding]) -> set[Binding]:
        """The SIDs, and all that share a prefix or an index with them. Empty where that is too many."""
        found: set[Binding] = set()
        waiting = list(bindings)
        while waiting:
            binding = waiting.pop()
            if binding in found:
                continue
            found.add(binding)
            if len(found) > _MAX_SIDS_IN_FILTER:
                return set()
            waiting += self._by_index[binding.sid]
            if binding.prefix != UNKNOWN_PREFIX:
                waiting += self._by_prefix[binding.prefix]
        return found

    def _one_of_each_kind(self, written: Set[str]) -> Iterable[str]:
        """The first unwritten router for each combination of instances, scopes, SRGBs and gaps."""
        first: dict[object, str] = {}
        for name, member in self._after.domain.members.items():
            if name not in written and self._baseline.sid_dbs.get(name):
                kind = self._after.group_of(name), member.srgbs, self._baseline.states[name].gaps
                first.setdefault(kind, name)
        return first.values()


def _advertised_by(routers: Set[str], flooding: Flooding) -> set[tuple[str, Binding]]:
    return {(router, binding) for router in routers for binding in flooding.by_router.get(router, ())}
