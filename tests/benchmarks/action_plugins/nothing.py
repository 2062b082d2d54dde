"""The floor: what Ansible itself spends on a task."""

import sys

from ansible.plugins.action import ActionBase


class ActionModule(ActionBase):
    _requires_connection = False

    def run(self, tmp=None, task_vars=None):
        is_ours_loaded = "ansible_collections.segment_routing.mpls.plugins" in sys.modules
        return {"changed": False, "failed": is_ours_loaded}
