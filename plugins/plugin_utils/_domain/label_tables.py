"""A label table tells an index and at most a prefix. Which SID that is follows from what else is known."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Mapping

from .._model.prefix import Prefix
from .domain import Domain
from .flooding import OTHER_ALGORITHM, Binding, bindings
from .member import UNNAMED
from .sightings import Sighting, Table, View

# Bindings, each with whether it is a mapping.
Known = Iterable[tuple[Binding, bool]]


def configured(domain: Domain) -> Iterator[tuple[Binding, bool]]:
    return ((binding, claim.is_mapping) for claim in domain.owners for binding in bindings(claim))


def sighted(*tables: Table) -> Iterator[tuple[Binding, bool]]:
    return ((binding, seen.is_mapping) for table in tables for binding, seen in table.items())


class Namer:
    def __init__(self, *tiers: Known) -> None:
        """A label stands for what the first tier that fits has. They are read only when one is met."""
        self._unread = list(tiers)
        self._tiers: list[dict[int, dict[Binding, bool]]] = []
        # The same labels come from every router.
        self._rows = functools.cache(self._rows_of)

    def named(self, views: Mapping[str, View]) -> dict[str, View]:
        return {
            name: self._named(view) if view.labels or view.flex_bindings else view
            for name, view in views.items()
        }

    def _named(self, view: View) -> View:
        while self._unread:
            self._tiers.append({})
            for binding, is_mapping in self._unread.pop(0):
                self._tiers[-1].setdefault(binding[1], {}).setdefault(binding, is_mapping)
        table = dict(view.sid_db or {})
        for binding in view.flex_bindings:
            # An RFC 9020 router is configured with a vendor's identity, and shows its number.
            unnumbered, known = (
                ((binding[0][0], OTHER_ALGORITHM), binding[1]),
                self._meanings(binding[0][0], binding[1]),
            )
            if unnumbered in known and binding not in known:
                table[unnumbered] = table.pop(binding)
        for label in view.labels:
            for binding, seen in self._rows(label):
                table.setdefault(binding, seen)
        return view._replace(sid_db=table, labels=(), flex_bindings=())

    def _rows_of(self, label: tuple[Prefix | None, int]) -> list[tuple[Binding, Sighting]]:
        return [(b, Sighting(True, frozenset(), kind)) for b, kind in self._meanings(*label).items()]

    def _meanings(self, prefix: Prefix | None, index: int) -> dict[Binding, bool]:
        for tier in self._tiers:
            fitting = {b: kind for b, kind in tier.get(index, {}).items() if prefix in (None, b[0][0])}
            if fitting:
                return fitting
        return {((UNNAMED, OTHER_ALGORITHM) if prefix is None else (prefix, 0), index): False}
