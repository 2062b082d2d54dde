"""Junos's replies to its state RPCs, as their schemas lay them out. No real reply was at hand to follow."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from ipaddress import IPv4Address

from ..xmltools import leaves, nested
from .config import Instance
from .junos import PICKED_SRGB
from .state import SidRow, Viewpoint, shown_rows


def _spring(view: Viewpoint, igp: Instance, stem: str) -> str:
    lower, upper = igp.srgb[0]
    if igp.srgb == PICKED_SRGB:
        name = f"{stem}-node-segment-block"
        labels = leaves({f"{name}-first-label": lower, f"{name}-last-label": upper})
        return nested(f"{stem}-node-segment/{name}", labels)
    if "global" in view.domain.configs[view.router].pending:
        return leaves({f"{stem}-srgb-allocation": "Failure"})
    labels = leaves({f"{stem}-srgb-first-label": lower, f"{stem}-srgb-last-label": upper})
    return leaves({f"{stem}-srgb-allocation": "Success", f"{stem}-srgb-block": labels})


def _isis_overview(view: Viewpoint, igp: Instance) -> str:
    content = leaves({"isis-spring-enabled": "Enabled"}) + _spring(view, igp, "isis")
    return nested("isis-overview/isis-spring", content)


def _ospf_overview(view: Viewpoint, igp: Instance) -> str:
    content = leaves({"ospf-spring-enabled": "Enabled"}) + _spring(view, igp, "ospf")
    return nested("ospf-overview/ospf-spring-overview", content)


def _rows(view: Viewpoint, igp: Instance) -> list[SidRow]:
    return [row for row in shown_rows(view) if row.instance == igp.name]


def _isis_database(view: Viewpoint, igp: Instance) -> str:
    by_source: dict[str, list[SidRow]] = {view.router: []}
    for row in _rows(view, igp):
        by_source.setdefault(row.source, []).append(row)
    entries = "".join(
        nested(
            "isis-database-entry",
            leaves({"lsp-id": f"r{int(IPv4Address(source)) % 65536}.00-00", "remaining-lifetime": 1100})
            + nested("isis-tlv", nested("router-id-tlv/router-id", source) + "".join(map(_tlv, rows))),
        )
        for source, rows in by_source.items()
    )
    return nested("isis-database", leaves({"level": 2}) + entries)


def _tlv(row: SidRow) -> str:
    kind = ("SPF", "Strict-SPF")[row.algorithm] if row.algorithm < 2 else "Flex-Algo"
    values = {
        "flags": "0x40(R:0,N:1,P:0,E:0,V:0,L:0)",
        "algorithm": f"{kind}({row.algorithm})",
        "value": row.sid,
    }
    sid = nested(
        "isis-prefix-sid", leaves({f"isis-prefix-sid-{name}": value for name, value in values.items()})
    )
    if row.mapping:
        return nested(
            "label-binding-tlv", leaves({"address-prefix": row.target, "label-binding-range": 1}) + sid
        )
    tlv, address = (
        ("ipv6-reachability-tlv", "ipv6-address")
        if ":" in row.target
        else ("ip-prefix-tlv", "address-prefix")
    )
    return nested(tlv, leaves({address: row.target, "isis-prefix-subtlv": sid}))


def _ospf_row(row: SidRow) -> str:
    return leaves({"tlv-sid": row.sid, "address-prefix": row.target, "advertising-router": row.source})


def _ospf_sids(view: Viewpoint, igp: Instance) -> str:
    rows = (nested("ospf-sid-database", _ospf_row(row)) for row in _rows(view, igp) if not row.mapping)
    return nested("ospf-area-header/ospf-area", igp.zones[0]) + "".join(rows)


def _ospf_mappings(view: Viewpoint, igp: Instance) -> str:
    rows = (_ospf_row(row) + leaves({"tlv-range": 1}) for row in _rows(view, igp) if row.mapping)
    return "".join(nested("ospf-sid-map-database", row) for row in rows)


def _ospf_database(view: Viewpoint, igp: Instance) -> str:
    """The Router Information LSA of its own, and an Extended Prefix LSA for each SID."""
    lsas = [_lsa("4.0.0.0", view.router, _opaque_tlv("tlv-block", "SR-Algorithm", {"Algo": 0}))]
    for number, row in enumerate(_rows(view, igp)):
        address, _slash, length = row.target.partition("/")
        name = "Extended Prefix Range" if row.mapping else "Extended Prefix"
        prefix = {"Route Type": 1, "Prefix Length": length, "AF": 0, "Flags": "0x40", "Prefix": address}
        sid = {"Flags": "0x00", "MT ID": 0, "Algorithm": row.algorithm, "SID": row.sid}
        tlvs = _opaque_tlv("tlv-block", name, prefix) + _opaque_tlv("te-subtlv", "Prefix Sid", sid)
        lsas.append(_lsa(str(IPv4Address("7.0.0.1") + number), row.source, tlvs))
    return nested("ospf-area-header/ospf-area", igp.zones[0]) + "".join(lsas)


def _lsa(lsa_id: str, source: str, tlvs: str) -> str:
    header = {"lsa-type": "OpaqArea", "lsa-id": lsa_id, "advertising-router": source, "age": 12}
    return nested("ospf-database", leaves(header) + nested("ospf-opaque-area-lsa", tlvs))


def _opaque_tlv(tag: str, name: str, fields: Mapping[str, object]) -> str:
    numbered = enumerate(fields.items(), 1)
    text = "\n".join(f"{field} ({number}), length 1:\n  {value}" for number, (field, value) in numbered)
    return nested(tag, leaves({"tlv-type-name": name, "formatted-tlv-data": text}))


# Each answers the RPC "get-" and its name, in an element of that name.
ANSWERS: dict[str, Callable[[Viewpoint, Instance], str]] = {
    "isis-overview-information": _isis_overview,
    "isis-database-information": _isis_database,
    "ospf-overview-information": _ospf_overview,
    "ospf-database-information": _ospf_database,
    "ospf-spring-sid-database-information": _ospf_sids,
    "ospf-spring-pfx-sid-map-information": _ospf_mappings,
}
