"""The namespaces of RFC 9020 and of the modules around it."""

from __future__ import annotations

_STEM = "urn:ietf:params:xml:ns:yang:"

MODULES = {
    module: _STEM + module
    for module in (
        "ietf-segment-routing-mpls",
        "ietf-segment-routing-common",
        "ietf-segment-routing",
        "ietf-routing",
        "ietf-isis",
        "ietf-isis-sr-mpls",
        "ietf-ospf",
        "ietf-ospf-sr-mpls",
        "ietf-mpls",
        "ietf-mpls-msd",
    )
}
SR_MPLS, COMMON, SR, ROUTING, ISIS, ISIS_SR, OSPF, OSPF_SR, MPLS, MSD = MODULES.values()
