"""Real output of Cisco's routers, and Cisco's own samples."""

import contextlib

import pytest
from lxml import etree

from plugins.plugin_utils._drivers.netconf.discovery import discover, features_of
from plugins.plugin_utils._drivers.netconf.servers import server_of
from plugins.plugin_utils._model.errors import DocumentError
from plugins.plugin_utils._model.intent import to_data
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.saved import parsing
from tests.support import direct

ROUTERS = {"xe": "iosxe_17"}
HELLO, LIBRARY = (f"xe17181-c8000v.{name}.xml" for name in ("hello", "modules-state"))


def mapped(*entries):
    sids = [
        {"prefix": prefix, "algorithm": "shortest-path", "start_sid": index, "range": count}
        for prefix, index, count in entries
    ]
    return {"mapping_policies": [{"name": "default", "entries": sids}]}


V4, V6 = ("172.16.255.1/32", 4041, 1), ("2001:db8::ff:1/128", 4061, 1)
PARSED = {
    "ydk-ms-cfg-20.xml": mapped(V4),
    "ydk-ms-cfg-21.xml": mapped(V6),
    "ydk-ms-cfg-22.xml": mapped(V4, ("172.17.255.1/32", 5041, 8)),
    "ydk-ms-cfg-23.xml": mapped(V6, ("2001:db8::1ff:1/128", 5061, 8)),
    "xr722-um-interfaces+ospf.joined.xml": {
        "connected_prefix_sids": [
            {"prefix": "10.0.0.1/32", "algorithm": "shortest-path", "start_sid": 1, "interface": "Loopback0"}
        ],
        "ospf": [{"name": "1", "version": 2, "enabled": True, "areas": [{"area_id": "0.0.0.0"}]}],
    },
}
GET_CONFIG = "give the reply to a get-config that includes the router's SR and IGP settings"
REFUSED = {
    "ydk-clns-isis-cfg-40.xml": "give that part in Cisco-IOS-XR-um-router-isis-cfg",
    "ydk-clns-isis-cfg-56.xml": "give that part in Cisco-IOS-XR-um-router-isis-cfg",
    "xr722-um-ospf.reply.xml": "add the interfaces of Cisco-IOS-XR-um-interface-cfg",
    "xr722-um-interfaces.reply.xml": GET_CONFIG,
    HELLO: GET_CONFIG,
    LIBRARY: "give the reply to a get-config",
}


@pytest.fixture
def captures(schemas):
    return schemas.parent / "captures" / "cisco"


def test_no_capture_is_left_out(captures):
    assert {path.name for path in captures.glob("*.xml")} == {*PARSED, *REFUSED}


@pytest.mark.parametrize("name", PARSED)
def test_a_configuration_is_parsed(captures, name):
    config, warnings = parsing.parse_with_warnings((captures / name).read_bytes(), "auto")
    assert (to_data(config), warnings) == (PARSED[name], [])


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_says_what_to_give(captures, name):
    with pytest.raises(DocumentError, match=REFUSED[name]):
        parsing.parse((captures / name).read_bytes(), "auto")


class Replay:
    """Answers discovery with the captures."""

    def __init__(self, captures):
        self.capabilities = tuple(
            node.text.strip() for node in etree.parse(captures / HELLO).iter("{*}capability")
        )
        self.server = server_of(self.capabilities)
        # A line of its publisher's tool precedes the reply.
        self._library = (captures / LIBRARY).read_bytes().partition(b"\n")[2]

    def get(self, _subtree, nmda):
        return self._library


def discovered(captures):
    return discover(Replay(captures), registry.wanted_modules("auto"), ["ietf-segment-routing-mpls"])


def behaviour(device):
    features = features_of(device)
    names = (
        "writable-running",
        "candidate",
        "confirmed-commit",
        "startup",
        "rollback-on-error",
        "validate:1.1",
    )
    return (
        registry.for_device("auto", device).name,
        {name for name in (*names, "yang-library:1.1") if device.can(name)},
        device.parameters("with-defaults")["basic-mode"],
        "Cisco-IOS-XE-mpls-forwarding-oper" in device.modules,
        (features.needs_saving, features.has_confirmed_commit),
        device.server,
    )


def test_the_real_ios_xe_is_discovered_and_the_labs_announces_the_same(captures, lab):
    real = behaviour(discovered(captures))
    assert (real[0], real[3], real[4]) == ("iosxe", True, (True, False))
    assert real[5].saves_with.operation == "save-config"
    with contextlib.closing(direct.router(lab, "xe")) as router:
        router.connect()
    assert behaviour(router.device) == real
    assert not any("Cisco-IOS-XE" in uri for uri in router.device.capabilities)
