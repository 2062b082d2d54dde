"""The configuration that a router has before anyone writes to it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from ipaddress import IPv4Address, ip_interface
from xml.sax.saxutils import escape

from .sites import BACKBONE, ISIS_AREA, Process, Site
from .xmltools import CISCO, NETCONF, ROUTING, YANG

INTERFACES = ("eth0", "eth1")
IETF_IGPS = (
    Process("isis", "core", {ISIS_AREA: INTERFACES}),
    Process("ospfv2", "core", {BACKBONE: INTERFACES}, has_sr=False),
    Process("ospfv3", "core6", {BACKBONE: INTERFACES}, has_sr=False),
)
IOSXR_LINKS = ("GigabitEthernet0/0/0/0", "GigabitEthernet0/0/0/1")
IOSXR_IGPS = (
    Process("isis", "core", {ISIS_AREA: ("Loopback0", "Loopback1", *IOSXR_LINKS)}),
    Process("ospfv2", "core", {"0": ("Loopback0", *IOSXR_LINKS)}, has_sr=False),
)
_IS_TYPES = {"level-1": "level-1", "level-2": "level-2-only", "level-all": "level-1-2"}


def router_id(number: int) -> str:
    """An address from the benchmarking range of RFC 2544."""
    return str(IPv4Address("198.18.0.0") + number)


def system_id(number: int) -> str:
    return f"0000.0000.{number:04d}"


def ietf_factory(modules: frozenset[str], number: int, site: Site) -> str:
    igps = IETF_IGPS if site.igps is None else site.igps
    ethernet = f'<type xmlns:ianaift="{YANG}iana-if-type">ianaift:ethernetCsmacd</type>'
    names = dict.fromkeys(name for igp in igps for name in igp.interfaces)
    return (
        f'<config xmlns="{NETCONF}">'
        + _interfaces(names, ethernet, f' xmlns="{YANG}ietf-interfaces"')
        + f'<routing xmlns="{ROUTING}"><router-id>{router_id(number)}</router-id><control-plane-protocols>'
        + "".join(_instance(igp, modules, number) for igp in igps)
        + "</control-plane-protocols></routing></config>"
    )


def _interfaces(names: Iterable[str], content: str = "", attributes: str = "") -> str:
    entries = "".join(f"<interface><name>{escape(name)}</name>{content}</interface>" for name in names)
    return f"<interfaces{attributes}>{entries}</interfaces>"


def _instance(igp: Process, modules: frozenset[str], number: int) -> str:
    family = igp.protocol[:4]
    module = f"ietf-{family}-sr-mpls"
    has_switch = igp.has_sr and module in modules
    switch = f'<segment-routing xmlns="{YANG}{module}">{{}}</segment-routing>' if has_switch else ""
    if family == "isis":
        content = f"<level-type>{igp.level}</level-type>" if igp.level != "level-all" else ""
        content += f"<system-id>{system_id(number)}</system-id>"
        content += "".join(f"<area-address>{area}</area-address>" for area in igp.areas)
        content += _interfaces(igp.interfaces)
    else:
        # OSPF's interface-type has no default, and an Adj-SID's neighbour depends on it.
        link = "<interface-type>broadcast</interface-type><cost>10</cost>"
        areas = (
            f"<area><area-id>{area}</area-id>{_interfaces(names, link)}{switch.format('')}</area>"
            for area, names in igp.areas.items()
        )
        content = f"<areas>{''.join(areas)}</areas>"
    namespace = f"{YANG}ietf-{family}"
    return (
        f'<control-plane-protocol><type xmlns:{family}="{namespace}">{family}:{igp.protocol}</type>'
        f'<name>{escape(igp.name)}</name><{family} xmlns="{namespace}">{content}'
        f"{switch.format('<enabled>true</enabled>')}</{family}></control-plane-protocol>"
    )


def iosxe_factory(_modules: frozenset[str], _number: int, _site: Site) -> str:
    return f'<config xmlns="{NETCONF}"/>'


def iosxr_addresses(number: int) -> dict[str, tuple[str, ...]]:
    """Each loopback's IPv4 address and, if it has one, its IPv6 address."""
    return {
        "Loopback0": (router_id(number), f"2001:db8:ffff::{number:x}"),
        "Loopback1": (str(IPv4Address("198.19.0.0") + number),),
        "Loopback9": (str(IPv4Address("198.19.128.0") + number),),
    }


def iosxr_old_factory(modules: frozenset[str], number: int, site: Site) -> str:
    return iosxr_factory(modules, number, site).replace(
        "<mpls><enable/>", "<mpls><sr-prefer>false</sr-prefer>"
    )


def iosxr_factory(_modules: frozenset[str], number: int, site: Site) -> str:
    loopbacks = iosxr_addresses(number) if site.loopbacks is None else site.loopbacks
    igps = IOSXR_IGPS if site.igps is None else site.igps
    interfaces = "".join(_xr_loopback(name, addresses) for name, addresses in loopbacks.items())
    return (
        f'<config xmlns="{NETCONF}"><interfaces xmlns="{CISCO}XR-um-interface-cfg">{interfaces}</interfaces>'
        + _xr_processes("isis", (_xr_isis(igp, number, loopbacks) for igp in igps if igp.protocol == "isis"))
        + _xr_processes("ospf", (_xr_ospf(igp) for igp in igps if igp.protocol == "ospfv2"))
        + "</config>"
    )


def _xr_isis(igp: Process, number: int, loopbacks: Mapping[str, Sequence[str]]) -> str:
    def families(name: str) -> list[str]:
        return sorted({f"ipv{ip_interface(address).version}" for address in loopbacks.get(name, ())})

    sr_on = "<segment-routing><mpls><enable/></mpls></segment-routing>" if igp.has_sr else ""
    nets = "".join(f"<net><net-id>{area}.{system_id(number)}.00</net-id></net>" for area in igp.areas)
    interfaces = "".join(
        _xr_interface(name, _xr_families(families(name) or ["ipv4"])) for name in igp.interfaces
    )
    return (
        f"<process-id>{escape(igp.name)}</process-id><is-type>{_IS_TYPES[igp.level]}</is-type>"
        f"<nets>{nets}</nets>{_xr_families(('ipv4', 'ipv6'), sr_on)}<interfaces>{interfaces}</interfaces>"
    )


def _xr_ospf(igp: Process) -> str:
    areas = "".join(
        f"<area><area-id>{area}</area-id><interfaces>{''.join(map(_xr_interface, names))}</interfaces></area>"
        for area, names in igp.areas.items()
    )
    sr_on = "<segment-routing><mpls/></segment-routing>" if igp.has_sr else ""
    return f"<process-name>{escape(igp.name)}</process-name>{sr_on}<areas>{areas}</areas>"


def _xr_interface(name: str, content: str = "") -> str:
    return f"<interface><interface-name>{escape(name)}</interface-name>{content}</interface>"


def _xr_loopback(name: str, addresses: Sequence[str]) -> str:
    content = ""
    for address in sorted(map(ip_interface, addresses), key=lambda address: address.version):
        entry = f"<address><address>{address.ip}</address><netmask>{address.netmask}</netmask></address>"
        if address.version == 6:
            entry = (
                f"<ipv6-address><address>{address.ip}</address>"
                f"<prefix-length>{address.network.prefixlen}</prefix-length><zone>0</zone></ipv6-address>"
            )
        family = f"ipv{address.version}"
        content += (
            f'<{family}><addresses xmlns="{CISCO}XR-um-if-ip-address-cfg">{entry}</addresses></{family}>'
        )
    return _xr_interface(name, content)


def _xr_families(names: Sequence[str], content: str = "") -> str:
    entries = "".join(
        f"<address-family><af-name>{name}</af-name><saf-name>unicast</saf-name>{content}</address-family>"
        for name in names
    )
    return f"<address-families>{entries}</address-families>"


def _xr_processes(igp: str, contents: Iterable[str]) -> str:
    processes = "".join(f"<process>{content}</process>" for content in contents)
    inner = f"<{igp}><processes>{processes}</processes></{igp}>"
    return f'<router xmlns="{CISCO}XR-um-router-{igp}-cfg">{inner}</router>'
