"""The configuration groups that may bring in SR, which running does not show in place."""

from __future__ import annotations

import re

from ..._tree.document import Node
from .table import CONF

_SR_NAME = re.compile(r"segment-routing|mpls-labels|flexible-algorithms|sid-protection|.*-sid")


def groups_with_sr(data: Node, *routers: Node) -> list[str]:
    """The groups that are applied at the top or in the routers, but for those that are seen to have no SR."""
    applied = list(data.texts(CONF, "configure/apply-groups"))
    for router in routers:
        applied += (node.text for name, node in router.descendants() if name == "apply-groups")
    without_sr = {
        group.leaf(CONF, "name") for group in data.all(CONF, "configure/groups/group") if not _has_sr(group)
    }
    return [name for name in dict.fromkeys(map(str.strip, applied)) if name not in without_sr]


def _has_sr(group: Node) -> bool:
    below = (name for router in group.all(CONF, "router") for name, _node in router.descendants())
    return any(map(_SR_NAME.fullmatch, below))
