"""Adj-SIDs and TI-LFA on the interfaces of IOS XR's IGPs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..._model.config import AdjSid, Config
from ..._model.errors import IntentError
from ..._tree.tree import Tree
from ..common.igp_interfaces import IgpInstance, IgpInterface, IgpSnapshot
from ..common.igps import LinkChange, each_igp, each_interface
from ..common.sids import ABSOLUTE, INDEX, value_type_of
from ..refusals import Refusals
from .nodes import instance_node, interface_node, loopback_name, scope_node

# The rows that `ti_lfa: true` changes.
_CHANGED_BY_TI_LFA = ("per_prefix", "ti_lfa_on", "disabled", "ti_lfa_off")


class Protection(NamedTuple):
    per_prefix: bool = False
    ti_lfa: bool = False

    @property
    def is_effective(self) -> bool:
        """TI-LFA does nothing without per-prefix fast reroute."""
        return self.per_prefix and self.ti_lfa

    def overridden_by(self, reroute: Tree) -> Protection:
        """`reroute` is the fast-reroute container one level down."""
        rows = {name for name in reroute.field.fields if name in reroute.leaves or reroute.entries(name)}
        keeps_per_prefix = self.per_prefix and rows.isdisjoint(("per_link", "disabled"))
        return Protection(
            keeps_per_prefix or not rows.isdisjoint(("per_prefix", "per_prefix_in_level")),
            (self.ti_lfa and "ti_lfa_off" not in rows) or not rows.isdisjoint(("ti_lfa_on", "ti_lfa_levels")),
        )


def area_protection(tree: Tree, instance: IgpInstance, area: str) -> Protection:
    """What the interfaces of an OSPF area inherit."""
    from_process = Protection().overridden_by(instance_node(tree, instance).child("reroute"))
    return from_process.overridden_by(scope_node(tree, instance, area).child("reroute"))


def refuse_unknown_ti_lfa(intent: Config, router: IgpSnapshot) -> None:
    """Refuses `ti_lfa` for each interface that seems to lack it, and may have it in an unknown node."""
    if not router.unknown_nodes:
        return
    links: dict[tuple[str, str, str], list[IgpInterface]] = {}
    for own in router.interfaces:
        links.setdefault((*own.instance.key, own.name), []).append(own)
    problems = []
    for igp_place, igp in each_igp(intent):
        for place, interface in each_interface(igp_place, igp):
            found = links.get((igp.section, igp.name, interface.name))
            if interface.ti_lfa is None or not found:
                continue
            link = Link(router.tree, found)
            if link.unknown_paths and not link.has_ti_lfa:
                problems.append(
                    f"{place}.ti_lfa: we do not understand fast-reroute/{link.unknown_paths[0]}, "
                    "so TI-LFA may be on or off; leave ti_lfa out, and set it on the router"
                )
    if problems:
        raise IntentError(problems)


def adj_sids(link: Tree) -> Iterator[AdjSid]:
    for case in (INDEX, ABSOLUTE):
        for node in link.child("adjacency_sid").entries(case):
            neighbor = node.leaves.get("neighbor_address")
            yield AdjSid(
                node["value"], value_type_of(case), node["protected"], None, neighbor, source=node.source
            )


class Link:
    """One interface of one instance. In IS-IS it has a node for each address family."""

    def __init__(self, tree: Tree, interfaces: Sequence[IgpInterface]) -> None:
        self._interfaces = sorted(interfaces, key=lambda interface: interface.family)
        self._nodes = [interface_node(tree, interface) for interface in self._interfaces]
        self._reroutes = [node.child("reroute") for node in self._nodes]
        first = interfaces[0]
        inherits = not first.instance.is_isis and not loopback_name(first.name)
        self._inherited = area_protection(tree, first.instance, first.scope) if inherits else Protection()
        above = (
            [instance_node(tree, first.instance), scope_node(tree, first.instance, first.scope)]
            if inherits
            else []
        )
        self.unknown_paths = [
            path for node in (*self._nodes, *above) for path in node.child("reroute").unknown_paths
        ]

    @property
    def has_ti_lfa(self) -> bool:
        return any(self._inherited.overridden_by(reroute).is_effective for reroute in self._reroutes)

    def write(self, change: LinkChange, refusals: Refusals) -> None:
        self._write_adj_sids(change.before.adj_sids or (), change.after.adj_sids or ())
        if bool(change.after.ti_lfa) == self.has_ti_lfa:
            return
        for reroute in self._reroutes:
            if not change.after.ti_lfa:
                self._unprotect(reroute)
            elif reroute.child("per_link").exists:
                reason = "the interface has per-link fast reroute; remove that first"
                refusals.add(f"{change.place}.ti_lfa", reason)
            else:
                self._protect(reroute)

    def restore_reroute(self, saved: Tree) -> None:
        """Puts back the settings that `ti_lfa: true` changes, for a link that is to have no TI-LFA."""
        for interface, reroute in zip(self._interfaces, self._reroutes, strict=True):
            then = interface_node(saved, interface).child("reroute")
            for name in _rows_of(reroute, *_CHANGED_BY_TI_LFA):
                if not then.child(name).exists:
                    reroute.child(name).delete()
                elif not reroute.child(name).exists:
                    reroute.child(name).create().unknown = then.child(name).unknown
            # What the link inherits may have changed since.
            if self._inherited.overridden_by(reroute).is_effective:
                self._unprotect(reroute)

    def _write_adj_sids(self, held: tuple[AdjSid, ...], wanted: tuple[AdjSid, ...]) -> None:
        old, new = {sid.value: sid for sid in held}, {sid.value: sid for sid in wanted}
        for value in {**old, **new}:
            was, sid = old.get(value), new.get(value)
            if was == sid:
                continue
            holders = [link for link in self._nodes if was and _adj_node(link, was).exists]
            for link in holders or self._nodes[:1]:
                if was and (not sid or sid.value_type != was.value_type):
                    _adj_node(link, was).delete()
                if sid:
                    _adj_node(link, sid).put(protected=sid.protected or None, neighbor_address=sid.neighbor)

    def _protect(self, reroute: Tree) -> None:
        for name in _rows_of(reroute, "disabled", "ti_lfa_off"):
            reroute.child(name).delete()
        protection = self._inherited.overridden_by(reroute)
        if not protection.per_prefix:
            reroute.child("per_prefix").create()
        if not protection.ti_lfa:
            reroute.child("ti_lfa_on").create()

    def _unprotect(self, reroute: Tree) -> None:
        """Plain per-prefix fast reroute stays, as it is no part of SR."""
        for name in _rows_of(reroute, "ti_lfa_on", "ti_lfa_levels"):
            reroute.child(name).delete()
        if self._inherited.overridden_by(reroute).ti_lfa:
            reroute.child("ti_lfa_off").create()


def _adj_node(link: Tree, sid: AdjSid) -> Tree:
    return link.child("adjacency_sid").child(ABSOLUTE if sid.value_type == ABSOLUTE else INDEX, sid.value)


def _rows_of(reroute: Tree, *names: str) -> list[str]:
    """Those of the names that this IGP's schema has."""
    return [name for name in names if name in reroute.field.fields]
