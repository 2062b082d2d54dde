"""Each router's state in one IS-IS of two SIDs a router, as the lab would serve it.

No two are alike: each has its own order, SRGB, instance name, paths, lifetimes and Adj-SIDs.
"""

import functools
import random

from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._platforms.common.igp_interfaces import IgpSnapshot
from plugins.plugin_utils._platforms.iosxe.table import TABLE as XE_TABLE
from plugins.plugin_utils._tree.tree import Tree
from tests.lab.control_plane.state import DYNAMIC_LABELS, SidRow
from tests.lab.xmltools import CISCO, NETCONF, ROUTING, SR, SR_MPLS, SROS, leaves, nested

_SIZE = 8000
_LINKS = 4


def _address(number, loopback=0):
    return f"10.{loopback}.{number >> 8}.{number & 255}"


def _sids(number):
    return [(f"{_address(number, loopback)}/32", 1 + 2 * number + loopback) for loopback in (0, 1)]


def _base(number):
    return (16000, 100000, 800000)[number % 3]


def _instance(dialect, number):
    return {"sros": "0", "junos": "default"}.get(dialect, ("core", "1")[number % 2])


def running(dialect, number):
    config = parse_config(
        {
            "srgb": [f"{_base(number)}-{_base(number) + _SIZE - 1}"],
            "connected_prefix_sids": [{"prefix": prefix, "start_sid": sid} for prefix, sid in _sids(number)],
            "isis": [{"name": _instance(dialect, number), "enabled": True}],
        }
    )
    if dialect == "iosxe":
        tree = Tree(XE_TABLE.root)
        tree.child("mpls").create()
        return IgpSnapshot(config=config, tree=tree)
    return IgpSnapshot(config=config)


def of(dialect, number, routers):
    """By the names of the dialect's requests."""
    chance = random.Random(number)
    rows = [(owner, *sid) for owner in range(routers) for sid in _sids(owner)]
    chance.shuffle(rows)
    parts = FORMATS[dialect](number, rows, chance)
    return {name: f'<rpc-reply xmlns="{NETCONF}">{xml}</rpc-reply>'.encode() for name, xml in parts.items()}


def _in(name, namespace, content):
    return f'<{name} xmlns="{namespace}">{content}</{name}>'


def _adjacencies(number):
    return range(DYNAMIC_LABELS + _LINKS * number, DYNAMIC_LABELS + _LINKS * (number + 1))


def _rfc9020(number, rows, _chance):
    def data(content):
        routing = _in("segment-routing", SR, _in("sr-mpls", SR_MPLS, content))
        return nested("data", _in("routing", ROUTING, routing))

    # This name is the router's own, so that no row is like another router's.
    name = f"r{number}"
    learnt = (
        SidRow(p, sid, "0.0.0.0" if owner == number else _address(owner), name) for owner, p, sid in rows
    )
    local = (SidRow(f"adjacency {n}", n, "0.0.0.0", name, scope="local") for n in _adjacencies(number))
    block = {"lower-bound": _base(number), "upper-bound": _base(number) + _SIZE - 1, "scope": "global"}
    return {
        "label_blocks": data(nested("label-blocks", leaves(block))),
        "sid_db": data(nested("sid-db", "".join(map(str, (*learnt, *local))))),
    }


def _iosxe(number, rows, _chance):
    def entry(label, name, value):
        content = {"local-label": label, "connection-information": nested(name, value)}
        return nested("mpls-local-label", leaves(content))

    entries = [entry(_base(number) + sid, "ip-prefix", p) for owner, p, sid in rows if owner != number]
    entries += (entry(label, "info-str", f"{_address(number, 9)}-A") for label in _adjacencies(number))
    table = _in("mpls-forwarding-oper-data", f"{CISCO}XE-mpls-forwarding-oper", "".join(entries))
    return {"labels": nested("data", table)}


@functools.cache
def _xr_route(owner, prefix, sid, base, paths):
    """With no path, it is the router's own."""
    nodal = nested("nodal-sid", leaves({"sid-value": sid, "vflag": 0, "algorithm": 0}))
    content = leaves({"prefix": prefix.partition("/")[0], "prefix-length": 32})
    if not paths:
        origin = nested("advertising-origin", "isis-sh-route-adv-origin-interface")
        return nested("ipv4-route", content + nested("per-level-advertising-detail", origin + nodal))
    primary = nested("primary/source", nested("source-address", _address(owner)) + nodal)
    details = nested("native-details", paths * primary + nested("local-label", base + sid))
    return nested("ipv4-route", content + nested("native-status", details + nested("is-valid", "isis-valid")))


@functools.cache
def _xr_label(prefix, label):
    address = nested("ipv4", leaves({"prefix": prefix.partition("/")[0], "prefix-length": 32}))
    content = {"label": label, "label-prefix": address + nested("af-name", "ipv4"), "label-value": label}
    return nested("sr-label", leaves({**content, "label-type": "isis-edm-label-alloc-prefix-sid"}))


def _iosxr(number, rows, chance):
    def data(content):
        instance = nested("instances/instance", nested("instance-name", _instance("iosxr", number)) + content)
        return nested("data", _in("isis", f"{CISCO}XR-clns-isis-oper", instance))

    base = _base(number)
    routes = (_xr_route(*row, base, 0 if row[0] == number else chance.randint(1, 3)) for row in rows)
    protocol = {"srgb-allocated": "true", "srgb-start": base, "srgb-end": base + _SIZE - 1}
    return {
        "isis": data(nested("protocol", leaves(protocol))),
        "routes": data(nested("topologies/topology/ipv4-routes", "".join(routes))),
        "labels": data(nested("sr-labels", "".join(_xr_label(p, base + sid) for _owner, p, sid in rows))),
    }


@functools.cache
def _junos_tlvs(owner):
    def tlv(prefix, sid):
        values = {"flags": "0x40(R:0,N:1,P:0,E:0,V:0,L:0)", "algorithm": "SPF(0)", "value": sid}
        inner = nested("isis-prefix-sid", leaves({f"isis-prefix-sid-{k}": v for k, v in values.items()}))
        return nested("ip-prefix-tlv", leaves({"address-prefix": prefix, "isis-prefix-subtlv": inner}))

    router_id = nested("router-id-tlv/router-id", _address(owner))
    return nested("isis-tlv", router_id + "".join(tlv(*sid) for sid in _sids(owner)))


def _junos(number, rows, chance):
    lsps = (
        leaves({"lsp-id": f"r{owner}.00-00", "remaining-lifetime": chance.randint(1, 1199)})
        + _junos_tlvs(owner)
        for owner in dict.fromkeys(row[0] for row in rows)
    )
    block = {"isis-srgb-first-label": _base(number), "isis-srgb-last-label": _base(number) + _SIZE - 1}
    database = "".join(nested("isis-database-entry", lsp) for lsp in lsps)
    return {
        "isis default overview": nested("isis-overview-information/isis-srgb-block", leaves(block)),
        "isis default sids": nested("isis-database-information/isis-database", database),
    }


@functools.cache
def _sros_row(owner, prefix, sid):
    keys = {"multi-topology-id": 0, "destination": prefix, "advertising-system-id": f"0000.0000.{owner:04}"}
    more = {"level-number": 2, "label": sid, "flags": "bit-n bit-p", "algorithm": 0, "srms": "false"}
    return nested("prefix-sid", leaves(keys | more))


def _sros(number, rows, _chance):
    own = leaves({"isis-instance": 0, "oper-system-id": f"0000.0000.{number:04}"})
    instance = nested("router/isis", own + "".join(_sros_row(*row) for row in rows))
    return {"sids": nested("data", _in("state", f"{SROS}state", instance))}


FORMATS = {"rfc9020": _rfc9020, "iosxe": _iosxe, "iosxr": _iosxr, "junos": _junos, "sros": _sros}
