"""Actions that do their work once for the play, over all members of a domain."""

from __future__ import annotations

import abc
import collections
import time
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from .._model.config import Config, PrefixSid
from .._model.errors import IntentError, SrMplsError
from .._model.findings import ERROR, WARNING, Finding, count, errors, some
from .._model.intent import to_data
from .._model.shapes import PREFIX_SID
from .._transaction.fleet import Fleet
from .._workflows.planning import Intent, Scope
from .._workflows.targets import refusals
from . import adopted, attendance, console, handover, intents, lines
from .action import Result, SrAction
from .attendance import RefusalError
from .dispatch import STEP_VARIABLE, HostLoop, dispatch_of, includes_around
from .standing import Standings
from .summary import Summary
from .typed_arguments import names_in

# The collection's playbooks set it.
_PLAYBOOK_VARIABLE = "sr_mpls_playbook"


class DomainAction(SrAction, abc.ABC):
    BYPASS_HOST_LOOP = HostLoop(attendance.decide, otherwise=True, spared=handover.spared)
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

    def read_inventory(
        self, options: Mapping[str, Any], *, with_intents: bool = True, routers: bool = True
    ) -> list[Finding]:
        """Sets `scope` and `routers`, and returns what is wrong with any member's variables."""
        findings: list[Finding] = []
        found = dict.fromkeys(self.members, Intent())
        for name in self.members:
            variables = self.variables[name]
            variables.newer = adopted.newer_values(name, variables)
            try:
                # A router whose intent is faulty is still read, as its SIDs count for the others.
                found[name] = Intent(dialect=intents.read_dialect(variables))
                if routers:
                    self.add_router(name, variables, found[name].dialect, options)
                found[name] = (intents.read_intent if with_intents else intents.read_setting)(variables)
            except SrMplsError as error:
                findings += refusals(
                    name, error if isinstance(error, IntentError) else IntentError([str(error)])
                )
                if not routers:
                    del found[name]
            findings += intents.misspelt_variables(name, variables)
        self.has_intent = bool(errors(findings)) or any(own.config != Config() for own in found.values())
        partial = bool(options.get("partial")) or len(self.members) < (options.get("domain_size") or 0)
        if partial:
            message = f"This job sees {count(self.members)}, a part of the domain, and audits only that."
            findings.append(
                Finding("partial-view", WARNING, message, "audit the whole domain in a job of its own.")
            )
        self.scope = Scope(found, frozenset(self.members).intersection(self.hosts), partial)
        return list(dict.fromkeys(findings))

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
        includes = includes_around(self._task)
        if includes and not self.dispatch.is_known:
            message = "Under this strategy, we cannot tell which hosts an include has taken."
            raise RefusalError("split-play", message, "import the role, or use the linear strategy.")
        in_play = set(self.task_vars["ansible_play_batch"]) - set(self.dispatch.hosts)
        conditions = [condition for include in includes for condition in include.when]
        others = (name for name in self.members if includes and name in in_play)
        if left_out := [name for name in others if self.variables[name].satisfy(conditions)]:
            raise RefusalError(
                "split-play",
                f"An include leaves {some(left_out)} out, by run_once or by taking another file for them.",
                "include it once for all members, without run_once; a when on it takes routers out.",
            )

    def fleet(self, names: Iterable[str] | None = None) -> Fleet:
        chosen = set(self.members if names is None else names)
        return Fleet((router for router in self.routers if router.name in chosen), console.stopwatch())

    def domain_result(
        self, findings: Sequence[Finding], routers: Mapping[str, Result], **summary: object
    ) -> Result:
        """Each member's share also lists the errors that it is at fault for, by position in `findings`."""
        findings = [*findings, *self.connection_warnings]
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
        lent = self.variables.lend_results() & names_in(self.dispatch.conditions)
        self.hosts, doubts = attendance.attending(self.dispatch, self.variables, self.host)
        options: dict[str, Any] = {}
        try:
            options = self._agreed_options(doubts, lent)
            whole = self.act(options)
        except RefusalError as error:
            whole = self._refusal(error.finding)
        except SrMplsError as error:
            whole = self._refusal(Finding("not-done", ERROR, str(error), "mend that, and run again."))
        step = self.role_step or self.step
        standings = Standings(whole, self.hosts, fail_on_drift=step == "drift")
        if not self._task.no_log:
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
        found = self._own_lines(standings)
        if not self.dispatch.runs_once and self.recap(options) == "changes":
            quiet = (name for name, line in found.items() if not (lines.is_news(line) or "summary" in line))
            handover.spare(self.dispatch, list(quiet))
        return found

    def _agreed_options(self, doubts: Mapping[str, str], lent: set[str]) -> dict[str, Any]:
        if lent and (self.role_step or not self.dispatch.runs_once):
            message = f"when uses {some(sorted(lent))}, which is registered on one host alone."
            raise RefusalError("invalid-option", message, "give the task that registers it run_once: true.")
        attendance.require_one_mode(self.dispatch, self.variables, self.hosts)
        # A task that runs once may use what only its own host has, as it always could.
        if doubts and (self.role_step or not self.dispatch.runs_once):
            message = f"{some(list(doubts))}: {next(iter(doubts.values()))}"
            raise RefusalError("invalid-option", message, "give the condition's variables a default.")
        poll = attendance.Poll(self.dispatch, self.variables, self.host, self._task.args, self.check)
        agreement = poll.agreement(self.hosts)
        self.members = agreement.members
        if self.task_vars.get(_PLAYBOOK_VARIABLE) and set(self.hosts).isdisjoint(self.members):
            self._refuse_without_members()
        return agreement.options

    def _refuse_without_members(self) -> None:
        raise RefusalError(
            "no-members",
            f"No member ({some(self.members)}) is a host of this run, which has {some(self.hosts)}.",
            "name a member in --limit, and in the play's hosts.",
        )

    def _refusal(self, finding: Finding) -> Result:
        self.members = []
        return self.domain_result([finding], {})

    def _tell(self, summary: Summary, whole: Result) -> None:
        if self._is_brief:
            # Ansible would drop them where ok results are not displayed.
            console.warn_of(whole.pop("warnings", ()))
        told = summary.lines(with_errors=self._is_brief)
        if self._stands_for_all and not self.role_step:
            told.append(
                f"  The line of {self.hosts[0]} below is the whole domain's; sr_outcome gives each its own."
            )
        console.show(told, failed=summary.is_failure)

    def _own_lines(self, standings: Standings) -> dict[str, Result]:
        """A failure stops the whole play, as that of any task that runs once does."""
        whole = standings.whole
        found = {name: standings.line(name) for name in self.hosts}
        for name, line in found.items():
            if line.pop("unreachable", False):
                # So that ignore_errors and rescue take it.
                line["failed"] = True
            elif whole.get("failed") and self.dispatch.is_rescued and not line.get("failed"):
                line |= {"failed": True, "skipped": False, "msg": whole["msg"]}
            elif standings.general_errors and name != self.hosts[0] and not self.dispatch.is_rescued:
                found[name] = {"skipped": True, "msg": line["msg"]}
        bearer = next((name for name in self.hosts if not found[name].get("skipped")), self.hosts[0])
        # The report's files are no router's change, so its `changed` goes along.
        shared = whole.keys() - {"failed", "msg", "diff", *(() if self.step == "report" else ("changed",))}
        found[bearer] |= {key: whole[key] for key in shared}
        return found


def allocated_data(entries: Sequence[PrefixSid] | None) -> list[Result]:
    return [to_data(entry, PREFIX_SID) for entry in entries or ()]
