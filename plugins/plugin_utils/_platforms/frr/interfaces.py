"""Which IGP runs on each of FRR's interfaces, and whether TI-LFA protects it."""

from __future__ import annotations

from ..._model.prefix import Prefix
from ..._tree.tree import Tree
from ..saved.syntax import single_level, subnet_of
from .table import ISIS_TI_LFA, OSPF_TI_LFA

LOOPBACK = "lo"


def isis_interfaces(tree: Tree, instance: Tree) -> list[Tree]:
    return [own for own in tree.entries("interfaces") if own["isis"] == instance["name"]]


def has_isis_ti_lfa(instance: Tree, interface: Tree) -> bool:
    """A line for a level that the interface does not run protects nothing."""
    only = single_level(instance["level"]) or single_level(interface["level"])
    levels = {level for line, level in ISIS_TI_LFA.items() if interface[line]}
    return bool(levels & {"", f"level-{only}"} if only else levels)


def ospf_interfaces(tree: Tree) -> dict[str, str]:
    """The area of each, by name."""
    networks = [
        (network, own["area"])
        for own in tree.child("ospf").entries("networks")
        if (network := subnet_of(own["prefix"]))
    ]
    networks.sort(key=lambda pair: -pair[0].length)
    found = {}
    for interface in tree.entries("interfaces"):
        hosts = [address.host for address in interface["addresses"] or ()]
        covering = (area for network, area in networks if any(_covers(network, host) for host in hosts))
        if area := interface["area"] or next(covering, None):
            found[interface["name"]] = area
    return found


def ospf_links(tree: Tree) -> dict[str, str]:
    """Those of `ospf_interfaces` that may have a neighbour, and so something to protect."""
    passive = {LOOPBACK, *(tree.child("ospf")["passive"] or ())}
    return {
        name: area
        for name, area in ospf_interfaces(tree).items()
        if name not in passive and not tree.child("interfaces", name)["is_passive"]
    }


def has_ospf_ti_lfa(tree: Tree) -> bool:
    return any(tree.child("ospf")[line] for line in OSPF_TI_LFA)


def interfaces_with(tree: Tree, prefix: Prefix) -> list[str]:
    return [
        interface["name"]
        for interface in tree.entries("interfaces")
        if any(address.subnet == prefix for address in interface["addresses"] or ())
    ]


def _covers(network: Prefix, host: Prefix) -> bool:
    return (
        host.version == network.version and host.address >> (host.length - network.length) == network.ordinal
    )
