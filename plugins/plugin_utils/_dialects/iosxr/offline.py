"""With no router to ask, the intent says which loopbacks and IGP instances there are."""

from __future__ import annotations

import ipaddress
from dataclasses import replace

from ..._model.config import Config, Igp, PrefixSid
from ..._model.prefix import Prefix
from ..native.layout import Content, Layout
from ..native.refusals import Refusals, place_of
from ..native.single_policy import mappings_of
from .loopbacks import loopback_name
from .schema import PROTOCOLS, Process, Seat, XrSnapshot, family_of
from .writer import lay_out

_Addresses = dict[tuple[str, str], tuple[Prefix, ...]]


def whole_layout(config: Config, refusals: Refusals) -> Layout:
    """The loopbacks' addresses are part of it: nothing else says which prefix a SID belongs to."""
    sids, addresses = _loopbacks(config.connected_prefix_sids or (), refusals)
    if config.connected_prefix_sids and not config.igps:
        refusals.add(
            "connected_prefix_sids",
            "IOS XR keeps these in an IGP; with no router to ask, name the instance under isis or ospf",
        )
    families = sorted({family_of(sid.prefix) for sid in (*sids, *mappings_of(config))}) or ["ipv4"]
    any_enabled = any(igp.enabled for igp in config.igps)
    processes: dict[tuple[str, str], Process] = {}
    seats: list[Seat] = []
    for section in PROTOCOLS:
        for igp in getattr(config, section) or ():
            scopes = families if section == "isis" else [area.area_id for area in igp.areas or ()]
            process = processes[section, igp.name] = Process(section, igp.name, tuple(scopes))
            for interface, family in addresses:
                if section == "isis":
                    seats.append(Seat(process, family, interface, family))
                elif family == "ipv4" and (igp.enabled or not any_enabled):
                    seats.append(Seat(process, _area_of(interface, igp, refusals), interface, family))
    refusals.finish()
    router = XrSnapshot(processes=processes, seats=tuple(seats), addresses=addresses)
    layout = lay_out(router, replace(config, connected_prefix_sids=sids), refusals)
    for (interface, family), (prefix,) in addresses.items():
        layout["addresses", interface, family] = _address(prefix)
    for igp in config.ospf or ():
        layout |= {("ospf", igp.name, "areas", area.area_id): Content() for area in igp.areas or ()}
    return layout or {("enable",): Content()}


def _loopbacks(sids: tuple[PrefixSid, ...], refusals: Refusals) -> tuple[tuple[PrefixSid, ...], _Addresses]:
    named = {sid.prefix: sid.interface for sid in sids if sid.interface}
    addresses: _Addresses = {}
    placed = []
    for sid in sids:
        interface = sid.interface or named.get(sid.prefix)
        if interface is None:
            refusals.add(place_of(sid), "with no router to ask, name its loopback with the key interface")
            continue
        (first,) = addresses.setdefault((interface, family_of(sid.prefix)), (sid.prefix,))
        if first != sid.prefix:
            refusals.add(place_of(sid), f"{interface} already has the SID of {first}; use another loopback")
        placed.append(replace(sid, interface=interface))
    return tuple(placed), addresses


def _area_of(interface: str, igp: Igp, refusals: Refusals) -> str:
    areas = igp.areas or ()
    listing = [
        a for a in areas if any(loopback_name(inner.name) == interface for inner in a.interfaces or ())
    ]
    if len(listing or areas) == 1:
        return (listing or areas)[0].area_id
    refusals.add(
        f"ospf[{igp.name}].areas", f"with no router to ask, list {interface} in the one area that has it"
    )
    return ""


def _address(prefix: Prefix) -> Content:
    network = ipaddress.ip_network(str(prefix))
    address = str(network.network_address)
    if prefix.version == 4:
        return Content({"address": address, "netmask": str(network.netmask)})
    return Content({"address": address, "prefix-length": prefix.length, "zone": "0"})
