"""Completes sites for FRR: an IGP, a loopback and links for those that name none."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import chain, count

from ..factory import router_id
from ..manifest import LabError
from ..sites import BACKBONE, FRR, ISIS_AREA, Process, Site, is_loopback
from .configuration import DAEMONS, LOOPBACK

_DEFAULT_IGP = Process("isis", "core", {ISIS_AREA: (LOOPBACK,)})
_LINUX_INTERFACE = re.compile(r"\w[\w.-]{0,14}", re.ASCII)


def wired(sites: Mapping[str, Site]) -> dict[str, Site]:
    complete = {name: _complete(name, number, site) for number, (name, site) in enumerate(sites.items(), 1)}
    if not any(site.links for site in sites.values()):
        for protocol in DAEMONS:
            members = [name for name, site in complete.items() if igp_of(site, protocol)]
            for near, far in zip(members, members[1:] + members[:1], strict=True):
                if near != far:
                    area = _shared_area(complete[near], complete[far]) if protocol == "ospfv2" else None
                    complete[near] = _linked(complete[near], far, protocol, area)
                    complete[far] = _linked(complete[far], near, protocol, area)
    return complete


def igp_of(site: Site, protocol: str) -> Process | None:
    return next((igp for igp in site.igps or () if igp.protocol == protocol), None)


def adjacency_count(name: str, protocol: str, sites: Mapping[str, Site]) -> int:
    """How many of a router's links should have a neighbour in that IGP."""
    site = sites[name]
    return sum(
        bool(_zones(site, protocol, interface) & _zones(sites[peer], protocol, back))
        for interface, peer in site.links.items()
        for back, other in sites[peer].links.items()
        if other == name
    )


def _zones(site: Site, protocol: str, interface: str) -> set[str]:
    """The two ends of a link become adjacent if they share one of these."""
    zones = set()
    for igp in site.igps or ():
        if igp.protocol == protocol:
            if igp.level != "level-2" or protocol != "isis":
                zones |= {area for area, names in igp.areas.items() if interface in names}
            if igp.level != "level-1" and protocol == "isis" and interface in igp.interfaces:
                zones.add("level-2")
    return zones


def _complete(name: str, number: int, site: Site) -> Site:
    loopbacks = site.loopbacks or {LOOPBACK: [f"{router_id(number)}/32", f"2001:db8:ffff::{number:x}/128"]}
    igps = site.igps
    if igps is None:
        igps = [replace(_DEFAULT_IGP, areas={ISIS_AREA: [*loopbacks, *site.links]})]
    if site.profile == FRR:
        for interface in loopbacks:
            if not _LINUX_INTERFACE.fullmatch(interface):
                raise LabError(f"{name}: Linux cannot have an interface {interface!r}")
        if unknown := {igp.protocol for igp in igps} - DAEMONS.keys():
            raise LabError(f"{name}: the lab's FRR runs IS-IS and OSPFv2, not {', '.join(sorted(unknown))}")
        return replace(site, igps=igps, loopbacks=loopbacks)
    # Behind netconfd, FRR runs one instance and has every address on its own loopback.
    usable = sorted((igp for igp in igps if igp.protocol in DAEMONS), key=lambda igp: not igp.has_sr)
    if not usable:
        raise LabError(f"{name}: a router on FRR needs a site with an IS-IS or OSPFv2 instance")
    addresses = list(chain.from_iterable(loopbacks.values()))
    return replace(site, igps=[_with_one_loopback(usable[0], site)], loopbacks={LOOPBACK: addresses})


def _with_one_loopback(igp: Process, site: Site) -> Process:
    areas = {area: [name for name in names if name in site.links] for area, names in igp.areas.items()}
    homes = (area for area, names in igp.areas.items() if any(map(is_loopback, names)))
    areas[next(homes, next(iter(areas)))].insert(0, LOOPBACK)
    return replace(igp, areas=areas)


def _shared_area(*sites: Site) -> str:
    near, far = (igp.areas for site in sites if (igp := igp_of(site, "ospfv2")))
    return next((area for area in near if area in far), BACKBONE)


def _linked(site: Site, peer: str, protocol: str, area: str | None) -> Site:
    """The link takes the name of an interface that the IGP lists, while there is one to spare."""
    igp = igp_of(site, protocol)
    assert igp and site.igps and site.loopbacks
    area = area or next(iter(igp.areas))
    listed: Sequence[str] = igp.areas.get(area, ())
    taken = {LOOPBACK, *site.links, *site.loopbacks}
    unlisted = (name for number in count() if (name := f"eth{number}") not in igp.interfaces)
    free = (
        name for name in chain(listed, unlisted) if name not in taken and _LINUX_INTERFACE.fullmatch(name)
    )
    interface = next((own for own, other in site.links.items() if other == peer), None) or next(free)
    joined = igp
    if interface not in igp.interfaces:
        joined = replace(igp, areas={**igp.areas, area: [*listed, interface]})
    igps = [joined if own is igp else own for own in site.igps]
    return replace(site, igps=igps, links={**site.links, interface: peer})
