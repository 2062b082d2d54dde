"""The checks that Galaxy and the Ansible community ask of a collection."""

import shutil
import subprocess
from pathlib import Path

import pytest

from tests.support import release
from tests.support.ansible import ROOT, Ansible

TOOLS = ROOT / ".build" / "envs" / "packaging" / "bin"


@pytest.fixture
def tools(tmp_path):
    """A real copy: ansible-test does not follow the development link."""
    ansible = Ansible(tmp_path, TOOLS, collections=tmp_path)
    ansible.folder = release.export(tmp_path / "ansible_collections" / "segment_routing" / "mpls")
    subprocess.run(["git", "init"], cwd=ansible.folder, check=True, capture_output=True)
    return ansible


def test_sanity(tools):
    # The user's own home keeps ansible-test's virtualenvs from one run to the next, and pip's settings.
    output = (
        tools.run(["ansible-test", "sanity", "--local", "--requirements"], {"HOME": str(Path.home())})
        .succeeded()
        .output
    )
    assert 'Running sanity test "validate-modules"' in output


def test_the_documentation(tools):
    options = ("--plugin-docs", "--validate-collection-refs=all", "--disallow-unknown-collection-refs")
    assert (
        tools.run(["antsibull-docs", "lint-collection-docs", *options, "."]).succeeded().output.strip() == ""
    )


def test_galaxy_importer(tmp_path):
    tarball = release.build(tmp_path)
    run = Ansible(tmp_path, TOOLS, collections=tmp_path).run(
        [TOOLS / "python", "-m", "galaxy_importer.main", tarball]
    )
    assert "Importer processing completed successfully" in run.succeeded().output
    assert [line for line in run.output.splitlines() if line.startswith(("WARNING", "ERROR"))] == []


def test_the_execution_environment(tmp_path):
    tarball = release.build(tmp_path)
    ansible = release.install(tmp_path, tarball, bin_folder=TOOLS)
    found = ansible.run(["ansible-builder", "introspect", tmp_path / "collections"]).succeeded().output
    assert all(name in found for name in ("ncclient", "xmltodict", "openssh-clients"))
    shutil.copy(ROOT / "examples" / "awx" / "execution-environment.yml", tmp_path)
    ansible.run(["ansible-builder", "create"]).succeeded()
    assert (tmp_path / "context" / "_build" / "collections" / tarball.name).exists()
