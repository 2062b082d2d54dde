"""What IOS XR makes of a target, and what it cannot hold beyond its field table."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from ..._model.config import Config, Igp, PrefixSid
from ..._model.labels import HIGHEST_LABEL
from ..._model.scalars import SHORTEST_PATH
from ..common.igp_interfaces import IgpSnapshot
from ..common.igps import each_igp, each_interface
from ..common.loopbacks import as_stored_on
from ..common.sids import as_stored, check_algorithm, with_node_flag
from ..common.single_policy import check_advertised, checked_mappings, mappings_of, stored_policies
from ..dialect import Dialect
from ..refusals import Refusals, place_of
from . import optional_leaves
from .igp_fields import LOWEST_GLOBAL_LABEL
from .nodes import loopback_name
from .table import ADDRESS_MODULE, OLDER_TABLES

_PROCESS_NAME = re.compile(r"[\w\-.:,@#%$+=| ;]+")
_LONGEST_NAME = {"isis": 36, "ospf": 32}


def normalise(dialect: Dialect, target: Config, current: IgpSnapshot | None, refusals: Refusals) -> Config:
    held = current.config if current else Config()
    for place, entry in checked_mappings(target, refusals):
        if entry.algorithm != SHORTEST_PATH:
            refusals.lacks(place, f"mappings for the algorithm {entry.algorithm}")
        if not entry.prefix.length:
            refusals.lacks(place, "mapping for a default route")
    for place, igp in each_igp(target):
        _check_igp(place, igp, held, refusals)
        if igp.section == "isis" and igp.sr_prefer:
            _check_sr_prefer(place, igp, dialect, current, refusals)
        if current is None:
            _check_process_name(igp, refusals)
    sids: tuple[PrefixSid, ...] = ()
    if dialect.has(ADDRESS_MODULE):
        sids = tuple(_connected_sids(target, held, refusals))
    elif target.prefix_sids:
        refusals.add(target.prefix_sids[0].section, f"the router lacks the module {ADDRESS_MODULE}")
    policies = stored_policies(target, tuple(map(as_stored, mappings_of(target))))
    stored = as_stored_on(
        replace(target.with_prefix_sids(sids), mapping_policies=policies), current, refusals
    )
    return optional_leaves.as_read_back(stored, target, current) if current else stored


def _connected_sids(target: Config, held: Config, refusals: Refusals) -> Iterator[PrefixSid]:
    """Without those that are refused, so that looking for their loopbacks adds no noise."""
    known = {sid.key: sid for sid in held.prefix_sids}
    for sid in target.prefix_sids:
        place, old = place_of(sid), known.get(sid.key)
        check_algorithm(place, sid, refusals)
        if old is None and not sid.prefix.is_host:
            refusals.lacks(place, "SIDs for other prefixes than a loopback's /32 or /128")
        interface = sid.interface
        if interface is not None and (old is None or interface != old.interface):
            interface = loopback_name(interface)
            if interface is None:
                refusals.add(place, f"interface {sid.interface} is not a loopback like Loopback0")
        if place not in refusals:
            yield replace(with_node_flag(as_stored(sid), old), interface=interface)


def _check_igp(place: str, igp: Igp, held: Config, refusals: Refusals) -> None:
    if igp.version == 3:
        refusals.add(place, "OSPFv3 is not managed on IOS XR")
    # A block that the router has is not refused.
    if not any((own.section, own.name, own.srgb) == (igp.section, igp.name, igp.srgb) for own in held.igps):
        refusals.check_block_count(f"{place}.srgb", igp.srgb or (), 1)
        for block in igp.srgb or ():
            for name in ("lower_bound", "upper_bound"):
                label = getattr(block, name)
                refusals.check_range(
                    f"{place}.srgb[{block}]", name, label, LOWEST_GLOBAL_LABEL, HIGHEST_LABEL
                )
    check_advertised(place, igp, refusals)
    for link_place, link in each_interface(place, igp):
        for sid in link.adj_sids or ():
            if sid.neighbor and ":" in sid.neighbor:
                neighbor = f"Adj-SID for the neighbor {sid.neighbor} in OSPF"
                refusals.lacks(f"{link_place}.adj_sids[{sid.value}]", neighbor)


def _check_sr_prefer(
    place: str, igp: Igp, dialect: Dialect, current: IgpSnapshot | None, refusals: Refusals
) -> None:
    if not igp.enabled and dialect.support.table in OLDER_TABLES:
        refusals.add(place, "on this release, sr_prefer needs enabled: true")
    instance = current.instances.get(("isis", igp.name)) if current else None
    if instance is not None and not instance.scopes:
        refusals.add(place, "it has no unicast address family; configure one in the IGP first")


def _check_process_name(igp: Igp, refusals: Refusals) -> None:
    longest = _LONGEST_NAME[igp.section]
    if len(igp.name) > longest or not _PROCESS_NAME.fullmatch(igp.name):
        reason = f"a name on IOS XR is up to {longest} letters, digits, spaces and -.:,_@#%$+=|;"
        refusals.add(f"{igp.section}[{igp.name}]", reason)
