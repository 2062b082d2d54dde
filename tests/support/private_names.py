"""The private names of libraries that we lean on. Run by any Python, it prints those that are gone."""

import importlib
import inspect
import re
import warnings
from importlib.metadata import version

# By the one file that uses them: a library's module, and what its source must have.
USED = {
    "_netconf/transport.py": [
        ("ncclient.operations.rpc", r"def _request\(self, op\)"),
        ("ncclient.operations.rpc", r"self\._wrap\(op\)"),
    ],
    "_netconf/empty_packets.py": [
        ("asyncssh.connection", r"def send_packet\(self, pkttype"),
        ("asyncssh.connection", r"self\.send_packet\(MSG_IGNORE, "),
    ],
    "_model/xml_reader.py": [
        ("xmltodict", r"self\.path = \[\]"),
        ("xmltodict", r"StartElementHandler = handler\."),
    ],
    "_ansible/action.py": [
        ("ansible.executor.process.worker", r"self\._play_context = "),
        ("ansible.executor.task_executor", r"_requires_connection"),
    ],
    "_ansible/dispatch.py": [
        ("ansible.playbook.base", r"self\._uuid = "),
        ("ansible.playbook.task", r"self\._parent = "),
        ("ansible.plugins.strategy.linear", r"BYPASS_HOST_LOOP"),
        ("ansible.plugins.strategy.linear", r"for \(?host, task\)? in host_tasks"),
        ("ansible.plugins.strategy.linear", r"task_vars = "),
        ("ansible.plugins.strategy.linear", r"def run\(self, iterator"),
    ],
    "_ansible/variables.py": [
        ("ansible.vars.manager", r"self\._inventory = "),
        ("ansible.vars.manager", r"\b_hosts(=None|: )"),
        ("ansible.vars.manager", r"\b_hosts_all(=None|: )"),
    ],
}
# Experimental. Without it results stay right, and only the benchmark would show the loss.
if tuple(map(int, version("ansible-core").split(".")[:2])) >= (2, 19):
    USED["../action/sr_config.py"] = [("ansible.playbook.task", r"\.finalize_task_arg\b")]


def gone():
    return [
        f"{module} no longer has {pattern}, which {user} needs"
        for user, names in USED.items()
        for module, pattern in names
        if not re.search(pattern, inspect.getsource(importlib.import_module(module)))
    ]


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(*gone(), sep="\n", end="")
