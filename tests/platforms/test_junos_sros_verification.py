"""Verification and rollback on Junos and SR OS."""

import random

import pytest

from tests.lab import Fault
from tests.support import cisco, direct, junos_sros
from tests.support.cisco_samples import SRGB, one

pytestmark = pytest.mark.vendors

ROUTERS = {**{kind: kind for kind in junos_sros.KINDS}, "peer": "standard"}
QUICK = {"verify_timeout": 0.3, "allow_relabel": True}
each_igp = pytest.mark.parametrize("section", ["isis", "ospf"])
each_kind = pytest.mark.parametrize("name", junos_sros.KINDS)


def pair(lab, name, section, generation=0):
    def igp(instance):
        areas = {"areas": [{"area_id": 0}]} if section == "ospf" else {}
        return {"isis": [], "ospf": [], section: [{"name": instance, "enabled": True, **areas}]}

    return {
        name: {**SRGB, **igp(junos_sros.instance(name)), **one(cisco.prefixes(lab, name)[0], 1)},
        "peer": {**SRGB, **igp("core"), **one(f"192.0.2.{2 + generation}/32", 2 + generation)},
    }


@each_igp
@each_kind
def test_a_change_is_verified_with_its_mappings(lab, name, section):
    intents = pair(lab, name, section)
    for number, intent in enumerate(intents.values()):
        entry = {"prefix": f"10.{number}.0.0/24", "start_sid": 100 + 10 * number, "range": 3}
        intent["mapping_policies"] = [{"name": "ldp", "entries": [entry]}]
        intent[section][0]["advertise_policies"] = ["ldp"]
    done = direct.deploy(lab, intents, policy=QUICK)
    assert direct.outcomes(done) == dict.fromkeys(intents, "committed"), direct.messages(done.findings)
    assert {code for code, _severity in direct.codes(done.findings)} - {"sr-off"} == (
        {"partly-verified"} if "sros" in name else set()
    )
    rows = {(row["target"], row["sid"]) for row in direct.facts(lab, name, "sid_db")}
    assert {("192.0.2.2/32", 2), ("10.1.2.0/24", 112)} <= rows
    assert not direct.messages(direct.verify(lab, intents))


@each_igp
@each_kind
def test_a_sid_that_does_not_arrive_rolls_the_change_back(lab, name, section):
    assert not direct.messages(direct.deploy(lab, pair(lab, name, section), policy=QUICK).findings)
    before = junos_sros.stored(lab, name)
    intents = pair(lab, name, section, 1)
    intents[name]["connected_prefix_sids"][0]["start_sid"] = 7
    lab.inject(name, Fault("hide_sids", "commit"))
    done = direct.deploy(lab, intents, policy=QUICK)
    assert direct.outcomes(done) == dict.fromkeys(intents, "rolled_back")
    assert f"{name}: SID missing: 192.0.2.3/32 index 3" in direct.messages(done.findings)
    lab.inject(name, Fault("end_timer"))
    assert junos_sros.stored(lab, name) == before


@each_kind
def test_a_rollback_puts_every_node_back(lab, name):
    rng, number = random.Random(name), list(ROUTERS).index(name) + 1
    lab.inject("peer", Fault("unused_sids"))
    for _round in range(6):
        direct.configure(lab, name, "overridden", junos_sros.random_intent(rng, name, number))
        before = junos_sros.stored(lab, name)
        intents = {
            name: junos_sros.random_intent(rng, name, number),
            "peer": {**SRGB, **one("192.0.2.9/32", 990)},
        }
        done = direct.deploy(lab, intents, policy={**QUICK, "verify_timeout": 0.05})
        assert direct.outcomes(done) == dict.fromkeys(intents, "rolled_back"), direct.messages(done.findings)
        assert junos_sros.stored(lab, name) == before


@pytest.mark.parametrize(
    ("name", "section", "old", "new"),
    [
        ("junos", "isis", "isis-prefix-sid>", "isis-node-sid>"),
        ("junos", "isis", "ip-prefix-tlv", "ipv4-reach-tlv"),
        ("junos", "isis", "isis-database-entry", "isis-lsp"),
        ("junos", "isis", "SPF(0)", "SPF"),
        ("junos", "ospf", "ospf-sid-database>", "ospf-sid-entry>"),
        ("junos", "ospf", "tlv-sid", "sid-index"),
        ("sros", "isis", "prefix-sid", "sid-entry"),
        ("sros", "isis", "label>", "sid>"),
        ("sros", "ospf", "<prefix>", "<prefix>net "),
    ],
)
def test_state_of_an_unknown_shape_rolls_nothing_back(lab, name, section, old, new):
    lab.inject(name, Fault("rename", old=old, new=new))
    done = direct.deploy(lab, pair(lab, name, section), policy=QUICK)
    assert direct.outcomes(done) == {name: "committed", "peer": "committed"}, direct.messages(done.findings)
    assert [finding.routers for finding in done.findings if finding.code == "not-verifiable"] == [(name,)]


@each_kind
def test_an_unmanaged_routers_index_is_learnt_and_avoided(lab, name):
    direct.configure(lab, "peer", "merged", {**SRGB, **one("192.0.2.2/32", 0)})
    direct.configure(lab, name, "merged", SRGB)
    prefix = cisco.prefixes(lab, name)[0]
    refused = direct.deploy(lab, {name: {**SRGB, **one(prefix, 0)}})
    assert "is already used by 192.0.2.2/32 on " in direct.messages(refused.findings)
    done = direct.deploy(lab, {name: {**SRGB, "connected_prefix_sids": [{"prefix": prefix}]}})
    assert [sid.start_sid for sid in done.allocated[name]] == [1]
