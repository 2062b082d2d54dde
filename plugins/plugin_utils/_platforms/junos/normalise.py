"""What Junos makes of a target, and what it cannot hold beyond its field table."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from ..._model.config import Config, Igp, Policy, PrefixSid
from ..._model.scalars import SHORTEST_PATH
from ..common.igps import each_igp, each_interface, igp_of
from ..common.loopbacks import as_stored_on
from ..common.sids import as_stored, check_algorithm, mapping_as_stored, with_node_flag, with_one_last_hop
from ..dialect import Dialect
from ..refusals import Refusals, place_of
from .nodes import LOOPBACK, sr_node
from .snapshot import JunosSnapshot
from .table import ONLY_PLAIN_MAPPINGS

_MOST_ENTRIES, _LONGEST_NAME = 256, 64


def normalise(_dialect: Dialect, target: Config, current: JunosSnapshot | None, refusals: Refusals) -> Config:
    router = current or JunosSnapshot()
    for place, igp in each_igp(target):
        _check_igp(place, igp, refusals)
    stored = target.with_prefix_sids(_connected_sids(target, router, refusals))
    _check_node_segments(stored, router, refusals)
    sids, policies = stored.connected_prefix_sids, target.mapping_policies
    stored = replace(
        stored,
        connected_prefix_sids=sids and _with_last_hops(sids, router, refusals),
        mapping_policies=policies and tuple(_policy(policy, refusals) for policy in policies),
        ospf=target.ospf and tuple(map(_off_without_areas, target.ospf)),
    )
    return as_stored_on(stored, current, refusals, only_primary=False)


def _connected_sids(target: Config, router: JunosSnapshot, refusals: Refusals) -> Iterator[PrefixSid]:
    """Without those that are refused, so that looking for their addresses adds no noise."""
    held = {sid.key: sid for sid in router.config.prefix_sids}
    for sid in target.prefix_sids:
        place = place_of(sid)
        check_algorithm(place, sid, refusals)
        if sid.last_hop_behavior == "no-php":
            refusals.lacks(place, "last_hop_behavior no-php, only php and explicit-null")
        if sid.interface not in (None, LOOPBACK, "lo0"):
            refusals.add(place, f"interface {sid.interface} is not {LOOPBACK}, the one loopback of Junos")
        if place not in refusals:
            # Only a host prefix can have the node flag.
            anycast = with_node_flag(sid, held.get(sid.key)).anycast if sid.prefix.is_host else None
            yield replace(sid, anycast=anycast, interface=sid.interface and LOOPBACK)


def _check_node_segments(target: Config, router: JunosSnapshot, refusals: Refusals) -> None:
    """Up to 0.2.0, adopt wrote node-segment for the primary address. That intent must not take it away."""
    wanted = {sid.prefix: sid for sid in target.connected_prefix_sids or ()}
    held = {sid.prefix: sid for sid in router.config.connected_prefix_sids or ()}
    for owner, *others in router.addresses.values():
        if owner not in held or owner in wanted or (owner, SHORTEST_PATH) in router.policy_sids:
            continue
        for sid in (wanted[prefix] for prefix in others if prefix in wanted and prefix not in held):
            if sid.start_sid == held[owner].start_sid and owner not in router.node_segment_prefixes:
                refusals.add(
                    place_of(sid),
                    f"index {sid.start_sid} is the node-segment of {owner}, which would lose its SID; "
                    "run adopt again, or withdraw that SID in an earlier change",
                )


def _with_last_hops(
    sids: tuple[PrefixSid, ...], router: JunosSnapshot, refusals: Refusals
) -> tuple[PrefixSid, ...]:
    """Each IGP has its own switch. They may differ for as long as no SID asks for a change."""
    held = {sid.key: sid.last_hop_behavior for sid in router.config.prefix_sids}
    if all(sid.key in held and sid.last_hop_behavior in (None, held[sid.key] or "php") for sid in sids):
        return tuple(as_stored(replace(sid, last_hop_behavior=held[sid.key])) for sid in sids)
    running = (own for own in router.instances.values() if igp_of(router.config, own).enabled)
    is_set = any(sr_node(router.tree, instance)["explicit_null"] for instance in running)
    return with_one_last_hop(sids, is_set, refusals)


def _policy(policy: Policy, refusals: Refusals) -> Policy:
    place, entries = f"mapping_policies[{policy.name}]", policy.entries or ()
    if len(policy.name) > _LONGEST_NAME:
        refusals.add(place, f"a name on Junos is up to {_LONGEST_NAME} characters")
    singles = sum(entry.count == 1 for entry in entries)
    if max(singles, len(entries) - singles) > _MOST_ENTRIES:
        refusals.add(place, f"a policy on Junos holds {_MOST_ENTRIES} single entries, and as many ranges")
    for entry in entries:
        if entry.algorithm != SHORTEST_PATH:
            refusals.add(place_of(entry, f"{place}.entries"), ONLY_PLAIN_MAPPINGS)
    return replace(policy, entries=tuple(map(mapping_as_stored, entries)))


def _check_igp(place: str, igp: Igp, refusals: Refusals) -> None:
    if igp.version == 3:
        refusals.add(place, "OSPFv3 is not managed on Junos")
    if len(igp.advertise_policies or ()) > 1:
        refusals.add(f"{place}.advertise_policies", "an instance on Junos advertises one policy")
    for link_place, link in each_interface(place, igp):
        uses = Counter((sid.neighbor, bool(sid.protected)) for sid in link.adj_sids or ())
        for sid in link.adj_sids or ():
            if uses[sid.neighbor, bool(sid.protected)] > 1 and sid.position is not None:
                reason = "Junos holds one protected and one unprotected Adj-SID for a neighbour"
                refusals.add(f"{link_place}.adj_sids[{sid.value}]", reason)


def _off_without_areas(igp: Igp) -> Igp:
    """Junos has no switch but the areas' own to tell such an instance from one that is off."""
    is_off = igp.areas and all(area.enabled is False for area in igp.areas)
    return replace(igp, enabled=None) if is_off else igp
