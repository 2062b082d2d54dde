"""Where an instance, an area and an interface stand in IOS XR's tree."""

from __future__ import annotations

import re

from ..._tree.tree import Tree
from ..common.igp_interfaces import IgpInstance, IgpInterface
from .table import OLDER_TABLES

UNICAST = "unicast"
_LOOPBACK = re.compile(r"lo(?:opback)? ?([0-9]+)", re.IGNORECASE)


def has_older_isis(tree: Tree) -> bool:
    return any(tree.field is table.root for table in OLDER_TABLES)


def reroute_spelling(tree: Tree) -> str:
    """The path of IS-IS's per-prefix fast reroute, which tells the releases' field tables apart."""
    link = tree.field.fields["isis"].fields["interfaces"].fields["families"]
    return link.fields["reroute"].fields["per_prefix"].path


def instance_node(tree: Tree, instance: IgpInstance) -> Tree:
    return tree.child(instance.section, instance.name)


def scope_node(tree: Tree, instance: IgpInstance, scope: str) -> Tree:
    """An address family of IS-IS, or an area of OSPF."""
    process = instance_node(tree, instance)
    return process.child("families", scope, UNICAST) if instance.is_isis else process.child("areas", scope)


def interface_node(tree: Tree, interface: IgpInterface) -> Tree:
    if interface.instance.is_isis:
        link = instance_node(tree, interface.instance).child("interfaces", interface.name)
        return link.child("families", interface.family, UNICAST)
    return scope_node(tree, interface.instance, interface.scope).child("interfaces", interface.name)


def loopback_name(name: str) -> str | None:
    """The name as the router spells it; None for any other kind of interface."""
    found = _LOOPBACK.fullmatch(name)
    return f"Loopback{found[1]}" if found else None
