"""Runs the example job templates as AWX does: through ansible-runner's transmit, worker and process."""

import json
import os
import shlex
import shutil
import subprocess
from dataclasses import dataclass

import yaml

from .runs import ROOT, write_yaml

EXAMPLES = ROOT / "examples" / "awx"
SETTINGS = yaml.safe_load((EXAMPLES / "templates.yml").read_text())
TEMPLATES = {
    template["name"].removeprefix("SR-MPLS "): template for template in SETTINGS["awx_job_templates"]
}


@dataclass
class Job:
    status: str
    output: str
    artifacts: dict


def launch(
    ansible,
    folder,
    template,
    hosts,
    *,
    user="root",
    password=None,
    key=None,
    env=None,
    survey=None,
    group_vars=None,
    project_files=None,
):
    """`user`, `password` and `key` are a Machine credential; AWX passes root when there is none."""
    template = TEMPLATES[template]
    shutil.copytree(EXAMPLES / "project", folder / "project")
    for name, content in (project_files or {}).items():
        write_yaml(folder / "project" / name, content)
    write_yaml(folder / "inventory" / "hosts.yml", {"sr_mpls": {"hosts": hosts, "vars": group_vars or {}}})
    write_yaml(folder / "env" / "extravars", {**template.get("extra_vars", {}), **(survey or {})})
    write_yaml(
        folder / "env" / "envvars",
        {"ANSIBLE_COLLECTIONS_PATH": ansible.env["ANSIBLE_COLLECTIONS_PATH"], **(env or {})},
    )
    flags = {
        "--ask-pass": password,
        "--check": template.get("job_type") == "check",
        "--diff": template.get("diff_mode"),
    }
    (folder / "env" / "cmdline").write_text(
        " ".join(["-u", user, *(flag for flag, wanted in flags.items() if wanted)])
    )
    if password:
        write_yaml(folder / "env" / "passwords", {r"SSH password:\s*?$": password})
    if key:
        shutil.copy(key, folder / "env" / "ssh_key")

    worker = folder.with_name(f"{folder.name}-worker")
    here, there = shlex.quote(str(folder)), shlex.quote(str(worker))
    pipeline = (
        f"ansible-runner transmit {here} -p {template['playbook']} "
        f"| ansible-runner worker --private-data-dir {there} | ansible-runner process {here} -i "
        "job"
    )
    environment = {name: value for name, value in ansible.env.items() if name != "ANSIBLE_CALLBACK_PLUGINS"}
    environment["PATH"] = f"{_read_only_launcher(ansible, folder)}{os.pathsep}{environment['PATH']}"
    done = subprocess.run(
        pipeline,
        shell=True,
        env=environment,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        check=False,
    )
    assert not (worker / "project").stat().st_mode & 0o222
    events = [
        json.loads(path.read_text()) for path in (folder / "artifacts" / "job" / "job_events").glob("*.json")
    ]
    final = [event["event_data"] for event in events if event["event"] == "playbook_on_stats"]
    assert final, done.stdout + done.stderr
    return Job((folder / "artifacts" / "job" / "status").read_text(), done.stdout, final[0]["artifact_data"])


def _read_only_launcher(ansible, folder):
    """An ansible-playbook that finds its project read-only, even when it runs as root."""
    obedient = "setpriv --bounding-set=-dac_override --inh-caps=-dac_override" if os.geteuid() == 0 else ""
    launcher = folder.with_name(f"{folder.name}-bin") / "ansible-playbook"
    launcher.parent.mkdir()
    launcher.write_text(f'#!/bin/sh\nchmod -R a-w .\nexec {obedient} "{ansible.bin}/ansible-playbook" "$@"\n')
    launcher.chmod(0o755)
    return launcher.parent
