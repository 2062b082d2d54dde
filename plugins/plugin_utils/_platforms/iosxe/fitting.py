"""What IOS XE makes of a target, and what it cannot hold."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..._model.config import Config, PrefixSid
from ..._model.labels import HIGHEST_LABEL
from ..._model.shapes import CONFIG
from ..native.refusals import Refusals, place_of
from ..native.sids import as_stored, with_one_last_hop
from ..native.single_policy import as_policies, mappings_of
from .schema import BLOCKS

_LOWEST_LABEL = 16


def fit(target: Config, *, has_explicit_null: bool, shows_defaults_as_set: bool) -> Config:
    refusals = Refusals("IOS XE")
    blocks: dict[str, Any] = {}
    for section, (_container, default) in BLOCKS.items():
        refusals.check_blocks(section, getattr(target, section), _LOWEST_LABEL)
        if getattr(target, section) == (default,) and not shows_defaults_as_set:
            blocks[section] = ()
    connected = target.connected_prefix_sids
    for place, sid in (*((place_of(sid), sid) for sid in target.prefix_sids), *refusals.mappings(target)):
        _check_sid(place, sid, refusals)
    connected = connected and with_one_last_hop(connected, has_explicit_null, refusals)
    refusals.check_no_local_sids(target)
    for section in ("isis", "ospf"):
        for igp in getattr(target, section) or ():
            refusals.add(
                f"{section}[{CONFIG.lists[section].label(igp)}]",
                "the IGPs of IOS XE are not managed; turn SR on in them by other means",
            )
    refusals.finish()
    return replace(
        target,
        **blocks,
        connected_prefix_sids=connected,
        flex_algo_sids=target.flex_algo_sids and tuple(map(as_stored, target.flex_algo_sids)),
        local_prefix_sids=None,
        mapping_policies=target.mapping_policies and as_policies(tuple(map(as_stored, mappings_of(target)))),
        isis=None,
        ospf=None,
    )


def _check_sid(place: str, sid: PrefixSid, refusals: Refusals) -> None:
    if sid.prefix.version != 4:
        refusals.lacks(place, "IPv6 prefix SIDs")
    if sid.last_hop_behavior == "no-php":
        refusals.lacks(place, "last_hop_behavior no-php, only php and explicit-null")
    refusals.check_algorithm(place, sid)
    refusals.check_range(place, "start_sid", sid.start_sid, 0, HIGHEST_LABEL)
    refusals.check_range(place, "range", sid.range, 1, HIGHEST_LABEL)
