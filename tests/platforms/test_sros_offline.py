"""SR OS without a router: what each release is sent, and which groups are named."""

import pytest
from lxml import etree

from plugins.plugin_utils._model.errors import IntentError
from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._model.operational import Device
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.dialect import Dialect
from plugins.plugin_utils._platforms.saved import parsing
from plugins.plugin_utils._platforms.sros.table import FIRST_RELEASE, TABLE
from tests.lab.xmltools import NETCONF, SROS, leaves, local_name, nested
from tests.support import direct
from tests.support.junos_sros import sros, sros_igp, sros_interface

PREFIX = "192.0.2.1/32"
SYSTEM = sros_interface(
    "system", nested("ipv4/primary", leaves({"address": "192.0.2.1", "prefix-length": 32}))
)
SR = nested("segment-routing/admin-state", "enable")
IGPS = {
    "isis": sros_igp("isis", SR + sros_interface("system", "")),
    "ospf": sros_igp(
        "ospf", SR + nested("area", leaves({"area-id": "0.0.0.0"}) + sros_interface("system", ""))
    ),
}


def reply(document):
    return f'<rpc-reply xmlns="{NETCONF}"><data>{document}</data></rpc-reply>'.encode()


def dialect_of(release):
    library = (
        f"urn:ietf:params:netconf:capability:yang-library:1.0?revision=2016-06-21&module-set-id={release}"
    )
    capabilities = (f"{SROS}major-release-{release[:2]}", library)
    return Dialect(registry.PLATFORMS["sros"], Device(capabilities))


def flex_algo_holders(release, *sections):
    """The child of the router under which the edit puts each copy of a new Flex-Algo SID."""
    dialect = dialect_of(release)
    current = dialect.read_replies([reply(sros(SYSTEM + "".join(map(IGPS.get, sections)))), reply(sros(""))])
    sids = parse_config(
        {"flex_algo_sids": [{"prefix": PREFIX, "algorithm": 128, "start_sid": 9}]}
    ).prefix_sids
    target = dialect.validate(current.config.with_prefix_sids(sids), current)
    edit = etree.fromstring(dialect.edit(current, dialect.predict(current, target)))
    return [
        local_name(node) for node in edit.find(".//{*}router") if node.find(".//{*}flex-algo") is not None
    ]


@pytest.mark.parametrize(
    ("release", "holders"),
    [
        ("20.10.R2", ["isis"]),
        ("21.10.R1", ["isis", "ospf"]),
        ("24.10.R3", ["isis", "ospf"]),
        ("24", ["isis", "ospf"]),
        ("25.3.R1", ["isis", "ospf"]),
        ("25.7.R1", ["segment-routing"]),
        ("26.3.R1", ["segment-routing"]),
    ],
)
def test_a_flex_algo_sid_goes_where_the_release_has_a_node(release, holders):
    assert flex_algo_holders(release, "isis", "ospf") == holders


def test_a_flex_algo_sid_that_only_ospf_could_carry_is_refused_on_release_20():
    with pytest.raises(IntentError, match="this release has no Flex-Algo SIDs in OSPF"):
        flex_algo_holders("20.10.R2", "ospf")


def test_each_first_release_is_that_of_a_row():
    assert set(FIRST_RELEASE) <= {row.names for row in TABLE.rows}


def group(name, content):
    return nested(
        "group", leaves({"name": name}) + nested("router", leaves({"router-name": "Base"}) + content)
    )


def test_only_groups_that_may_hold_sr_are_named():
    groups = group("core", IGPS["isis"]) + group("peers", "<bgp/>") + group("idle", IGPS["ospf"])
    applied = "".join(nested("apply-groups", name) for name in ("core", "peers", "hidden"))
    _config, warnings = parsing.parse_with_warnings(sros(applied, nested("groups", groups)), "auto")
    message = direct.messages(warnings, "warning")
    assert [name for name in ("core", "peers", "hidden", "idle") if name in message] == ["core", "hidden"]


def test_a_group_on_a_shared_sid_is_named():
    entry = sros_interface("system", nested("apply-groups", "sids"), "prefix-sids")
    replies = [reply(sros(SYSTEM)), reply(sros(nested("segment-routing/sr-mpls", entry)))]
    (unread,) = dialect_of("25.10.R4").read_replies(replies).unknown_nodes
    assert "sids" in unread


def test_groups_are_asked_for():
    request = dialect_of("25.10.R4").config_requests("running")[0]
    assert "<groups><group><name/><router/></group></groups>" in "".join(request.content.split())
