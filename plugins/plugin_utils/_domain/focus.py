"""After a change of a few SIDs, most routers are asked for those alone.

Whole tables are still read where the change was made, and on one more router of each kind of table.
"""

from __future__ import annotations

from collections.abc import Iterable, Set

from .._model.operational import Focus, Gap
from .baseline import Baseline
from .flooding import Binding, Flooding
from .member import UNNAMED
from .sightings import Table, View, works

_MOST_BINDINGS = 64
# A shorter table is as quickly read whole.
_LEAST_SAVING = 4
# A short read misses a fault of one router alone, so it must save more than a second or so.
_LEAST_ROWS_IN_ALL = 20_000


class Focusing:
    def __init__(self, baseline: Baseline, after: Flooding, written: Set[str]) -> None:
        """`written` are the routers that have changed, in nothing but their connected SIDs."""
        self._baseline = baseline
        self._after = after
        self._by_prefix: dict[object, list[Binding]] = {}
        self._by_index: dict[object, list[Binding]] = {}
        for binding in set(after.adverts).union(baseline.flooding.adverts, *baseline.tables.values()):
            self._by_prefix.setdefault(binding[0][0], []).append(binding)
            self._by_index.setdefault(binding[1], []).append(binding)
        old, new = (_advertised(side, written) for side in (baseline.flooding, after))
        self._changed = {binding for _router, binding in old ^ new}
        theirs = {binding for _router, binding in old | new}
        self._doubted = self._with_rivals(theirs) or self._with_rivals(self._changed)
        others = (name for name in reversed(after.domain.members) if name not in written)
        witnesses = {self._kind(name): name for name in others if baseline.tables.get(name)}
        self._read_whole = {*written, *witnesses.values()}
        self._is_worth_it = sum(map(len, baseline.tables.values())) >= _LEAST_ROWS_IN_ALL
        self._controls: dict[str, list[Binding]] = {}

    def of(self, router: str) -> Focus | None:
        """None for its whole table."""
        table = self._baseline.tables.get(router, {})
        is_long = self._is_worth_it and 0 < _LEAST_SAVING * len(self._doubted) <= len(table)
        if router in self._read_whole or not is_long:
            return None
        controls = self._controls[router] = self._controls_of(router)
        asked = self._with_rivals(self._doubted.union(controls)) if controls else set()
        prefixes = frozenset(prefix for (prefix, _algorithm), _index in asked) - {UNNAMED}
        return Focus(prefixes, frozenset(index for _target, index in asked)) if prefixes else None

    def whole_view(self, router: str, focus: Focus, part: View) -> View | None:
        """The baseline with that part renewed. None where the reply is not to be relied on."""
        rows, old = part.sid_db or {}, self._baseline.views[router]
        is_filtered = all(works(rows, control) for control in self._controls[router])
        if not is_filtered or self._has_new_strangers(rows, old.sid_db or {}):
            self._read_whole.add(router)
            return None
        table = dict(old.sid_db or {})
        for index in focus.indexes:
            for binding in self._by_index[index]:
                table.pop(binding, None)
        table |= {b: seen for b, seen in rows.items() if b[1] in focus.indexes or b[0][0] in focus.prefixes}
        # A part lacks much that the router does show.
        return part._replace(sid_db=table, gaps=old.gaps & (part.gaps | {Gap.PREFIXES}))

    def _has_new_strangers(self, rows: Table, old: Table) -> bool:
        """A dialect may need other rows to name a source. Without them a member passes for an outsider."""
        return any(
            not self._baseline.sources.behind(source)
            for binding in self._doubted.intersection(rows, old)
            for source in rows[binding].sources - old[binding].sources
        )

    def _controls_of(self, router: str) -> list[Binding]:
        """For each family, a SID that stays. A router that cannot filter would else seem to have none."""
        table = self._baseline.tables[router]

        def is_steady(binding: Binding) -> bool:
            adverts = self._after.adverts.get(binding, ())
            is_anothers = (
                len(adverts) == 1 and adverts[0].router != router and not adverts[0].claim.is_mapping
            )
            return is_anothers and binding not in self._changed and works(table, binding)

        found = (
            next(
                (
                    b
                    for some in (sorted(self._doubted), table)
                    for b in some
                    if b[0][0].version == family and is_steady(b)
                ),
                None,
            )
            for family in sorted({prefix.version for (prefix, _algorithm), _index in self._doubted})
        )
        controls = list(found)
        return [] if None in controls else list(filter(None, controls))

    def _with_rivals(self, bindings: Iterable[Binding]) -> set[Binding]:
        """With all that share a prefix or an index with them. Empty where that is too many."""
        found: set[Binding] = set()
        waiting = list(bindings)
        while waiting and len(found) <= _MOST_BINDINGS:
            if (binding := waiting.pop()) not in found:
                found.add(binding)
                waiting += self._by_index[binding[1]]
                waiting += () if binding[0][0] == UNNAMED else self._by_prefix[binding[0][0]]
        return found if len(found) <= _MOST_BINDINGS else set()

    def _kind(self, router: str) -> tuple[object, ...]:
        member, view = self._after.domain.members[router], self._baseline.views[router]
        return self._after.kind_of(router), member.srgbs, view.gaps


def _advertised(flooding: Flooding, routers: Set[str]) -> set[tuple[str, Binding]]:
    return {
        (advert.router, binding)
        for binding, adverts in flooding.adverts.items()
        for advert in adverts
        if advert.router in routers
    }
