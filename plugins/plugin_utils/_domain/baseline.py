"""The network as the members see it, with the SIDs that are none of theirs."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping, Set
from functools import cached_property

from .._model.findings import WARNING, Finding, some
from .domain import Domain, Outside
from .flooding import Binding, Flooding, Target, bindings
from .label_tables import Namer, configured, sighted
from .member import Claim, Member
from .sightings import Sighting, Table, View, algorithm_name, shown


class Sources:
    """Which member is behind an address in a sid-db. RFC 9020 leaves open which address a router goes by."""

    def __init__(self, members: Iterable[Member]) -> None:
        self._routers: dict[str | None, set[str]] = {}
        for member in members:
            prefixes = (entry.prefix for entry in member.config.prefix_sids)
            hosts = (str(prefix).partition("/")[0] for prefix in prefixes if prefix.is_host)
            for address in (*member.whereabouts.addresses, *hosts):
                self._routers.setdefault(address, set()).add(member.name)

    def learn(self, router: str, own: Iterable[Binding], table: Table) -> None:
        """From the rows of the SIDs that no other member has."""
        named = (table[binding].sources for binding in own if binding in table)
        alone = {source for sources in named if len(sources) == 1 for source in sources if source}
        # Beside a known address, another of its family is more likely a stranger with the same prefix.
        known = {":" in source for source in alone if router in self.behind(source)}
        for source in alone:
            if not self.behind(source) and (":" in source) not in known:
                self._routers[source] = {router}

    def behind(self, source: str | None) -> set[str]:
        return self._routers.get(source, set())

    def are_members(self, sighting: Sighting) -> bool:
        return bool(sighting.sources) and all(map(self.behind, sighting.sources))


class Baseline:
    def __init__(self, running: Domain, views: Mapping[str, View], unread: Set[str] = frozenset()) -> None:
        self.unread = unread
        self.domain = running
        self.flooding = Flooding(running)
        exact = sighted(*(view.sid_db or {} for view in views.values()))
        self.views = Namer(itertools.chain(configured(running), exact)).named(views)
        self.tables = {name: view.sid_db for name, view in self.views.items() if view.sid_db is not None}
        self.sources = Sources(running.members.values())
        for name, own in sole_bindings(self.flooding).items():
            table = self.tables.get(name, {})
            self.sources.learn(name, own, table)
            if name not in self.tables or (
                views[name].gaps and not any(b in table and table[b].sources for b in own)
            ):
                # It cannot speak for itself, so what all others say of its SIDs counts.
                self.sources.learn(name, own, self._merged(own))

    @cached_property
    def outsiders(self) -> Table:
        """With those of members that could not be read, which may well have them still."""
        return {
            binding: seen
            for binding, seen in self._unexplained.items()
            if not self.sources.are_members(seen) or not self.unread.isdisjoint(self._members_behind(seen))
        }

    @cached_property
    def fading(self) -> Table:
        """What a member has advertised and has no longer, or hides from our user."""
        return {b: seen for b, seen in self._unexplained.items() if b not in self.outsiders}

    def outside(self) -> Outside:
        def owners(seen: Sighting) -> str:
            if self.sources.are_members(seen):
                return f"{some(self._members_behind(seen))}, which could not be read"
            return f"{some(self._strangers_behind(seen)) or 'a router'}, outside the inventory"

        return Outside(
            {_claim(binding, seen): owners(seen) for binding, seen in self.outsiders.items()},
            {
                _claim(binding, seen): some(self._members_behind(seen))
                for binding, seen in self.fading.items()
            },
        )

    def is_learnt(self, claim: Claim) -> bool:
        """Whether some member's sid-db shows a SID of the claim."""
        return bool(self._merged(bindings(claim)))

    def notice(self) -> list[Finding]:
        listed = [
            f"{shown(binding)} from {some(self._strangers_behind(seen)) or 'an unnamed router'}"
            for binding, seen in sorted(self.outsiders.items())
        ]
        message = f"SIDs from outside the inventory count as taken: {some(listed)}."
        return [
            Finding("sid-unexpected", WARNING, message, "if that router is yours, make it a member.")
        ] * bool(listed)

    def _members_behind(self, seen: Sighting) -> list[str]:
        return sorted(set().union(*map(self.sources.behind, seen.sources)))

    def _strangers_behind(self, seen: Sighting) -> list[str]:
        return sorted(source for source in seen.sources if source and not self.sources.behind(source))

    @cached_property
    def _unexplained(self) -> Table:
        claims = self.domain.owners
        known = {binding for claim in claims for binding in bindings(claim)}
        # Which index these labels stand for is not known.
        unsure: set[Target] = {
            target for claim in claims if claim.in_labels for target, _sid in bindings(claim)
        }
        found: set[Binding] = set().union(*(set(table) - known for table in self.tables.values()))
        merged = self._merged(sorted(binding for binding in found if binding[0] not in unsure))
        for binding, seen in merged.items():
            # Where no table names a source, a SID for a member's own address is most likely that member's.
            if not seen.sources and self.sources.behind(address := str(binding[0][0]).partition("/")[0]):
                merged[binding] = seen._replace(sources=frozenset({address}))
        return merged

    def _merged(self, wanted: Iterable[Binding]) -> Table:
        merged = {}
        for binding in wanted:
            if seen := {table[binding] for table in self.tables.values() if binding in table}:
                merged[binding] = Sighting(
                    any(one.is_used for one in seen),
                    frozenset().union(*(one.sources for one in seen)),
                    all(one.is_mapping for one in seen),
                )
        return merged


def sole_bindings(flooding: Flooding) -> dict[str, list[Binding]]:
    """For each member, what it alone advertises."""
    found: dict[str, list[Binding]] = {}
    for binding, adverts in flooding.adverts.items():
        if all(advert.router == adverts[0].router for advert in adverts):
            found.setdefault(adverts[0].router, []).append(binding)
    return found


def _claim(binding: Binding, seen: Sighting) -> Claim:
    (prefix, algorithm), sid = binding
    return Claim(sid, 1, prefix, algorithm_name(algorithm), seen.is_mapping)
