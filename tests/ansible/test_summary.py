"""The summary says what was done and who is at fault, and cuts nothing that matters."""

import pytest

from tests.lab import Fault
from tests.support import direct
from tests.support.domains import sid
from tests.support.runs import write_yaml
from tests.support.sites import deploy_usual, intent, loopback, sids

pytestmark = pytest.mark.verdict

ROUTERS = {"r1": "standard", "r2": "standard", "r3": "startup"}
GROWN = {name: {"sr_mpls_srgb": "16000-31999"} for name in ROUTERS}


@pytest.fixture
def run(lab, ansible):
    deploy_usual(lab)

    def playbook(command, own=None, **variables):
        group_vars = {f"sr_mpls_{name}": value for name, value in variables.items()}
        inventory = ansible.inventory(intent(ROUTERS, **own or {}), group_vars)
        return ansible.playbook([inventory, lab.inventory], *command.split())

    return playbook


def many(count, first_index=100):
    return [sid(f"10.0.0.{n}/32", first_index + n) for n in range(count)]


def test_a_grown_srgb_reads_as_what_was_done(run):
    own = {**GROWN, "r1": {**GROWN["r1"], **sids(loopback("r1"), *many(1))}}
    assert "r1, r2, r3: SRGB 16000-23999 → 16000-31999" in run("deploy --check", own).succeeded().output
    done = run("deploy", own, backup_dir="backups").succeeded()
    assert "r1, r2, r3: SRGB 16000-23999 → 16000-31999" in done.output
    assert "missing" not in done.output
    restored = run("restore", restore_from=done.domain["backup"]).succeeded()
    assert "r1, r2, r3: SRGB 16000-31999 → 16000-23999" in restored.output


def test_a_startup_datastore_is_no_reason_to_plan_again(lab, run):
    direct.configure(lab, "r3", "merged", {"srlb": "15000-15999"}, save=False)
    assert "planning again" not in run("deploy", {"r1": GROWN["r1"]}).succeeded().output


def test_withdrawals_and_moves_are_never_cut(lab, run):
    direct.configure(lab, "r1", "merged", {"connected_prefix_sids": many(120)})
    own = {"r1": sids(loopback("r1"), *many(60, 300))}
    refused = run("deploy", own).failed().output
    done = run("deploy", own, allow_relabel=True).succeeded().output
    for output in (refused, done):
        assert [n for n in range(60) if f"  10.0.0.{n}/32 on r1 moves" not in output] == []
        assert [n for n in range(60, 120) if f"  10.0.0.{n}/32 on r1 loses" not in output] == []


def test_errors_are_never_cut(run):
    output = run("plan", {"r1": sids(*many(60, 9000))}).failed().output
    assert output.count("does not fit the SRGB") == 60


def test_similar_warnings_are_grouped_and_no_kind_is_left_out(run):
    mapped = [sid(f"10.0.0.{n}/32", 500 + 2 * n) for n in range(12)]
    own = {"r1": sids(*many(12)), "r2": {"sr_mpls_mapping_policies": [{"name": "a", "entries": mapped}]}}
    output = run("plan", {**own, "r3": GROWN["r3"]}).succeeded().output
    assert output.count("[WARNING]") == 2
    assert "8 more like it" in output


def test_a_move_names_the_owner_and_the_router_whose_srgb_shifts(run):
    output = run("deploy", {"r3": {"sr_mpls_srgb": "30000-37999"}}).failed().output
    assert (
        "192.0.2.1/32 on r1 moves from label 16001 (index 1) to label 30001 (index 1) in the SRGB of r3"
        in output
    )


@pytest.mark.parametrize("playbook", ["report", "drift", "verify"])
def test_a_live_collision_is_named(lab, run, playbook):
    direct.configure(lab, "r2", "merged", {"connected_prefix_sids": [sid("10.0.0.2/32", 1)]})
    done = run(playbook, verify_timeout=1)
    assert "is already used by" in done.output
    assert ("sid-collision", "error") in done.codes
    assert done.hosts_with("failures") == (set() if playbook == "report" else {"r2"})


def test_a_group_value_that_reaches_no_router_is_reported(lab, ansible):
    inventory = ansible.inventory(dict.fromkeys(ROUTERS), {"sr_mpls_srgb": "16000-31999", **sids()})
    for name, variables in intent(ROUTERS).items():
        write_yaml(inventory.parent / "host_vars" / f"{name}.yml", variables)
    output = ansible.playbook([inventory, lab.inventory], "deploy").succeeded().output
    assert output.count("reaches no router") == 1
    assert "The group's sr_mpls_srgb reaches no router" in output
    same = [{"lower_bound": 16000, "upper_bound": 23999}]
    write_yaml(inventory.parent / "group_vars" / "sr_mpls.yml", {"sr_mpls_srgb": same})
    assert "reaches no router" not in ansible.playbook(inventory, "plan").succeeded().output


def test_a_folder_or_a_backup_at_fault_is_named_as_the_cause(run, ansible):
    (ansible.folder / "file").touch()
    output = run("deploy", trace_dir="file/traces").failed().output
    assert (output.count("cannot write"), "the intent" in output.partition("Hint:")[2]) == (1, False)
    (ansible.folder / "backup.yml").write_text("[" * 5000)
    assert "backup.yml is nested too deeply" in run("restore", restore_from=".").failed().output


@pytest.mark.parametrize(
    "secret", ["<cak>0123abcd</cak>", "<note>$9$0123abcd</note>", "<a>0123abcd0123abcd= hash2</a>"]
)
def test_a_secret_reaches_neither_a_transcript_nor_a_backup(lab, run, ansible, secret):
    body = f"<data><macsec xmlns='urn:example:x'>{secret}</macsec></data>"
    lab.inject("r1", Fault("reply", "get-config", times=0, body=body))
    own = {"r1": {"sr_mpls_srgb": None, "sr_mpls_connected_prefix_sids": None}, "r2": GROWN["r2"]}
    run("deploy", own, trace_dir="kept", backup_dir="kept", verify=False).succeeded()
    texts = [path.read_text() for path in ansible.folder.glob("kept/**/*.*") if path.is_file()]
    assert sum("macsec" in text for text in texts) == 2
    assert not any("0123abcd" in text for text in texts)
