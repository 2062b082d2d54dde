"""Small intents, and configurations full of what lies outside the model."""

from tests.support import cisco
from tests.support.cisco import family, interface, nested, process, xe, xe_entry, xr

SRGB = {"srgb": ["16000-23999"]}
OSPF_ON = {"ospf": [{"name": "core", "enabled": True}]}

XE_NATIVE = xe(
    nested(
        "connected-prefix-sid-map/address-family",
        nested("ipv4", xe_entry("192.0.2.1/32", 1))
        + nested(
            "ipv4-algorithm/ipv4/algorithm", nested("flex-algo-number", 128) + xe_entry("192.0.2.1/32", 0)
        ),
    )
    + nested("mapping-server/prefix-sid-map/address-family/ipv4", xe_entry("10.0.0.1/24", 100, "<attach/>"))
    + nested("set-attributes/address-family/ipv4", "<explicit-null/><sr-label-preferred/>"),
    beside="<policy><name>gold</name><shutdown/></policy>",
)
XR_NATIVE = (
    xr(
        nested(
            "secondary-global-blocks/secondary-global-block", nested("index", 5) + cisco.bounds(30000, 30999)
        )
        + nested(
            "mappings/mapping",
            "<af>ipv6</af><ip>2001:DB8:A::</ip><mask>64</mask><sid-start>110</sid-start>"
            "<flag-attached>enable</flag-attached>",
        )
    ),
    process(
        "isis",
        family(
            nested(
                "segment-routing/mpls", "<sr-prefer/>" + nested("prefix-sid-map/advertise-local/domain-wide")
            )
        )
        + interface(
            family(
                nested(
                    "prefix-sid",
                    "<index><index-id>4</index-id><n-flag-clear/></index>"
                    + nested(
                        "algorithms/algorithm", nested("algorithm-number", 129) + nested("index/index-id", 2)
                    ),
                )
            )
        ),
    ),
    process("ospf", nested("segment-routing/mpls")),
)


def connected(*sids):
    return {
        "connected_prefix_sids": [
            {"prefix": prefix, "start_sid": index, **more} for prefix, index, more in sids
        ]
    }


def one(prefix, index, **more):
    return connected((prefix, index, more))
