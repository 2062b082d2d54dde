"""FRR's configuration into a snapshot."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ..._model import scalars
from ..._model.config import Area, Block, Config, Igp, Interface, PrefixSid
from ..._model.scalars import SHORTEST_PATH
from ..._model.unmodelled import Unmodelled
from ..._tree.tree import Tree
from ..common.blocks import read_block
from ..common.igps import area_of_net, isis_levels, with_igps_as_stored
from ..common.sids import ABSOLUTE, INDEX, split_by_intent, value_type_of, with_sections
from ..snapshot import ConfiguredSid, SidStatus, Snapshot
from .interfaces import has_isis_ti_lfa, has_ospf_ti_lfa, isis_interfaces, ospf_interfaces, ospf_links
from .table import DEFAULT, DEFAULT_BLOCKS, DEFAULT_SRGB, DEFAULT_SRLB

UNMODELLED = Unmodelled((DEFAULT_SRGB,), (DEFAULT_SRLB,), has_node_flag=True)
LAST_HOPS = ("explicit-null", "no-php")

# By section and name.
Instances = dict[tuple[str, str], Tree]


@dataclass(frozen=True, kw_only=True)
class FrrSnapshot(Snapshot):
    # A snapshot that is predicted from this one gets another `tree`, and keeps this.
    tree_as_read: Tree = field(compare=False, repr=False)

    @property
    def is_predicted(self) -> bool:
        return self.tree is not self.tree_as_read


def instances_in(tree: Tree) -> Instances:
    found = {("isis", node["name"]): node for node in tree.entries("isis")}
    if tree.child("ospf").exists:
        found["ospf", DEFAULT] = tree.child("ospf")
    return found


def main_instance(instances: Instances) -> Tree | None:
    """Each IGP has blocks of its own. The SRGB of this one is the intent's srgb."""
    nodes = list(instances.values())
    running = [node for node in nodes if node.child("sr")["on"]]
    with_blocks = [node for node in nodes if node.child("sr").child("srgb").leaves]
    return next(iter(running or with_blocks or nodes), None)


def srlb_holder(instances: Instances) -> Tree | None:
    """The intent has one srlb. It stays with the IGP that has it when a second one starts."""
    running = (node for node in instances.values() if node.child("sr")["on"])
    return next((node for node in running if node.child("sr").child("srlb").leaves), main_instance(instances))


def block_in_effect(instance: Tree, kind: str) -> Block:
    return next(iter(read_block(instance.child("sr").child(kind))), DEFAULT_BLOCKS[kind])


def read_snapshot(tree: Tree) -> FrrSnapshot:
    instances = instances_in(tree)
    srgb, srlb = (
        read_block(node.child("sr").child(kind)) if node else ()
        for kind, node in (("srgb", main_instance(instances)), ("srlb", srlb_holder(instances)))
    )
    all_igps = Config(
        isis=tuple(
            replace(_igp(key, node, srgb), interfaces=_isis_interfaces(tree, node))
            for key, node in instances.items()
            if key[0] == "isis"
        ),
        ospf=tuple(
            replace(_igp(key, node, srgb), areas=_areas(tree))
            for key, node in instances.items()
            if key[0] == "ospf"
        ),
    )
    configured = tuple(
        ConfiguredSid(sid, key, SidStatus.IN_EFFECT if node.child("sr")["on"] else SidStatus.IDLE)
        for key, node in instances.items()
        for sid, _entry in sid_entries(node)
    )
    connected, native = split_by_intent(own.sid for own in configured)
    igps = replace(all_igps, ospf=tuple(map(_with_protected_areas, all_igps.ospf or ())))
    return FrrSnapshot(
        config=with_sections(replace(with_igps_as_stored(igps), srgb=srgb, srlb=srlb), connected),
        tree=tree,
        tree_as_read=tree,
        all_igps=all_igps,
        native_sids=native,
        configured_sids=configured,
        isis_levels={
            node["name"]: isis_levels(node["level"], map(area_of_net, node["nets"]))
            for node in tree.entries("isis")
            if node["nets"]
        },
        unmodelled=replace(UNMODELLED, other_srlbs=_other_srlbs(instances)),
        flex_algos={key: frozenset(node.leaves.get("flex_algos", ())) for key, node in instances.items()},
    )


def _other_srlbs(instances: Instances) -> frozenset[Block]:
    holder = srlb_holder(instances)
    return frozenset(block_in_effect(node, "srlb") for node in instances.values() if node is not holder)


def sid_entries(instance: Tree) -> Iterator[tuple[PrefixSid, Tree]]:
    sr = instance.child("sr")
    for entry in (*sr.entries("sids"), *sr.entries("flex_algo_sids")):
        algorithm = scalars.flex_algo(entry["number"]) if "number" in entry.field.keys else SHORTEST_PATH
        if entry.is_empty:
            # A Flex-Algo's line starts as a plain SID's does.
            entry.delete()
        for name in (INDEX, ABSOLUTE):
            for case in entry.entries(name):
                last_hop = next((own for own in LAST_HOPS if case[own]), None)
                sid = PrefixSid(
                    entry["prefix"],
                    algorithm,
                    case["value"],
                    value_type_of(name),
                    last_hop_behavior=last_hop if algorithm == SHORTEST_PATH else None,
                    anycast=case.leaves.get("clears_node_flag"),
                    source=case.source,
                )
                yield sid, entry


def _igp(key: tuple[str, str], node: Tree, shared_srgb: tuple[Block, ...]) -> Igp:
    (section, name), sr = key, node.child("sr")
    own = read_block(sr.child("srgb"))
    if sr["on"] and shared_srgb and not own:
        own = (DEFAULT_SRGB,)
    return Igp(
        name, None if section == "isis" else 2, enabled=sr["on"], srgb=() if own == shared_srgb else own
    )


def _isis_interfaces(tree: Tree, instance: Tree) -> tuple[Interface, ...]:
    return tuple(
        Interface(own["name"], ti_lfa=has_isis_ti_lfa(instance, own) or None)
        for own in isis_interfaces(tree, instance)
    )


def _areas(tree: Tree) -> tuple[Area, ...]:
    protected = ospf_links(tree) if has_ospf_ti_lfa(tree) else {}
    found: dict[str, list[Interface]] = {own["area"]: [] for own in tree.child("ospf").entries("networks")}
    for name, area_id in ospf_interfaces(tree).items():
        found.setdefault(area_id, []).append(Interface(name, ti_lfa=name in protected or None))
    return tuple(Area(area_id, interfaces=tuple(own)) for area_id, own in found.items())


def _with_protected_areas(igp: Igp) -> Igp:
    """SR has no switch for an area, so an area says something only by its TI-LFA."""
    areas = (area for area in igp.areas or () if any(own.ti_lfa for own in area.interfaces or ()))
    return replace(igp, areas=tuple(areas))
