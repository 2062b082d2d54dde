"""The state of IOS XR and IOS XE, as their schemas lay it out. No real reply was at hand to follow."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator
from ipaddress import ip_network
from xml.sax.saxutils import escape

from ..xmltools import CISCO, leaves, nested
from .config import Instance, RouterConfig, label_of
from .state import DYNAMIC_LABELS, SidRow, Subtree, Viewpoint, shown_rows

_NO_LABEL = 1048577


def _config(view: Viewpoint) -> RouterConfig:
    return view.domain.configs[view.router]


def _running(view: Viewpoint, protocol: str) -> list[Instance]:
    return [igp for igp in _config(view).instances if igp.enabled and igp.protocol == protocol]


def _installed(view: Viewpoint, igps: Iterable[Instance]) -> dict[int, SidRow]:
    """A router forwards on others' labels only."""
    rows = shown_rows(view)
    own = {row.target for row in rows if row.source == view.router and not row.mapping}
    return {
        label: row
        for igp in igps
        for row in rows
        if row.used and row.instance == igp.name and row.target not in own and igp.takes_part(row.algorithm)
        if (label := label_of(row.sid, igp.srgb))
    }


def _prefix(target: str) -> str:
    address, length = target.split("/")
    return leaves({"prefix": address, "prefix-length": length})


def _isis(view: Viewpoint, *, is_sparse: bool) -> Iterator[str]:
    """A sparse router has no SRLB allocated, and shows its label table and no routes."""
    instances = ""
    for igp in _running(view, "isis"):
        rows = [row for row in shown_rows(view) if row.instance == igp.name and igp.takes_part(row.algorithm)]
        (lower, upper), (first, last) = igp.srgb[0], (0, 0) if is_sparse else _config(view).srlb[0]
        protocol = {"srgb-allocated": "true", "srgb-start": lower, "srgb-end": upper}
        protocol |= {"srlb-allocated": str(not is_sparse).lower(), "srlb-start": first, "srlb-end": last}
        parts: dict[str, object] = {"instance-name": escape(igp.name), "protocol": leaves(protocol)}
        parts["sr-labels"] = "".join(_sr_labels(view, igp, rows))
        if not is_sparse:
            parts["topologies"] = "".join(_topology(view, igp, rows, version) for version in (4, 6))
        instances += nested("instance", leaves(parts))
    yield nested("instances", instances)


def _sr_labels(view: Viewpoint, igp: Instance, rows: list[SidRow]) -> Iterator[str]:
    labelled = {label: row for row in rows if row.used and (label := label_of(row.sid, igp.srgb))}
    for label, row in labelled.items():
        family = f"ipv{ip_network(row.target).version}"
        kind = "local" if row.source == view.router and not row.mapping else "prefix"
        content = {
            "label": label,
            "label-prefix": leaves({family: _prefix(row.target), "af-name": family}),
            "label-type": f"isis-edm-label-alloc-{kind}-sid",
            "label-value": label,
        }
        yield nested("sr-label", leaves(content))


def _topology(view: Viewpoint, igp: Instance, rows: list[SidRow], version: int) -> str:
    family = f"ipv{version}"
    # By table and prefix. The router's own address has a route, with or without a SID.
    tables: dict[int, dict[str, list[SidRow]]] = {0: {f"{view.router}/32": []} if version == 4 else {}}
    for row in rows:
        if ip_network(row.target).version == version:
            tables.setdefault(row.algorithm if row.algorithm > 1 else 0, {}).setdefault(
                row.target, []
            ).append(row)

    def routes(name: str, algorithm: int) -> str:
        return "".join(nested(name, _route(view, igp, *pair)) for pair in tables[algorithm].items())

    flex = (
        nested(
            f"{family}-flex-route-table",
            leaves({"flex-alg": number}) + routes(f"{family}-flex-route", number),
        )
        for number in tables
        if number
    )
    content = {
        "af-name": family,
        "saf-name": "unicast",
        f"{family}-routes": routes(f"{family}-route", 0),
        f"{family}-flex-route-tables": "".join(flex),
    }
    return nested("topology", leaves(content))


def _route(view: Viewpoint, igp: Instance, target: str, rows: list[SidRow]) -> str:
    def sids(source: str) -> str:
        own = (row for row in rows if row.source == source and not row.mapping)
        return "".join(
            nested("nodal-sid", leaves({"sid-value": r.sid, "vflag": 0, "algorithm": r.algorithm}))
            for r in own
        )

    content = _prefix(target)
    others = [row for row in rows if row.source != view.router or row.mapping]
    if others:
        labels = (label_of(row.sid, igp.srgb) for row in others if row.used and row.algorithm != 1)
        # A router id is no IPv6 address.
        sources = (
            nested("source", leaves({"source-address": "::" if ":" in target else source}) + sids(source))
            for source in dict.fromkeys(row.source for row in others if not row.mapping)
        )
        details = leaves({"primary": "".join(sources), "local-label": next(filter(None, labels), _NO_LABEL)})
        content += nested("native-status", leaves({"native-details": details, "is-valid": "isis-valid"}))
    else:
        content += nested("native-status/is-valid", "isis-invalid")
    if own := sids(view.router):
        origin = leaves({"level": "isis-level2", "advertising-origin": "isis-sh-route-adv-origin-interface"})
        content += nested("per-level-advertising-detail", origin + own)
    return content


def _ospf(view: Viewpoint) -> Iterator[str]:
    config, processes = _config(view), ""
    for igp in _running(view, "ospfv2"):
        status = "pending" if "global" in config.pending else "allocated"
        summary = {"srgb-start": igp.srgb[0][0], "srgb-end": igp.srgb[0][1], "srgb-status": status}
        summary |= {
            "srlb-start": config.srlb[0][0],
            "srlb-end": config.srlb[0][1],
            "srlb-status": "allocated",
        }
        content = nested("default-vrf/process-information/process-summary", leaves(summary))
        processes += nested("process", leaves({"process-name": escape(igp.name)}) + content)
    yield nested("processes", processes)


def _forwarding(view: Viewpoint) -> Iterator[str]:
    igps = [igp for igp in _config(view).instances if igp.enabled]
    labels = list(_installed(view, igps))
    if igps:
        labels.append(DYNAMIC_LABELS)
    details = "".join(
        nested("forwarding-detail", leaves({"label-value": label, "eos": "eos0"})) for label in labels
    )
    yield nested(
        "nodes/node", leaves({"node-name": "0/RP0/CPU0"}) + nested("label-fib/forwarding-details", details)
    )


def _label_table(view: Viewpoint) -> Iterator[str]:
    def entry(label: int, kind: str, owner: str, data: str = "") -> str:
        key = nested(
            "label-context/key", data + leaves({"label-context-type": f"mgmt-lsd-lbl-ctx-type-{kind}"})
        )
        return nested(
            "label", leaves({"label-id": label}) + key + nested("application-owner/application-name", owner)
        )

    config = _config(view)
    entries = [entry(0, "none", "LSD"), *(entry(label, "ipv4", "LDP") for label in config.busy_labels)]
    for kind, blocks in (("srgb", config.srgb), ("srlb", config.srlb)):
        for lower, upper in blocks:
            data = nested(
                f"label-block-{kind}-data", leaves({"start-label": lower, "size": upper - lower + 1})
            )
            entries.append(entry(lower, f"lbl-blk-{kind}", "ISIS", data))
    yield nested("labels", "".join(entries))


def _mappings(view: Viewpoint, *, is_sparse: bool) -> Iterator[str]:
    """A sparse router shows only its own."""
    policies = {"ipv4": "", "ipv6": ""}
    for number, row in enumerate(shown_rows(view)):
        if row.mapping and (row.source == view.router or not is_sparse):
            network = ip_network(row.target)
            family = f"ipv{network.version}"
            content = {
                "mi-id": number,
                "addr": leaves({"af": family, family: network.network_address}),
                "src": "local" if row.source == view.router else "remote",
                "router": row.source,
                "prefix-xr": network.prefixlen,
                "sid-start": row.sid,
                "sid-count": 1,
            }
            policies[family] += nested("policy-mi", leaves(content))
    yield nested(
        "policy", "".join(nested(f"policy-{f}/policy-{f}-active", rows) for f, rows in policies.items())
    )


def _srlb(view: Viewpoint) -> Iterator[str]:
    label = _config(view).pending.get("local", 0)
    yield nested("srlb-inconsistency", leaves({"start-srlb-range": label, "end-srlb-range": label}))


def _xe_labels(view: Viewpoint) -> Iterator[str]:
    def entry(label: int, name: str, value: str) -> str:
        return nested(
            "mpls-local-label",
            leaves({"local-label": label, "connection-information": leaves({name: value})}),
        )

    igps = _running(view, "isis")
    if igps:
        yield entry(16, "info-str", "192.0.2.254-A") + "".join(
            entry(label, "info-str", f"0-{row.target}-4 (10:30:{row.algorithm}:1)")
            if row.algorithm > 1
            else entry(label, "ip-prefix", row.target)
            for label, row in _installed(view, igps).items()
            if ":" not in row.target
        )


def _xe_hardware(view: Viewpoint) -> Iterator[str]:
    yield nested("device-hardware/device-system-data/unsaved-config", str(view.is_unsaved).lower())


def _xr(is_sparse: bool) -> tuple[Subtree, ...]:
    return tuple(
        Subtree((), f"{CISCO}XR-{module}-oper", root, contents)
        for module, root, contents in (
            ("clns-isis", "isis", functools.partial(_isis, is_sparse=is_sparse)),
            ("ipv4-ospf", "ospf", _ospf),
            ("fib-common", "mpls-forwarding", _forwarding),
            ("mpls-lsd", "mpls-lsd", _label_table),
            ("segment-routing-ms", "srms", functools.partial(_mappings, is_sparse=is_sparse)),
            ("segment-routing-ms", "srlb", _srlb),
        )
    )


XR_STATE, XR_SPARSE_STATE = _xr(False), _xr(True)
XE_LABELS = Subtree((), f"{CISCO}XE-mpls-forwarding-oper", "mpls-forwarding-oper-data", _xe_labels)
XE_UNSAVED = Subtree((), f"{CISCO}XE-device-hardware-oper", "device-hardware-data", _xe_hardware)
