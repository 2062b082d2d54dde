"""RFC 9020 section 5's groupings, as RFC 9902 and RFC 9903 use them."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..._model import scalars, shapes
from ..._model.config import AdjSid, Area, Igp, Interface
from ..._model.errors import DocumentError
from ..._model.shapes import Shape
from ..._tree.document import Node
from ..reading import entries, isis_levels, leaves, optional, required, spelling
from .namespaces import ISIS, ISIS_SR, OSPF, OSPF_SR, ROUTING
from .reader import read_blocks


class Protocol(NamedTuple):
    section: str
    namespace: str
    sr_namespace: str
    neighbor_leaf: str
    interface: Shape


PROTOCOLS = (
    Protocol("isis", ISIS, ISIS_SR, "neighbor-system-id", shapes.ISIS.lists["interfaces"]),
    Protocol("ospf", OSPF, OSPF_SR, "neighbor-id", shapes.AREA.lists["interfaces"]),
)
INSTANCES = "routing/control-plane-protocols/control-plane-protocol"
_VERSIONS: dict[str, dict[str, int | None]] = {"isis": {"isis": None}, "ospf": {"ospfv2": 2, "ospfv3": 3}}


def read_instances(data: Node, protocol: Protocol) -> tuple[Igp, ...]:
    """Every instance of the protocol, with or without SR."""
    versions = _VERSIONS[protocol.section]

    def instance(node: Node) -> Igp | None:
        namespace, kind = node.first(ROUTING, "type").identity()
        if kind not in versions or namespace not in (protocol.namespace, ROUTING, None):
            return None
        name = required(node, ROUTING, "name", scalars.name)
        igp = _instance(node.first(protocol.namespace, protocol.section), protocol, name)
        return replace(igp, version=versions[kind], spelling=spelling(node, ROUTING, "name", name))

    return tuple(filter(None, entries(data, ROUTING, INSTANCES, instance)))


def read_isis_levels(data: Node) -> dict[str, frozenset[str]]:
    return {
        instance.leaf(ROUTING, "name") or "": isis_levels(isis.leaf(ISIS, "level-type"), areas)
        for instance in data.all(ROUTING, INSTANCES)
        for isis in instance.all(ISIS, "isis")
        if (areas := isis.texts(ISIS, "area-address"))
    }


def _instance(node: Node, protocol: Protocol, name: str) -> Igp:
    own, sr = protocol.namespace, protocol.sr_namespace

    def area(area_node: Node) -> Area:
        return Area(
            required(area_node, own, "area-id", scalars.area_id),
            enabled=None if area_node.all(sr, "segment-routing") else False,
            interfaces=_interfaces(area_node, protocol),
        )

    return Igp(
        name,
        enabled=optional(node, sr, "segment-routing/enabled", scalars.boolean),
        receive_bindings=optional(node, sr, "segment-routing/bindings/receive", scalars.boolean),
        advertise_policies=entries(
            node, sr, "segment-routing/bindings/advertise/policies", lambda n: scalars.name(n.text)
        ),
        srgb=read_blocks(node, sr, "protocol-srgb", "srgb"),
        interfaces=_interfaces(node, protocol) if own == ISIS else None,
        areas=entries(node, own, "areas/area", area) if own == OSPF else None,
    )


def _interfaces(parent: Node, protocol: Protocol) -> tuple[Interface, ...]:
    own, sr, shape = protocol.namespace, protocol.sr_namespace, protocol.interface
    parsers = dict(shape.lists["adj_sids"].leaves)
    parse_neighbor = parsers.pop("neighbor")

    def adj_sid(node: Node) -> AdjSid:
        return AdjSid(
            required(node, sr, "value", scalars.uint32),
            **leaves(node, sr, parsers),
            neighbor=optional(node, sr, protocol.neighbor_leaf, parse_neighbor),
            foreign=node.foreign((sr,)),
        )

    def interface(node: Node) -> Interface:
        name = required(node, own, "name", scalars.name)
        adjacency = node.first(sr, "segment-routing/adjacency-sid")
        try:
            return Interface(
                name,
                advertise_protection=optional(
                    adjacency, sr, "advertise-protection", shape.leaves["advertise_protection"]
                ),
                ti_lfa=optional(node.first(own, "fast-reroute/lfa"), sr, "ti-lfa/enabled", scalars.boolean),
                adj_group_ids=entries(
                    adjacency,
                    sr,
                    "advertise-adj-group-sid",
                    lambda n: required(n, sr, "group-id", scalars.uint32),
                ),
                adj_sids=entries(adjacency, sr, "adj-sids", adj_sid),
                spelling=spelling(node, own, "name", name),
            )
        except DocumentError as error:
            raise DocumentError(f"{name}: {error}") from None

    return entries(parent, own, "interfaces/interface", interface)
