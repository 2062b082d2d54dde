"""The configuration that a router has before anyone writes to it."""

from __future__ import annotations

from ipaddress import IPv4Address

from .xmltools import NETCONF, ROUTING, YANG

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
