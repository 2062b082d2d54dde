"""What the control plane needs of an SR OS configuration, and the state that it shows of it."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Mapping
from ipaddress import IPv4Address, ip_network

from ..factory import system_id
from ..xmltools import SROS, Element, all_at, leaves, local_name, nested, text_at, text_of
from .config import Blocks, Instance, Network, RouterConfig, SidRange, isis_zones, label_of, ospf_homes
from .junos import instance_name
from .state import SidRow, Subtree, Viewpoint, shown_rows

POLICY = "mapping-server"


def read_sros(_modules: frozenset[str], data: Element) -> RouterConfig:
    for router in all_at(data, "configure/router"):
        start, end = (text_at(router, f"mpls-labels/sr-labels/{leaf}") for leaf in ("start", "end"))
        srgb = ((int(start), int(end)),) if start and end else ()
        igps = [*all_at(router, "isis"), *all_at(router, "ospf")]
        mappings = {entry for igp in igps for entry in _mappings(igp)}
        instances = tuple(_instance(router, igp, srgb) for igp in igps)
        connected = {sid for igp in instances for sid in igp.carries or ()} - mappings
        policies = {POLICY: tuple(sorted(mappings, key=repr))}
        return RouterConfig(srgb, (), tuple(sorted(connected, key=repr)), (), policies, instances)
    return RouterConfig()


def _mappings(igp: Element) -> Iterator[SidRange]:
    for node in all_at(igp, "segment-routing/mapping-server/node-sid-map"):
        start, count = int(text_at(node, "sid-index")), int(text_at(node, "range", "1"))
        yield SidRange(ip_network(text_at(node, "ip-prefix"), False), 0, start, count, False)


def _instance(router: Element, igp: Element, srgb: Blocks) -> Instance:
    section = local_name(igp)
    is_global = bool(all_at(igp, "segment-routing/prefix-sid-range/global"))
    if not is_global:
        start = int(text_at(igp, "segment-routing/prefix-sid-range/start-label", "0"))
        last = start + int(text_at(igp, "segment-routing/prefix-sid-range/max-index", "1"))
        srgb = ((start, last),) if start else ()
    shared = {text_at(n, "interface-name"): n for n in all_at(router, "segment-routing/sr-mpls/prefix-sids")}
    addresses, carries = dict(_addresses(router)), set[SidRange]()
    for link in (*all_at(igp, "interface"), *all_at(igp, "area/interface")):
        name = text_at(link, "interface-name")
        for family, prefix in addresses.get(name, {}).items():
            common = _sids(shared[name], f"{family}-sid", prefix) if is_global and name in shared else {}
            own = _sids(link, f"{family}-node-sid" if section == "isis" else "node-sid", prefix)
            carries.update({**common, **own}.values())
    if text_at(igp, "segment-routing/mapping-server/admin-state") == "enable":
        carries.update(_mappings(igp))
    # Without the router capability, nobody would learn its SRGB.
    is_on = text_at(igp, "segment-routing/admin-state") == "enable"
    is_on &= text_at(igp, "advertise-router-capability") in ("area", "as")
    areas = {
        text_at(area, "area-id"): [text_at(link, "interface-name") for link in all_at(area, "interface")]
        for area in all_at(igp, "area")
    }
    level = f"level-{text_at(igp, 'level-capability')}"
    zones = tuple(areas) or isis_zones(level, (text_of(node, ".") for node in all_at(igp, "area-address")))
    joined = frozenset(
        int(text_at(node, "flex-algo-id"))
        for node in all_at(igp, "flexible-algorithms/flex-algo")
        if (text_at(igp, "flexible-algorithms/admin-state"), text_at(node, "participate"))
        == ("enable", "true")
    )
    protocol = "isis" if section == "isis" else "ospfv2"
    name = instance_name(protocol, text_at(igp, f"{section}-instance"))
    return Instance(
        protocol,
        name,
        is_on,
        (POLICY,),
        True,
        srgb,
        frozenset(carries),
        zones,
        ospf_homes(areas),
        algorithms=joined,
    )


def _addresses(router: Element) -> Iterator[tuple[str, Mapping[str, Network]]]:
    for interface in all_at(router, "interface"):
        found = {
            path[:4]: ip_network(f"{text_at(node, leaf)}/{text_at(node, 'prefix-length')}", False)
            for path, leaf in (("ipv4/primary", "address"), ("ipv6/address", "ipv6-address"))
            for node in all_at(interface, path)[:1]
        }
        yield text_at(interface, "interface-name"), found


def _sids(parent: Element, name: str, prefix: Network) -> dict[int, SidRange]:
    return {
        (algorithm := int(text_at(holder, "flex-algo-id", "0"))): SidRange(
            prefix, algorithm, int(value), 1, leaf == "label"
        )
        for holder in (parent, *all_at(parent, "flex-algo"))
        for leaf in ("index", "label")
        if (value := text_at(holder, f"{name}/{leaf}"))
    }


def _system_id(source: str) -> str:
    return system_id(int(IPv4Address(source)) % 65536)


def _state(view: Viewpoint, *, is_old: bool) -> Iterator[str]:
    """An old router leaves its own SIDs out, and gives labels in OSPF. No real reply was at hand.

    Like the schemas up to 22.10, it has no algorithm.
    """
    instances = ""
    for igp in view.domain.configs[view.router].instances:
        rows = [
            row
            for row in shown_rows(view)
            if row.instance == igp.name and not (is_old and row.source == view.router)
        ]
        if igp.protocol == "isis":
            own = leaves({"isis-instance": igp.name, "oper-system-id": _system_id(view.router)})
            instances += nested("isis", own + "".join(map(_isis_row, rows)))
        else:
            own = leaves({"ospf-instance": igp.name.removeprefix("ospf "), "oper-router-id": view.router})
            values = ((row, label_of(row.sid, igp.srgb) if is_old else row.sid) for row in rows)
            instances += nested(
                "ospf", own + "".join(_ospf_row(*pair) for pair in values if pair[1] is not None)
            )
    if is_old:
        instances = re.sub(r"<algorithm>[0-9]+</algorithm>", "", instances)
    yield nested("router", leaves({"router-name": "Base"}) + instances)


def _isis_row(row: SidRow) -> str:
    keys = {
        "multi-topology-id": 0,
        "destination": row.target,
        "advertising-system-id": _system_id(row.source),
    }
    return _row({**keys, "level-number": 2, "label": row.sid}, row)


def _ospf_row(row: SidRow, value: int | None) -> str:
    keys = {"prefix": row.target, "area-id": "0.0.0.0", "route-type": "intra-area"}
    return _row({**keys, "label": value, "advt-router-id": row.source}, row)


def _row(keys: Mapping[str, object], row: SidRow) -> str:
    flags = {"srms": row.mapping, "srms-selected": row.mapping and row.used}
    more = {
        "flags": "bit-n bit-p",
        "algorithm": row.algorithm,
        **{k: str(v).lower() for k, v in flags.items()},
    }
    return nested("prefix-sid", leaves({**keys, **more}))


SROS_STATE, SROS_OLD_STATE = (
    Subtree((), f"{SROS}state", "state", functools.partial(_state, is_old=is_old)) for is_old in (False, True)
)
