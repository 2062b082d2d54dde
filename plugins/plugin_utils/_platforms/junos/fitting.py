"""What Junos makes of a target, and what it cannot hold."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ..._model.config import Config, Igp, Policy, PrefixSid
from ..._model.labels import HIGHEST_LABEL, LOWEST_LABEL
from ..._model.scalars import SHORTEST_PATH
from ..native.igps import each_igp, each_interface, igp_of
from ..native.paths import get_leaf
from ..native.refusals import Refusals, place_of
from ..native.sids import ABSOLUTE, as_stored, mapping_as_stored, with_node_flag, with_one_last_hop
from .schema import HIGHEST_SHORT_INDEX, LOOPBACK, JunosSnapshot, Sids, spr_place

_LONGEST_RANGE, _MOST_ENTRIES, _LONGEST_NAME = 1024, 256, 64


def fit(target: Config, current: JunosSnapshot, refusals: Refusals) -> Config:
    refusals.check_blocks("srgb", target.srgb, LOWEST_LABEL)
    if target.srlb:
        refusals.lacks("srlb", "SRLB; give these routers sr_mpls_srlb: []")
    refusals.check_no_local_sids(target)
    for place, igp in each_igp(target):
        _check_igp(place, igp, refusals)
    held = {(sid.prefix, sid.algorithm): sid for sid in current.config.prefix_sids}
    able = (sid for sid in target.prefix_sids if _can_hold(sid, refusals))
    fitted = target.with_prefix_sids(_as_stored(sid, held.get((sid.prefix, sid.algorithm))) for sid in able)
    _check_node_segments(fitted, current, refusals)
    sids, policies = fitted.connected_prefix_sids, target.mapping_policies
    return replace(
        fitted,
        srlb=None,
        connected_prefix_sids=sids and _with_last_hops(sids, held, current, refusals),
        local_prefix_sids=None,
        mapping_policies=policies and tuple(_policy(policy, refusals) for policy in policies),
        ospf=target.ospf and tuple(map(_off_without_areas, target.ospf)),
    )


def _check_node_segments(target: Config, router: JunosSnapshot, refusals: Refusals) -> None:
    """Up to 0.2.0, adopt wrote node-segment for the primary address. That intent must not take it away."""
    wanted = {sid.prefix: sid for sid in target.connected_prefix_sids or ()}
    held = {sid.prefix: sid for sid in router.config.connected_prefix_sids or ()}
    for owner, *others in router.addresses.values():
        if owner not in held or owner in wanted or (owner, SHORTEST_PATH) in router.by_policy:
            continue
        for sid in (wanted[prefix] for prefix in others if prefix in wanted and prefix not in held):
            if sid.start_sid == held[owner].start_sid and owner not in router.node_segment_prefixes:
                refusals.add(
                    place_of(sid),
                    f"index {sid.start_sid} is the node-segment of {owner}, which would lose its SID; "
                    "run adopt again, or withdraw that SID in an earlier change",
                )


def _with_last_hops(
    sids: tuple[PrefixSid, ...], held: Sids, router: JunosSnapshot, refusals: Refusals
) -> tuple[PrefixSid, ...]:
    """Each IGP has its own switch. They may differ for as long as no SID asks for a change."""
    old = [held.get((sid.prefix, sid.algorithm)) for sid in sids]
    pairs = [(sid, own.last_hop_behavior) for sid, own in zip(sids, old, strict=True) if own]
    if all(old) and all(sid.last_hop_behavior in (None, own or "php") for sid, own in pairs):
        return tuple(as_stored(replace(sid, last_hop_behavior=own)) for sid, own in pairs)
    running = (process for process in router.processes.values() if igp_of(router.config, process).enabled)
    is_set = any(get_leaf(router.layout, spr_place(process), "explicit-null") for process in running)
    return with_one_last_hop(sids, is_set, refusals)


def _can_hold(sid: PrefixSid, refusals: Refusals) -> bool:
    place, problems = place_of(sid), len(refusals)
    refusals.check_algorithm(place, sid)
    refusals.check_no_range(place, sid)
    refusals.check_range(place, "start_sid", sid.start_sid, 0, HIGHEST_LABEL)
    if sid.is_absolute:
        refusals.lacks(place, "value_type absolute; give the index")
    if sid.last_hop_behavior == "no-php":
        refusals.lacks(place, "last_hop_behavior no-php, only php and explicit-null")
    if sid.interface not in (None, LOOPBACK, "lo0"):
        refusals.add(place, f"interface {sid.interface} is not {LOOPBACK}, the one loopback of Junos")
    return len(refusals) == problems


def _as_stored(sid: PrefixSid, held: PrefixSid | None) -> PrefixSid:
    """Only a host prefix can have the node flag."""
    anycast = with_node_flag(sid, held).anycast if sid.prefix.is_host else None
    return replace(sid, range=None, value_type=None, anycast=anycast, interface=sid.interface and LOOPBACK)


def _policy(policy: Policy, refusals: Refusals) -> Policy:
    place, entries = f"mapping_policies[{policy.name}]", policy.entries or ()
    if len(policy.name) > _LONGEST_NAME:
        refusals.add(place, f"a name on Junos is up to {_LONGEST_NAME} characters")
    if max(Counter(entry.count == 1 for entry in entries).values(), default=0) > _MOST_ENTRIES:
        refusals.add(place, f"a policy on Junos holds {_MOST_ENTRIES} single entries, and as many ranges")
    for entry in entries:
        inner = place_of(entry, f"{place}.entries")
        if entry.is_absolute or entry.algorithm != SHORTEST_PATH:
            refusals.lacks(inner, "mappings but by index and for shortest-path")
        refusals.check_range(inner, "start_sid", entry.start_sid, 0, HIGHEST_SHORT_INDEX)
        refusals.check_range(inner, "range", entry.range, 1, _LONGEST_RANGE)
    return replace(policy, entries=tuple(map(mapping_as_stored, entries)))


def _check_igp(place: str, igp: Igp, refusals: Refusals) -> None:
    refusals.check_plain_igp(place, igp, LOWEST_LABEL)
    if len(igp.advertise_policies or ()) > 1:
        refusals.add(f"{place}.advertise_policies", "an instance on Junos advertises one policy")
    for inner, interface in each_interface(place, igp):
        refusals.check_absent(inner, interface, "advertise_protection", "adj_group_ids")
        slots = Counter((sid.neighbor, bool(sid.protected)) for sid in interface.adj_sids or ())
        for sid in interface.adj_sids or ():
            own, lowest = f"{inner}.adj_sids[{sid.value}]", LOWEST_LABEL * (sid.value_type == ABSOLUTE)
            refusals.check_absent(own, sid, "weight")
            highest = HIGHEST_LABEL if lowest or igp.version is None else HIGHEST_SHORT_INDEX
            refusals.check_range(own, "value", sid.value, lowest, highest)
            if slots[sid.neighbor, bool(sid.protected)] > 1 and sid.position is not None:
                refusals.add(own, "Junos holds one protected and one unprotected Adj-SID for a neighbour")


def _off_without_areas(igp: Igp) -> Igp:
    """Junos has no switch but the areas' own to tell such an instance from one that is off."""
    is_off = igp.areas and all(area.enabled is False for area in igp.areas)
    return replace(igp, enabled=None) if is_off else igp
