"""What is expected: the SIDs that each router must have, in a steady network and after a change."""

from __future__ import annotations

import enum
from collections.abc import Iterable
from functools import cached_property

from ..._model.operational import Gap
from ..bindings import Binding, Target, targets_without_index
from ..flooding import Advertisement, Flooding
from ..instances import IgpInstance
from .baseline import Baseline


class Expectation(enum.IntEnum):
    # The SID may appear, and then must be right.
    OPTIONAL = 0
    # The SID should be there, but the change is not the reason if it is missing.
    MISSING_BEFORE = 1
    REQUIRED = 2


class ExpectedSids:
    """For a steady network. A router that learns nothing from an owner fails, or a partition would pass."""

    def __init__(self, flooding: Flooding, baseline: Baseline) -> None:
        self.flooding = flooding
        self.baseline = baseline
        self._learning = _PastLearning(baseline)

    @cached_property
    def advertised(self) -> set[Binding]:
        return set(self.flooding.advertisements)

    @cached_property
    def mappings(self) -> set[Binding]:
        return {binding for binding in self.advertised if self.flooding.is_mapping(binding)}

    @cached_property
    def by_target(self) -> dict[Target, list[Binding]]:
        found: dict[Target, list[Binding]] = {}
        for binding in self.flooding.advertisements:
            found.setdefault(binding.target, []).append(binding)
        return found

    @cached_property
    def without_index(self) -> set[Target]:
        return targets_without_index(self.flooding.domain.owners)

    def own_sids(self, router: str) -> list[Binding]:
        return self.flooding.by_router.get(router, [])

    def in_order(self, bindings: Iterable[Binding]) -> list[Binding]:
        """Advertised SIDs in the order of the members' configuration."""
        return sorted(bindings, key=self._positions.__getitem__)

    def is_deployed(self, binding: Binding) -> bool:
        """Whether the SID is in a router's configuration, and not only in the intent."""
        return binding in self.baseline.configured

    def on_owner(self, binding: Binding, router: str) -> Expectation:
        """The expectation for a router that advertises the SID itself."""
        return Expectation.REQUIRED

    def on_receiver(self, binding: Binding, router: str) -> Expectation:
        """The expectation for a router that learns the SID from others."""
        advertisements = self.flooding.advertisements[binding]
        return max(self._from_owner(advertisement, binding, router) for advertisement in advertisements)

    def candidates(self, bindings: set[Binding], router: str) -> set[Binding]:
        """The SIDs that `on_receiver` may expect. With areas, this rules out most of the domain at once."""
        old_sid_db = self.baseline.sid_dbs.get(router, {})
        old_advertisements = self.baseline.flooding.advertisements
        owners = {each.router for binding in old_sid_db for each in old_advertisements.get(binding, ())}
        owners_sids = (binding for owner in owners for binding in self.own_sids(owner))
        return bindings & self.flooding.expected_on(router).union(old_sid_db, owners_sids)

    def _from_owner(self, advertisement: Advertisement, binding: Binding, router: str) -> Expectation:
        if self.flooding.reaches(advertisement, router) or self._learnt_before(advertisement, router):
            return Expectation.REQUIRED
        return Expectation.OPTIONAL

    def _learnt_before(self, advertisement: Advertisement, router: str) -> bool | None:
        """Whether the router learnt the owner's SIDs. None where that tells nothing, or scopes decide."""
        if self.flooding.shares_scope(advertisement, router) is not None:
            return None
        if not self.flooding.shares_igp(advertisement, router):
            return None
        family = advertisement.sid_range.prefix.version
        has_learnt = self._learning.has_learnt(router, advertisement.router, family)
        # A mapping need not travel as far as a prefix does.
        return None if has_learnt and advertisement.is_mapping else has_learnt

    @cached_property
    def _positions(self) -> dict[Binding, int]:
        return {binding: position for position, binding in enumerate(self.flooding.advertisements)}


class ExpectedAfterChange(ExpectedSids):
    """Requires the new SIDs, and those that worked before the change."""

    def is_deployed(self, binding: Binding) -> bool:
        return True

    def on_owner(self, binding: Binding, router: str) -> Expectation:
        baseline = self.baseline
        if router not in baseline.flooding.owners_of(binding) or not baseline.had_srgb(router):
            return Expectation.REQUIRED
        if router in baseline.sid_dbs and Gap.OWN_SIDS not in baseline.states[router].gaps:
            was_shown = baseline.shows_as_own(router, baseline.sid_dbs[router], binding)
            worked = was_shown and baseline.worked_on(router, binding)
        else:
            worked = baseline.worked_anywhere(binding)
        return Expectation.REQUIRED if worked else Expectation.MISSING_BEFORE

    def on_receiver(self, binding: Binding, router: str) -> Expectation:
        if not self.baseline.worked_on(router, binding):
            return super().on_receiver(binding, router)
        if self._keeps_its_path(binding, router) or self.flooding.is_expected(binding, router):
            return Expectation.REQUIRED
        return Expectation.OPTIONAL

    def receives_as_before(self, router: str, *, for_mappings: bool) -> bool:
        """Whether the router still runs SR in every instance and area where it did."""
        old = self.baseline.flooding.receiving(router, for_mappings=for_mappings)
        new = self.flooding.receiving(router, for_mappings=for_mappings)
        return all(_is_covered(instance, new) for instance in old)

    def _from_owner(self, advertisement: Advertisement, binding: Binding, router: str) -> Expectation:
        reaches = self.flooding.reaches(advertisement, router)
        if not self.baseline.had_srgb(router):
            return Expectation.REQUIRED if reaches else Expectation.OPTIONAL
        if reaches and self._is_newly_connected(advertisement, router):
            return Expectation.REQUIRED
        learnt_before = self._learnt_before(advertisement, router)
        is_new = advertisement.router not in self.baseline.flooding.owners_of(binding)
        if is_new and learnt_before:
            return Expectation.REQUIRED
        if is_new and learnt_before is None and reaches and not self._were_partitioned(advertisement, router):
            return Expectation.REQUIRED
        return Expectation.MISSING_BEFORE if reaches or learnt_before else Expectation.OPTIONAL

    def _were_partitioned(self, advertisement: Advertisement, router: str) -> bool:
        """For an owner's first SID: whether the owner failed to learn the router's SIDs before the change."""
        if self.flooding.shares_scope(advertisement, router) is not None:
            return False
        before, owner = self.baseline.flooding, advertisement.router
        routers_sids = self._learning.working_sids.get(router, ())
        if not any(before.reaches(before.advertisements[binding][0], owner) for binding in routers_sids):
            return False
        return self._learning.has_learnt(owner, router, advertisement.sid_range.prefix.version) is False

    def _is_newly_connected(self, advertisement: Advertisement, router: str) -> bool:
        """Whether the change turns SR on in an instance or an area between the owner and the router."""
        before = self.baseline.flooding
        had_sr = before.receiving(advertisement.router)
        old_instances = tuple(each for each in advertisement.instances if _is_covered(each, had_sr))
        return not before.reaches(advertisement._replace(instances=old_instances), router)

    def _keeps_its_path(self, binding: Binding, router: str) -> bool:
        """False where the change turns off an instance or an area through which the SID may have come."""
        if not self.receives_as_before(router, for_mappings=self.flooding.is_mapping(binding)):
            return False
        advertisements = self.flooding.advertisements[binding]
        for old in self.baseline.flooding.advertisements.get(binding, ()):
            now = [each for new in advertisements if new.router == old.router for each in new.instances]
            if not all(_is_covered(instance, now) for instance in old.instances):
                return False
        return True


class _PastLearning:
    """Which members learnt each other's SIDs in the baseline. That shows leaks that no configuration does."""

    def __init__(self, baseline: Baseline) -> None:
        self._baseline = baseline
        self._answers: dict[tuple[str, str, int], bool | None] = {}

    @cached_property
    def working_sids(self) -> dict[str, list[Binding]]:
        """Each member's connected SIDs that no other member has, and that work somewhere."""
        flooding = self._baseline.flooding
        return {
            name: [
                sid for sid in sids if not flooding.is_mapping(sid) and self._baseline.worked_anywhere(sid)
            ]
            for name, sids in flooding.by_sole_owner.items()
        }

    def has_learnt(self, router: str, owner: str, family: int) -> bool | None:
        """Whether a SID of `owner` worked on `router`. None where there was none that could have."""
        key = router, owner, family
        if key not in self._answers:
            self._answers[key] = self._has_learnt(router, owner, family)
        return self._answers[key]

    def _has_learnt(self, router: str, owner: str, family: int) -> bool | None:
        baseline, flooding = self._baseline, self._baseline.flooding
        if router not in baseline.sid_dbs or not baseline.had_srgb(router):
            return None
        in_same_igp = [
            binding
            for binding in self.working_sids.get(owner, ())
            if flooding.shares_igp(flooding.advertisements[binding][0], router)
        ]
        if not in_same_igp:
            return None
        in_same_family = [binding for binding in in_same_igp if binding.prefix.version == family]
        return any(baseline.worked_on(router, binding) for binding in in_same_family or in_same_igp)


def _is_covered(instance: IgpInstance, others: Iterable[IgpInstance]) -> bool:
    return any(other.covers(instance) for other in others)
