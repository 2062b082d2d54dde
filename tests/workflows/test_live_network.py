"""A change is judged by the network that is there: r4 is in the IGP, and not in the group."""

import threading
import time

import pytest

from tests.lab import Fault
from tests.support import direct, plain
from tests.support.domains import SRGB, sid
from tests.support.sites import intent, loopback, sids

pytestmark = pytest.mark.verdict

ROUTERS = 4
MEMBERS = ("r1", "r2", "r3")
CORE = {"name": "core", "enabled": True}
UNMANAGED = "198.18.0.4, outside the inventory"


@pytest.fixture
def run(lab, ansible):
    def playbook(name, *arguments, everywhere=None, **own):
        inventory = ansible.inventory(intent(MEMBERS, **own), everywhere)
        quick = ("-e", "sr_mpls_verify_timeout=1", "-e", f"@{lab.directory}/redirect.yml")
        return ansible.playbook(inventory, name, *quick, *arguments)

    return playbook


@pytest.fixture
def deployed(lab):
    assert not direct.messages(direct.deploy(lab, usual()).findings)
    lab.clear_rpcs()
    return lab


def usual(**own):
    return {
        name: {"srgb": SRGB, "connected_prefix_sids": own.get(name, [loopback(name)])} for name in MEMBERS
    }


def unmanaged_router_has(lab, index, prefix="192.0.2.4/32"):
    plain.push(lab, "r4", plain.sr_mpls(plain.block() + plain.connected(prefix, index)))


def codes(deployment):
    return {(finding.code, finding.severity) for finding in deployment.findings}


def grown(name, index=50):
    return sids(loopback(name), sid(f"10.0.0.{name[1]}", index))


def test_an_unmanaged_routers_index_is_taken(lab, run):
    unmanaged_router_has(lab, 1)
    for arguments in (("--check",), ()):
        refused = run("deploy", *arguments).failed()
        assert f"is already used by 192.0.2.4/32 on {UNMANAGED}" in refused.output
        assert refused.hosts_with("failures") == {"r1"}
    run("deploy", everywhere={"sr_mpls_pools": "1-9"}, r1=sids(sid("192.0.2.1"))).succeeded()
    assert plain.indexes(lab, "r1") == {"192.0.2.1/32": 4}
    assert run("verify", r1=sids(sid("192.0.2.1"))).succeeded().codes == {("sid-unexpected", "warning")}


def test_an_unmanaged_routers_prefix_keeps_its_index(lab):
    unmanaged_router_has(lab, 77, "192.0.2.100/32")
    conflicting = direct.deploy(lab, usual(r1=[sid("192.0.2.100", 5)]))
    assert ("prefix-conflict", "error") in codes(conflicting)
    assert not direct.messages(direct.deploy(lab, usual(r1=[loopback("r1"), sid("192.0.2.100")])).findings)
    assert plain.indexes(lab, "r1")["192.0.2.100/32"] == 77
    # The unmanaged router goes on advertising what we withdraw.
    assert not direct.messages(direct.deploy(lab, usual()).findings)


def test_an_srgb_must_go_on_holding_an_unmanaged_routers_sid(deployed):
    unmanaged_router_has(deployed, 5000)
    shrunk = {name: {**own, "srgb": "16000-16999"} for name, own in usual().items()}
    assert "would no longer hold index 5000" in direct.messages(direct.deploy(deployed, shrunk).findings)


def test_an_old_collision_with_an_unmanaged_router_warns_and_fails_verify(deployed, run):
    unmanaged_router_has(deployed, 1)
    assert ("sid-collision", "warning") in run("deploy", r2=grown("r2")).succeeded().codes
    assert ("sid-collision", "error") in run("verify", r2=grown("r2")).failed().codes


def test_a_change_that_costs_an_unmanaged_router_its_label_is_rolled_back(deployed):
    unmanaged_router_has(deployed, 4)
    deployed.inject("r1", Fault("stall", "commit", seconds=0.5))

    def cut_off():
        while "commit" not in plain.writes(deployed, "r1"):
            time.sleep(0.01)
        deployed.inject("r4", Fault("isolate"))

    threading.Thread(target=cut_off).start()
    done = direct.deploy(
        deployed, usual(r1=[loopback("r1"), sid("10.0.0.1", 50)]), policy={"verify_timeout": 0}
    )
    assert direct.outcomes(done)["r1"] == "rolled_back"
    assert "SID unused: 192.0.2.4/32 index 4" in direct.messages(done.findings)


def test_reserved_indexes_are_not_allocated(lab, run):
    settings = {"sr_mpls_pools": "1-9", "sr_mpls_reserved": ["1-6"]}
    assert (
        run("plan", everywhere=settings, r1=sids(sid("192.0.2.1"))).domain["routers"]["r1"]["allocated"][0][
            "start_sid"
        ]
        == 7
    )
    run("deploy", everywhere=settings, r1=sids(sid("192.0.2.1"))).succeeded()
    assert plain.indexes(lab, "r1") == {"192.0.2.1/32": 7}


def test_a_members_stale_sid_is_not_taken_for_an_unmanaged_routers(deployed):
    for name in MEMBERS:
        deployed.inject(name, Fault("stale"))
    assert not direct.messages(direct.deploy(deployed, usual(r1=[]), policy={"verify": False}).findings)
    assert codes(direct.deploy(deployed, usual(r1=[loopback("r1", 9)]), check=True)) == set()
    taking = usual(r1=[], r2=[loopback("r2"), sid("10.0.0.2", 1)])
    assert codes(direct.deploy(deployed, taking, check=True)) == {("sid-reused", "warning")}
    # It has to be gone before the change counts as done.
    assert (
        direct.outcomes(direct.deploy(deployed, taking, policy={"verify_timeout": 0}))["r2"] == "rolled_back"
    )
    fresh = direct.deploy(deployed, usual(r1=[sid("192.0.2.1")], r2=[loopback("r2"), sid("10.0.0.2")]))
    assert not direct.messages(fresh.findings)
    assert (plain.indexes(deployed, "r1"), plain.indexes(deployed, "r2")["10.0.0.2/32"]) == (
        {"192.0.2.1/32": 1},
        0,
    )


@pytest.mark.parametrize("fault", ["hide_sids", "unused_sids", "isolate"])
def test_an_old_fault_warns_and_fails_verify(deployed, run, fault):
    deployed.inject("r3", Fault(fault))
    done = run("deploy", r1=grown("r1")).succeeded()
    assert ({severity for _code, severity in done.codes}, done.outcomes["r1"]) == ({"warning"}, "committed")
    assert "not by this change" in done.output
    assert "r3" in run("verify", r1=grown("r1")).failed().hosts_with("failures")


def test_a_partition_at_the_commit_is_the_changes_fault(deployed, run):
    deployed.inject("r1", Fault("isolate", "commit"))
    failed = run("deploy", r1=grown("r1")).failed()
    assert (failed.outcomes["r1"], failed.hosts_with("failures")) == ("rolled_back", {"r1"})
    assert "sr_mpls_flooding_scopes" in failed.output


def test_an_instance_without_enabled_is_refused(deployed, run):
    links = [{"name": "eth0", "ti_lfa": True}]
    forgetful = {"sr_mpls_isis": [{"name": "core", "interfaces": links}]}
    for step in ("plan", "deploy"):
        refused = run(step, everywhere=forgetful).failed()
        assert ("not-advertised", "error") in refused.codes
        assert "isis[core] lacks enabled: true" in refused.output
    run("plan", everywhere={**forgetful, "sr_mpls_ospf": []}).failed()
    assert not any(plain.writes(deployed, name) for name in MEMBERS)
    run("plan", everywhere={"sr_mpls_isis": []}).succeeded()
    meant = run("deploy", everywhere={"sr_mpls_isis": [{**CORE, "enabled": False}]}).succeeded()
    assert meant.domain["summary"]["labels"]["withdrawn"] == 3


def test_an_ipv6_sid_in_ospfv2_is_not_advertised(run):
    igps = {"sr_mpls_isis": [], "sr_mpls_ospf": [{**CORE, "areas": [{"area_id": 0}]}]}
    dual = sids(loopback("r1"), sid("2001:db8::1", 101))
    warned = run("deploy", everywhere=igps, r1=dual).succeeded()
    assert ("not-advertised", "warning") in warned.codes
    assert "2001:db8::1/128 is advertised nowhere, as no IGP with SR enabled carries IPv6" in warned.output
    assert "2001:db8::1/128 on r1 gets label 16101 (index 101), which is not advertised" in warned.output
    # Nothing in this intent says that IS-IS is meant to be off.
    assert run("verify", r1=dual).failed().codes == {("not-advertised", "error")}
    assert run("deploy", r1=dual, r2=sids(sid("2001:db8::2", 102))).failed().hosts_with("failures") == {"r2"}


def test_an_index_that_passes_to_another_prefix_warns(deployed, run):
    done = run("deploy", r1=grown("r1", 2), r2=sids(sid("10.0.0.2", 60))).succeeded()
    assert done.codes == {("sid-reused", "warning")}
    assert (
        "may go to the wrong router: index 2 passes from 192.0.2.2/32 on r2 to 10.0.0.1/32 on r1"
        in done.output
    )


def test_a_router_whose_state_cannot_be_read_is_passed_without_verify(lab):
    lab.inject("r1", Fault("error", "get", times=0))
    assert codes(direct.deploy(lab, usual())) >= {("rejected", "error")}
    assert not plain.writes(lab, "r2")
    assert codes(direct.deploy(lab, usual(), policy={"verify": False})) == {("not-verifiable", "warning")}


def test_an_unread_members_allocated_sid_is_taken(deployed, run):
    run("deploy", r3=sids(loopback("r3"), sid("10.0.0.3", 50))).succeeded()
    deployed.inject("r3", Fault("refuse"))
    past = ("--limit", "r1", "-e", "sr_mpls_allow_unreachable=true")
    refused = run("deploy", *past, r1=grown("r1"), r3=sids(loopback("r3"), sid("10.0.0.3"))).failed()
    assert "is already used by 10.0.0.3/32 on r3, which could not be read" in refused.output
    assert refused.outcomes["r1"] == "aborted"


def test_an_old_partition_does_not_stop_a_first_sid(lab):
    assert not direct.messages(direct.deploy(lab, usual(r2=[])).findings)
    lab.inject("r3", Fault("isolate"))
    done = direct.deploy(lab, usual(), policy={"verify_timeout": 0})
    assert direct.outcomes(done)["r2"] == "committed"
    assert "not by this change: 192.0.2.2/32" in direct.messages(done.findings, "warning")


def test_scopes_do_not_turn_the_checks_off_in_silence(deployed, run):
    deployed.inject("r3", Fault("isolate"))
    run("verify", everywhere={"sr_mpls_flooding_scopes": []}).failed()
    misspelt = run(
        "verify", everywhere={"sr_mpls_flooding_scopes": [0]}, r3={"sr_mpls_flooding_scopes": "0.0.0.0"}
    )
    assert misspelt.succeeded().codes == {("scope-alone", "warning")}
