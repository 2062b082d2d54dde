"""The configuration that a router has before anyone writes to it."""

from __future__ import annotations

from ipaddress import IPv4Address

from .xmltools import CISCO, NETCONF, ROUTING, YANG

INTERFACES = ("eth0", "eth1")


def router_id(number: int) -> str:
    """An address from the benchmarking range of RFC 2544."""
    return str(IPv4Address("198.18.0.0") + number)


def ietf_factory(modules: frozenset[str], number: int) -> str:
    ethernet = f'<type xmlns:ianaift="{YANG}iana-if-type">ianaift:ethernetCsmacd</type>'
    isis = f"<system-id>0000.0000.{number:04d}</system-id><area-address>49.0001</area-address>{_interfaces()}"
    if "ietf-isis-sr-mpls" in modules:
        isis += f'<segment-routing xmlns="{YANG}ietf-isis-sr-mpls"><enabled>true</enabled></segment-routing>'
    # OSPF's interface-type has no default, and an Adj-SID's neighbour depends on it.
    links = _interfaces("<interface-type>broadcast</interface-type><cost>10</cost>")
    ospf = f"<areas><area><area-id>0.0.0.0</area-id>{links}</area></areas>"
    return (
        f'<config xmlns="{NETCONF}">'
        + _interfaces(ethernet, f' xmlns="{YANG}ietf-interfaces"')
        + f'<routing xmlns="{ROUTING}"><control-plane-protocols>'
        + _instance("isis", "isis", "core", isis)
        + _instance("ospf", "ospfv2", "core", ospf)
        + _instance("ospf", "ospfv3", "core6", ospf)
        + "</control-plane-protocols></routing></config>"
    )


def _interfaces(content: str = "", attributes: str = "") -> str:
    entries = "".join(f"<interface><name>{name}</name>{content}</interface>" for name in INTERFACES)
    return f"<interfaces{attributes}>{entries}</interfaces>"


def _instance(igp: str, identity: str, name: str, content: str) -> str:
    namespace = f"{YANG}ietf-{igp}"
    return (
        f'<control-plane-protocol><type xmlns:{igp}="{namespace}">{igp}:{identity}</type><name>{name}</name>'
        f'<{igp} xmlns="{namespace}">{content}</{igp}></control-plane-protocol>'
    )


def iosxe_factory(_modules: frozenset[str], _number: int) -> str:
    return f'<config xmlns="{NETCONF}"/>'


def iosxr_addresses(number: int) -> dict[str, tuple[str, ...]]:
    """Each loopback's IPv4 address and, if it has one, its IPv6 address."""
    return {
        "Loopback0": (router_id(number), f"2001:db8:ffff::{number:x}"),
        "Loopback1": (str(IPv4Address("198.19.0.0") + number),),
        "Loopback9": (str(IPv4Address("198.19.128.0") + number),),
    }


def iosxr_factory(_modules: frozenset[str], number: int) -> str:
    interfaces = "".join(_xr_loopback(name, *given) for name, given in iosxr_addresses(number).items())
    sr_on = "<segment-routing><mpls><enable/></mpls></segment-routing>"
    isis = (
        f"<process-id>core</process-id>{_xr_families(('ipv4', 'ipv6'), sr_on)}<interfaces>"
        + _xr_interface("Loopback0", _xr_families(("ipv4", "ipv6")))
        + _xr_interface("Loopback1", _xr_families(("ipv4",)))
        + "</interfaces>"
    )
    area = f"<area><area-id>0</area-id><interfaces>{_xr_interface('Loopback0')}</interfaces></area>"
    return (
        f'<config xmlns="{NETCONF}"><interfaces xmlns="{CISCO}XR-um-interface-cfg">{interfaces}</interfaces>'
        + _xr_process("isis", isis)
        + _xr_process("ospf", f"<process-name>core</process-name><areas>{area}</areas>")
        + "</config>"
    )


def _xr_interface(name: str, content: str = "") -> str:
    return f"<interface><interface-name>{name}</interface-name>{content}</interface>"


def _xr_loopback(name: str, ipv4: str, ipv6: str = "") -> str:
    addresses = f'<addresses xmlns="{CISCO}XR-um-if-ip-address-cfg">'
    primary = f"<address><address>{ipv4}</address><netmask>255.255.255.255</netmask></address>"
    content = f"<ipv4>{addresses}{primary}</addresses></ipv4>"
    if ipv6:
        entry = f"<address>{ipv6}</address><prefix-length>128</prefix-length><zone>0</zone>"
        content += f"<ipv6>{addresses}<ipv6-address>{entry}</ipv6-address></addresses></ipv6>"
    return _xr_interface(name, content)


def _xr_families(names: tuple[str, ...], content: str = "") -> str:
    entries = "".join(
        f"<address-family><af-name>{name}</af-name><saf-name>unicast</saf-name>{content}</address-family>"
        for name in names
    )
    return f"<address-families>{entries}</address-families>"


def _xr_process(igp: str, content: str) -> str:
    processes = f"<processes><process>{content}</process></processes>"
    return f'<router xmlns="{CISCO}XR-um-router-{igp}-cfg"><{igp}>{processes}</{igp}></router>'
