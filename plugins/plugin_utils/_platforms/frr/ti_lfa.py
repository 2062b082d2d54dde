"""Writes `ti_lfa`: on the interface for IS-IS, and on the process for OSPF."""

from __future__ import annotations

from collections.abc import Collection

from ..._model.config import Config, Igp
from ..._model.findings import some
from ..._tree.tree import Tree
from ..refusals import Refusals
from .interfaces import has_isis_ti_lfa, has_ospf_ti_lfa, isis_interfaces, ospf_links
from .table import DEFAULT, ISIS_TI_LFA, OSPF_TI_LFA


def write_ti_lfa(tree: Tree, target: Config, refusals: Refusals) -> None:
    """What reads as the target already keeps its levels and its node protection."""
    protected = {(igp.section, igp.name): _protected(igp) for igp in target.igps}
    for instance in tree.entries("isis"):
        names = protected.get(("isis", instance["name"]), ())
        for interface in isis_interfaces(tree, instance):
            if has_isis_ti_lfa(instance, interface) != (interface["name"] in names):
                _switch(interface, ISIS_TI_LFA, is_on=interface["name"] in names)
    if tree.child("ospf").exists:
        _write_ospf(tree, protected.get(("ospf", DEFAULT), set()), refusals)


def add_interfaces(tree: Tree, config: Config) -> None:
    """For a document: an interface takes TI-LFA only once it is in the IGP."""
    for igp in config.igps:
        for interface in igp.interfaces or ():
            if interface.ti_lfa:
                tree.child("interfaces", interface.name)["isis"] = igp.name
        for area in igp.areas or ():
            for interface in area.interfaces or ():
                if interface.ti_lfa:
                    tree.child("interfaces", interface.name)["area"] = area.area_id


def _protected(igp: Igp) -> set[str]:
    return {interface.name for interface in igp.all_interfaces if interface.ti_lfa}


def _write_ospf(tree: Tree, protected: set[str], refusals: Refusals) -> None:
    place, links = f"ospf[{DEFAULT}]", ospf_links(tree)
    without = [name for name in links if name not in protected]
    if protected and without:
        refusals.add(
            place,
            f"FRR has one TI-LFA switch for all of OSPF, and ti_lfa is true for {some(sorted(protected))} "
            f"but not for {some(without)}; give them all the same ti_lfa",
        )
    elif protected and not links:
        refusals.add(place, "it has only loopbacks and passive interfaces to protect; leave ti_lfa out")
    elif links and has_ospf_ti_lfa(tree) != bool(protected):
        _switch(tree.child("ospf"), OSPF_TI_LFA, is_on=bool(protected))


def _switch(node: Tree, lines: Collection[str], *, is_on: bool) -> None:
    for line in lines:
        node[line] = None
    if is_on:
        node[next(iter(lines))] = True
