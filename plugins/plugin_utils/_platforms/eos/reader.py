"""EOS's configuration into a snapshot."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..._model import scalars
from ..._model.config import AdjSid, Area, Block, Config, Igp, Interface, PrefixSid
from ..._model.prefix import Prefix
from ..._model.scalars import SHORTEST_PATH
from ..._model.unmodelled import Unmodelled
from ..._tree.tree import Tree
from ..common.igp_interfaces import hosts_first
from ..common.igps import area_of_net, isis_levels, with_igps_as_stored
from ..common.sid_collector import NO_ADDRESS
from ..common.sids import ABSOLUTE, INDEX, split_by_intent, value_type_of, with_sections
from ..common.single_policy import POLICY, as_policies
from ..snapshot import ConfiguredSid, ConfigWarning, SidStatus, Snapshot
from .table import DEFAULT_SRGB, DEFAULT_SRLB

UNMODELLED = Unmodelled(
    (DEFAULT_SRGB,), (DEFAULT_SRLB,), has_node_flag=True, shares_index_between_families=True
)
LAST_HOPS = ("explicit-null", "no-php")


def instances_in(tree: Tree) -> dict[tuple[str, str], Tree]:
    return {(section, node["name"]): node for section in ("isis", "ospf") for node in tree.entries(section)}


def runs_sr(instance: Tree) -> bool:
    return bool(instance.child("sr")["on"])


def main_range(tree: Tree) -> str:
    """The row that is the intent's srgb: IS-IS's, unless only OSPF runs SR."""
    sections = {section for (section, _name), node in instances_in(tree).items() if runs_sr(node)}
    return "ospf_range" if sections == {"ospf"} else "isis_range"


def read_range(node: Tree) -> tuple[Block, ...]:
    if not node.leaves:
        return ()
    return (Block(node["start"], node["start"] + node["size"] - 1, source=node.source),)


def address_of_interface(interface: Tree, family: str) -> Prefix | None:
    """The address that a node-segment belongs to."""
    addresses = [interface["ipv4"]] if family == "ipv4" else hosts_first(interface["ipv6"] or [])
    return next(iter(addresses), None)


def read_snapshot(tree: Tree) -> Snapshot:
    instances, srgb = instances_in(tree), read_range(tree.child(main_range(tree)))
    igps = {key: _igp(tree, key, srgb) for key in instances}
    stored = with_igps_as_stored(
        Config(
            isis=tuple(igp for igp in igps.values() if igp.section == "isis"),
            ospf=tuple(igp for igp in igps.values() if igp.section == "ospf"),
        )
    )
    configured = tuple(_configured_sids(tree))
    addressed = [own.sid for own in configured if own.status is not SidStatus.NO_ADDRESS]
    connected, native = split_by_intent(addressed)
    mappings = tuple(dict.fromkeys(entry for node in instances.values() for entry in mappings_in(node)))
    config = replace(
        stored, srgb=srgb, srlb=read_range(tree.child("srlb")), mapping_policies=as_policies(mappings)
    )
    numbers = _algorithm_numbers(tree)
    return Snapshot(
        config=with_sections(config, connected),
        tree=tree,
        all_igps=Config(
            isis=tuple(_with_interfaces(tree, igps["isis", node["name"]]) for node in tree.entries("isis")),
            ospf=tuple(
                replace(igps["ospf", node["name"]], areas=_areas(tree, node)) for node in tree.entries("ospf")
            ),
        ),
        native_sids=native,
        configured_sids=configured,
        warnings=tuple(_undefined_algorithms(tree)),
        isis_levels={
            node["name"]: isis_levels(node["level"], map(area_of_net, node["nets"]))
            for node in tree.entries("isis")
            if node["nets"]
        },
        unmodelled=_unmodelled(tree),
        flex_algos={
            key: frozenset(numbers[name] for name in node.child("sr")["flex_algos"] or () if name in numbers)
            for key, node in instances.items()
        },
    )


def _unmodelled(tree: Tree) -> Unmodelled:
    """Adj-SIDs are only audited. Several links may have one label."""
    adj_sids = tuple(
        (interface["name"], AdjSid(node["label"], ABSOLUTE, source=node.source))
        for interface in tree.entries("interfaces")
        for node in interface.entries("adj_sids")
    )
    return replace(
        UNMODELLED, adj_sids=adj_sids, shared_adj_sids=frozenset(sid.value for _link, sid in adj_sids)
    )


def mappings_in(instance: Tree) -> list[PrefixSid]:
    nodes = instance.child("sr").entries("mappings")
    return [
        PrefixSid(node["prefix"], start_sid=node["index"], range=node["count"], source=node.source)
        for node in nodes
    ]


def sid_entries(tree: Tree, holder: Tree) -> list[tuple[PrefixSid, Tree]]:
    """The node-segments of an interface, or the prefix-segments of an IGP's segment-routing."""
    numbers = _algorithm_numbers(tree)
    found = []
    for case in (INDEX, ABSOLUTE):
        for node in holder.entries(case):
            sid = PrefixSid(
                _prefix_of(holder, node),
                _algorithm(node["flex_algo"], numbers),
                node["value"],
                value_type_of(case),
                last_hop_behavior=next(
                    (own for own in LAST_HOPS if node[own] and not node["flex_algo"]), None
                ),
                interface=holder["name"] if holder.key else None,
                # Only node-segment sets the node flag.
                anycast=None if holder.key else True,
                source=node.source,
            )
            found.append((sid, node))
    return found


def _prefix_of(holder: Tree, node: Tree) -> Prefix:
    if "prefix" in node.field.keys:
        prefix: Prefix = node["prefix"]
        return prefix
    return address_of_interface(holder, node["family"]) or NO_ADDRESS[node["family"]]


def _algorithm_numbers(tree: Tree) -> dict[str, int]:
    return {node["name"]: node["number"] for node in tree.entries("flex_algos")}


def _algorithm(name: str | None, numbers: dict[str, int]) -> str:
    if name is None:
        return SHORTEST_PATH
    return scalars.flex_algo(numbers[name]) if name in numbers else f"(Flex-Algo {name})"


def _configured_sids(tree: Tree) -> Iterator[ConfiguredSid]:
    instances = instances_in(tree)
    running = [key for key, node in instances.items() if runs_sr(node)]
    for interface in tree.entries("interfaces"):
        for sid, _node in sid_entries(tree, interface):
            status = SidStatus.NO_ADDRESS if sid.prefix in NO_ADDRESS.values() else SidStatus.IN_EFFECT
            yield from (ConfiguredSid(sid, key, status) for key in running)
            if not running:
                yield ConfiguredSid(sid, None, SidStatus.IDLE if status is SidStatus.IN_EFFECT else status)
    for key, node in instances.items():
        for sid, _node in sid_entries(tree, node.child("sr")):
            yield ConfiguredSid(sid, key, SidStatus.IN_EFFECT if key in running else SidStatus.IDLE)


def _undefined_algorithms(tree: Tree) -> Iterator[ConfigWarning]:
    numbers = _algorithm_numbers(tree)
    for holder in (*tree.entries("interfaces"), *(node.child("sr") for node in instances_in(tree).values())):
        for sid, node in sid_entries(tree, holder):
            if node["flex_algo"] and node["flex_algo"] not in numbers:
                message = (
                    f"the SID {sid.start_sid} of {sid.prefix} is idle, as the router has no Flex-Algo "
                    f"named {node['flex_algo']}."
                )
                hint = "give that name a number under router traffic-engineering, and have the IGP take part."
                yield ConfigWarning("flex-algo-not-joined", message, hint, sid)


def _igp(tree: Tree, key: tuple[str, str], shared_srgb: tuple[Block, ...]) -> Igp:
    section, name = key
    node = tree.child(section, name)
    own = read_range(tree.child(f"{section}_range")) or (DEFAULT_SRGB,)
    has_own = section == "ospf" and runs_sr(node) and own != (shared_srgb or (DEFAULT_SRGB,))
    return Igp(
        name,
        None if section == "isis" else 2,
        enabled=runs_sr(node),
        advertise_policies=(POLICY,) if mappings_in(node) else (),
        srgb=own if has_own else (),
    )


def _with_interfaces(tree: Tree, isis: Igp) -> Igp:
    names = (interface["name"] for interface in tree.entries("interfaces") if interface["isis"] == isis.name)
    return replace(isis, interfaces=tuple(map(Interface, names)))


def _areas(tree: Tree, ospf: Tree) -> tuple[Area, ...]:
    """An interface that names no area may be in any that has a network statement."""
    by_network, interfaces = ospf["areas"] or (), tree.entries("interfaces")
    areas = []
    for area in dict.fromkeys((*by_network, *(own["area"] for own in interfaces if own["area"]))):
        inside = (
            own for own in interfaces if own["area"] == area or (area in by_network and not own["area"])
        )
        areas.append(Area(area, interfaces=tuple(Interface(own["name"]) for own in inside)))
    return tuple(areas)
