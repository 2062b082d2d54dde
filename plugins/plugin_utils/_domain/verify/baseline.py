"""The network before a change, as the members' SID databases show it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Set
from functools import cached_property

from ..._model.findings import WARNING, Finding, some
from ..bindings import Binding, all_bindings, bindings, targets_without_index
from ..domain import Domain, OtherSids
from ..flooding import Flooding
from ..member import SidRange
from .label_tables import LabelResolver, known_sids
from .sid_database import RouterState, SidDatabase, SidEntry, works
from .sources import Sources, address_of


class Baseline:
    def __init__(
        self, running: Domain, states: Mapping[str, RouterState], unread: Set[str] = frozenset()
    ) -> None:
        """`unread` are the members that could not be read."""
        self.unread = unread
        self.domain = running
        self.flooding = Flooding(running)
        resolver = LabelResolver(known_sids(running, *(state.sid_db or {} for state in states.values())))
        self.states = resolver.resolve_all(states)
        self.sid_dbs = {name: state.sid_db for name, state in self.states.items() if state.sid_db is not None}
        self.sources = Sources(running.members.values())
        for name, own_sids in self.flooding.by_sole_owner.items():
            self._learn_addresses(name, own_sids)

    @cached_property
    def configured(self) -> set[Binding]:
        return all_bindings(self.domain.owners)

    @cached_property
    def unmanaged(self) -> SidDatabase:
        """The SIDs of unmanaged routers, and of unread members, which may well have them still."""
        return {
            binding: entry
            for binding, entry in self._unconfigured.items()
            if not self.sources.are_all_members(entry) or self.sources.members_in(entry) & self.unread
        }

    @cached_property
    def stale(self) -> SidDatabase:
        """SIDs that a member has advertised and no longer has, or hides from our user."""
        return {
            binding: entry for binding, entry in self._unconfigured.items() if binding not in self.unmanaged
        }

    def other_sids(self) -> OtherSids:
        unmanaged = {_range_of(sid, entry): self._owner_text(entry) for sid, entry in self.unmanaged.items()}
        stale = {_range_of(sid, entry): self._member_names(entry) for sid, entry in self.stale.items()}
        return OtherSids(unmanaged, stale)

    def unmanaged_warnings(self) -> list[Finding]:
        if not self.unmanaged:
            return []
        listed = [
            f"{binding} from {some(self.sources.unmanaged_in(entry)) or 'an unnamed router'}"
            for binding, entry in sorted(self.unmanaged.items())
        ]
        message = f"SIDs from outside the inventory count as taken: {some(listed)}."
        return [Finding("sid-unexpected", WARNING, message, "if that router is yours, make it a member.")]

    def is_learnt(self, sid_range: SidRange) -> bool:
        """Whether some member's SID database has a SID of the range."""
        return bool(self._merged(bindings(sid_range)))

    def worked_on(self, router: str, binding: Binding) -> bool:
        return works(self.sid_dbs.get(router, {}), binding)

    def worked_anywhere(self, binding: Binding) -> bool:
        return any(works(sid_db, binding) for sid_db in self.sid_dbs.values())

    def had_srgb(self, router: str) -> bool:
        return bool(self.domain.members[router].srgb)

    def shows_as_own(self, router: str, sid_db: SidDatabase, binding: Binding) -> bool:
        """Whether a router lists itself as a SID's source. Others' copies of an anycast SID do not count."""
        if binding not in sid_db:
            return False
        for source in sid_db[binding].sources or (None,):
            members = self.sources.members_at(source)
            if router in members or not (members or source in self._unmanaged_addresses):
                return True
        return False

    def _learn_addresses(self, name: str, own_sids: list[Binding]) -> None:
        if name in self.sid_dbs:
            sid_db = self.sid_dbs[name]
            self.sources.learn(name, own_sids, sid_db)
            names_itself = any(binding in sid_db and sid_db[binding].sources for binding in own_sids)
            if names_itself or not self.states[name].gaps:
                return
        # The router does not show its own address, so what the others say of its SIDs counts.
        self.sources.learn(name, own_sids, self._merged(own_sids))

    def _owner_text(self, entry: SidEntry) -> str:
        if self.sources.are_all_members(entry):
            return f"{self._member_names(entry)}, which could not be read"
        return f"{some(self.sources.unmanaged_in(entry)) or 'a router'}, outside the inventory"

    def _member_names(self, entry: SidEntry) -> str:
        return some(sorted(self.sources.members_in(entry)))

    @cached_property
    def _unmanaged_addresses(self) -> set[str]:
        return {source for entry in self.unmanaged.values() for source in entry.sources if source}

    @cached_property
    def _unconfigured(self) -> SidDatabase:
        """The SIDs in any database that no member has configured."""
        found: set[Binding] = set()
        for sid_db in self.sid_dbs.values():
            found |= set(sid_db) - self.configured
        without_index = targets_without_index(self.domain.owners)
        merged = self._merged(sorted(binding for binding in found if binding.target not in without_index))
        for binding, entry in merged.items():
            # Where no table names a source, a SID for a member's own address is most likely that member's.
            if not entry.sources and self.sources.members_at(address := address_of(binding.prefix)):
                merged[binding] = entry._replace(sources=frozenset({address}))
        return merged

    def _merged(self, wanted: Iterable[Binding]) -> SidDatabase:
        """One entry for each SID, from the entries of all members."""
        merged = {}
        for binding in wanted:
            if entries := {sid_db[binding] for sid_db in self.sid_dbs.values() if binding in sid_db}:
                merged[binding] = SidEntry(
                    is_used=any(entry.is_used for entry in entries),
                    sources=frozenset().union(*(entry.sources for entry in entries)),
                    is_mapping=all(entry.is_mapping for entry in entries),
                )
        return merged


def _range_of(binding: Binding, entry: SidEntry) -> SidRange:
    return SidRange(binding.sid, 1, binding.prefix, binding.target.algorithm_name, entry.is_mapping)
