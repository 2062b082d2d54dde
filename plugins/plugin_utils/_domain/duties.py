"""Whether a router must have a SID: in a network at rest, and after a change."""

from __future__ import annotations

import enum
from functools import cached_property

from .baseline import Baseline, sole_bindings
from .flooding import Advert, Binding, Flooding
from .sightings import Table, works


class Duty(enum.IntEnum):
    # It may appear, and then must be right.
    NONE = 0
    # It should be there, and the change is not why it is not.
    OLD = 1
    MUST = 2


class Duties:
    """At rest. A router that learns nothing from an owner is not excused, or a partition would pass."""

    def __init__(self, flooding: Flooding, baseline: Baseline) -> None:
        self._flooding = flooding
        self._baseline = baseline
        self._evidence: dict[tuple[str, int, str], bool | None] = {}

    def of(self, binding: Binding, router: str) -> Duty:
        return max(self._by_advert(advert, binding, router) for advert in self._flooding.adverts[binding])

    def conceivable(self, bindings: set[Binding], router: str) -> set[Binding]:
        """Those for which `of` may give a duty. With areas, that rules most of the domain out at once."""
        table, before = self._baseline.tables.get(router, {}), self._baseline.flooding.adverts
        heard = {advert.router for binding in table for advert in before.get(binding, ())}
        habitual = (binding for owner in heard for binding in self.advertised_by.get(owner, ()))
        return bindings & self._flooding.due_on(router).union(table, habitual)

    @cached_property
    def advertised_by(self) -> dict[str, list[Binding]]:
        own: dict[str, list[Binding]] = {}
        for binding, adverts in self._flooding.adverts.items():
            for advert in adverts:
                own.setdefault(advert.router, []).append(binding)
        return own

    def _by_advert(self, advert: Advert, _binding: Binding, router: str) -> Duty:
        is_due = self._flooding.is_due(advert, router) or self._by_habit(advert, router)
        return Duty.MUST if is_due else Duty.NONE

    def _by_habit(self, advert: Advert, router: str) -> bool | None:
        """Whether the router learns from the owner. None where that tells nothing, or scopes decide."""
        if self._flooding.shares_scope(advert, router) is not None or not self._flooding.shares_igp(
            advert, router
        ):
            return None
        key = advert.router, advert.claim.prefix.version, router
        if key not in self._evidence:
            self._evidence[key] = self._learns_from(*key)
        # A mapping need not travel as far as a prefix does.
        return None if self._evidence[key] and advert.claim.is_mapping else self._evidence[key]

    def _learns_from(self, owner: str, family: int, router: str) -> bool | None:
        before = self._baseline.flooding
        if router not in self._baseline.tables or not before.domain.members[router].srgb:
            return None
        audible = [
            b for b in self._witnesses.get(owner, ()) if before.shares_igp(before.adverts[b][0], router)
        ]
        closest = [binding for binding in audible if binding[0][0].version == family] or audible
        return any(works(self._baseline.tables[router], binding) for binding in closest) if closest else None

    @cached_property
    def _witnesses(self) -> dict[str, list[Binding]]:
        """Each member's connected SIDs that are its alone, and work somewhere."""
        flooding, tables = self._baseline.flooding, self._baseline.tables.values()
        return {
            name: [
                binding
                for binding in own
                if not flooding.adverts[binding][0].claim.is_mapping
                and any(works(table, binding) for table in tables)
            ]
            for name, own in sole_bindings(flooding).items()
        }


class DutiesAfterChange(Duties):
    def of(self, binding: Binding, router: str) -> Duty:
        if not works(self._old_table(router), binding):
            return super().of(binding, router)
        adverts = self._flooding.adverts[binding]
        if self._keeps_its_way(binding, router):
            return Duty.MUST
        return Duty.MUST if any(self._flooding.is_due(advert, router) for advert in adverts) else Duty.NONE

    def hears_as_before(self, router: str, *, for_mappings: bool) -> bool:
        old, new = (
            side.inlets(router, for_mappings=for_mappings)
            for side in (self._baseline.flooding, self._flooding)
        )
        return all(any(channel.covers(earlier) for channel in new) for earlier in old)

    def _by_advert(self, advert: Advert, binding: Binding, router: str) -> Duty:
        before = self._baseline.flooding
        is_due = self._flooding.is_due(advert, router)
        earlier = [own for own in before.adverts.get(binding, ()) if own.router == advert.router]
        if not before.domain.members[router].srgb or (is_due and self._is_newly_joined(advert, router)):
            return Duty.MUST if is_due else Duty.NONE
        habit = self._by_habit(advert, router)
        if not earlier and (is_due and not self._were_apart(advert, router) if habit is None else habit):
            return Duty.MUST
        return Duty.OLD if is_due or habit else Duty.NONE

    def _were_apart(self, advert: Advert, router: str) -> bool:
        """For an owner's first SID: whether it did not learn the router's, though it should have."""
        if self._flooding.shares_scope(advert, router) is not None:
            return False
        before = self._baseline.flooding
        theirs = (before.adverts[binding][0] for binding in self._witnesses.get(router, ()))
        is_due = any(before.is_due(own, advert.router) for own in theirs)
        return is_due and self._learns_from(router, advert.claim.prefix.version, advert.router) is False

    def _is_newly_joined(self, advert: Advert, router: str) -> bool:
        """Whether the change turns SR on in an instance or an area between the two."""
        before = self._baseline.flooding
        speaking = before.inlets(advert.router, for_mappings=False)
        outlets = tuple(new for new in advert.outlets if any(old.covers(new) for old in speaking))
        return not before.is_due(advert._replace(outlets=outlets), router)

    def _keeps_its_way(self, binding: Binding, router: str) -> bool:
        """False where the change itself turns off a way by which the SID may have come."""
        now = self._flooding.adverts[binding]
        return self.hears_as_before(router, for_mappings=now[0].claim.is_mapping) and all(
            any(own.router == old.router and channel.covers(outlet) for own in now for channel in own.outlets)
            for old in self._baseline.flooding.adverts.get(binding, ())
            for outlet in old.outlets
        )

    def _old_table(self, router: str) -> Table:
        return self._baseline.tables.get(router, {})
