from __future__ import annotations

import contextlib
from collections.abc import Mapping, Sequence, Set
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_deploy import DOCUMENTATION
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.configs_option import needs_routers
from ..plugin_utils._ansible.domain_action import DomainAction
from ..plugin_utils._ansible.domain_options import wave_sizes
from ..plugin_utils._ansible.domain_result import Result, allocated_data, outcome_only
from ..plugin_utils._ansible.intents import read_intent
from ..plugin_utils._ansible.refusal import RefusalError
from ..plugin_utils._domain.impact import ADDED, MOVED, WITHDRAWN, preview
from ..plugin_utils._domain.member import target_name
from ..plugin_utils._domain.waves import described
from ..plugin_utils._files.backups import BackupError
from ..plugin_utils._files.config_diff import diff
from ..plugin_utils._model.changes import describe
from ..plugin_utils._model.errors import SrMplsError, abridge
from ..plugin_utils._model.findings import ERROR, Finding, errors, some
from ..plugin_utils._transaction.transaction import Settings
from ..plugin_utils._transaction.write import ABORTED, UNCHANGED
from ..plugin_utils._workflows.deploy import Deployment, Policy, deploy
from ..plugin_utils._workflows.planning import Intent
from ..plugin_utils._workflows.restore import BAD_BACKUP, Restoration, inventory_findings
from ..plugin_utils._workflows.verify import drift


class ActionModule(DomainAction):
    arguments = Arguments(
        DOCUMENTATION,
        ModuleDocFragment.TRACE,
        ModuleDocFragment.MEMBERS,
        ModuleDocFragment.RECAP,
        ModuleDocFragment.RESULT,
        ModuleDocFragment.PARTIAL,
        ModuleDocFragment.WRITING,
    )
    step = "deploy"

    @property
    def guards(self) -> Sequence[str]:
        guards = ["partial", "domain_size", "configs"]
        if self.role_step != "drift":
            guards += ["validate_only", "max_withdrawn", "backup_dir", "waves", "wave_pause"]
            if "sr_mpls_waves" in self.task_vars:
                # Waves need the timeouts that were chosen for them.
                guards += ["confirm_timeout", "verify_timeout"]
        return guards

    def is_writing(self, options: Mapping[str, Any]) -> bool:
        return not (self._task.check_mode or options["validate_only"])

    def act(self, options: dict[str, Any]) -> Result:
        is_restore = bool(options["restore_from"]) or self.role_step == "restore"
        if is_restore:
            self.step = "restore"
        if options["configs"] and (is_restore or not self._task.check_mode):
            job = "validate_only" if options["validate_only"] else "a deploy outside check mode"
            instead = "deploy --check --diff and drift compare the intent with the files"
            raise needs_routers("restore" if is_restore else job, instead)
        findings = self.read_inventory(options, with_sections=not is_restore)
        if not is_restore:
            findings += self.intent_findings()
        self.require_targets()
        if self.role_step == "drift":
            done = self._compare(options, findings)
            self.domain = done.plan.as_read(done.plan.before) if done.plan else done.domain()
        else:
            restoration = self._restoration(options["restore_from"]) if is_restore else None
            policy = self._policy(options, restoration)
            findings += self._split_play()
            done = Deployment() if errors(findings) else self._deploy(options, policy)
            if restoration:
                done.findings += inventory_findings(done.writes, restoration.intents)
            self.domain = done.domain()
        return self._result(done, findings)

    def _compare(self, options: dict[str, Any], findings: Sequence[Finding]) -> Deployment:
        """The drift of the routers whose intent could be read."""
        if not self.has_intent or any(not finding.routers for finding in errors(findings)):
            return Deployment()
        faulty = {name for finding in errors(findings) for name in finding.routers}
        with self.fleet() as fleet:
            return drift(
                fleet,
                replace(self.scope, targets=self.scope.targets - faulty),
                save=options["save"],
                allow_unreachable=options["allow_unreachable"],
            )

    def _result(self, done: Deployment, findings: Sequence[Finding]) -> Result:
        in_impact = {
            (name, change.target) for change in done.impact if not change.owner for name in change.routers
        }
        routers = {name: self._router_result(name, done, in_impact) for name in self.members}
        labels = dict.fromkeys((ADDED, WITHDRAWN, MOVED), 0)
        for change in done.impact:
            labels[change.action] += change.range
        result = self.domain_result([*findings, *done.findings], routers, labels=labels)
        result |= {"impact": [change.to_data() for change in done.impact], "preview": preview(done.impact)}
        if done.waves:
            result["waves"] = [{"routers": list(w.routers), "reasons": list(w.reasons)} for w in done.waves]
            result["preview"] += abridge(list(described(done.waves))).splitlines()
        if done.backup:
            result["backup"] = str(done.backup)
        if diffs := [own["diff"] for own in routers.values() if "diff" in own]:
            result["diff"] = diffs
        return result

    def _split_play(self) -> list[Finding]:
        lost = set(self.task_vars["ansible_play_hosts_all"]) - set(self.task_vars["ansible_play_batch"])
        left_out = [name for name in self.members if name in lost]
        if not left_out or self._task.check_mode:
            return []
        message = (
            f"{some(left_out)} would be left out of the transaction, by serial or by an earlier failure."
        )
        return [Finding("split-play", ERROR, message, "to write only some routers, use --limit.")]

    def _restoration(self, folder: str | None) -> Restoration:
        hint = "set restore_from (sr_mpls_restore_from) to one subfolder of this domain's backup_dir."
        if not folder:
            raise RefusalError("invalid-option", "No backup is named.", hint)
        try:
            return Restoration.of(
                Path(folder).absolute(), self.scope, {name: self._intent(name) for name in self.members}
            )
        except BackupError as error:
            raise RefusalError(BAD_BACKUP, f"restore_from: {error}.", hint) from None

    def _intent(self, name: str) -> Intent | None:
        """A restore must work even if the inventory is what has broken."""
        with contextlib.suppress(SrMplsError):
            return read_intent(self.variables[name])
        return None

    def _policy(self, options: dict[str, Any], restoration: Restoration | None) -> Policy:
        return Policy(
            allow_relabel=options["allow_relabel"],
            allow_unreachable=options["allow_unreachable"],
            verify=options["verify"],
            verify_timeout=options["verify_timeout"],
            max_withdrawn=options["max_withdrawn"],
            waves=wave_sizes(options),
            backup_dir=Path(options["backup_dir"]).absolute() if options["backup_dir"] else None,
            restoration=restoration,
        )

    def _deploy(self, options: dict[str, Any], policy: Policy) -> Deployment:
        settings = Settings(
            check=self._task.check_mode,
            confirm_timeout=options["confirm_timeout"],
            lock_timeout=options["lock_timeout"],
            save=options["save"],
            validate_only=options["validate_only"],
            wave_pause=options["wave_pause"],
        )
        with self.fleet() as fleet:
            done = deploy(fleet, self.scope, settings, policy, self.interruption, self.warn_now)
        self.writes, self.transaction_findings = done.writes, done.findings
        return done

    def _router_result(self, name: str, done: Deployment, in_impact: Set[tuple[str, str]]) -> Result:
        """`in_impact` has each router and prefix that the impact lists already."""
        write = done.writes.get(name)
        if write is None:
            return outcome_only(ABORTED if name in self.scope.targets else UNCHANGED)
        result: Result = {
            "changed": write.changed,
            "outcome": write.outcome,
            "commands": write.commands,
            "cli": write.cli,
            "differences": abridge([*describe(write.change), *write.native_differences]).splitlines(),
            "changes": write.changes(lambda sid: (name, target_name(sid.prefix, sid.algorithm)) in in_impact),
            "allocated": allocated_data(done.allocated.get(name)),
        }
        if write.outcome == ABORTED and write.is_begun:
            result["discarded"] = True
        if self._task.diff and (write.change or write.cli):
            result["diff"] = diff(name, write.before, write.target, write.router.dialect.defaults, write.cli)
        return result
