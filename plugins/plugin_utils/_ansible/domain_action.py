"""Actions that do their work once for the play, over all members of a domain."""

from __future__ import annotations

import abc
import collections
import time
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from .._domain.domain import Domain
from .._drivers.trace import TraceError
from .._model.config import Config, PrefixSid
from .._model.errors import IntentError, SrMplsError
from .._model.findings import ERROR, WARNING, Finding, count, errors, internal_error, some
from .._model.intent import to_data
from .._model.shapes import PREFIX_SID
from .._platforms.registry import AUTO
from .._transaction.fleet import Fleet
from .._transaction.write import UNCHANGED
from .._workflows.planning import Intent, Scope
from .._workflows.targets import refusals
from . import adopted, attendance, console, handover, intents, lines
from .action import Result, SrAction
from .agreement import Poll, TaskArguments
from .attendance import RefusalError
from .dispatch import STEP_VARIABLE, Dispatch, HostLoop, dispatch_of
from .results import ResultFile, note_bad_arguments
from .standing import Standings
from .summary import PER_HOST_STEPS, Summary
from .typed_arguments import names_in
from .unknown_variables import unknown_variables
from .variables import HostVariables

# The collection's playbooks set it.
_PLAYBOOK_VARIABLE = "sr_mpls_playbook"


def _decide(task: Any, task_vars: Mapping[str, Any], dispatch: Dispatch) -> None:
    attendance.decide(task, task_vars, dispatch)
    note_bad_arguments(HostVariables(task_vars, task), dispatch)


class DomainAction(SrAction, abc.ABC):
    BYPASS_HOST_LOOP = HostLoop(_decide, otherwise=True, spared=handover.spared)
    # The playbook that the module stands behind.
    step: str

    def perform(self) -> Result:
        self.dispatch = dispatch_of(self._task, self.task_vars)
        self.role_step: str | None = self._task.vars.get(STEP_VARIABLE)
        if self.dispatch.runs_once:
            line = self._run_for_all()[self.host]
        else:
            line = handover.part_of(self.dispatch, self.host, self._run_for_all)
        if line is None:
            return {"failed": True, "msg": f"{self.host}: the run over the domain left no result for it."}
        if self.role_step:
            return console.folded(self._task, line)
        if self._is_brief:
            return lines.briefly(self._task, self.host, line, len(self.dispatch.hosts))
        return line

    def recap(self, options: Mapping[str, Any]) -> str | None:
        return options.get("recap")

    @property
    def guards(self) -> Sequence[str]:
        """The options that protect. Their sr_mpls_ variables count where the task does not give them."""
        return ()

    def is_writing(self, options: Mapping[str, Any]) -> bool:
        """Whether the task may commit on routers."""
        return False

    def read_inventory(
        self, options: Mapping[str, Any], *, with_intents: bool = True, routers: bool = True
    ) -> list[Finding]:
        """Sets `scope` and `routers`, and returns what is wrong with any member's variables."""
        findings: list[Finding] = []
        found = dict.fromkeys(self.members, Intent())
        used_by_task = names_in(self.dispatch.expressions)
        for name in self.members:
            variables = self.variables[name]
            variables.newer = adopted.newer_values(name, variables)
            try:
                # A router whose intent is faulty is still read, as its SIDs count for the others.
                found[name] = Intent(dialect=intents.read_dialect(variables))
                self._dialects[name] = None if found[name].dialect == AUTO else found[name].dialect
                if routers:
                    findings += self._add_member(name, found[name].dialect, options)
                found[name] = (intents.read_intent if with_intents else intents.read_setting)(variables)
            except SrMplsError as error:
                findings += refusals(
                    name, error if isinstance(error, IntentError) else IntentError([str(error)])
                )
                if not routers:
                    del found[name]
            findings += (
                unknown.finding(name, is_writing=self.is_writing(options))
                for unknown in unknown_variables(variables, used_by_task)
            )
        if with_intents:
            findings += intents.unused_group_values(self.members, self.variables)
        self.has_intent = bool(errors(findings)) or any(own.config != Config() for own in found.values())
        partial = bool(options.get("partial")) or len(self.members) < (options.get("domain_size") or 0)
        if partial:
            message = f"This job sees {count(self.members)}, a part of the domain, and audits only that."
            findings.append(
                Finding("partial-view", WARNING, message, "audit the whole domain in a job of its own.")
            )
        self.scope = Scope(found, frozenset(self.members).intersection(self.hosts), partial)
        return list(dict.fromkeys(findings))

    def _add_member(self, name: str, dialect: str, options: Mapping[str, Any]) -> list[Finding]:
        try:
            self.add_router(name, self.variables[name], dialect, options)
        except SrMplsError as error:
            hint = "fix that variable; nothing was written."
            if isinstance(error, TraceError):
                hint = "set trace_dir (sr_mpls_trace_dir) to a folder that can be written."
            return [Finding("invalid-option", ERROR, f"{name}: {error}", hint, (name,))]
        return []

    def intent_findings(self, severity: str = ERROR) -> list[Finding]:
        if self.has_intent:
            return []
        message = f"No intent was loaded: {some(self.members)} have no sr_mpls_srgb, nor any other section."
        hint = (
            "Ansible reads group_vars and host_vars beside the inventory, and beside a playbook that calls "
            "the role, but not beside one that imports ours. adopt writes them from the routers."
        )
        return [Finding("no-intent", severity, message, hint)]

    def require_targets(self) -> None:
        """For a step that works on the members in the play, and not on all."""
        if not self.scope.targets:
            self._refuse_without_members()
        attendance.require_whole_include(
            self._task, self.task_vars, self.dispatch, self.variables, self.members
        )

    def fleet(self, names: Iterable[str] | None = None) -> Fleet:
        chosen = set(self.members if names is None else names)
        return Fleet((router for router in self.routers if router.name in chosen), console.stopwatch())

    def domain_result(
        self, findings: Sequence[Finding], routers: Mapping[str, Result], **summary: object
    ) -> Result:
        """Each member's share also lists the errors that it is at fault for, by position in `findings`."""
        findings = self._findings = [
            *findings,
            *self.connection_warnings,
            *attendance.strategy_warnings(self.dispatch, self.host),
        ]
        shares = {name: {"changed": False, **routers.get(name, {}), "errors": []} for name in self.members}
        for position, finding in enumerate(findings):
            for name in dict.fromkeys(finding.at_fault) if finding.severity == ERROR else ():
                shares[name]["errors"].append(position)
        outcomes = collections.Counter(share["outcome"] for share in shares.values() if "outcome" in share)
        failures = len(errors(findings))
        totals = {"routers": len(shares), "errors": failures, "warnings": len(findings) - failures}
        return {
            "changed": any(share["changed"] for share in shares.values()),
            **self.verdict(findings),
            "hosts": self.hosts,
            "routers": shares,
            "summary": {**totals, **({"outcomes": dict(outcomes)} if outcomes else {}), **summary},
        }

    @property
    def _is_brief(self) -> bool:
        """Whether the summary stands in for Ansible's own display of a failure."""
        return bool(self.role_step) or not attendance.is_read(self._task)

    @property
    def _stands_for_all(self) -> bool:
        return self.dispatch.runs_once and len(self.hosts) > 1

    def _run_for_all(self) -> dict[str, Result]:
        """The result of each host that runs the task."""
        self.members: list[str] = []
        # The SIDs that the result file lists. Each action sets it.
        self.domain: Domain | None = None
        self._dialects: dict[str, str | None] = {}
        self._result_file = ResultFile.named_by(self.variables[self.host], self._task.args.get("result_file"))
        lent = self.variables.lend_results() & names_in(self.dispatch.conditions)
        self.hosts, doubts = attendance.attending(self.dispatch, self.variables, self.host)
        if not self.dispatch.is_known and self.hosts[0] != self.host:
            # A `when` has made every host run the task, and the first of them does the work.
            return {self.host: {"skipped": True, "msg": f"{self.host}: the result is on {self.hosts[0]}."}}
        options: dict[str, Any] = {}
        try:
            options = self._agreed_options(doubts, lent)
            self._begin_result_file(options["result_file"])
            whole = self.act(options)
        except RefusalError as error:
            whole = self._failure(error.finding)
        except SrMplsError as error:
            whole = self._failure(Finding("not-done", ERROR, str(error), "fix that, and run again."))
        except Exception as error:
            whole = self._failure(internal_error(error))
        whole = self._with_result_file(whole)
        step = self.role_step or self.step
        standings = Standings(whole, self.hosts, fail_on_drift=step == "drift")
        if not (self._task.no_log or self.interruption.requested):
            self._tell(
                Summary(step, standings, check=self._task.check_mode, verbose=console.is_verbose()), whole
            )
        if self.role_step:
            # By this, sr_mpls_holder tells the last step's result from earlier ones.
            whole["ended"] = time.monotonic()
            # From here, since Ansible takes no statistics from a task that fails.
            whole["ansible_stats"] = {
                "data": {"sr_mpls": {step: whole["summary"]}},
                "per_host": False,
                "aggregate": True,
            }
        if self.role_step or self._stands_for_all or not self._is_brief:
            return {**{name: {} for name in self.hosts}, self.hosts[0]: whole}
        found = lines.of_hosts(standings, is_rescued=self.dispatch.is_rescued, is_report=step == "report")
        if not self.dispatch.runs_once and self.recap(options) == "changes":
            quiet = (name for name, line in found.items() if not (lines.is_news(line) or "summary" in line))
            handover.spare(self.dispatch, list(quiet))
        return found

    def _agreed_options(self, doubts: Mapping[str, str], lent: set[str]) -> dict[str, Any]:
        if lent and (self.role_step or not self.dispatch.runs_once):
            message = f"when uses {some(sorted(lent))}, which is registered on one host alone."
            raise RefusalError("invalid-option", message, "give the task that registers it run_once: true.")
        attendance.require_one_mode(self.dispatch, self.variables, self.hosts)
        arguments = TaskArguments(
            self.dispatch.arguments, self._task.args, self.host, self.check, (*self.guards, "result_file")
        )
        agreement = Poll(arguments, self.variables).agreement(self.hosts)
        self.members = agreement.members
        # A host that is no member may lack the variables of a task that runs once.
        is_lenient = self.dispatch.runs_once and not self.role_step
        if failing := [name for name in doubts if not is_lenient or name in agreement.options["members"]]:
            message = f"{some(failing)}: {doubts[failing[0]]}"
            raise RefusalError("invalid-option", message, "give the condition's variables a default.")
        if self.task_vars.get(_PLAYBOOK_VARIABLE) and set(self.hosts).isdisjoint(self.members):
            self._refuse_without_members()
        if not self.dispatch.is_known and self.dispatch.conditions and self.is_writing(agreement.options):
            message = "Under this strategy, we cannot tell which routers a when takes out of a write."
            raise RefusalError("split-play", message, "use --limit, or the linear strategy.")
        return agreement.options

    def _begin_result_file(self, path: str | None) -> None:
        self._result_file = None
        if path:
            self._result_file = ResultFile.begin(path, check=self._task.check_mode)

    def _with_result_file(self, whole: Result) -> Result:
        """Writes it. A job that counts on the file must fail without it."""
        dialects = self._dialects | {router.name: router.dialect_name for router in self.routers}
        step = self.role_step or self.step
        left_out = set(self.members) - set(self.hosts) if step in PER_HOST_STEPS else set()
        try:
            if self._result_file:
                self._result_file.finish(
                    self._findings,
                    whole["routers"],
                    dialects,
                    self.domain,
                    is_comparison=step in ("drift", "verify"),
                    left_out=left_out,
                )
        except SrMplsError as error:
            finding = Finding("not-done", ERROR, f"result_file: {error}", "fix that, and run again.")
            whole["summary"]["errors"] += 1
            whole |= self.verdict([*self._findings, finding])
        return whole

    def _refuse_without_members(self) -> None:
        raise RefusalError(
            "no-members",
            f"No member ({some(self.members)}) is a host of this run, which has {some(self.hosts)}.",
            "name a member in --limit, and in the play's hosts.",
        )

    def _failure(self, finding: Finding) -> Result:
        """The result of a run that an error has ended. It keeps the outcomes of a transaction."""
        if not self.writes:
            self.members = []
            return self.domain_result([finding], {})
        blank: Result = {
            "outcome": UNCHANGED,
            "commands": [],
            "differences": [],
            "changes": [],
            "allocated": [],
        }
        routers = dict.fromkeys(self.members, blank)
        for name, write in self.writes.items():
            routers[name] = {**blank, "changed": write.changed, "outcome": write.outcome}
        result = self.domain_result([*self.transaction_findings, finding], routers)
        return {**result, "impact": [], "preview": []}

    def _tell(self, summary: Summary, whole: Result) -> None:
        if self._is_brief:
            # Ansible would drop them where ok results are not displayed.
            for text in whole.pop("warnings", ()):
                console.warn(text)
        told = summary.lines(with_errors=self._is_brief)
        if self._stands_for_all and not self.role_step:
            told.append(
                f"  The line of {self.hosts[0]} below is the whole domain's; sr_outcome gives each its own."
            )
        console.show(told, failed=summary.is_failure)


def allocated_data(entries: Sequence[PrefixSid] | None) -> list[Result]:
    return [to_data(entry, PREFIX_SID) for entry in entries or ()]
