"""The field table of RFC 9020, with RFC 9902 and RFC 9903 for the IGPs. The intent has the same structure."""

from __future__ import annotations

import functools
from collections.abc import Callable, Mapping

from ..._model import scalars
from ..._model.errors import DocumentError, quote
from ..._model.schema import AREA, CONNECTED_SID, ISIS, Schema
from ..._tree.document import Node
from ..._tree.fields import (
    Field,
    Owner,
    Table,
    container,
    entries,
    flag,
    identity,
    leaf,
    leaf_list,
    read_only,
)
from ..._tree.values import prefix_of
from ..common.copied_fields import copied
from . import namespaces
from .namespaces import COMMON, MODULES, ROUTING, SR_MPLS

_MPLS = "ietf-segment-routing-mpls"
_MAPPING_SERVER = ((_MPLS, "mapping-server"),)
# By section, the OSPF version that each type of instance stands for.
_VERSIONS: Mapping[str, Mapping[str, int | None]] = {
    "isis": {"isis": None},
    "ospf": {"ospfv2": 2, "ospfv3": 3},
}
_IGP_NAMESPACES = {"isis": namespaces.ISIS, "ospf": namespaces.OSPF}


@functools.cache
def table(srgb_container: str, default_last_hop: object) -> Table:
    last_hop = leaf(
        "last-hop-behavior",
        CONNECTED_SID.leaves["last_hop_behavior"],
        default=default_last_hop,
        needs=(("ietf-segment-routing-common", "sid-last-hop-behavior"),),
    )
    policies = entries(
        "bindings/mapping-server/policy",
        Owner.OURS,
        {"name": leaf("name", scalars.name)},
        copied(entries=_sids("entries/mapping-entry")),
        needs=_MAPPING_SERVER,
    )
    sr_mpls = container(
        f"ietf-routing:routing/ietf-segment-routing:segment-routing/{_MPLS}:sr-mpls",
        Owner.ROUTER,
        {
            **copied(
                mapping_policies=policies,
                connected_prefix_sids=_sids(
                    "bindings/connected-prefix-sid-map/connected-prefix-sid", last_hop_behavior=last_hop
                ),
                local_prefix_sids=_sids("bindings/local-prefix-sid/local-prefix-sid"),
            ),
            "global_blocks": container(srgb_container, Owner.ROUTER, copied(srgb=_blocks("srgb"))),
            "local_blocks": container("srlb", Owner.ROUTER, copied(srlb=_blocks("srlb"))),
        },
        is_fetched_whole=True,
        is_checked=True,
        # State, which a saved reply to get has.
        others=("label-blocks,sid-db,msd,node-capabilities",),
    )
    router_id = leaf_list("router-id", needs=(("ietf-routing", "router-id"),))
    routing = {"router_id": read_only(router_id), **copied(isis=_isis(), ospf=_ospf())}
    return Table(
        MODULES,
        {"sr_mpls": sr_mpls, "routing": container("ietf-routing:routing", Owner.ROUTER, routing)},
        gaps={"flex_algo_sids": "RFC 9020 has no Flex-Algo; give these routers none"},
    )


def _sids(path: str, **more: Field) -> Field:
    keys = {
        "prefix": leaf("prefix", prefix_of),
        "algorithm": identity("algorithm", _read_algorithm, spell=_spell_algorithm),
    }
    leaves = copied(
        start_sid=leaf("start-sid", scalars.uint32, is_required=True),
        value_type=leaf("value-type", CONNECTED_SID.leaves["value_type"], default="index"),
        range=leaf("range", scalars.uint32),
        **more,
    )
    defaulted = tuple(name for name, row in leaves.items() if row.default is not None)
    return entries(path, Owner.OURS, keys, leaves, defaulted=defaulted)


def _blocks(path: str, needs: tuple[tuple[str, str], ...] = ()) -> Field:
    keys = {
        "lower_bound": leaf("lower-bound", scalars.uint32),
        "upper_bound": leaf("upper-bound", scalars.uint32),
    }
    return entries(path, Owner.OURS, keys, {}, is_ordered=True, needs=needs)


def _isis() -> Field:
    return _instances(
        "isis",
        {
            "level": read_only(leaf("level-type")),
            "area_addresses": read_only(leaf_list("area-address")),
            **copied(interfaces=_interfaces("isis", ISIS.lists["interfaces"], "neighbor-system-id")),
        },
    )


def _ospf() -> Field:
    area = {
        # A presence container, which turns SR on in the area.
        "sr": flag("ietf-ospf-sr-mpls:segment-routing", intent="enabled"),
        **copied(interfaces=_interfaces("ospf", AREA.lists["interfaces"], "neighbor-id")),
    }
    areas = entries("areas/area", Owner.ROUTER, {"area_id": leaf("area-id", scalars.area_id)}, area)
    return _instances("ospf", copied(areas=areas))


def _instances(section: str, own_fields: Mapping[str, Field]) -> Field:
    sr_module, own_srgb = f"ietf-{section}-sr-mpls", ((_MPLS, "protocol-srgb"),)
    switches = copied(
        enabled=leaf("enabled", scalars.boolean, default=False),
        advertise_policies=leaf_list("bindings/advertise/policies", scalars.name, needs=_MAPPING_SERVER),
        receive_bindings=leaf("bindings/receive", scalars.boolean, default=True, needs=_MAPPING_SERVER),
    )
    fields = {
        "sr": container(
            f"{sr_module}:segment-routing", Owner.ROUTER, switches, is_fetched_whole=True, is_checked=True
        ),
        "blocks": container(
            f"{sr_module}:protocol-srgb",
            Owner.ROUTER,
            copied(srgb=_blocks("srgb", own_srgb)),
            is_fetched_whole=True,
            needs=own_srgb,
        ),
        **own_fields,
    }
    keys = {
        "version": identity("type", lambda node: _VERSIONS[section][node.identity()[1]], spell=_spell_type),
        "name": leaf("name", scalars.name),
    }
    return entries(
        "control-plane-protocols/control-plane-protocol",
        Owner.ROUTER,
        keys,
        {"protocol": container(f"ietf-{section}:{section}", Owner.ROUTER, fields)},
        select=_is_instance_of(section),
        needs=((sr_module, ""),),
    )


def _interfaces(section: str, schema: Schema, neighbor_leaf: str) -> Field:
    sr_module, parsers = f"ietf-{section}-sr-mpls", schema.lists["adj_sids"].leaves
    adjacency = f"{sr_module}:segment-routing/adjacency-sid"
    adj_sid = copied(
        value_type=leaf("value-type", parsers["value_type"], default="index"),
        protected=leaf("protected", scalars.boolean, default=False),
        weight=leaf("weight", scalars.uint8),
        neighbor=leaf(neighbor_leaf, parsers["neighbor"]),
    )
    fields = copied(
        adj_sids=entries(
            f"{adjacency}/adj-sids",
            Owner.OURS,
            {"value": leaf("value", scalars.uint32)},
            adj_sid,
            defaulted=("value_type", "protected"),
        ),
        adj_group_ids=entries(
            f"{adjacency}/advertise-adj-group-sid", Owner.SHARED, {"id": leaf("group-id", scalars.uint32)}, {}
        ),
        advertise_protection=leaf(f"{adjacency}/advertise-protection", schema.leaves["advertise_protection"]),
        ti_lfa=leaf(
            f"fast-reroute/lfa/{sr_module}:ti-lfa/enabled",
            scalars.boolean,
            default=False,
            needs=((sr_module, "ti-lfa"), (f"ietf-{section}", "fast-reroute"), (f"ietf-{section}", "lfa")),
        ),
    )
    # The container around the Adj-SIDs. It is fetched whole, and removed when SR goes off in its area.
    fields["sr"] = read_only(flag(f"{sr_module}:segment-routing"))
    return entries("interfaces/interface", Owner.ROUTER, {"name": leaf("name", scalars.name)}, fields)


def _is_instance_of(section: str) -> Callable[[Node], bool]:
    def select(instance: Node) -> bool:
        namespace, kind = instance.first(ROUTING, "type").identity()
        return kind in _VERSIONS[section] and namespace in (_IGP_NAMESPACES[section], ROUTING, None)

    return select


def _spell_type(version: int | None) -> tuple[str, str, str]:
    if version is None:
        return "isis", namespaces.ISIS, "isis"
    return "ospf", namespaces.OSPF, f"ospfv{version}"


def _read_algorithm(node: Node) -> str:
    namespace, name = node.identity()
    if not name:
        raise DocumentError("algorithm is missing")
    # Routers leave the prefix out or undeclared, and mean the standard's identity all the same.
    standard = name.removeprefix(scalars.ALGORITHM_STEM)
    if standard in scalars.ALGORITHM_NUMBERS and namespace in (COMMON, SR_MPLS, "", None):
        return standard
    if not namespace:
        raise ValueError(f"the namespace of {quote(node.text.strip())} is not known from this document")
    return scalars.algorithm(f"{{{namespace}}}{name}")


def _spell_algorithm(algorithm: str) -> tuple[str, str, str]:
    if algorithm in scalars.ALGORITHM_NUMBERS:
        return "sr-cmn", COMMON, scalars.ALGORITHM_STEM + algorithm
    namespace, _brace, name = algorithm[1:].partition("}")
    return "alg", namespace, name
