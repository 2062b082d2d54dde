"""Who advertises what, who learns it, and which SIDs win."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from typing import NamedTuple

from .config import IP_VERSIONS, Instance, RouterConfig, SidRange, index_of, label_of

# IP version, prefix length, address and algorithm: in a collision the lowest wins (RFC 8660 2.5.1).
Fec = tuple[int, int, int, int]
# A protocol, the name that sets an IGP apart from the main one, and a level or an area.
Zone = tuple[str, str, str]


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

    zones: tuple[Zone, ...]
    name: str
    srgb: tuple[tuple[int, int], ...]
    receives: bool


class Heard(NamedTuple):
    listener: Listener
    advert: Advert
    is_stale: bool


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
    # Each row as XML, once someone has asked for them.
    rendered: list[str] | None = None


class Domain:
    """The running configuration of every live router, by router id."""

    def __init__(self) -> None:
        self.configs: dict[str, RouterConfig] = {}
        self._originated: dict[str, list[tuple[Instance, Advert]]] = {}
        self._serials: dict[str, dict[SidRange, int]] = {}
        self._next_serial = count()
        self._tables: dict[tuple[tuple[Listener, ...], str | None], Table] = {}
        # For each router that is cut off, what was flooded until then.
        self._isolated: dict[str, dict[Zone, list[Advert]]] = {}

    def update(self, source: str, config: RouterConfig) -> None:
        if self.configs.get(source) == config:
            return
        known = self._serials.get(source, {})
        ranges = [*config.connected, *(entry for entries in config.policies.values() for entry in entries)]
        self._serials[source] = {entry: known.get(entry, next(self._next_serial)) for entry in ranges}
        self.configs[source] = config
        self._originated[source] = [
            (igp, advert)
            for igp in config.instances
            if igp.enabled
            for advert in self._originate(source, igp)
        ]
        self._forget()

    def isolate(self, source: str, is_cut_off: bool) -> None:
        if is_cut_off:
            self._isolated.setdefault(source, self._flooded)
        else:
            self._isolated.pop(source, None)
        self._forget()

    def _forget(self) -> None:
        self._tables.clear()
        for name in ("_flooded", "_second_igps"):
            vars(self).pop(name, None)

    @cached_property
    def _second_igps(self) -> set[tuple[str, str]]:
        """Instances flood together whatever their names, except those beside a router's main one."""
        keys = [[(igp.protocol, igp.name) for igp in config.instances] for config in self.configs.values()]
        uses = Counter(key for own in keys for key in own)
        return {
            key
            for own in keys
            for key in own
            if any(other[0] == key[0] and (uses[other], other) > (uses[key], key) for other in own)
        }

    def _zones(self, igp: Instance, names: tuple[str, ...]) -> tuple[Zone, ...]:
        apart = igp.name if (igp.protocol, igp.name) in self._second_igps else ""
        return tuple((igp.protocol, apart, name) for name in names)

    @cached_property
    def _flooded(self) -> dict[Zone, list[Advert]]:
        flooded: dict[Zone, list[Advert]] = defaultdict(list)
        for adverts in self._originated.values():
            for igp, advert in adverts:
                for zone in self._zones(igp, igp.zones if advert.mapping else igp.homes or igp.zones):
                    flooded[zone].append(advert)
        borders = [
            (source, igp) for source, own in self.configs.items() for igp in own.instances if igp.leaks
        ]
        # Into the backbone, and out of it again.
        for source, igp in 2 * borders:
            zones = self._zones(igp, igp.zones) if igp.enabled else ()
            heard = [advert for zone in zones for advert in flooded[zone] if not advert.mapping]
            for zone in zones:
                there = {(advert.fec, advert.sid) for advert in flooded[zone]}
                flooded[zone] += [a._replace(source=source) for a in heard if (a.fec, a.sid) not in there]
        return flooded

    def _originate(self, source: str, instance: Instance) -> Iterator[Advert]:
        config = self.configs[source]
        entries = [(entry, False) for entry in config.connected]
        entries += [(entry, True) for name in instance.advertised for entry in config.policies.get(name, ())]
        for entry, mapping in entries:
            if entry.prefix.version not in IP_VERSIONS[instance.protocol] or not instance.takes_part(
                entry.algorithm
            ):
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
            Listener(self._zones(igp, igp.zones), igp.name, igp.srgb, igp.receives)
            for igp in self.configs[router].instances
            if igp.enabled
        )
        # A router that receives no mappings still has its own, so its table is its alone.
        is_plain = all(listener.receives for listener in listeners) and router not in self._isolated
        owner = None if is_plain else router
        if (listeners, owner) not in self._tables:
            self._tables[listeners, owner] = _resolve(list(self._learn(listeners, owner)))
        return self._tables[listeners, owner]

    def _learn(self, listeners: tuple[Listener, ...], owner: str | None) -> Iterator[Heard]:
        for listener in listeners:
            heard = dict.fromkeys(pair for zone in listener.zones for pair in self._in_zone(zone, owner))
            for advert, is_stale in heard:
                if listener.receives or not advert.mapping or advert.source == owner:
                    yield Heard(listener, advert, is_stale)

    def _in_zone(self, zone: Zone, router: str | None) -> Iterator[tuple[Advert, bool]]:
        """Across a cut, what was flooded before stays, with no next hop."""
        if router in self._isolated:
            yield from ((a, False) for a in self._flooded.get(zone, ()) if a.source == router)
            yield from ((a, True) for a in self._isolated[router].get(zone, ()) if a.source != router)
            return
        yield from ((a, False) for a in self._flooded.get(zone, ()) if a.source not in self._isolated)
        for source, frozen in self._isolated.items():
            yield from ((a, True) for a in frozen.get(zone, ()) if a.source == source)


def _resolve(learnt: list[Heard]) -> Table:
    table = Table()
    connected = {advert.fec for _listener, advert, _is_stale in learnt if not advert.mapping}
    labels: list[int | None] = []
    winners: dict[int, Advert] = {}
    for listener, advert, is_stale in learnt:
        label = label_of(advert.sid, listener.srgb)
        if label is None and listener.srgb:
            table.out_of_range.append((listener.name, advert))
        if is_stale or (advert.mapping and advert.fec in connected):  # RFC 8661 3.2
            label = None
        if label is not None and (label not in winners or advert.fec < winners[label].fec):
            winners[label] = advert
        labels.append(label)

    # The sid-db's key has no algorithm, and names an instance without its protocol.
    rows: dict[tuple[str, int, str, str, bool], Row] = {}
    for (listener, advert, _is_stale), label in zip(learnt, labels, strict=True):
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
