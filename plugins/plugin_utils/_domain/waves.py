"""Splits a change into waves of routers, so that every state between two waves passes the audit."""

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

_SIZE = re.compile(r"\s*(?P<number>[+-]?[0-9]{1,9}(?:\.[0-9]+)?)\s*(?P<percent>%?)\s*")


class Size(NamedTuple):
    """A wave's size: a number of routers, or a percentage of them."""

    number: float
    is_percent: bool

    def among(self, total: int) -> int:
        """As Ansible's serial: a share is rounded down to at least one, and 0 or less is all the rest."""
        size = (int(self.number / 100 * total) or 1) if self.is_percent else int(self.number)
        return size if size > 0 else total


class Wave(NamedTuple):
    routers: tuple[str, ...]
    # Why the wave is not simply the next routers of the inventory.
    reasons: tuple[str, ...] = ()


def parse_sizes(data: object, path: str) -> tuple[Size, ...]:
    def size(value: object) -> Size:
        found = _SIZE.fullmatch(str(value)) if isinstance(value, (int, float, str)) else None
        if not found:
            raise ValueError(f"{quote(value)} is not a number of routers, or a share like 10%")
        number, is_percent = float(found["number"]), bool(found["percent"])
        if not is_percent and 0 < number < 1:
            # serial would round it down to 0, which is all routers at once.
            raise ValueError(f"{quote(value)} is not a number of routers; write a share like 10%")
        return Size(number, is_percent)

    return () if data is None else parse_values(size, data, path)


def partly_deployed(before: Domain, after: Domain, done: Set[str]) -> Domain:
    """The domain while only the routers in `done` have the change."""
    members = ((after if name in done else before).members[name] for name in after.members)
    return Domain(members, after.other_sids)


def plan_waves(before: Domain, after: Domain, changing: Sequence[str], sizes: Sequence[Size]) -> list[Wave]:
    """`after` must pass the audit. The last size repeats."""
    return list(_Planner(before, after, changing).waves(sizes))


def described(waves: Sequence[Wave]) -> Iterator[str]:
    for number, wave in enumerate(waves, 1):
        yield f"Wave {number}, {count(wave.routers)}: {some(wave.routers)}"
        yield from (f"  {reason}" for reason in wave.reasons)


class _Dependency(NamedTuple):
    """Routers that must change together, and what goes wrong if they do not."""

    routers: list[str]
    fault: str


class _Planner:
    def __init__(self, before: Domain, after: Domain, changing: Sequence[str]) -> None:
        self._before = before
        self._after = after
        self._outages = Outages(before, after)
        self._queue = list(changing)
        self._done: set[str] = set()
        self._owners: dict[Prefix, set[str]] = {}
        for member in (*before.members.values(), *after.members.values()):
            for sid in member.config.prefix_sids:
                self._owners.setdefault(sid.prefix, set()).add(member.name)
        self._anycast_prefixes: dict[str, list[Prefix]] = {}
        for prefix, names in self._owners.items():
            if len(names) > 1:
                for name in names:
                    self._anycast_prefixes.setdefault(name, []).append(prefix)

    def waves(self, sizes: Sequence[Size]) -> Iterator[Wave]:
        total = len(self._queue)
        for size in itertools.chain(sizes, itertools.repeat(sizes[-1])):
            if not self._queue:
                return
            wave = self._next_wave(size.among(total))
            self._done.update(wave.routers)
            self._queue = [name for name in self._queue if name not in self._done]
            yield wave

    def _next_wave(self, size: int) -> Wave:
        """Where routers only need others to go first, those do, and the wave keeps its size."""
        queue = self._queue
        best: Wave | None = None
        reordering: list[str] = []
        while True:
            chosen, postponed = self._choose(queue, size)
            names, dependencies = self._with_dependencies(chosen)
            if best and len(names) >= len(best.routers):
                return best
            reasons = list(reordering)
            reasons += [f"{some(each.routers)} share a wave. Apart, {each.fault}" for each in dependencies]
            for name, prefix in postponed[:1]:
                if name not in names:
                    reasons.append(f"{name} waits, as it shares {prefix} with this wave.")
            best = Wave(tuple(name for name in self._queue if name in names), tuple(reasons))
            if len(names) == len(chosen):
                return best
            # Try again, with the added routers at the front and those that need them at the back.
            added = [name for name in queue if name in names and name not in chosen]
            blocked = {name for each in dependencies for name in each.routers}.intersection(chosen)
            others = [name for name in queue if name not in added and name not in blocked]
            queue = [*added, *others, *(name for name in queue if name in blocked)]
            reordering = [
                f"{some(added)} first, before {some(sorted(blocked))}. Otherwise, {dependencies[0].fault}"
            ]

    def _choose(self, queue: Sequence[str], size: int) -> tuple[list[str], list[tuple[str, Prefix]]]:
        """The next routers, and those that must wait, each with the anycast prefix that it shares.

        A wave takes one owner of each anycast prefix. It takes more only to fill up, and never all.
        """
        chosen: dict[str, None] = {}
        owners_in_wave = Counter[Prefix]()
        postponed: dict[str, Prefix] = {}
        for is_filling_up in (False, True):
            for name in queue:
                if len(chosen) >= size or name in chosen:
                    continue
                prefixes = self._anycast_prefixes.get(name, ())
                for prefix in prefixes:
                    limit = len(self._owners[prefix]) - 1 if is_filling_up else 1
                    if owners_in_wave[prefix] >= limit:
                        postponed[name] = prefix
                        break
                else:
                    chosen[name] = None
                    owners_in_wave.update(prefixes)
        return list(chosen), [(name, prefix) for name, prefix in postponed.items() if name not in chosen]

    def _with_dependencies(self, chosen: Sequence[str]) -> tuple[set[str], list[_Dependency]]:
        """The chosen routers with all that must change beside them, and the reasons."""
        names = set(chosen)
        dependencies = []
        while pending := set(self._queue) - names:
            state = partly_deployed(self._before, self._after, self._done | names)
            faults = list(self._audit_errors(state)) or list(self._outages.in_state(state))
            if not faults:
                break
            for involved, message in faults:
                # A fault that names no pending router may need any of them.
                needed = (involved & pending or pending) - names
                if needed:
                    names |= needed
                    group = involved | needed
                    dependencies.append(_Dependency([name for name in self._queue if name in group], message))
        return names, dependencies

    def _audit_errors(self, state: Domain) -> Iterator[tuple[set[str], str]]:
        """Each error's routers and message."""
        for finding in errors(audit(state, self._before)):
            involved = set(finding.routers)
            for name in finding.routers[:1]:
                for fault in router_faults(state.members[name], state):
                    involved.update(fault.other_routers)
            yield involved, finding.message
