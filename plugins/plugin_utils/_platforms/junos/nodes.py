"""Where instances, interfaces and our policy stand in Junos's tree."""

from __future__ import annotations

import re

from ..._model.prefix import Prefix
from ..._tree.tree import Tree
from ..common.igp_interfaces import IgpInstance, IgpInterface
from .table import OUR_POLICY

# The name that we give the unnamed instance.
DEFAULT = "default"
LOOPBACK = "lo0.0"
LEVELS = ("1", "2")


def protocols_node(tree: Tree) -> Tree:
    return tree.child("configuration").child("protocols")


def instance_node(tree: Tree, instance: IgpInstance) -> Tree:
    if instance.name == DEFAULT:
        return protocols_node(tree).child(instance.section)
    return protocols_node(tree).child(f"named_{instance.section}", instance.name)


def sr_node(tree: Tree, instance: IgpInstance) -> Tree:
    return instance_node(tree, instance).child("sr")


def chain_node(tree: Tree, instance: IgpInstance) -> Tree:
    """The node that names the instance's policies."""
    return instance_node(tree, instance) if instance.is_isis else sr_node(tree, instance)


def interface_node(tree: Tree, interface: IgpInterface) -> Tree:
    parent = instance_node(tree, interface.instance)
    if not interface.instance.is_isis:
        parent = parent.child("areas", interface.scope)
    return parent.child("interfaces", interface.name)


def our_policy_node(tree: Tree) -> Tree:
    return tree.child("configuration").child("policies", OUR_POLICY)


def has_users_policies(tree: Tree, instance: IgpInstance) -> bool:
    return any(name != OUR_POLICY for name in chain_node(tree, instance)["policies"] or ())


def running_levels(node: Tree, possible: tuple[str, ...] = LEVELS) -> tuple[str, ...]:
    """The levels that an IS-IS instance, or one of its interfaces, has not disabled."""
    return tuple(level for level in possible if not node.child("levels", level)["is_disabled"])


def address_order(prefix: Prefix) -> tuple[int, int]:
    return prefix.address, prefix.length


def term_name(prefix: Prefix) -> str:
    return "sid-" + re.sub(r"[:/]", "-", str(prefix))
