"""A whole document's nodes, with no router to ask."""

from __future__ import annotations

import ipaddress
from dataclasses import replace

from ..._model.config import Config
from ..._model.prefix import Prefix
from ..native.layout import Content
from ..native.loopbacks import stated_loopbacks
from ..native.offline import stated_router
from ..native.refusals import Refusals
from .protocols import Protocol
from .schema import XrSnapshot, loopback_name
from .writer import lay_out


def whole_router(config: Config, isis: Protocol, refusals: Refusals) -> XrSnapshot:
    """The loopbacks' addresses are part of it: nothing else says which prefix a SID belongs to."""
    sids, addresses = stated_loopbacks(config.prefix_sids, refusals)
    router = XrSnapshot(isis=isis, **stated_router(config, addresses, loopback_name, refusals))
    layout = lay_out(router, config.with_prefix_sids(sids), refusals)
    for (interface, family), (prefix,) in addresses.items():
        layout["addresses", interface, family] = _address(prefix)
    for igp in config.ospf or ():
        layout |= {("ospf", igp.name, "areas", area.area_id): Content() for area in igp.areas or ()}
    return replace(router, layout=layout or {("enable",): Content()})


def _address(prefix: Prefix) -> Content:
    network = ipaddress.ip_network(str(prefix))
    address = str(network.network_address)
    if prefix.version == 4:
        return Content({"address": address, "netmask": str(network.netmask)})
    return Content({"address": address, "prefix-length": prefix.length, "zone": "0"})
