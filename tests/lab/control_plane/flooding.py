"""Who advertises what, who learns it, and which SIDs win."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from .config import IP_VERSIONS, Instance, RouterConfig, SidRange, index_of, label_of

# IP version, prefix length, address and algorithm: in a collision the lowest wins (RFC 8660 2.5.1).
Fec = tuple[int, int, int, int]


class Advert(NamedTuple):
    fec: Fec
    target: str
    sid: int
    source: str
    mapping: bool
    # Shared by the prefixes of one configured range, and higher for a later one.
    serial: int


class Listener(NamedTuple):
    """What of an IGP instance decides what it learns. Routers that agree on it share a table."""

    protocol: str
    name: str
    srgb: tuple[tuple[int, int], ...]
    receives: bool


class Row(NamedTuple):
    advert: Advert
    instance: str
    used: bool


@dataclass(eq=False)
class Table:
    rows: list[Row] = field(default_factory=list)
    labels: set[int] = field(default_factory=set)
    # Each is an instance's name and the adverts concerned; in a collision, the later comes first.
    collisions: list[tuple[str, Advert, Advert]] = field(default_factory=list)
    out_of_range: list[tuple[str, Advert]] = field(default_factory=list)
    # The rows as XML, once someone has asked for them.
    rendered: str | None = None


class Domain:
    """The running configuration of every live router, by router id."""

    def __init__(self) -> None:
        self.configs: dict[str, RouterConfig] = {}
        self._adverts: dict[str, dict[str, list[Advert]]] = {}
        self._serials: dict[str, dict[SidRange, int]] = {}
        self._next_serial = count()
        self._tables: dict[tuple[tuple[Listener, ...], str | None], Table] = {}

    def update(self, source: str, config: RouterConfig) -> None:
        if self.configs.get(source) == config:
            return
        known = self._serials.get(source, {})
        ranges = [*config.connected, *(entry for entries in config.policies.values() for entry in entries)]
        self._serials[source] = {entry: known.get(entry, next(self._next_serial)) for entry in ranges}
        self.configs[source] = config
        self._adverts[source] = defaultdict(list)
        for instance in config.instances:
            if instance.enabled:
                self._adverts[source][instance.protocol] += self._originate(source, instance)
        self._tables.clear()

    def _originate(self, source: str, instance: Instance) -> Iterator[Advert]:
        config = self.configs[source]
        entries = [(entry, False) for entry in config.connected]
        entries += [(entry, True) for name in instance.advertised for entry in config.policies.get(name, ())]
        for entry, mapping in entries:
            if entry.prefix.version not in IP_VERSIONS[instance.protocol]:
                continue
            if instance.carries is not None and entry not in instance.carries:
                continue
            serial = self._serials[source][entry]
            for prefix, value in entry.expand():
                index = index_of(value, instance.srgb) if entry.absolute else value
                if index is not None:
                    fec = (prefix.version, prefix.prefixlen, int(prefix.network_address), entry.algorithm)
                    yield Advert(fec, str(prefix), index, source, mapping, serial)

    def table(self, router: str) -> Table:
        listeners = tuple(
            Listener(instance.protocol, instance.name, instance.srgb, instance.receives)
            for instance in self.configs[router].instances
            if instance.enabled
        )
        # A router that receives no mappings still has its own, so its table is its alone.
        owner = None if all(listener.receives for listener in listeners) else router
        if (listeners, owner) not in self._tables:
            self._tables[listeners, owner] = _resolve(list(self._learn(listeners, owner)))
        return self._tables[listeners, owner]

    def _learn(self, listeners: tuple[Listener, ...], owner: str | None) -> Iterator[tuple[Listener, Advert]]:
        for listener in listeners:
            for adverts in self._adverts.values():
                for advert in adverts.get(listener.protocol, ()):
                    if listener.receives or not advert.mapping or advert.source == owner:
                        yield listener, advert


def _resolve(learnt: list[tuple[Listener, Advert]]) -> Table:
    table = Table()
    connected = {advert.fec for _source, advert in learnt if not advert.mapping}
    labels: list[int | None] = []
    winners: dict[int, Advert] = {}
    for listener, advert in learnt:
        label = label_of(advert.sid, listener.srgb)
        if label is None and listener.srgb:
            table.out_of_range.append((listener.name, advert))
        if advert.mapping and advert.fec in connected:
            label = None  # RFC 8661 3.2
        if label is not None and (label not in winners or advert.fec < winners[label].fec):
            winners[label] = advert
        labels.append(label)

    # The sid-db's key has no algorithm, and names an instance without its protocol.
    rows: dict[tuple[str, int, str, str, bool], Row] = {}
    for (listener, advert), label in zip(learnt, labels, strict=True):
        used = label is not None and winners[label].fec == advert.fec
        if label is not None and not used:
            earlier, later = sorted((winners[label], advert), key=lambda party: party.serial)
            table.collisions.append((listener.name, later, earlier))
        key = (advert.target, advert.sid, advert.source, listener.name, advert.mapping)
        if key not in rows or (used and not rows[key].used):
            rows[key] = Row(advert, listener.name, used)
    table.rows = list(rows.values())
    table.labels = set(winners)
    return table
