"""The six playbooks, on a domain of five."""

import pytest
import yaml

from tests.lab import Fault
from tests.support import direct, plain
from tests.support.domains import SRGB, sid
from tests.support.runs import task, write_yaml

ROUTERS = {"r1": "standard", "r2": "running", "r3": "standard", "r4": "no_confirm", "r5": "startup"}
GROUP = {"sr_mpls_srgb": SRGB, "sr_mpls_pools": "1-99"}
LOOPBACKS = {name: [sid(f"192.0.2.{name[1]}/32")] for name in ROUTERS}
QUICK = ("-e", "sr_mpls_verify_timeout=1", "-e", "sr_mpls_lock_timeout=1")


@pytest.fixture
def run(lab, ansible):
    def playbook(name, *arguments, sids=None, **group_vars):
        hosts = {
            host: {"sr_mpls_connected_prefix_sids": own}
            for host, own in {**LOOPBACKS, **(sids or {})}.items()
        }
        return ansible.playbook(
            [ansible.inventory(hosts, {**GROUP, **group_vars}), lab.inventory], name, *QUICK, *arguments
        )

    return playbook


@pytest.fixture
def deployed(lab):
    intents = {
        name: {"srgb": SRGB, "connected_prefix_sids": [{**sids[0], "start_sid": int(name[1])}]}
        for name, sids in LOOPBACKS.items()
    }
    assert not direct.messages(direct.deploy(lab, intents).findings)
    lab.clear_rpcs()
    return lab


def nothing_written(lab):
    return not any(plain.writes(lab, name) for name in ROUTERS)


def test_preview_deploy_and_a_second_run(lab, run):
    preview = run("deploy", "--check", "--diff").succeeded()
    assert nothing_written(lab)
    assert preview.outcomes == dict.fromkeys(ROUTERS, "would_change")
    assert "192.0.2.3/32 on r3 gets label 16003 (index 3)" in preview.output
    assert all(preview.output.count(f"--- before: {name}\n") == 1 for name in ROUTERS)

    first = run("deploy", "--forks", "1").succeeded()
    assert first.hosts_with("changed") == set(ROUTERS)
    assert first.domain["routers"]["r3"]["allocated"] == [sid("192.0.2.3/32", 3, algorithm="shortest-path")]
    assert first.stats["sr_mpls"]["deploy"]["outcomes"] == {"committed": 5}
    phases = [
        "reading 5",
        "r2, r4: no confirmed commit",
        "locking 5",
        "staging",
        "committing",
        "verifying",
        "confirming",
    ]
    assert sorted(phases, key=first.output.index) == phases
    assert plain.indexes(lab, "r5") == {"192.0.2.5/32": 5}

    lab.clear_rpcs()
    assert run("deploy").succeeded().hosts_with("changed") == set()
    assert nothing_written(lab)
    assert run("verify").succeeded().stats["sr_mpls"]["verify"]["verified"] == 5

    one = run("deploy", sids={"r3": [*LOOPBACKS["r3"], sid("10.0.0.3")]}).succeeded()
    assert one.hosts_with("changed") == {"r3"}


def test_no_router_is_confirmed_before_all_are_verified(lab, run):
    run("deploy").succeeded()
    rpcs = {name: lab.rpcs(name) for name in ROUTERS}

    def times(rpc_name, mark=""):
        return [
            rpc.time for sent in rpcs.values() for rpc in sent if rpc.name == rpc_name and mark in rpc.xml
        ]

    confirms = [[rpc.time for rpc in rpcs[name] if rpc.name == "commit"][1] for name in ("r1", "r3", "r5")]
    assert min(times("get", "sid-db")) < min(times("lock"))
    assert max(times("lock")) < min(times("edit-config"))
    assert max(times("validate")) < min(times("commit"))
    assert (
        max(times("commit", "<confirmed/>"))
        < min(times("edit-config", "rollback-on-error"))
        < min(time for time in times("get", "sid-db") if time > min(times("lock")))
    )
    assert max(times("get", "sid-db")) < min(confirms) <= max(confirms) < min(times("unlock", "candidate"))


@pytest.mark.parametrize(
    ("fault", "code", "outcome"),
    [
        (Fault("error", "edit-config"), "rejected", "aborted"),
        (Fault("drop_after", "commit"), "session-lost", "rolled_back"),
        (Fault("hide_sids", "commit"), "sid-missing", "rolled_back"),
        (Fault("unused_sids", "commit"), "sid-unused", "rolled_back"),
    ],
    ids=lambda value: getattr(value, "action", ""),
)
def test_a_fault_on_one_router_leaves_all_five_as_they_were(deployed, run, fault, code, outcome):
    before = plain.all_settled(deployed)
    deployed.inject("r3", fault)
    failed = run(
        "deploy", sids={name: [*own, sid(f"2001:db8::{name[1]}")] for name, own in LOOPBACKS.items()}
    ).failed()
    assert (code, "error") in failed.codes
    assert failed.outcomes["r1"] == failed.outcomes["r3"] == outcome
    assert set(failed.outcomes.values()) <= {"aborted", "rolled_back"}
    assert (failed.hosts_with("failures"), failed.hosts_with("changed")) == (set(ROUTERS), set())
    assert plain.all_settled(deployed) == before


def test_a_session_lost_while_confirming_is_recovered_or_reported_per_router(lab, run):
    lab.inject("r1", Fault("drop_before", "commit", nth=2))
    lab.inject("r3", Fault("drop_before", "commit", nth=2, then_refuse=True))
    cut = run("deploy").failed()
    assert cut.outcomes == {**dict.fromkeys(ROUTERS, "committed"), "r3": "unknown"}
    assert cut.hosts_with("failures") == {"r3"}
    lab.clear_faults()
    assert plain.indexes(lab, "r1") == {"192.0.2.1/32": 1}
    assert run("deploy").succeeded().hosts_with("changed") == {"r3"}


def test_plan_needs_no_router_and_tells_everything_at_once(lab, run):
    assert run("plan").succeeded().domain["routers"]["r1"]["sids"] == 1
    wrong = {
        "r1": [sid("192.0.2.1", 7)],
        "r2": [sid("192.0.2.2", 7)],
        "r3": [sid("192.0.2.3", 8000)],
        "r4": [sid("10.0.0.8/24")],
    }
    failed = run("plan", sids=wrong, sr_mpls_srbg=SRGB).failed()
    assert failed.codes == {
        ("sid-collision", "error"),
        ("index-outside-srgb", "error"),
        ("invalid-intent", "error"),
        ("unknown-variable", "warning"),
    }
    assert "r4: sr_mpls_connected_prefix_sids[0].prefix: '10.0.0.8/24' has host bits" in failed.output
    assert not any(lab.rpcs(name) for name in ROUTERS)


def test_limit_narrows_what_is_written_and_not_what_is_checked(deployed, run):
    live = run("deploy", "--limit", "r2", sids={"r2": [*LOOPBACKS["r2"], sid("10.0.0.2", 5)]}).failed()
    assert "is already used by 192.0.2.5/32 on r5" in live.output
    both = {name: [*LOOPBACKS[name], sid(f"10.0.0.{name[1]}", 50)] for name in ("r2", "r4")}
    assert ("sid-collision", "error") in run("deploy", "--limit", "r2", sids=both).failed().codes
    assert nothing_written(deployed)

    both = {name: [*LOOPBACKS[name], sid(f"10.0.0.{name[1]}")] for name in ("r2", "r4")}
    limited = run("deploy", "--limit", "r4", sids=both).succeeded()
    assert limited.outcomes == {**dict.fromkeys(ROUTERS, "unchanged"), "r4": "committed"}
    assert (plain.indexes(deployed, "r2"), plain.indexes(deployed, "r4")["10.0.0.4/32"]) == (
        {"192.0.2.2/32": 2},
        7,
    )


def test_an_unreachable_member_stops_allocation(deployed, run):
    deployed.inject("r5", Fault("refuse"))
    pinned = {"r5": [sid("192.0.2.5", 5)], "r1": [*LOOPBACKS["r1"], sid("10.0.0.1", 50)]}
    assert run("deploy", sids=pinned).failed().hosts_with("unreachable") == {"r5"}
    around = ("--limit", "!r5", "-e", "sr_mpls_allow_unreachable=true")
    refused = run("deploy", *around, sids={**pinned, "r2": [*LOOPBACKS["r2"], sid("10.0.0.2")]}).failed()
    assert "No index for 10.0.0.2/32 on r2: r5 could not be read" in refused.output
    assert nothing_written(deployed)
    assert run("deploy", *around, sids=pinned).succeeded().hosts_with("changed") == {"r1"}


def test_moving_a_label_needs_consent(deployed, run):
    refused = run("deploy", sr_mpls_srgb=f"30000-30999,{SRGB}").failed()
    assert ("relabel", "error") in refused.codes
    assert refused.domain["impact"][0] == {
        "action": "moved", "target": "192.0.2.1/32", "range": 1, "routers": list(ROUTERS),
        "old_label": 16001, "new_label": 30001, "old_index": 1, "new_index": 1, "owner": "r1",
    }  # fmt: skip
    assert nothing_written(deployed)
    run("deploy", "-e", "sr_mpls_allow_relabel=yes", sr_mpls_srgb=f"30000-30999,{SRGB}").succeeded()


def test_an_old_fault_only_warns(deployed, run):
    plain.push(deployed, "r1", plain.sr_mpls(plain.connected("10.0.0.1/32", 2)))
    done = run("deploy", sids={"r1": None, "r3": [*LOOPBACKS["r3"], sid("10.0.0.3")]}).succeeded()
    assert {("sid-collision", "warning"), ("sid-unused", "warning")} <= done.codes
    assert ("sid-unused", "error") in run("verify", sids={"r1": None, "r3": None}).failed().codes


def test_adopt_then_drift_then_fix(lab, ansible):
    for name in ROUTERS:
        plain.push(
            lab, name, plain.sr_mpls(plain.block() + plain.connected(f"2001:DB8:0::{name[1]}/128", name[1]))
        )
    inventories = [lab.inventory, ansible.inventory(dict.fromkeys(ROUTERS))]
    folder = ansible.folder / "inventory" / "host_vars"
    into = ("-e", f"sr_mpls_adopt_dest={folder}")
    lab.clear_rpcs()
    ansible.playbook(inventories, "adopt", "--check", *into).succeeded()
    assert not folder.exists()
    assert ansible.playbook(inventories, "adopt", *into).succeeded().hosts_with("changed") == set(ROUTERS)
    for playbook in ("deploy", "drift"):
        assert ansible.playbook(inventories, playbook).succeeded().hosts_with("changed") == set()
    assert nothing_written(lab)

    plain.push(lab, "r3", plain.sr_mpls(plain.connected("10.0.0.3/32", 33)))
    drift = ansible.playbook(inventories, "drift").failed()
    assert drift.hosts_with("failures") == {"r3"}
    assert "connected_prefix_sids[10.0.0.3/32] is extra" in drift.output
    assert ("sid-unexpected", "error") in ansible.playbook(inventories, "verify", *QUICK).failed().codes

    saved = (folder / "r3.yml").read_text()
    assert ansible.playbook(inventories, "adopt", *into).failed().hosts_with("failures") == {"r3"}
    assert (folder / "r3.yml").read_text() == saved
    assert ansible.playbook(inventories, "deploy").succeeded().hosts_with("changed") == {"r3"}
    assert plain.indexes(lab, "r3") == {"2001:DB8:0::3/128": 3}


def test_adopt_pins_allocated_sids_beside_the_inventory(deployed, ansible):
    inventory = ansible.inventory(dict.fromkeys(ROUTERS))
    path = write_yaml(
        inventory.parent / "host_vars" / "r2.yaml",
        {"secret": "hidden", "sr_mpls_connected_prefix_sids": LOOPBACKS["r2"]},
    )
    adopted = ansible.playbook(
        [inventory, deployed.inventory],
        "adopt",
        "--diff",
        "--limit",
        "r2",
        "-e",
        "sr_mpls_adopt_overwrite=true",
    ).succeeded()
    variables = yaml.safe_load(path.read_text())
    assert (variables["secret"], variables["sr_mpls_connected_prefix_sids"][0]["start_sid"]) == ("hidden", 2)
    assert "+  start_sid: 2" in adopted.output
    assert "hidden" not in adopted.output
    assert list(path.parent.iterdir()) == [path]


def test_intent_may_come_from_the_play_and_the_result_stays_on_one_host(lab, ansible):
    variables = {
        "sr_mpls_srgb": "{{ block }}",
        "block": SRGB,
        "sr_mpls_connected_prefix_sids": [
            {"prefix": "192.0.2.{{ inventory_hostname[1] }}", "range": "{{ none_such | default(omit) }}"}
        ],
    }
    tasks = [
        task("sr_deploy", keywords={"register": "done"}, members="{{ groups.sr_mpls }}"),
        {"ansible.builtin.assert": {"that": "(done is defined) == (inventory_hostname == 'r1')"}},
        task("sr_plan", keywords={"ignore_errors": True}, members=["r1", "r9"]),
    ]
    played = ansible.play(lab.inventory, tasks, vars=variables).succeeded()
    assert plain.indexes(lab, "r4") == {"192.0.2.4/32": 3}
    assert "the inventory has no host 'r9'" in played.result("sr_plan")["msg"]


def new_sids(ansible, lab):
    hosts = {name: {"sr_mpls_connected_prefix_sids": own} for name, own in LOOPBACKS.items()}
    return [ansible.inventory(hosts, GROUP), lab.inventory]


def test_a_tasks_timeout_rolls_every_router_back(lab, ansible):
    before = plain.all_settled(lab)
    lab.inject("r3", Fault("hide_sids"))
    ansible.play(
        new_sids(ansible, lab), [task("sr_deploy", keywords={"timeout": 4}, members=list(ROUTERS))]
    ).failed()
    assert "edit-config" in plain.writes(lab, "r2")
    assert plain.all_settled(lab) == before


def test_a_play_that_would_split_the_transaction_is_refused(lab, ansible):
    deploy = task("sr_deploy", members=list(ROUTERS))
    failure = {"ansible.builtin.fail": {}, "when": "inventory_hostname == 'r1'"}
    for tasks, keywords in (([deploy], {"serial": 2}), ([failure, deploy], {})):
        assert ("split-play", "error") in ansible.play(
            new_sids(ansible, lab), tasks, **keywords
        ).failed().codes
    assert nothing_written(lab)


@pytest.mark.parametrize("limit", [(), ("--limit", "r2")])
def test_a_group_that_is_not_there_fails(run, limit):
    assert "members is empty" in run("drift", "-e", "sr_mpls_domain=typo", *limit).failed().output


def test_plan_only_warns_of_what_is_left_to_the_routers(run):
    isis = [{"name": "core", "enabled": True, "advertise_policies": ["theirs"]}]
    planned = run("plan", sr_mpls_srgb=None, sr_mpls_pools=None, sr_mpls_isis=isis).succeeded()
    assert planned.codes == {("policy-missing", "warning"), ("pool-missing", "warning")}


def test_one_router_that_cannot_be_read_hides_nothing_of_the_others(deployed, run):
    deployed.inject("r1", Fault("error", "get", nth=2, times=0))
    deployed.inject("r2", Fault("hide_sids"))
    assert run("verify").failed().hosts_with("failures") == {"r1", "r2"}


def test_intent_may_use_a_loops_item(lab, ansible):
    looped = {"loop": [SRGB, "100-100"], "vars": {"sr_mpls_srgb": "{{ item }}"}}
    played = ansible.play(lab.inventory, [task("sr_plan", keywords=looped, members=["r1"])]).failed()
    assert [bool(result["findings"]) for result in played.result("sr_plan")["results"]] == [False, True]
