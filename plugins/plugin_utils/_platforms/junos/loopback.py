"""The addresses of lo0.0, and which of them node-segment belongs to."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..._model.errors import DocumentError
from ..._model.prefix import Prefix
from ..._model.scalars import SHORTEST_PATH
from ..._tree.tree import Tree
from ..._tree.values import prefix_of
from ..common.igp_interfaces import FAMILIES, Addresses
from .nodes import LOOPBACK, address_order
from .snapshot import JunosSnapshot


class Loopback(NamedTuple):
    # In each family, first the address that has node-segment: the router-id, or else the lowest.
    addresses: Addresses
    # Those of the first addresses that are beyond doubt. Some accounts of Junos give node-segment to the
    # primary address, which is the lowest unless one is marked.
    node_segment_prefixes: frozenset[Prefix]
    nets: list[str]


def read_loopback(tree: Tree) -> Loopback:
    unit = tree.child("configuration").child("loopback").child("unit")
    addresses, certain = {}, set()
    for family in FAMILIES.values():
        nodes = [node for node in unit.entries(family) if not node["name"].startswith(("127.", "::1/"))]
        ranked = sorted({_prefix(node) for node in nodes}, key=address_order)
        if not ranked:
            continue
        router_id = _address(_router_id(tree, family) or "")
        named = [_prefix(node) for node in nodes if _address(node["name"]) == router_id]
        marked = [_prefix(node) for node in nodes if node["is_primary"]]
        if len(ranked) == 1 or {*named, *marked} == {ranked[0]}:
            certain.add(ranked[0])
        addresses[LOOPBACK, family] = tuple(dict.fromkeys((*named, *ranked)))
    return Loopback(addresses, frozenset(certain), [node["name"] for node in unit.entries("nets")])


def is_loopback_disabled(tree: Tree) -> bool:
    interface = tree.child("configuration").child("loopback")
    return bool(interface["is_disabled"] or interface.child("unit")["is_disabled"])


def with_ipv6_router_id(saved: JunosSnapshot, current: JunosSnapshot) -> JunosSnapshot:
    """Backups of earlier releases lack ipv6-router-id, so the router's says whose their node-segment is."""
    then, now = saved.addresses.get((LOOPBACK, "ipv6"), ()), current.addresses.get((LOOPBACK, "ipv6"), ())
    if _router_id(saved.tree, "ipv6") is not None or then == now or set(then) != set(now):
        return saved
    if (then[0], SHORTEST_PATH) in saved.policy_sids or (now[0], SHORTEST_PATH) in saved.policy_sids:
        return saved
    sids = (
        replace(sid, prefix=now[0]) if sid.key == (then[0], SHORTEST_PATH) else sid
        for sid in saved.config.prefix_sids
    )
    return replace(
        saved,
        config=saved.config.with_prefix_sids(sids),
        addresses={**saved.addresses, (LOOPBACK, "ipv6"): now},
        node_segment_prefixes=saved.node_segment_prefixes - {then[0]},
    )


def _router_id(tree: Tree, family: str) -> str | None:
    router_id: str | None = tree.child("configuration").child("routing_options")[f"{family}_router_id"]
    return router_id


def _prefix(node: Tree) -> Prefix:
    try:
        return prefix_of(node["name"])
    except ValueError as error:
        raise DocumentError(f"{LOOPBACK}: {error}") from None


def _address(text: str) -> Prefix | None:
    """An address without its length, in whichever way it is spelt."""
    try:
        return prefix_of(text.partition("/")[0])
    except ValueError:
        return None
