"""Writes connected SIDs on SR OS: in one instance, or in the entry that all IGPs share."""

from __future__ import annotations

from ..._model.config import PrefixSid
from ..._tree.tree import Tree
from ..common.igp_interfaces import FAMILIES, IgpInstance, IgpInterface, family_of
from ..common.igps import igp_of
from ..common.sid_placement import SidPlacement
from ..refusals import place_of
from .nodes import interface_node, shared_node, sid_node, sr_node
from .reader import SrosSnapshot
from .table import OSPF_FLEX_ALGOS, SHARED_FLEX_ALGOS


class SrosSidPlacement(SidPlacement[SrosSnapshot]):
    """Several instances can have an interface's SID only by sharing it, so SIDs are written at the end."""

    def place_all(self) -> None:
        self._wanted: dict[PrefixSid, set[IgpInterface]] = {}
        super().place_all()
        for sid in self.target.prefix_sids:
            holders = self.current.sid_interfaces.get(sid.key, ())
            # An instance that gets an srgb of its own can no longer use a shared SID.
            if self._shared(sid).exists and any(self._gets_own_srgb(own.instance) for own in holders):
                self._wanted.setdefault(sid, set())
        for sid, interfaces in self._wanted.items():
            kept = (own for own in self.current.sid_interfaces.get(sid.key, ()) if own.name == sid.interface)
            self._put(sid, sorted(interfaces.union(kept)))
        self._remove_emptied_entries()

    def runs_sr(self, tree: Tree, interface: IgpInterface) -> bool:
        return bool(sr_node(tree, interface.instance)["admin_state"] == "enable")

    def write(self, interface: IgpInterface, sid: PrefixSid, old: PrefixSid | None) -> None:
        self._wanted.setdefault(sid, set()).add(interface)

    def erase(self, interface: IgpInterface, sid: PrefixSid) -> None:
        self._own(interface, sid).delete()
        self._shared(sid).delete()

    def _put(self, sid: PrefixSid, interfaces: list[IgpInterface]) -> None:
        if sid.is_flex_algo and OSPF_FLEX_ALGOS in self.current.lacking_rows:
            interfaces = [interface for interface in interfaces if interface.instance.is_isis]
            if not interfaces:
                self.refusals.add(place_of(sid), "this release has no Flex-Algo SIDs in OSPF")
                return
        value = {"absolute" if sid.is_absolute else "index": sid.start_sid}
        # An idle instance's copy gives way, or it would force the shared form on the others.
        running = [own for own in interfaces if self.runs_sr(self.tree, own)] or interfaces[:1]
        if len(running) == 1 and igp_of(self.target, running[0].instance).srgb:
            self._shared(sid).delete()
        # Where a Flex-Algo's SID cannot be shared, each instance gets a copy.
        gets_copies = sid.is_flex_algo and SHARED_FLEX_ALGOS in self.current.lacking_rows
        is_shared = (len(running) > 1 and not gets_copies) or self._shared(sid).exists
        for interface in interfaces:
            if is_shared or interface not in running:
                self._own(interface, sid).delete()
        if not is_shared:
            clears_flag = sid.anycast and not sid.is_flex_algo
            for interface in running:
                self._own(interface, sid).put(**value, clears_node_flag=clears_flag or None)
            return
        self._check_sharing(sid, running)
        self._shared(sid).put(**value)
        entry = shared_node(self.tree, str(sid.interface))
        if not sid.is_flex_algo and bool(sid.anycast) != (entry["is_node_sid"] is False):
            entry["is_node_sid"] = False if sid.anycast else None

    def _check_sharing(self, sid: PrefixSid, interfaces: list[IgpInterface]) -> None:
        place = place_of(sid)
        if not self.current.can_share:
            self.refusals.add(place, "this release cannot give several instances one SID")
        elif any(igp_of(self.target, own.instance).srgb for own in interfaces):
            self.refusals.add(place, "a SID that several instances share needs the global srgb in each")
        if sid.is_flex_algo:
            return
        for other in self.target.connected_prefix_sids or ():
            if (
                other.interface == sid.interface
                and other.anycast != sid.anycast
                and self._shared(other).exists
            ):
                self.refusals.add(
                    place, f"it shares its node flag with {other.prefix}; give both the same anycast"
                )

    def _remove_emptied_entries(self) -> None:
        """A Flex-Algo's entry and a shared entry go with their last SID."""
        for interface in self.current.interfaces:
            old_shared, shared = (
                shared_node(tree, interface.name) for tree in (self.current.tree, self.tree)
            )
            old_own, own = (interface_node(tree, interface) for tree in (self.current.tree, self.tree))
            for old_parent, parent in ((old_own, own), (old_shared, shared)):
                for old in old_parent.entries("flex_algos"):
                    _remove_if_emptied(old, parent.child("flex_algos", *old.key))
            if not shared["groups"]:
                _remove_if_emptied(old_shared, shared)

    def _gets_own_srgb(self, instance: IgpInstance) -> bool:
        return bool(igp_of(self.target, instance).srgb) and not igp_of(self.current.config, instance).srgb

    def _own(self, interface: IgpInterface, sid: PrefixSid) -> Tree:
        return sid_node(interface_node(self.tree, interface), sid.algorithm, interface.family)

    def _shared(self, sid: PrefixSid) -> Tree:
        return sid_node(shared_node(self.tree, str(sid.interface)), sid.algorithm, family_of(sid.prefix))


def _remove_if_emptied(old: Tree, new: Tree) -> None:
    if _has_sids(old) and not _has_sids(new):
        new.delete()


def _has_sids(holder: Tree) -> bool:
    holders = (holder, *holder.entries("flex_algos"))
    return any(own.entries(family) for own in holders for family in FAMILIES.values())
