"""Runs the real ansible-playbook, and reads what it did."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parents[2]
# `make setup` links the checkout in here.
COLLECTIONS = ROOT / ".build" / "collections"
BIN = Path(sys.executable).parent
# ansible.netcommon and awx.awx, in an environment of their own.
PEER = ROOT / ".build" / "envs" / "peer" / "bin"


class Unsafe(str):
    """Text that is written with YAML's !unsafe tag."""


class _Dumper(yaml.SafeDumper):
    pass


_Dumper.add_representer(Unsafe, lambda dumper, text: dumper.represent_scalar("!unsafe", str(text), style='"'))


def write_yaml(path, data):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True))
    return path


def task(module, name=None, keywords=None, **arguments):
    return {"name": name or module, f"segment_routing.mpls.{module}": arguments, **(keywords or {})}


@dataclass
class Run:
    code: int
    output: str
    records: list

    def results(self, task_name):
        """Each host's result of a task."""
        found = {
            r["host"]: {**r["result"], "status": r["status"]}
            for r in self.records
            if r.get("task") == task_name
        }
        assert found, self.output
        return found

    def result(self, task_name):
        (only,) = self.results(task_name).values()
        return only

    @property
    def domain(self):
        """The result of the role's task over the whole domain."""
        found = [record["result"] for record in self.records if "routers" in record.get("result", {})]
        assert found, self.output
        return found[0]

    @property
    def outcomes(self):
        return {name: share["outcome"] for name, share in self.domain["routers"].items()}

    @property
    def codes(self):
        return {(finding["code"], finding["severity"]) for finding in self.domain["findings"]}

    @property
    def stats(self):
        return self.records[-1]["stats"]["_run"]

    def hosts_with(self, counter):
        return {host for host, counts in self.records[-1]["recap"].items() if counts[counter]}

    def succeeded(self):
        assert self.code == 0, self.output
        return self

    def failed(self):
        assert self.code != 0, self.output
        assert "Traceback" not in self.output, self.output
        return self


class Ansible:
    """A user's project folder, with a home of its own so that nobody's keys or settings take part."""

    def __init__(self, folder, bin_folder=BIN, collections=COLLECTIONS):
        self.folder = folder
        self.bin = bin_folder
        (folder / "home").mkdir(parents=True, exist_ok=True)
        inherited = {
            k: v for k, v in os.environ.items() if not k.startswith("ANSIBLE_") and k != "SSH_AUTH_SOCK"
        }
        self.env = {
            **inherited,
            "PATH": f"{bin_folder}{os.pathsep}{os.environ['PATH']}",
            "HOME": str(folder / "home"),
            "LC_ALL": "C.UTF-8",
            "ANSIBLE_COLLECTIONS_PATH": str(collections),
            "ANSIBLE_CALLBACK_PLUGINS": str(Path(__file__).parent / "callbacks"),
            "ANSIBLE_NOCOLOR": "1",
            "SR_MPLS_RECORD": str(folder / "record.jsonl"),
        }

    def inventory(self, hosts, group_vars=None):
        """An inventory of intent, to lay over the lab's."""
        return write_yaml(
            self.folder / "inventory" / "hosts.yml", {"sr_mpls": {"hosts": hosts, "vars": group_vars or {}}}
        )

    def play(self, inventories, tasks, *arguments, hosts="all", env=None, **keywords):
        play = {"hosts": hosts, "gather_facts": False, **keywords, "tasks": tasks}
        return self.playbook(inventories, write_yaml(self.folder / "play.yml", [play]), *arguments, env=env)

    def command(self, inventories, playbook, *arguments):
        sources = inventories if isinstance(inventories, list) else [inventories]
        name = f"segment_routing.mpls.{playbook}" if isinstance(playbook, str) else playbook
        options = [word for source in sources for word in ("-i", source)]
        return [str(word) for word in (self.bin / "ansible-playbook", *options, name, *arguments)]

    def playbook(self, inventories, playbook, *arguments, env=None):
        return self.run(self.command(inventories, playbook, *arguments), env)

    def run(self, command, env=None):
        record = Path(self.env["SR_MPLS_RECORD"])
        record.write_text("")
        done = subprocess.run(
            command,
            cwd=self.folder,
            env={**self.env, **(env or {})},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
            check=False,
        )
        return Run(
            done.returncode,
            done.stdout,
            [json.loads(line) for line in record.read_text().split("\n") if line],
        )
