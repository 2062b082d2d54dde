from __future__ import annotations

from pathlib import Path
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_report import DOCUMENTATION
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.configs_option import has_configs, needs_routers
from ..plugin_utils._ansible.domain_action import DomainAction
from ..plugin_utils._ansible.domain_result import Result
from ..plugin_utils._domain.node_sids import node_sids
from ..plugin_utils._files.report import write_report
from ..plugin_utils._files.router_table import router_row
from ..plugin_utils._files.sid_table import rows_of
from ..plugin_utils._model.findings import errors
from ..plugin_utils._workflows.planning import plan_offline
from ..plugin_utils._workflows.verify import survey


class ActionModule(DomainAction):
    arguments = Arguments(
        DOCUMENTATION,
        ModuleDocFragment.TRACE,
        ModuleDocFragment.MEMBERS,
        ModuleDocFragment.RECAP,
        ModuleDocFragment.RESULT,
    )
    step = "report"

    def act(self, options: dict[str, Any]) -> Result:
        offline = options["source"] == "intent"
        if not offline and has_configs(self.variables[name] for name in (self.host, *self.members)):
            raise needs_routers("report", "audit writes the report from the files")
        findings = self.read_inventory(options, with_sections=offline, with_routers=not offline)
        unread = {name for finding in errors(findings) for name in finding.routers}
        if offline and not self.has_intent:
            return self.domain_result([*findings, *self.intent_findings()], {})
        if offline:
            plan = plan_offline(self.scope)
            domain, found = plan.after, plan.findings
        else:
            with self.fleet() as fleet:
                domain, found = survey(fleet, self.scope)
        findings += found
        self.domain = domain
        rows = rows_of(domain)
        sids = node_sids(domain)
        routers = [
            router_row(member, self.dialects.get(name), sids[name]) for name, member in domain.members.items()
        ]
        report = write_report(
            Path(options["dest"]),
            options["title"],
            domain,
            routers,
            rows,
            findings,
            check=self._task.check_mode,
        )
        result = self.domain_result(findings, {}, sids=len(rows))
        # Faults in the domain are the report's content. It fails only where it is incomplete.
        unread |= set(self.members) - domain.members.keys()
        if missing := [finding for finding in errors(findings) if unread.issuperset(finding.routers)]:
            result["msg"] = self.findings_result(missing).get("msg")
        else:
            result |= {"failed": False, "msg": f"Wrote {report['html']} and {report['csv']}"}
        for name in domain.members.keys() - unread:
            result["routers"][name]["errors"] = []
        return {**result, **report}
