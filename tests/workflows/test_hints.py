"""Make a mistake, do what the hint says, and see the finding go."""

import re

import pytest
import yaml

from plugins.plugin_utils._ansible.intents import ROLE_OPTIONS
from plugins.plugin_utils._domain.allocation import parse_pools
from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._workflows.planning import Intent, Scope, plan_offline
from tests.lab import Fault, Lab
from tests.support import direct, plain
from tests.support.domains import SRGB, sid
from tests.support.runs import ROOT
from tests.support.sites import deploy_usual, intent, loopback, role, sids

pytestmark = pytest.mark.verdict

ROUTERS = {"r1": "standard", "r2": "startup"}
ON = {"name": "core", "enabled": True}
ABSOLUTE = {"value_type": "absolute"}


def connected(*entries):
    return {"connected_prefix_sids": list(entries)}


def mapped(*entries):
    return {"mapping_policies": [{"name": "p", "entries": list(entries)}]}


def adjacency(value, **more):
    return {"isis": [{**ON, "interfaces": [{"name": "eth0", "adj_sids": [{"value": value, **more}]}]}]}


def area(enabled):
    links = [{"name": "eth0", "adj_sids": [{"value": 15001, **ABSOLUTE}]}]
    return {"ospf": [{"name": "core", "enabled": enabled, "areas": [{"area_id": 0, "interfaces": links}]}]}


def local(value, **more):
    return {"local_prefix_sids": [sid("10.9.0.1", value, **more)]}


def r2(index, **more):
    return connected(loopback("r2", index, **more))


UNPINNED = connected(sid("192.0.2.2"))
# The code, what r2 is given, the hint's words, and each way to follow them.
AUDIT = [
    (
        "invalid-intent",
        connected(sid("192.0.2.2", 2, algorithm="strict-spf")) | {"dialect": "iosxe"} | local(1),
        "fix the intent",
        [{"local_prefix_sids": []}],
    ),
    ("label-out-of-range", {"srlb": "10-99"}, "use labels from 16", [{"srlb": "16-99"}]),
    (
        "label-out-of-range",
        r2(2, **ABSOLUTE),
        "write start_sid: 16002, or leave out value_type",
        [r2(16002, **ABSOLUTE), r2(2)],
    ),
    ("block-bounds", {"srlb": "15999-15000"}, "lower_bound below upper_bound", [{"srlb": "15000-15999"}]),
    ("block-overlap", {"srlb": "15000-16000"}, "shorten one of them", [{"srlb": "15000-15999"}]),
    (
        "range-invalid",
        mapped(sid("255.255.255.254", 50, range=3)),
        "from 1 to 2",
        [mapped(sid("255.255.255.254", 50, range=2))],
    ),
    ("index-outside-srgb", r2(9000), "0-7999; lower the index", [r2(7999)]),
    ("label-outside-srgb", r2(30000, **ABSOLUTE), "a label of 16000-23999", [r2(23999, **ABSOLUTE)]),
    ("label-outside-srgb", r2(200, **ABSOLUTE), "write start_sid: 16200", [r2(16200, **ABSOLUTE), r2(200)]),
    (
        "index-outside-srlb",
        local(15005),
        "write start_sid: 5, or add value_type",
        [local(5), local(15005, **ABSOLUTE)],
    ),
    ("index-outside-srlb", local(1000), "an index from 0 to 999", [local(999)]),
    ("sid-collision", r2(1), "free index is 0; under sr_deploy, leave out start_sid", [r2(0), UNPINNED]),
    ("sid-collision", r2(16001, **ABSOLUTE), "free label is 16000", [r2(16000, **ABSOLUTE)]),
    (
        "sid-collision",
        mapped(sid("10.0.0.1", 1, range=5)) | {"pools": "1-99"},
        "run's index is 100.",
        [mapped(sid("10.0.0.1", 100, range=5))],
    ),
    (
        "prefix-conflict",
        connected(loopback("r1", 2)),
        "the same start_sid on each",
        [connected(loopback("r1"))],
    ),
    ("mapping-conflict", mapped(sid("10.8.0.1", 60)), "the same entries", [mapped(sid("10.8.0.1", 80))]),
    ("mapping-overridden", mapped(loopback("r1", 50)), "take the prefix out of the mapping", [mapped()]),
    (
        "label-clash",
        adjacency(1),
        "from the SRLB and with value_type: absolute",
        [adjacency(15001, **ABSOLUTE)],
    ),
    ("adj-sid-outside-srgb", adjacency(15001), "set value_type: absolute", [adjacency(15001, **ABSOLUTE)]),
    (
        "policy-missing",
        {"isis": [{**ON, "advertise_policies": ["p"]}]},
        "add the policy, or stop advertising",
        [mapped(), {"isis": [ON]}],
    ),
    (
        "not-advertised",
        {"isis": [{"name": "core", "enabled": False}], "ospf": []},
        "set enabled: true",
        [{"isis": [ON]}],
    ),
    ("ospf-sr-off", area(False), "set enabled: true", [area(True)]),
    ("srgb-differs", {"srgb": "30000-37999"}, "the same SRGB", [{"srgb": SRGB}]),
    ("srgb-unknown", {"srgb": None}, "give it an srgb", [{"srgb": SRGB}]),
    ("pool-full", UNPINNED | {"pools": "1-1"}, "widen sr_mpls_pools", [{"pools": "1-2"}]),
    (
        "pool-missing",
        UNPINNED | {"pools": [{"lower_bound": 1, "upper_bound": 9, "address_family": "ipv6"}]},
        "add a pool for it to sr_mpls_pools, or set start_sid",
        [{"pools": "1-9"}, r2(2)],
    ),
]


def planned(own):
    blocks = {"srgb": SRGB, "srlb": "15000-15999"}
    given = {
        "r1": {**blocks, **connected(loopback("r1")), **mapped(sid("10.8.0.1", 80))},
        "r2": {**blocks, **r2(2), **own},
    }
    intents = {}
    for name, data in given.items():
        pools, dialect = parse_pools(data.pop("pools", []), "pools"), data.pop("dialect", "auto")
        intents[name] = Intent(parse_config(data), pools, dialect)
    return plan_offline(Scope(intents, frozenset(intents))).findings


@pytest.mark.parametrize(("code", "mistake", "words", "fixes"), AUDIT, ids=[case[0] for case in AUDIT])
def test_the_audits_hints(code, mistake, words, fixes):
    assert any(words in finding.hint for finding in planned(mistake) if finding.code == code), planned(
        mistake
    )
    for fix in fixes:
        after = planned({**mistake, **fix})
        assert [f for f in after if f.code == code or f.severity == "error"] == []


def test_hints_of_one_run_can_be_followed_together():
    clashing = [sid(f"10.0.0.{n}", 1) for n in range(3)]
    advised = {
        re.search(r"for (\S+) is", f.message)[1]: re.search(r"is (\d+)", f.hint)[1]
        for f in planned(connected(*clashing))
    }
    assert planned(connected(*(sid(prefix, index) for prefix, index in advised.items()))) == []
    assert len(advised) == 3


@pytest.fixture
def run(lab, ansible):
    def playbook(name, *arguments, everywhere=None, **own):
        inventory = ansible.inventory(intent(ROUTERS, **own), everywhere)
        return ansible.playbook([inventory, lab.inventory], name, *arguments)

    return playbook


def hint(run, code):
    return next(finding["hint"] for finding in run.domain["findings"] if finding["code"] == code)


def setting(run, code, value):
    """The variable that the hint names, as an argument."""
    return "-e", f"{re.search(r'[(](sr_mpls_[a-z_]+)[)]', hint(run, code))[1]}={value}"


def test_a_collision_gets_the_pools_next_index(run):
    pool = {"sr_mpls_pools": "100-199"}
    refused = run(
        "plan", everywhere=pool, r1=sids(loopback("r1", 100)), r2=sids(loopback("r2", 100))
    ).failed()
    assert "the pool's next free index is 101;" in refused.output
    run("plan", everywhere=pool, r1=sids(loopback("r1", 100)), r2=sids(loopback("r2", 101))).succeeded()


def test_a_label_typed_as_an_index(lab, run):
    refused = run("deploy", r1=sids(loopback("r1", 16001))).failed()
    assert "Hint: 16001 is a label: write start_sid: 1, or add value_type: absolute." in refused.output
    run("deploy", r1=sids(loopback("r1", 16001, **ABSOLUTE))).succeeded()
    assert plain.indexes(lab, "r1") == {"192.0.2.1/32": 16001}


def test_a_misspelt_variable(run):
    meant = {
        "sr_mpls_prefix_sids": "sr_mpls_connected_prefix_sids",
        "sr_mpls_node_sids": "sr_mpls_connected_prefix_sids",
        "sr_mpls_local_sids": "sr_mpls_local_prefix_sids",
        "sr_mpls_allow_relable": "sr_mpls_allow_relabel",
        "sr_mpls_overwrite": "sr_mpls_adopt_overwrite",
    }
    helper = {"sr_mpls_node_sid": 2, **sids(sid("192.0.2.2", "{{ sr_mpls_node_sid }}"))}
    warned = run("plan", r1={name: [] for name in meant}, r2=helper).succeeded()
    assert [f["hint"] for f in warned.domain["findings"]] == [
        f"did you mean {name}?" for name in meant.values()
    ]
    assert not run("plan", r1={meant["sr_mpls_prefix_sids"]: []}).succeeded().codes


def test_every_variable_of_the_role_is_known_as_one():
    specs = yaml.safe_load((ROOT / "roles" / "sr_mpls" / "meta" / "argument_specs.yml").read_text())
    documented = {name for entry in specs["argument_specs"].values() for name in entry["options"]}
    assert documented == {f"sr_mpls_{name}" for name in ROLE_OPTIONS}


def test_drift_names_nothing_that_was_not_set(lab, run):
    deploy_usual(lab)
    moved = sids(loopback("r2", 20))
    assert "relabel" not in run("drift", r2=moved).failed().output
    run("deploy", *setting(run("deploy", r2=moved).failed(), "relabel", "true"), r2=moved).succeeded()


@pytest.mark.parametrize(
    ("code", "fault", "tight"),
    [
        ("session-lost", Fault("stall", "get-config", seconds=1.5), "ansible_command_timeout=1"),
        ("confirm-timeout", Fault("stall", "get-config", nth=3, seconds=1), "sr_mpls_confirm_timeout=1"),
    ],
    ids=["session-lost", "confirm-timeout"],
)
def test_a_slow_router(lab, run, code, fault, tight):
    lab.inject("r1", fault)
    failed = run("deploy", "-e", tight).failed()
    assert f"raise {tight.partition('=')[0].removeprefix('sr_mpls_')}" in hint(failed, code)
    lab.inject("r1", fault)
    run("deploy", "-e", f"{tight}0").succeeded()


def test_a_lock(lab, run):
    with lab.client("r1") as client, client.locked("candidate"):
        failed = run("deploy", "-e", "sr_mpls_lock_timeout=0").failed()
    assert "wait for the holder" in hint(failed, "locked")
    run("deploy", *setting(failed, "locked", 5)).succeeded()


def test_an_unreachable_member(lab, run):
    lab.inject("r2", Fault("refuse"))
    unpinned = sids(sid("192.0.2.1"))
    failed = run("deploy", r1=unpinned).failed()
    assert "leave it out with --limit" in hint(failed, "unreachable")
    assert "or set start_sid" in hint(failed, "allocation-refused")
    run("deploy", "--limit", "!r2", *setting(failed, "unreachable", "true")).succeeded()


def test_a_wrong_dialect(run):
    assert "check the dialect" in hint(run("drift", r1={"sr_mpls_dialect": "iosxe"}).failed(), "unsupported")
    run("deploy", "--check", r1={"sr_mpls_dialect": "auto"}).succeeded()


def test_what_verify_finds(lab, run):
    deploy_usual(lab)
    plain.push(lab, "r1", plain.sr_mpls(plain.connected("10.0.0.1/32", 33)))
    own = {
        "r1": {"sr_mpls_srlb": "15000-15999"},
        "r2": sids(loopback("r2", 20), sid("10.0.0.2"), sid("10.0.0.3", 30)),
    }
    failed = run("verify", **own).failed()
    for code in ("not-deployed", "sid-missing", "sid-different", "sid-unexpected", "block-missing"):
        assert "run deploy" in hint(failed, code)
    run("deploy", "-e", "sr_mpls_allow_relabel=true", **own).succeeded()
    assert not run("verify", **own).succeeded().codes


def usual():
    return {name: {"srgb": SRGB, **connected(loopback(name))} for name in ROUTERS}


@pytest.mark.parametrize(
    ("code", "name", "fault", "words"),
    [
        ("save-failed", "r2", Fault("error", "copy-config", times=0), "run again"),
        ("confirm-failed", "r1", Fault("drop_before", "commit", nth=2, then_refuse=True), "once it answers"),
        ("rollback-failed", "r1", Fault("drop_after", "commit", then_refuse=True), "once it answers"),
    ],
    ids=lambda value: value if isinstance(value, str) and "-" in value else "",
)
def test_running_again_finishes(lab, code, name, fault, words):
    lab.inject(name, fault)
    (finding,) = (f for f in direct.deploy(lab, usual(), lock_timeout=0).findings if f.code == code)
    assert words in finding.hint
    lab.clear_faults()
    assert direct.messages(direct.deploy(lab, usual()).findings) == ""
    assert plain.all_indexes(lab) == {own: {f"192.0.2.{own[1]}/32": int(own[1])} for own in ROUTERS}


def test_a_router_that_stores_another_value(lab):
    lab.inject("r1", Fault("rewrite", "edit-config", times=0, old=">23999<", new=">23998<"))
    (finding,) = direct.deploy(lab, usual()).findings
    assert (finding.code, "the value that the router stores" in finding.hint) == ("readback-differs", True)
    assert "srgb[16000-23998]" in finding.message
    stored = {name: {**own, "srgb": "16000-23998"} for name, own in usual().items()}
    assert direct.deploy(lab, stored).findings == []


def test_a_block_that_fills_up(lab):
    full = {"r1": {"srgb": "16000-16001", **connected(sid("10.0.0.0", 0, range=2))}}
    (finding,) = direct.deploy(lab, full).findings
    assert (finding.code, finding.hint) == ("block-nearly-full", "append a block before it fills up.")
    full["r1"]["srgb"] += ",20000-20099"
    assert direct.deploy(lab, full).findings == []


def test_a_router_that_refuses_an_edit(lab):
    (finding,) = direct.deploy(lab, {"r1": adjacency(15001, **ABSOLUTE)}).findings
    assert (finding.code, "at the node that the router's message names" in finding.hint) == ("rejected", True)
    assert "neighbor" in finding.message
    fixed = adjacency(15001, **ABSOLUTE, neighbor="0000.0000.0002")
    assert direct.deploy(lab, {"r1": fixed}).findings == []


def test_a_sid_that_is_not_used(lab, run):
    deploy_usual(lab)
    plain.push(lab, "r2", plain.sr_mpls(plain.connected("10.0.0.2/32", 1)))
    failed = run(
        "verify", "-e", "sr_mpls_verify_timeout=0", r2={"sr_mpls_connected_prefix_sids": None}
    ).failed()
    assert "collides with none" in hint(failed, "sid-unused")
    run("deploy").succeeded()
    run("verify").succeeded()


def test_a_router_without_state(tmp_path, ansible):
    with Lab.start(tmp_path / "lab", {"r1": "no_state"}) as lab:
        inventories = [ansible.inventory(intent(["r1"])), deploy_usual(lab).inventory]
        failed = ansible.playbook(inventories, "verify").failed()
        ansible.playbook(inventories, "verify", *setting(failed, "not-verifiable", "true")).succeeded()


def test_a_part_of_the_domain(lab, ansible, run):
    split = ansible.play([ansible.inventory(intent(ROUTERS)), lab.inventory], [role()], serial=1).failed()
    assert "use --limit" in hint(split, "split-play")
    run("deploy", "--limit", "r1").succeeded()
    unpinned = sids(sid("192.0.2.2"))
    sliced = run("deploy", "-e", "sr_mpls_partial=true", r2=unpinned).failed()
    assert "deploy the whole domain once" in hint(sliced, "allocation-refused")
    assert not run("deploy", r2=unpinned).succeeded().codes
    assert run("deploy", "-e", "sr_mpls_partial=true", r2=unpinned).succeeded().codes == {
        ("partial-view", "warning")
    }
