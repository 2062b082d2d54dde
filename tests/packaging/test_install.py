import subprocess
import tarfile

import pytest

from tests.support import release
from tests.support.runs import task

ROUTERS = 2


@pytest.fixture(scope="module")
def tarball(tmp_path_factory):
    return release.build(tmp_path_factory.mktemp("build"))


def git_url(folder):
    release.export(folder)
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.com")
    for command in (("init",), ("add", "."), (*identity, "commit", "-m", "Export")):
        subprocess.run(["git", *command], cwd=folder, check=True, capture_output=True)
    return f"git+file://{folder}"


@pytest.mark.parametrize("source", ["tarball", "git"])
def test_installed_alone_the_example_runs(lab, tarball, tmp_path, source):
    ansible = release.install(
        tmp_path / "user", tarball if source == "tarball" else git_url(tmp_path / "repository")
    )
    listed = ansible.run(["ansible-galaxy", "collection", "list"]).succeeded().output
    assert [
        line.split()[0] for line in listed.splitlines() if line.rstrip()[-1:].isdigit() and "._" not in line
    ] == ["segment_routing.mpls"]
    example = ansible.folder / "collections/ansible_collections/segment_routing/mpls/examples/first_sids.yml"
    assert ansible.playbook(lab.inventory, example).succeeded().hosts_with("changed") == {"r1", "r2"}


def test_the_tarball_holds_only_what_users_need(tarball):
    with tarfile.open(tarball) as archive:
        names = archive.getnames()
    assert {name.split("/")[0] for name in names} == {
        *(
            "CHANGELOG.md",
            "FILES.json",
            "LICENSE",
            "MANIFEST.json",
            "README.md",
            "bindep.txt",
            "requirements.txt",
        ),
        *("docs", "examples", "extensions", "meta", "playbooks", "plugins", "roles"),
    }
    assert [name for name in names if "__pycache__" in name or "molecule/" in name] == []


@pytest.mark.parametrize("library", ["ncclient", "xmltodict", "asyncssh", "lxml"])
def test_a_missing_library_gets_ansibles_usual_message(lab, ansible, library):
    (ansible.folder / "sitecustomize.py").write_text(f"import sys\nsys.modules[{library!r}] = None\n")
    run = ansible.play(
        lab.inventory, [task("sr_facts")], hosts="r1", env={"PYTHONPATH": str(ansible.folder)}
    ).failed()
    assert f"Failed to import the required Python library ({library})" in run.result("sr_facts")["msg"]
