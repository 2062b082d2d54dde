"""What IOS XE makes of a target, and what it cannot hold beyond its field table."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..._model.config import Config, PrefixSid
from ..common.sids import as_stored, check_algorithm, with_one_last_hop
from ..common.single_policy import as_policies, checked_mappings, mappings_of
from ..dialect import Dialect
from ..refusals import Refusals, place_of
from ..snapshot import Snapshot
from .reader import shows_defaults_as_set
from .table import BLOCKS


def normalise(dialect: Dialect, target: Config, current: Snapshot | None, refusals: Refusals) -> Config:
    for sid in target.prefix_sids:
        _check_sid(place_of(sid), sid, refusals)
    for place, entry in checked_mappings(target, refusals):
        _check_sid(place, entry, refusals)
    hidden_blocks: dict[str, Any] = {
        section: ()
        for section, (_row, default) in BLOCKS.items()
        if getattr(target, section) == (default,) and not shows_defaults_as_set(dialect.device)
    }
    connected = target.connected_prefix_sids
    has_explicit_null = current is not None and bool(current.tree.child("mpls")["explicit_null"])
    return replace(
        target,
        **hidden_blocks,
        connected_prefix_sids=connected and with_one_last_hop(connected, has_explicit_null, refusals),
        flex_algo_sids=target.flex_algo_sids and tuple(map(as_stored, target.flex_algo_sids)),
        mapping_policies=target.mapping_policies and as_policies(tuple(map(as_stored, mappings_of(target)))),
    )


def _check_sid(place: str, sid: PrefixSid, refusals: Refusals) -> None:
    if sid.prefix.version != 4:
        refusals.lacks(place, "IPv6 prefix SIDs")
    if sid.last_hop_behavior == "no-php":
        refusals.lacks(place, "last_hop_behavior no-php, only php and explicit-null")
    check_algorithm(place, sid, refusals)
