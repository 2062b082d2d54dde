from pathlib import Path

import pytest
import yaml

from plugins.plugin_utils._files import host_vars
from plugins.plugin_utils._files.saving import save
from plugins.plugin_utils._files.yaml_text import diff
from plugins.plugin_utils._model.errors import SrMplsError
from plugins.plugin_utils._model.intent import parse_config
from tests.support.domains import sid

CONFIG = parse_config({"srgb": "100-199", "srlb": []})
OURS = "sr_mpls_srgb:\n  - lower_bound: 100\n    upper_bound: 199\nsr_mpls_srlb: []\n"
PATH = Path("r1.yml")


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_other_variables_comments_and_tags_stay(ending):
    top, middle, bottom = (
        "---\n# Zürich\n",
        "\n# The login\npassword: !vault |\n  $ANSIBLE_VAULT\n",
        "sr_mpls_pools: 1-9\n",
    )
    old = f"{top}sr_mpls_srlb:\n- 1-2\n{middle}sr_mpls_srgb: [3-4]\n{bottom}".replace("\n", ending)
    new = host_vars.updated(PATH, old, CONFIG)
    assert new == f"{top}{OURS}{middle}{bottom}".replace("\n", ending)
    assert host_vars.updated(PATH, new, CONFIG) == new


@pytest.mark.parametrize("old", ["", "---\n", "# only a comment", "a: 1"])
def test_ours_are_appended(old):
    assert host_vars.updated(PATH, old, CONFIG).split("\n")[-5:] == OURS.split("\n")


@pytest.mark.parametrize(
    "old",
    [
        "$ANSIBLE_VAULT;1.1;AES256\n00",
        '{"a": 1}',
        "a: [",
        "- a",
        "sr_mpls_srgb: &x []\nb: *x\n",
        "a: 1\n...\n",
    ],
)
def test_a_file_that_an_edit_would_break_is_left_alone(old):
    with pytest.raises(SrMplsError, match="cannot be edited safely"):
        host_vars.updated(PATH, old, CONFIG)


@pytest.mark.parametrize("name", ["2024", "no", "1:30", "a: b", "x\ny", "x\x85y", "~", "Zürich"])
def test_a_name_reads_back_as_text(name):
    text = host_vars.updated(PATH, None, parse_config({"mapping_policies": [{"name": name}]}))
    assert yaml.safe_load(text) == {"sr_mpls_mapping_policies": [{"name": name}]}


@pytest.mark.parametrize("host", ["../r1", "a/b", "..", ".hidden", "x" * 300])
def test_a_host_name_cannot_leave_the_folder(tmp_path, host):
    with pytest.raises(SrMplsError, match="cannot be a file name"):
        host_vars.path_for(tmp_path, host)


def test_the_file_is_the_one_that_ansible_reads(tmp_path):
    (tmp_path / "a").mkdir()
    (tmp_path / "b.yaml").touch()
    paths = [host_vars.path_for(tmp_path, host).relative_to(tmp_path) for host in ("a", "b", "Zürich")]
    assert list(map(str, paths)) == ["a/sr_mpls.yml", "b.yaml", "Zürich.yml"]


def test_saving_keeps_the_mode_and_leaves_no_draft(tmp_path):
    path = tmp_path / "r1.yml"
    path.touch(0o640)
    assert [save(path, "a", check=check) for check in (True, False, False)] == [True, True, False]
    assert (path.stat().st_mode & 0o777, list(tmp_path.iterdir())) == (0o640, [path])
    with pytest.raises(SrMplsError, match="cannot write"):
        save(path / "below", "a", check=False)


def test_a_diff_shows_just_the_changed_leaf():
    before = parse_config({"connected_prefix_sids": [sid("10.0.0.2", 2, range=1), sid("10.0.0.1", 1)]})
    after = parse_config({"connected_prefix_sids": [sid("10.0.0.1", 7), sid("10.0.0.2", 2)]})
    texts = diff("r1", before, after, {})
    assert texts["before"].replace("start_sid: 1", "start_sid: 7") == texts["after"]
