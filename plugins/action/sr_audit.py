from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_audit import DOCUMENTATION
from ..plugin_utils._ansible import console
from ..plugin_utils._ansible.action import SrAction
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.domain_result import Result, router_results, totals
from ..plugin_utils._ansible.result_file import ResultFile
from ..plugin_utils._ansible.role import role_step
from ..plugin_utils._ansible.summary import error_lines
from ..plugin_utils._ansible.variables import HostVariables
from ..plugin_utils._domain.node_sids import node_sids
from ..plugin_utils._files.report import write_report
from ..plugin_utils._files.router_table import RouterRow, router_row
from ..plugin_utils._files.sid_table import rows_of
from ..plugin_utils._model.errors import SrMplsError
from ..plugin_utils._model.findings import ERROR, Finding, count, errors, internal_error
from ..plugin_utils._workflows.audit import Audit, audit_folder

_HINT = "set configs (sr_mpls_configs) to the folder with the routers' saved configurations."


class ActionModule(SrAction):
    arguments = Arguments(DOCUMENTATION, ModuleDocFragment.RESULT)

    def host_result(self) -> Result:
        """Every run leaves its result file, even one whose options cannot be read."""
        variables = HostVariables(self.task_vars, self._task)
        result_file = ResultFile.named_by(variables, self._task.args.get("result_file"))
        self._audit = Audit({}, [], [])
        try:
            if result_file:
                result_file.mark_unfinished()
            result = self.act(self.check(self._task.args))
        except SrMplsError as error:
            result = self._failure(Finding("not-done", ERROR, f"{str(error).rstrip('.')}.", _HINT))
        except Exception as error:
            result = self._failure(internal_error(error))
        try:
            if result_file:
                dialects = {name: router["dialect"] for name, router in result["routers"].items()}
                result_file.finish(
                    self._audit.findings, result["routers"], dialects, self._audit.domain, is_comparison=True
                )
        except SrMplsError as error:
            result = self._failure(
                Finding("not-done", ERROR, f"result_file: {error}.", "fix that, and run again.")
            )
        if not self._task.no_log:
            self._show(result)
        return result

    def act(self, options: dict[str, Any]) -> Result:
        folder = Path(options["configs"])
        audit = self._audit = audit_folder(folder)
        router_rows = _router_rows(audit)
        # A router that the addresses place in no one network is in several.
        sid_rows = list(dict.fromkeys(row for network in audit.networks for row in rows_of(network)))
        title = options["title"] or folder.resolve().name
        report = write_report(
            Path(options["dest"]),
            title,
            audit.domain,
            router_rows,
            sid_rows,
            audit.findings,
            check=self._task.check_mode,
        )
        own_results = {row.router: _router_result(row, audit) for row in router_rows}
        routers = router_results(list(audit.members), own_results, audit.findings)
        summary = {**totals(routers, audit.findings), "sids": len(sid_rows), "networks": len(audit.networks)}
        return {**self.findings_result(audit.findings), **report, "routers": routers, "summary": summary}

    def _failure(self, finding: Finding) -> Result:
        self._audit = Audit({}, [], [finding])
        return {**self.findings_result([finding]), "routers": {}, "summary": totals({}, [finding])}

    def _show(self, result: Result) -> None:
        # Ansible would drop the warnings where ok results are not displayed.
        for text in result.pop("warnings", ()):
            console.warn(text)
        lines = [_headline(result["summary"])]
        if role_step(self._task):
            lines += (f"  {line}" for line in error_lines(errors(self._audit.findings)))
        if "html" in result:
            platforms = Counter(router["platform"] for router in result["routers"].values())
            if platforms:
                lines.append(
                    f"  Read {', '.join(f'{number} {title}' for title, number in platforms.most_common())}."
                )
            verb = "Would write" if self._task.check_mode else "Wrote"
            lines.append(f"  {verb} {result['html']} and {result['csv']}.")
        console.show(lines, failed=bool(result.get("failed")))


def _headline(summary: Result) -> str:
    if "sids" not in summary:
        return "Nothing was audited."
    networks = f" in {summary['networks']} separate networks" if summary["networks"] > 1 else ""
    return (
        f"Audited {count(range(summary['routers']))}{networks}. "
        f"SIDs: {summary['sids']}, errors: {summary['errors']}, warnings: {summary['warnings']}."
    )


def _router_rows(audit: Audit) -> list[RouterRow]:
    sids = {name: own for network in audit.networks for name, own in node_sids(network).items()}
    rows = []
    for name, own in sorted(audit.members.items()):
        saved = own.router.config
        row = router_row(
            own.member,
            saved.dialect.name,
            sids.get(name, ()),
            isis_levels=saved.facts.isis_levels if saved.is_cli else None,
            has_ti_lfa=saved.facts.has_ti_lfa if saved.is_cli else None,
        )
        rows.append(row._replace(file=own.router.file))
    return rows


def _router_result(row: RouterRow, audit: Audit) -> Result:
    own = audit.members[row.router]
    return {
        "dialect": own.router.config.dialect.name,
        "platform": row.platform,
        "file": row.file,
        "runs_sr": own.runs_sr,
        "igps": [{"name": name, "scope": scope} for name, scope in row.igps],
        "srgb": row.srgb,
        "srlb": row.srlb,
        "node_sids": row.node_sids,
        "ti_lfa": row.ti_lfa,
    }
