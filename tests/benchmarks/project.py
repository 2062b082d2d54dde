"""The inventories and playbooks that the benchmarks run."""

import json
import re
import shutil
from pathlib import Path

from tests.support.runs import BIN, Ansible, task, write_yaml

from .measure import measure

HERE = Path(__file__).parent
FORKS = 10
INTENT = {"srgb": "{{ sr_mpls_srgb }}", "connected_prefix_sids": "{{ sr_mpls_connected_prefix_sids }}"}
OURS = task("sr_config", config=INTENT)
PEERS = {
    "ansible.netcommon.netconf_config": {"content": f"{{{{ lookup('template', '{HERE}/peer.xml.j2') }}}}"}
}
NOTHING = {"nothing": {}}


def sids(first, count):
    return [
        {"prefix": f"10.{n >> 16}.{n >> 8 & 255}.{n & 255}/32", "start_sid": n}
        for n in range(first, first + count)
    ]


class Project:
    def __init__(self, folder, names, sids_each, lab=None, bin_folder=BIN, group=None):
        self.ansible = Ansible(folder, bin_folder)
        del self.ansible.env["ANSIBLE_CALLBACK_PLUGINS"]
        self.ansible.env |= {
            "ANSIBLE_ACTION_PLUGINS": str(HERE / "action_plugins"),
            "ANSIBLE_FORKS": str(FORKS),
        }
        # Python may keep the libraries' bytecode, as it does in an installation.
        self.ansible.env.pop("PYTHONDONTWRITEBYTECODE", None)
        group = group or {"sr_mpls_srgb": [{"lower_bound": 16000, "upper_bound": 215999}]}
        self.inventories = [
            self.ansible.inventory(dict.fromkeys(names), group),
            *([lab.inventory] if lab else []),
        ]
        for number, name in enumerate(names):
            self.give(name, sids(1 + number * sids_each, sids_each))
        if lab:
            (folder / "home" / ".ssh").mkdir()
            shutil.copy(lab.known_hosts, folder / "home" / ".ssh")

    def give(self, name, entries):
        path = self.ansible.folder / "inventory" / "host_vars" / f"{name}.yml"
        write_yaml(path, {"sr_mpls_connected_prefix_sids": entries})

    def run(self, work, *arguments, changed=None):
        """`work` is a playbook's name or a list of tasks.

        `changed` is how many hosts must report a change.
        """
        if not isinstance(work, str):
            path = self.ansible.folder / "play.json"
            path.write_text(json.dumps([{"hosts": "sr_mpls", "gather_facts": False, "tasks": work}]))
            work = path
        cost, self.output = measure(
            self.ansible.command(self.inventories, work, *arguments), self.ansible.env, self.ansible.folder
        )
        found = len(re.findall(r"ok=\d+ +changed=[1-9]", self.output))
        if changed is not None and found != changed:
            raise RuntimeError(f"{found} hosts changed, not {changed}:\n{self.output[-2000:]}")
        return cost
