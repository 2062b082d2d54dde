"""Prefix SIDs as every vendor's schema has them."""

from __future__ import annotations

from dataclasses import replace

from ..._model import scalars
from ..._model.changes import Change, compare
from ..._model.config import Config, PrefixSid
from ..._model.tree import Node
from ..reading import required

INDEX = "index"
ABSOLUTE = "absolute"


def case_of(sid: PrefixSid) -> str:
    return ABSOLUTE if sid.is_absolute else INDEX


def value_type_of(case: str) -> str | None:
    return ABSOLUTE if case == ABSOLUTE else None


def as_stored(sid: PrefixSid) -> PrefixSid:
    """Without the leaves that only repeat what the router does anyway."""
    if sid.value_type != INDEX and sid.last_hop_behavior != "php":
        return sid
    last_hop = None if sid.last_hop_behavior == "php" else sid.last_hop_behavior
    return replace(sid, value_type=value_type_of(case_of(sid)), last_hop_behavior=last_hop)


def with_node_flag(sid: PrefixSid, held: PrefixSid | None) -> PrefixSid:
    """An entry that does not say keeps the flag that the router has, under every state."""
    return replace(sid, anycast=(held and held.anycast if sid.anycast is None else sid.anycast) or None)


def flex_algorithm(node: Node, namespace: str, leaf: str) -> str:
    return f"{{{namespace}}}flex-algo-{required(node, namespace, leaf, scalars.uint8)}"


def sid_changes(before: tuple[PrefixSid, ...] | None, after: tuple[PrefixSid, ...] | None) -> list[Change]:
    """For any one list of SIDs. It leaves out the policy around mappings, which the router does not have."""
    change = compare(Config(connected_prefix_sids=before), Config(connected_prefix_sids=after))
    return change.lists.get("connected_prefix_sids", [])
