from __future__ import annotations

from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_plan import DOCUMENTATION
from ..plugin_utils._ansible.action import Result
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.domain_action import DomainAction, allocated_data
from ..plugin_utils._workflows.planning import plan_offline


class ActionModule(DomainAction):
    arguments = Arguments(DOCUMENTATION, ModuleDocFragment.MEMBERS, ModuleDocFragment.PARTIAL)
    step = "plan"

    def act(self, options: dict[str, Any]) -> Result:
        findings = [*self.read_inventory(options, routers=False), *self.intent_findings()]
        plan = plan_offline(self.scope)
        routers = {
            name: {
                "sids": sum(claim.size for claim, _owner in member.claims),
                "allocated": allocated_data(plan.allocated.get(name)),
            }
            for name, member in plan.after.members.items()
        }
        return self.domain_result([*findings, *plan.findings], routers)
