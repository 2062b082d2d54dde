"""The mapping server's entries. A range has a name of its own, which we make from its prefix."""

from __future__ import annotations

from collections.abc import Iterator

from ..._model.config import Config, Policy, PrefixSid
from ..._tree.tree import Tree
from ..common.sids import changed_entries, mapping_as_stored
from .nodes import term_name


def read_mapping_policies(tree: Tree) -> tuple[Policy, ...]:
    return tuple(
        Policy(server["name"], tuple(entry for entry, _node in _entries(server)))
        for server in _sr(tree).entries("mapping_servers")
    )


def write_mapping_policies(tree: Tree, target: Config) -> None:
    wanted = {policy.name: policy.entries or () for policy in target.mapping_policies or ()}
    for server in _sr(tree).entries("mapping_servers"):
        if server["name"] not in wanted:
            server.delete()
    for name, entries in wanted.items():
        server = _sr(tree).child("mapping_servers", name).create()
        for node, entry in changed_entries(_entries(server), entries):
            if entry is not None:
                _write_entry(server, node, entry)
            elif node is not None:
                node.delete()


def _sr(tree: Tree) -> Tree:
    return tree.child("configuration").child("routing_options").child("sr")


def _entries(server: Tree) -> Iterator[tuple[PrefixSid, Tree]]:
    for node in (*server.entries("singles"), *server.entries("ranges")):
        entry = PrefixSid(
            node["prefix"],
            start_sid=node["index"],
            range=node.leaves.get("count"),
            source=node.source_of("index"),
        )
        yield mapping_as_stored(entry), node


def _write_entry(server: Tree, old: Tree | None, entry: PrefixSid) -> None:
    node = (
        server.child("ranges", term_name(entry.prefix))
        if entry.range
        else server.child("singles", entry.prefix)
    )
    if old is not None and old.field is node.field:
        node = old
    elif old is not None:
        node.unknown = old.unknown
        old.delete()
    if entry.range:
        node.put(prefix=entry.prefix, index=entry.start_sid, count=entry.range)
    else:
        node.put(index=entry.start_sid)
