from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules import sr_deploy
from ..modules.sr_plan import DOCUMENTATION
from ..plugin_utils._ansible.action import Result
from ..plugin_utils._ansible.agreement import NotEvaluatedError, Poll, TaskArguments, wave_sizes
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.attendance import RefusalError
from ..plugin_utils._ansible.domain_action import DomainAction, allocated_data
from ..plugin_utils._ansible.lines import MOST_LINES
from ..plugin_utils._model.findings import WARNING, Finding
from ..plugin_utils._workflows.planning import plan_offline

_DEPLOY = Arguments(sr_deploy.DOCUMENTATION, ModuleDocFragment.MEMBERS, ModuleDocFragment.WRITING)
_DEPLOY_OPTIONS = tuple(name for name in _DEPLOY.names if name not in ("members", "restore_from"))


class ActionModule(DomainAction):
    arguments = Arguments(
        DOCUMENTATION, ModuleDocFragment.MEMBERS, ModuleDocFragment.PARTIAL, ModuleDocFragment.RESULT
    )
    step = "plan"

    @property
    def guards(self) -> Sequence[str]:
        return ("partial", "domain_size")

    def recap(self, options: Mapping[str, Any]) -> str:
        """No router was asked, so a long list of those without fault would say nothing."""
        return options.get("recap") or ("changes" if len(self.hosts) > MOST_LINES else "all")

    def act(self, options: dict[str, Any]) -> Result:
        findings = [
            *self.read_inventory(options, routers=False),
            *self.intent_findings(),
            *self._deploy_options(),
        ]
        plan = plan_offline(self.scope)
        self.domain = plan.after
        routers = {
            name: {
                "sids": sum(claim.size for claim, _owner in member.sid_ranges),
                "allocated": allocated_data(plan.allocated.get(name)),
            }
            for name, member in plan.after.members.items()
        }
        return self.domain_result([*findings, *plan.findings], routers)

    def _deploy_options(self) -> list[Finding]:
        """What deploy would refuse in the variables that stand for its options."""
        arguments = TaskArguments(
            (), {"members": self.members}, self.host, lambda given: _DEPLOY.check(given, {}), _DEPLOY_OPTIONS
        )
        try:
            wave_sizes(Poll(arguments, self.variables).agreement(self.hosts).options)
        except NotEvaluatedError as error:
            # The job that deploys may have variables that this one lacks.
            return [replace(error.finding, severity=WARNING)]
        except RefusalError as error:
            return [error.finding]
        return []
