"""Backups and the restore playbook."""

import shutil
from pathlib import Path

import pytest
import yaml

from plugins.plugin_utils._files.backups import BackupError, read_backup
from plugins.plugin_utils._model.intent import to_data
from plugins.plugin_utils._platforms import registry
from tests.lab import Fault, Lab
from tests.support import direct, plain
from tests.support.domains import SRGB
from tests.support.sites import deploy_usual, intent, loopback, sids

pytestmark = pytest.mark.rollout

ROUTERS = {"r1": "standard", "r2": "startup", "r3": "running"}
MOVED = {name: sids(loopback(name, 10 + int(name[1]))) for name in ("r1", "r2")}
CONSENT = ("-e", "sr_mpls_allow_relabel=true")


@pytest.fixture
def run(lab, ansible, tmp_path):
    deploy_usual(lab)

    def playbook(name, *arguments, members=tuple(ROUTERS), **own):
        inventory = ansible.inventory(
            intent(members, **own), {"sr_mpls_backup_dir": str(tmp_path / "backups")}
        )
        return ansible.playbook(inventory, name, "-e", f"@{lab.directory}/redirect.yml", *arguments)

    return playbook


@pytest.fixture
def backup(lab, tmp_path):
    deploy_usual(lab)
    intents = {
        name: {"srgb": SRGB, "connected_prefix_sids": [loopback(name, 10 + int(name[1]))]} for name in ROUTERS
    }
    folder = direct.deploy(
        lab, intents, policy={"allow_relabel": True, "backup_dir": tmp_path / "old"}
    ).backup
    lab.clear_rpcs()
    return folder


def source(folder):
    return "-e", f"sr_mpls_restore_from={folder}"


def test_a_restore_is_a_deploy_like_any_other(lab, run, tmp_path):
    before = plain.all_settled(lab)
    for arguments in ((), ("--check", *CONSENT)):
        run("deploy", *arguments, **(MOVED if arguments else {})).succeeded()
    assert not (tmp_path / "backups").exists()
    folder = Path(run("deploy", *CONSENT, **MOVED).succeeded().domain["backup"])
    assert yaml.safe_load((folder / "routers/r3/variables.yml").read_text())[
        "sr_mpls_connected_prefix_sids"
    ] == [{**loopback("r3"), "algorithm": "shortest-path"}]
    assert folder.stat().st_mode & 0o077 == 0

    assert ("relabel", "error") in run("restore", *source(folder), **MOVED).failed().codes
    preview = run("restore", *source(folder), *CONSENT, "--check", "--diff", **MOVED).succeeded()
    assert "192.0.2.1/32 on r1 moves from label 16011 (index 11) to label 16001" in preview.output
    done = run("restore", *source(folder), *CONSENT, "-e", "sr_mpls_waves=1", **MOVED).succeeded()
    assert (done.hosts_with("changed"), len(done.domain["waves"])) == ({"r1", "r2"}, 2)
    assert "Restored 2 routers." in done.output
    assert "r1, r2: the inventory differs from the backup" in done.output
    assert (plain.all_settled(lab), plain.read(lab, "r2", "startup")) == (before, before["r2"])
    assert sorted((tmp_path / "backups").iterdir()) == [folder, Path(done.domain["backup"])]
    assert run("restore", *source(folder)).succeeded().codes == set()


def test_a_restore_is_audited_and_verified_and_needs_no_valid_inventory(lab, run, backup):
    lab.reset()
    direct.configure(lab, "r3", "merged", {"srgb": SRGB, "connected_prefix_sids": [loopback("r3", 1)]})
    assert ("sid-collision", "error") in run("restore", *source(backup), "--limit", "r1,r2").failed().codes
    lab.inject("r2", Fault("hide_sids"))
    failed = run("restore", *source(backup), *CONSENT, "-e", "sr_mpls_verify_timeout=1").failed()
    assert set(failed.outcomes.values()) == {"rolled_back"}
    lab.clear_faults()
    done = run("restore", *source(backup), *CONSENT, r1={"sr_mpls_srgb": "{{ broken }}"}).succeeded()
    assert [f["routers"] for f in done.domain["findings"] if f["code"] == "inventory-differs"] == [["r1"]]


def test_nothing_is_changed_if_the_backup_cannot_be_written(lab, run, tmp_path):
    (tmp_path / "backups").write_text("a file")
    before = plain.all_settled(lab)
    assert f"cannot write a backup in {tmp_path}/backups" in run("deploy", *CONSENT, **MOVED).failed().output
    assert plain.all_settled(lab) == before


def test_a_backup_is_whole_or_absent(lab, tmp_path, monkeypatch):
    calls = iter(range(3))

    def full_disk(_descriptor):
        if next(calls, None) is None:
            raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full_disk)
    done = direct.deploy(
        lab, {name: {"srgb": SRGB} for name in ROUTERS}, policy={"backup_dir": tmp_path / "b"}
    )
    assert (set(direct.outcomes(done).values()), list((tmp_path / "b").iterdir())) == ({"aborted"}, [])


def edit(name, old, new):
    return lambda folder: (folder / name).write_text((folder / name).read_text().replace(old, new))


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (
            edit("routers/r1/reply-1.xml", ">1<", ">7<"),
            "damaged: {}/routers/r1/reply-1.xml is not as it was written",
        ),
        (edit("routers/r1/variables.yml", ": 1", ": 7"), "damaged: {}/routers/r1/variables.yml is not as"),
        (
            lambda folder: shutil.rmtree(folder / "routers/r2"),
            "damaged: {}/routers/r2/variables.yml: No such file",
        ),
        (edit("backup.yml", "format: 1", "format: 2"), "{} has format 2, from a later release"),
        (edit("backup.yml", "format: 1", "format: ["), "damaged: {}/backup.yml is not YAML"),
        (edit("backup.yml", "sha256", "md5"), "damaged: {}/backup.yml is incomplete"),
        (lambda folder: (folder / "backup.yml").unlink(), "{} is no backup"),
    ],
)
def test_a_damaged_or_later_backup_is_refused_by_name(backup, damage, message):
    damage(backup)
    with pytest.raises(BackupError) as refusal:
        read_backup(backup)
    assert message.format(backup) in str(refusal.value)


def test_a_manifest_that_is_cut_anywhere_is_refused(backup):
    whole = (backup / "backup.yml").read_bytes()
    for end in range(len(whole) - 1):
        (backup / "backup.yml").write_bytes(whole[:end])
        with pytest.raises(BackupError):
            read_backup(backup)


def test_the_playbook_names_what_is_wrong_with_its_source(lab, run, backup):
    assert "No backup is named." in run("restore").failed().output
    assert f"the newest backup in it is {backup}" in run("restore", *source(backup.parent)).failed().output
    assert "or r3 has left this one" in run("restore", *source(backup), members=("r1", "r2")).failed().output
    assert not any(plain.writes(lab, name) for name in ROUTERS)
    run("restore", *source(backup), *CONSENT, "-e", "sr_mpls_partial=true", members=("r1", "r2")).succeeded()
    assert plain.indexes(lab, "r1") == {"192.0.2.1/32": 1}


def test_an_unreachable_members_intent_counts(lab, run, backup):
    lab.kill("r3")
    arguments = (*source(backup), *CONSENT, "--limit", "r1,r2", "-e", "sr_mpls_allow_unreachable=true")
    assert ("sid-collision", "error") in run("restore", *arguments, r3=sids(loopback("r3", 1))).failed().codes
    assert run("restore", *arguments, r3={"sr_mpls_srgb": "{{ broken }}"}).succeeded().hosts_with(
        "changed"
    ) == {"r1", "r2"}


def test_line_ends_are_no_damage(backup):
    whole = read_backup(backup)
    for path in filter(Path.is_file, backup.rglob("*")):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert read_backup(backup) == whole


def test_routers_of_the_same_names_in_another_domain_are_refused(backup, tmp_path):
    with Lab.start(tmp_path / "other", dict.fromkeys(("x", "y", "z", *ROUTERS), "standard")) as other:
        done = direct.deploy(other, {name: {} for name in ROUTERS}, policy={"restore_from": backup})
        assert "it is of another domain: it was saved from the router at 198.18.0.1" in direct.messages(
            done.findings
        )
        assert not any(plain.writes(other, name) for name in ROUTERS)


def test_a_member_that_has_joined_since_is_left_out_by_limit(lab, run, tmp_path):
    two = ("r1", "r2")
    folder = run("deploy", *CONSENT, members=two, **MOVED).succeeded().domain["backup"]
    assert "lacks r3, which --limit can leave" in run("restore", *source(folder), *CONSENT).failed().output
    assert run("restore", *source(folder), *CONSENT, "--limit", "r1,r2").succeeded().hosts_with(
        "changed"
    ) == set(two)


def test_names_stay_names_and_secrets_stay_out(tmp_path):
    names = ("../up", ".", "a/b c", "x" * 300)
    with Lab.start(tmp_path / "lab", dict.fromkeys(names, "standard")) as lab:
        data = '<data><x xmlns="urn:x"><authentication-key>hunter2</authentication-key></x></data>'
        lab.inject(".", Fault("reply", "get-config", times=2, body=data))
        intents = {name: {} if name == "." else {"srgb": SRGB} for name in names}
        folder = direct.deploy(lab, intents, policy={"backup_dir": tmp_path / "b", "verify": False}).backup
    assert (list(read_backup(folder)), len(list((folder / "routers").iterdir()))) == (list(names), 4)
    assert b"<authentication-key></authentication-key>" in read_backup(folder)["."].replies[0]


def test_a_backup_of_format_1_can_be_read():
    folder = Path(__file__).parent / "format-1"
    saved = read_backup(folder)
    assert {own.dialect for own in saved.values()} == {
        name for name, own in registry.PLATFORMS.items() if own.modules
    }
    for name, own in saved.items():
        variables = yaml.safe_load((folder / "routers" / name / "variables.yml").read_text())
        found = to_data(registry.offline_dialect(own.dialect).read_replies(own.replies).config)
        assert found["connected_prefix_sids"]
        assert found == {key.removeprefix("sr_mpls_"): value for key, value in variables.items() if value}
