"""The private names of Ansible that compat.py leans on. Run by any Python, it prints those that are gone."""

import importlib
import inspect
import re
import warnings
from importlib.metadata import version

_CORE = tuple(map(int, version("ansible-core").split(".")[:2]))
_LINEAR = "ansible.plugins.strategy.linear"

# By the name as compat.py spells it: Ansible's module, and what its source must have.
USED = {
    "_uuid": ("ansible.playbook.base", r"self\._uuid = "),
    "_parent": ("ansible.playbook.task", r"self\._parent = "),
    "_inventory": ("ansible.vars.manager", r"self\._inventory = "),
    "_hosts": ("ansible.vars.manager", r"\b_hosts(=None|: )"),
    "_hosts_all": ("ansible.vars.manager", r"\b_hosts_all(=None|: )"),
    "_play_context": ("ansible.executor.process.worker", r"self\._play_context = "),
    "_requires_connection": ("ansible.executor.task_executor", r"_requires_connection"),
    "_remote_is_local": ("ansible.plugins.action", r"_remote_is_local"),
    "_variable_params": ("ansible.parsing.mod_args", r"_variable_params"),
    "_raw_params": ("ansible.parsing.mod_args", r"_raw_params"),
    "raw_get": ("ansible.vars.hostvars", r"def raw_get\(self, host_name"),
    "host_tasks": (_LINEAR, r"host_tasks = self\._get_next_task_lockstep"),
    "host": (_LINEAR, r"for \(?host, task\)? in host_tasks"),
    "task": (_LINEAR, r"action(, .|\.)BYPASS_HOST_LOOP"),
    "task_vars": (_LINEAR, r"task_vars = "),
    "iterator": (_LINEAR, r"def run\(self, iterator"),
    "is_any_block_rescuing": ("ansible.executor.play_iterator", r"def is_any_block_rescuing\(self, state"),
    "get_state_for_host": ("ansible.executor.play_iterator", r"def get_state_for_host\(self, hostname"),
}
FROM_2_19 = {
    "omit_exception_key": ("ansible.errors", r"omit_exception_key"),
    "AnsibleValueOmittedError": ("ansible.errors", r"class AnsibleValueOmittedError"),
}
BEFORE_2_19 = {
    "__ENCRYPTED__": ("ansible.parsing.yaml.objects", r"__ENCRYPTED__"),
    "__omit_place_holder__": ("ansible.vars.manager", r"__omit_place_holder__"),
}
IN_THIS_RELEASE = USED | (FROM_2_19 if _CORE >= (2, 19) else BEFORE_2_19)


def is_there(module, pattern):
    return bool(re.search(pattern, inspect.getsource(importlib.import_module(module))))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(*(name for name, place in IN_THIS_RELEASE.items() if not is_there(*place)), sep="\n", end="")
