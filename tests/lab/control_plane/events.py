"""RFC 9020's notifications: the conflicts that raise them, their throttle and their log."""

from __future__ import annotations

import asyncio
from collections import defaultdict, deque
from collections.abc import Callable, Iterator
from datetime import datetime, timezone
from itertools import combinations
from typing import NamedTuple
from xml.sax.saxutils import escape

from ..xmltools import leaves
from .config import Block
from .flooding import Domain

SID_COLLISION = "segment-routing-global-sid-collision"
OUT_OF_RANGE = "segment-routing-index-out-of-range"
# RFC 9020 asks for 5 s between these. The margin covers timers that fire a little early.
THROTTLE_SECONDS = {SID_COLLISION: 5.01, OUT_OF_RANGE: 5.01}
LOG_SIZE = 1000


class Conflict(NamedTuple):
    name: str
    content: str


class Event(NamedTuple):
    time: datetime
    name: str
    content: str


def colliding_blocks(domain: Domain) -> dict[str, dict[Block, str]]:
    """For each protocol, the SRGB ranges that overlap another without equalling it, and an owner of each."""
    owners: dict[str, dict[Block, str]] = defaultdict(dict)
    for router, config in domain.configs.items():
        for instance in config.instances:
            for block in instance.srgb if instance.enabled else ():
                owners[instance.protocol].setdefault(block, router)
    return {
        protocol: {
            block: blocks[block]
            for low, high in combinations(sorted(blocks), 2)
            if high[0] <= low[1]
            for block in (low, high)
        }
        for protocol, blocks in owners.items()
    }


def conflicts(
    domain: Domain, router: str, srgb_notification: str, colliding: dict[str, dict[Block, str]]
) -> Iterator[Conflict]:
    """What the router sees now. A configured range is reported once, by its first faulty prefix."""
    for igp in domain.configs[router].instances:
        if igp.enabled and colliding.get(igp.protocol):
            entries = (_block(block, igp.name, owner) for block, owner in colliding[igp.protocol].items())
            yield Conflict(srgb_notification, "".join(entries))
    table = domain.table(router)
    reported: set[tuple[int, ...]] = set()
    for instance, later, earlier in table.collisions:
        if (later.serial, earlier.serial) not in reported:
            reported.add((later.serial, earlier.serial))
            parties = {
                "received-target": later.target,
                "new-sid-rtr-id": later.source,
                "original-target": earlier.target,
                "original-sid-rtr-id": earlier.source,
                "index": later.sid,
                "routing-protocol": escape(instance),
            }
            yield Conflict(SID_COLLISION, leaves(parties))
    for instance, advert in table.out_of_range:
        if advert.source != router and (advert.serial,) not in reported:
            reported.add((advert.serial,))
            received = {"received-target": advert.target, "received-index": advert.sid}
            yield Conflict(OUT_OF_RANGE, leaves({**received, "routing-protocol": escape(instance)}))


def _block(block: Block, instance: str, owner: str) -> str:
    bounds = {"lower-bound": block[0], "upper-bound": block[1]}
    entry = leaves({**bounds, "routing-protocol": escape(instance), "originating-rtr-id": owner})
    return leaves({"srgb-collisions": entry})


class EventStream:
    """One router's notifications. A conflict is raised when it appears, and again only if it returns."""

    def __init__(self) -> None:
        self.log: deque[Event] = deque(maxlen=LOG_SIZE)
        self.subscribers: list[Callable[[Event], None]] = []
        self._standing: set[Conflict] = set()
        self._waiting: dict[str, dict[Conflict, None]] = defaultdict(dict)
        self._throttles: dict[str, asyncio.TimerHandle] = {}

    def observe(self, present: list[Conflict]) -> None:
        for conflict in present:
            if conflict not in self._standing:
                self._waiting[conflict.name][conflict] = None
                if conflict.name not in self._throttles:
                    self._raise_next(conflict.name)
        self._standing = set(present)

    def clear(self) -> None:
        for timer in self._throttles.values():
            timer.cancel()
        for collection in (self.log, self._standing, self._waiting, self._throttles):
            collection.clear()

    def _raise_next(self, name: str) -> None:
        self._throttles.pop(name, None)
        conflict = next(iter(self._waiting[name]), None)
        if conflict is None:
            return
        del self._waiting[name][conflict]
        event = Event(datetime.now(timezone.utc), *conflict)
        self.log.append(event)
        for deliver in list(self.subscribers):
            deliver(event)
        if name in THROTTLE_SECONDS:
            loop = asyncio.get_running_loop()
            self._throttles[name] = loop.call_later(THROTTLE_SECONDS[name], self._raise_next, name)
