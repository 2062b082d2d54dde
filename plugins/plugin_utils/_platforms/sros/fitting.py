"""What SR OS makes of a target, and what it cannot hold."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ..._model.config import Area, Block, Config, Igp, Interface, PrefixSid
from ..._model.labels import HIGHEST_LABEL
from ..._model.scalars import SHORTEST_PATH
from ..native.igps import each_igp, each_interface
from ..native.paths import get_leaf
from ..native.refusals import Refusals, place_of
from ..native.sids import ABSOLUTE, as_stored, mapping_as_stored, with_node_flag
from ..native.single_policy import POLICY, as_policies, mappings_of
from .schema import DEFAULT_STATIC_LABELS, FIRST_STATIC_LABEL, SrosSnapshot, interface_place, with_base_flags

_LONGEST_RANGE = 65535
_MOST_FLEX_ALGOS = 7
_HIGHEST_INSTANCE = {"isis": 127, "ospfv2": 31}


def fit(target: Config, current: SrosSnapshot | None, refusals: Refusals) -> Config:
    for section in ("srgb", "srlb"):
        refusals.check_blocks(section, getattr(target, section), FIRST_STATIC_LABEL)
    if current:
        _check_room(target, current, refusals)
    refusals.check_no_local_sids(target)
    for place, entry in refusals.mappings(target):
        if entry.is_absolute or entry.algorithm != SHORTEST_PATH or entry.prefix.version != 4:
            refusals.lacks(place, "mappings but for IPv4, by index and for shortest-path")
        refusals.check_range(place, "range", entry.range, 1, _LONGEST_RANGE)
    for place, igp in each_igp(target):
        _check_igp(place, igp, target, refusals)
    held = {sid.prefix: sid for sid in (current and current.config.connected_prefix_sids) or ()}
    sids = [
        with_node_flag(replace(as_stored(sid), range=None, last_hop_behavior=None), held.get(sid.prefix))
        for sid in target.prefix_sids
        if _can_hold(sid, refusals)
    ]
    uses = Counter(sid.prefix for sid in sids if sid.is_flex_algo)
    for prefix in (prefix for prefix, count in uses.items() if count > _MOST_FLEX_ALGOS):
        refusals.add(
            "flex_algo_sids", f"SR OS holds {_MOST_FLEX_ALGOS} for an interface, and {prefix} has more"
        )
    entries = map(mapping_as_stored, mappings_of(target))
    return replace(
        target.with_prefix_sids(with_base_flags(sids)),
        local_prefix_sids=None,
        mapping_policies=as_policies(tuple(entries), target.igps)
        or (None if target.mapping_policies is None else ()),
        isis=target.isis and tuple(_as_stored("isis", igp, current) for igp in target.isis),
        ospf=target.ospf and tuple(_as_stored("ospf", igp, current) for igp in target.ospf),
    )


def _check_room(target: Config, current: SrosSnapshot, refusals: Refusals) -> None:
    """Both blocks come out of the dynamic range, which begins after the static labels."""
    static = DEFAULT_STATIC_LABELS if current.static_labels is None else current.static_labels

    def blocks_of(config: Config) -> list[tuple[str, Block]]:
        own = ((f"{place}.srgb", igp.srgb) for place, igp in each_igp(config))
        lists = (("srgb", config.srgb), ("srlb", config.srlb), *own)
        return [(section, block) for section, found in lists for block in found or ()]

    blocks, held = blocks_of(target), blocks_of(current.config)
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


def _can_hold(sid: PrefixSid, refusals: Refusals) -> bool:
    place, problems = place_of(sid), len(refusals)
    if sid.algorithm != SHORTEST_PATH and not sid.is_flex_algo:
        refusals.lacks(place, f"SIDs for the algorithm {sid.algorithm}")
    if sid.last_hop_behavior not in (None, "no-php"):
        refusals.lacks(place, f"last_hop_behavior {sid.last_hop_behavior}; it always advertises no-php")
    refusals.check_no_range(place, sid)
    refusals.check_range(
        place, "start_sid", sid.start_sid, FIRST_STATIC_LABEL * sid.is_absolute, HIGHEST_LABEL
    )
    return len(refusals) == problems


def _check_igp(place: str, igp: Igp, target: Config, refusals: Refusals) -> None:
    refusals.check_plain_igp(place, igp, FIRST_STATIC_LABEL)
    if igp.version != 3 and igp.name not in map(str, range(_HIGHEST_INSTANCE[igp.protocol] + 1)):
        refusals.add(
            place, f"an instance on SR OS is named by its number, from 0 to {_HIGHEST_INSTANCE[igp.protocol]}"
        )
    for name in set(igp.advertise_policies or ()) - {POLICY}:
        refusals.add(f"{place}.advertise_policies", f"{name} is not the router's one mapping policy")
    for area in igp.areas or ():
        if igp.enabled and area.enabled is False and igp.position is not None and area.position is not None:
            refusals.lacks(f"{place}.areas[{area.area_id}]", "switch for one area")
    for inner, interface in each_interface(place, igp):
        refusals.check_absent(inner, interface, "advertise_protection", "adj_group_ids")
        if interface.ti_lfa:
            refusals.lacks(inner, "ti_lfa for one interface; set loopfree-alternate ti-lfa on the instance")
        for position, sid in enumerate(interface.adj_sids or ()):
            refusals.check_absent(f"{inner}.adj_sids[{sid.value}]", sid, "weight", "neighbor")
            if position or sid.value_type != ABSOLUTE:
                refusals.lacks(
                    f"{inner}.adj_sids[{sid.value}]",
                    "Adj-SIDs but one label for each interface, with value_type: absolute",
                )
            elif target.srlb == () and sid.position is not None:
                refusals.add(f"{inner}.adj_sids[{sid.value}]", "an Adj-SID needs an srlb on SR OS")


def _as_stored(section: str, igp: Igp, current: SrosSnapshot | None) -> Igp:
    """Every area follows its instance. `protected` is the interface's, and stays unless it is given."""
    process = current and current.processes.get((section, igp.name))
    if not current or not process:
        return igp
    seats = {(seat.scope, seat.interface): seat for seat in current.seats if seat.process == process}

    def links(scope: str, interfaces: tuple[Interface, ...] | None) -> tuple[Interface, ...]:
        found = []
        for link in interfaces or ():
            seat = seats.get((scope, link.name))
            held = not seat or get_leaf(current.layout, interface_place(seat), "sid-protection") is not False
            sids = (
                replace(
                    sid,
                    protected=held if sid.protected is None and sid.position is not None else sid.protected,
                )
                for sid in link.adj_sids or ()
            )
            found.append(replace(link, adj_sids=tuple(sids)))
        return tuple(found)

    listed = {area.area_id: area.interfaces for area in igp.areas or ()}
    areas = (
        Area(scope, None, links(scope, listed.get(scope))) for scope in process.scopes if section == "ospf"
    )
    return replace(igp, interfaces=links("ipv4", igp.interfaces), areas=tuple(areas))
