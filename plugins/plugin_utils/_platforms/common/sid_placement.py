"""In which IGP instances a connected SID is written."""

from __future__ import annotations

import abc
from collections.abc import Sequence
from typing import Generic, TypeVar

from ..._model.config import Config, PrefixSid
from ..._model.scalars import algorithm_number
from ..._tree.tree import Tree
from ..refusals import Refusals, place_of
from .igp_interfaces import IgpInterface, IgpSnapshot, family_of
from .igps import igp_of
from .sids import sid_changes

S = TypeVar("S", bound=IgpSnapshot)


class SidPlacement(abc.ABC, Generic[S]):
    """Writes the target's connected SIDs into a tree in which SR is already on or off as wanted."""

    def __init__(self, tree: Tree, current: S, target: Config, refusals: Refusals) -> None:
        self.tree = tree
        self.current = current
        self.target = target
        self.refusals = refusals
        self._by_name: dict[tuple[str | None, str], list[IgpInterface]] = {}
        for interface in current.interfaces:
            self._by_name.setdefault((interface.name, interface.family), []).append(interface)

    @abc.abstractmethod
    def runs_sr(self, tree: Tree, interface: IgpInterface) -> bool: ...

    @abc.abstractmethod
    def write(self, interface: IgpInterface, sid: PrefixSid, old: PrefixSid | None) -> None:
        """`old` is the SID as the router has it, if that is on this interface."""

    @abc.abstractmethod
    def erase(self, interface: IgpInterface, sid: PrefixSid) -> None: ...

    def can_hold(self, interface: IgpInterface, sid: PrefixSid) -> bool:
        return True

    def place_all(self) -> None:
        holders = dict(self.current.sid_interfaces)
        changes = sid_changes(self.current.config.prefix_sids, self.target.prefix_sids)
        for change in changes:
            if change.before:
                holders[change.before.key] = self._withdraw(change.before, change.after)
        for change in changes:
            if sid := change.after:
                staying = holders.get(sid.key)
                holders[sid.key] = staying or self._first_interfaces(sid)
                for interface in holders[sid.key]:
                    self.write(interface, sid, change.before if staying else None)
        for sid in self.target.prefix_sids:
            for interface in self._joining_interfaces(sid, holders.get(sid.key, ())):
                self.write(interface, sid, None)

    def _withdraw(self, old: PrefixSid, new: PrefixSid | None) -> list[IgpInterface]:
        """Erases the SID wherever it cannot stay, and returns the interfaces that keep it."""
        staying = []
        for interface in self.current.sid_interfaces.get(old.key, ()):
            # A copy in an instance without SR gives way, where it could not follow the change.
            if (
                new is not None
                and new.interface == old.interface
                and (self.can_hold(interface, new) or self.runs_sr(self.tree, interface))
            ):
                staying.append(interface)
            else:
                self.erase(interface, old)
        return staying

    def _joining_interfaces(self, sid: PrefixSid, holders: Sequence[IgpInterface]) -> list[IgpInterface]:
        """An instance that starts to run SR advertises every connected SID, as it would under RFC 9020.

        A SID whose instances all stop goes to those that are left. Only then does a Flex-Algo's move.
        """
        was_advertised = any(self.runs_sr(self.current.tree, interface) for interface in holders)
        is_advertised = any(self.runs_sr(self.tree, interface) for interface in holders)
        others = [
            own for own in self._interfaces_for(sid) if own not in holders and self.runs_sr(self.tree, own)
        ]
        if was_advertised and not is_advertised:
            return self._in_flex_algo(others, sid) if sid.is_flex_algo else others
        if sid.is_flex_algo:
            return []
        return [interface for interface in others if not self.runs_sr(self.current.tree, interface)]

    def _in_flex_algo(self, interfaces: list[IgpInterface], sid: PrefixSid) -> list[IgpInterface]:
        number, joined = algorithm_number(sid.algorithm), self.current.flex_algos
        return [interface for interface in interfaces if number in joined.get(interface.instance.key, ())]

    def _interfaces_for(self, sid: PrefixSid) -> list[IgpInterface]:
        return self._by_name.get((sid.interface, family_of(sid.prefix)), [])

    def _first_interfaces(self, sid: PrefixSid) -> list[IgpInterface]:
        """A new SID goes into each instance that runs SR or, while none does, into each that could."""
        family = family_of(sid.prefix)
        able = [own for own in self.current.instances.values() if own.is_isis or family == "ipv4"]
        running = [instance for instance in able if igp_of(self.target, instance).enabled]
        candidates = self._interfaces_for(sid)
        chosen = [interface for interface in candidates if not running or self.runs_sr(self.tree, interface)]
        if not chosen:
            lacking = " or ".join(map(str, running or able))
            reason = f"{sid.interface} is not an {family} interface of {lacking}; add it to the IGP first"
            if not able:
                reason = f"the router has no IGP that carries {family} SIDs; configure one first"
            elif any(interface.instance in running for interface in candidates):
                reason = f"{sid.interface} is in an OSPF area that has SR off"
            self.refusals.add(place_of(sid), reason)
        # A Flex-Algo's SID goes to the instances that take part in it, if any does.
        return self._in_flex_algo(chosen, sid) or chosen
