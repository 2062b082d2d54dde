"""Where instances, interfaces, SIDs and mappings stand in SR OS's tree."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ..._model.config import PrefixSid
from ..._model.scalars import algorithm_number
from ..._tree.tree import Tree
from ..common.igp_interfaces import IgpInstance, IgpInterface
from ..common.sids import mapping_as_stored

# The interface that every router has, and the reserved block that we make where the IGPs name none.
SYSTEM, OUR_SRLB = "system", "sr-mpls-srlb"


def instance_node(tree: Tree, instance: IgpInstance) -> Tree:
    return tree.child("router").child(instance.section, instance.name)


def sr_node(tree: Tree, instance: IgpInstance) -> Tree:
    return instance_node(tree, instance).child("sr")


def interface_node(tree: Tree, interface: IgpInterface) -> Tree:
    parent = instance_node(tree, interface.instance)
    if not interface.instance.is_isis:
        parent = parent.child("areas", interface.scope)
    return parent.child("interfaces", interface.name)


def shared_node(tree: Tree, interface_name: str) -> Tree:
    """The entry with the SIDs that all IGPs share for an interface."""
    return tree.child("router").child("shared").child("sids", interface_name)


def sid_node(parent: Tree, algorithm: str, family: str) -> Tree:
    """`parent` is an interface, or its shared entry."""
    number = algorithm_number(algorithm)
    return (parent.child("flex_algos", number) if number else parent).child(family)


def with_base_flags(sids: Sequence[PrefixSid]) -> Iterator[PrefixSid]:
    """A Flex-Algo's SID has no node flag of its own, so it is shown with that of the prefix's plain SID."""
    flags = {sid.prefix: sid.anycast for sid in sids if not sid.is_flex_algo}
    return (replace(sid, anycast=flags.get(sid.prefix)) for sid in sids)


def mappings_in(sr: Tree) -> list[PrefixSid]:
    return [
        mapping_as_stored(
            PrefixSid(node["prefix"], start_sid=node["index"], range=node["count"], source=node.source)
        )
        for node in sr.entries("mappings")
    ]


def mappings_in_effect(tree: Tree, instances: Collection[IgpInstance]) -> tuple[PrefixSid, ...]:
    """Each instance has a table. Those that advertise count, or all while none does."""
    nodes = [sr_node(tree, instance) for instance in instances]
    advertising = [sr for sr in nodes if sr["mapping_server"] == "enable"]
    return tuple(dict.fromkeys(entry for sr in advertising or nodes for entry in mappings_in(sr)))
