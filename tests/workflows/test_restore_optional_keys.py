"""A restore puts back the optional keys that the backup's release knew, and leaves the others alone."""

import shutil
from pathlib import Path

import pytest
import yaml

from plugins.plugin_utils._files.backups import BackupError, read_backup
from plugins.plugin_utils._model.optional_keys import OPTIONAL_KEYS
from tests.support import cisco, direct, plain
from tests.support.cisco import family, interface, nested, process
from tests.support.cisco_samples import SRGB, one

# `xr` is the fourth, so it has the addresses that the backup in format-1 has.
ROUTERS = {"first": "standard", "second": "standard", "old": "iosxr_old", "xr": "iosxr"}
FORMAT_1 = Path(__file__).parent / "format-1"
UNVERIFIED = {"allow_relabel": True, "verify": False}
NEW_LINK = process("isis", interface(family(""), "GigabitEthernet0/0/0/7"))
# A new IGP interface keeps a restore from going node for node.
both_ways = pytest.mark.parametrize("has_new_link", [False, True])


def copy_of_format_1(tmp_path, **keys):
    """Its IOS XR router alone."""
    folder = shutil.copytree(FORMAT_1, tmp_path / "format-1")
    manifest = yaml.safe_load((folder / "backup.yml").read_text())
    manifest |= {"count": 1, "routers": {"xr": manifest["routers"]["xr"]}, **keys}
    (folder / "backup.yml").write_text(yaml.safe_dump(manifest))
    return folder


def backup_without_record(lab, tmp_path, name):
    folder = direct.deploy(lab, {name: SRGB}, policy={**UNVERIFIED, "backup_dir": tmp_path}).backup
    manifest = yaml.safe_load((folder / "backup.yml").read_text())
    assert set(manifest.pop("optional_keys")) == OPTIONAL_KEYS
    (folder / "backup.yml").write_text(yaml.safe_dump(manifest))
    return folder


def restore(lab, name, folder):
    done = direct.deploy(lab, {name: {}}, policy={**UNVERIFIED, "restore_from": folder})
    assert direct.messages(done.findings) == ""
    assert "sr-prefer" not in direct.messages(done.findings, "warning")
    return direct.outcomes(done)[name]


def prefers(lab, name):
    return {line for line in cisco.stored(lab, name, "sr-prefer") if not line.endswith("=false")}


def core(lab, name, **leaves):
    direct.configure(lab, name, "merged", {"isis": [{"name": "core", **leaves}]})


def ospf_prefers(prefix_list):
    return process("ospf", nested("segment-routing/sr-prefer/prefix-list", prefix_list))


def test_a_backup_without_the_record_knew_no_optional_key():
    assert {own.unrecorded_keys for own in read_backup(FORMAT_1).values()} == {OPTIONAL_KEYS}
    assert {"isis.sr_prefer", "ospf.sr_prefer"} <= OPTIONAL_KEYS


def test_a_key_of_a_later_release_is_passed_over(tmp_path):
    folder = copy_of_format_1(tmp_path, optional_keys=["isis.sr_prefer", "isis.later"])
    assert read_backup(folder)["xr"].unrecorded_keys == OPTIONAL_KEYS - {"isis.sr_prefer"}


@pytest.mark.parametrize("record", ["isis.sr_prefer", None, [["isis"]]])
def test_a_record_that_is_no_list_of_names_is_damage(tmp_path, record):
    with pytest.raises(BackupError, match=r"damaged: optional_keys in .* is not a list of names"):
        read_backup(copy_of_format_1(tmp_path, optional_keys=record))


@pytest.mark.vendors
@both_ways
def test_the_backup_of_an_earlier_release_leaves_sr_prefer_alone(lab, tmp_path, has_new_link):
    core(lab, "xr", sr_prefer=True)
    cisco.push_all(lab, "xr", ospf_prefers("loopbacks"), *([NEW_LINK] if has_new_link else []))
    before, folder = prefers(lab, "xr"), copy_of_format_1(tmp_path)
    assert [restore(lab, "xr", folder) for _run in range(2)] == ["committed", "unchanged"]
    assert (prefers(lab, "xr"), len(before)) == (before, 3)
    assert direct.gathered(lab, "xr")["connected_prefix_sids"][0]["start_sid"] == 4


@pytest.mark.vendors
def test_only_the_keys_in_the_record_are_put_back(lab, tmp_path):
    core(lab, "xr", sr_prefer=True)
    plain.push(lab, "xr", ospf_prefers("loopbacks"))
    restore(lab, "xr", copy_of_format_1(tmp_path, optional_keys=["isis.sr_prefer"]))
    assert ["/ospf/" in line for line in prefers(lab, "xr")] == [True]


@pytest.mark.vendors
@pytest.mark.parametrize("name", ["xr", "old"])
def test_what_was_removed_or_changed_since_stays_so(lab, tmp_path, name):
    core(lab, name, sr_prefer=True)
    plain.push(lab, name, ospf_prefers("then"))
    folder = backup_without_record(lab, tmp_path, name)
    core(lab, name, sr_prefer=False)
    plain.push(lab, name, ospf_prefers("now"))
    assert restore(lab, name, folder) == "committed"
    assert [line.rpartition("/")[2] for line in prefers(lab, name)] == ["prefix-list=now"]


@pytest.mark.vendors
@both_ways
@pytest.mark.parametrize("name", ["xr", "old"])
def test_an_address_family_that_gets_its_sr_back_does_not_gain_it(lab, tmp_path, name, has_new_link):
    direct.configure(lab, name, "merged", one(cisco.prefixes(lab, name)[1], 6))
    folder = backup_without_record(lab, tmp_path, name)
    direct.configure(lab, name, "replaced", {"connected_prefix_sids": [], "isis": []})
    switch = "<enable/><sr-prefer/>" if name == "xr" else nested("sr-prefer", "true")
    ipv4 = process("isis", family(nested("segment-routing/mpls", switch)))
    cisco.push_all(lab, name, ipv4, *([NEW_LINK] if has_new_link else []))
    assert restore(lab, name, folder) == "committed"
    assert ["[ipv4]" in line for line in prefers(lab, name)] == [True]


@pytest.mark.vendors
@both_ways
@pytest.mark.parametrize("had_sr", [False, True])
def test_in_the_older_schema_it_goes_and_comes_back_with_sr(lab, tmp_path, had_sr, has_new_link):
    on, off = {"enabled": True, "sr_prefer": True}, {"enabled": False}
    core(lab, "old", **(on if had_sr else off))
    before, folder = prefers(lab, "old"), backup_without_record(lab, tmp_path, "old")
    core(lab, "old", **(off if had_sr else on))
    if has_new_link:
        plain.push(lab, "old", NEW_LINK)
    assert restore(lab, "old", folder) == "committed"
    assert prefers(lab, "old") == before


@pytest.mark.vendors
def test_a_new_backup_takes_back_the_sr_prefer_of_a_deploy(lab, tmp_path):
    intent = {section: [{"name": "core", "enabled": True, "sr_prefer": True}] for section in ("isis", "ospf")}
    folder = direct.deploy(lab, {"xr": intent}, policy={**UNVERIFIED, "backup_dir": tmp_path}).backup
    assert prefers(lab, "xr")
    assert (restore(lab, "xr", folder), prefers(lab, "xr")) == ("committed", set())
