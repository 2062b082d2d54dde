import pytest

from plugins.plugin_utils._files import host_vars
from plugins.plugin_utils._files.config_diff import diff
from plugins.plugin_utils._files.saving import save
from plugins.plugin_utils._model.errors import SrMplsError
from plugins.plugin_utils._model.intent import parse_config
from tests.support.domains import sid

SUFFIXES = (".yml", ".yaml", ".json")


@pytest.mark.parametrize("host", ["../r1", "a/b", "..", ".hidden", "x" * 300])
def test_a_host_name_cannot_leave_the_folder(tmp_path, host):
    with pytest.raises(SrMplsError, match="cannot be a file name"):
        host_vars.new_file(tmp_path, host, SUFFIXES)


def test_the_file_is_the_one_that_ansible_reads(tmp_path):
    (tmp_path / "a").mkdir()
    (tmp_path / "b.yaml").touch()
    paths = [
        host_vars.new_file(tmp_path, host, SUFFIXES).relative_to(tmp_path) for host in ("a", "b", "Zürich")
    ]
    assert list(map(str, paths)) == ["a/sr_mpls.yml", "b.yaml", "Zürich.yml"]


def test_saving_keeps_the_mode_and_leaves_no_temporary_file(tmp_path):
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
