"""Tells from their addresses which routers of a folder are one network."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

from .._model.prefix import Prefix

# Loopbacks that share so many bits come from one address plan, by IP version.
_PLAN_BITS = {4: 16, 6: 48}
T = TypeVar("T")


class Node(NamedTuple):
    name: str
    # The subnet of each of its IGP's links. None for an unnumbered one.
    subnets: tuple[Prefix | None, ...]
    loopbacks: frozenset[Prefix]
    # Its own addresses on those links.
    link_addresses: frozenset[str] = frozenset()
    subfolder: tuple[str, ...] = ()
    host_name: str = ""


class Network(NamedTuple):
    routers: tuple[str, ...]
    # Each of its links has its other end in it, so no other router can be part of it.
    is_whole: bool


def networks_of(nodes: Sequence[Node]) -> list[Network]:
    """Where the addresses leave a doubt, routers count as one network. One may so be in several."""
    return [network for copy in _copies(nodes) for network in _by_links(copy)]


def _copies(nodes: Sequence[Node]) -> list[list[Node]]:
    """Subfolders that repeat a router, or the link addresses of several, are other labs or other days."""
    by_folder: dict[tuple[str, ...], list[Node]] = {}
    for node in nodes:
        by_folder.setdefault(node.subfolder, []).append(node)
    copies: list[_Copy] = []
    for folder in sorted(by_folder):
        fitting = [copy for copy in copies if not copy.repeats(by_folder[folder])]
        if not fitting:
            copies.append(_Copy())
        chosen = max(fitting or copies[-1:], key=lambda copy: copy.shared_steps(folder))
        chosen.add(by_folder[folder])
    return [copy.nodes for copy in copies]


class _Copy:
    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self._link_addresses: set[str] = set()
        self._routers: set[tuple[str, frozenset[Prefix]]] = set()

    def add(self, nodes: list[Node]) -> None:
        self.nodes += nodes
        self._link_addresses.update(address for node in nodes for address in node.link_addresses)
        self._routers.update((node.host_name, node.loopbacks) for node in nodes if node.loopbacks)

    def repeats(self, nodes: list[Node]) -> bool:
        """One router with another's link address is more likely a slip."""
        repeating = [node for node in nodes if node.link_addresses & self._link_addresses]
        return len(repeating) > 1 or any((node.host_name, node.loopbacks) in self._routers for node in nodes)

    def shared_steps(self, folder: tuple[str, ...]) -> int:
        last = self.nodes[-1].subfolder if self.nodes else ()
        return max(length for length in range(len(folder) + 1) if folder[:length] == last[:length])


def _by_links(nodes: list[Node]) -> list[Network]:
    ends = Counter(subnet for node in nodes for subnet in set(node.subnets))
    groups = _sharing(nodes, [set(filter(None, node.subnets)) for node in nodes])
    whole = [group for group in groups if len(group) > 1 and _is_whole(group, ends)]
    in_whole = {node.name for group in whole for node in group}
    parts = [group for group in groups if len(group) > 1 and group[0].name not in in_whole]
    # The routers between two parts may be missing from the folder.
    joined = [
        [node for position in positions for node in parts[position]]
        for positions in _sharing(range(len(parts)), [_address_plans(part) for part in parts])
    ]
    found = [*whole, *joined] or [[]]
    plans = [_address_plans(group) for group in found]
    for (node,) in (group for group in groups if len(group) == 1):
        related = [group for group, own in zip(found, plans, strict=True) if own & _address_plans([node])]
        for group in related or found:
            group.append(node)
    return [
        Network(tuple(sorted(node.name for node in group)), position < len(whole))
        for position, group in enumerate(found)
    ]


def _is_whole(group: list[Node], ends: Counter[Prefix | None]) -> bool:
    return all(subnet is not None and ends[subnet] > 1 for node in group for subnet in node.subnets)


def _address_plans(nodes: Iterable[Node]) -> set[Prefix]:
    plans = (own._replace(length=_PLAN_BITS[own.version]) for node in nodes for own in node.loopbacks)
    return {plan._replace(address=plan.ordinal) for plan in plans}


def _sharing(items: Sequence[T], prefixes: Sequence[set[Prefix]]) -> list[list[T]]:
    """The groups of items that a chain of shared prefixes connects."""
    holders: dict[Prefix, list[int]] = {}
    for position, own in enumerate(prefixes):
        for prefix in own:
            holders.setdefault(prefix, []).append(position)
    groups, seen = [], set()
    for start in range(len(items)):
        if start in seen:
            continue
        group = [start]
        seen.add(start)
        for position in group:
            for prefix in prefixes[position]:
                reached = [other for other in holders.pop(prefix, ()) if other not in seen]
                seen.update(reached)
                group += reached
        groups.append([items[position] for position in group])
    return groups
