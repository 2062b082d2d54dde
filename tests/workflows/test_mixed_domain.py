from tests.support import direct
from tests.support.domains import SRGB, sid

ROUTERS = {"r1": "standard", "r2": "draft29", "r3": "partial", "r4": "nmda", "r5": "no_state"}


def test_one_deploy_serves_every_kind_of_router(lab, ansible):
    hosts = {
        name: {"sr_mpls_connected_prefix_sids": [sid(f"192.0.2.{name[1]}"), sid(f"2001:db8::{name[1]}")]}
        for name in ROUTERS
    }
    hosts["r2"]["sr_mpls_mapping_policies"] = [
        {"name": "edge", "entries": [sid("10.0.0.0/24", 200, range=5)]}
    ]
    inventories = [ansible.inventory(hosts, {"sr_mpls_srgb": SRGB}), lab.inventory]

    first = ansible.playbook(inventories, "deploy").succeeded()
    assert first.outcomes == dict.fromkeys(ROUTERS, "committed")
    (finding,) = first.domain["findings"]
    assert (finding["code"], finding["severity"], finding["routers"]) == (
        "not-verifiable",
        "warning",
        ["r3", "r5"],
    )
    assert "r3, r5: not verifiable" in first.output
    assert len(direct.global_sids(lab, "r4")) == 15
    assert ansible.playbook(inventories, "deploy").succeeded().hosts_with("changed") == set()

    assert ansible.playbook(inventories, "verify").failed().hosts_with("failures") == {"r3", "r5"}
    tolerant = ansible.playbook(inventories, "verify", "-e", "sr_mpls_allow_unverifiable=true").succeeded()
    assert [share["verified"] for share in tolerant.domain["routers"].values()] == [
        True,
        True,
        False,
        True,
        False,
    ]
