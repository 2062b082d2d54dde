from __future__ import annotations

from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_verify import DOCUMENTATION
from ..plugin_utils._ansible.action import Result
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.domain_action import DomainAction
from ..plugin_utils._domain.verification import NOT_VERIFIABLE
from ..plugin_utils._model.findings import ERROR, errors
from ..plugin_utils._workflows.verify import verify


class ActionModule(DomainAction):
    arguments = Arguments(DOCUMENTATION, ModuleDocFragment.MEMBERS, ModuleDocFragment.PARTIAL)

    def act(self, options: dict[str, Any]) -> Result:
        findings = self.read_inventory(options)
        unproven = set(self.members)
        if not errors(findings):
            with self.fleet() as fleet:
                findings += verify(
                    fleet,
                    self.scope,
                    options["verify_timeout"],
                    allow_unverifiable=options["allow_unverifiable"],
                )
            unproven = {
                name
                for f in findings
                if f.severity == ERROR or f.code == NOT_VERIFIABLE
                for name in f.routers
            }
        routers = {name: {"verified": name not in unproven} for name in self.members}
        return self.domain_result(findings, routers, verified=len(routers) - len(unproven))
