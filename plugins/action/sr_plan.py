from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_plan import DOCUMENTATION
from ..plugin_utils._ansible.action import Result
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.domain_action import DomainAction, allocated_data
from ..plugin_utils._ansible.lines import MOST_LINES
from ..plugin_utils._workflows.planning import plan_offline


class ActionModule(DomainAction):
    arguments = Arguments(DOCUMENTATION, ModuleDocFragment.MEMBERS, ModuleDocFragment.PARTIAL)
    step = "plan"

    def recap(self, options: Mapping[str, Any]) -> str:
        """No router was asked, so a long list of those without fault would say nothing."""
        return options.get("recap") or ("changes" if len(self.hosts) > MOST_LINES else "all")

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
