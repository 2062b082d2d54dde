"""The playbooks and the modules on real FRR routers, over OpenSSH and vtysh."""

import pytest

from plugins.plugin_utils._drivers.ssh.shell import Shell
from plugins.plugin_utils._drivers.vtysh.driver import VtyshDriver
from tests.lab import Fault, Lab
from tests.support import direct, frr, plain
from tests.support.frr import NAMES, SWAPPED, USUAL
from tests.support.runs import task
from tests.support.sites import loopback

pytestmark = pytest.mark.igp

RELABEL = {"allow_relabel": True}
MOVED = {"r1": 11, "r2": 12, "r3": 13}


@pytest.fixture(params=frr.PROCESSES)
def igp(request):
    return request.param


@pytest.fixture
def routers(tmp_path, igp):
    with Lab.start(tmp_path / "lab", frr.sites(igp)) as lab:
        yield lab


def deployed(lab, intents, **settings):
    done = direct.deploy(lab, intents, **settings)
    assert not direct.messages(done.findings)
    return done


def test_a_first_deploy_an_unchanged_second_and_the_other_playbooks(routers, igp, ansible, tmp_path):
    inventories = [routers.inventory, ansible.inventory(frr.as_variables(frr.intents(igp)))]
    factory = frr.running(routers)
    preview = ansible.playbook(inventories, "deploy", "--check", "--diff").succeeded()
    assert "segment-routing prefix 192.0.2.1/32 index 1" in preview.output
    assert frr.running(routers) == factory

    first = ansible.playbook(inventories, "deploy").succeeded()
    assert (first.outcomes, first.codes) == (dict.fromkeys(NAMES, "committed"), set())
    assert frr.labels(routers, igp, "r1") == {"r2": 16002, "r3": 16003}
    assert " segment-routing prefix 192.0.2.2/32 index 2\n" in frr.saved(routers, "r2")
    assert not any(frr.records(routers, name) for name in NAMES)

    routers.restart("r2")
    routers.await_igp()
    frr.await_labels(routers, igp, USUAL)
    second = ansible.playbook(inventories, "deploy").succeeded()
    assert (second.outcomes, second.codes) == (dict.fromkeys(NAMES, "unchanged"), set())
    assert not ansible.playbook(inventories, "verify").succeeded().codes

    ansible.playbook(routers.inventory, "report", "-e", f"sr_mpls_report_dest={tmp_path}/report").succeeded()
    assert "192.0.2.3/32" in (tmp_path / "report" / "sids.csv").read_text()
    adopted = tmp_path / "adopted"
    ansible.playbook(routers.inventory, "adopt", "-e", f"sr_mpls_adopt_dest={adopted}/host_vars").succeeded()
    (adopted / "hosts.yml").write_text(routers.inventory.read_text())
    ansible.playbook(adopted / "hosts.yml", "drift").succeeded()
    frr.vtysh(routers, "r1", "configure", frr.HEADINGS[igp], "segment-routing prefix 192.0.2.1/32 index 9")
    assert ansible.playbook(adopted / "hosts.yml", "drift").failed().hosts_with("failures") == {"r1"}


def test_the_seven_states_and_the_facts_by_the_network_os(routers, igp, ansible):
    deployed(routers, frr.intents(igp))
    own = frr.intents(igp)["r1"]
    flagged = {"connected_prefix_sids": [loopback("r1", last_hop_behavior="explicit-null")]}
    tasks = [
        task("sr_facts", gather_subset="all"),
        task("sr_config", "merged", state="merged", config=flagged),
        task("sr_config", "gathered", state="gathered"),
        task("sr_config", "replaced", state="replaced", config=own),
        task("sr_config", "deleted", state="deleted"),
        task("sr_config", "overridden", state="overridden", config=own),
        task("sr_config", "again", state="overridden", config=own),
        task("sr_config", "rendered", {"register": "text"}, state="rendered", config=own, dialect="frr"),
        task("sr_config", "parsed", state="parsed", running_config="{{ text.rendered }}"),
    ]
    before = frr.running(routers)
    host = {"sr_mpls_dialect": None, "ansible_network_os": "frr.frr.frr", "ansible_netconf_port": 1}
    run = ansible.play([routers.inventory, ansible.inventory({"r1": host})], tasks, hosts="r1").succeeded()
    changed = [own["name"] for own in tasks if run.result(own["name"])["changed"]]
    assert changed == ["merged", "replaced", "deleted", "overridden"]
    assert " segment-routing prefix 192.0.2.1/32 index 1 explicit-null" in run.result("merged")["cli"]
    (gathered,) = run.result("gathered")["gathered"]["connected_prefix_sids"]
    assert gathered["last_hop_behavior"] == "explicit-null"
    assert run.result("parsed")["parsed"]["connected_prefix_sids"][0]["start_sid"] == 1
    (facts,) = run.result("sr_facts")["ansible_facts"].values()
    assert {(row["target"], row["sid"], row["used"]) for row in facts["sid_db"]} == {
        (f"192.0.2.{number}/32", number, True) for number in (1, 2, 3)
    }
    assert (facts["label_blocks"][0]["lower_bound"], facts["device"]["dialect"]) == (16000, "frr")
    assert frr.running(routers) == before


def test_an_index_swap_and_a_restore(routers, igp, ansible, tmp_path):
    frr.vtysh(routers, "r1", "configure", "password kept-at-home")
    deployed(routers, frr.intents(igp))
    before = frr.running(routers)
    swap = deployed(
        routers, frr.intents(igp, SWAPPED), policy={**RELABEL, "backup_dir": tmp_path / "backups"}
    )
    assert direct.outcomes(swap) == {"r1": "committed", "r2": "committed", "r3": "unchanged"}
    assert frr.labels(routers, igp, "r3") == {"r1": 16002, "r2": 16001}
    assert not any("kept-at-home" in path.read_text() for path in swap.backup.rglob("*.*"))

    arguments = ("-e", f"sr_mpls_restore_from={swap.backup}", "-e", "sr_mpls_allow_relabel=true")
    ansible.playbook(routers.inventory, "restore", *arguments).succeeded()
    assert frr.labels(routers, igp, "r3") == {"r1": 16001, "r2": 16002}
    assert frr.running(routers) == before


def test_a_change_in_waves(routers, igp):
    deployed(routers, frr.intents(igp))
    done = deployed(routers, frr.intents(igp, MOVED, srgb="30000-37999"), policy={**RELABEL, "waves": [1]})
    assert [wave.routers for wave in done.waves] == [("r1",), ("r2",), ("r3",)]
    assert frr.labels(routers, igp, "r1") == {"r2": 30012, "r3": 30013}


def test_a_swap_is_rolled_back_because_a_sid_does_not_arrive(routers, igp, monkeypatch):
    deployed(routers, frr.intents(igp))
    before, saved = frr.running(routers), frr.saved(routers, "r1")
    commit = VtyshDriver.commit

    def cut_off_r3_and_commit(driver, confirm_timeout):
        routers.inject("r3", Fault("isolate"))
        commit(driver, confirm_timeout)

    monkeypatch.setattr(VtyshDriver, "commit", cut_off_r3_and_commit)
    failed = direct.deploy(routers, frr.intents(igp, SWAPPED), policy={**RELABEL, "verify_timeout": 5})
    outcomes = {"r1": "rolled_back", "r2": "rolled_back", "r3": "unchanged"}
    assert direct.outcomes(failed) == outcomes, direct.messages(failed.findings)
    assert "192.0.2.1/32" in direct.messages(
        finding for finding in failed.findings if "r3" in finding.routers
    )
    assert (frr.running(routers), frr.saved(routers, "r1")) == (before, saved)
    assert not any(frr.records(routers, name) for name in NAMES)
    routers.clear_faults()
    frr.await_labels(routers, igp, USUAL)


@pytest.mark.parametrize("refused_step", ["edit-config", "commit"])
def test_with_a_netconf_router_that_refuses_none_changes(tmp_path, igp, refused_step):
    with Lab.start(tmp_path / "lab", frr.sites(igp, r3="standard")) as lab:
        deployed(lab, frr.intents(igp))
        before = frr.running(lab, NAMES[:2]), plain.settled(lab, "r3")
        rotated = frr.intents(igp, {"r1": 11, "r2": 3, "r3": 13})
        lab.inject("r3", Fault("error", refused_step))
        failed = direct.deploy(lab, rotated, policy=RELABEL)
        assert [finding.routers for finding in failed.findings if finding.code == "rejected"] == [("r3",)]
        assert set(direct.outcomes(failed).values()) <= {"aborted", "rolled_back"}
        assert (frr.running(lab, NAMES[:2]), plain.settled(lab, "r3")) == before

        frr.await_value(lambda: frr.labels(lab, igp, "r2"), {"r1": 16001, "r3": 16003})
        assert set(direct.outcomes(deployed(lab, rotated, policy=RELABEL)).values()) == {"committed"}
        assert frr.labels(lab, igp, "r1") == {"r2": 16003, "r3": 16013}


def test_both_igps_on_one_router_with_ti_lfa(tmp_path):
    with Lab.start(tmp_path / "lab", frr.sites("isis", "ospf")) as lab:
        igps = {
            "isis": [{"name": "core", "enabled": True, "interfaces": [{"name": "eth0", "ti_lfa": True}]}],
            "ospf": [{"name": "default", "enabled": True}],
        }
        factory = frr.running(lab)
        refused = direct.deploy(lab, frr.intents("isis", **igps))
        assert "each IGP needs blocks of its own" in direct.messages(refused.findings)
        assert frr.running(lab) == factory

        igps["ospf"][0]["srgb"] = "30000-37999"
        intents = frr.intents("isis", srlb="14000-14999", **igps)
        assert direct.codes(deployed(lab, intents).findings) == {("srgb-differs", "warning")}
        assert frr.labels(lab, "isis", "r1") == {"r2": 16002, "r3": 16003}
        frr.await_value(lambda: frr.labels(lab, "ospf", "r1"), {"r2": 30002, "r3": 30003})
        assert " isis fast-reroute ti-lfa" in frr.running(lab)["r1"]
        assert set(direct.outcomes(deployed(lab, intents)).values()) == {"unchanged"}


def test_round_trips_do_not_grow_with_the_sids(tmp_path, monkeypatch):
    sent = []
    send = Shell.send
    monkeypatch.setattr(Shell, "send", lambda shell, text: (sent.append(text), send(shell, text)))
    counts = []
    with Lab.start(tmp_path / "lab", {"r1": "frr"}) as lab:
        for number in (1, 250):
            sids = [{"prefix": f"10.0.0.{n}/32", "start_sid": n} for n in range(1, number + 1)]
            sent.clear()
            direct.configure(lab, "r1", "merged", {"connected_prefix_sids": sids, **frr.SECTIONS["isis"]})
            counts.append(len(sent))
        assert frr.saved(lab, "r1").count("segment-routing prefix") == 250
    assert counts[0] == counts[1]
