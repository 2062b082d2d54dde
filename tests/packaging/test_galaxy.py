"""The checks that Galaxy and the Ansible community ask of a collection."""

import re
import shutil
import subprocess
import sysconfig

import pytest

from tests.support import release
from tests.support.runs import ROOT, Ansible

pytestmark = pytest.mark.packaging

TOOLS = ROOT / ".build" / "envs" / "packaging" / "bin"


@pytest.fixture
def tools(tmp_path):
    """A real copy: ansible-test does not follow the development link."""
    ansible = Ansible(tmp_path, TOOLS, collections=tmp_path)
    ansible.folder = release.export(tmp_path / "ansible_collections" / "segment_routing" / "mpls")
    subprocess.run(["git", "init"], cwd=ansible.folder, check=True, capture_output=True)
    return ansible


def sanity_home():
    """It keeps ansible-test's virtualenvs between runs, and has pip come from the package index.

    ansible-test would otherwise download a bootstrap script from a host that a closed network cannot reach.
    """
    home = ROOT / ".build" / "sanity-home"
    (source,) = TOOLS.parent.glob("lib/*/site-packages/ansible_test/_internal/python_requirements.py")
    version = re.search(r"pip='([0-9.]+)'", source.read_text())[1]
    script = home / ".ansible" / "test" / "cache" / f"get_pip_{version.replace('.', '_')}.py"
    script.parent.mkdir(parents=True, exist_ok=True)
    script.write_text(
        "import subprocess, sys\n"
        "wanted = [word for word in sys.argv[1:] if '==' in word]\n"
        f"subprocess.check_call([{str(TOOLS / 'pip')!r}, '--python', sys.executable, 'install', '-q', "
        "*wanted])\n"
    )
    return home


def test_sanity(tools):
    python = sysconfig.get_python_version()
    run = tools.run(["ansible-test", "sanity", "--local", "--python", python], {"HOME": str(sanity_home())})
    assert 'Running sanity test "validate-modules"' in run.succeeded().output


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
