"""In which order a change's routers are written, so that every state in between is sound."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Iterator, Sequence, Set
from typing import NamedTuple

from .._model.errors import quote
from .._model.findings import count, errors, some
from .._model.intent import parse_values
from .._model.prefix import Prefix
from .audit import audit
from .domain import Domain
from .outages import Outages
from .router_rules import router_faults

_SIZE = re.compile(r"\s*([+-]?[0-9]{1,9}(?:\.[0-9]+)?)\s*(%?)\s*")


class Size(NamedTuple):
    number: float
    is_percent: bool

    def among(self, total: int) -> int:
        """As Ansible's serial: a share is rounded down to at least one, and 0 or less is all the rest."""
        size = (int(self.number / 100 * total) or 1) if self.is_percent else int(self.number)
        return size if size > 0 else total


class Wave(NamedTuple):
    routers: tuple[str, ...]
    # Why it is not simply the next routers of the inventory.
    reasons: tuple[str, ...] = ()


def parse_sizes(data: object, place: str) -> tuple[Size, ...]:
    def size(value: object) -> Size:
        found = _SIZE.fullmatch(str(value)) if isinstance(value, (int, float, str)) else None
        if not found:
            raise ValueError(f"{quote(value)} is not a number of routers, or a share like 10%")
        if not found[2] and 0 < float(found[1]) < 1:
            # serial would round it down to 0, which is all routers at once.
            raise ValueError(f"{quote(value)} is not a number of routers; write a share like 10%")
        return Size(float(found[1]), bool(found[2]))

    return () if data is None else parse_values(size, data, place)


def part_way(before: Domain, after: Domain, done: Set[str]) -> Domain:
    members = ((after if name in done else before).members[name] for name in after.members)
    return Domain(members, after.outside)


def plan_waves(before: Domain, after: Domain, changing: Sequence[str], sizes: Sequence[Size]) -> list[Wave]:
    """`after` must pass the audit. The last size repeats."""
    return list(_Planner(before, after, changing).waves(sizes))


def described(waves: Sequence[Wave]) -> Iterator[str]:
    for number, wave in enumerate(waves, 1):
        yield f"Wave {number}, {count(wave.routers)}: {some(wave.routers)}"
        yield from (f"  {reason}" for reason in wave.reasons)


class _Planner:
    def __init__(self, before: Domain, after: Domain, changing: Sequence[str]) -> None:
        self._before, self._after = before, after
        self._outages = Outages(before, after)
        self._queue = list(changing)
        self._done: set[str] = set()
        owners: dict[Prefix, set[str]] = {}
        for member in (*before.members.values(), *after.members.values()):
            for sid in member.config.prefix_sids:
                owners.setdefault(sid.prefix, set()).add(member.name)
        self._owner_counts = {prefix: len(names) for prefix, names in owners.items()}
        self._anycast: dict[str, list[Prefix]] = {}
        for prefix, names in owners.items():
            for name in names if len(names) > 1 else ():
                self._anycast.setdefault(name, []).append(prefix)

    def waves(self, sizes: Sequence[Size]) -> Iterator[Wave]:
        total, coming = len(self._queue), itertools.chain(sizes, itertools.repeat(sizes[-1]))
        for size in itertools.takewhile(lambda _size: self._queue, coming):
            wave = self._next(size.among(total))
            self._done.update(wave.routers)
            self._queue = [name for name in self._queue if name not in self._done]
            yield wave

    def _next(self, size: int) -> Wave:
        """Where routers only need others to go first, those do, and the wave keeps its size."""
        queue, best, notes = self._queue, None, list[str]()
        while True:
            chosen, spared = self._spread(queue, size)
            names, ties = self._with_partners(chosen)
            if best and len(names) >= len(best.routers):
                return best
            together = [f"{some(tied)} share a wave. Apart, {fault}" for tied, fault in ties]
            apart = [
                f"{name} waits, as it shares {p} with this wave." for name, p in spared if name not in names
            ]
            best = Wave(tuple(name for name in self._queue if name in names), (*notes, *together, *apart))
            if len(names) == len(chosen):
                return best
            first = [name for name in queue if name in names and name not in chosen]
            held_up = {name for tied, _fault in ties for name in tied}.intersection(chosen)
            queue = [*first, *sorted((n for n in queue if n not in first), key=held_up.__contains__)]
            notes = [f"{some(first)} first, before {some(sorted(held_up))}. Otherwise, {ties[0][1]}"]

    def _spread(self, queue: Sequence[str], size: int) -> tuple[list[str], list[tuple[str, Prefix]]]:
        """One owner of each anycast prefix if that fills the wave, and never all. With those that wait."""
        chosen: dict[str, None] = {}
        inside = Counter[Prefix]()
        waiting: dict[str, Prefix] = {}
        for is_filling, name in itertools.product((False, True), queue):
            if len(chosen) < size and name not in chosen:
                own = self._anycast.get(name, ())
                full = [p for p in own if inside[p] >= (self._owner_counts[p] - 1 if is_filling else 1)]
                if full:
                    waiting[name] = full[0]
                else:
                    chosen[name] = None
                    inside.update(own)
        return list(chosen), [(name, prefix) for name, prefix in waiting.items() if name not in chosen][:1]

    def _with_partners(self, chosen: Sequence[str]) -> tuple[set[str], list[tuple[list[str], str]]]:
        """With the routers that must change beside them, and the fault that ties each group."""
        names, ties = set(chosen), list[tuple[list[str], str]]()
        while pending := set(self._queue) - names:
            state = part_way(self._before, self._after, self._done | names)
            faults = list(self._audited(state)) or list(self._outages.in_state(state))
            if not faults:
                break
            for named, message in faults:
                partners = (named & pending or pending) - names
                if partners:
                    names |= partners
                    ties.append(([n for n in self._queue if n in named | partners], message))
        return names, ties

    def _audited(self, state: Domain) -> Iterator[tuple[set[str], str]]:
        for fault in errors(audit(state, self._before)):
            rivals = (router_faults(state.members[name], state) for name in fault.routers[:1])
            yield (
                {*fault.routers, *(name for own in rivals for one in own for name in one.rivals)},
                fault.message,
            )
