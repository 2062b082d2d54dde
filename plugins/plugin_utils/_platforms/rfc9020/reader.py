"""RFC 9020's configuration into a snapshot."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from ..._model.config import Area, Config
from ..._model.errors import DocumentError
from ..._model.schema import CONFIG, SECTIONS, Schema
from ..._model.states import with_sr_only
from ..._tree.document import EMPTY, Node
from ..._tree.tree import Tree
from ..._tree.tree_reader import read_tree
from ..common.copied_fields import copied_rows
from ..common.igps import isis_levels
from ..dialect import Dialect
from ..snapshot import Snapshot
from ..unknown_nodes import refuse_unknown, unknown_below
from .namespaces import ROUTING, SR, SR_MPLS


@dataclass(frozen=True, kw_only=True)
class Rfc9020Snapshot(Snapshot):
    @property
    def users_settings(self) -> tuple[object, ...]:
        """None, since each key of the intent has one node whatever else the router holds."""
        return ()


def sr_mpls_of(data: Node) -> Node:
    """The sr-mpls container, also where a saved document starts below <routing>."""
    parents = [
        own for routing in (*data.all(ROUTING, "routing"), data) for own in routing.all(SR, "segment-routing")
    ]
    found = [sr_mpls for parent in (*parents, data) for sr_mpls in parent.all(SR_MPLS, "sr-mpls")]
    if len(found) > 1:
        raise DocumentError(f"sr-mpls is given {len(found)} times; give one router's configuration")
    return found[0] if found else EMPTY


def read(dialect: Dialect, data: Node, _second_reply: bytes | None) -> Snapshot:
    tree = read_tree(dialect.support.table, data, found={"sr_mpls": [sr_mpls_of(data)]})
    whole: Config = read_record(CONFIG, tree)
    sections: dict[str, Any] = {
        "isis": with_sr_only(CONFIG.lists["isis"], whole.isis or ()),
        "ospf": with_sr_only(CONFIG.lists["ospf"], whole.ospf or ()),
        **{name: None for name in SECTIONS if name in dialect.support.gaps},
    }
    routing = tree.child("routing")
    return Rfc9020Snapshot(
        config=replace(whole, **sections),
        tree=tree,
        all_igps=Config(isis=whole.isis, ospf=whole.ospf),
        isis_levels=dict(_isis_levels(routing)),
        unknown_nodes=(*unknown_below(tree.child("sr_mpls"), "sr-mpls"), *_unknown_in_igps(routing)),
        own_addresses=frozenset(routing["router_id"] or ()),
    )


def read_record(schema: Schema, node: Tree) -> Any:
    values = {name: node[name] for name in node.field.keys}
    for holder, name in copied_rows(node):
        if name in schema.lists:
            values[name] = tuple(read_record(schema.lists[name], entry) for entry in holder.entries(name))
        elif holder.field.fields[name].is_node:
            values[name] = tuple(entry["id"] for entry in holder.entries(name))
        elif name in schema.leaf_lists:
            values[name] = holder[name] or ()
        else:
            values[name] = holder[name]
    if schema.record is Area and not node["sr"]:
        values["enabled"] = False
    return schema.record(**values)


def _isis_levels(routing: Tree) -> Iterator[tuple[str, frozenset[str]]]:
    for instance in routing.entries("isis"):
        isis = instance.child("protocol")
        if isis["area_addresses"]:
            yield instance["name"], isis_levels(isis["level"], isis["area_addresses"])


def _unknown_in_igps(routing: Tree) -> Iterator[str]:
    for section in ("isis", "ospf"):
        for instance in routing.entries(section):
            sr, place = (
                instance.child("protocol").child("sr"),
                f"{section}[{instance['name']}]/segment-routing",
            )
            if sr["enabled"] is None:
                refuse_unknown(sr, place)
            yield from unknown_below(sr, place)
