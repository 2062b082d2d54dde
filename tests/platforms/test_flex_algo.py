"""Flex-Algo SIDs on the four vendors' dialects."""

import random

import pytest
import yaml

from tests.lab import Fault
from tests.support import cisco, direct, junos_sros, plain
from tests.support.any_intent import whole_intent
from tests.support.cisco_samples import SRGB, one
from tests.support.runs import task, write_yaml

pytestmark = pytest.mark.vendors

WRITERS = ("iosxr", "iosxr_old", "iosxe", *junos_sros.KINDS)
ROUTERS = {**{name: name for name in WRITERS}, "ietf": "standard", "vendor": "vendor"}
THREE = ("iosxr", "junos", "sros")
POOLS = ["1-99", *({"lower_bound": n * 10, "upper_bound": n * 10 + 9, "algorithm": n} for n in (128, 129))]
QUICK = {"verify_timeout": 0.3, "allow_relabel": True}


def intent(lab, name, *algorithms):
    number, prefix = list(ROUTERS).index(name) + 1, cisco.prefixes(lab, name)[0]
    sids = [{"prefix": prefix, "algorithm": n, "start_sid": 10 * n + number} for n in algorithms]
    return {**SRGB, **one(prefix, number), **({"flex_algo_sids": sids} if sids else {})}


def flex_rows(lab, name):
    rows = direct.facts(lab, name, "sid_db")
    return {(row["target"], row["algorithm"]): row["sid"] for row in rows if row.get("algorithm", 0) >= 128}


@pytest.mark.parametrize("name", THREE)
def test_sids_follow_sr_into_another_igp(lab, name):
    junos_sros.join(lab, name, 128)
    wanted = intent(lab, name, 128)
    direct.deploy(lab, {name: wanted})
    junos_sros.join(lab, name, 128, section="ospf")
    isis, ospf = {"iosxr": ("core", "core"), "junos": ("default", "default"), "sros": ("0", "0")}[name]
    wanted |= {"isis": [{"name": isis, "enabled": False}], "ospf": [{"name": ospf, "enabled": True}]}
    other = {"iosxr_old": {**intent(lab, "iosxr_old"), "ospf": [{"name": "core", "enabled": True}]}}
    junos_sros.join(lab, "iosxr_old", 128, section="ospf")
    done = direct.deploy(lab, {name: wanted, **other}, policy=QUICK)
    assert (direct.messages(done.findings), direct.outcomes(done)[name]) == ("", "committed")
    assert wanted["flex_algo_sids"][0]["start_sid"] in {
        row["sid"] for row in direct.facts(lab, "iosxr_old", "sid_db")
    }


def test_two_flex_algos_on_three_vendors(lab, ansible):
    hosts = {}
    for name in THREE:
        junos_sros.join(lab, name, 128, 129)
        prefix = cisco.prefixes(lab, name)[0]
        hosts[name] = {
            "sr_mpls_connected_prefix_sids": [{"prefix": prefix}],
            "sr_mpls_flex_algo_sids": [{"prefix": prefix, "algorithm": n} for n in (128, 129)],
        }

    def run(playbook, *more):
        inventory = ansible.inventory(hosts, {"sr_mpls_srgb": SRGB["srgb"], "sr_mpls_pools": POOLS})
        return ansible.playbook(inventory, playbook, "-e", f"@{lab.directory}/redirect.yml", *more)

    run("plan").succeeded()
    first = run("deploy").succeeded()
    assert (set(first.outcomes.values()), first.codes) == ({"committed"}, {("partly-verified", "warning")})
    assert "198.18.0.1/32 flex-algo-128 on iosxr gets label 17280 (index 1280)" in first.output
    assert first.domain["routers"]["iosxr"]["allocated"][:2] == [
        {"prefix": "198.18.0.1/32", "algorithm": n, "start_sid": 10 * n} for n in (128, 129)
    ]
    for name in THREE:
        assert sorted(flex_rows(lab, name).values()) == [1280, 1281, 1282, 1290, 1291, 1292]
    assert any(
        line.endswith("/flex-algo[129]/ipv4-node-sid/index=1292") for line in junos_sros.stored(lab, "sros")
    )
    run("verify").succeeded()
    assert set(run("deploy").succeeded().outcomes.values()) == {"unchanged"}
    run("report", "-e", f"sr_mpls_report_dest={ansible.folder}/report").succeeded()
    assert (
        "iosxr,connected,198.18.0.1/32,flex-algo-129,1290,17290,"
        in (ansible.folder / "report/sids.csv").read_text()
    )

    lab.clear_rpcs()
    hosts["junos"]["sr_mpls_flex_algo_sids"][0]["start_sid"] = 1
    findings = run("deploy", "-e", "sr_mpls_allow_relabel=true").failed().domain["findings"]
    (collision,) = (finding for finding in findings if finding["code"] == "sid-collision")
    assert collision["message"].startswith(
        "junos: flex_algo_sids[0]: index 1 (label 16001) for 198.18.0.4/32 flex-algo-128"
    )
    assert not any(plain.writes(lab, name) for name in THREE)


@pytest.mark.parametrize("name", WRITERS)
def test_they_change_only_when_given(lab, name):
    rng, number = random.Random(name), list(ROUTERS).index(name) + 1
    for _round in range(5):
        given = whole_intent(rng, name, number)
        direct.configure(lab, name, "overridden", given)
        gathered = direct.gathered(lab, name)
        assert direct.configure(lab, name, "overridden", gathered).outcome == "unchanged"
        found, wanted = (
            {(sid["prefix"], sid["algorithm"], sid["start_sid"]) for sid in side.get("flex_algo_sids", ())}
            for side in (gathered, given)
        )
        assert found == wanted
    lab.reset()
    direct.configure(lab, name, "merged", intent(lab, name, 128))

    def lines():
        return {
            line
            for line in (junos_sros if name in junos_sros.KINDS else cisco).stored(lab, name)
            if f"={1280 + number}" in line
        }

    before = lines()
    assert len(before) == 1
    igps = (
        {}
        if name == "iosxe"
        else {
            "ospf": [
                {
                    "name": junos_sros.instance(name) if name in junos_sros.KINDS else "core",
                    "enabled": name != "sros_old",
                }
            ]
        }
    )
    for state, config in (
        ("replaced", {"connected_prefix_sids": []}),
        ("overridden", {**intent(lab, name), **igps}),
        ("deleted", None),
    ):
        direct.configure(lab, name, state, config)
        assert lines() == before, state
    direct.configure(lab, name, "replaced", {"flex_algo_sids": []})
    assert lines() == set()


@pytest.mark.parametrize("name", ["iosxr", "iosxr_old", "junos", "sros"])
@pytest.mark.parametrize("takes_part", [True, False])
def test_a_sid_is_expected_only_where_its_algorithm_runs(lab, name, takes_part):
    owner = "junos_compliant"
    for router in (owner, *[name] * takes_part):
        junos_sros.join(lab, router, 128)
    direct.deploy(lab, {router: intent(lab, router) for router in (owner, name)})
    lab.inject(name, Fault("rename", old=">1285<", new=">1286<"))
    done = direct.deploy(lab, {owner: intent(lab, owner, 128), name: intent(lab, name)}, policy=QUICK)
    is_seen = takes_part or "iosxr" not in name
    assert direct.outcomes(done)[owner] == ("rolled_back" if is_seen else "committed")


@pytest.mark.parametrize("takes_part", [True, False])
def test_a_sid_that_does_not_arrive_counts_only_on_a_router_that_takes_part(lab, takes_part):
    junos_sros.join(lab, "iosxr", 128)
    junos_sros.join(lab, "sros", 128 if takes_part else 129)
    direct.deploy(lab, {name: intent(lab, name) for name in ("iosxr", "sros")})
    lab.inject(
        "sros", Fault("rename", old="<label>1281</label><flags>", new="<label>1281</label><flags>bit-v ")
    )
    done = direct.deploy(lab, {"iosxr": intent(lab, "iosxr", 128), "sros": intent(lab, "sros")}, policy=QUICK)
    missing = "sros: SID missing: 198.18.0.1/32 flex-algo-128 index 1281."
    assert direct.messages(done.findings) == missing * takes_part


@pytest.mark.parametrize("name", THREE)
def test_an_owner_that_does_not_take_part_gets_a_warning(lab, name):
    junos_sros.join(lab, "iosxr_old", 128)
    done = direct.deploy(
        lab, {name: intent(lab, name, 128), "iosxr_old": intent(lab, "iosxr_old")}, policy=QUICK
    )
    assert (direct.messages(done.findings), direct.outcomes(done)[name]) == ("", "committed")
    assert [f.routers for f in done.findings if f.code == "flex-algo-not-joined"] == [(name,)]


def test_ios_xe_is_taken_to_advertise_and_rfc_9020_is_refused(lab):
    junos_sros.join(lab, "iosxr", 128)
    intents = {"iosxe": intent(lab, "iosxe", 128), "iosxr": intent(lab, "iosxr"), "ietf": intent(lab, "ietf")}
    assert direct.messages(direct.deploy(lab, intents, policy=QUICK).findings) == ""
    assert flex_rows(lab, "iosxr") == {("198.18.0.3/32", 128): 1283}
    assert "flex_algo_sids: RFC 9020 has no Flex-Algo" in direct.refusal(
        lab, "ietf", intent(lab, "ietf", 128)
    )


def test_a_vendors_identity_on_rfc_9020_still_matches_its_number(lab):
    identity = one("192.0.2.1/32", 5, algorithm="{urn:example:lab-vendor}flex-algo-128")
    intents = {"vendor": {**SRGB, **identity}, "ietf": intent(lab, "ietf")}
    assert direct.deploy(lab, intents, policy=QUICK).findings == []
    assert direct.verify(lab, intents) == []


def test_adopt_records_them_only_where_there_are_any(lab, ansible):
    direct.configure(lab, "iosxr", "merged", intent(lab, "iosxr", 128))
    direct.configure(lab, "junos", "merged", intent(lab, "junos"))
    inventory = write_yaml(
        ansible.folder / "hosts.yml", {"sr_mpls": {"hosts": {"iosxr": None, "junos": None}}}
    )
    redirect = ("-e", f"@{lab.directory}/redirect.yml")
    for playbook in ("adopt", "drift"):
        ansible.playbook(inventory, playbook, *redirect).succeeded()
    files = {name: ansible.folder / "host_vars" / f"{name}.yml" for name in ("iosxr", "junos")}
    adopted = {name: yaml.safe_load(path.read_text()) for name, path in files.items()}
    assert adopted["iosxr"].pop("sr_mpls_flex_algo_sids") == [
        {"prefix": "198.18.0.1/32", "algorithm": 128, "start_sid": 1281, "interface": "Loopback0"}
    ]
    assert "sr_mpls_flex_algo_sids" not in adopted["junos"]
    # As the first release wrote it.
    write_yaml(files["iosxr"], adopted["iosxr"])
    for playbook in ("adopt", "deploy"):
        assert ansible.playbook(inventory, playbook, *redirect).succeeded().hosts_with("changed") == set()
    convert = task("sr_config", state="rendered", config=direct.gathered(lab, "iosxr"))
    result = ansible.play(inventory, [convert], hosts="iosxr").succeeded().results("sr_config")["iosxr"]
    assert ("not-rendered" in str(result["findings"]), "1281" in result["rendered"]) == (True, False)


def test_state_without_algorithms_verifies_in_part(lab):
    names = ("sros_old", "iosxr")
    for name in names:
        junos_sros.join(lab, name, 128, 129)
    direct.deploy(lab, {name: intent(lab, name) for name in names})
    for algorithms in ((128,), (129,)):
        intents = {name: intent(lab, name, *algorithms) for name in names}
        done = direct.deploy(lab, intents, policy=QUICK)
        assert set(direct.outcomes(done).values()) == {"committed"}, direct.messages(done.findings)
        (partly,) = (finding for finding in done.findings if finding.routers == ("sros_old",))
        assert (partly.code, "the algorithm of each SID" in partly.message) == ("partly-verified", True)
    assert direct.messages(direct.verify(lab, intents)) == ""
    # The rows still name their source, so another router's SID is an unmanaged one.
    alone = direct.deploy(lab, {"sros_old": intents["sros_old"]})
    assert direct.messages(alone.findings) == ""
    assert "index 1291 from 198.18.0.1" in direct.messages(alone.findings, "warning")
    lab.inject("sros_old", Fault("rename", old=">1281<", new=">1289<"))
    done = direct.deploy(lab, {**intents, "iosxr": intent(lab, "iosxr", 128)}, policy=QUICK)
    assert direct.outcomes(done)["iosxr"] == "rolled_back"
