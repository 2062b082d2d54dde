"""The main job on the oldest releases that we support, and on the newest that this machine can run."""

import os
import re
import subprocess
from pathlib import Path

import pytest

from tests.lab import Lab
from tests.support import private_names, release, text_stays_text, wrappers
from tests.support.runs import ROOT

pytestmark = pytest.mark.packaging

ROUTERS = dict.fromkeys(("p1", "p2", "pe1", "pe2", "border1", "border2"), "standard")


def pythons():
    """By version, from the PATH and from pyenv."""
    folders = [*map(Path, os.environ["PATH"].split(os.pathsep)), *Path.home().glob(".pyenv/versions/*/bin")]
    paths = (
        path
        for folder in folders
        for path in folder.glob("python3.*")
        if re.fullmatch(r"python3\.\d+", path.name)
    )
    usable = (
        path
        for path in paths
        if subprocess.run([path, "-c", "import ensurepip"], capture_output=True, check=False).returncode == 0
    )
    return {int(path.suffix[1:]): path for path in usable}


@pytest.mark.parametrize("age", ["oldest", "newest"])
def test_the_main_job(lab, tmp_path, age):
    found = {minor: path for minor, path in pythons().items() if minor >= 10}
    requirements = ["ansible-core", *(ROOT / "requirements.txt").read_text().split()]
    if age == "oldest":
        if min(found) > 12:
            pytest.skip("no Python here runs ansible-core 2.16")
        requirements = ["ansible-core==2.16.*", *(line.replace(">=", "==") for line in requirements[1:])]
    python = found[min(found) if age == "oldest" else max(found)]
    subprocess.run([python, "-m", "venv", tmp_path / "env"], check=True)
    subprocess.run([tmp_path / "env" / "bin" / "pip", "install", "-q", *requirements], check=True)
    ansible = release.install(tmp_path / "user", release.build(tmp_path), bin_folder=tmp_path / "env" / "bin")
    print(ansible.run(["ansible", "--version"]).output)

    python = tmp_path / "env" / "bin" / "python"
    assert ansible.run([python, private_names.__file__]).succeeded().output == ""
    domain = [ROOT / "examples" / "domain" / "hosts.yml", lab.inventory]
    runs = [
        ansible.playbook(domain, playbook, "--diff").succeeded()
        for playbook in ("plan", "deploy", "verify", "drift", "deploy")
    ]
    assert [len(run.hosts_with("changed")) for run in runs] == [0, 6, 0, 0, 0]
    runs.append(ansible.playbook([*domain, ROOT / "examples" / "collision.yml"], "deploy").failed())
    assert runs[-1].hosts_with("failures") == {"pe2"}
    lab.reset()
    runs += [
        ansible.playbook(lab.inventory, ROOT / "examples" / "first_sids.yml").succeeded() for _run in range(2)
    ]
    assert [len(run.hosts_with("changed")) for run in runs[-2:]] == [6, 0]
    with Lab.start(tmp_path / "lab", 1) as alone:
        runs += text_stays_text.check(alone, ansible)
    # These lean on how each release hands a task out and displays it.
    with Lab.start(tmp_path / "three", len(wrappers.NAMES)) as three:
        for case in wrappers.ACROSS_RELEASES:
            three.reset()
            wrappers.judge(case, three, ansible)
    assert [line for run in runs for line in run.output.splitlines() if "DEPRECATION WARNING" in line] == []
