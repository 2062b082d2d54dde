"""Which member a source address in a SID database belongs to. RFC 9020 leaves the choice of address open."""

from __future__ import annotations

from collections.abc import Iterable

from ..._model.prefix import Prefix
from ..bindings import Binding
from ..member import Member
from .sid_database import SidDatabase, SidEntry


def address_of(prefix: Prefix) -> str:
    return str(prefix).partition("/")[0]


class Sources:
    def __init__(self, members: Iterable[Member]) -> None:
        self._members: dict[str | None, set[str]] = {}
        for member in members:
            hosts = [address_of(sid.prefix) for sid in member.config.prefix_sids if sid.prefix.is_host]
            for address in (*member.igp_facts.addresses, *hosts):
                self._members.setdefault(address, set()).add(member.name)

    def learn(self, router: str, own_sids: Iterable[Binding], sid_db: SidDatabase) -> None:
        """Takes the sources of the SIDs that only `router` advertises for addresses of that router."""
        addresses: set[str] = set()
        for binding in own_sids:
            if binding in sid_db and len(sid_db[binding].sources) == 1:
                addresses.update(source for source in sid_db[binding].sources if source)
        # Beside a known address, another of its family is more likely an unmanaged router's.
        known_families = {_family(address) for address in addresses if router in self.members_at(address)}
        for address in addresses:
            if not self.members_at(address) and _family(address) not in known_families:
                self._members[address] = {router}

    def members_at(self, source: str | None) -> set[str]:
        return self._members.get(source, set())

    def members_in(self, entry: SidEntry) -> set[str]:
        """The members among an entry's sources."""
        return {name for source in entry.sources for name in self.members_at(source)}

    def unmanaged_in(self, entry: SidEntry) -> list[str]:
        """The addresses among an entry's sources that are no member's."""
        return sorted(source for source in entry.sources if source and not self.members_at(source))

    def are_all_members(self, entry: SidEntry) -> bool:
        return bool(entry.sources) and all(self.members_at(source) for source in entry.sources)


def _family(address: str) -> int:
    return 6 if ":" in address else 4
