"""The floor for a task over a domain: Ansible loads each host's variables, and nobody reads them."""

from ansible.plugins.action import ActionBase


class ActionModule(ActionBase):
    _requires_connection = False
    BYPASS_HOST_LOOP = True

    def run(self, tmp=None, task_vars=None):
        loaded = [task_vars["hostvars"].raw_get(host) for host in task_vars["ansible_play_batch"]]
        return {"changed": False, "failed": not all("sr_mpls_connected_prefix_sids" in own for own in loaded)}
