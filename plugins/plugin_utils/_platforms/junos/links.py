"""Adj-SIDs and TI-LFA. IS-IS has them in each level of an interface, OSPF on the interface."""

from __future__ import annotations

from collections.abc import Iterator

from ..._model.config import AdjSid, Igp, Interface
from ..._tree.tree import Tree
from ..common.igp_interfaces import IgpInstance, IgpInterface
from ..common.igps import LinkChange
from ..common.sids import ABSOLUTE, INDEX, value_type_of
from .nodes import LEVELS, instance_node, interface_node, running_levels
from .snapshot import JunosSnapshot


def read_link(tree: Tree, interface: IgpInterface, native: list[tuple[str, AdjSid]]) -> Interface:
    """`native` gets the Adj-SIDs that the intent has no room for."""
    where = f"{interface.name} in {interface.instance}"
    holders = _holders(interface_node(tree, interface), interface.instance)
    sids: dict[int, AdjSid] = {}
    for holder in holders:
        for parent in (holder, *holder.entries("neighbors")):
            neighbor = None if parent is holder else parent["name"].lower()
            for sid in _adj_sids(parent.child("ipv4"), neighbor):
                if sids.setdefault(sid.value, sid) != sid:
                    native.append((where, sid))
            native += ((f"ipv6 on {where}", sid) for sid in _adj_sids(parent.child("ipv6"), None))
            holder.holds_others |= parent.holds_others
    has_switch = instance_node(tree, interface.instance).child("lfa_switch").exists
    ti_lfa = has_switch and any(holder.child("lfa").exists for holder in holders)
    return Interface(interface.name, ti_lfa=ti_lfa, adj_sids=tuple(sids.values()))


def write_link(tree: Tree, current: JunosSnapshot, change: LinkChange) -> None:
    interface = change.interfaces[0]
    instance, link = instance_node(tree, interface.instance), interface_node(tree, interface)
    every = running = [link]
    if interface.instance.is_isis:
        # With no router to ask, an interface is taken to run in level 2.
        is_offline = not current.all_igps.isis
        levels = LEVELS[1:] if is_offline else running_levels(link, running_levels(instance))
        every = [link.child("levels", level) for level in LEVELS]
        running = [link.child("levels", level) for level in levels or LEVELS]
    entries = [
        entry for holder in every for entry in (*holder.entries("neighbors"), holder) if entry is not link
    ]
    in_use = [entry for entry in entries if _holds_ours(entry)]
    _write_adj_sids(every, running[-1], change)
    if change.after.ti_lfa and not change.before.ti_lfa:
        instance.child("lfa_switch").create()
        for holder in running:
            holder.child("lfa").create()
    elif change.before.ti_lfa and not change.after.ti_lfa:
        for holder in every:
            holder.child("lfa").delete()
        if not _links_with_lfa(instance, interface.instance) and not instance.child("lfa_switch").unknown:
            instance.child("lfa_switch").delete()
    # A level or a neighbour that is there only for our nodes goes with them.
    for entry in in_use:
        if not _holds_ours(entry) and not entry.holds_others:
            entry.delete()


def links_gaining_ti_lfa(tree: Tree, current: JunosSnapshot, instance: IgpInstance, igp: Igp) -> set[str]:
    """The interfaces that turning on the IGP's switch would give TI-LFA unasked."""
    node = instance_node(tree, instance)
    if (
        not node.child("lfa_switch").exists
        or instance_node(current.tree, instance).child("lfa_switch").exists
    ):
        return set()
    return _links_with_lfa(node, instance) - {link.name for link in igp.all_interfaces if link.ti_lfa}


def _holders(link: Tree, instance: IgpInstance) -> list[Tree]:
    return link.entries("levels") if instance.is_isis else [link]


def _links_with_lfa(node: Tree, instance: IgpInstance) -> set[str]:
    links = (link for parent in (node, *node.entries("areas")) for link in parent.entries("interfaces"))
    return {
        link["name"] for link in links if any(own.child("lfa").exists for own in _holders(link, instance))
    }


def _holds_ours(entry: Tree) -> bool:
    return bool(entry.entries("lfa") or entry.entries("neighbors") or entry.child("ipv4").children)


def _adj_sids(segments: Tree, neighbor: str | None) -> Iterator[AdjSid]:
    for kind in ("protected", "unprotected"):
        for case in (ABSOLUTE, INDEX):
            if (value := segments.child(kind)[case]) is not None:
                yield AdjSid(
                    value,
                    value_type_of(case),
                    kind == "protected" or None,
                    None,
                    neighbor,
                    source=segments.child(kind).source_of(case),
                )


def _write_adj_sids(holders: list[Tree], first_choice: Tree, change: LinkChange) -> None:
    """New Adj-SIDs go where the old ones are."""
    old, new = change.before.adj_sids or (), change.after.adj_sids or ()
    in_use = []
    for holder in holders:
        held = [sid for sid in old if _segment(holder, sid).leaves == _leaves(sid)]
        if held:
            in_use.append(holder)
        for sid in held:
            if sid not in new:
                _segment(holder, sid).delete()
    for holder in in_use or [first_choice]:
        for sid in new:
            if sid not in old:
                _segment(holder, sid).put(**_leaves(sid))


def _segment(holder: Tree, sid: AdjSid) -> Tree:
    parent = holder
    if sid.neighbor:
        known = (node for node in holder.entries("neighbors") if node["name"].lower() == sid.neighbor)
        parent = next(known, holder.child("neighbors", sid.neighbor))
    return parent.child("ipv4").child("protected" if sid.protected else "unprotected")


def _leaves(sid: AdjSid) -> dict[str, int]:
    return {ABSOLUTE if sid.value_type == ABSOLUTE else INDEX: sid.value}
