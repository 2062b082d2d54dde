from __future__ import annotations

import collections
import contextlib
from collections.abc import Mapping, Sequence, Set
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_deploy import DOCUMENTATION
from ..plugin_utils._ansible.action import Result
from ..plugin_utils._ansible.agreement import wave_sizes
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.attendance import RefusalError
from ..plugin_utils._ansible.domain_action import DomainAction, allocated_data
from ..plugin_utils._ansible.intents import read_intent
from ..plugin_utils._domain.impact import ADDED, MOVED, WITHDRAWN, preview
from ..plugin_utils._domain.member import target_name
from ..plugin_utils._domain.waves import described
from ..plugin_utils._files.backups import BackupError
from ..plugin_utils._files.yaml_text import diff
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
        guards = ["partial", "domain_size"]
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
        findings = self.read_inventory(options, with_intents=not is_restore)
        findings += () if is_restore else self.intent_findings()
        self.require_targets()
        done = Deployment()
        if self.role_step != "drift":
            policy = self._policy(options, self._restoration(options["restore_from"]) if is_restore else None)
            findings += self._split_play()
            if not errors(findings):
                done = self._deploy(options, policy)
            if policy.restoration:
                done.findings += inventory_findings(done.writes, policy.restoration.intents)
        elif self.has_intent:
            faulty = {name for finding in errors(findings) for name in finding.routers}
            with self.fleet() as fleet:
                done = drift(
                    fleet,
                    replace(self.scope, targets=self.scope.targets - faulty),
                    save=options["save"],
                    allow_unreachable=options["allow_unreachable"],
                )
        self.domain = (
            done.plan.as_read(done.plan.before) if done.plan and self.role_step == "drift" else done.domain()
        )
        with_labels = {
            (name, change.target) for change in done.impact if not change.owner for name in change.routers
        }
        routers = {name: self._share(name, done, with_labels) for name in self.members}
        labels = collections.Counter(dict.fromkeys((ADDED, WITHDRAWN, MOVED), 0))
        for change in done.impact:
            labels[change.action] += change.range
        result = self.domain_result([*findings, *done.findings], routers, labels=dict(labels))
        result |= {"impact": [change.to_data() for change in done.impact], "preview": preview(done.impact)}
        if done.waves:
            result["waves"] = [{"routers": list(w.routers), "reasons": list(w.reasons)} for w in done.waves]
            result["preview"] += abridge(list(described(done.waves))).splitlines()
        if done.backup:
            result["backup"] = str(done.backup)
        if diffs := [share["diff"] for share in routers.values() if "diff" in share]:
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
            options["allow_relabel"],
            options["allow_unreachable"],
            options["verify"],
            options["verify_timeout"],
            options["max_withdrawn"],
            wave_sizes(options),
            Path(options["backup_dir"]).absolute() if options["backup_dir"] else None,
            restoration,
        )

    def _deploy(self, options: dict[str, Any], policy: Policy) -> Deployment:
        settings = Settings(
            self._task.check_mode,
            *(
                options[name]
                for name in ("confirm_timeout", "lock_timeout", "save", "validate_only", "wave_pause")
            ),
        )
        with self.fleet() as fleet:
            done = deploy(fleet, self.scope, settings, policy, self.interruption, self.warn_now)
        self.writes, self.transaction_findings = done.writes, done.findings
        return done

    def _share(self, name: str, done: Deployment, with_labels: Set[tuple[str, str]]) -> Result:
        """`with_labels` has each router and prefix that the impact tells of."""
        write = done.writes.get(name)
        if write is None:
            outcome = ABORTED if name in self.scope.targets else UNCHANGED
            return {"outcome": outcome, "commands": [], "differences": [], "changes": [], "allocated": []}
        share: Result = {
            "changed": write.changed,
            "outcome": write.outcome,
            "commands": write.commands,
            "differences": abridge([*describe(write.change), *write.native_differences]).splitlines(),
            "changes": write.changes(
                lambda sid: (name, target_name(sid.prefix, sid.algorithm)) in with_labels
            ),
            "allocated": allocated_data(done.allocated.get(name)),
        }
        if write.outcome == ABORTED and write.is_begun:
            share["discarded"] = True
        if self._task.diff and write.change:
            share["diff"] = diff(name, write.before, write.target, write.router.dialect.defaults)
        return share
