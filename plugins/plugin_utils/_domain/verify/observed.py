"""What is seen: the members' SID databases, as they were last read."""

from __future__ import annotations

import itertools
from collections.abc import Mapping

from ..._model.operational import Gap
from ..bindings import Binding
from .expected import ExpectedSids
from .sid_database import RouterState, SidDatabase, works

_STRICT_SPF = 1


class ObservedSids:
    def __init__(self, expected: ExpectedSids) -> None:
        self._expected = expected
        self._flooding = expected.flooding
        self._sid_dbs: dict[str, SidDatabase] = {}
        self._gaps: dict[str, frozenset[Gap]] = {}
        self._unadvertised: dict[str, set[Binding]] = {}
        # The SIDs that have worked on a router other than their owner.
        self._propagated: set[Binding] = set()
        # The members on which no other router's SID works.
        self._isolated: set[str] = set()

    def update(self, states: Mapping[str, RouterState]) -> None:
        """Takes in the routers that have just been read. The others keep their last state."""
        self._gaps |= {name: state.gaps for name, state in states.items()}
        sid_dbs = {name: state.sid_db for name, state in states.items() if state.sid_db is not None}
        self._sid_dbs |= sid_dbs
        self._isolated = {name for name in self._sid_dbs if self._learns_nothing(name)}
        baseline = self._expected.baseline
        for name, sid_db in sid_dbs.items():
            baseline.sources.learn(name, self._flooding.by_sole_owner.get(name, ()), sid_db)
        for name, sid_db in sid_dbs.items():
            own_sids = set(self._expected.own_sids(name))
            self._unadvertised[name] = {
                binding
                for binding in own_sids
                if not baseline.shows_as_own(name, sid_db, binding) and not self.gap_for(name, binding)
            }
            first_seen = set(sid_db) - self._propagated - own_sids
            self._propagated.update(binding for binding in first_seen if sid_db[binding].is_used)

    def unadvertised(self, router: str) -> set[Binding]:
        """The router's own SIDs that it should show and does not."""
        return self._unadvertised.get(router, set())

    def gap_for(self, router: str, binding: Binding) -> Gap | None:
        """The limit of the router's platform that would hide this SID even if it works there."""
        gaps = self._gaps.get(router)
        if not gaps:
            return None
        is_own = router in self._flooding.owners_of(binding)
        if is_own and not self._expected.is_deployed(binding):
            return None
        is_mapping = self._flooding.is_mapping(binding)
        prefix, algorithm = binding.target
        applies = {
            Gap.OWN_SIDS: is_own and not is_mapping,
            Gap.OWN_MAPPINGS: is_own and is_mapping,
            Gap.MAPPINGS: is_mapping and not is_own,
            Gap.IPV6: prefix.version == 6,
            Gap.STRICT_SPF: algorithm == _STRICT_SPF,
            Gap.FLEX_ALGO: algorithm > _STRICT_SPF,
        }
        return next((gap for gap in applies if applies[gap] and gap in gaps), None)

    def is_owners_fault(self, router: str, binding: Binding) -> bool:
        """Whether a SID that the router lacks is more likely a fault of its owners than of the router."""
        owners = self._flooding.owners_of(binding)
        # Of two routers that do not learn from each other, the one that learns from nobody is cut off.
        if self._isolated.issuperset(owners) and router not in self._isolated:
            # A link-state database keeps a cut-off router's SID, so what that router lacks counts too.
            if all(self._should_learn_sids(owner) for owner in owners):
                return True
            if not any(
                works(sid_db, binding) for name, sid_db in self._sid_dbs.items() if name not in owners
            ):
                return True
        return self._reaches_nobody(binding, owners)

    def _learns_nothing(self, router: str) -> bool:
        own_sids = set(self._expected.own_sids(router))
        entries = self._sid_dbs[router].items()
        return not any(entry.is_used and binding not in own_sids for binding, entry in entries)

    def _should_learn_sids(self, router: str) -> bool:
        return not self._flooding.expected_on(router) <= set(self._expected.own_sids(router))

    def _reaches_nobody(self, binding: Binding, owners: tuple[str, ...]) -> bool:
        """Whether at least two other routers should have the SID, and none has ever had it."""
        if binding in self._propagated:
            return False
        others = self._sid_dbs.keys() - set(owners)
        receivers = (name for name in others if self._flooding.is_expected(binding, name))
        return len(list(itertools.islice(receivers, 2))) == 2
