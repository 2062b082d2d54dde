from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules import sr_deploy
from ..modules.sr_plan import DOCUMENTATION
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.domain_action import DomainAction
from ..plugin_utils._ansible.domain_options import DomainOptions, NotEvaluatedError, TaskArguments, wave_sizes
from ..plugin_utils._ansible.domain_result import Result, allocated_data
from ..plugin_utils._ansible.refusal import RefusalError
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

    def act(self, options: dict[str, Any]) -> Result:
        findings = [
            *self.read_inventory(options, with_routers=False),
            *self.intent_findings(),
            *self._deploy_options(),
        ]
        plan = plan_offline(self.scope)
        self.domain = plan.after
        routers = {
            name: {
                "sids": sum(sid_range.size for sid_range, _owner in member.sid_ranges),
                "allocated": allocated_data(plan.allocated.get(name)),
            }
            for name, member in plan.after.members.items()
        }
        return self.domain_result([*findings, *plan.findings], routers)

    def _deploy_options(self) -> list[Finding]:
        """What deploy would refuse in the variables that stand for its options."""
        arguments = TaskArguments(
            raw=(),
            evaluated={"members": self.members},
            host=self.host,
            check=lambda given: _DEPLOY.check(given, {}),
            from_variables=_DEPLOY_OPTIONS,
        )
        try:
            wave_sizes(DomainOptions(arguments, self.variables).agreed_by(self.hosts))
        except NotEvaluatedError as error:
            # The job that deploys may have variables that this one lacks.
            return [replace(error.finding, severity=WARNING)]
        except RefusalError as error:
            return [error.finding]
        return []
