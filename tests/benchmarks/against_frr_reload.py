"""`deploy` on real FRR routers, beside FRR's own frr-reload.py through ansible.builtin.command."""

import os
import shlex

from tests.lab import Lab, Site
from tests.lab.netconfd import program

from .measure import Row, side_by_side
from .project import Project, sids

ROUTERS = int(os.environ.get("SR_MPLS_BENCH_ROUTERS", "30"))
SIDS_EACH = 10
TARGET = 3
INTENT = {
    "sr_mpls_srgb": [{"lower_bound": 16000, "upper_bound": 23999}],
    "sr_mpls_isis": [{"name": "core", "enabled": True}],
}


def _site(number):
    prefixes = [entry["prefix"] for entry in sids(1 + number * SIDS_EACH, SIDS_EACH)]
    return Site("frr", loopbacks={"lo": prefixes})


def _over_ssh(lab):
    """Ansible's defaults, but its connections linger for less time, as the measurement waits for them."""
    options = f"-F none -C -o ControlMaster=auto -o ControlPersist=5s -o UserKnownHostsFile={lab.known_hosts}"
    variables = {
        "ansible_connection": "ansible.builtin.ssh",
        "ansible_ssh_args": options,
        "ansible_private_key_file": str(lab.client_key),
        "ansible_password": "",
        "ansible_python_interpreter": "/usr/bin/python3",
    }
    return "-e", " ".join(f"{name}={shlex.quote(value)}" for name, value in variables.items())


def frr(folder, repeats):
    command = [program("frr-reload.py", "frr-pythontools"), "--reload", "--stdout", "/etc/frr/frr.conf"]
    reload = [{"ansible.builtin.command": {"argv": command}}]
    with Lab.start(folder / "lab", {f"r{number + 1}": _site(number) for number in range(ROUTERS)}) as lab:
        project = Project(folder / "project", lab.routers, SIDS_EACH, lab, group=INTENT)
        # This also saves the file that frr-reload.py is given.
        project.run("deploy", changed=ROUTERS)
        ours, usual, pipelined = side_by_side(
            repeats,
            lambda: project.run("deploy", changed=0),
            lambda: project.run(reload, *_over_ssh(lab)),
            lambda: project.run(reload, *_over_ssh(lab), "-e", "ansible_pipelining=true"),
        )
    ratio = usual.seconds / ours.seconds
    work = f"`deploy`, {ROUTERS} FRR routers, no change, against `frr-reload.py`"
    yield Row(work, ours, usual, f"{ratio:.1f}x faster", f"{TARGET}x", ratio >= TARGET)
    ratio = pipelined.seconds / ours.seconds
    yield Row("The same, against `frr-reload.py` with pipelining", ours, pipelined, f"{ratio:.1f}x faster")
