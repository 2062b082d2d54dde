"""The field tables of IOS XR: blocks and mappings in its SR model, prefix SIDs in its IGPs."""

from __future__ import annotations

import ipaddress

from ..._model import scalars
from ..._model.config import Block
from ..._model.errors import quote
from ..._model.labels import HIGHEST_LABEL
from ..._model.scalars import uint8, uint32
from ..._tree.fields import ANYTHING, Field, Owner, Table, container, entries, flag, leaf
from ..common.blocks import bounds
from ..common.sids import ABSOLUTE, INDEX
from .igp_fields import (
    ISIS_MODULE,
    ISIS_OF_7_3,
    ISIS_OF_24_3,
    LOWEST_GLOBAL_LABEL,
    LOWEST_LOCAL_LABEL,
    NEWER_ISIS,
    OLDER_ISIS,
    OSPF,
    OSPF_MODULE,
)

SR_MODULE = "Cisco-IOS-XR-segment-routing-ms-cfg"
INTERFACE_MODULE, ADDRESS_MODULE = "Cisco-IOS-XR-um-interface-cfg", "Cisco-IOS-XR-um-if-ip-address-cfg"
STEM = "http://cisco.com/ns/yang/"
MODULES = {
    name: STEM + name for name in (SR_MODULE, ISIS_MODULE, OSPF_MODULE, INTERFACE_MODULE, ADDRESS_MODULE)
}
# IOS XR has a second model of each of these, which we do not read.
OTHER_MODELS = {
    "Cisco-IOS-XR-um-segment-routing-cfg": SR_MODULE,
    "Cisco-IOS-XR-clns-isis-cfg": ISIS_MODULE,
    "Cisco-IOS-XR-ipv4-ospf-cfg": OSPF_MODULE,
}
DEFAULT_SRGB, DEFAULT_SRLB = Block(16000, 23999), Block(15000, 15999)
SECONDARY_INDEXES = range(1, 8)


def module_of(namespace: str) -> str:
    return namespace.rpartition("/")[2]


def _netmask(text: object) -> str:
    try:
        return str(ipaddress.IPv4Network(f"0.0.0.0/{str(text).strip()}").netmask)
    except ValueError:
        raise ValueError(f"{quote(text)} is not a netmask") from None


def _address_lines(*ends: str) -> tuple[str, ...]:
    return tuple(f"ipv4 address {{address}}{mark}{{mask}} {end}" for end in ends for mark in " /")


_IPV4 = {"address": leaf("address", is_required=True), "mask": leaf("netmask", _netmask, is_required=True)}
_IPV6 = {
    "address": leaf("address", is_required=True),
    "length": leaf("prefix-length", uint8, is_required=True),
    "zone": leaf("zone"),
}
_INTERFACES = entries(
    f"{INTERFACE_MODULE}:interfaces/interface",
    Owner.READ_ONLY,
    {"name": leaf("interface-name", scalars.name)},
    {
        "ipv4": container(
            f"ipv4/{ADDRESS_MODULE}:addresses",
            Owner.READ_ONLY,
            {
                "primary": container("address", Owner.READ_ONLY, _IPV4, cli=_address_lines("$", "route-tag")),
                "secondaries": entries(
                    "secondaries/secondary", Owner.READ_ONLY, {}, _IPV4, cli=_address_lines("secondary")
                ),
            },
            is_fetched_whole=True,
        ),
        "ipv6": container(
            f"ipv6/{ADDRESS_MODULE}:addresses",
            Owner.READ_ONLY,
            {
                "addresses": entries(
                    "ipv6-address", Owner.READ_ONLY, {}, _IPV6, cli="ipv6 address {address}/{length}"
                )
            },
            is_fetched_whole=True,
        ),
    },
    needs=((INTERFACE_MODULE, ""), (ADDRESS_MODULE, "")),
    cli="interface {name} >",
)

# The Adj-SIDs of a bundle's member links, which no IGP holds.
_BUNDLE_MEMBERS = entries(
    "interfaces/interface",
    Owner.READ_ONLY,
    {},
    {
        "name": leaf("interface"),
        "sids": entries(
            "address-families/address-family/next-hops/next-hop/l2-adjacency-sid",
            Owner.READ_ONLY,
            {},
            {
                INDEX: leaf("index-sid", uint32, cli="index {}"),
                ABSOLUTE: leaf("absolute-sid", uint32, cli="absolute {}"),
            },
            cli="address-family {_} {_} > l2-adjacency-sid",
        ),
    },
    cli="interface {name} >",
)
_MAPPING_MODE = "mapping-server > prefix-sid-map > address-family {family}"
_SR = container(
    f"{SR_MODULE}:sr",
    Owner.ROUTER,
    {
        "srgb": container(
            "global-block",
            Owner.OURS,
            bounds("lower-bound", "upper-bound", LOWEST_GLOBAL_LABEL),
            intent="srgb",
            max_entries=1 + len(SECONDARY_INDEXES),
            cli="global-block ;= {lower} {upper}",
        ),
        "secondary_blocks": entries(
            "secondary-global-blocks/secondary-global-block",
            Owner.OURS,
            {"index": leaf("index", uint8)},
            {
                "lower": leaf("lower-bound", uint32, is_required=True),
                "upper": leaf("upper-bound", uint32, is_required=True),
            },
        ),
        "srlb": container(
            "local-block",
            Owner.OURS,
            bounds("lower-bound", "upper-bound", LOWEST_LOCAL_LABEL),
            intent="srlb",
            max_entries=1,
            cli="local-block ;= {lower} {upper}",
        ),
        "mappings": entries(
            "mappings/mapping",
            Owner.OURS,
            {"family": leaf("af"), "address": leaf("ip", scalars.ip_address), "length": leaf("mask", uint8)},
            {
                "start": leaf("sid-start", uint32, intent="start_sid", limits=(0, HIGHEST_LABEL)),
                "count": leaf("sid-range", uint32, intent="range", limits=(0, 65535), cli="... range {}"),
            },
            others=("flag-attached",),
            intent="mapping_policies.entries",
            cli=tuple(
                f"{_MAPPING_MODE}{kind} > {{address}}/{{length}} {{start}}" for kind in ("", " unicast")
            ),
        ),
        # It stands for the CLI's segment-routing mode, in which blocks and mappings live.
        "enable": flag("enable", cli=""),
        "bundles": container(
            "adjacency-sid",
            Owner.READ_ONLY,
            {"members": _BUNDLE_MEMBERS},
            others=ANYTHING,
            cli="adjacency-sid >",
        ),
    },
    is_fetched_whole=True,
    is_checked=True,
    cli="segment-routing >",
)


def _table(isis: Field) -> Table:
    no_range = "IOS XR has no range for a connected SID; give each prefix an entry"
    no_weight = "IOS XR has no weight for an Adj-SID"
    return Table(
        MODULES,
        {"interfaces": _INTERFACES, "sr": _SR, "isis": isis, "ospf": OSPF},
        implied=("mapping_policies", "connected_prefix_sids.interface", "flex_algo_sids.interface"),
        reasons={
            "local_prefix_sids": "IOS XR has no local prefix SIDs",
            "connected_prefix_sids.range": no_range,
            "flex_algo_sids.range": no_range,
            "mapping_policies.entries.value_type": "IOS XR has no mappings with value_type absolute",
            "isis.interfaces.adj_sids.neighbor": "IOS XR has no Adj-SID for the neighbor {value} in IS-IS",
            "isis.interfaces.adj_sids.weight": no_weight,
            "ospf.areas.interfaces.adj_sids.weight": no_weight,
        },
    )


OLDER, NEWER = _table(OLDER_ISIS), _table(NEWER_ISIS)
# The first releases of each schema spell fast reroute in their own way.
RELEASE_7_3, RELEASE_24_3 = _table(ISIS_OF_7_3), _table(ISIS_OF_24_3)
OLDER_TABLES = (OLDER, RELEASE_7_3)
# The newer schema, for as long as nothing has shown which the router has.
UNCERTAIN, UNCERTAIN_24_3 = _table(NEWER_ISIS), _table(ISIS_OF_24_3)
