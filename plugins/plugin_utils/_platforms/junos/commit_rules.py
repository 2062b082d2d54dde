"""The rules that Junos checks at a commit, and that its published schema does not state as YANG."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..._tree.settings import Path, walk
from ..._tree.tree import Tree
from ..common.igp_interfaces import IgpInstance
from .nodes import instance_node, protocols_node

# The rows in which the user's statements decide whether an edit of ours keeps the rules.
_USERS_ROWS = (
    *("is_disabled", "has_sr_backups", "has_remote_lfa", "has_srm6"),
    *("has_no_adj_sids", "is_point_to_point", "type"),
)
# A place in the intent, and the reason.
Fault = tuple[str, str]


def new_faults(before: Tree, after: Tree, instances: Iterable[IgpInstance]) -> Iterator[Fault]:
    """A fault that the router has committed already is no rule of its release."""
    for instance in instances:
        old = set(_faults(before, instance))
        yield from (fault for fault in _faults(after, instance) if fault not in old)


def users_statements(tree: Tree) -> set[tuple[Path, str, object]]:
    nodes = [*walk(tree), ((), protocols_node(tree).child("mpls"))]
    return {(path, name, node[name]) for path, node in nodes for name in _USERS_ROWS if name in node.leaves}


def _faults(tree: Tree, instance: IgpInstance) -> Iterator[Fault]:
    node, place = instance_node(tree, instance), f"{instance.section}[{instance.name}]"
    for reason in _instance_faults(tree, node, instance):
        yield place, reason
    for link in node.entries("interfaces"):
        for level in link.entries("levels"):
            for reason in _adj_sid_faults(level, link, is_point_to_point=bool(link["is_point_to_point"])):
                yield f"{place}.interfaces[{link['name']}].adj_sids", reason
    for area in node.entries("areas"):
        for link in area.entries("interfaces"):
            for reason in _adj_sid_faults(link, link, is_point_to_point=link["type"] == "p2p"):
                yield f"{place}.areas[{area['id']}].interfaces[{link['name']}].adj_sids", reason


def _instance_faults(tree: Tree, node: Tree, instance: IgpInstance) -> Iterator[str]:
    sr, mpls = node.child("sr"), protocols_node(tree).child("mpls")
    if instance.is_isis:
        has_nodes = sr.child("srgb").leaves or sr.child("node_segment").leaves
        needs_mpls = bool(has_nodes or sr["explicit_null"] or sr["mapping_server"])
        if sr.exists and node["has_srm6"]:
            yield "Junos refuses SR beside srm6; delete that first"
    else:
        needs_mpls = sr.exists
        if sr.exists and not (
            mpls.holds_others or mpls["is_disabled"] or protocols_node(tree).entries("srgb")
        ):
            yield "Junos refuses SR in OSPF without protocols mpls; give an srgb, or configure MPLS first"
    if needs_mpls and mpls["is_disabled"]:
        yield "Junos refuses SR beside protocols mpls disable; delete that first"
    if node.child("lfa_switch").exists and node["has_remote_lfa"]:
        yield "Junos refuses TI-LFA beside remote-backup-calculation; delete that first"
    servers = tree.child("configuration").child("routing_options").child("sr")
    if sr["mapping_server"] and not servers.child("mapping_servers", sr["mapping_server"]).exists:
        yield f"Junos refuses to advertise {sr['mapping_server']}, which mapping_policies lacks"


def _adj_sid_faults(holder: Tree, link: Tree, *, is_point_to_point: bool) -> Iterator[str]:
    """`holder` is a level of the link in IS-IS, and the link itself in OSPF."""
    has_neighbors = bool(holder.entries("neighbors"))
    has_own = bool(holder.child("ipv4").children)
    if (has_neighbors or has_own) and (holder["has_no_adj_sids"] or link["has_no_adj_sids"]):
        yield "Junos refuses them beside no-advertise-adjacency-segment; delete that first"
    if has_neighbors and is_point_to_point:
        yield "Junos refuses a neighbor on a point-to-point link; leave it out"
    if has_neighbors and (has_own or holder.child("ipv6").children):
        yield "Junos refuses Adj-SIDs with a neighbor beside ones without; give each a neighbor, or none"
