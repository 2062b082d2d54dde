from __future__ import annotations

from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_verify import DOCUMENTATION
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.configs_option import has_configs, needs_routers
from ..plugin_utils._ansible.domain_action import DomainAction
from ..plugin_utils._ansible.domain_result import Result
from ..plugin_utils._domain.verify.verifier import NOT_VERIFIABLE
from ..plugin_utils._model.findings import ERROR, WARNING
from ..plugin_utils._transaction.fleet import UNREACHABLE
from ..plugin_utils._workflows.verify import verify


class ActionModule(DomainAction):
    arguments = Arguments(
        DOCUMENTATION,
        ModuleDocFragment.TRACE,
        ModuleDocFragment.MEMBERS,
        ModuleDocFragment.RECAP,
        ModuleDocFragment.RESULT,
        ModuleDocFragment.PARTIAL,
    )
    step = "verify"

    def act(self, options: dict[str, Any]) -> Result:
        if has_configs(self.variables[name] for name in (self.host, *self.members)):
            raise needs_routers("verify", "audit checks the files, and drift compares the intent with them")
        # The module alone can also check routers against their own configuration.
        findings = [
            *self.read_inventory(options),
            *self.intent_findings(ERROR if self.role_step else WARNING),
        ]
        unverified = set(self.members)
        if self.has_intent or not self.role_step:
            with self.fleet() as fleet:
                self.domain, found = verify(
                    fleet,
                    self.scope,
                    options["verify_timeout"],
                    allow_unverifiable=options["allow_unverifiable"],
                    allow_unreachable=options["allow_unreachable"],
                )
            findings += found
            unverified = set()
            for finding in findings:
                if finding.severity == ERROR or finding.code in (NOT_VERIFIABLE, UNREACHABLE):
                    unverified.update(finding.routers, finding.blamed)
        routers = {name: {"verified": name not in unverified} for name in self.members}
        return self.domain_result(findings, routers, verified=len(routers) - len(unverified))
