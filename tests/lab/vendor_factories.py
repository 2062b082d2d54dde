"""The first configuration of a Junos or an SR OS router."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from ipaddress import ip_interface
from xml.sax.saxutils import escape

from .factory import iosxr_addresses, router_id, system_id
from .sites import BACKBONE, ISIS_AREA, Process, Site, is_loopback
from .xmltools import JUNOS, NETCONF, SROS, leaves, nested

JUNOS_LINKS = ("ge-0/0/0.0", "ge-0/0/1.0")
JUNOS_IGPS = (
    Process("isis", "default", {ISIS_AREA: ("lo0.0", *JUNOS_LINKS)}),
    Process("ospfv2", "default", {BACKBONE: ("lo0.0", *JUNOS_LINKS)}, has_sr=False),
)
SROS_LINKS = ("to-east", "to-west")
SROS_IGPS = (
    Process("isis", "0", {ISIS_AREA: ("system", "loop1", *SROS_LINKS)}),
    Process("ospfv2", "0", {BACKBONE: ("system", *SROS_LINKS)}, has_sr=False),
)
# It leaves room for blocks from label 12000 on, as an operator of the usual SRGB has done.
STATIC_LABELS = 11968
_SPR = "<source-packet-routing/>"


def _named(tag: str, names: Iterable[str], content: str = "", key: str = "name") -> str:
    return "".join(nested(tag, leaves({key: escape(name)}) + content) for name in names)


def junos_factory(_modules: frozenset[str], number: int, site: Site) -> str:
    loopbacks = iosxr_addresses(number)
    own = (*loopbacks["Loopback0"], *loopbacks["Loopback1"])
    given = own if site.loopbacks is None else [text for texts in site.loopbacks.values() for text in texts]
    igps = JUNOS_IGPS if site.igps is None else site.igps
    families = ""
    for family, version in (("inet", 4), ("inet6", 6)):
        addresses = [str(address) for address in map(ip_interface, given) if address.version == version]
        entries = _named("address", addresses[:1], "<primary/>") + _named("address", addresses[1:])
        families += entries and nested(family, entries)
    areas = dict.fromkeys(area for igp in igps if igp.protocol == "isis" for area in igp.areas)
    families += nested("iso", _named("address", (f"{area}.{system_id(number)}.00" for area in areas)))
    parts = {
        "interfaces": _named("interface", ["lo0"], _named("unit", "0", nested("family", families))),
        "routing-options": leaves({"router-id": router_id(number)}),
        "protocols": "".join(_junos_igp(igp) for igp in igps if igp.protocol != "ospfv3"),
    }
    # OSPF takes SR only beside protocols mpls.
    parts["protocols"] += nested("mpls", _named("interface", ["all"]))
    content = "".join(f'<{name} xmlns="{JUNOS}{name}">{inner}</{name}>' for name, inner in parts.items())
    return f'<config xmlns="{NETCONF}"><configuration xmlns="{JUNOS}root">{content}</configuration></config>'


def _junos_igp(igp: Process) -> str:
    if igp.protocol == "ospfv2":
        areas = (_named("area", [area], _named("interface", names)) for area, names in igp.areas.items())
        return nested("ospf", _SPR * igp.has_sr + "".join(areas))
    idle = {"level-1": "2", "level-2": "1"}.get(igp.level, "")
    content = _named("interface", igp.interfaces) + _SPR * igp.has_sr + _named("level", idle, "<disable/>")
    return nested("isis", content) if igp.name == "default" else _named("isis-instance", [igp.name], content)


def sros_factory(_modules: frozenset[str], number: int, site: Site) -> str:
    own = dict(zip(("system", "loop1", "loop9"), iosxr_addresses(number).values(), strict=True))
    loopbacks: Mapping[str, Sequence[str]] = own if site.loopbacks is None else site.loopbacks
    igps = SROS_IGPS if site.igps is None else site.igps
    names = dict.fromkeys((*loopbacks, *(name for igp in igps for name in igp.interfaces)))
    content = leaves({"router-name": "Base", "router-id": router_id(number)})
    for name in names:
        kind = "<loopback/>" if name != "system" and (name in loopbacks or is_loopback(name)) else ""
        addresses = "".join(map(_sros_address, loopbacks.get(name, ())))
        content += _named("interface", [name], kind + addresses, "interface-name")
    content += nested("mpls-labels/static-label-range", STATIC_LABELS)
    content += "".join(_sros_igp(igp) for igp in igps if igp.protocol != "ospfv3")
    mode = nested("system/management-interface/configuration-mode", "model-driven")
    configure = f'<configure xmlns="{SROS}conf">{nested("router", content)}{mode}</configure>'
    return f'<config xmlns="{NETCONF}">{configure}</config>'


def _sros_address(text: str) -> str:
    address = ip_interface(text)
    path, leaf = ("ipv4/primary", "address") if address.version == 4 else ("ipv6/address", "ipv6-address")
    return nested(path, leaves({leaf: address.ip, "prefix-length": address.network.prefixlen}))


def _sros_igp(igp: Process) -> str:
    def interfaces(names: Iterable[str]) -> str:
        return _named("interface", names, key="interface-name")

    section, enable = igp.protocol[:4], leaves({"admin-state": "enable"})
    content = enable
    if igp.has_sr:
        content += leaves({"advertise-router-capability": "area"})
        content += nested("segment-routing", enable + nested("prefix-sid-range", "<global/>"))
    if section == "isis":
        if igp.level != "level-all":
            content += leaves({"level-capability": igp.level[-1]})
        content += "".join(leaves({"area-address": area}) for area in igp.areas) + interfaces(igp.interfaces)
    else:
        content += "".join(
            _named("area", [a], interfaces(names), "area-id") for a, names in igp.areas.items()
        )
    return _named(section, [igp.name], content, f"{section}-instance")
