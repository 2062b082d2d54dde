"""The base of the actions that do their work once for the play, over all members of a domain."""

from __future__ import annotations

import abc
import functools
import time
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from .._domain.domain import Domain
from .._model.errors import SrMplsError
from .._model.findings import ERROR, WARNING, Finding, count, internal_error
from .._transaction.fleet import Fleet
from .._transaction.write import UNCHANGED
from .._workflows.file_routers import FileRouter, FileRouters, file_routers
from .._workflows.planning import Scope
from . import console, host_lines, run_once, worker_results
from .action import SrAction
from .configs_option import read_configs
from .domain_options import DomainOptions, TaskArguments
from .domain_result import Result, outcome_only, router_results, totals
from .host_status import HostStatuses
from .members import MemberReader, no_intent
from .participating_hosts import ParticipatingHosts
from .raw_arguments import names_in
from .refusal import RefusalError
from .result_file import ResultFile, record_bad_arguments
from .role import is_our_playbook, role_step
from .strategy import BypassHostLoop, QueuedTask, queued_task
from .summary import Summary, is_per_host
from .variables import HostVariables


def _before_first_fork(task: Any, task_vars: Mapping[str, Any], queued: QueuedTask) -> None:
    run_once.decide(task, task_vars, queued)
    record_bad_arguments(HostVariables(task_vars, task), queued)


class DomainAction(SrAction, abc.ABC):
    BYPASS_HOST_LOOP = BypassHostLoop(
        _before_first_fork, default=True, hosts_to_drop=worker_results.read_dropped_hosts
    )
    # The playbook that does the same as the module.
    step: str

    @property
    def guards(self) -> Sequence[str]:
        """The options that protect. Their sr_mpls_ variables count where the task does not give them."""
        return ()

    def is_writing(self, options: Mapping[str, Any]) -> bool:
        """Whether the task may commit on routers."""
        return False

    def finds_members(self, options: Mapping[str, Any]) -> bool:
        """Whether the task can do without `members`."""
        return False

    def read_inventory(
        self, options: Mapping[str, Any], *, with_sections: bool = True, with_routers: bool = True
    ) -> list[Finding]:
        """Sets `scope`, `has_intent` and `routers`, and returns what is wrong with any member's variables."""
        connects = with_routers and not self._configs
        reader = MemberReader(
            self.variables,
            functools.partial(self.add_router, options=options) if connects else None,
            has_files=bool(self._configs),
            used_by_task=names_in(self._queued.expressions),
            is_writing=self.is_writing(options),
        )
        reader.read(self.members, with_sections=with_sections)
        self.has_intent = reader.has_intent
        self._dialects = reader.dialects
        findings = list(dict.fromkeys(reader.findings))
        files = FileRouters()
        if self._configs:
            files = file_routers(read_configs(self._configs), self.members, reader.dialects)
        self.routers += files.routers
        findings += files.findings
        partial = bool(options.get("partial")) or len(self.members) < (options.get("domain_size") or 0)
        if partial:
            message = f"This job sees {count(self.members)}, a part of the domain, and audits only that."
            hint = "audit the whole domain in a job of its own."
            findings.append(Finding("partial-view", WARNING, message, hint))
        targets = frozenset(self.members).intersection(self.hosts)
        self.scope = Scope(reader.intents, targets, partial, files.unmanaged)
        return findings

    @property
    def dialects(self) -> dict[str, str | None]:
        """Each member's, where the router or the inventory has told."""
        return {**self._dialects, **{router.name: router.dialect_name for router in self.routers}}

    def intent_findings(self, severity: str = ERROR) -> list[Finding]:
        return [] if self.has_intent else [no_intent(self.members, severity)]

    def require_targets(self) -> None:
        """For a step that works on the members in the play, and not on all."""
        self._participating.require_a_member(self.members)
        self._participating.require_whole_include(self._task, self.task_vars, self.members)

    def fleet(self, names: Iterable[str] | None = None) -> Fleet:
        chosen = set(self.members if names is None else names)
        routers = (router for router in self.routers if router.name in chosen)
        return Fleet(routers) if self._configs else Fleet(routers, console.stopwatch())

    def domain_result(
        self, findings: Sequence[Finding], results: Mapping[str, Result], **summary: object
    ) -> Result:
        """`results` has what the module returns for each member, and `summary` its own counts."""
        self._findings = [*findings, *self.connection_warnings, *self._participating.warnings]
        routers = router_results(self.members, results, self._findings)
        for router in self.routers:
            if isinstance(router, FileRouter) and router.name in routers:
                routers[router.name]["file"] = router.saved.file
        return {
            **({"configs": self._configs} if self._configs else {}),
            "changed": any(router["changed"] for router in routers.values()),
            **self.findings_result(self._findings),
            "hosts": self.hosts,
            "routers": routers,
            "summary": {**totals(routers, self._findings), **summary},
        }

    def host_result(self) -> Result:
        self._queued = queued_task(self._task, self.task_vars)
        self.role_step = role_step(self._task)
        if self._queued.runs_once:
            result = self._run_for_all_hosts()[self.host]
        else:
            result = worker_results.result_for(self._queued, self.host, self._run_for_all_hosts)
        if result is None:
            return {"failed": True, "msg": f"{self.host}: the run over the domain left no result for it."}
        if self.role_step:
            return host_lines.without_line(self._task, result)
        if self._summary_shows_errors:
            return host_lines.after_summary(self._task, self.host, result, len(self._queued.hosts))
        return result

    @property
    def _step_name(self) -> str:
        return self.role_step or self.step

    @property
    def _summary_shows_errors(self) -> bool:
        """Otherwise Ansible shows them, with the task's result."""
        return bool(self.role_step) or not run_once.uses_result(self._task)

    @property
    def _has_one_worker_for_many(self) -> bool:
        return self._queued.runs_once and len(self.hosts) > 1

    def _run_for_all_hosts(self) -> dict[str, Result]:
        """Does the work, and returns the result of each host that runs the task."""
        self.members: list[str] = []
        # The SIDs that the result file lists. Each action sets it.
        self.domain: Domain | None = None
        self._dialects = {}
        # The folder of saved configurations that stand in for the routers.
        self._configs: str | None = None
        self._result_file = ResultFile.named_by(self.variables[self.host], self._task.args.get("result_file"))
        self._participating = ParticipatingHosts(self._queued, self.variables, self.host)
        self.hosts = self._participating.names
        if not self._queued.is_known_strategy and self.hosts[0] != self.host:
            # A `when` has made every host run the task, and the first of them does the work.
            return {self.host: {"skipped": True, "msg": f"{self.host}: the result is on {self.hosts[0]}."}}
        options: dict[str, Any] = {}
        try:
            options = self._read_options()
            self._configs = options.get("configs")
            self._begin_result_file(options["result_file"])
            result = self.act(options)
        except RefusalError as error:
            result = self._failure(error.finding)
        except SrMplsError as error:
            result = self._failure(Finding("not-done", ERROR, str(error), "fix that, and run again."))
        except Exception as error:
            result = self._failure(internal_error(error))
        self._finish_result_file(result)
        statuses = HostStatuses(result, self.hosts, fail_on_drift=self._step_name == "drift")
        if not (self._task.no_log or self.interruption.requested):
            self._show_summary(statuses, result)
        if self.role_step:
            result |= _keys_for_the_role(self.role_step, result["summary"])
        if self.role_step or self._has_one_worker_for_many or not self._summary_shows_errors:
            return {**{name: {} for name in self.hosts}, self.hosts[0]: result}
        return self._split_by_host(statuses, options.get("recap"))

    def _read_options(self) -> dict[str, Any]:
        """Sets `members`. Refuses a play in which the hosts or their options are not clear."""
        # Under the role, sr_outcome runs on every host with the same `when`.
        when_runs_on_all = bool(self.role_step) or not self._queued.runs_once
        if when_runs_on_all:
            self._participating.require_results_on_all()
        self._participating.require_one_check_mode()
        arguments = TaskArguments(
            raw=self._queued.arguments,
            evaluated=self._task.args,
            host=self.host,
            check=self.check,
            from_variables=(*self.guards, "result_file"),
            finds_members=self.finds_members,
        )
        options = DomainOptions(arguments, self.variables).agreed_by(self.hosts)
        self.members = list(options["members"])
        # A host that is no member may lack the variables of a task that runs once.
        self._participating.require_valid_when(self.hosts if when_runs_on_all else options["members"])
        if self.members and is_our_playbook(self.task_vars):
            self._participating.require_a_member(self.members)
        if self.is_writing(options):
            self._participating.require_known_hosts()
        return options

    def _begin_result_file(self, path: str | None) -> None:
        # First, so that a file that cannot be written is not tried again at the end.
        self._result_file = None
        if path:
            self._result_file = ResultFile.begin(path, check=self._task.check_mode)

    def _finish_result_file(self, result: Result) -> None:
        """Makes `result` a failure if the file cannot be written, as a job may count on it."""
        if self._result_file is None:
            return
        left_out = set(self.members) - set(self.hosts) if is_per_host(self._step_name, result) else set()
        try:
            self._result_file.finish(
                self._findings,
                result["routers"],
                self.dialects,
                self.domain,
                is_comparison=self._step_name in ("drift", "verify"),
                left_out=left_out,
            )
        except SrMplsError as error:
            finding = Finding("not-done", ERROR, f"result_file: {error}", "fix that, and run again.")
            result["summary"]["errors"] += 1
            result |= self.findings_result([*self._findings, finding])

    def _failure(self, finding: Finding) -> Result:
        """The result of a run that an error has ended. It keeps the outcomes of a transaction."""
        if not self.writes:
            self.members = []
            return self.domain_result([finding], {})
        routers = {name: outcome_only(UNCHANGED) for name in self.members}
        for name, write in self.writes.items():
            routers[name] = {**outcome_only(write.outcome), "changed": write.changed}
        result = self.domain_result([*self.transaction_findings, finding], routers)
        return {**result, "impact": [], "preview": []}

    def _show_summary(self, statuses: HostStatuses, result: Result) -> None:
        if self._summary_shows_errors:
            # Ansible would drop them where ok results are not displayed.
            for text in result.pop("warnings", ()):
                console.warn(text)
        summary = Summary(
            self._step_name, statuses, check=self._task.check_mode, verbose=console.is_verbose()
        )
        lines = summary.lines(with_errors=self._summary_shows_errors)
        if self._has_one_worker_for_many and not self.role_step:
            lines.append(
                f"  The line of {self.hosts[0]} below is the whole domain's; sr_outcome gives each its own."
            )
        console.show(lines, failed=summary.is_failure)

    def _split_by_host(self, statuses: HostStatuses, recap: str | None) -> dict[str, Result]:
        results = host_lines.module_results(
            statuses, is_rescued=self._queued.is_rescued, is_report=self.step == "report"
        )
        recap = recap or host_lines.default_recap(self.step, len(self.hosts))
        if recap == "changes" and not self._queued.runs_once:
            # The host that has the domain's summary keeps its line.
            dropped = [
                name
                for name, result in results.items()
                if not host_lines.needs_line(result) and "summary" not in result
            ]
            worker_results.write_dropped_hosts(self._queued, dropped)
        return results


def _keys_for_the_role(step: str, summary: Result) -> Result:
    return {
        # By this, sr_mpls_holder tells the last step's result from earlier ones.
        "ended": time.monotonic(),
        # Not from sr_outcome, since Ansible takes no statistics from a task that fails.
        "ansible_stats": {"data": {"sr_mpls": {step: summary}}, "per_host": False, "aggregate": True},
    }
