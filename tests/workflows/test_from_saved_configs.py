"""adopt, drift and deploy --check with saved configurations in place of the routers."""

import json
from pathlib import Path

import pytest
import yaml

from plugins.plugin_utils._files.inventory import new_inventory_path
from plugins.plugin_utils._files.saved_configs import read_saved_configs
from plugins.plugin_utils._files.saving import FileChange, save_all
from plugins.plugin_utils._model.errors import SrMplsError
from plugins.plugin_utils._workflows.file_names import inventory_names
from plugins.plugin_utils._workflows.file_routers import file_routers
from tests.support.runs import task, write_yaml

CONFIGS = ("-e", "sr_mpls_configs=backups")
RESULT = ("-e", "sr_mpls_result_file=result.json")
# A run that wrongly went to the routers would fail on this, before it opens a connection.
NO_ROUTER = {"ansible_command_timeout": "none"}


def iosxr(name, number, extra=""):
    return f"""\
!! IOS XR Configuration 7.9.2
hostname {name}
interface Loopback0
 ipv4 address 192.0.2.{number} 255.255.255.255
{extra}!
router isis core
 net 49.0001.0000.0000.{number:04}.00
 address-family ipv4 unicast
  metric-style wide
  segment-routing mpls
 !
 interface Loopback0
  address-family ipv4 unicast
   prefix-sid index {100 + number}
  !
 !
!
segment-routing
 global-block 16000 23999
!
end
"""


# The index of each is 101 to 106, in this order.
PLATFORMS = {
    "iosxr": iosxr("iosxr", 1, " shutdown\n"),
    "iosxe": """\
version 17.9
hostname iosxe
interface Loopback0
 ip address 192.0.2.2 255.255.255.255
 ip router isis core
!
segment-routing mpls
 global-block 16000 23999
 connected-prefix-sid-map
  address-family ipv4
   192.0.2.2/32 index 102 range 1
  exit-address-family
!
router isis core
 net 49.0001.0000.0000.0002.00
 segment-routing mpls
!
end
""",
    "junos": """\
set system host-name junos
set interfaces lo0 unit 0 family inet address 192.0.2.3/32
set protocols isis interface lo0.0 passive
set protocols isis source-packet-routing srgb start-label 16000
set protocols isis source-packet-routing srgb index-range 8000
set protocols isis source-packet-routing node-segment ipv4-index 103
""",
    "sros": """\
/configure system name "sros"
/configure router "Base" interface "system" ipv4 primary address 192.0.2.4
/configure router "Base" interface "system" ipv4 primary prefix-length 32
/configure router "Base" mpls-labels sr-labels start 20000
/configure router "Base" mpls-labels sr-labels end 27999
/configure router "Base" isis 0 admin-state enable
/configure router "Base" isis 0 advertise-router-capability as
/configure router "Base" isis 0 segment-routing admin-state enable
/configure router "Base" isis 0 segment-routing prefix-sid-range global
/configure router "Base" isis 0 interface "system" ipv4-node-sid index 104
""",
    "eos": """\
hostname eos
interface Loopback0
   ip address 192.0.2.5/32
   node-segment ipv4 index 105
   isis enable core
!
mpls ip
router isis core
   net 49.0001.0000.0000.0005.00
   segment-routing mpls
      no shutdown
!
end
""",
    "frr": """\
frr version 10.1
hostname linux
interface lo
 ip address 192.0.2.6/32
 ip router isis core
!
router isis core
 net 49.0001.0000.0000.0006.00
 segment-routing on
 segment-routing prefix 192.0.2.6/32 index 106
!
""",
}
WITHOUT_SR = (
    "!! IOS XR Configuration 7.9.2\nhostname plain\nrouter isis core\n is-type level-2-only\n!\nend\n"
)


def backups(folder, files):
    for name, text in files.items():
        path = folder / "backups" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    return folder / "backups"


def texts_in(folder):
    return {path: path.read_text() for path in folder.rglob("*") if path.is_file()}


def status(ansible):
    return json.loads((ansible.folder / "result.json").read_text())["status"]


def match(folder, files, members, dialects=None):
    found = file_routers(read_saved_configs(backups(folder, files)), members, dialects or {})
    errors = {own.routers: own.message for own in found.findings if own.severity == "error"}
    return {router.name: router.saved.file for router in found.routers}, errors


@pytest.mark.parametrize(
    ("member", "host_name", "file"),
    [
        ("pe1", "PE1", "a.cfg"),
        ("PE1", "other", "pe1.cfg"),
        ("pe1.example.net", "pe1", "a.cfg"),
        ("pe1", "pe1.example.net", "a.cfg"),
        ("pe1", "other", "PE1.example.net.cfg"),
        ("198.51.100.1", "other", "198.51.100.1"),
    ],
)
def test_a_member_finds_its_file(tmp_path, member, host_name, file):
    files = {file: iosxr(host_name, 1), "pe10.cfg": iosxr("pe10", 2)}
    assert match(tmp_path, files, [member]) == ({member: file}, {})


@pytest.mark.parametrize(
    ("members", "reason"),
    [
        (["pe3"], "no saved configuration"),
        (["pe1.north"], "no saved configuration"),
        (["pe1"], "several saved configurations: a.cfg, b.cfg"),
        (["pe2.east", "pe2.west"], "c.cfg fits several members"),
    ],
)
def test_a_member_without_a_file_of_its_own_is_an_error(tmp_path, members, reason):
    files = {"a.cfg": iosxr("pe1.east", 1), "b.cfg": iosxr("pe1.west", 2), "c.cfg": iosxr("pe2", 3)}
    routers, errors = match(tmp_path, files, members)
    assert not routers
    assert all(reason in errors[(name,)] for name in members)


def test_a_dialect_that_contradicts_the_file_is_an_error(tmp_path):
    routers, errors = match(tmp_path, {"a.cfg": iosxr("pe1", 1)}, ["pe1"], {"pe1": "junos"})
    assert not routers
    assert errors == {("pe1",): "pe1: sr_mpls_dialect is junos, but a.cfg is of dialect iosxr."}


def test_every_file_gets_a_plain_name_that_finds_it_again(tmp_path):
    files = {
        "east/pe1.cfg": iosxr("pe1", 1),
        "west/pe1.cfg": iosxr("pe1", 2),
        "{{ x }}[1:3].cfg": iosxr("ios", 3),
        "a.cfg": iosxr("pe2:830", 4),
        "b.cfg": iosxr("all", 5),
        "c.cfg": iosxr("P1", 6),
        "d.cfg": iosxr("p1", 7),
    }
    names = inventory_names(read_saved_configs(backups(tmp_path, files)).routers.values())
    assert set(names) == {"east_pe1", "west_pe1", "x_1_3", "pe2_830", "all_2", "P1", "p1_2"}
    assert match(tmp_path, files, list(names)) == ({name: own.file for name, own in names.items()}, {})


@pytest.mark.parametrize(
    ("dest", "sources", "expected"),
    [
        (None, ["/etc/ansible/hosts"], "inventory/hosts.yml"),
        (None, ["localhost,"], "inventory/hosts.yml"),
        (None, ["dynamic.yml"], "inventory/hosts.yml"),
        (None, ["lab/routers.ini"], "lab/routers.ini"),
        (None, ["lab"], "lab/hosts.yml"),
        ("lab/host_vars", [], "lab/hosts.yml"),
        ("lab", ["other.yml"], "lab/hosts.yml"),
    ],
)
def test_where_a_new_inventory_goes(tmp_path, monkeypatch, dest, sources, expected):
    monkeypatch.chdir(tmp_path)
    Path("dynamic.yml").write_text("plugin: constructed\n", encoding="utf-8")
    assert new_inventory_path(dest, sources) == Path(expected)


def test_files_are_written_all_or_not_at_all(tmp_path):
    (tmp_path / "old").write_text("before")
    changes = [("old", "before"), ("new", None), ("old/below-a-file", None)]
    with pytest.raises(SrMplsError, match="cannot write"):
        save_all([FileChange(tmp_path / name, old, "after") for name, old in changes])
    assert texts_in(tmp_path) == {tmp_path / "old": "before"}


def test_adopted_intent_is_clean_until_an_index_changes(ansible):
    backups(ansible.folder, {"plain.cfg": WITHOUT_SR, **PLATFORMS})
    adopted = ansible.playbook([], "adopt", *CONFIGS).succeeded()
    assert "-i inventory/hosts.yml segment_routing.mpls.drift" in adopted.output
    assert adopted.hosts_with("changed") == {"localhost"}
    clean = ansible.playbook("inventory/hosts.yml", "drift", *CONFIGS).succeeded()
    assert "No drift on 7 routers.\n  Compared with the saved configurations in backups" in clean.output
    assert clean.codes == {("srgb-differs", "warning")}

    for path in (ansible.folder / "inventory" / "host_vars").iterdir():
        path.write_text(path.read_text().replace("start_sid: 10", "start_sid: 20"))
    relabel = ("-e", "sr_mpls_allow_relabel=true")
    preview = ansible.playbook("inventory", "deploy", "--check", "--diff", *CONFIGS, *relabel).succeeded()
    assert preview.codes == {("srgb-differs", "warning"), ("relabel", "warning")}
    by_file = {router["file"]: router["cli"] for router in preview.domain["routers"].values()}
    for index, file in enumerate(PLATFORMS, 201):
        (line,) = (line for line in by_file[file] if f"index {index}" in line)
        assert line in preview.output


@pytest.fixture
def adopted(ansible):
    """Two routers, with the inventory that adopt has written."""
    backups(ansible.folder, {"a.cfg": iosxr("pe1", 1), "b.cfg": iosxr("pe2", 2)})
    ansible.playbook([], "adopt", *CONFIGS).succeeded()
    write_yaml(ansible.folder / "inventory" / "group_vars" / "all.yml", NO_ROUTER)
    return ansible.folder / "inventory"


@pytest.mark.verdict
def test_adopt_overwrites_only_when_told_to(ansible, adopted):
    with (adopted / "host_vars" / "pe1.yml").open("a") as file:
        file.write("site: east\n")
    before = texts_in(adopted)
    for inventory in ([], adopted):
        assert not ansible.playbook(inventory, "adopt", *CONFIGS).succeeded().hosts_with("changed")
    backups(ansible.folder, {"a.cfg": iosxr("pe1", 7), "c.cfg": iosxr("pe3", 3)})
    overwrite = ("-e", "sr_mpls_adopt_overwrite=true")
    assert ("not-adopted", "error") in ansible.playbook([], "adopt", *CONFIGS).failed().codes
    ansible.playbook([], "adopt", "--check", *CONFIGS, *overwrite, *RESULT).succeeded()
    assert status(ansible) == "changes-pending"
    assert texts_in(adopted) == before
    ansible.playbook([], "adopt", *CONFIGS, *overwrite).succeeded()
    assert yaml.safe_load((adopted / "host_vars" / "pe1.yml").read_text())["site"] == "east"
    assert "No drift on 3 routers" in ansible.playbook(adopted, "drift", *CONFIGS).succeeded().output


@pytest.mark.verdict
def test_adopt_writes_the_inventory_that_is_named(ansible):
    backups(ansible.folder, {"a.cfg": iosxr("pe1", 1), "b.cfg": iosxr("007", 2)})
    arguments = (*CONFIGS, "-e", "sr_mpls_domain=core")
    ansible.playbook("lab/routers.ini", "adopt", *arguments).succeeded()
    drift = ansible.playbook("lab/routers.ini", "drift", *arguments).succeeded()
    assert drift.outcomes == {"pe1": "unchanged", "007": "unchanged"}


@pytest.mark.verdict
def test_adopt_fills_an_inventory_that_exists(ansible):
    backups(ansible.folder, {"a.cfg": iosxr("pe1", 1), "eos": PLATFORMS["eos"]})
    inventory = ansible.inventory({"PE1.example.net": {}, "eos": {}, "pe9": {}}, NO_ROUTER)
    run = ansible.playbook(inventory, "adopt", *CONFIGS).failed()
    assert (run.hosts_with("changed"), run.hosts_with("failures")) == ({"PE1.example.net", "eos"}, {"pe9"})
    drift = ansible.playbook(inventory, "drift", *CONFIGS, *RESULT).failed()
    assert (drift.hosts_with("failures"), status(ansible)) == ({"pe9"}, "bad-input")
    assert "No drift" not in drift.output


@pytest.mark.verdict
def test_drift_names_the_router_and_the_lines_that_were_not_read(ansible, adopted):
    changed = iosxr("pe2", 2).replace("index 102", "index 9").replace("23999\n", "23999\n novel-sid 5\n")
    backups(ansible.folder, {"b.cfg": changed})
    run = ansible.playbook(adopted, "drift", *CONFIGS, *RESULT).failed()
    assert (run.hosts_with("failures"), status(ansible)) == ({"pe2"}, "changes-pending")
    assert [(own["code"], own["file"], own["line"]) for own in run.domain["findings"]] == [
        ("not-read", "b.cfg", 20)
    ]


@pytest.mark.verdict
def test_the_sids_of_other_files_are_taken(ansible, adopted):
    backups(ansible.folder, {"c.cfg": iosxr("pe3", 3)})
    path = adopted / "host_vars" / "pe1.yml"
    path.write_text(path.read_text().replace("start_sid: 101", "start_sid: 103"))
    run = ansible.playbook(adopted, "deploy", "--check", *CONFIGS).failed()
    assert {("sid-collision", "error"), ("not-a-member", "warning")} <= run.codes
    assert "pe3, outside the inventory" in run.output


@pytest.mark.verdict
def test_an_unreadable_file_fails_the_run(ansible, adopted):
    (ansible.folder / "backups" / "c.cfg").symlink_to("nowhere")
    elsewhere = ("-e", "sr_mpls_adopt_dest=new")
    for inventory, step in (([], "adopt"), (adopted, "adopt"), (adopted, "drift"), (adopted, "deploy")):
        check = ["--check"] if step == "deploy" else []
        run = ansible.playbook(inventory, step, *check, *CONFIGS, *RESULT, *elsewhere).failed()
        assert "c.cfg cannot be read" in run.output
        assert status(ansible) == "bad-input"
    assert not (ansible.folder / "new").exists()


@pytest.mark.verdict
@pytest.mark.parametrize(
    "command",
    ["deploy", "deploy -e sr_mpls_validate_only=true", "restore --check", "verify", "report"],
)
def test_a_job_that_needs_routers_refuses_the_variable(ansible, command):
    inventory = ansible.inventory({"pe1": {"sr_mpls_srgb": []}}, {**NO_ROUTER, "sr_mpls_configs": "backups"})
    run = ansible.playbook(inventory, *command.split(), *RESULT).failed()
    assert (run.codes, status(ansible)) == ({("invalid-option", "error")}, "bad-input")
    assert "needs the routers themselves" in run.output


@pytest.mark.verdict
def test_the_variable_counts_under_the_modules(ansible, adopted):
    members, goes_on = ["pe1", "pe2"], {"ignore_errors": True}
    tasks = [
        task("sr_deploy", "preview", {"check_mode": True}, members=members),
        task("sr_config", "config", goes_on, state="deleted"),
        task("sr_deploy", "write", goes_on, members=members),
    ]
    run = ansible.play(adopted, tasks, *CONFIGS).succeeded()
    assert run.results("preview")["pe2"]["file"] == "b.cfg"
    for name in ("config", "write"):
        assert "needs the routers themselves" in run.results(name)["pe1"]["msg"]
