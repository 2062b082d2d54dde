"""IOS XE and IOS XR in one domain with RFC 9020."""

import pytest

from tests.lab import Fault
from tests.support import cisco, direct, plain
from tests.support.cisco_samples import OSPF_ON, SRGB, XE_NATIVE, XR_NATIVE, connected, one

pytestmark = pytest.mark.vendors

ROUTERS = {
    "xr": "iosxr_running",
    "xe": "iosxe_running",
    "ietf": "standard",
    "xr2": "iosxr",
    "xe2": "iosxe",
    "old": "iosxr_old",
    "xe17": "iosxe_17",
}
V4 = cisco.prefixes_of(1)[0]


@pytest.mark.parametrize("emptying", [True, False])
def test_a_rollback_restores_what_the_model_cannot_say(lab, emptying):
    if emptying:
        plain.push(lab, "xe", XE_NATIVE)
        cisco.push_all(lab, "xr", *XR_NATIVE)
    before = {name: cisco.stored(lab, name) for name in ("xe", "xr")}
    nothing = {"srgb": [], "connected_prefix_sids": [], "mapping_policies": []}
    intents = {
        "xe": nothing if emptying else one("192.0.2.1/32", 1, last_hop_behavior="explicit-null"),
        "xr": {**nothing, "isis": [], "ospf": []} if emptying else {**SRGB, **OSPF_ON, **one(V4, 4)},
    }
    # One router never shows the right state, so all have been written when it fails.
    lab.inject("ietf", Fault("unused_sids"))
    intents["ietf"] = {**SRGB, **one("192.0.2.9/32", 9)}
    deployment = direct.deploy(lab, intents, policy={"verify_timeout": 0.1, "allow_relabel": True})
    assert direct.outcomes(deployment) == dict.fromkeys(intents, "rolled_back")
    assert {name: cisco.stored(lab, name) for name in before} == before


def test_one_deploy_serves_three_dialects(lab, ansible):
    plain.push(lab, "xe2", XE_NATIVE)
    xr_v4, xr_v6, *_others = cisco.prefixes(lab, "xr2")
    old_v4 = cisco.prefixes(lab, "old")[0]
    hosts = {
        "ietf": {"sr_mpls_connected_prefix_sids": [{"prefix": "192.0.2.7/32"}]},
        "xe2": {"sr_mpls_connected_prefix_sids": [{"prefix": "192.0.2.1/32"}]},
        "xe17": {"sr_mpls_connected_prefix_sids": [{"prefix": "192.0.2.17/32"}]},
        "old": {"sr_mpls_connected_prefix_sids": [{"prefix": old_v4}]},
        "xr2": {
            "sr_mpls_connected_prefix_sids": [{"prefix": xr_v4}, {"prefix": xr_v6}],
            "sr_mpls_mapping_policies": [
                {"name": "ldp", "entries": [{"prefix": "10.9.0.0/24", "start_sid": 900}]}
            ],
            "sr_mpls_isis": [{"name": "core", "enabled": True, "advertise_policies": ["ldp"]}],
        },
    }

    def deploy(playbook="deploy"):
        inventory = ansible.inventory(hosts, {"sr_mpls_srgb": SRGB["srgb"]})
        members = ansible.folder / "members.yml"
        members.write_text(f"mixed: {{hosts: {{{', '.join(f'{name}: null' for name in hosts)}}}}}")
        return ansible.playbook([lab.inventory, inventory, members], playbook, "-e", "sr_mpls_domain=mixed")

    first = deploy().succeeded()
    assert first.outcomes == dict.fromkeys(hosts, "committed")
    partly = {
        name for f in first.domain["findings"] if f["code"] == "partly-verified" for name in f["routers"]
    }
    assert (partly, {code for code, _severity in first.codes} & {"not-verifiable"}) == (
        {"xe2", "xe17"},
        set(),
    )
    learnt = {(row["target"], row["algorithm"]): row["sid"] for row in direct.global_sids(lab, "ietf")}
    assert {target for target, _algorithm in learnt} == {
        "192.0.2.7/32", "192.0.2.1/32", "192.0.2.17/32", old_v4, xr_v4, xr_v6, "10.9.0.0/24", "10.0.0.0/24",
    }  # fmt: skip
    assert (learnt["192.0.2.1/32", 128], learnt["192.0.2.1/32", 0]) == (0, 1)
    assert len(set(learnt.values())) == len(learnt)

    deploy("verify").succeeded()
    lab.clear_rpcs()
    assert deploy().succeeded().outcomes == dict.fromkeys(hosts, "unchanged")
    hosts["xr2"]["sr_mpls_connected_prefix_sids"][0]["start_sid"] = 1
    hosts["xe2"]["sr_mpls_connected_prefix_sids"][0]["start_sid"] = 1
    collision = deploy().failed()
    assert {"xe2", "xr2"} in [
        set(f["routers"]) for f in collision.domain["findings"] if f["code"] == "sid-collision"
    ]
    assert not any("edit-config" in plain.writes(lab, name) for name in hosts)


def test_flex_algo_sids_count_in_the_audit(lab):
    plain.push(lab, "xe", XE_NATIVE)
    cisco.push_all(lab, "xr", *XR_NATIVE)
    intents = {
        "xe": {},
        "xr": {},
        "ietf": {**SRGB, **connected(("192.0.2.8/32", 0, {}), ("192.0.2.9/32", 2, {}))},
    }
    message = direct.messages(direct.deploy(lab, intents).findings)
    assert "flex-algo-128" in message
    assert "flex-algo-129" in message
