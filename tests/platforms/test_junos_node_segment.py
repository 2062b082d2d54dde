"""Which address of lo0.0 a Junos node-segment belongs to."""

import pytest
from lxml import etree

from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.saved import parsing
from tests.lab import Fault
from tests.lab.sites import BACKBONE, Process, Site
from tests.lab.vendor_factories import JUNOS_IGPS
from tests.lab.xmltools import leaves, nested
from tests.support import direct, junos_sros, plain
from tests.support.cisco_samples import SRGB, connected, one
from tests.support.junos_sros import SPR, junos, named

pytestmark = pytest.mark.vendors

# The lab gives its first router the router-id 198.18.0.1. The first address of a family is marked primary.
LOWEST, PRIMARY, ROUTER_ID = "10.0.0.1/32", "10.9.0.1/32", "198.18.0.1/32"
LOWEST6, PRIMARY6, ROUTER_ID6 = "2001:db8::1/128", "2001:db8::9/128", "2001:db8::ff/128"
ADDRESSES = (PRIMARY, LOWEST, ROUTER_ID, PRIMARY6, LOWEST6, ROUTER_ID6)
ROUTERS = {
    "junos": Site("junos", JUNOS_IGPS[:1], {"lo0.0": ADDRESSES}),
    "ospf": Site(
        "junos_compliant", [Process("ospfv2", "default", {BACKBONE: ["lo0.0"]})], {"lo0.0": ADDRESSES}
    ),
}
QUICK = {"verify_timeout": 0.3, "allow_relabel": True}
# The router, its routing-options, the address that has node-segment, and the other addresses of that family.
CASES = {
    "IS-IS": ("junos", {}, ROUTER_ID, [LOWEST, PRIMARY]),
    "OSPF": ("ospf", {"router-id": "198.18.0.1"}, ROUTER_ID, [LOWEST, PRIMARY]),
    "IS-IS, router-id elsewhere": ("junos", {"router-id": "192.0.2.77"}, LOWEST, [PRIMARY, ROUTER_ID]),
    "OSPF, router-id elsewhere": ("ospf", {}, LOWEST, [PRIMARY, ROUTER_ID]),
    "IPv6": ("junos", {"ipv6-router-id": "2001:DB8:0::FF"}, ROUTER_ID6, [LOWEST6, PRIMARY6]),
    "IPv6, no router-id": ("junos", {}, LOWEST6, [PRIMARY6, ROUTER_ID6]),
}


@pytest.fixture(params=CASES)
def case(request, lab):
    """A router with node-segment 7, the address that has it, and the other addresses."""
    name, options, owner, others = CASES[request.param]
    path = f"{'ospf' if name == 'ospf' else 'isis'}/{SPR}/node-segment/ipv{6 if ':' in owner else 4}-index"
    plain.push(lab, name, junos(routing_options=leaves(options), protocols=nested(path, 7)))
    direct.configure(lab, name, "merged", SRGB)
    return name, owner, others


def advertised(lab, name):
    """From the router's link-state database, through plain ncclient."""
    request = (
        "get-ospf-spring-sid-database-information" if name == "ospf" else "get-isis-database-information"
    )
    with lab.client(name) as client:
        reply = etree.fromstring(client.dispatch(etree.Element(request)).xml.encode())
    prefixes = reply.iter("{*}address-prefix", "{*}ipv6-address")
    indexes = reply.iter("{*}tlv-sid", "{*}isis-prefix-sid-value")
    return {prefix.text: int(index.text) for prefix, index in zip(prefixes, indexes, strict=True)}


def node_segments(lab, name):
    return [line.rpartition("=")[2] for line in junos_sros.stored(lab, name, "node-segment/ipv")]


def indexes(config):
    return {str(sid.prefix): sid.start_sid for sid in config.connected_prefix_sids}


def deploy(lab, name, sids, **policy):
    intent = connected(*((prefix, index, {}) for prefix, index in sids.items()))
    done = direct.deploy(lab, {name: intent}, policy={**QUICK, **policy})
    assert direct.messages(done.findings) == ""
    return done


def test_it_is_read_as_the_router_advertises_it(lab, case):
    name, owner, _others = case
    saved = etree.tostring(junos_sros.whole(lab, name), encoding="unicode")
    assert advertised(lab, name) == {owner: 7}
    assert indexes(parse_config(direct.gathered(lab, name))) == {owner: 7}
    assert indexes(parsing.parse(saved, "auto")) == {owner: 7}


def test_a_sid_for_another_address_leaves_it_alone(lab, case):
    name, owner, others = case
    for index, prefix in enumerate(others, 100):
        direct.configure(lab, name, "merged", one(prefix, index))
    assert advertised(lab, name) == {owner: 7, others[0]: 100, others[1]: 101}
    assert node_segments(lab, name) == ["7"]


def test_intent_that_took_it_for_another_address_does_not_take_it_away(lab, case):
    name, owner, others = case
    assert f"is the node-segment of {owner}" in direct.refusal(lab, name, one(others[0], 7), "replaced")


def test_a_new_index_goes_by_policy_and_a_restore_brings_it_back(lab, case, tmp_path):
    name, owner, _others = case
    before = junos_sros.stored(lab, name)
    backup = deploy(lab, name, {owner: 8}, backup_dir=tmp_path).backup
    assert (advertised(lab, name), node_segments(lab, name)) == ({owner: 8}, [])
    deploy(lab, name, {}, restore_from=backup)
    assert (advertised(lab, name), junos_sros.stored(lab, name)) == ({owner: 7}, before)


def test_it_goes_only_with_its_own_address(lab, case):
    name, owner, others = case
    deploy(lab, name, {owner: 7, others[0]: 100})
    deploy(lab, name, {owner: 7})
    assert (advertised(lab, name), node_segments(lab, name)) == ({owner: 7}, ["7"])
    deploy(lab, name, {others[1]: 101})
    assert (advertised(lab, name), node_segments(lab, name)) == ({others[1]: 101}, [])


def test_a_new_last_hop_leaves_it_in_place(lab, case):
    name, owner, _others = case
    direct.configure(lab, name, "merged", one(owner, 7, last_hop_behavior="explicit-null"))
    assert (advertised(lab, name), node_segments(lab, name)) == ({owner: 7}, ["7"])


@pytest.mark.parametrize("prefix", ADDRESSES)
def test_a_first_sid_goes_by_policy_where_the_three_differ(lab, prefix):
    deploy(lab, "junos", {prefix: 5})
    assert (advertised(lab, "junos"), node_segments(lab, "junos")) == ({prefix: 5}, [])


def test_a_router_id_from_a_group_counts(lab):
    lab.inject(
        "junos", Fault("inherit", body=junos(routing_options=nested("ipv6-router-id", "2001:db8::ff")))
    )
    plain.push(lab, "junos", junos(protocols=nested(f"isis/{SPR}/node-segment/ipv6-index", 7)))
    assert indexes(parse_config(direct.gathered(lab, "junos"))) == {ROUTER_ID6: 7}


def test_a_backup_that_lacks_ipv6_router_id_gives_the_index_back_to_it(lab, tmp_path):
    """Earlier releases did not ask for that leaf."""
    plain.push(lab, "junos", junos(protocols=nested(f"isis/{SPR}/node-segment/ipv6-index", 7)))
    backup = deploy(lab, "junos", {}, backup_dir=tmp_path).backup
    plain.push(lab, "junos", junos(routing_options=nested("ipv6-router-id", "2001:db8::ff")))
    assert "restore-inexact" not in dict(direct.codes(deploy(lab, "junos", {}, restore_from=backup).findings))
    assert (advertised(lab, "junos"), node_segments(lab, "junos")) == ({ROUTER_ID6: 7}, ["7"])


def test_a_release_without_ipv6_router_id_is_asked_again_without_it(lab):
    lab.inject("junos", Fault("error", "get-config", message="syntax error"))
    direct.gathered(lab, "junos")
    asked = [rpc.xml for rpc in lab.rpcs("junos") if rpc.name == "get-config"]
    assert ["ipv6-router-id" in xml for xml in asked] == [True, False]


def test_adopt_writes_it_for_the_router_id(lab, ansible):
    plain.push(lab, "junos", junos(protocols=nested(f"isis/{SPR}/node-segment/ipv4-index", 7)))
    inventory, redirect = ansible.inventory({"junos": None}), ("-e", f"@{lab.directory}/redirect.yml")
    for playbook in ("adopt", "plan", "verify"):
        ansible.playbook(inventory, playbook, *redirect).succeeded()
    text = (inventory.parent / "host_vars" / "junos.yml").read_text()
    assert (ROUTER_ID in text, PRIMARY in text, "sr_mpls_dialect: junos" in text) == (True, False, True)


@pytest.mark.parametrize(
    ("addresses", "router_id", "owner"),
    [
        ([LOWEST, "10.255.0.7/32"], "10.255.0.7", "10.255.0.7/32"),
        ([LOWEST, "10.255.0.7/24"], "10.255.0.7", "10.255.0.0/24"),
        (["10.0.0.10/32", "10.0.0.9/32"], "192.0.2.1", "10.0.0.9/32"),
        (["127.0.0.1/32", ROUTER_ID], "127.0.0.1", ROUTER_ID),
    ],
)
def test_parsed_with_no_address_marked_primary(addresses, router_id, owner):
    family = nested("family/inet", "".join(named("address", address) for address in addresses))
    document = junos(
        interfaces=named("interface", "lo0", named("unit", 0, family)),
        routing_options=nested("router-id", router_id),
        protocols=nested("isis", named("interface", "lo0.0") + nested(f"{SPR}/node-segment/ipv4-index", 7)),
    )
    assert indexes(parsing.parse(document, "auto")) == {owner: 7}


@pytest.mark.parametrize(("first", "second"), [(LOWEST, PRIMARY), (PRIMARY, LOWEST), (PRIMARY6, LOWEST6)])
def test_rendered_has_it_only_where_the_primary_address_is_the_lowest(first, second):
    intent = {**connected((first, 1, {}), (second, 2, {})), "isis": [{"name": "default", "enabled": True}]}
    dialect = registry.offline_dialect("junos")
    document = dialect.render(dialect.validate(parse_config(intent), None))
    assert ("-index>" in document) == (first == LOWEST)
    assert indexes(parsing.parse(document, "auto")) == {first: 1, second: 2}
