"""What SR OS makes of a target, and what it cannot hold beyond its field table."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ..._model.config import AdjSid, Area, Block, Config, Igp, Interface, PrefixSid
from ..._model.scalars import SHORTEST_PATH
from ..common.igps import each_igp, each_interface
from ..common.loopbacks import as_stored_on
from ..common.sids import ABSOLUTE, as_stored, mapping_as_stored, with_node_flag
from ..common.single_policy import check_advertised, checked_mappings, mappings_of, stored_policies
from ..dialect import Dialect
from ..refusals import Refusals, place_of
from .nodes import interface_node, with_base_flags
from .reader import SrosSnapshot
from .table import FIRST_STATIC_LABEL, ONLY_PLAIN_MAPPINGS

_DEFAULT_STATIC_LABELS = 18400
_MOST_FLEX_ALGOS = 7
_HIGHEST_INSTANCE = {"isis": 127, "ospf": 31}


def normalise(_dialect: Dialect, target: Config, current: SrosSnapshot | None, refusals: Refusals) -> Config:
    if current:
        _check_room(target, current, refusals)
    for place, entry in checked_mappings(target, refusals):
        if entry.algorithm != SHORTEST_PATH or entry.prefix.version != 4:
            refusals.add(place, ONLY_PLAIN_MAPPINGS)
    for place, igp in each_igp(target):
        _check_igp(place, igp, refusals)
        _check_adj_sids(place, igp, target, refusals)
    stored = replace(
        target.with_prefix_sids(with_base_flags(_connected_sids(target, current, refusals))),
        mapping_policies=stored_policies(target, tuple(map(mapping_as_stored, mappings_of(target)))),
        isis=target.isis and tuple(_igp_as_stored(igp, current) for igp in target.isis),
        ospf=target.ospf and tuple(_igp_as_stored(igp, current) for igp in target.ospf),
    )
    return as_stored_on(stored, current, refusals)


def _connected_sids(target: Config, current: SrosSnapshot | None, refusals: Refusals) -> list[PrefixSid]:
    """Without those that are refused, so that looking for their loopbacks adds no noise."""
    held = {sid.key: sid for sid in current.config.prefix_sids} if current else {}
    sids = []
    for sid in target.prefix_sids:
        place = place_of(sid)
        if sid.algorithm != SHORTEST_PATH and not sid.is_flex_algo:
            refusals.lacks(place, f"SIDs for the algorithm {sid.algorithm}")
        if sid.last_hop_behavior not in (None, "no-php"):
            refusals.lacks(place, f"last_hop_behavior {sid.last_hop_behavior}; it always advertises no-php")
        if place not in refusals:
            sids.append(with_node_flag(replace(as_stored(sid), last_hop_behavior=None), held.get(sid.key)))
    for prefix, count in Counter(sid.prefix for sid in sids if sid.is_flex_algo).items():
        if count > _MOST_FLEX_ALGOS:
            refusals.add(
                "flex_algo_sids", f"SR OS holds {_MOST_FLEX_ALGOS} for an interface, and {prefix} has more"
            )
    return sids


def _check_room(target: Config, current: SrosSnapshot, refusals: Refusals) -> None:
    """Both blocks come out of the dynamic range, which begins after the static labels."""
    static = _DEFAULT_STATIC_LABELS if current.static_labels is None else current.static_labels
    blocks, held = _blocks_of(target), _blocks_of(current.config)
    for section, block in (pair for pair in blocks if pair not in held):
        if block.lower_bound < FIRST_STATIC_LABEL + static:
            most = min(own.lower_bound for _section, own in blocks) - FIRST_STATIC_LABEL
            refusals.add(
                f"{section}[{block}]",
                f"the router's static labels reach {FIRST_STATIC_LABEL + static - 1}; "
                f"first set mpls-labels static-label-range to {most} or less",
            )
        for name, other in current.reserved.items():
            overlaps = other.lower_bound <= block.upper_bound and block.lower_bound <= other.upper_bound
            if overlaps and name != current.srlb_name and (section, block) != ("srlb", other):
                refusals.add(f"{section}[{block}]", f"it overlaps the reserved-label-block {name}, {other}")


def _blocks_of(config: Config) -> list[tuple[str, Block]]:
    """Each block with the place of its list."""
    of_igps = ((f"{place}.srgb", igp.srgb) for place, igp in each_igp(config))
    lists = (("srgb", config.srgb), ("srlb", config.srlb), *of_igps)
    return [(place, block) for place, blocks in lists for block in blocks or ()]


def _check_igp(place: str, igp: Igp, refusals: Refusals) -> None:
    highest = _HIGHEST_INSTANCE[igp.section]
    if igp.version == 3:
        refusals.add(place, "OSPFv3 is not managed on SR OS")
    elif igp.name not in map(str, range(highest + 1)):
        refusals.add(place, f"an instance on SR OS is named by its number, from 0 to {highest}")
    check_advertised(place, igp, refusals)
    for area in igp.areas or ():
        is_from_intent = igp.position is not None and area.position is not None
        if igp.enabled and area.enabled is False and is_from_intent:
            refusals.lacks(f"{place}.areas[{area.area_id}]", "switch for one area")


def _check_adj_sids(igp_place: str, igp: Igp, target: Config, refusals: Refusals) -> None:
    for link_place, link in each_interface(igp_place, igp):
        for position, sid in enumerate(link.adj_sids or ()):
            place = f"{link_place}.adj_sids[{sid.value}]"
            if position or sid.value_type != ABSOLUTE:
                refusals.lacks(place, "Adj-SIDs but one label for each interface, with value_type: absolute")
            elif target.srlb == () and sid.position is not None:
                refusals.add(place, "an Adj-SID needs an srlb on SR OS")


def _igp_as_stored(igp: Igp, current: SrosSnapshot | None) -> Igp:
    """Every area follows its instance. `protected` is the interface's, and stays unless it is given."""
    if current is None or (igp.section, igp.name) not in current.instances:
        return igp
    instance = current.instances[igp.section, igp.name]

    def with_protection(sid: AdjSid, scope: str, link: Interface) -> AdjSid:
        if sid.protected is not None or sid.position is None:
            return sid
        node = interface_node(current.tree, instance.interface(scope, link.name))
        return replace(sid, protected=node["is_protected"] is not False)

    def links(scope: str, interfaces: tuple[Interface, ...] | None) -> tuple[Interface, ...]:
        return tuple(
            replace(link, adj_sids=tuple(with_protection(sid, scope, link) for sid in link.adj_sids or ()))
            for link in interfaces or ()
        )

    listed = {area.area_id: area.interfaces for area in igp.areas or ()}
    areas = tuple(Area(area, None, links(area, listed.get(area))) for area in instance.areas)
    return replace(igp, interfaces=links("ipv4", igp.interfaces), areas=areas)
