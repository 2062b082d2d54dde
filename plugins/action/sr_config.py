from __future__ import annotations

import contextlib
from typing import Any

from ..doc_fragments.options import ModuleDocFragment
from ..modules.sr_config import DOCUMENTATION
from ..plugin_utils._ansible.action import SrAction
from ..plugin_utils._ansible.arguments import Arguments
from ..plugin_utils._ansible.configs_option import has_configs, needs_routers
from ..plugin_utils._ansible.domain_result import Result
from ..plugin_utils._ansible.raw_arguments import names_in
from ..plugin_utils._ansible.unknown_variables import unknown_variables
from ..plugin_utils._ansible.variables import HostVariables
from ..plugin_utils._files.config_diff import diff
from ..plugin_utils._model.config import Config
from ..plugin_utils._model.errors import SrMplsError
from ..plugin_utils._model.findings import WARNING, Finding
from ..plugin_utils._model.intent import parse_config, to_data
from ..plugin_utils._platforms.saved import parsing
from ..plugin_utils._transaction.fleet import UNREACHABLE
from ..plugin_utils._transaction.transaction import Settings
from ..plugin_utils._workflows.configure import configure, render

_DOMAIN_GUARDS = ("sr_mpls_max_withdrawn", "sr_mpls_backup_dir")


class ActionModule(SrAction):
    arguments = Arguments(
        DOCUMENTATION, ModuleDocFragment.TRACE, ModuleDocFragment.DIALECT, ModuleDocFragment.WRITING
    )

    def act(self, options: dict[str, Any]) -> Result:
        state, dialect = options["state"], options["dialect"]
        _require_input_of_state(options)
        if state == "parsed":
            config, findings = parsing.parse_with_warnings(
                options["running_config"], dialect, options["release"]
            )
            return {**self.findings_result(findings), "parsed": to_data(config)}
        if state == "gathered":
            with contextlib.closing(self.own_router(options)) as router:
                router.connect()
                return {"gathered": to_data(router.read().config), **self.pending_commit_warning(router)}
        intent = None if options["config"] is None else parse_config(options["config"])
        if state == "rendered":
            document, findings = render(
                self.host, intent or Config(), dialect, options["release"], options["output_format"]
            )
            return {**self.findings_result(findings), **({"rendered": document} if document else {})}
        return self._write(intent, options)

    def _write(self, intent: Config | None, options: dict[str, Any]) -> Result:
        name, variables = self.own_host()
        # Under delegate_to, a guard may be set for the router or for the play's host.
        hosts = [variables] if name == self.host else [variables, HostVariables(self.task_vars, self._task)]
        if not self._task.check_mode and has_configs(hosts):
            refusal = needs_routers(f"state {options['state']}", "state parsed reads a saved configuration")
            return {**self.findings_result([refusal.finding]), "outcome": "aborted"}
        validate_only = self._validate_only(options, hosts)
        if not (self._task.check_mode or validate_only):
            misspelt = [finding for host in hosts for finding in self._misspelt_validate_only(host)]
            if misspelt:
                return {**self.findings_result(misspelt), "outcome": "aborted"}
        router = self.own_router(options)
        settings = Settings(
            check=self._task.check_mode,
            confirm_timeout=options["confirm_timeout"],
            lock_timeout=options["lock_timeout"],
            save=options["save"],
            validate_only=validate_only,
        )
        write, findings = configure(
            router, options["state"], intent, settings, self.interruption, self.warn_now
        )
        self.writes = {} if write is None else {router.name: write}
        self.transaction_findings = findings
        if write is not None and write.changed:
            findings += _unused_guards(variables)
        result = self.findings_result(findings)
        if write is None:
            if any(finding.code == UNREACHABLE for finding in findings):
                result |= {"unreachable": True, "failed": False}
            return {**result, "outcome": "aborted"}
        result |= {
            "changed": write.changed,
            "outcome": write.outcome,
            "before": to_data(write.before),
            "after": None if write.result is None else to_data(write.result),
            "commands": write.commands,
            "cli": write.cli,
        }
        if self._task.diff and write.changed:
            result["diff"] = diff(
                router.name, write.before, write.result or write.target, router.dialect.defaults, write.cli
            )
        return result

    def _validate_only(self, options: dict[str, Any], hosts: list[HostVariables]) -> bool:
        """The task's option or, without it, whether any of the hosts sets sr_mpls_validate_only."""
        if self._task.args.get("validate_only") not in (None, ""):
            return bool(options["validate_only"])
        for host in hosts:
            value = host.get("sr_mpls_validate_only")
            if value and self.check({**self._task.args, "validate_only": value})["validate_only"]:
                return True
        return False

    def _misspelt_validate_only(self, variables: HostVariables) -> list[Finding]:
        return [
            unknown.finding(self.host, is_writing=True)
            for unknown in unknown_variables(variables, names_in(self._task.when))
            if unknown.is_guard and unknown.meant == "validate_only"
        ]


def _require_input_of_state(options: dict[str, Any]) -> None:
    state = options["state"]
    taken = {"parsed": "running_config", "gathered": None}.get(state, "config")
    for name in ("config", "running_config"):
        if options[name] is not None and name != taken:
            raise SrMplsError(f"{name}: state {state} does not take it")
        if options[name] is None and name == taken and state != "deleted":
            raise SrMplsError(f"{name}: state {state} needs it")


def _unused_guards(variables: HostVariables) -> list[Finding]:
    names = [name for name in _DOMAIN_GUARDS if variables.raw.get(name) is not None]
    if not names:
        return []
    message = f"sr_config ignores {' or '.join(names)}."
    return [Finding("guard-unused", WARNING, message, "make the change with sr_deploy to have it guarded.")]
