"""What IOS XR makes of a target, and what it cannot hold, as far as that needs no router."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from ..._model.config import Config, Igp, Interface, PrefixSid
from ..._model.labels import HIGHEST_LABEL
from ..._model.scalars import SHORTEST_PATH
from ..._model.shapes import CONFIG
from ..native.refusals import Refusals, place_of
from ..native.sids import ABSOLUTE, as_stored, with_node_flag
from ..native.single_policy import POLICY, as_policies, mappings_of
from .protocols import ISIS_NEW, OSPF, Protocol
from .schema import ADDRESSES, SECONDARY_INDEXES, loopback_name, module_of

_LOWEST_GLOBAL_LABEL = 16000
_LOWEST_LOCAL_LABEL = 15000
_LONGEST_RANGE = 65535
_PROCESS_NAME = re.compile(r"[\w\-.:,@#%$+=| ;]+")


def fit(target: Config, current: Config, has: Callable[[str], bool], refusals: Refusals) -> Config:
    """Without the connected SIDs that are refused, so that looking for their loopbacks adds no noise."""
    refusals.check_blocks("srgb", target.srgb, _LOWEST_GLOBAL_LABEL, most=1 + len(SECONDARY_INDEXES))
    refusals.check_blocks("srlb", target.srlb, _LOWEST_LOCAL_LABEL)
    refusals.check_no_local_sids(target)
    for place, entry in refusals.mappings(target):
        _check_mapping(place, entry, refusals)
    isis, ospf = (_fit_igps(target, current, protocol, has, refusals) for protocol in (ISIS_NEW, OSPF))
    policies = as_policies(tuple(map(as_stored, mappings_of(target))), target.igps)
    return replace(
        target.with_prefix_sids(_fit_connected(target, current, has, refusals)),
        local_prefix_sids=None,
        mapping_policies=policies or (None if target.mapping_policies is None else ()),
        isis=isis,
        ospf=ospf,
    )


def _check_mapping(place: str, entry: PrefixSid, refusals: Refusals) -> None:
    if entry.is_absolute:
        refusals.lacks(place, "mappings with value_type absolute")
    if entry.algorithm != SHORTEST_PATH:
        refusals.lacks(place, f"mappings for the algorithm {entry.algorithm}")
    if not entry.prefix.length:
        refusals.lacks(place, "mapping for a default route")
    refusals.check_range(place, "start_sid", entry.start_sid, 0, HIGHEST_LABEL)
    refusals.check_range(place, "range", entry.range, 0, _LONGEST_RANGE)


def _fit_connected(
    target: Config, current: Config, has: Callable[[str], bool], refusals: Refusals
) -> tuple[PrefixSid, ...]:
    if target.prefix_sids and not has(module_of(ADDRESSES)):
        refusals.add(target.prefix_sids[0].section, f"the router lacks the module {module_of(ADDRESSES)}")
        return ()
    known = {(sid.prefix, sid.algorithm): sid for sid in current.prefix_sids}
    fitted = []
    for sid in target.prefix_sids:
        place, key, problems = place_of(sid), (sid.prefix, sid.algorithm), len(refusals)
        refusals.check_algorithm(place, sid)
        lowest = _LOWEST_GLOBAL_LABEL if sid.is_absolute else 0
        refusals.check_range(place, "start_sid", sid.start_sid, lowest, HIGHEST_LABEL)
        refusals.check_no_range(place, sid)
        if key not in known and not sid.prefix.is_host:
            refusals.lacks(place, "SIDs for other prefixes than a loopback's /32 or /128")
        interface = sid.interface
        if interface is not None and interface != (known[key].interface if key in known else None):
            interface = loopback_name(interface)
            if interface is None:
                refusals.add(place, f"interface {sid.interface} is not a loopback like Loopback0")
        if len(refusals) == problems:
            fitted.append(
                replace(with_node_flag(as_stored(sid), known.get(key)), range=None, interface=interface)
            )
    return tuple(fitted)


def _fit_igps(
    target: Config, current: Config, protocol: Protocol, has: Callable[[str], bool], refusals: Refusals
) -> tuple[Igp, ...] | None:
    section = protocol.section
    igps: tuple[Igp, ...] | None = getattr(target, section)
    if not has(protocol.module):
        if igps:
            refusals.add(section, f"the router lacks the module {protocol.module}")
        return None
    known = {igp.name: igp for igp in getattr(current, section) or ()}
    for igp in igps or ():
        place = f"{section}[{CONFIG.lists[section].label(igp)}]"
        if igp.version == 3:
            refusals.add(place, "OSPFv3 is not managed on IOS XR")
        if igp.name not in known or known[igp.name].srgb != igp.srgb:
            refusals.check_blocks(f"{place}.srgb", igp.srgb, _LOWEST_GLOBAL_LABEL)
        for name in igp.advertise_policies or ():
            if name != POLICY:
                refusals.add(f"{place}.advertise_policies", f"{name} is not the router's one mapping policy")
        _check_interfaces(place, igp.interfaces, protocol, refusals)
        for area in igp.areas or ():
            _check_interfaces(f"{place}.areas[{area.area_id}]", area.interfaces, protocol, refusals)
    return igps


def _check_interfaces(
    parent: str, interfaces: tuple[Interface, ...] | None, protocol: Protocol, refusals: Refusals
) -> None:
    for interface in interfaces or ():
        place = f"{parent}.interfaces[{interface.name}]"
        refusals.check_absent(place, interface, "advertise_protection", "adj_group_ids")
        for sid in interface.adj_sids or ():
            inner = f"{place}.adj_sids[{sid.value}]"
            lowest = _LOWEST_LOCAL_LABEL if sid.value_type == ABSOLUTE and protocol is OSPF else 0
            refusals.check_range(inner, "value", sid.value, lowest, HIGHEST_LABEL)
            if sid.weight is not None:
                refusals.lacks(inner, "weight for an Adj-SID")
            if sid.neighbor is not None and (protocol is not OSPF or ":" in sid.neighbor):
                refusals.lacks(inner, f"Adj-SID for the neighbor {sid.neighbor} in {protocol.title}")


def check_process_names(target: Config, refusals: Refusals) -> None:
    for protocol in (ISIS_NEW, OSPF):
        for igp in getattr(target, protocol.section) or ():
            if len(igp.name) > protocol.longest_name or not _PROCESS_NAME.fullmatch(igp.name):
                refusals.add(
                    f"{protocol.section}[{igp.name}]",
                    f"a name on IOS XR is up to {protocol.longest_name} letters, digits, "
                    "spaces and -.:,_@#%$+=|;",
                )
